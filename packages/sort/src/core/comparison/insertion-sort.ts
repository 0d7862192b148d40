import { compareResult } from '@sortkit/internal';
import type { Sortable } from '../../types.js';
import type { Order } from '../shared/order.js';

/** Up to this length, insertion beats splitting further. */
export const SHORT = 12;

/** Stable. If the comparator throws, the item in hand goes back into the gap. */
export function insertionSort<T>(a: Sortable<T>, from: number, to: number, order: Order<T>): void {
  const { where, compare } = order;
  for (let i = from + 1; i < to; i++) {
    const item = a[i];
    let gap = i;
    try {
      for (; gap > from && compareResult(where, compare(item, a[gap - 1])) < 0; gap--) {
        a[gap] = a[gap - 1];
      }
    } finally {
      a[gap] = item;
    }
  }
}
