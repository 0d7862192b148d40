import { naturalOrder } from '@sortkit/compare';
import { readCall } from './arguments.js';
import { sortIfNumbers, sortIfStrings } from './core/natural-sort.js';
import { RADIX_MIN } from './core/radix-sort.js';
import { isPlainArray } from './core/moves.js';
import { runSort } from './core/run-sort.js';
import type { IndexRange, ItemComparator, Natural, Sortable } from './types.js';
import { moveUndefinedLast } from './undefined-last.js';

/**
 * Sorts in place and returns the array. Ties keep their order; `undefined` and then holes go last.
 * Numbers sort as numbers. If `compare` throws, the array still holds every item.
 *
 * O(n log n), and O(n) on sorted or reversed input. Without a comparator, numbers and strings take a radix sort.
 * Uses O(n) scratch memory.
 *
 * @example
 * ```ts
 * stableSort([10, 9, 1]); // [1, 9, 10]
 * stableSort([4, 3, 2, 1], { from: 1 }); // [4, 1, 2, 3]
 * ```
 */
export function stableSort<A extends Sortable<unknown>>(
  array: A,
  compare: ItemComparator<A[number]>,
  range?: IndexRange,
): A;
/** Stably sorts in place, by default in natural order. */
export function stableSort<A extends Sortable<Natural>>(
  array: A,
  compareOrRange?: ItemComparator<A[number]> | IndexRange,
  range?: IndexRange,
): A;
export function stableSort<T>(array: Sortable<T>, compare?: unknown, range?: unknown): Sortable<T> {
  const call = readCall('stableSort', array, compare, range);
  const { from } = call;
  const to = moveUndefinedLast(array, from, call.to);
  const mayRadix = call.compare === naturalOrder && to - from >= RADIX_MIN;
  if (mayRadix && (sortIfNumbers(array, from, to) || sortIfStrings(array, from, to))) return array;

  if (isPlainArray(array)) {
    runSort(array, from, to, call);
  } else {
    // Sorting a plain copy keeps eleven kinds of typed array out of the hot loops' type feedback.
    const copy: T[] = [];
    for (let i = from; i < to; i++) copy.push(array[i]);
    runSort(copy, 0, copy.length, call);
    for (let i = from; i < to; i++) array[i] = copy[i - from];
  }
  return array;
}
