import { compareResult, type OrderKey } from '@sortkit/internal';
import type { Sortable } from '../../types.js';
import { reverse } from '../shared/arrays.js';
import { UNREAD } from './column-order.js';
import type { KeyOrder } from './sorted-indexes.js';

/**
 * A stable insertion sort by sort keys, for a few items. It reads no key twice, and allocates at
 * most two arrays.
 */
export function sortShort<T>(a: Sortable<T>, from: number, to: number, order: KeyOrder<T>): void {
  const { keys, where, readsAll } = order;
  const length = to - from;
  const first = keys[0];
  const { read } = first;
  const firstKeys = new Array<unknown>(length);
  for (let i = 0; i < length; i++) firstKeys[i] = read ? read(a[from + i]) : a[from + i];
  // The later keys, in one array: the second key of every item, then the third, and so on.
  const laterKeys = keys.length > 1 ? new Array<unknown>(length * (keys.length - 1)) : undefined;
  for (let depth = 1, at = 0; depth < keys.length; depth++) {
    const { read } = keys[depth];
    for (let i = from; i < to; i++)
      laterKeys![at++] = !read ? a[i] : readsAll ? read(a[i]) : UNREAD;
  }

  // If the range starts in descending order, reverse that part. Insertion would compare every pair
  // in it.
  let descentEnd = 1;
  for (; descentEnd < length; descentEnd++) {
    const result = compareKeys(firstKeys[descentEnd], firstKeys[descentEnd - 1], first, where);
    if (
      !(
        (result ||
          (laterKeys ? breakTie(a, from, descentEnd, descentEnd - 1, laterKeys, order) : 0)) < 0
      )
    )
      break;
  }
  reverse(firstKeys, 0, descentEnd);
  reverse(a, from, from + descentEnd);
  if (laterKeys)
    for (let at = 0; at < laterKeys.length; at += length) reverse(laterKeys, at, at + descentEnd);

  for (let i = descentEnd; i < length; i++) {
    const key = firstKeys[i];
    let slot = i;
    for (; slot > 0; slot--) {
      const result = compareKeys(key, firstKeys[slot - 1], first, where);
      if (!((result || (laterKeys ? breakTie(a, from, i, slot - 1, laterKeys, order) : 0)) < 0))
        break;
      firstKeys[slot] = firstKeys[slot - 1];
    }
    firstKeys[slot] = key;
    if (slot === i) continue;
    // The item moves only after its comparisons, so that nothing is lost if one of them throws.
    moveBack(a, from + i, from + slot);
    if (laterKeys)
      for (let at = 0; at < laterKeys.length; at += length) moveBack(laterKeys, at + i, at + slot);
  }
}

/** Moves the element at `from` to the lower index `to`, and shifts the elements in between. */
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
  laterKeys: unknown[],
  { keys, where, readsAll }: KeyOrder<T>,
): number {
  const length = laterKeys.length / (keys.length - 1);
  let result = 0;
  for (let depth = 1, at = 0; !result && depth < keys.length; depth++, at += length) {
    const { read } = keys[depth];
    if (!readsAll) {
      if (laterKeys[at + i] === UNREAD) laterKeys[at + i] = read!(a[from + i]);
      if (laterKeys[at + j] === UNREAD) laterKeys[at + j] = read!(a[from + j]);
    }
    result = compareKeys(laterKeys[at + i], laterKeys[at + j], keys[depth], where);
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
    // Numbers and strings have separate branches so that the engine sees one type in each.
    if (typeof x === 'number' && typeof y === 'number') {
      if (x < y) return -direction;
      if (x >= y) return x > y ? direction : 0;
    } else if (typeof x === 'string' && typeof y === 'string') {
      return x < y ? -direction : x === y ? 0 : direction;
    }
  }
  return compareResult(where, compare(x, y));
}
