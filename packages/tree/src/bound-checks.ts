import { isMissing, keysOf } from '@sortkit/internal';
import { find } from './core/search.js';
import type { Span } from './core/span.js';

/**
 * Refuses to remove by position through a bound such as `Date.now() - NaN`. It sorts after every
 * other key, so a range that was meant to hold the old entries holds them all.
 */
export function checkRemoval<K, V>(where: string, { tree, lower, upper }: Span<K, V>): void {
  for (const bound of [lower, upper]) {
    if (!bound) continue;
    const { key } = bound;
    const parts = keysOf(tree.compare)?.map(({ read }) => (read ? read(key) : key)) ?? key;
    if (isInvalid(parts) && !find(tree, key)) {
      throw new RangeError(
        `${where}: a bound of the range is NaN or an invalid date; check it first`,
      );
    }
  }
}

function isInvalid(key: unknown, depth: number = 3): boolean {
  return Array.isArray(key)
    ? depth > 0 && key.some((part) => isInvalid(part, depth - 1))
    : key != null && isMissing(key);
}
