import type { Sortable } from '../../types.js';
import { SHORT } from '../comparison/insertion-sort.js';
import { findOrder, type KeyOrder } from './sorted-indexes.js';
import { sortIfRun } from './presorted.js';
import { noKeys } from './key-cache.js';
import { copyOf, isWhole } from '../shared/arrays.js';
import { borrowScratch, returnScratch } from '../radix/scratch.js';
import { sortShort } from './short-sort.js';

/**
 * Stably sorts a range by its keys, and reads none twice. Input that is in order is not written to.
 */
export function sortByKeys<T>(a: Sortable<T>, from: number, to: number, order: KeyOrder<T>): void {
  if (to - from <= SHORT) return sortShort(a, from, to, order);
  const known = noKeys();
  if (order.keys.length === 1 && sortIfRun(a, from, to, order.keys[0], known)) return;

  const length = to - from;
  const items = isWhole(a, from, to) ? a : copyOf(a, from, to);
  const scratch = borrowScratch(length);
  findOrder(items, length, order, known, scratch);
  if (!isIdentity(scratch.indexes, length)) {
    place(items === a ? items.slice() : items, scratch.indexes, a, from, to);
  }
  returnScratch(scratch);
}

function isIdentity(indexes: Int32Array, length: number): boolean {
  for (let i = 0; i < length; i++) if (indexes[i] !== i) return false;
  return true;
}

function place<T>(items: T[], indexes: Int32Array, a: Sortable<T>, from: number, to: number): void {
  for (let i = from; i < to; i++) a[i] = items[indexes[i - from]];
}
