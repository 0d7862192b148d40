/** An array shorter than this is not worth copying to release its unused capacity. */
const MIN_SHRINK = 256;

/** The owner of an array that should release memory as it empties. */
export interface Shrinkable<E> {
  entries: E[];
  /** The largest length that `entries` has had after a removal, since it was last copied. */
  peak: number;
}

/**
 * Removes the last entry. V8's optimised `pop` never releases memory, so the array is replaced by a
 * copy when it has shrunk to a quarter of its peak length.
 */
export function removeLast<E>(store: Shrinkable<E>): void {
  const { entries } = store;
  entries.pop();
  if (entries.length < MIN_SHRINK) return;
  if (entries.length > store.peak) {
    store.peak = entries.length;
  } else if (entries.length < store.peak >> 2) {
    store.entries = entries.slice();
    store.peak = 0;
  }
}
