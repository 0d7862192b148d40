import { keysOf } from '@sortkit/internal';
import type { Sortable } from '../../types.js';
import { heapSort } from '../comparison/heap-sort.js';
import { insertionSort, SHORT } from '../comparison/insertion-sort.js';
import type { Order } from '../shared/order.js';
import { choosePivot, isLopsided, lopsidedAllowance } from '../comparison/pivot.js';
import { KEPT_LENGTH } from '../radix/scratch.js';
import { sortRange } from '../stable/sort-range.js';
import { split } from './split.js';

/**
 * Unstable, in memory that does not grow with the range. Under an order that shows its keys, parts
 * that fit the kept scratch memory are sorted by those. The allowance for lopsided splits bounds
 * both time and depth.
 */
export function quicksort<T>(
  a: Sortable<T>,
  from: number,
  to: number,
  order: Order<T>,
  allowance: number = lopsidedAllowance(to - from),
  hasKeys: boolean = keysOf(order.compare) !== undefined,
): void {
  while (to - from > (hasKeys ? KEPT_LENGTH : SHORT)) {
    if (allowance === 0) return heapSort(a, from, to, order);
    const [start, end] = split(a, from, to, choosePivot(a, from, to, order), order);
    if (isLopsided(Math.max(start - from, to - end), to - from)) allowance--;
    quicksort(a, from, start, order, allowance, hasKeys);
    from = end;
  }
  if (hasKeys) sortRange(a, from, to, order);
  else insertionSort(a, from, to, order);
}
