import { compareResult } from '@sortkit/internal';
import { readPivotKey, type PivotKey } from './pivot-key.js';
import type { Order } from '../shared/order.js';
import { adaptiveSort } from '../comparison/adaptive-sort.js';
import { sortRange } from '../stable/sort-range.js';
import { stableSelect } from './stable-select.js';

/**
 * The fewest candidates that are collected between two prunings. It keeps a small `k` from pruning
 * after nearly every item.
 */
const MIN_BATCH = 16;

/**
 * Pruning may keep up to this share of `k` in extra items, because an exact count takes many more
 * passes.
 */
const SLACK = 1 / 4;

/**
 * Returns the first `k` items of a stable sort, in O(k) memory.
 *
 * It collects candidates in a buffer of about 2k items. When the buffer is full, it is pruned to
 * about the smallest `k`, and the largest of those becomes the threshold. From then on, only an
 * item that is smaller than the threshold is a candidate, so most items cost one comparison.
 */
export function topK<T>(items: Iterable<T>, k: number, order: Order<T>): T[] {
  const kept: T[] = [];
  if (k === 0) return kept;
  const capacity = k + Math.max(k, MIN_BATCH);
  let undefineds = 0;
  // The threshold is `undefined` until the first pruning.
  let threshold: T | undefined;
  let thresholdKey: PivotKey<T> | undefined;
  // The input index at which the buffer fills again if every item until then is a candidate.
  let fullAt = -1;
  const keep = (item: T, index: number): void => {
    if (item === undefined) undefineds++;
    else if (kept.push(item) === capacity) {
      // If every item since the last pruning was a candidate, the input is probably in reverse
      // order. The adaptive sort handles that in linear time.
      threshold = prune(kept, k, index === fullAt, order);
      fullAt = index + capacity - kept.length;
      thresholdKey = readPivotKey(threshold, order);
    }
  };
  // Arrays get an indexed loop, because V8 sometimes allocates an object for each step of `for…of`.
  if (Array.isArray(items)) {
    for (let i = 0; i < items.length; i++) {
      if (thresholdKey) i = nextByKey(items, i, thresholdKey);
      else if (threshold !== undefined) i = nextCandidate(items, i, threshold, order);
      if (i < items.length) keep(items[i], i);
    }
  } else {
    const { where, compare } = order;
    let i = 0;
    for (const item of items) {
      const isCandidate =
        item === undefined ||
        threshold === undefined ||
        (thresholdKey
          ? thresholdKey.compareRead(item, thresholdKey.read(item)) < 0
          : compareResult(where, compare(item, threshold)) < 0);
      if (isCandidate) keep(item, i);
      i++;
    }
  }
  sortRange(kept, 0, kept.length, order);
  while (kept.length < k && undefineds-- > 0) kept.push(undefined as T);
  return kept.slice(0, k);
}

/** Prunes the candidates to about the smallest `k`, and returns the largest one that remains. */
function prune<T>(kept: T[], k: number, isReversed: boolean, order: Order<T>): T {
  const max = k + Math.floor(k * SLACK);
  if (isReversed) adaptiveSort(kept, 0, kept.length, order);
  kept.length = isReversed ? k : stableSelect(kept, k, max, order);
  return kept[kept.length - 1];
}

/** Returns the index of the next item that is smaller than the threshold, or is `undefined`. */
function nextCandidate<T>(
  items: T[],
  from: number,
  threshold: T,
  { where, compare }: Order<T>,
): number {
  for (; from < items.length; from++) {
    const item = items[from];
    if (item === undefined || compareResult(where, compare(item, threshold)) < 0) break;
  }
  return from;
}

/** Like `nextCandidate`, but it rejects a numeric key without calling a comparator. */
function nextByKey<T>(items: T[], from: number, thresholdKey: PivotKey<T>): number {
  const { read, direction, bound, compareRead } = thresholdKey;
  for (; from < items.length; from++) {
    const item = items[from];
    if (item === undefined) break;
    const key = read(item);
    if (typeof key === 'number' && direction * key > bound) continue;
    if (compareRead(item, key) < 0) break;
  }
  return from;
}
