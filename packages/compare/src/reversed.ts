import { checkFunction, keysOf, withKeys, type Comparator, type OrderKey } from '@sortkit/internal';

/**
 * Creates a comparator for the opposite order.
 *
 * Items that compare equal still do, so a stable sort or queue keeps them in their original order.
 * One comparison calls `compare` once.
 *
 * The whole order is reversed, so the missing keys that {@link comparing} puts last come first. To
 * keep them last, use the key's `descending` option instead.
 *
 * @param compare - The comparator to reverse.
 * @returns A comparator that calls `compare` with its two arguments swapped.
 * @throws `TypeError` if `compare` is not a function.
 *
 * @example
 * ```ts
 * const byLength = comparing<string>((word) => word.length);
 * console.log(['fig', 'pear', 'plum'].sort(reversed(byLength))); // → [ 'pear', 'plum', 'fig' ]
 * ```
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
  // Unlike negation, subtracting from 0 keeps an unknown direction 0 rather than -0.
  return { ...key, compare: swapped(key.compare), direction: 0 - key.direction };
}
