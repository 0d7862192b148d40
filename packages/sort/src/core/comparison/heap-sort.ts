import { compareResult } from '@sortkit/internal';
import type { Sortable } from '../../types.js';
import { swap } from '../shared/arrays.js';
import type { Order } from '../shared/order.js';

/**
 * Heapsort, the fallback of the in-place algorithms. It takes O(n log n) time whatever the
 * comparator returns.
 */
export function heapSort<T>(a: Sortable<T>, from: number, to: number, order: Order<T>): void {
  const { where, compare } = order;
  const isLess = (i: number, j: number): boolean =>
    compareResult(where, compare(a[from + i], a[from + j])) < 0;
  // Bottom-up sifting: go down to a leaf and then back up. This takes half as many comparisons as
  // testing at each level on the way down.
  const siftDown = (root: number, size: number): void => {
    let node = root;
    for (let child = 2 * node + 1; child < size; child = 2 * node + 1) {
      node = child + 1 < size && isLess(child, child + 1) ? child + 1 : child;
    }
    while (node > root && isLess(node, root)) node = (node - 1) >>> 1;
    for (; node > root; node = (node - 1) >>> 1) swap(a, from + root, from + node);
  };
  for (let root = ((to - from) >>> 1) - 1; root >= 0; root--) siftDown(root, to - from);
  for (let size = to - from - 1; size > 0; size--) {
    swap(a, from, from + size);
    siftDown(0, size);
  }
}
