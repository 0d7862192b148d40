import { compareResult } from '@sortkit/internal';
import type { Sortable } from '../../types.js';
import type { Order } from '../shared/order.js';

/** Up to this length, insertion sort is faster than dividing the range further. */
export const SHORT = 12;

/** A stable insertion sort. If the comparator throws, the item being inserted is written back. */
export function insertionSort<T>(a: Sortable<T>, from: number, to: number, order: Order<T>): void {
  const { where, compare } = order;
  for (let i = from + 1; i < to; i++) {
    const item = a[i];
    let slot = i;
    try {
      for (; slot > from && compareResult(where, compare(item, a[slot - 1])) < 0; slot--) {
        a[slot] = a[slot - 1];
      }
    } finally {
      a[slot] = item;
    }
  }
}
