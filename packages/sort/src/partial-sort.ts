import { checkCount, readCall } from './checks/arguments.js';
import { quicksort } from './core/selection/quicksort.js';
import { select } from './core/selection/quickselect.js';
import { moveUndefinedLast } from './core/shared/arrays.js';
import type { IndexRange, ItemComparator, Natural, Sortable } from './types.js';

/**
 * Moves the least `k` items, sorted, to the front of the array or range, and returns the array.
 * Ties and the other items end in any order. A `k` above the length sorts all.
 * O(n + k log k), in place. {@link smallest} gives a stable copy instead.
 */
export function partialSort<A extends Sortable<unknown>>(
  array: A,
  k: number,
  compare: ItemComparator<A[number]>,
  range?: IndexRange,
): A;
/** Moves the least `k` items, sorted, to the front, by default in natural order. */
export function partialSort<A extends Sortable<Natural>>(
  array: A,
  k: number,
  compareOrRange?: ItemComparator<A[number]> | IndexRange,
  range?: IndexRange,
): A;
export function partialSort<T>(
  array: Sortable<T>,
  k: number,
  compare?: unknown,
  range?: unknown,
): Sortable<T> {
  const order = readCall('partialSort', array, compare, range);
  const { from, to } = order;
  checkCount(order.where, k);
  const end = moveUndefinedLast(array, from, to);
  if (k > 0 && from + k < end) select(array, from, end, from + k - 1, order);
  quicksort(array, from, Math.min(from + k, end), order);
  return array;
}
