/** Shorter arrays are not worth copying to save their slack. */
const MIN_SHRINK = 256;

/** An array that can give storage back, which V8's optimised `pop` never does. */
export interface Shrinkable<E> {
  entries: E[];
  /** The greatest length that `entries` has had at a removal. */
  peak: number;
}

export function dropLast<E>(store: Shrinkable<E>): void {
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
