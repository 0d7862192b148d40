import { compareResult } from '@sortkit/internal';
import type { Sortable } from '../../types.js';
import { heapSort } from '../comparison/heap-sort.js';
import { insertionSort, SHORT } from '../comparison/insertion-sort.js';
import { swap } from '../shared/arrays.js';
import type { Order } from '../shared/order.js';
import { choosePivot } from '../comparison/pivot.js';
import { split } from './split.js';

/** From this length on, a pivot aimed from a sample pays for the sampling. */
const SAMPLE_FROM = 400;

/** Passes over the input that guessed pivots may take. Random input needs about two. */
const GUESSED_PASSES = 5;

/** Five is the least odd size of group for which a median of medians takes linear time. */
const GROUP = 5;

/** Only a comparator that contradicts itself leaves more of a range beside a median of medians. */
const MOST_LEFT = 0.85;

/** Puts index `n` of a range in its sorted place, in O(length). */
export function select<T>(
  a: Sortable<T>,
  from: number,
  to: number,
  n: number,
  order: Order<T>,
): void {
  let budget = GUESSED_PASSES * (to - from);
  while (to - from > SHORT) {
    budget -= to - from;
    if (budget < 0) return selectSurely(a, from, to, n, withTrueTies(order));
    const pivotAt =
      to - from < SAMPLE_FROM ? choosePivot(a, from, to, order) : aimPivot(a, from, to, n, order);
    const [start, end] = split(a, from, to, pivotAt, order);
    if (n < start) to = start;
    else if (n >= end) from = end;
    else return;
  }
  insertionSort(a, from, to, order);
}

/** Picks from a sample a pivot just to the middle's side of `n`, so most of the range falls away. */
function aimPivot<T>(a: Sortable<T>, from: number, to: number, n: number, order: Order<T>): number {
  const length = to - from;
  // As in Floyd and Rivest's selection, this size weighs the sample's cost against a poor aim.
  const size = Math.floor(length ** (2 / 3) / 2);
  for (let i = 0; i < size; i++) swap(a, from + i, from + Math.floor((i * length) / size));
  const rank = ((n - from) / length) * size;
  const margin = Math.min(Math.sqrt(size), Math.abs(size / 2 - rank));
  const at = from + Math.floor(rank < size / 2 ? rank + margin : rank - margin);
  select(a, from, from + size, at, order);
  return at;
}

/** Finds the ties of a comparator that never answers 0; a pivot cannot split them otherwise. */
function withTrueTies<T>({ where, compare }: Order<T>): Order<T> {
  const isLess = (x: T, y: T): number => +(compareResult(where, compare(x, y)) < 0);
  return { where, compare: (x, y) => isLess(y, x) - isLess(x, y) };
}

/** Median of medians: each pivot has at least three tenths of the range on either side. */
function selectSurely<T>(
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
    selectSurely(a, from, from + groups, middle, order);
    const [start, end] = split(a, from, to, middle, order);
    if (n < start) to = start;
    else if (n >= end) from = end;
    else return;
    if (to - from > MOST_LEFT * length) return heapSort(a, from, to, order);
  }
  insertionSort(a, from, to, order);
}
