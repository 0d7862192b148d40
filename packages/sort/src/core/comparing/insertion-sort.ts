import { compareResult } from '@sortkit/internal';
import type { Sortable } from '../../types.js';
import type { Order } from '../order.js';

/** Up to this length, insertion beats splitting further. */
export const SHORT = 12;

/** Input that takes more moves an item than this is not nearly sorted. */
const CHEAP_MOVES = 2;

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

/** Carries the sorted run `[from, end)` on while that takes few moves, and returns its new end. */
export function insertWhileCheap<T>(
  a: T[],
  from: number,
  end: number,
  to: number,
  { where, compare }: Order<T>,
): number {
  let moves = 0;
  for (let last = a[end - 1]; end < to; end++) {
    const item = a[end];
    if (!(compareResult(where, compare(item, last)) < 0)) {
      last = item;
      continue;
    }
    if (moves > CHEAP_MOVES * (end - from)) break;
    let gap = end - 1;
    a[end] = last;
    try {
      for (
        let before;
        gap > from && compareResult(where, compare(item, (before = a[gap - 1]))) < 0;
      ) {
        a[gap--] = before;
      }
    } finally {
      a[gap] = item;
    }
    moves += end - gap;
  }
  return end;
}
