import { checkFunction, itemKey, naturalDirection, withKeys } from '@sortkit/internal';
import type { Comparable, Comparator } from '@sortkit/internal';
import { naturalOrder } from './natural-order.js';

/** Natural order, with `null` and `undefined` first. The two tie with each other. */
export function nullsFirst(): Comparator<Comparable | null | undefined>;
/** Puts `null` and `undefined` first, and orders the rest by `compare`, which never sees them. */
export function nullsFirst<T>(compare: Comparator<T>): Comparator<T | null | undefined>;
export function nullsFirst(compare: Comparator<never> = naturalOrder): Comparator<never> {
  return admitNulls('nullsFirst', compare, -1);
}

/** Natural order, with `null` and `undefined` last. The two tie with each other. */
export function nullsLast(): Comparator<Comparable | null | undefined>;
/** Puts `null` and `undefined` last, and orders the rest by `compare`, which never sees them. */
export function nullsLast<T>(compare: Comparator<T>): Comparator<T | null | undefined>;
export function nullsLast(compare: Comparator<never> = naturalOrder): Comparator<never> {
  return admitNulls('nullsLast', compare, 1);
}

function admitNulls<T>(where: string, compare: Comparator<T>, side: number): Comparator<T> {
  checkFunction(where, 'compare', compare);
  const admitting: Comparator<T> = (a, b) =>
    a == null ? (b == null ? 0 : side) : b == null ? -side : compare(a, b);
  const key = itemKey(admitting, naturalDirection(compare), 'stated');
  return withKeys(admitting, [{ ...key, inner: compare }]);
}
