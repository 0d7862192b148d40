import { readCall } from './checks/arguments.js';
import { search } from './core/shared/search.js';
import type { IndexRange, ItemComparator, Natural, TargetComparator } from './types.js';

/**
 * Returns the index of the first item that is greater than or equal to `item` in a sorted array.
 *
 * Takes O(log n) time. The result is the insertion point before any equal items, like that of
 * Python's `bisect_left`. The equal items lie between `lowerBound` and {@link upperBound}.
 *
 * `undefined` and holes count as larger than every other item, and are not passed to `compare`.
 *
 * @param array - An array or a typed array that is sorted by the comparator. This is not checked.
 * @param item - The item to search for. It does not need to be in the array.
 * @param compare - The comparator that the array is sorted by. It is called with an item of the
 *   array and then `item`.
 * @param range - The part of the array to search. The default is the whole array.
 * @returns The index in the whole array. If there is no such item, it is the length of the array,
 *   or the end of the range.
 * @throws `TypeError` if `array` is not an array or a typed array.
 * @throws `TypeError` if `compare` is not a function, or if it returns a boolean, a promise or
 *   another value that is not a number. A result of `NaN` or `undefined` counts as 0.
 * @throws `RangeError` if the range is not inside the array.
 *
 * @example
 * ```ts
 * const words = ['fig', 'pear', 'plum', 'banana'];
 * const byLength = (a: string, b: string) => a.length - b.length;
 * console.log(lowerBound(words, 'kiwi', byLength)); // → 1
 * ```
 */
export function lowerBound<T>(
  array: ArrayLike<T>,
  item: T,
  compare: ItemComparator<T>,
  range?: IndexRange,
): number;
/**
 * Returns the index of the first item that is greater than or equal to `item` in a sorted array.
 * The array is in natural order by default.
 *
 * Takes O(log n) time.
 *
 * @param array - An array or a typed array that is sorted by the comparator. This is not checked.
 * @param item - The item to search for. It does not need to be in the array.
 * @param compareOrRange - The comparator, which is {@link naturalOrder} by default. You can pass
 *   the range here instead.
 * @param range - The part of the array to search. The default is the whole array.
 * @returns The index in the whole array. If there is no such item, it is the length of the array,
 *   or the end of the range.
 * @throws `TypeError` if two items have no natural order, such as a number and a string.
 * @throws `RangeError` if the range is not inside the array.
 *
 * @example
 * ```ts
 * console.log(lowerBound([10, 20, 20, 30], 20)); // → 1
 * console.log(lowerBound([10, 20, 20, 30], 99)); // → 4
 * ```
 */
export function lowerBound<T extends Natural>(
  array: ArrayLike<T>,
  item: T,
  compareOrRange?: ItemComparator<T> | IndexRange,
  range?: IndexRange,
): number;
/**
 * Returns the index of the first item that is greater than or equal to `target` in a sorted array.
 * The target can be of another type than the items, so you can search objects by a key.
 *
 * Takes O(log n) time.
 *
 * @param array - An array or a typed array that is sorted by the comparator. This is not checked.
 * @param target - The value to search for, such as an ID.
 * @param compare - Is called with an item and then `target`. Returns a negative number if the item
 *   comes before the target, a positive number if it comes after it, and 0 if it matches.
 * @param range - The part of the array to search. The default is the whole array.
 * @returns The index in the whole array. If there is no such item, it is the length of the array,
 *   or the end of the range.
 * @throws `TypeError` if `compare` is not a function, or if it returns a boolean, a promise or
 *   another value that is not a number. A result of `NaN` or `undefined` counts as 0.
 * @throws `RangeError` if the range is not inside the array.
 *
 * @example
 * ```ts
 * const events = [{ time: 10 }, { time: 20 }, { time: 30 }];
 * const start = lowerBound(events, 20, (event, time) => event.time - time);
 * console.log(events.slice(start)); // → [ { time: 20 }, { time: 30 } ]
 * ```
 */
export function lowerBound<T, Target>(
  array: ArrayLike<T>,
  target: Target,
  compare: TargetComparator<T, Target>,
  range?: IndexRange,
): number;
export function lowerBound<T>(
  array: ArrayLike<T>,
  item: T,
  compare?: unknown,
  range?: unknown,
): number {
  const order = readCall('lowerBound', array, compare, range);
  const { from, to } = order;
  return search(array, from, to, item, false, order);
}

