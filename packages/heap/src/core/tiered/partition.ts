import { isNumber } from '../common/keys.js';
import { precedes, type Caller } from '../binary/sift.js';
import type { Comparator } from '@sortkit/compare';

// Both splits rearrange entries around a pivot, and return its index: no entry before it is greater,
// and none after it is less. The first entry must be a least of all but the last; if it is a least
// of all, one stays first. If the comparator throws, the array is spoilt.

/** How entries compare. */
export interface Order<E> extends Caller {
  order: Comparator<E>;
}

/**
 * An entry's first key, under `comparing`. Two such numbers that differ decide, so a loop reads that
 * of its pivot once. None is kept, as keys may drift together.
 */
export interface FirstKey<E> {
  read(entry: E): unknown;
  /** 1 if the greater comes first, else 0. */
  falls: number;
}

/** A span this long is worth three samples, as a better pivot spares more than they cost. */
const SAMPLE_SPAN = 48;

/**
 * Splits the first `size` in O(n), with comparisons that do not wait for each other. Gives 0 if
 * either side is left with under an eighth, which is no progress worth keeping.
 */
export function quickSplit<E>(
  entries: E[],
  size: number,
  by: Order<E>,
  firstKey: FirstKey<E> | undefined,
): number {
  const last = size - 1;
  const chosen = pickPivot(entries, 1, size - 2, by);
  const pivot = entries[chosen];
  const { order: compare } = by;
  const read = firstKey?.read;
  const pivotKey = read?.(pivot);
  const goesByKey = isNumber(pivotKey);
  entries[chosen] = entries[last];
  let edge = 1;
  for (let i = 1; i < last; i++) {
    const entry = entries[i];
    entries[i] = entries[edge];
    entries[edge] = entry;
    const key = goesByKey ? read!(entry) : undefined;
    if (isNumber(key) && key !== pivotKey) {
      edge += +(key < (pivotKey as number)) ^ firstKey!.falls;
    } else if (i & 1) {
      // Asking each way in turn shares out the ties, even under a comparator that never answers 0.
      const order = compare(entry, pivot);
      if (typeof order !== 'number') by.checkResult(order);
      edge += +(order < 0);
    } else {
      const order = compare(pivot, entry);
      if (typeof order !== 'number') by.checkResult(order);
      edge += +!(order < 0);
    }
  }
  entries[last] = entries[edge];
  entries[edge] = pivot;
  return Math.min(edge, size - edge) <= size >> 3 ? 0 : edge;
}

/** Splits all the entries in half, in O(n log n), whatever they are. */
export function sortSplit<E>(entries: E[], by: Order<E>): number {
  return entries.sort((a, b) => (precedes(a, b, by.order, by) ? -1 : 1)).length >> 1;
}

/** The index of the median of three samples, each of which is such a median if its span is long. */
function pickPivot<E>(entries: E[], start: number, span: number, by: Order<E>): number {
  if (span < SAMPLE_SPAN) return start + (span >> 1);
  const third = (span / 3) | 0;
  const a = pickPivot(entries, start, third, by);
  const b = pickPivot(entries, start + third, third, by);
  const c = pickPivot(entries, start + 2 * third, third, by);
  const rises = precedes(entries[a], entries[b], by.order, by);
  if (rises === precedes(entries[b], entries[c], by.order, by)) return b;
  return rises === precedes(entries[a], entries[c], by.order, by) ? c : a;
}
