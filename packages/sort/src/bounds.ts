import { readCall } from './arguments.js';
import { search } from './core/search.js';
import type { IndexRange, ItemComparator, Natural } from './types.js';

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
export function lowerBound<T>(
  array: ArrayLike<T>,
  item: T,
  compare?: unknown,
  range?: unknown,
): number {
  return search(array, item, false, readCall('lowerBound', array, compare, range));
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
export function upperBound<T>(
  array: ArrayLike<T>,
  item: T,
  compare?: unknown,
  range?: unknown,
): number {
  return search(array, item, true, readCall('upperBound', array, compare, range));
}
