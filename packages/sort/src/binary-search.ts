import { readCall } from './checks/arguments.js';
import { compareItems, search } from './core/shared/search.js';
import type { IndexRange, ItemComparator, Natural, TargetComparator } from './types.js';

/**
 * In an array sorted by `compare`, the index of the first item that ties with `item`. If there is
 * none, `-(insertion point) - 1`, which is negative; `~result` is the insertion point. O(log n).
 *
 * @example
 * ```ts
 * binarySearch([10, 20, 20], 20); // 1
 * binarySearch([10, 20, 20], 15); // -2
 * ```
 */
export function binarySearch<T>(
  array: ArrayLike<T>,
  item: T,
  compare: ItemComparator<T>,
  range?: IndexRange,
): number;
/** The index of the first match, or `-(insertion point) - 1`; by default in natural order. */
export function binarySearch<T extends Natural>(
  array: ArrayLike<T>,
  item: T,
  compareOrRange?: ItemComparator<T> | IndexRange,
  range?: IndexRange,
): number;
/**
 * Searches by key: the index of the first match, or `-(insertion point) - 1`.
 * `compare` gets an item and then `target`, which may be of any type.
 *
 * @example
 * ```ts
 * binarySearch(usersById, 42, (user, id) => user.id - id);
 * ```
 */
export function binarySearch<T, Target>(
  array: ArrayLike<T>,
  target: Target,
  compare: TargetComparator<T, Target>,
  range?: IndexRange,
): number;
export function binarySearch<T>(
  array: ArrayLike<T>,
  item: T,
  compare?: unknown,
  range?: unknown,
): number {
  const order = readCall('binarySearch', array, compare, range);
  const { from, to } = order;
  const index = search(array, from, to, item, false, order);
  const isMatch = index < to && index in array && !compareItems(array[index], item, order);
  return isMatch ? index : -index - 1;
}
