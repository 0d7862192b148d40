import { naturalOrder, type SortKey } from '@sortkit/compare';
import { checkIterable, readKeys } from '@sortkit/internal';
import { sortByKeys } from './core/keys/key-sort.js';
import { moveUndefinedLast } from './core/shared/arrays.js';

/**
 * A new array of the items, in the order of `stableSort` with `comparing(...keys)`: by the first
 * key, then the next, with missing keys last and ties in input order. Without a key, the items are
 * their own. `undefined` items go last, and reach no key.
 *
 * Reads each key once per item. O(n log n); numbers, dates and strings take a radix sort.
 *
 * @example
 * ```ts
 * sortBy(orders, (o) => o.customer, { key: (o) => o.placed, descending: true });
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
