import { naturalOrder } from '@sortkit/compare';
import { checkArray, readOrder } from './checks/arguments.js';
import { compareItems } from './core/shared/search.js';
import type { ItemComparator, Natural } from './types.js';

/**
 * Returns whether an array or a typed array is sorted by a comparator. Neighbouring items may be
 * equal.
 *
 * Takes O(n) time, and stops at the first pair that is out of order.
 *
 * `undefined` items must come last, followed by any holes, as the sort functions leave them.
 * Neither is passed to `compare`.
 *
 * @param array - The array to check.
 * @param compare - Returns a negative number if its first argument comes first, a positive number
 *   if its second argument comes first, and 0 if they are equal.
 * @returns `true` if no item is smaller than the one before it. An empty array is sorted.
 * @throws `TypeError` if `array` is not an array or a typed array.
 * @throws `TypeError` if `compare` is not a function, or if it returns a boolean, a promise or
 *   another value that is not a number. A result of `NaN` or `undefined` counts as 0.
 *
 * @example
 * ```ts
 * console.log(isSorted(['fig', 'plum', 'pear'], (a, b) => a.length - b.length)); // → true
 * ```
 */
export function isSorted<T>(array: ArrayLike<T>, compare: ItemComparator<T>): boolean;
/**
 * Returns whether an array or a typed array is sorted, in natural order by default. Neighbouring
 * items may be equal, and `undefined` and holes must come last.
 *
 * Takes O(n) time.
 *
 * @param array - The array to check.
 * @param compare - The comparator. The default is {@link naturalOrder}.
 * @returns `true` if no item is smaller than the one before it. An empty array is sorted.
 * @throws `TypeError` if two items have no natural order, such as a number and a string.
 *
 * @example
 * ```ts
 * console.log(isSorted([1, 9, 9, 10])); // → true
 * console.log(isSorted([1, 10, 9])); // → false
 * ```
 */
export function isSorted<T extends Natural>(
  array: ArrayLike<T>,
  compare?: ItemComparator<T>,
): boolean;
export function isSorted<T>(array: ArrayLike<T>, compare?: unknown): boolean {
  const order = readOrder<T>('isSorted', compare);
  checkArray(order.where, array);
  const isNatural = order.compare === naturalOrder;
  for (let i = 1; i < array.length; i++) {
    const before = array[i - 1];
    const item = array[i];
    // Comparing numbers here, without calling the comparator, nearly halves the time.
    if (isNatural && typeof before === 'number' && typeof item === 'number' && before <= item)
      continue;
    if (before === undefined) {
      if (item !== undefined || (i in array && !(i - 1 in array))) return false;
    } else if (compareItems(item, before, order) < 0) {
      // A comparator that never returns 0 may report each of two equal items as smaller than the
      // other. Such a pair is in order.
      if (!(compareItems(before, item, order) < 0)) return false;
    }
  }
  return true;
}
