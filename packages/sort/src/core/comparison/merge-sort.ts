import { compareResult } from '@sortkit/internal';
import { insertionSort, SHORT } from './insertion-sort.js';
import type { Order } from '../shared/order.js';

/** After this many items in a row from one side, searching beats stepping. */
const STREAK = 6;

/**
 * The first index from `from` on whose item does not go before `item`, in O(log distance).
 * On the left side of a merge, ties go before it too.
 */
function gallop<T>(
  a: T[],
  from: number,
  to: number,
  item: T,
  isLeft: boolean,
  { where, compare }: Order<T>,
): number {
  // Steps double until one overshoots; from then on the midpoint is the nearer probe.
  for (let step = 1; from < to; step *= 2) {
    const probe = from + Math.min(step, (to - from) >>> 1);
    const goesBefore = isLeft
      ? !(compareResult(where, compare(item, a[probe])) < 0)
      : compareResult(where, compare(a[probe], item)) < 0;
    if (goesBefore) from = probe + 1;
    else to = probe;
    if (step > to - from) step = to - from;
  }
  return from;
}

/** Stably merges the sorted `[from, mid)` and `[mid, to)`. */
export function merge<T>(
  a: T[],
  from: number,
  mid: number,
  to: number,
  buffer: T[],
  order: Order<T>,
): void {
  const { where, compare } = order;
  if (!(compareResult(where, compare(a[mid], a[mid - 1])) < 0)) return;
  let out = gallop(a, from, mid - 1, a[mid], true, order);
  const count = mid - out;
  for (let i = 0; i < count; i++) buffer[i] = a[out + i];

  let left = 0;
  let right = mid;
  let streak = 0;
  try {
    // The gap [out, right) is always exactly as long as what is left in the buffer.
    while (left < count && right < to) {
      if (compareResult(where, compare(a[right], buffer[left])) < 0) {
        a[out++] = a[right++];
        streak = streak > 0 ? streak + 1 : 1;
        if (streak < STREAK) continue;
        const end = gallop(a, right, to, buffer[left], false, order);
        while (right < end) a[out++] = a[right++];
      } else {
        a[out++] = buffer[left++];
        streak = streak < 0 ? streak - 1 : -1;
        if (streak > -STREAK) continue;
        const end = gallop(buffer, left, count, a[right], true, order);
        while (left < end) a[out++] = buffer[left++];
      }
    }
  } finally {
    while (left < count) a[out++] = buffer[left++];
  }
}

export function mergeSort<T>(a: T[], from: number, to: number, buffer: T[], order: Order<T>): void {
  if (to - from <= SHORT) return insertionSort(a, from, to, order);
  const mid = from + ((to - from) >>> 1);
  mergeSort(a, from, mid, buffer, order);
  mergeSort(a, mid, to, buffer, order);
  merge(a, from, mid, to, buffer, order);
}
