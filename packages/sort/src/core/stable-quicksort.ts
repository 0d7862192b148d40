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

/** Puts index `n` in the place that a stable sort would give it, and leaves all ties in order. */
export function stableSelect<T>(a: T[], n: number, order: Order<T>): void {
  const buffer = a.slice();
  let from = 0;
  let to = a.length;
  for (let allowance = lopsidedAllowance(to); to - from > SHORT;) {
    if (allowance === 0) return mergeSort(a, from, to, buffer, order);
    const [start, end] = stableSplit(a, from, to, buffer, order);
    if (isLopsided(Math.max(start - from, to - end), to - from)) allowance--;
    if (n < start) to = start;
    else if (n >= end) from = end;
    else return;
  }
  insertionSort(a, from, to, order);
}
