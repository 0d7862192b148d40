import { readCall } from './checks/arguments.js';
import { sortRange } from './core/stable/sort-range.js';
import { moveUndefinedLast } from './core/shared/arrays.js';
import type { IndexRange, ItemComparator, Natural, Sortable } from './types.js';

/**
 * Sorts in place and returns the array. Ties keep their order; `undefined` and then holes go last.
 * Numbers sort as numbers. If `compare` throws, the array still holds every item.
 *
 * O(n log n), and O(n) on sorted or reversed input. Uses O(n) scratch memory. In natural order
 * or under `comparing`, it reads no key twice, and numbers, dates and strings take a radix sort.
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
  const order = readCall('stableSort', array, compare, range);
  const { from, to } = order;
  sortRange(array, from, moveUndefinedLast(array, from, to), order);
  return array;
}
