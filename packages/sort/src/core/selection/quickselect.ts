import { compareResult } from '@sortkit/internal';
import type { Sortable } from '../../types.js';
import { heapSort } from '../comparison/heap-sort.js';
import { insertionSort, SHORT } from '../comparison/insertion-sort.js';
import { swap } from '../shared/arrays.js';
import type { Order } from '../shared/order.js';
import { choosePivot } from '../comparison/pivot.js';
import { split } from './split.js';

/** From this length on, choosing the pivot from a large sample saves more than it costs. */
const SAMPLE_FROM = 400;

/** How many passes over the input are allowed before the fallback. Random input needs about two. */
const MAX_PASSES = 5;

/**
 * The group size for the median of medians. Five is the smallest odd size that gives linear time.
 */
const GROUP = 5;

/** With a consistent comparator, a median of medians never leaves this share of the range. */
const MAX_REMAINING = 0.85;

/**
 * Moves the item that belongs at index `n` to that index, with no larger item before it and no
 * smaller item after it. Takes linear time in the worst case.
 *
 * This is introselect. It splits the range around a pivot, and continues in the part that contains
 * `n`. If the pivots are poor for too long, it falls back to the median of medians.
 */
export function select<T>(
  a: Sortable<T>,
  from: number,
  to: number,
  n: number,
  order: Order<T>,
): void {
  let budget = MAX_PASSES * (to - from);
  while (to - from > SHORT) {
    budget -= to - from;
    if (budget < 0) return selectByMedians(a, from, to, n, withEquality(order));
    const pivotAt =
      to - from < SAMPLE_FROM
        ? choosePivot(a, from, to, order)
        : samplePivot(a, from, to, n, order);
    const [start, end] = split(a, from, to, pivotAt, order);
    if (n < start) to = start;
    else if (n >= end) from = end;
    else return;
  }
  insertionSort(a, from, to, order);
}

/**
 * Chooses a pivot from a sample so that it lands close to `n`, on the side towards the middle of
 * the range. The split then discards most of the range.
 */
function samplePivot<T>(
  a: Sortable<T>,
  from: number,
  to: number,
  n: number,
  order: Order<T>,
): number {
  const length = to - from;
  // As in the Floyd-Rivest algorithm, this size balances the cost of the sample against its
  // accuracy.
  const size = Math.floor(length ** (2 / 3) / 2);
  for (let i = 0; i < size; i++) swap(a, from + i, from + Math.floor((i * length) / size));
  const rank = ((n - from) / length) * size;
  const margin = Math.min(Math.sqrt(size), Math.abs(size / 2 - rank));
  const at = from + Math.floor(rank < size / 2 ? rank + margin : rank - margin);
  select(a, from, from + size, at, order);
  return at;
}

/**
 * Returns an order that detects equal items even if the comparator never returns 0. Without it, a
 * range of equal items could not be split evenly.
 */
function withEquality<T>({ where, compare }: Order<T>): Order<T> {
  const isLess = (x: T, y: T): number => +(compareResult(where, compare(x, y)) < 0);
  return { where, compare: (x, y) => isLess(y, x) - isLess(x, y) };
}

/** Selection by the median of medians. Each pivot has at least 3/10 of the range on either side. */
function selectByMedians<T>(
  a: Sortable<T>,
  from: number,
  to: number,
  n: number,
  order: Order<T>,
): void {
  while (to - from > SHORT) {
    const length = to - from;
    const groups = Math.floor(length / GROUP);
    for (let group = 0; group < groups; group++) {
      const first = from + GROUP * group;
      insertionSort(a, first, first + GROUP, order);
      swap(a, from + group, first + (GROUP >>> 1));
    }
    const middle = from + (groups >>> 1);
    selectByMedians(a, from, from + groups, middle, order);
    const [start, end] = split(a, from, to, middle, order);
    if (n < start) to = start;
    else if (n >= end) from = end;
    else return;
    if (to - from > MAX_REMAINING * length) return heapSort(a, from, to, order);
  }
  insertionSort(a, from, to, order);
}
