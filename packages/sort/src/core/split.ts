import { compareResult } from '@sortkit/internal';
import type { Order, Sortable } from '../types.js';
import { comparatorFor } from './held-key.js';
import { swap } from './moves.js';

/**
 * Splits a range in place around the item at `pivotAt`. The part returned holds the pivot, and is
 * in its sorted place: nothing before it is greater and nothing after it is less.
 */
export function split<T>(
  a: Sortable<T>,
  from: number,
  to: number,
  pivotAt: number,
  order: Order<T>,
): [from: number, to: number] {
  swap(a, from, pivotAt);
  const pivot = a[from];
  const { where } = order;
  const compare = comparatorFor(pivot, order);
  let edge = from + 1;
  let ties = 0;
  // [from + 1, edge) is less than the pivot and [edge, i) is not. Always swapping spares a branch.
  for (let i = edge; i < to; i++) {
    const item = a[i];
    const result = compareResult(where, compare(item, pivot));
    const isLess = +(result < 0);
    a[i] = a[edge];
    a[edge] = item;
    edge += isLess;
    ties += 1 - isLess - +(result > 0);
  }
  const start = edge - 1;
  swap(a, from, start);

  // Gathering the ties takes a second pass, which pays only if they are many.
  if (ties * 16 > to - edge) {
    for (let i = edge; i < to; i++) {
      if (!(compareResult(where, compare(a[i], pivot)) > 0)) swap(a, i, edge++);
    }
  }
  return [start, edge];
}
