import { findScale, keyAt, magnitude, type Scale } from './scale.js';
import { borrowScratch, returnScratch } from './scratch.js';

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
  let scale = findScale(keys, indexes, from, to, bits, depth);
  const isLog = scale.wantsLog;
  if (isLog) scale = scatterMagnitudes(keys, indexes, from, to, bits);
  else if (indexes) scatterIndexes(keys, indexes, spare as Int32Array, from, to, scale);
  else scatterKeys(keys, spare as Float64Array, from, to, scale);
  if (scale.isExact && !isLog) return;

  const { least, factor } = scale;
  const digitAt = (place: number): number => {
    const key = keyAt(keys, indexes, place);
    return (((isLog ? magnitude(key) : key) - least) * factor * factor) | 0;
  };
  while ((next = insertKeys(keys, indexes, from, to)) < to) {
    const digit = digitAt(next);
    let start = next;
    while (start > from && digitAt(start - 1) === digit) start--;
    while (next < to && digitAt(next) === digit) next++;
    radixSort(keys, indexes, spare, start, next, depth + 1);
    from = next;
  }
}

/** Orders the keys by the digits of their magnitudes, and gives the scale of those. */
function scatterMagnitudes(
  keys: Float64Array,
  indexes: Int32Array | undefined,
  from: number,
  to: number,
  bits: number,
): Scale {
  const length = to - from;
  const scratch = borrowScratch(length);
  const { keys: logs, indexes: order } = scratch;
  for (let i = 0; i < length; i++) logs[(order[i] = i)] = magnitude(keyAt(keys, indexes, from + i));
  const scale = findScale(logs, order, 0, length, Math.min(bits, Math.clz32(length)), 0);
  scatterIndexes(logs, order, scratch.spare, 0, length, scale);
  const moved = indexes ?? keys;
  for (let i = 0; i < length; i++) logs[i] = moved[from + order[i]];
  moved.set(logs.subarray(0, length), from);
  returnScratch(scratch);
  return scale;
}

// The loops below spell out a digit, and know nothing of logs. A test or a call there costs a third.

/** Gives the counts, set to 0. */
function clearCounts(size: number): Int32Array {
  const counts = (sharedCounts ??= new Int32Array(2 << MAX_BITS));
  for (let i = 0; i < 2 * size; i++) counts[i] = 0;
  return counts;
}

/** Turns counts into starts: of each low half in the spare array, and of each high half in the stretch. */
function sumCounts(counts: Int32Array, size: number, from: number): void {
  for (let i = 0, low = 0, high = from; i < size; i++) {
    const lows = counts[i];
    const highs = counts[size + i];
    counts[i] = low;
    counts[size + i] = high;
    low += lows;
    high += highs;
  }
}

function scatterIndexes(
  keys: Float64Array,
  indexes: Int32Array,
  spare: Int32Array,
  from: number,
  to: number,
  { bits, least, factor }: Scale,
): void {
  const size = 1 << bits;
  const mask = size - 1;
  const counts = clearCounts(size);
  for (let i = from; i < to; i++) {
    const digit = ((keys[indexes[i]] - least) * factor * factor) | 0;
    counts[digit & mask]++;
    counts[size + (digit >> bits)]++;
  }
  sumCounts(counts, size, from);
  for (let i = from; i < to; i++) {
    const index = indexes[i];
    const digit = ((keys[index] - least) * factor * factor) | 0;
    // The high half travels with the index, so that the next pass looks up no key at random.
    spare[counts[digit & mask]++] = (index << bits) | (digit >> bits);
  }
  for (let i = 0; i < to - from; i++) {
    const word = spare[i];
    indexes[counts[size + (word & mask)]++] = word >>> bits;
  }
}

function scatterKeys(
  keys: Float64Array,
  spare: Float64Array,
  from: number,
  to: number,
  { bits, least, factor }: Scale,
): void {
  const size = 1 << bits;
  const mask = size - 1;
  const counts = clearCounts(size);
  for (let i = from; i < to; i++) {
    const digit = ((keys[i] - least) * factor * factor) | 0;
    counts[digit & mask]++;
    counts[size + (digit >> bits)]++;
  }
  sumCounts(counts, size, from);
  for (let i = from; i < to; i++) {
    const key = keys[i];
    spare[counts[((key - least) * factor * factor) & mask]++] = key;
  }
  for (let i = 0; i < to - from; i++) {
    const key = spare[i];
    keys[counts[size + (((key - least) * factor * factor) >> bits)]++] = key;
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
