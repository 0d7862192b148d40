import type { Order } from '../types.js';
import { insertionSort, SHORT } from './insertion-sort.js';
import { mergeSort } from './merge.js';
import { isLopsided, lopsidedAllowance } from './pivot.js';
import { stableSplit } from './stable-split.js';

/** Sorts input that has no runs. Ties with a pivot are done at once. */
export function stableQuicksort<T>(
  a: T[],
  from: number,
  to: number,
  buffer: T[],
  order: Order<T>,
  allowance: number = lopsidedAllowance(to - from),
): void {
  while (to - from > SHORT) {
    if (allowance === 0) return mergeSort(a, from, to, buffer, order);
    const [start, end] = stableSplit(a, from, to, buffer, order);
    if (isLopsided(Math.max(start - from, to - end), to - from)) allowance--;
    stableQuicksort(a, from, start, buffer, order, allowance);
    from = end;
  }
  insertionSort(a, from, to, order);
}

/**
 * Brings to the front from `least` to `most` of the first items of a stable sort, and returns how
 * many. The last of them is in its sorted place, and all ties are still in order. The leeway spares
 * the many small splits that an exact count takes.
 */
export function stableSelect<T>(a: T[], least: number, most: number, order: Order<T>): number {
  const buffer = a.slice();
  let from = 0;
  let to = a.length;
  for (let allowance = lopsidedAllowance(to); to - from > SHORT && allowance > 0;) {
    const [start, end] = stableSplit(a, from, to, buffer, order);
    if (isLopsided(Math.max(start - from, to - end), to - from)) allowance--;
    if (start >= most) to = start;
    else if (end < least) from = end;
    else return Math.max(least, start + 1);
  }
  mergeSort(a, from, to, buffer, order);
  return least;
}
