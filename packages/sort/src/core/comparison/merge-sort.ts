import { compareResult } from '@sortkit/internal';
import { insertionSort, SHORT } from './insertion-sort.js';
import type { Order } from '../shared/order.js';

/** After this many items in a row from one side, a merge searches ahead instead of stepping. */
const MIN_GALLOP = 6;

/**
 * Binary search. Returns the insertion point of `item` in a sorted range: after the items that are
 * equal to it if `afterTies` is set, and otherwise before them.
 */
export function bisect<T>(
  a: T[],
  from: number,
  to: number,
  item: T,
  afterTies: boolean,
  { where, compare }: Order<T>,
): number {
  while (from < to) {
    const mid = from + ((to - from) >>> 1);
    const goesBefore = afterTies
      ? !(compareResult(where, compare(item, a[mid])) < 0)
      : compareResult(where, compare(a[mid], item)) < 0;
    if (goesBefore) from = mid + 1;
    else to = mid;
  }
  return from;
}

/**
 * Exponential search ("galloping"). Returns what `bisect` does, in O(log d) comparisons for an
 * insertion point that is d places after `from`.
 */
function gallop<T>(
  a: T[],
  from: number,
  to: number,
  item: T,
  afterTies: boolean,
  order: Order<T>,
): number {
  // Probe single items at doubling distances, until one does not go before `item`.
  for (let step = 1; from + step < to; step *= 2) {
    const probe = from + step;
    if (bisect(a, probe, probe + 1, item, afterTies, order) > probe) from = probe + 1;
    else to = probe;
  }
  return bisect(a, from, to, item, afterTies, order);
}

/**
 * Stably merges the sorted ranges `[from, mid)` and `[mid, to)`. The left one moves to `buffer`.
 */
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
  // How many items in a row came from one side: positive for the right, negative for the left.
  let streak = 0;
  try {
    // The free slots [out, right) always equal the number of items left in the buffer. So if the
    // comparator throws, the `finally` block can put all of those items back.
    while (left < count && right < to) {
      if (compareResult(where, compare(a[right], buffer[left])) < 0) {
        a[out++] = a[right++];
        streak = streak > 0 ? streak + 1 : 1;
        if (streak < MIN_GALLOP) continue;
        const end = gallop(a, right, to, buffer[left], false, order);
        while (right < end) a[out++] = a[right++];
      } else {
        a[out++] = buffer[left++];
        streak = streak < 0 ? streak - 1 : -1;
        if (streak > -MIN_GALLOP) continue;
        const end = gallop(buffer, left, count, a[right], true, order);
        while (left < end) a[out++] = buffer[left++];
      }
    }
  } finally {
    while (left < count) a[out++] = buffer[left++];
  }
}

/** Merge sort, the fallback of the stable algorithms when their pivots are poor. */
export function mergeSort<T>(a: T[], from: number, to: number, buffer: T[], order: Order<T>): void {
  if (to - from <= SHORT) return insertionSort(a, from, to, order);
  const mid = from + ((to - from) >>> 1);
  mergeSort(a, from, mid, buffer, order);
  mergeSort(a, mid, to, buffer, order);
  merge(a, from, mid, to, buffer, order);
}
