import type { OrderKey } from '@sortkit/internal';
import { columnOrder } from './column-order.js';
import { readColumn, type Column } from './column.js';
import { sortIndexesBy } from '../comparison/sort-indexes.js';
import type { KnownKeys } from './key-cache.js';
import { radixSort } from '../radix/radix-sort.js';
import type { Scratch } from '../radix/scratch.js';
import { stringSorter } from '../radix/string-sort.js';

/** An order as its keys, with the name of the function that its errors are reported under. */
export interface KeyOrder<T> {
  where: string;
  keys: readonly OrderKey<T>[];
  /** Whether every key of every item is read. If not, a later key is read only for ties. */
  readsAll: boolean;
}

/**
 * Leaves the stable order of the first `length` items in the scratch indexes. It sorts those by one
 * key at a time, within the groups that the keys before it tie, and reads no key twice. Like a
 * comparator, it compares no keys across groups. Keys may be `known` only if there is just one.
 */
export function findOrder<T>(
  items: T[],
  length: number,
  { where, keys, readsAll }: KeyOrder<T>,
  known: KnownKeys,
  scratch: Scratch,
): void {
  const { indexes, ties } = scratch;
  for (let depth = 0; depth < keys.length; depth++) {
    const key = keys[depth];
    const wanted = depth > 0 && !readsAll ? scratch.spare : undefined;
    if (wanted && !markTied(scratch, length)) break;
    const column = readColumn({ items, length, key, wanted, known }, scratch.keys);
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
    // That order has taken in all later keys.
    if (order) break;
  }
}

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

/** Sets `spare` to 1 for each item that ties with another, and says whether any does. */
function markTied({ indexes, spare, ties }: Scratch, length: number): boolean {
  let any = 0;
  for (let i = 0, withBefore = 0; i < length; i++) {
    const withNext = i + 1 < length ? ties[i + 1] : 0;
    spare[indexes[i]] = withBefore | withNext;
    any |= withBefore = withNext;
  }
  return any === 1;
}

/** Sorts a group by a column of floats or strings. If `findsTies`, it splits the group by them. */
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
      const edge = isMissingFirst ? (from += count) : (to -= count);
      if (count > 0 && from < to) ties[edge] = 0;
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
