import { readCall } from './checks/arguments.js';
import { quicksort } from './core/selection/quicksort.js';
import { moveUndefinedLast } from './core/shared/arrays.js';
import type { IndexRange, ItemComparator, Natural, Sortable } from './types.js';

/**
 * Sorts in place, with no buffer that grows with the array, and returns it. Ties end in any order;
 * `undefined` and then holes go last. O(n log n) at worst. Prefer {@link stableSort} unless memory
 * is short.
 */
export function unstableSort<A extends Sortable<unknown>>(
  array: A,
  compare: ItemComparator<A[number]>,
  range?: IndexRange,
): A;
/** Sorts in place with ties in any order, by default in natural order. */
export function unstableSort<A extends Sortable<Natural>>(
  array: A,
  compareOrRange?: ItemComparator<A[number]> | IndexRange,
  range?: IndexRange,
): A;
export function unstableSort<T>(
  array: Sortable<T>,
  compare?: unknown,
  range?: unknown,
): Sortable<T> {
  const order = readCall('unstableSort', array, compare, range);
  const { from, to } = order;
  quicksort(array, from, moveUndefinedLast(array, from, to), order);
  return array;
}
