import { compareResult, type OrderKey } from '@sortkit/internal';
import type { Sortable } from '../../types.js';
import { reverse } from '../moves.js';

/** Stably sorts a few items by one key, which it reads once for each. It sets nothing up. */
export function sortShort<T>(
  a: Sortable<T>,
  from: number,
  to: number,
  order: OrderKey<T>,
  where: string,
): void {
  const { read } = order;
  const keys = new Array<unknown>(to - from);
  for (let i = 0; i < keys.length; i++) keys[i] = read ? read(a[from + i]) : a[from + i];
  // A falling start is turned round, as inserting would compare every pair in it.
  let fall = 1;
  while (fall < keys.length && isBefore(keys[fall], keys[fall - 1], order, where)) fall++;
  reverse(keys, 0, fall);
  reverse(a, from, from + fall);
  for (let i = fall; i < keys.length; i++) {
    const key = keys[i];
    let gap = i;
    for (; gap > 0 && isBefore(key, keys[gap - 1], order, where); gap--) keys[gap] = keys[gap - 1];
    if (gap === i) continue;
    keys[gap] = key;
    // The items move only now, so that a throw loses none.
    const item = a[from + i];
    for (let j = from + i; j > from + gap; j--) a[j] = a[j - 1];
    a[from + gap] = item;
  }
}

function isBefore<T>(
  x: unknown,
  y: unknown,
  { compare, direction }: OrderKey<T>,
  where: string,
): boolean {
  if (direction !== 0 && typeof x === 'number' && typeof y === 'number' && x - y === x - y)
    return direction * (x - y) < 0;
  if (direction !== 0 && typeof x === 'string' && typeof y === 'string')
    return direction > 0 ? x < y : y < x;
  return compareResult(where, compare(x, y)) < 0;
}
