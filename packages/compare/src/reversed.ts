import { checkFunction, keysOf, withKeys, type Comparator, type OrderKey } from '@sortkit/internal';

/**
 * The opposite order. Ties stay ties, so a stable sort or queue stays stable. The missing keys of
 * `comparing` come first; a key's `descending` keeps them last.
 */
export function reversed<T>(compare: Comparator<T>): Comparator<T> {
  checkFunction('reversed', 'compare', compare);
  const opposite = swapped(compare);
  const keys = keysOf(compare);
  return keys ? withKeys(opposite, keys.map(reversedKey)) : opposite;
}

function swapped<T>(compare: Comparator<T>): Comparator<T> {
  return (a, b) => compare(b, a);
}

function reversedKey<T>(key: OrderKey<T>): OrderKey<T> {
  return { ...key, compare: swapped(key.compare), direction: 0 - key.direction };
}
