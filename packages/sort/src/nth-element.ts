import { checkIndex, readCall } from './checks/arguments.js';
import { select } from './core/selection/quickselect.js';
import { moveUndefinedLast } from './core/shared/arrays.js';
import type { IndexRange, ItemComparator, Natural, Sortable } from './types.js';

/**
 * Returns the item that would be at index `n` if the array were sorted, and moves it there
 * (quickselect). Use it to find a median or a percentile without sorting.
 *
 * Afterwards, no item before index `n` is larger than that item, and no item after it is smaller.
 * The order is otherwise unspecified.
 *
 * Takes O(n) time for an array of n items, even in the worst case, and needs no buffer. With {@link
 * comparing}, the first key of each pivot is read only once.
 *
 * `undefined` items go last, followed by the holes of a sparse array. Neither is passed to
 * `compare`. If `compare` throws or is inconsistent, the array still holds all its items, in an
 * unspecified order.
 *
 * @param array - The array or typed array to rearrange.
 * @param n - The index to fill, starting from 0. It is an index of the whole array, even if you
 *   pass a range.
 * @param compare - Returns a negative number if its first argument comes first, a positive number
 *   if its second argument comes first, and 0 if they are equal.
 * @param range - The part of the array to rearrange. The default is the whole array.
 * @returns The item that is now at index `n`.
 * @throws `TypeError` if `array` is not an array or a typed array.
 * @throws `TypeError` if `compare` is not a function, or if it returns a boolean, a promise or
 *   another value that is not a number. A result of `NaN` or `undefined` counts as 0.
 * @throws `RangeError` if `n` is not an index inside the range, or if the range is not inside the
 *   array. An empty array always throws. The array is then unchanged.
 *
 * @example
 * ```ts
 * const requests = [{ ms: 120 }, { ms: 15 }, { ms: 48 }];
 * const median = nthElement(requests, 1, (a, b) => a.ms - b.ms);
 * console.log(median); // → { ms: 48 }
 * ```
 */
export function nthElement<T>(
  array: Sortable<T>,
  n: number,
  compare: ItemComparator<T>,
  range?: IndexRange,
): T;
/**
 * Returns the item that would be at index `n` if the array were sorted, in natural order by
 * default, and moves it there (quickselect). No item before it is then larger, and no item after it
 * is smaller.
 *
 * Takes linear time, even in the worst case. The overload that requires a comparator describes the
 * details.
 *
 * @param array - The array or typed array to rearrange.
 * @param n - The index to fill, starting from 0. It is an index of the whole array, even if you
 *   pass a range.
 * @param compareOrRange - The comparator, which is {@link naturalOrder} by default. You can pass
 *   the range here instead.
 * @param range - The part of the array to rearrange. The default is the whole array.
 * @returns The item that is now at index `n`.
 * @throws `TypeError` if two items have no natural order, such as a number and a string.
 * @throws `RangeError` if `n` is not an index inside the range, or if the range is not inside the
 *   array. An empty array always throws. The array is then unchanged.
 *
 * @example
 * ```ts
 * const times = [7, 2, 9, 4, 1];
 * console.log(nthElement(times, Math.floor(times.length / 2))); // → 4
 * ```
 */
export function nthElement<T extends Natural>(
  array: Sortable<T>,
  n: number,
  compareOrRange?: ItemComparator<T> | IndexRange,
  range?: IndexRange,
): T;
export function nthElement<T>(
  array: Sortable<T>,
  n: number,
  compare?: unknown,
  range?: unknown,
): T {
  const order = readCall('nthElement', array, compare, range);
  const { from, to } = order;
  checkIndex(order.where, 'n', n, from, to - 1);
  const end = moveUndefinedLast(array, from, to);
  if (n < end) select(array, from, end, n, order);
  return array[n];
}
