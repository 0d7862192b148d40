import { compareResult } from '@sortkit/internal';
import type { Order } from './order.js';

/** Compares two items. `undefined` comes last, and is never passed to the comparator. */
export function compareItems<T>(x: T, y: T, { where, compare }: Order<T>): number {
  if (x === undefined || y === undefined) return +(x === undefined) - +(y === undefined);
  return compareResult(where, compare(x, y));
}

/**
 * Binary search. Returns the insertion point of `item` in a sorted range: before the items that are
 * equal to it (its ties), or after them if `afterTies` is set.
 */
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
