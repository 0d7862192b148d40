import { refuse } from '@sortkit/internal';
import { readOrder } from './checks/arguments.js';
import { search } from './core/shared/search.js';
import type { ItemComparator, Natural } from './types.js';

/**
 * Inserts `item` into an array sorted by `compare`, after its ties, and returns its index.
 * O(log n) comparisons and O(n) moves: for a long list that keeps changing, use a `TreeMultiSet`.
 *
 * @throws TypeError for a typed array, which cannot grow.
 */
export function insertSorted<T>(array: T[], item: T, compare: ItemComparator<T>): number;
/** Inserts after ties and returns the index, by default in natural order. */
export function insertSorted<T extends Natural>(
  array: T[],
  item: T,
  compare?: ItemComparator<T>,
): number;
export function insertSorted<T>(array: T[], item: T, compare?: unknown): number {
  const where = 'insertSorted';
  if (!Array.isArray(array)) refuse(where, 'the first argument', 'an array that can grow', array);
  const index = search(array, 0, array.length, item, true, readOrder<T>(where, compare));
  array.splice(index, 0, item);
  return index;
}
