import { holdKey, orderAgainst } from './pivot-key.js';
import { SHORT } from '../comparison/insertion-sort.js';
import { mergeSort } from '../comparison/merge-sort.js';
import type { Order } from '../shared/order.js';
import { choosePivot, isLopsided, lopsidedAllowance } from '../comparison/pivot.js';
import { stableSplit } from '../comparison/stable-split.js';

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
    const pivot = a[choosePivot(a, from, to, order)];
    const held = holdKey(pivot, order);
    const against = held ? orderAgainst(held, order) : order;
    const [start, end] = stableSplit(a, from, to, pivot, buffer, against);
    if (isLopsided(Math.max(start - from, to - end), to - from)) allowance--;
    if (start >= most) to = start;
    else if (end < least) from = end;
    else return Math.max(least, start + 1);
  }
  mergeSort(a, from, to, buffer, order);
  return least;
}
