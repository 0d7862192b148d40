import { insertionSort, SHORT } from './insertion-sort.js';
import { mergeSort } from './merge-sort.js';
import type { Order } from '../shared/order.js';
import { choosePivot, isLopsided, lopsidedAllowance } from './pivot.js';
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
    const pivot = a[choosePivot(a, from, to, order)];
    const [start, end] = stableSplit(a, from, to, pivot, buffer, order);
    if (isLopsided(Math.max(start - from, to - end), to - from)) allowance--;
    stableQuicksort(a, from, start, buffer, order, allowance);
    from = end;
  }
  insertionSort(a, from, to, order);
}