/**
 * Returns the index of the first item that is greater than `item` in a sorted array.
 *
 * Takes O(log n) time. The result is the insertion point after any equal items, like that of
 * Python's `bisect_right`. The equal items lie between {@link lowerBound} and `upperBound`.
 *
 * `undefined` and holes count as larger than every other item, and are not passed to `compare`.
 *
 * @param array - An array or a typed array that is sorted by the comparator. This is not checked.
 * @param item - The item to search for. It does not need to be in the array.
 * @param compare - The comparator that the array is sorted by. It is called with an item of the
 *   array and then `item`.
 * @param range - The part of the array to search. The default is the whole array.
 * @returns The index in the whole array. If there is no such item, it is the length of the array,
 *   or the end of the range.
 * @throws `TypeError` if `array` is not an array or a typed array.
 * @throws `TypeError` if `compare` is not a function, or if it returns a boolean, a promise or
 *   another value that is not a number. A result of `NaN` or `undefined` counts as 0.
 * @throws `RangeError` if the range is not inside the array.
 *
 * @example
 * ```ts
 * const words = ['fig', 'pear', 'plum', 'banana'];
 * const byLength = (a: string, b: string) => a.length - b.length;
 * console.log(upperBound(words, 'kiwi', byLength)); // → 3
 * ```
 */
export function upperBound<T>(
  array: ArrayLike<T>,
  item: T,
  compare: ItemComparator<T>,
  range?: IndexRange,
): number;
/**
 * Returns the index of the first item that is greater than `item` in a sorted array. The array is
 * in natural order by default.
 *
 * Takes O(log n) time.
 *
 * @param array - An array or a typed array that is sorted by the comparator. This is not checked.
 * @param item - The item to search for. It does not need to be in the array.
 * @param compareOrRange - The comparator, which is {@link naturalOrder} by default. You can pass
 *   the range here instead.
 * @param range - The part of the array to search. The default is the whole array.
 * @returns The index in the whole array. If there is no such item, it is the length of the array,
 *   or the end of the range.
 * @throws `TypeError` if two items have no natural order, such as a number and a string.
 * @throws `RangeError` if the range is not inside the array.
 *
 * @example
 * ```ts
 * const numbers = [10, 20, 20, 30];
 * console.log(upperBound(numbers, 20)); // → 3
 *
 * // Count the items that are equal to 20.
 * console.log(upperBound(numbers, 20) - lowerBound(numbers, 20)); // → 2
 * ```
 */
export function upperBound<T extends Natural>(
  array: ArrayLike<T>,
  item: T,
  compareOrRange?: ItemComparator<T> | IndexRange,
  range?: IndexRange,
): number;
/**
 * Returns the index of the first item that is greater than `target` in a sorted array. The target
 * can be of another type than the items, so you can search objects by a key.
 *
 * Takes O(log n) time.
 *
 * @param array - An array or a typed array that is sorted by the comparator. This is not checked.
 * @param target - The value to search for, such as an ID.
 * @param compare - Is called with an item and then `target`. Returns a negative number if the item
 *   comes before the target, a positive number if it comes after it, and 0 if it matches.
 * @param range - The part of the array to search. The default is the whole array.
 * @returns The index in the whole array. If there is no such item, it is the length of the array,
 *   or the end of the range.
 * @throws `TypeError` if `compare` is not a function, or if it returns a boolean, a promise or
 *   another value that is not a number. A result of `NaN` or `undefined` counts as 0.
 * @throws `RangeError` if the range is not inside the array.
 *
 * @example
 * ```ts
 * const events = [{ time: 10 }, { time: 20 }, { time: 30 }];
 * const end = upperBound(events, 20, (event, time) => event.time - time);
 * console.log(events.slice(0, end)); // → [ { time: 10 }, { time: 20 } ]
 * ```
 */
export function upperBound<T, Target>(
  array: ArrayLike<T>,
  target: Target,
  compare: TargetComparator<T, Target>,
  range?: IndexRange,
): number;
export function upperBound<T>(
  array: ArrayLike<T>,
  item: T,
  compare?: unknown,
  range?: unknown,
): number {
  const order = readCall('upperBound', array, compare, range);
  const { from, to } = order;
  return search(array, from, to, item, true, order);
}
