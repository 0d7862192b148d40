import { insertionSort, SHORT } from './insertion-sort.js';
import { mergeSort } from './merge-sort.js';
import type { Order } from '../shared/order.js';
import { choosePivot, isUnbalanced, unbalancedLimit } from './pivot.js';
import { stableSplit } from './stable-split.js';

/**
 * A stable quicksort, for input that has no long runs. The items that are equal to a pivot are
 * finished in the same pass, so input with few distinct values is fast.
 */
export function stableQuicksort<T>(
  a: T[],
  from: number,
  to: number,
  buffer: T[],
  order: Order<T>,
  unbalancedLeft: number = unbalancedLimit(to - from),
): void {
  while (to - from > SHORT) {
    if (unbalancedLeft === 0) return mergeSort(a, from, to, buffer, order);
    const pivot = a[choosePivot(a, from, to, order)];
    const [start, end] = stableSplit(a, from, to, pivot, buffer, order);
    if (isUnbalanced(Math.max(start - from, to - end), to - from)) unbalancedLeft--;
    stableQuicksort(a, from, start, buffer, order, unbalancedLeft);
    from = end;
  }
  insertionSort(a, from, to, order);
}
