import { checkFunction, itemKey, naturalDirection, withKeys } from '@sortkit/internal';
import type { Comparable, Comparator } from '@sortkit/internal';
import { naturalOrder } from './natural-order.js';

/**
 * Creates a comparator that puts `null` and `undefined` before all other values, and orders the other
 * values by {@link naturalOrder}. `null` and `undefined` compare equal to each other.
 *
 * One comparison calls `naturalOrder` at most once.
 *
 * `Array.prototype.sort` always moves `undefined` elements to the end, without calling the comparator.
 *
 * @returns A comparator that accepts `null`, `undefined` and values that have a natural order.
 *
 * @example
 * ```ts
 * console.log([2, null, 1].sort(nullsFirst())); // → [ null, 1, 2 ]
 * ```
 */
export function nullsFirst(): Comparator<Comparable | null | undefined>;
/**
 * Creates a comparator that puts `null` and `undefined` before all other values, and orders the other
 * values by `compare`. `null` and `undefined` compare equal to each other.
 *
 * One comparison calls `compare` at most once. To place objects whose _field_ may be `null`, use
 * the `nulls` option of {@link comparing} instead.
 *
 * `Array.prototype.sort` always moves `undefined` elements to the end, without calling the comparator.
 *
 * @param compare - The order of the other values. It is never called with `null` or `undefined`.
 * @returns A comparator that also accepts `null` and `undefined`.
 * @throws `TypeError` if `compare` is not a function.
 *
 * @example
 * ```ts
 * const byLength = nullsFirst<string>((a, b) => a.length - b.length);
 * console.log(['pear', null, 'fig'].sort(byLength)); // → [ null, 'fig', 'pear' ]
 * ```
 */
export function nullsFirst<T>(compare: Comparator<T>): Comparator<T | null | undefined>;
export function nullsFirst(compare: Comparator<never> = naturalOrder): Comparator<never> {
  return placeNulls('nullsFirst', compare, -1);
}

/**
 * Creates a comparator that puts `null` and `undefined` after all other values, and orders the other
 * values by {@link naturalOrder}. `null` and `undefined` compare equal to each other.
 *
 * One comparison calls `naturalOrder` at most once.
 *
 * @returns A comparator that accepts `null`, `undefined` and values that have a natural order.
 *
 * @example
 * ```ts
 * console.log([2, null, 1].sort(nullsLast())); // → [ 1, 2, null ]
 * ```
 */
export function nullsLast(): Comparator<Comparable | null | undefined>;
/**
 * Creates a comparator that puts `null` and `undefined` after all other values, and orders the other
 * values by `compare`. `null` and `undefined` compare equal to each other.
 *
 * One comparison calls `compare` at most once. To place objects whose _field_ may be `null`, use
 * the `nulls` option of {@link comparing} instead.
 *
 * @param compare - The order of the other values. It is never called with `null` or `undefined`.
 * @returns A comparator that also accepts `null` and `undefined`.
 * @throws `TypeError` if `compare` is not a function.
 *
 * @example
 * ```ts
 * const byLength = nullsLast<string>((a, b) => a.length - b.length);
 * console.log(['pear', null, 'fig'].sort(byLength)); // → [ 'fig', 'pear', null ]
 * ```
 */
export function nullsLast<T>(compare: Comparator<T>): Comparator<T | null | undefined>;
export function nullsLast(compare: Comparator<never> = naturalOrder): Comparator<never> {
  return placeNulls('nullsLast', compare, 1);
}

/** `side` is -1 to put `null` and `undefined` first, and 1 to put them last. */
function placeNulls<T>(where: string, compare: Comparator<T>, side: number): Comparator<T> {
  checkFunction(where, 'compare', compare);
  const nullSafe: Comparator<T> = (a, b) =>
    a == null ? (b == null ? 0 : side) : b == null ? -side : compare(a, b);
  const key = itemKey(nullSafe, naturalDirection(compare), 'stated');
  return withKeys(nullSafe, [{ ...key, inner: compare }]);
}
