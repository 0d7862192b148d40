import { compareResult } from '@sortkit/internal';
import { insertionSort, SHORT } from './insertion-sort.js';
import { merge } from './merge-sort.js';
import { reverse } from '../shared/arrays.js';
import type { Order } from '../shared/order.js';
import { stableQuicksort } from './stable-quicksort.js';
import { extendRun } from './outliers.js';

/** A shorter run is not worth a merge of its own. */
const MIN_RUN = 16;

/** What ends a run this long may be a mere stray. A wrong guess costs little once, at the start. */
const TELLING_FIRST_RUN = 4;
const TELLING_RUN = 8;

/** Each pass of a quicksort reads every record, so a longer stretch would outgrow the cache. */
const MAX_STRETCH = 1 << 18;

/**
 * The stable comparator sort: keeps the runs that the input has, strays and all, quicksorts the
 * stretches between them, and merges the lot.
 */
export function runSort<T>(a: T[], from: number, to: number, order: Order<T>): void {
  if (to - from < 2) return;
  const end = takeRun(a, from, to, order);
  if (end === to) return;
  if (to - from <= SHORT) return insertionSort(a, from, to, order);
  const firstEnd =
    end - from < TELLING_FIRST_RUN ? end : extendRun(a, from, end, to, order, runSort);
  if (firstEnd < to) sortRuns(a, from, firstEnd, to, order);
}

/** Sorts a range whose first run ends at `end`. */
function sortRuns<T>(a: T[], from: number, end: number, to: number, order: Order<T>): void {
  // A slice has the array's own element kind, so numbers stay unboxed.
  const buffer = a.slice(from, to);
  const edges = [from];
  let sortedTo = from;
  const sortStretch = (upTo: number): void => {
    if (upTo === sortedTo) return;
    stableQuicksort(a, sortedTo, upTo, buffer, order);
    edges.push((sortedTo = upTo));
  };
  for (let start = from; start < to; start = end) {
    if (start > from) {
      end = takeRun(a, start, to, order);
      if (end - start >= TELLING_RUN) end = extendRun(a, start, end, to, order, runSort);
    }
    if (end - start < MIN_RUN) {
      end = start + MIN_RUN;
      if (start - sortedTo >= MAX_STRETCH) sortStretch(start);
    } else {
      sortStretch(start);
      edges.push((sortedTo = end));
    }
  }
  sortStretch(to);
  mergeRuns(a, edges, 0, edges.length - 1, buffer, order);
}

/** Finds where the run at `from` ends. A falling run is turned round, but not its ties. */
function takeRun<T>(a: T[], from: number, to: number, { where, compare }: Order<T>): number {
  let end = from + 1;
  let rises = false;
  for (; end < to; end++) {
    const result = compareResult(where, compare(a[end], a[end - 1]));
    if (result < 0) break;
    if (result > 0) rises = true;
  }
  if (rises || end === to) return end;

  // Each group of ties is reversed twice: alone, and then with the whole run.
  reverse(a, from, end);
  let tiesFrom = end;
  for (end++; end < to; end++) {
    const result = compareResult(where, compare(a[end], a[end - 1]));
    if (result > 0) break;
    if (result < 0) {
      reverse(a, tiesFrom, end);
      tiesFrom = end;
    }
  }
  reverse(a, tiesFrom, end);
  reverse(a, from, end);
  return end;
}

/** Splits at the edge nearest the middle, which balances the merges and bounds the depth. */
function mergeRuns<T>(
  a: T[],
  edges: number[],
  first: number,
  last: number,
  buffer: T[],
  order: Order<T>,
): void {
  if (last - first < 2) return;
  const twiceMiddle = edges[first] + edges[last];
  let split = first + 1;
  while (split + 1 < last && edges[split] + edges[split + 1] < twiceMiddle) split++;
  mergeRuns(a, edges, first, split, buffer, order);
  mergeRuns(a, edges, split, last, buffer, order);
  merge(a, edges[first], edges[split], edges[last], buffer, order);
}
