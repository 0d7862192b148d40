import { refuse } from '@sortkit/internal';
import { readCall, readCompare } from './arguments.js';
import { search } from './core/search.js';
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
  const call = readCall(where, array, readCompare(where, compare), undefined);
  const index = search(array, item, true, call);
  array.splice(index, 0, item);
  return index;
}
