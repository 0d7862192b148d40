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
 * Creates a comparator that orders items by one or more keys, such as the fields of an object.
 *
 * Items are ordered by the first key. Each later key is used only for items whose earlier keys are
 * equal. Write a key as a function that returns the value to sort by, such as `(p) => p.price`. To
 * give a key options, write it as an object, such as `{ key: (p) => p.price, descending: true }`.
 *
 * | Property     | Meaning                                           | Default              |
 * | ------------ | ------------------------------------------------- | -------------------- |
 * | `key`        | The function that returns the value to sort by    | Required             |
 * | `descending` | Whether the largest value comes first             | `false`              |
 * | `nulls`      | Where missing values go: `'first'` or `'last'`    | `'last'`             |
 * | `compare`    | The comparator for the values that `key` returns  | {@link naturalOrder} |
 *
 * A value is _missing_ if it is `null`, `undefined`, `NaN` or an invalid date. `descending` does not
 * move missing values, and `compare` is never called with one.
 *
 * One comparison calls each key function twice, and stops at the first key that differs. sortkit's
 * trees and sorts recognise the keys, also through {@link reversed} and {@link chain}, and use them
 * to save comparisons. They cannot do so if you wrap the comparator in a function of your own.
 * Because they may read a key only once in an operation, a key must not depend on the clock or on
 * anything else that changes during the operation.
 *
 * In TypeScript, name the item type if it cannot be inferred from the surrounding call, as in
 * `comparing<Product>((product) => product.price)`.
 *
 * @param keys - The keys, with the most significant first. If there are none, each item is its own key.
 * @returns The comparator. It throws a `TypeError` if a key has no `compare` option and its values
 * have no natural order or are of different kinds.
 * @throws `TypeError` if a key is neither a function nor an object with a `key` function, or if it
 * has an unknown or invalid option.
 *
 * @example
 * Sort by price from high to low, and then by name:
 * ```ts
 * const products = [
 *   { name: 'lamp', price: 30 },
 *   { name: 'vase', price: null },
 *   { name: 'desk', price: 120 },
 *   { name: 'bulb', price: 30 },
 * ];
 * products.sort(comparing({ key: (p) => p.price, descending: true }, (p) => p.name));
 * console.log(products.map((p) => p.name)); // → [ 'desk', 'bulb', 'lamp', 'vase' ]
 * ```
 *
 * @example
 * Compare a key with a collator:
 * ```ts
 * const collator = new Intl.Collator('en', { numeric: true });
 * const byName = comparing<{ name: string }>({ key: (file) => file.name, compare: collator.compare });
 * const files = [{ name: 'page10' }, { name: 'page2' }];
 * console.log(files.sort(byName)); // → [ { name: 'page2' }, { name: 'page10' } ]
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

/**
 * Compares by `key` and then by `rest`. `chain` would give the same result, but here the first key
 * has its own call sites, so V8 can inline the functions of both keys.
 */
function byKeyThen<T>(key: OrderKey<T>, rest: Comparator<T>): Comparator<T> {
  const read = key.read!;
  return (a, b) => {
    const order = compareKeys(key, read(a), read(b));
    if (order) return order;
    // As in `chain`, NaN moves on to the next key, and is returned if no key decides the order.
    // Adding to 0 turns -0 into 0.
    const next = rest(a, b);
    return next || 0 + order + next;
  };
}

function compareKeys<T>({ compare, direction }: OrderKey<T>, x: unknown, y: unknown): number {
  // Fast path for numbers in natural order. NaN fails both tests, and reaches `compare`.
  if (typeof x === 'number' && typeof y === 'number' && direction !== 0) {
    if (x < y) return -direction;
    if (x >= y) return x > y ? direction : 0;
  }
  return compare(x, y);
}
