import { naturalOrder, type SortKey } from '@sortkit/compare';
import { checkIterable, readKeys } from '@sortkit/internal';
import { sortByKeys } from './core/keys/key-sort.js';
import { moveUndefinedLast } from './core/shared/arrays.js';

/**
 * Returns a new array of the items, sorted by one or more keys. The sort is stable: items with
 * equal keys keep their order.
 *
 * Items are ordered by the first key, then by the second key where the first keys are equal, and so
 * on. The result is the same as that of {@link stableSort} with `comparing(...keys)`. With no keys,
 * the items themselves are sorted in natural order.
 *
 * Takes O(n log n) time in the worst case, and O(n) extra memory for each key. Every key is read
 * exactly once for each item, so a key function may be expensive. Keys that are numbers, dates,
 * booleans or strings are radix sorted. A single key whose numbers or strings are already sorted or
 * reversed takes one comparison for each item.
 *
 * A key of `null`, `undefined`, `NaN` or an invalid date is missing. Items with a missing key go
 * last, also in descending order, unless the key has the option `nulls: 'first'`. `undefined` items
 * go after all others, and are not passed to the key functions.
 *
 * @param items - Any iterable. It is not modified.
 * @param keys - Each is a function that returns the key of an item, or an object `{ key,
 *   descending, nulls, compare }`. {@link comparing} describes these options.
 *   Do not pass a comparator here.
 * @returns A new sorted array.
 * @throws `TypeError` if `items` is not iterable, if a key is not a function or has an invalid
 *   option, or if two values of a key cannot be compared, such as a number and a string.
 *
 * @example
 * ```ts
 * const words = ['pear', 'fig', 'plum', 'kiwi'];
 * console.log(sortBy(words, (word) => word.length)); // → [ 'fig', 'pear', 'plum', 'kiwi' ]
 *
 * // The longest first, and then in alphabetical order.
 * const sorted = sortBy(words, { key: (word) => word.length, descending: true }, (word) => word);
 * console.log(sorted); // → [ 'kiwi', 'pear', 'plum', 'fig' ]
 * ```
 */
export function sortBy<T>(items: Iterable<T>, ...keys: SortKey<Exclude<T, undefined>>[]): T[] {
  const where = 'sortBy';
  checkIterable(where, 'items', items);
  const order = {
    where,
    keys: readKeys(where, keys as SortKey<T>[], naturalOrder),
    readsAll: true,
  };
  const sorted = [...items];
  sortByKeys(sorted, 0, moveUndefinedLast(sorted, 0, sorted.length), order);
  return sorted;
}
