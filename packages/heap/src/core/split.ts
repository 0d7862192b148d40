import { precedes, type Order } from './order.js';

// Both splits rearrange entries around a pivot, and return its index: no entry before it is greater,
// and none after it is less. The first entry must be a least of all but the last; if it is a least
// of all, one stays first. If the order throws, the array is spoilt.

/** A span this long is worth three samples, as a better pivot spares more than they cost. */
const SAMPLE_SPAN = 48;

/**
 * Splits the first `size` in O(n), with comparisons that do not wait for each other. Gives 0 if either side is left
 * with under an eighth, which is no progress worth keeping.
 */
export function quickSplit<E>(entries: E[], size: number, order: Order<E>): number {
  const last = size - 1;
  const chosen = pickPivot(entries, 1, size - 2, order);
  const pivot = entries[chosen];
  const pivotKey = order.keyOf(pivot);
  entries[chosen] = entries[last];
  let edge = 1;
  for (let i = 1; i < last; i++) {
    const entry = entries[i];
    const key = order.keyOf(entry);
    entries[i] = entries[edge];
    entries[edge] = entry;
    // Asking each way in turn shares out the ties, even under a comparator that never answers 0.
    edge +=
      i & 1
        ? +(order.compare(entry, key, pivot, pivotKey) < 0)
        : +!(order.compare(pivot, pivotKey, entry, key) < 0);
  }
  entries[last] = entries[edge];
  entries[edge] = pivot;
  return Math.min(edge, size - edge) <= size >> 3 ? 0 : edge;
}

/** Splits all the entries in half, in O(n log n), whatever they are. */
export function sortSplit<E>(entries: E[], order: Order<E>): number {
  entries.sort((a, b) => (precedes(order, a, b) ? -1 : 1));
  return entries.length >> 1;
}

/** The index of the median of three samples, each of which is such a median if its span is long. */
function pickPivot<E>(entries: E[], start: number, span: number, order: Order<E>): number {
  if (span < SAMPLE_SPAN) return start + (span >> 1);
  const third = (span / 3) | 0;
  const a = pickPivot(entries, start, third, order);
  const b = pickPivot(entries, start + third, third, order);
  const c = pickPivot(entries, start + 2 * third, third, order);
  const rises = precedes(order, entries[a], entries[b]);
  if (rises === precedes(order, entries[b], entries[c])) return b;
  return rises === precedes(order, entries[a], entries[c]) ? c : a;
}
