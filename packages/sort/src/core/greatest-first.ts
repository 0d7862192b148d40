import { chain, reversed, type Comparator } from '@sortkit/compare';
import { isMissing, keysOf, withKeys, type OrderKey } from '@sortkit/internal';
import type { Order } from './order.js';

/** The opposite order, in which missing keys come last unless the user gave them a place. */
export function greatestFirst<T>({ where, compare }: Order<T>): Order<T> {
  const steps = keysOf(compare)?.map((key) => byKey(opposite(key)));
  if (!steps) return { where, compare: reversed(compare) };
  return { where, compare: steps.length === 1 ? steps[0] : chain(...steps) };
}

function byKey<T>(key: OrderKey<T>): Comparator<T> {
  const { read, compare } = key;
  return withKeys((a: T, b: T) => (read ? compare(read(a), read(b)) : compare(a, b)), [key]);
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
