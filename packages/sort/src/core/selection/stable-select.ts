import { readPivotKey, orderAgainst } from './pivot-key.js';
import { SHORT } from '../comparison/insertion-sort.js';
import { mergeSort } from '../comparison/merge-sort.js';
import type { Order } from '../shared/order.js';
import { choosePivot, isUnbalanced, unbalancedLimit } from '../comparison/pivot.js';
import { stableSplit } from '../comparison/stable-split.js';

/**
 * Moves the first items of a stable sort to the front, and returns how many: at least `min` and at
 * most `max`. The last of them is in its sorted position, and equal items keep their order.
 * Allowing a range of counts avoids the many small splits that an exact count takes.
 */
export function stableSelect<T>(a: T[], min: number, max: number, order: Order<T>): number {
  const buffer = a.slice();
  let from = 0;
  let to = a.length;
  for (let unbalancedLeft = unbalancedLimit(to); to - from > SHORT && unbalancedLeft > 0;) {
    const pivot = a[choosePivot(a, from, to, order)];
    const pivotKey = readPivotKey(pivot, order);
    const against = pivotKey ? orderAgainst(pivotKey, order) : order;
    const [start, end] = stableSplit(a, from, to, pivot, buffer, against);
    if (isUnbalanced(Math.max(start - from, to - end), to - from)) unbalancedLeft--;
    if (start >= max) to = start;
    else if (end < min) from = end;
    else return Math.max(min, start + 1);
  }
  mergeSort(a, from, to, buffer, order);
  return min;
}
