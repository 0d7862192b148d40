import { keysOf } from '@sortkit/internal';
import type { Sortable } from '../../types.js';
import { heapSort } from '../comparison/heap-sort.js';
import { insertionSort, SHORT } from '../comparison/insertion-sort.js';
import { choosePivot, isUnbalanced, unbalancedLimit } from '../comparison/pivot.js';
import { CACHED_LENGTH } from '../radix/scratch.js';
import type { Order } from '../shared/order.js';
import { returnsDistances } from '../stable/distance-sort.js';
import { sortRange } from '../stable/sort-range.js';
import { split } from './split.js';

/** Up to this length, the in-place quicksort is about as fast as sorting by distance. */
const MAX_IN_PLACE = 512;

/**
 * An unstable in-place quicksort, whose extra memory does not grow with the range.
 *
 * If a radix sort can be used, because the order has sort keys or its comparator returns distances,
 * each part that fits the cached scratch memory is finished by `sortRange`. After too many
 * unbalanced splits it falls back to heapsort, which bounds both the time and the recursion depth.
 */
export function quicksort<T>(
  a: Sortable<T>,
  from: number,
  to: number,
  order: Order<T>,
  unbalancedLeft: number = unbalancedLimit(to - from),
  usesRadix: boolean = !!keysOf(order.compare) ||
    (to - from > MAX_IN_PLACE && returnsDistances(a, from, to, order)),
): void {
  while (to - from > (usesRadix ? CACHED_LENGTH : SHORT)) {
    if (unbalancedLeft === 0) return heapSort(a, from, to, order);
    const [start, end] = split(a, from, to, choosePivot(a, from, to, order), order);
    if (isUnbalanced(Math.max(start - from, to - end), to - from)) unbalancedLeft--;
    quicksort(a, from, start, order, unbalancedLeft, usesRadix);
    from = end;
  }
  if (usesRadix) sortRange(a, from, to, order);
  else insertionSort(a, from, to, order);
}
