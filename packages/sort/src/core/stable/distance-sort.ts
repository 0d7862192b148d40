// Sorting by distance. Most hand-written comparators subtract, as `(a, b) => a.time - b.time` does.
// For those, `compare(item, first)` is the item's distance from the first item, and can serve as a
// numeric key for a radix sort. That takes about 2n comparator calls instead of n log n.
//
//   times       50   20   90   40
//   distances    0  -30   40  -10     compare(item, first)
//   result      20   40   50   90     confirmed by comparing each item with the one before it
//
// A comparator promises only the sign of its result, so the distances are a guess. The result is
// kept only if the comparator confirms it.
import { compareResult } from '@sortkit/internal';
import type { Sortable } from '../../types.js';
import { adaptiveSort } from '../comparison/adaptive-sort.js';
import { stableQuicksort } from '../comparison/stable-quicksort.js';
import { radixSort } from '../radix/radix-sort.js';
import { borrowScratch, returnScratch, type Scratch } from '../radix/scratch.js';
import { writeInOrder } from '../shared/arrays.js';
import type { Order } from '../shared/order.js';

/** With fewer items, the sample and the radix sort cost more than the comparisons that they save. */
const MIN_LENGTH = 64;

/** The relative error that is allowed when sampled distances are added up, for rounding. */
const TOLERANCE = 1e-6;

/**
 * Stably sorts a range that has no long runs: by distance if that works, and otherwise by
 * `stableQuicksort`, which uses `buffer`. The range still holds every item if the comparator
 * throws.
 */
export function distanceSort<T>(
  a: T[],
  from: number,
  to: number,
  buffer: T[],
  order: Order<T>,
): void {
  if (to - from >= MIN_LENGTH && returnsDistances(a, from, to, order)) {
    const items = a.slice(from, to);
    const scratch = borrowScratch(to - from);
    const { keys, indexes, spare } = scratch;
    // The second attempt measures every item from two references, which corrects more keys.
    for (let attempt = 0; attempt < 2; attempt++) {
      measure(items, attempt > 0, order, scratch);
      radixSort(keys, indexes, spare, 0, to - from);
      writeInOrder(items, indexes, a, from, to);
      if (confirm(a, from, to, order, scratch)) return returnScratch(scratch);
    }
    returnScratch(scratch);
    // Equal items may have changed places, so a stable sort must start from the original order.
    for (let i = from; i < to; i++) a[i] = items[i - from];
  }
  stableQuicksort(a, from, to, buffer, order);
}

/**
 * Estimates from a sample of up to 16 items whether sorting by distance is worthwhile. The
 * comparator's results must add up as distances do, which rules out one that returns only signs
 * after four calls. They must not repeat, because a quicksort is faster on few distinct values.
 */
export function returnsDistances<T>(
  a: Sortable<T>,
  from: number,
  to: number,
  { where, compare }: Order<T>,
): boolean {
  // A sixteenth of the range, and a little more so that a short range gets a smaller sample.
  const step = 4 + ((to - from) >>> 4);
  const seen = [0];
  for (let i = from + step, previous = 0; i < to; i += step) {
    const distance = compareResult(where, compare(a[i], a[from]));
    const fromPrevious = compareResult(where, compare(a[i], a[i - step]));
    const addsUp = Math.abs((distance - previous) / fromPrevious - 1) < TOLERANCE;
    if (!addsUp || seen.includes(distance)) return false;
    seen.push((previous = distance));
  }
  return true;
}

/**
 * Fills `keys` with each item's distance from the first item, and `indexes` with the input order.
 *
 * Two common kinds of comparator return something else for a few items. A comparison with the
 * second item reveals them. It is made for every item if `checksAll` is set, and otherwise only for
 * a result of 1 or -1.
 *
 * - With `a.x - b.x || a.y - b.y`, an item that has the first item's `x` was measured in `y`. It is
 *   as far from the second item as the first item is, and its key should be 0.
 * - A comparator that puts `null` first or last returns the same constant for it, usually 1 or -1,
 *   whatever the other item is. Its key should be beyond all the other keys.
 */
function measure<T>(
  items: T[],
  checksAll: boolean,
  { where, compare }: Order<T>,
  { keys, indexes }: Scratch,
): void {
  const firstFromSecond = compareResult(where, compare(items[0], items[1]));
  const outliers: number[] = [];
  let max = 0;
  for (let i = 0; i < items.length; i++) {
    // `NaN` means that the items are equal, and the radix sort does not accept it.
    let key = compareResult(where, compare(items[i], items[0])) || 0;
    if (checksAll || Math.abs(key) === 1) {
      const fromSecond = compareResult(where, compare(items[i], items[1]));
      if (fromSecond === firstFromSecond) key = 0;
      else if (fromSecond === key) outliers.push(i);
    }
    if (Math.abs(key) > max) max = Math.abs(key);
    keys[i] = key;
    indexes[i] = i;
  }
  // An infinite key would make the radix sort use its slower logarithmic scale.
  for (const i of outliers) keys[i] = max * (keys[i] < 0 ? -2 : 2);
}

/**
 * Finishes a range that is in the order of its keys, and returns whether it is then stably sorted.
 *
 * Items with equal keys are still in input order, and are sorted with the comparator if they need
 * it. Items with different keys must be in strictly ascending order. If two of them compared equal,
 * the keys might have swapped them, which would not be stable.
 */
function confirm<T>(
  a: T[],
  from: number,
  to: number,
  order: Order<T>,
  { keys, indexes }: Scratch,
): boolean {
  const { where, compare } = order;
  for (let i = from + 1; i < to; i++) {
    if (compareResult(where, compare(a[i], a[i - 1])) > 0) continue;
    // Sort the group of items that have this item's key, and check the start of the group again.
    const key = keys[indexes[i - from]];
    let start = i;
    while (start > from && keys[indexes[start - 1 - from]] === key) start--;
    while (i + 1 < to && keys[indexes[i + 1 - from]] === key) i++;
    adaptiveSort(a, start, i + 1, order);
    if (start > from && !(compareResult(where, compare(a[start], a[start - 1])) > 0)) return false;
  }
  return true;
}
