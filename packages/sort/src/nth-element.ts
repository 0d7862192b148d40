import { checkIndex, readCall } from './checks/arguments.js';
import { select } from './core/selection/quickselect.js';
import { moveUndefinedLast } from './core/shared/arrays.js';
import type { IndexRange, ItemComparator, Natural, Sortable } from './types.js';

/**
 * Puts at index `n` the item that sorting would put there, and returns it. Nothing before it is
 * then greater, and nothing after it less. O(n) at worst, in place.
 *
 * @param n An index of the whole array, also with a range.
 * @throws RangeError if `n` is no index in the range; the array is then untouched.
 *
 * @example
 * ```ts
 * const median = nthElement(times, times.length >> 1);
 * ```
 */
export function nthElement<T>(
  array: Sortable<T>,
  n: number,
  compare: ItemComparator<T>,
  range?: IndexRange,
): T;
/** Puts index `n` in its sorted place and returns that item, by default in natural order. */
export function nthElement<T extends Natural>(
  array: Sortable<T>,
  n: number,
  compareOrRange?: ItemComparator<T> | IndexRange,
  range?: IndexRange,
): T;
export function nthElement<T>(
  array: Sortable<T>,
  n: number,
  compare?: unknown,
  range?: unknown,
): T {
  const order = readCall('nthElement', array, compare, range);
  const { from, to } = order;
  checkIndex(order.where, 'n', n, from, to - 1);
  const end = moveUndefinedLast(array, from, to);
  if (n < end) select(array, from, end, n, order);
  return array[n];
}
