import { keysOf } from '@sortkit/internal';
import type { Sortable } from '../../types.js';
import { heapSort } from '../comparison/heap-sort.js';
import { insertionSort, SHORT } from '../comparison/insertion-sort.js';
import type { Order } from '../shared/order.js';
import { choosePivot, isUnbalanced, unbalancedLimit } from '../comparison/pivot.js';
import { CACHED_LENGTH } from '../radix/scratch.js';
import { sortRange } from '../stable/sort-range.js';
import { split } from './split.js';

/**
 * An unstable in-place quicksort, whose extra memory does not grow with the range. If the order has
 * sort keys, each part that fits the cached scratch memory is finished by `sortRange`. After too
 * many unbalanced splits it falls back to heapsort, which bounds both the time and the recursion
 * depth.
 */
export function quicksort<T>(
  a: Sortable<T>,
  from: number,
  to: number,
  order: Order<T>,
  unbalancedLeft: number = unbalancedLimit(to - from),
  hasKeys: boolean = keysOf(order.compare) !== undefined,
): void {
  while (to - from > (hasKeys ? CACHED_LENGTH : SHORT)) {
    if (unbalancedLeft === 0) return heapSort(a, from, to, order);
    const [start, end] = split(a, from, to, choosePivot(a, from, to, order), order);
    if (isUnbalanced(Math.max(start - from, to - end), to - from)) unbalancedLeft--;
    quicksort(a, from, start, order, unbalancedLeft, hasKeys);
    from = end;
  }
  if (hasKeys) sortRange(a, from, to, order);
  else insertionSort(a, from, to, order);
}
