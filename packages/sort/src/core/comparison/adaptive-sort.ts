import { compareResult } from '@sortkit/internal';
import { insertionSort, SHORT } from './insertion-sort.js';
import { merge } from './merge-sort.js';
import { reverse } from '../shared/arrays.js';
import type { Order } from '../shared/order.js';
import { stableQuicksort } from './stable-quicksort.js';
import { extendRun } from './outliers.js';

/** A run that is shorter than this is not worth a merge, so it is treated as unsorted. */
const MIN_RUN = 16;

/**
 * When a run of at least this length ends, the cause may be a single outlier, so `extendRun` tries
 * to continue it. The first run has a lower threshold, because one failed attempt costs little.
 */
const MIN_FIRST_RUN_TO_EXTEND = 4;
const MIN_RUN_TO_EXTEND = 8;

/**
 * The most items that are quicksorted together. Each pass of a quicksort reads every item, so a
 * longer segment would not fit in the CPU cache.
 */
const MAX_SEGMENT = 1 << 18;

/** A stable sort for a segment that has no long runs. `buffer` is at least as long as the segment. */
type SegmentSort = <T>(a: T[], from: number, to: number, buffer: T[], order: Order<T>) => void;

/**
 * The stable comparison sort. It adapts to the order that the input already has.
 *
 * A run is a sequence of neighbouring items that are already in order, or in reverse order. The
 * sort keeps the long runs, sorts the segments between them with `segmentSort`, which is a stable
 * quicksort by default, and then merges all the pieces. Sorted input is one run, and takes n - 1
 * comparisons.
 *
 * ```text
 * input    1 4 6 8 9 | 7 2 5 3 | 9 6 4 2 0
 *             run      unsorted   reversed run
 * pieces   1 4 6 8 9 | 2 3 5 7 | 0 2 4 6 9
 * merged   0 1 2 2 3 4 4 5 6 6 7 8 9 9
 * ```
 *
 * Every algorithm in this folder leaves all the items in the array if the comparator throws.
 */
export function adaptiveSort<T>(
  a: T[],
  from: number,
  to: number,
  order: Order<T>,
  segmentSort: SegmentSort = stableQuicksort,
): void {
  if (to - from < 2) return;
  const end = findRun(a, from, to, order);
  if (end === to) return;
  if (to - from <= SHORT) return insertionSort(a, from, to, order);
  const firstEnd =
    end - from < MIN_FIRST_RUN_TO_EXTEND ? end : extendRun(a, from, end, to, order, adaptiveSort);
  if (firstEnd < to) sortRuns(a, from, firstEnd, to, order, segmentSort);
}

/** Sorts a range whose first run has been found, and ends at `end`. */
function sortRuns<T>(
  a: T[],
  from: number,
  end: number,
  to: number,
  order: Order<T>,
  segmentSort: SegmentSort,
): void {
  // A slice has the same internal element kind as the array, so the engine does not box numbers.
  const buffer = a.slice(from, to);
  // The indexes at which the sorted pieces start and end.
  const boundaries = [from];
  let sortedTo = from;
  const sortSegment = (upTo: number): void => {
    if (upTo === sortedTo) return;
    segmentSort(a, sortedTo, upTo, buffer, order);
    boundaries.push((sortedTo = upTo));
  };
  for (let start = from; start < to; start = end) {
    if (start > from) {
      end = findRun(a, start, to, order);
      if (end - start >= MIN_RUN_TO_EXTEND) end = extendRun(a, start, end, to, order, adaptiveSort);
    }
    if (end - start < MIN_RUN) {
      // Skip ahead, perhaps past `to`. These items join the unsorted segment at `sortedTo`.
      end = start + MIN_RUN;
      if (start - sortedTo >= MAX_SEGMENT) sortSegment(start);
    } else {
      sortSegment(start);
      boundaries.push((sortedTo = end));
    }
  }
  sortSegment(to);
  mergeRuns(a, boundaries, 0, boundaries.length - 1, buffer, order);
}

/**
 * Returns the end of the run that starts at `from`. A descending run is reversed in place, and its
 * equal items keep their order.
 */
function findRun<T>(a: T[], from: number, to: number, { where, compare }: Order<T>): number {
  let end = from + 1;
  let ascends = false;
  for (; end < to; end++) {
    const result = compareResult(where, compare(a[end], a[end - 1]));
    if (result < 0) break;
    if (result > 0) ascends = true;
  }
  if (ascends || end === to) return end;

  // The run descends. Each group of equal items is reversed twice, first alone and then with the
  // whole run, which restores its order.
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

/**
 * Merges the pieces between `boundaries[first]` and `boundaries[last]`. Splitting at the boundary
 * nearest to the middle keeps the merges balanced and limits the depth of the recursion.
 */
function mergeRuns<T>(
  a: T[],
  boundaries: number[],
  first: number,
  last: number,
  buffer: T[],
  order: Order<T>,
): void {
  if (last - first < 2) return;
  const twiceMiddle = boundaries[first] + boundaries[last];
  let split = first + 1;
  while (split + 1 < last && boundaries[split] + boundaries[split + 1] < twiceMiddle) split++;
  mergeRuns(a, boundaries, first, split, buffer, order);
  mergeRuns(a, boundaries, split, last, buffer, order);
  merge(a, boundaries[first], boundaries[split], boundaries[last], buffer, order);
}

/** Applies `adaptiveSort` to a range of a typed array of item indexes. */
export function sortIndexesBy(
  indexes: Int32Array,
  from: number,
  to: number,
  order: Order<number>,
): void {
  const copy = new Array<number>(to - from);
  for (let i = from; i < to; i++) copy[i - from] = indexes[i];
  adaptiveSort(copy, 0, copy.length, order);
  for (let i = from; i < to; i++) indexes[i] = copy[i - from];
}
