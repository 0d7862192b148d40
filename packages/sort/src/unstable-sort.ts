import { readCall } from './checks/arguments.js';
import { quicksort } from './core/selection/quicksort.js';
import { moveUndefinedLast } from './core/shared/arrays.js';
import type { IndexRange, ItemComparator, Natural, Sortable } from './types.js';

/**
 * Sorts an array or a typed array in place with a comparator, using only a fixed amount of extra
 * memory. Items that compare equal may end up in any order.
 *
 * Takes O(n log n) time in the worst case. Prefer {@link stableSort} unless memory is short: it is
 * often faster, but it needs O(n) extra memory.
 *
 * The array is divided by a quicksort. With {@link comparing}, the first key of each pivot is read
 * only once, and parts of up to 16,384 items are finished as `stableSort` would sort them. A long
 * array is finished in the same way if the comparator subtracts. In those cases, and in natural
 * order, input that is already sorted or reversed takes about one comparison for each item, but
 * only up to 16,384 items.
 *
 * `undefined` items go last, followed by the holes of a sparse array. Neither is passed to
 * `compare`. If `compare` throws or is inconsistent, the array still holds all its items, in an
 * unspecified order.
 *
 * @param array - The array to sort.
 * @param compare - Returns a negative number if its first argument comes first, a positive number
 *   if its second argument comes first, and 0 if they are equal.
 * @param range - The part of the array to sort. The default is the whole array.
 * @returns The same array.
 * @throws `TypeError` if `array` is not an array or a typed array.
 * @throws `TypeError` if `compare` is not a function, or if it returns a boolean, a promise or
 *   another value that is not a number. A result of `NaN` or `undefined` counts as 0.
 * @throws `RangeError` if the range is not inside the array.
 *
 * @example
 * ```ts
 * const words = ['banana', 'fig', 'pear'];
 * unstableSort(words, (a, b) => a.length - b.length);
 * console.log(words); // → [ 'fig', 'pear', 'banana' ]
 * ```
 */
export function unstableSort<A extends Sortable<unknown>>(
  array: A,
  compare: ItemComparator<A[number]>,
  range?: IndexRange,
): A;
/**
 * Sorts an array or a typed array in place, in natural order by default, using only a fixed amount
 * of extra memory. Equal items may end up in any order.
 *
 * Takes O(n log n) time in the worst case. `undefined` and holes go last. The overload that
 * requires a comparator describes the details.
 *
 * @param array - The array to sort.
 * @param compareOrRange - The comparator, which is {@link naturalOrder} by default. You can pass
 *   the range here instead.
 * @param range - The part of the array to sort. The default is the whole array.
 * @returns The same array.
 * @throws `TypeError` if two items have no natural order, such as a number and a string.
 * @throws `RangeError` if the range is not inside the array.
 *
 * @example
 * ```ts
 * console.log(unstableSort([10, 9, 1])); // → [ 1, 9, 10 ]
 * ```
 */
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
