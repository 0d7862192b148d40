import {
  readKeys,
  withKeys,
  type Comparator,
  type OrderKey,
  type SortKey,
} from '@sortkit/internal';
import { chain } from './chain.js';
import { naturalOrder } from './natural-order.js';

/**
 * Orders items by their first key, then by the next. A missing key (`null`, `undefined`, `NaN`,
 * an invalid date) goes last in both directions, unless its key says `nulls: 'first'`.
 * Without any key, the items are their own key.
 *
 * Keys are read at each comparison. sortkit's trees, queues and sorts see which keys these are, and
 * need fewer reads than with a hand-written comparator.
 *
 * @example
 * ```ts
 * const order = comparing<Product>((p) => p.price, { key: (p) => p.stock, descending: true });
 * ```
 */
export function comparing<T>(...keys: SortKey<T>[]): Comparator<T> {
  const comparators = readKeys('comparing', keys, naturalOrder).map((key) =>
    withKeys(byKey(key), [key]),
  );
  return comparators.length === 1 ? comparators[0] : chain(...comparators);
}

function byKey<T>(key: OrderKey<T>): Comparator<T> {
  const { compare, direction } = key;
  const read = key.read!;
  if (direction === 0) return (a, b) => compare(read(a), read(b));
  return (a, b) => {
    const x = read(a);
    const y = read(b);
    if (typeof x === 'number' && typeof y === 'number' && x === x && y === y) {
      // Arithmetic, so that inlining this leaves a branch-free loop branch-free.
      return (direction * (+(x > y) - +(x < y))) | 0;
    }
    return compare(x, y);
  };
}
