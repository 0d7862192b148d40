import { refuse } from '@sortkit/internal';
import { readOrder } from './checks/arguments.js';
import { search } from './core/shared/search.js';
import type { ItemComparator, Natural } from './types.js';

/**
 * Inserts an item into a sorted array so that the array stays sorted. The item goes after any items
 * that are equal to it.
 *
 * Takes O(log n) comparisons, but O(n) time to move the later items. For a long list that changes
 * often, use a {@link TreeMultiSet} from `@sortkit/tree`.
 *
 * `undefined` and holes count as larger than every other item, and are not passed to `compare`. If
 * `compare` throws, the array is unchanged.
 *
 * @param array - An array that is sorted by the comparator. This is not checked.
 * @param item - The item to insert.
 * @param compare - The comparator that the array is sorted by. It is called with an item of the
 *   array and then `item`.
 * @returns The index at which the item was inserted.
 * @throws `TypeError` if `array` is not an array. A typed array cannot grow, so it is not accepted.
 * @throws `TypeError` if `compare` is not a function, or if it returns a boolean, a promise or
 *   another value that is not a number. A result of `NaN` or `undefined` counts as 0.
 *
 * @example
 * ```ts
 * const words = ['fig', 'pear', 'banana'];
 * console.log(insertSorted(words, 'kiwi', (a, b) => a.length - b.length)); // → 2
 * console.log(words); // → [ 'fig', 'pear', 'kiwi', 'banana' ]
 * ```
 */
export function insertSorted<T>(array: T[], item: T, compare: ItemComparator<T>): number;
/**
 * Inserts an item into a sorted array, which is in natural order by default. The item goes after
 * any items that are equal to it.
 *
 * Takes O(log n) comparisons and O(n) time.
 *
 * @param array - An array that is sorted by the comparator. This is not checked.
 * @param item - The item to insert.
 * @param compare - The comparator. The default is {@link naturalOrder}.
 * @returns The index at which the item was inserted.
 * @throws `TypeError` if `array` is not an array. A typed array cannot grow, so it is not accepted.
 * @throws `TypeError` if two items have no natural order, such as a number and a string.
 *
 * @example
 * ```ts
 * const numbers = [10, 30];
 * console.log(insertSorted(numbers, 20), numbers); // → 1 [ 10, 20, 30 ]
 * ```
 */
export function insertSorted<T extends Natural>(
  array: T[],
  item: T,
  compare?: ItemComparator<T>,
): number;
export function insertSorted<T>(array: T[], item: T, compare?: unknown): number {
  const where = 'insertSorted';
  if (!Array.isArray(array)) refuse(where, 'the first argument', 'an array that can grow', array);
  const index = search(array, 0, array.length, item, true, readOrder<T>(where, compare));
  array.splice(index, 0, item);
  return index;
}
