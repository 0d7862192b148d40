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
  { where, keys, readsAll }: KeyOrder<T>,
  cache: KeyCache,
  scratch: Scratch,
): void {
  const { indexes, ties } = scratch;
  for (let depth = 0; depth < keys.length; depth++) {
    const key = keys[depth];
    const wanted = depth > 0 && !readsAll ? scratch.spare : undefined;
    if (wanted && !markTied(scratch, length)) break;
    const column = readColumn({ items, length, key, wanted, cache }, scratch.keys);
    // Keys that are neither floats nor strings need the comparison sort.
    const order =
      column.values &&
      !column.isText &&
      columnOrder(items, column.values, keys.slice(depth), readsAll, where);
    const sortGroup = order
      ? (from: number, to: number): void => sortIndexesBy(indexes, from, to, order)
      : groupSorter(column, key, depth + 1 < keys.length, where, scratch);
    if (depth === 0) {
      for (let i = 0; i < length; i++) indexes[i] = i;
      if (keys.length > 1) ties.fill(1, 0, length);
      sortGroup(0, length);
    } else {
      forEachGroup(ties, length, sortGroup);
    }
    // `columnOrder` compares all the later keys too, so nothing is left to do.
    if (order) break;
  }
}

/** Calls `visit` with the range of each group of two or more items that are equal so far. */
function forEachGroup(
  ties: Uint8Array,
  length: number,
  visit: (from: number, to: number) => void,
): void {
  for (let from = 0, to = 1; from < length; from = to++) {
    while (to < length && ties[to] === 1) to++;
    if (to - from > 1) visit(from, to);
  }
}

/**
 * Sets `spare[index]` to 1 for each item that is still equal to another item, and to 0 for the
 * rest. Returns whether there is any such item.
 */
function markTied({ indexes, spare, ties }: Scratch, length: number): boolean {
  let any = 0;
  for (let i = 0, withBefore = 0; i < length; i++) {
    const withNext = i + 1 < length ? ties[i + 1] : 0;
    spare[indexes[i]] = withBefore | withNext;
    any |= withBefore = withNext;
  }
  return any === 1;
}

/**
 * Returns a function that sorts one group by a column of floats or strings. If `findsTies` is set,
 * that function also updates `scratch.ties`, which divides the group for the next key.
 */
function groupSorter<T>(
  { values, hasMissing }: Column,
  key: OrderKey<T>,
  findsTies: boolean,
  where: string,
  scratch: Scratch,
): (from: number, to: number) => void {
  const { keys, indexes, spare, ties } = scratch;
  const sortStrings = values && stringSorter(values as string[], key.direction, where, scratch);
  const isMissingFirst = hasMissing && key.compare(undefined, 0) < 0;
  return (from, to) => {
    if (hasMissing) {
      const count = setMissingApart(scratch, values, from, to, isMissingFirst);
      const boundary = isMissingFirst ? (from += count) : (to -= count);
      if (count > 0 && from < to) ties[boundary] = 0;
    }
    if (sortStrings) sortStrings(from, to);
    else radixSort(keys, indexes, spare, from, to);
    if (!findsTies) return;
    if (values) {
      for (let i = from + 1; i < to; i++)
        ties[i] = +(values[indexes[i]] === values[indexes[i - 1]]);
    } else {
      for (let i = from + 1; i < to; i++) ties[i] = +(keys[indexes[i]] === keys[indexes[i - 1]]);
    }
  };
}

/** Stably moves the items whose key is missing to one end of a group, and returns their count. */
function setMissingApart(
  { keys, indexes, spare }: Scratch,
  strings: unknown[] | undefined,
  from: number,
  to: number,
  isFirst: boolean,
): number {
  let count = 0;
  for (let i = from; i < to; i++) {
    const index = indexes[i];
    const isMissing = strings ? typeof strings[index] !== 'string' : Number.isNaN(keys[index]);
    if (isMissing) spare[count++] = index;
    else indexes[i - count] = index;
  }
  if (isFirst && count > 0) indexes.copyWithin(from + count, from, to - count);
  const start = isFirst ? from : to - count;
  for (let i = 0; i < count; i++) indexes[start + i] = spare[i];
  return count;
}
