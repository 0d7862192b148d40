import { readCall } from './checks/arguments.js';
import { search } from './core/shared/search.js';
import type { IndexRange, ItemComparator, Natural, TargetComparator } from './types.js';

/**
 * In an array sorted by `compare`, the first index whose item is not less than `item`, or the end
 * of the range if there is none. O(log n).
 */
export function lowerBound<T>(
  array: ArrayLike<T>,
  item: T,
  compare: ItemComparator<T>,
  range?: IndexRange,
): number;
/** The first index whose item is not less than `item`, by default in natural order. */
export function lowerBound<T extends Natural>(
  array: ArrayLike<T>,
  item: T,
  compareOrRange?: ItemComparator<T> | IndexRange,
  range?: IndexRange,
): number;
/**
 * Searches by key: the first index whose item is not less than `target`.
 * `compare` gets an item and then `target`, which may be of any type.
 */
export function lowerBound<T, Target>(
  array: ArrayLike<T>,
  target: Target,
  compare: TargetComparator<T, Target>,
  range?: IndexRange,
): number;
export function lowerBound<T>(
  array: ArrayLike<T>,
  item: T,
  compare?: unknown,
  range?: unknown,
): number {
  const order = readCall('lowerBound', array, compare, range);
  const { from, to } = order;
  return search(array, from, to, item, false, order);
}

/**
 * In an array sorted by `compare`, the first index whose item is greater than `item`, or the end
 * of the range if there is none. O(log n).
 */
export function upperBound<T>(
  array: ArrayLike<T>,
  item: T,
  compare: ItemComparator<T>,
  range?: IndexRange,
): number;
/** The first index whose item is greater than `item`, by default in natural order. */
export function upperBound<T extends Natural>(
  array: ArrayLike<T>,
  item: T,
  compareOrRange?: ItemComparator<T> | IndexRange,
  range?: IndexRange,
): number;
/**
 * Searches by key: the first index whose item is greater than `target`.
 * `compare` gets an item and then `target`, which may be of any type.
 */
export function upperBound<T, Target>(
  array: ArrayLike<T>,
  target: Target,
  compare: TargetComparator<T, Target>,
  range?: IndexRange,
): number;
export function upperBound<T>(
  array: ArrayLike<T>,
  item: T,
  compare?: unknown,
  range?: unknown,
): number {
  const order = readCall('upperBound', array, compare, range);
  const { from, to } = order;
  return search(array, from, to, item, true, order);
}
