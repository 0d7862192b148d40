import { naturalOrder } from '@sortkit/compare';
import { checkArray, readOrder } from './checks/arguments.js';
import { compareItems } from './core/shared/search.js';
import type { ItemComparator, Natural } from './types.js';

/**
 * Whether the array is in order: no item is less than the one before it, and `undefined` and then
 * holes come last. An empty array is sorted. O(n).
 */
export function isSorted<T>(array: ArrayLike<T>, compare: ItemComparator<T>): boolean;
/** Whether the array is in order, by default in natural order. */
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
