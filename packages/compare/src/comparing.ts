import { compareResult, isMissing, readKeys, type KeySpec } from '@sortkit/internal';
import { chain } from './chain.js';
import { naturalOrder } from './natural-order.js';
import type { Comparator, SortKey } from './types.js';

/**
 * Orders items by their first key, then by the next. A missing key (`null`, `undefined`, `NaN`,
 * an invalid date) goes last in both directions, unless its key says `nulls: 'first'`.
 * Without any key, the items are their own key.
 *
 * Keys are read at each comparison; `sortBy` from `@sortkit/sort` reads each only once.
 *
 * @example
 * ```ts
 * const order = comparing<Product>((p) => p.price, { key: (p) => p.stock, descending: true });
 * ```
 */
export function comparing<T>(...keys: SortKey<T>[]): Comparator<T> {
  const comparators = readKeys('comparing', keys).map(byKey);
  return comparators.length === 1 ? comparators[0] : chain(...comparators);
}

function byKey<T>({ key, compare: given, descending, nulls }: KeySpec<T>): Comparator<T> {
  const compare = given ?? (naturalOrder as Comparator<unknown>);
  const missingSide = nulls === 'first' ? -1 : 1;
  return (a, b) => {
    const x = key(a);
    const y = key(b);
    if (isMissing(x)) return isMissing(y) ? 0 : missingSide;
    if (isMissing(y)) return -missingSide;
    return compareResult('comparing', descending ? compare(y, x) : compare(x, y));
  };
}
