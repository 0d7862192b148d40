import type { OrderKey } from '@sortkit/internal';
import { columnOrder } from './column-order.js';
import { readColumn, type Column } from './column.js';
import { sortIndexesBy } from '../comparison/adaptive-sort.js';
import type { KeyCache } from './key-cache.js';
import { radixSort } from '../radix/radix-sort.js';
import type { Scratch } from '../radix/scratch.js';
import { stringSorter } from '../radix/string-sort.js';

/** An order that is given as a list of sort keys. `where` is as in `Order`. */
export interface KeyOrder<T> {
  where: string;
  keys: readonly OrderKey<T>[];
  /**
   * Whether every key of every item is read, as `sortBy` promises. Otherwise a later key is read
   * only for items whose earlier keys are equal.
   */
  readsAll: boolean;
}

/**
 * Fills `scratch.indexes` with the indexes of the first `length` items, in stable sorted order.
 *
 * It sorts by the first key, and then sorts each group of items with equal keys by the next key.
 * Like a comparator, it never compares a later key between two groups. `cache` holds keys that were
 * read earlier, and must be empty if the order has more than one key.
 */
export function findSortedIndexes<T>(
  items: T[],
  length: number,
  { where, keys: sortKeys, readsAll }: KeyOrder<T>,
  cache: KeyCache,
  scratch: Scratch,
): void {
  const { indexes, ties } = scratch;
  // At the start, all the items are one group, in input order.
  for (let i = 0; i < length; i++) indexes[i] = i;
  ties.fill(1, 0, length);
  for (let depth = 0; depth < sortKeys.length; depth++) {
    const key = sortKeys[depth];
    // A later key is read only for the items that are still tied, if there are any.
    let mask: Int32Array | undefined;
    if (depth > 0 && !readsAll && !(mask = maskOfTied(scratch, length))) return;
    const column = readColumn({ items, length, key, mask, cache }, scratch.keys);

    if (column.values && !column.isText) {
      // These keys need the comparison sort. Its order covers the later keys too, so it is the last.
      const byColumns = columnOrder(items, column.values, sortKeys.slice(depth), readsAll, where);
      return forEachGroup(ties, length, (from, to) => sortIndexesBy(indexes, from, to, byColumns));
    }
    const hasLaterKey = depth + 1 < sortKeys.length;
    const sortGroup = groupSorter(column, key, hasLaterKey, where, scratch);
    if (depth === 0) sortGroup(0, length);
    else forEachGroup(ties, length, sortGroup);
  }
}

/** Calls `visit` with the range of each group of two or more items that are equal so far. */
function forEachGroup(
  ties: Uint8Array,
  length: number,
  visit: (from: number, to: number) => void,
): void {
  for (let from = 0, to = 1; from < length; from = to++) {
    while (to < length && ties[to]) to++;
    if (to - from > 1) visit(from, to);
  }
}

/**
 * Returns a mask, by item index, with 1 for each item that is still equal to another item and 0 for
 * the rest. Returns `undefined` if there is no such item. The mask borrows `scratch.spare`, so it
 * is valid only until the next radix sort.
 */
function maskOfTied({ indexes, spare, ties }: Scratch, length: number): Int32Array | undefined {
  let any = 0;
  for (let i = 0, withBefore = 0; i < length; i++) {
    const withNext = i + 1 < length ? ties[i + 1] : 0;
    spare[indexes[i]] = withBefore | withNext;
    any |= withBefore = withNext;
  }
  return any ? spare : undefined;
}

/**
 * Returns a function that sorts one group by a column of floats or strings. If `findsTies` is set,
 * that function also updates `scratch.ties`, which divides the group for the next key.
 */
function groupSorter<T>(
  { values, hasMissing }: Column,
  sortKey: OrderKey<T>,
  findsTies: boolean,
  where: string,
  scratch: Scratch,
): (from: number, to: number) => void {
  const { keys: floats, indexes, spare, ties } = scratch;
  const sortStrings = values && stringSorter(values as string[], sortKey.direction, where, scratch);
  const isMissingFirst = hasMissing && sortKey.compare(undefined, 0) < 0;
  return (from, to) => {
    if (hasMissing) {
      const count = setMissingApart(scratch, values, from, to, isMissingFirst);
      const boundary = isMissingFirst ? (from += count) : (to -= count);
      if (count > 0 && from < to) ties[boundary] = 0;
    }
    if (sortStrings) sortStrings(from, to);
    else radixSort(floats, indexes, spare, from, to);
    if (!findsTies) return;
    if (values) {
      for (let i = from + 1; i < to; i++)
        ties[i] = +(values[indexes[i]] === values[indexes[i - 1]]);
    } else {
      for (let i = from + 1; i < to; i++)
        ties[i] = +(floats[indexes[i]] === floats[indexes[i - 1]]);
    }
  };
}

/** Stably moves the items whose key is missing to one end of a group, and returns their count. */
function setMissingApart(
  { keys: floats, indexes, spare }: Scratch,
  strings: unknown[] | undefined,
  from: number,
  to: number,
  isFirst: boolean,
): number {
  let count = 0;
  for (let i = from; i < to; i++) {
    const index = indexes[i];
    const isMissing = strings ? typeof strings[index] !== 'string' : Number.isNaN(floats[index]);
    if (isMissing) spare[count++] = index;
    else indexes[i - count] = index;
  }
  if (isFirst && count > 0) indexes.copyWithin(from + count, from, to - count);
  const start = isFirst ? from : to - count;
  for (let i = 0; i < count; i++) indexes[start + i] = spare[i];
  return count;
}
