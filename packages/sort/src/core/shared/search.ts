import { compareResult } from '@sortkit/internal';
import type { Order } from './order.js';

/** Compares with `undefined` last, and without showing it to the comparator. */
export function compareItems<T>(x: T, y: T, { where, compare }: Order<T>): number {
  if (x === undefined || y === undefined) return +(x === undefined) - +(y === undefined);
  return compareResult(where, compare(x, y));
}

/** Where `item` belongs in a sorted range: before its ties, or after them. */
export function search<T>(
  a: ArrayLike<T>,
  from: number,
  to: number,
  item: T,
  afterTies: boolean,
  order: Order<T>,
): number {
  while (from < to) {
    const mid = from + ((to - from) >>> 1);
    const isHole = a[mid] === undefined && !(mid in a);
    const result = isHole ? 1 : compareItems(a[mid], item, order);
    if (afterTies ? !(result > 0) : result < 0) from = mid + 1;
    else to = mid;
  }
  return from;
}
