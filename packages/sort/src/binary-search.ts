import { readCall } from './checks/arguments.js';
import { compareItems, search } from './core/shared/search.js';
import type { IndexRange, ItemComparator, Natural, TargetComparator } from './types.js';

/**
 * Returns the index of the first item that is equal to `item` in a sorted array, or a negative
 * number if there is none.
 *
 * Takes O(log n) time. Test for a match with `result >= 0`, not with `result !== -1`.
 *
 * `undefined` and holes count as larger than every other item, and are not passed to `compare`.
 *
 * @param array - An array or a typed array that is sorted by the comparator. This is not checked.
 * @param item - The item to search for. It does not need to be in the array.
 * @param compare - The comparator that the array is sorted by. It is called with an item of the
 *   array and then `item`.
 * @param range - The part of the array to search. The default is the whole array.
 * @returns The index of the first match. If there is no match, it returns `-(insertion point) - 1`,
 *   so `~result` is the index at which the value would be inserted.
 * @throws `TypeError` if `array` is not an array or a typed array.
 * @throws `TypeError` if `compare` is not a function, or if it returns a boolean, a promise or
 *   another value that is not a number. A result of `NaN` or `undefined` counts as 0.
 * @throws `RangeError` if the range is not inside the array.
 *
 * @example
 * ```ts
 * const words = ['fig', 'pear', 'plum', 'banana'];
 * const byLength = (a: string, b: string) => a.length - b.length;
 * console.log(binarySearch(words, 'kiwi', byLength)); // → 1
 * ```
 */
export function binarySearch<T>(
  array: ArrayLike<T>,
  item: T,
  compare: ItemComparator<T>,
  range?: IndexRange,
): number;
/**
 * Returns the index of the first item that is equal to `item` in a sorted array, or a negative
 * number if there is none. The array is in natural order by default.
 *
 * Takes O(log n) time.
 *
 * @param array - An array or a typed array that is sorted by the comparator. This is not checked.
 * @param item - The item to search for. It does not need to be in the array.
 * @param compareOrRange - The comparator, which is {@link naturalOrder} by default. You can pass
 *   the range here instead.
 * @param range - The part of the array to search. The default is the whole array.
 * @returns The index of the first match. If there is no match, it returns `-(insertion point) - 1`,
 *   so `~result` is the index at which the value would be inserted.
 * @throws `TypeError` if two items have no natural order, such as a number and a string.
 * @throws `RangeError` if the range is not inside the array.
 *
 * @example
 * ```ts
 * console.log(binarySearch([10, 20, 20], 20)); // → 1
 *
 * const result = binarySearch([10, 20, 20], 15);
 * console.log(result, ~result); // → -2 1
 * ```
 */
export function binarySearch<T extends Natural>(
  array: ArrayLike<T>,
  item: T,
  compareOrRange?: ItemComparator<T> | IndexRange,
  range?: IndexRange,
): number;
/**
 * Returns the index of the first item that is equal to `target` in a sorted array, or a negative
 * number if there is none. The target can be of another type than the items, so you can search
 * objects by a key.
 *
 * Takes O(log n) time.
 *
 * @param array - An array or a typed array that is sorted by the comparator. This is not checked.
 * @param target - The value to search for, such as an ID.
 * @param compare - Is called with an item and then `target`. Returns a negative number if the item
 *   comes before the target, a positive number if it comes after it, and 0 if it matches.
 * @param range - The part of the array to search. The default is the whole array.
 * @returns The index of the first match. If there is no match, it returns `-(insertion point) - 1`,
 *   so `~result` is the index at which the value would be inserted.
 * @throws `TypeError` if `compare` is not a function, or if it returns a boolean, a promise or
 *   another value that is not a number. A result of `NaN` or `undefined` counts as 0.
 * @throws `RangeError` if the range is not inside the array.
 *
 * @example
 * ```ts
 * const users = [{ id: 3 }, { id: 42 }, { id: 77 }];
 * console.log(binarySearch(users, 42, (user, id) => user.id - id)); // → 1
 * ```
 */
export function binarySearch<T, Target>(
  array: ArrayLike<T>,
  target: Target,
  compare: TargetComparator<T, Target>,
  range?: IndexRange,
): number;
export function binarySearch<T>(
  array: ArrayLike<T>,
  item: T,
  compare?: unknown,
  range?: unknown,
): number {
  const order = readCall('binarySearch', array, compare, range);
  const { from, to } = order;
  const index = search(array, from, to, item, false, order);
  const isMatch = index < to && index in array && !compareItems(array[index], item, order);
  return isMatch ? index : -index - 1;
}
