import { compareResult, type OrderKey } from '@sortkit/internal';
import type { Sortable } from '../../types.js';
import { reverse } from '../shared/arrays.js';
import { UNREAD } from './column-order.js';
import type { KeyOrder } from './sorted-indexes.js';

/** Stably sorts a few items by their keys, and reads none twice. It sets up no more than two arrays. */
export function sortShort<T>(a: Sortable<T>, from: number, to: number, order: KeyOrder<T>): void {
  const { keys, where, readsAll } = order;
  const length = to - from;
  const first = keys[0];
  const { read } = first;
  const firsts = new Array<unknown>(length);
  for (let i = 0; i < length; i++) firsts[i] = read ? read(a[from + i]) : a[from + i];
  // A column for each later key, one after the other.
  const later = keys.length > 1 ? new Array<unknown>(length * (keys.length - 1)) : undefined;
  for (let depth = 1, at = 0; depth < keys.length; depth++) {
    const { read } = keys[depth];
    for (let i = from; i < to; i++) later![at++] = !read ? a[i] : readsAll ? read(a[i]) : UNREAD;
  }

  // A falling start is turned round, as inserting would compare every pair in it.
  let fall = 1;
  for (; fall < length; fall++) {
    const result = compareKeys(firsts[fall], firsts[fall - 1], first, where);
    if (!((result || (later ? breakTie(a, from, fall, fall - 1, later, order) : 0)) < 0)) break;
  }
  reverse(firsts, 0, fall);
  reverse(a, from, from + fall);
  if (later) for (let at = 0; at < later.length; at += length) reverse(later, at, at + fall);

  for (let i = fall; i < length; i++) {
    const key = firsts[i];
    let gap = i;
    for (; gap > 0; gap--) {
      const result = compareKeys(key, firsts[gap - 1], first, where);
      if (!((result || (later ? breakTie(a, from, i, gap - 1, later, order) : 0)) < 0)) break;
      firsts[gap] = firsts[gap - 1];
    }
    firsts[gap] = key;
    if (gap === i) continue;
    // The items move only now, so that a throw loses none.
    moveBack(a, from + i, from + gap);
    if (later) for (let at = 0; at < later.length; at += length) moveBack(later, at + i, at + gap);
  }
}

function moveBack<T>(a: Sortable<T>, from: number, to: number): void {
  const item = a[from];
  for (; from > to; from--) a[from] = a[from - 1];
  a[to] = item;
}

/** Compares the items at `from + i` and `from + j` by their later keys. */
function breakTie<T>(
  a: Sortable<T>,
  from: number,
  i: number,
  j: number,
  later: unknown[],
  { keys, where, readsAll }: KeyOrder<T>,
): number {
  const length = later.length / (keys.length - 1);
  let result = 0;
  for (let depth = 1, at = 0; !result && depth < keys.length; depth++, at += length) {
    const { read } = keys[depth];
    if (!readsAll) {
      if (later[at + i] === UNREAD) later[at + i] = read!(a[from + i]);
      if (later[at + j] === UNREAD) later[at + j] = read!(a[from + j]);
    }
    result = compareKeys(later[at + i], later[at + j], keys[depth], where);
  }
  return result;
}

function compareKeys<T>(
  x: unknown,
  y: unknown,
  { compare, direction }: OrderKey<T>,
  where: string,
): number {
  if (direction !== 0) {
    // Written twice, so that each line sees one type.
    if (typeof x === 'number' && typeof y === 'number') {
      if (x < y) return -direction;
      if (x >= y) return x > y ? direction : 0;
    } else if (typeof x === 'string' && typeof y === 'string') {
      return x < y ? -direction : x === y ? 0 : direction;
    }
  }
  return compareResult(where, compare(x, y));
}
