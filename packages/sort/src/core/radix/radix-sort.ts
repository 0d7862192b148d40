import { findScale, keyAt, magnitude, type Scale } from './scale.js';
import { borrowScratch, returnScratch } from './scratch.js';

/** Up to this many keys, in the whole range or with the same digit, insertion sort is faster. */
const FEW = 20;

/** The most bits in half a digit. With more buckets, they would not all stay in the CPU cache. */
const MAX_BITS = 11;

/**
 * A digit has about this many more bits than the number of keys. That makes 8 to 32 possible digits
 * for each key, so few keys share one.
 */
const SPARE_BITS = 4;

/**
 * The bucket counts for the low half of a digit, followed by those for the high half. All sorts can
 * share the array, because no user code runs while it is in use.
 */
let sharedCounts: Int32Array | undefined;

/**
 * A stable radix sort of floats. If `indexes` is given, it sorts that range of `indexes` by
 * `keys[index]`. Otherwise it sorts that range of `keys` itself. No key may be `NaN`. `spare` is a
 * buffer of the same type as the array that is sorted: as long as `keys`, or twice as long as
 * `indexes`.
 *
 * 1. Each key is mapped to an integer, its digit, by its position between the smallest and the
 *    largest key. Leading bits that all keys share, as timestamps do, therefore cost nothing.
 * 2. Two counting-sort passes order the keys by digit: first by its low half, then by its high
 *    half.
 * 3. There are far more digits than keys, so few keys share a digit. An insertion sort orders
 *    those.
 * 4. If many keys do share a digit, they are sorted recursively with a scale of their own. Each
 *    level uses up some of a float's 64 bits, so the depth is bounded for any input.
 *
 * ```text
 * keys     1000.0  1009.9  1002.6  1002.5
 * digits   0       99      26      25       with 100 possible digits
 * ```
 */
export function radixSort(
  keys: Float64Array,
  indexes: Int32Array | undefined,
  spare: Float64Array | Int32Array,
  from: number,
  to: number,
  depth: number = 0,
): void {
  if (to - from <= FEW) return void insertionSortUntilFarMove(keys, indexes, from, to);
  let sortedTo = from + 1;
  while (sortedTo < to && keyAt(keys, indexes, sortedTo - 1) <= keyAt(keys, indexes, sortedTo))
    sortedTo++;
  if (sortedTo === to) return;

  // Steps 1 and 2. Half a digit and an index must fit together in 32 bits; see `scatterIndexes`.
  const maxBits = indexes ? Math.clz32(keys.length) : MAX_BITS;
  const bits = Math.min(MAX_BITS, maxBits, (32 - Math.clz32(to - from) + SPARE_BITS) >> 1);
  let scale = findScale(keys, indexes, from, to, bits, depth);
  const { isLog } = scale;
  if (isLog) scale = scatterMagnitudes(keys, indexes, from, to, bits);
  else if (indexes) scatterIndexes(keys, indexes, spare as Int32Array, from, to, scale);
  else scatterKeys(keys, spare as Float64Array, from, to, scale);
  if (scale.isExact && !isLog) return;

  const { min, factor } = scale;
  const digitAt = (place: number): number => {
    const key = keyAt(keys, indexes, place);
    return (((isLog ? magnitude(key) : key) - min) * factor * factor) | 0;
  };
  // Step 3. The insertion sort stops at a key whose digit is shared by many others.
  let next: number;
  while ((next = insertionSortUntilFarMove(keys, indexes, from, to)) < to) {
    // Step 4. Find all the keys with that digit, sort them, and continue after them.
    const digit = digitAt(next);
    let start = next;
    while (start > from && digitAt(start - 1) === digit) start--;
    while (next < to && digitAt(next) === digit) next++;
    radixSort(keys, indexes, spare, start, next, depth + 1);
    from = next;
  }
}

/** Orders the keys by digit on a logarithmic scale, and returns that scale. */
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

// The loops below compute each digit inline, and only on a linear scale. A branch or a function
// call in them adds a third to the time.

/** Returns the shared array of counts, with `size` zeros for each half of a digit. */
function clearCounts(size: number): Int32Array {
  const counts = (sharedCounts ??= new Int32Array(2 << MAX_BITS));
  for (let i = 0; i < 2 * size; i++) counts[i] = 0;
  return counts;
}

/**
 * Turns each count into the index at which its bucket starts: in the spare array for the low
 * halves, and in the sorted range for the high halves.
 */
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

/** The two counting-sort passes, for indexes. */
function scatterIndexes(
  keys: Float64Array,
  indexes: Int32Array,
  spare: Int32Array,
  from: number,
  to: number,
  { bits, min, factor }: Scale,
): void {
  const size = 1 << bits;
  const mask = size - 1;
  const counts = clearCounts(size);
  // The digits are stored in `spare`, after `to`. Computing them in a loop of their own makes the
  // passes a third faster, because no write then has to wait for arithmetic to find its address.
  for (let i = from; i < to; i++) spare[to + i] = (keys[indexes[i]] - min) * factor * factor;
  for (let i = from; i < to; i++) {
    const digit = spare[to + i];
    counts[digit & mask]++;
    counts[size + (digit >> bits)]++;
  }
  sumCounts(counts, size, from);
  for (let i = from; i < to; i++) {
    const digit = spare[to + i];
    // Store the high half with the index, so that the last pass needs nothing else.
    spare[counts[digit & mask]++] = (indexes[i] << bits) | (digit >> bits);
  }
  for (let i = 0; i < to - from; i++) {
    const word = spare[i];
    indexes[counts[size + (word & mask)]++] = word >>> bits;
  }
}

/** The two counting-sort passes, for the keys themselves. */
function scatterKeys(
  keys: Float64Array,
  spare: Float64Array,
  from: number,
  to: number,
  { bits, min, factor }: Scale,
): void {
  const size = 1 << bits;
  const mask = size - 1;
  const counts = clearCounts(size);
  for (let i = from; i < to; i++) {
    const digit = ((keys[i] - min) * factor * factor) | 0;
    counts[digit & mask]++;
    counts[size + (digit >> bits)]++;
  }
  sumCounts(counts, size, from);
  for (let i = from; i < to; i++) {
    const key = keys[i];
    spare[counts[((key - min) * factor * factor) & mask]++] = key;
  }
  for (let i = 0; i < to - from; i++) {
    const key = spare[i];
    keys[counts[size + (((key - min) * factor * factor) >> bits)]++] = key;
  }
}

/**
 * An insertion sort that stops at the first key that would have to move `FEW` places or more.
 * Returns the position of that key, or `to` if the whole range is sorted.
 */
function insertionSortUntilFarMove(
  keys: Float64Array,
  indexes: Int32Array | undefined,
  from: number,
  to: number,
): number {
  let largest = -Infinity;
  for (let i = from; i < to; i++) {
    const key = keyAt(keys, indexes, i);
    if (key >= largest) {
      largest = key;
      continue;
    }
    if (i - FEW >= from && keyAt(keys, indexes, i - FEW) > key) return i;
    let slot = i;
    if (indexes === undefined) {
      do keys[slot] = keys[slot - 1];
      while (--slot > from && keys[slot - 1] > key);
      keys[slot] = key;
    } else {
      const index = indexes[i];
      do indexes[slot] = indexes[slot - 1];
      while (--slot > from && keys[indexes[slot - 1]] > key);
      indexes[slot] = index;
    }
  }
  return to;
}
