import { compareResult, isMissing, keysOf, type OrderKey } from '@sortkit/internal';
import type { Order } from '../shared/order.js';

/** The opposite order, in which missing keys come last unless the user gave them a place. */
export function greatestFirst<T>({ where, compare }: Order<T>): Order<T> {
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
  // Natural order sets no key apart, yet it too puts `NaN` and invalid dates last by default.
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
