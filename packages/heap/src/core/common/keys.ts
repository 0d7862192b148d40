import type { Comparator } from '@sortkit/compare';
import { naturalDirection } from '@sortkit/internal';

/** Returns whether a value is a number other than `NaN`, so that `<` is enough to order it. */
export function isNumber(value: unknown): value is number {
  return typeof value === 'number' && value === value;
}

/**
 * Throws if `compare` is natural order or its reverse, and `key` has no natural order.
 *
 * Comparing the key with itself finds two cases that an ordinary insertion would miss: a key that
 * has no other key to be compared with (`isAlone`), and the later elements of an array key. Without
 * this check, the error would come from some later push or pop.
 */
export function checkComparable<T>(key: T, compare: Comparator<T>, isAlone: boolean): void {
  if ((isAlone || Array.isArray(key)) && naturalDirection(compare) !== 0) compare(key, key);
}
