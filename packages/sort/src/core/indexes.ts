import type { Order } from '../types.js';
import { runSort } from './run-sort.js';

export function allIndexes(count: number): Uint32Array {
  const indexes = new Uint32Array(count);
  for (let i = 0; i < count; i++) indexes[i] = i;
  return indexes;
}

/** The stable comparator sort, on a stretch of indexes. */
export function sortIndexesBy(
  indexes: Uint32Array,
  from: number,
  to: number,
  order: Order<number>,
): void {
  const copy: number[] = [];
  for (let i = from; i < to; i++) copy.push(indexes[i]);
  runSort(copy, 0, copy.length, order);
  for (let i = from; i < to; i++) indexes[i] = copy[i - from];
}
