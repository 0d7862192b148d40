import { compareResult, isMissing, keysOf, type OrderKey } from '@sortkit/internal';
import type { Order } from '../shared/order.js';

/**
 * Returns the reverse of an order, for `largest`. Missing keys still come last, unless the user
 * chose their position with `nulls`.
 */
export function largestFirst<T>({ where, compare }: Order<T>): Order<T> {
  const keys = keysOf(compare)?.map(opposite);
  if (!keys) return { where, compare: (a, b) => compare(b, a) };
  const byKeys = (a: T, b: T): number => {
    let result = 0;
    for (let i = 0; !result && i < keys.length; i++) {
      const { read, compare } = keys[i];
      result = compareResult(where, read ? compare(read(a), read(b)) : compare(a, b));
    }
    return result;
  };
  return { where, compare: byKeys, keys };
}

function opposite<T>({ read, compare, direction, missing }: OrderKey<T>): OrderKey<T> {
  // Plain natural order has no missing keys, but it puts `NaN` and invalid dates last, and they
  // stay last too.
  const staysLast =
    missing === 'default' ? compare(undefined, 0) > 0 : missing === 'none' && direction > 0;
  return {
    read,
    compare: (x, y) =>
      staysLast && (isMissing(x) || isMissing(y)) ? compare(x, y) : compare(y, x),
    direction: 0 - direction,
    missing,
  };
}
