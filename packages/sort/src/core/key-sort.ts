import type { OrderKey } from '@sortkit/internal';
import type { Sortable } from '../types.js';
import { columnOrder } from './column-order.js';
import { readColumn, type Column } from './column.js';
import { sortIndexesBy } from './indexes.js';
import { radixSort } from './radix-sort.js';
import type { Scratch } from './scratch.js';
import { stringSorter } from './string-sort.js';

/** How the items must move: not at all, end for end, or as the scratch indexes say. */
export type Outcome = 'stay' | 'reverse' | 'place';

/**
 * Finds the stable order of the items. It sorts their indexes by one key at a time, within the
 * groups that the keys before it tie, and reads no key twice.
 *
 * Unless `readsAll`, a later key is read only for items in such a group. Like a comparator, it
 * compares no keys across groups.
 */
export function sortByKeys<T>(
  items: T[],
  keys: readonly OrderKey<T>[],
  readsAll: boolean,
  where: string,
  scratch: Scratch,
): Outcome {
  const { length } = items;
  const { indexes, ties } = scratch;
  for (let depth = 0; depth < keys.length; depth++) {
    const key = keys[depth];
    const wanted = depth > 0 && !readsAll ? scratch.spare : undefined;
    if (wanted && !markTied(scratch, length)) break;
    const column = readColumn(
      { items, length, key, wanted, isOnly: keys.length === 1 },
      scratch.keys,
    );
    if (typeof column === 'number') return column > 0 ? 'stay' : 'reverse';

    const order =
      column.values &&
      !column.isText &&
      columnOrder(items, column.values, keys.slice(depth), readsAll, where);
    const sortGroup = order
      ? (from: number, to: number): void => sortIndexesBy(indexes, from, to, order)
      : groupSorter(column, key, depth + 1 < keys.length, scratch);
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
  let unmoved = 0;
  while (unmoved < length && indexes[unmoved] === unmoved) unmoved++;
  return unmoved === length ? 'stay' : 'place';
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
  scratch: Scratch,
): (from: number, to: number) => void {
  const { keys, indexes, spare, ties } = scratch;
  const sortStrings = values && stringSorter(values as string[], key.direction, scratch);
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

/** Writes the items to a range of another array, in the order found. */
export function placeItems<T>(
  items: T[],
  { indexes }: Scratch,
  a: Sortable<T>,
  from: number,
  to: number,
): void {
  for (let i = from; i < to; i++) a[i] = items[indexes[i - from]];
}
