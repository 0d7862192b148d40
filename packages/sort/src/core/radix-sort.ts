import { digitOf, findScale, keyAt, type Scale } from './scale.js';

/** Up to this many keys, in all or with one digit, are quicker to insert than to count. */
const FEW = 20;

/** The most bits in half a digit: few enough that each bucket keeps its cache line. */
const MAX_BITS = 11;

/** Bits of a digit beyond those of the count: with some 4 to 16 digits a key, few keys share one. */
const SPARE_BITS = 3;

/** A count for each value of a digit's low half, then of its high half. No user's code sees it. */
let sharedCounts: Int32Array | undefined;

/**
 * Stably sorts a stretch of `indexes` into `keys`, or without them of the keys. None may be `NaN`.
 * `spare` is as long as what moves, and of its kind.
 *
 * A key's digit is its position between the least and the greatest, so shared leading bits, as in
 * timestamps, cost nothing. Two counting passes order the digits. These far outnumber the keys, so
 * few keys share one, and insertion settles those. A crowded digit is sorted anew on its own scale.
 * Each such round uses up some of a float's 64 bits, so the depth is bounded whatever the keys.
 */
export function radixSort(
  keys: Float64Array,
  indexes: Int32Array | undefined,
  spare: Float64Array | Int32Array,
  from: number,
  to: number,
  depth: number = 0,
): void {
  if (to - from <= FEW) return void insertKeys(keys, indexes, from, to);
  let next = from + 1;
  while (next < to && keyAt(keys, indexes, next - 1) <= keyAt(keys, indexes, next)) next++;
  if (next === to) return;

  // Half a digit must fit in a word beside an index.
  const room = indexes ? Math.clz32(keys.length) : MAX_BITS;
  const bits = Math.min(MAX_BITS, room, (32 - Math.clz32(to - from) + SPARE_BITS) >> 1);
  const scale = findScale(keys, indexes, from, to, bits, depth);
  const counts = countDigits(keys, indexes, from, to, scale);
  if (indexes) scatterIndexes(keys, indexes, spare as Int32Array, from, to, scale, counts);
  else scatterKeys(keys, spare as Float64Array, from, to, scale, counts);

  const { isLog, least, factor } = scale;
  while ((next = insertKeys(keys, indexes, from, to)) < to) {
    const digit = digitOf(keyAt(keys, indexes, next), isLog, least, factor);
    let start = next;
    while (start > from && digitOf(keyAt(keys, indexes, start - 1), isLog, least, factor) === digit)
      start--;
    while (next < to && digitOf(keyAt(keys, indexes, next), isLog, least, factor) === digit) next++;
    radixSort(keys, indexes, spare, start, next, depth + 1);
    from = next;
  }
}

/** Where each low half of a digit starts in the spare array, and then each high half in the stretch. */
function countDigits(
  keys: Float64Array,
  indexes: Int32Array | undefined,
  from: number,
  to: number,
  { bits, isLog, least, factor }: Scale,
): Int32Array {
  const counts = (sharedCounts ??= new Int32Array(2 << MAX_BITS));
  const size = 1 << bits;
  for (let i = 0; i < 2 * size; i++) counts[i] = 0;
  for (let i = from; i < to; i++) {
    const digit = digitOf(keyAt(keys, indexes, i), isLog, least, factor);
    counts[digit & (size - 1)]++;
    counts[size + (digit >> bits)]++;
  }
  for (let i = 0, low = 0, high = from; i < size; i++) {
    const lows = counts[i];
    const highs = counts[size + i];
    counts[i] = low;
    counts[size + i] = high;
    low += lows;
    high += highs;
  }
  return counts;
}

function scatterIndexes(
  keys: Float64Array,
  indexes: Int32Array,
  spare: Int32Array,
  from: number,
  to: number,
  { bits, isLog, least, factor }: Scale,
  counts: Int32Array,
): void {
  const size = 1 << bits;
  for (let i = from; i < to; i++) {
    const index = indexes[i];
    const digit = digitOf(keys[index], isLog, least, factor);
    // The high half travels with the index, so that the next pass looks up no key at random.
    spare[counts[digit & (size - 1)]++] = (index << bits) | (digit >> bits);
  }
  for (let i = 0; i < to - from; i++) {
    const word = spare[i];
    indexes[counts[size + (word & (size - 1))]++] = word >>> bits;
  }
}

function scatterKeys(
  keys: Float64Array,
  spare: Float64Array,
  from: number,
  to: number,
  { bits, isLog, least, factor }: Scale,
  counts: Int32Array,
): void {
  const size = 1 << bits;
  for (let i = from; i < to; i++) {
    const key = keys[i];
    spare[counts[digitOf(key, isLog, least, factor) & (size - 1)]++] = key;
  }
  for (let i = 0; i < to - from; i++) {
    const key = spare[i];
    keys[counts[size + (digitOf(key, isLog, least, factor) >> bits)]++] = key;
  }
}

/** An insertion sort that stops at a key with far to go. Returns that key's place, or else `to`. */
function insertKeys(
  keys: Float64Array,
  indexes: Int32Array | undefined,
  from: number,
  to: number,
): number {
  let greatest = -Infinity;
  for (let i = from; i < to; i++) {
    const key = keyAt(keys, indexes, i);
    if (key >= greatest) {
      greatest = key;
      continue;
    }
    if (i - FEW >= from && keyAt(keys, indexes, i - FEW) > key) return i;
    let gap = i;
    if (indexes === undefined) {
      do keys[gap] = keys[gap - 1];
      while (--gap > from && keys[gap - 1] > key);
      keys[gap] = key;
    } else {
      const index = indexes[i];
      do indexes[gap] = indexes[gap - 1];
      while (--gap > from && keys[indexes[gap - 1]] > key);
      indexes[gap] = index;
    }
  }
  return to;
}
