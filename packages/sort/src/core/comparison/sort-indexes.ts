import type { Order } from '../shared/order.js';
import { runSort } from './adaptive-sort.js';

/** The stable comparator sort, on a stretch of indexes. */
export function sortIndexesBy(
  indexes: Int32Array,
  from: number,
  to: number,
  order: Order<number>,
): void {
  const copy = new Array<number>(to - from);
  for (let i = from; i < to; i++) copy[i - from] = indexes[i];
  runSort(copy, 0, copy.length, order);
  for (let i = from; i < to; i++) indexes[i] = copy[i - from];
}
