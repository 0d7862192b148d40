import { checkCount, readCall } from './checks/arguments.js';
import { quicksort } from './core/selection/quicksort.js';
import { select } from './core/selection/quickselect.js';
import { moveUndefinedLast } from './core/shared/arrays.js';
import type { IndexRange, ItemComparator, Natural, Sortable } from './types.js';

/**
 * Moves the `k` smallest items to the front of an array or a typed array, in sorted order. The
 * other items follow them in an unspecified order.
 *
 * Takes O(n + k log k) time in the worst case, and a fixed amount of extra memory. It is not
 * stable: items that compare equal may end up in any order. For a stable result in a new array, use
 * {@link smallest}.
 *
 * The items are selected as by {@link nthElement}, and then sorted as by {@link unstableSort}. With
 * a range, they move to the front of the range.
 *
 * `undefined` items go last, followed by the holes of a sparse array. Neither is passed to
 * `compare`. If `compare` throws or is inconsistent, the array still holds all its items, in an
 * unspecified order.
 *
 * @param array - The array to rearrange.
 * @param k - How many items to sort. If it is larger than the array or the range, all the items are
 *   sorted.
 * @param compare - Returns a negative number if its first argument comes first, a positive number
 *   if its second argument comes first, and 0 if they are equal.
 * @param range - The part of the array to rearrange. The default is the whole array.
 * @returns The same array.
 * @throws `TypeError` if `array` is not an array or a typed array.
 * @throws `TypeError` if `compare` is not a function, or if it returns a boolean, a promise or
 *   another value that is not a number. A result of `NaN` or `undefined` counts as 0.
 * @throws `RangeError` if `k` is negative or is not an integer. `Infinity` is allowed.
 * @throws `RangeError` if the range is not inside the array.
 *
 * @example
 * ```ts
 * const scores = [40, 95, 10, 70, 85];
 * partialSort(scores, 2, (a, b) => b - a);
 * console.log(scores.slice(0, 2)); // → [ 95, 85 ]
 * ```
 */
export function partialSort<A extends Sortable<unknown>>(
  array: A,
  k: number,
  compare: ItemComparator<A[number]>,
  range?: IndexRange,
): A;
/**
 * Moves the `k` smallest items to the front of an array or a typed array, sorted in natural order
 * by default. The other items follow them in an unspecified order.
 *
 * Takes O(n + k log k) time in the worst case. It is not stable. The overload that requires a
 * comparator describes the details.
 *
 * @param array - The array to rearrange.
 * @param k - How many items to sort. If it is larger than the array or the range, all the items are
 *   sorted.
 * @param compareOrRange - The comparator, which is {@link naturalOrder} by default. You can pass
 *   the range here instead.
 * @param range - The part of the array to rearrange. The default is the whole array.
 * @returns The same array.
 * @throws `TypeError` if two items have no natural order, such as a number and a string.
 * @throws `RangeError` if `k` is negative or is not an integer. `Infinity` is allowed.
 * @throws `RangeError` if the range is not inside the array.
 *
 * @example
 * ```ts
 * console.log(partialSort([40, 95, 10, 70], 2).slice(0, 2)); // → [ 10, 40 ]
 * ```
 */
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
