import { naturalOrder, type SortKey } from '@sortkit/compare';
import { checkIterable, readKeys } from '@sortkit/internal';
import { placeItems, sortByKeys } from './core/key-sort.js';
import { reverse } from './core/moves.js';
import { borrowScratch, KEPT_LENGTH, returnScratch } from './core/scratch.js';
import { moveUndefinedLast } from './undefined-last.js';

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
  checkIterable('sortBy', 'items', items);
  const orderKeys = readKeys('sortBy', keys as SortKey<T>[], naturalOrder);
  const sorted = [...items];
  const count = moveUndefinedLast(sorted, 0, sorted.length);
  const defined = count < sorted.length ? sorted.slice(0, count) : sorted;
  const scratch = borrowScratch(count);
  const outcome = sortByKeys(defined, orderKeys, true, 'sortBy', scratch);
  if (outcome === 'reverse') reverse(sorted, 0, count);
  if (outcome === 'place') {
    // A long array that its keys left alone can stand in for a second copy.
    const source = count > KEPT_LENGTH && holdsSame(items, defined) ? items : defined.slice();
    placeItems(source, scratch, sorted, 0, count);
  }
  returnScratch(scratch);
  return sorted;
}

function holdsSame<T>(items: Iterable<T>, copy: T[]): items is T[] {
  if (!Array.isArray(items)) return false;
  for (let i = 0; i < copy.length; i++) {
    // `!==` takes -0 for 0, and `Object.is` is slow.
    if (items[i] !== copy[i] || copy[i] === 0) return false;
  }
  return true;
}
