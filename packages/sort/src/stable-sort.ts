import { readCall } from './checks/arguments.js';
import { sortRange } from './core/stable/sort-range.js';
import { moveUndefinedLast } from './core/shared/arrays.js';
import type { IndexRange, ItemComparator, Natural, Sortable } from './types.js';

/**
 * Sorts an array or a typed array in place with a comparator. The sort is stable: items that
 * compare equal keep their order.
 *
 * Takes O(n log n) time in the worst case and O(n) extra memory. Input that is already sorted or
 * reversed takes O(n) time, with one comparison for each item.
 *
 * Two kinds of comparator make the sort much faster, with the same result:
 *
 * - A comparator that subtracts, such as `(a, b) => a.time - b.time`, is usually called only about
 *   twice for each item of a long array. Its results are used for a radix sort, and the order is
 *   then confirmed.
 * - With {@link comparing}, the first key is read once for each item. A later key is read at most
 *   once, and only where the earlier keys are equal. Keys that are numbers, dates, booleans or
 *   strings are radix sorted. This also works through {@link reversed}, and through a {@link chain}
 *   that does not start with a hand-written comparator. A key must not change during the call.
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
 * const tasks = [
 *   { name: 'deploy', priority: 2 },
 *   { name: 'build', priority: 1 },
 *   { name: 'notify', priority: 2 },
 * ];
 * stableSort(tasks, (a, b) => a.priority - b.priority);
 * console.log(tasks.map((task) => task.name)); // → [ 'build', 'deploy', 'notify' ]
 * ```
 */
export function stableSort<A extends Sortable<unknown>>(
  array: A,
  compare: ItemComparator<A[number]>,
  range?: IndexRange,
): A;
/**
 * Sorts an array or a typed array in place, in natural order by default. Unlike the built-in
 * `sort`, it compares numbers as numbers. The sort is stable: equal items keep their order.
 *
 * Takes O(n log n) time in the worst case and O(n) extra memory. Numbers, dates, booleans and
 * strings are radix sorted. `NaN` goes after the other numbers, and `undefined` and holes go last.
 * The overload that requires a comparator describes the details.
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
 * console.log(stableSort([10, 9, 1])); // → [ 1, 9, 10 ]
 * console.log(stableSort([4, 3, 2, 1], { from: 1 })); // → [ 4, 1, 2, 3 ]
 * ```
 */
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
