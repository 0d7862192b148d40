import type { Sortable } from '../../types.js';
import { SHORT } from '../comparison/insertion-sort.js';
import { findSortedIndexes, type KeyOrder } from './sorted-indexes.js';
import { sortIfPresorted } from './presorted.js';
import { emptyKeyCache } from './key-cache.js';
import { copyOf, isPlainArray, writeInOrder } from '../shared/arrays.js';
import { borrowScratch, returnScratch } from '../radix/scratch.js';
import { sortShort } from './short-sort.js';

/**
 * Stably sorts a range by its sort keys, and reads no key twice. If the range is already in order,
 * the array is not written to.
 *
 * The items do not move while the sort works. It reads one key of every item into a column, sorts
 * an array of item indexes by that column, and finally writes the items in the order of the
 * indexes.
 *
 * ```text
 * items    pear  fig  banana
 * column   4     3    6        the key is the length
 * indexes  1     0    2
 * result   fig   pear banana
 * ```
 */
export function sortByKeys<T>(a: Sortable<T>, from: number, to: number, order: KeyOrder<T>): void {
  if (to - from <= SHORT) return sortShort(a, from, to, order);
  const cache = emptyKeyCache();
  if (order.keys.length === 1 && sortIfPresorted(a, from, to, order.keys[0], cache)) return;

  const length = to - from;
  const items = length === a.length && isPlainArray(a) ? a : copyOf(a, from, to);
  const scratch = borrowScratch(length);
  findSortedIndexes(items, length, order, cache, scratch);
  const { indexes } = scratch;
  let unmoved = 0;
  while (unmoved < length && indexes[unmoved] === unmoved) unmoved++;
  if (unmoved < length) writeInOrder(items === a ? items.slice() : items, indexes, a, from, to);
  returnScratch(scratch);
}
