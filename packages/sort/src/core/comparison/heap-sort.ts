import { compareResult } from '@sortkit/internal';
import type { Sortable } from '../../types.js';
import { swap } from '../shared/arrays.js';
import type { Order } from '../shared/order.js';

/** The last resort of the in-place algorithms: O(n log n) whatever the comparator answers. */
export function heapSort<T>(a: Sortable<T>, from: number, to: number, order: Order<T>): void {
  const { where, compare } = order;
  const isLess = (i: number, j: number): boolean =>
    compareResult(where, compare(a[from + i], a[from + j])) < 0;
  // Down to a leaf and back up takes half the comparisons of stopping on the way down.
  const sink = (root: number, size: number): void => {
    let node = root;
    for (let child = 2 * node + 1; child < size; child = 2 * node + 1) {
      node = child + 1 < size && isLess(child, child + 1) ? child + 1 : child;
    }
    while (node > root && isLess(node, root)) node = (node - 1) >>> 1;
    for (; node > root; node = (node - 1) >>> 1) swap(a, from + root, from + node);
  };
  for (let root = ((to - from) >>> 1) - 1; root >= 0; root--) sink(root, to - from);
  for (let size = to - from - 1; size > 0; size--) {
    swap(a, from, from + size);
    sink(0, size);
  }
}
