import type { Comparator } from '@sortkit/compare';
import { precedes, type ResultChecker } from '../binary/sift.js';
import { isNumber } from '../common/keys.js';

// Both partition functions rearrange the entries around a pivot and return the pivot's index. No
// entry before the pivot is larger than it, and no entry after it is smaller.
//
// The input is a tier, perhaps with one new entry at its end, so the first entry must be the
// smallest apart from the last. If the first entry is the smallest of all, a smallest entry stays
// first. A comparator that throws leaves the array corrupted, so callers pass a copy.

/** A comparator of entries, with the handler of its invalid results. */
export interface EntryOrder<E> extends ResultChecker {
  order: Comparator<E>;
}

/**
 * The first sort key of a comparator that was made by `comparing`. If two entries have different
 * numbers for this key, the numbers decide their order without a call to the comparator. A loop
 * therefore needs to read its pivot's key only once.
 *
 * Keys are never cached between calls, because they may all change together, as `due - now` does.
 */
export interface FirstKey<E> {
  read(entry: E): unknown;
  /** 1 if larger keys come first, otherwise 0. It is a number so that it can be used with `^`. */
  descending: number;
}

/**
 * From this length, the pivot is the median of three samples. A better pivot then saves more
 * comparisons than the samples cost.
 */
const MIN_SAMPLED_LENGTH = 48;

/**
 * Partitions the first `size` entries in O(n). No comparison depends on the result of the previous
 * one, so the CPU can overlap their memory reads.
 *
 * Returns 0 if either side has an eighth of the entries or fewer, which is too unbalanced to use.
 */
export function partition<E>(
  entries: E[],
  size: number,
  heap: EntryOrder<E>,
  firstKey: FirstKey<E> | undefined,
): number {
  const last = size - 1;
  const chosen = pickPivot(entries, 1, size - 2, heap);
  const pivot = entries[chosen];
  const { order: compare } = heap;
  const read = firstKey?.read;
  const pivotKey = read?.(pivot);
  const hasNumericKey = isNumber(pivotKey);
  entries[chosen] = entries[last];
  // The entries before `boundary` belong before the pivot. Each entry is swapped to `boundary`,
  // which then advances only if that entry belongs there. This avoids an unpredictable branch.
  let boundary = 1;
  for (let i = 1; i < last; i++) {
    const entry = entries[i];
    entries[i] = entries[boundary];
    entries[boundary] = entry;
    const key = hasNumericKey ? read!(entry) : undefined;
    if (isNumber(key) && key !== pivotKey) {
      boundary += +(key < (pivotKey as number)) ^ firstKey!.descending;
    } else if (i & 1) {
      // Alternating the order of the arguments spreads ties over both sides, even if the comparator
      // never returns 0.
      const order = compare(entry, pivot);
      if (typeof order !== 'number') heap.checkResult(order);
      boundary += +(order < 0);
    } else {
      const order = compare(pivot, entry);
      if (typeof order !== 'number') heap.checkResult(order);
      boundary += +!(order < 0);
    }
  }
  entries[last] = entries[boundary];
  entries[boundary] = pivot;
  return Math.min(boundary, size - boundary) <= size >> 3 ? 0 : boundary;
}

/** The fallback after an unbalanced partition. It splits any input in half, in O(n log n). */
export function partitionBySorting<E>(entries: E[], heap: EntryOrder<E>): number {
  return entries.sort((a, b) => (precedes(a, b, heap.order, heap) ? -1 : 1)).length >> 1;
}

/**
 * Returns the index of a pivot for a range: the median of three samples, one from each third. Each
 * sample is chosen recursively in the same way.
 */
function pickPivot<E>(entries: E[], start: number, length: number, heap: EntryOrder<E>): number {
  if (length < MIN_SAMPLED_LENGTH) return start + (length >> 1);
  const third = (length / 3) | 0;
  const a = pickPivot(entries, start, third, heap);
  const b = pickPivot(entries, start + third, third, heap);
  const c = pickPivot(entries, start + 2 * third, third, heap);
  const isAscending = precedes(entries[a], entries[b], heap.order, heap);
  if (isAscending === precedes(entries[b], entries[c], heap.order, heap)) return b;
  return isAscending === precedes(entries[a], entries[c], heap.order, heap) ? c : a;
}
