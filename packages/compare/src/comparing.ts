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
  const all = readKeys('comparing', keys, naturalOrder);
  const [first, ...rest] = all;
  if (rest.length === 0) return withKeys(byKey(first), all);
  return withKeys(
    byKeyThen(first, rest.length > 1 ? chain(...rest.map(byKey)) : byKey(rest[0])),
    all,
  );
}

function byKey<T>(key: OrderKey<T>): Comparator<T> {
  const read = key.read!;
  return (a, b) => compareKeys(key, read(a), read(b));
}

/** Not a `chain`: with lines of its own for the first key, V8 can inline both keys' functions. */
function byKeyThen<T>(key: OrderKey<T>, rest: Comparator<T>): Comparator<T> {
  const read = key.read!;
  return (a, b) => {
    const order = compareKeys(key, read(a), read(b));
    if (order) return order;
    // As in `chain`, an undecided `NaN` moves on, and is the answer if nothing else decides.
    const next = rest(a, b);
    return next || 0 + order + next;
  };
}

function compareKeys<T>({ compare, direction }: OrderKey<T>, x: unknown, y: unknown): number {
  if (typeof x === 'number' && typeof y === 'number' && direction !== 0) {
    if (x < y) return -direction;
    if (x >= y) return x > y ? direction : 0;
  }
  return compare(x, y);
}
