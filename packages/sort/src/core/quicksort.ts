import type { Order, Sortable } from '../types.js';
import { heapSort } from './heap-sort.js';
import { insertionSort, SHORT } from './insertion-sort.js';
import { choosePivot, isLopsided, lopsidedAllowance } from './pivot.js';
import { split } from './split.js';

/** In place and unstable. The allowance for lopsided splits bounds both time and depth. */
export function quicksort<T>(
  a: Sortable<T>,
  from: number,
  to: number,
  order: Order<T>,
  allowance: number = lopsidedAllowance(to - from),
): void {
  while (to - from > SHORT) {
    if (allowance === 0) return heapSort(a, from, to, order);
    const [start, end] = split(a, from, to, choosePivot(a, from, to, order), order);
    if (isLopsided(Math.max(start - from, to - end), to - from)) allowance--;
    quicksort(a, from, start, order, allowance);
    from = end;
  }
  insertionSort(a, from, to, order);
}
