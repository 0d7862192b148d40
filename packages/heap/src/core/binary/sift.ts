import type { Comparator } from '@sortkit/compare';

// A binary heap in an array. Each sift makes all its comparisons before its first move, so a
// comparator that throws has changed nothing. It returns the index at which its entry ends up.

/** Whoever runs a comparator, of whose results only "below 0" can be relied on. */
export interface Caller {
  /** Is given a result that is no number. It throws, unless that counts as a tie. */
  checkResult(result: unknown): void;
}

/** Puts `entry` at `start`, which may be one past the end, or above. */
export function rise<E>(
  heap: E[],
  start: number,
  entry: E,
  compare: Comparator<E>,
  caller: Caller,
): number {
  let place = start;
  for (; place > 0; place = (place - 1) >> 1) {
    const order = compare(entry, heap[(place - 1) >> 1]);
    if (typeof order !== 'number') caller.checkResult(order);
    if (!(order < 0)) break;
  }
  for (; start > place; start = (start - 1) >> 1) heap[start] = heap[(start - 1) >> 1];
  heap[place] = entry;
  return place;
}

/**
 * Puts `entry` at `start` or below, among the first `size`. It follows the lesser children to a leaf
 * and looks for its place from there: about half the comparisons of stopping on the way.
 */
export function sink<E>(
  heap: E[],
  start: number,
  size: number,
  entry: E,
  compare: Comparator<E>,
  caller: Caller,
): number {
  let place = start;
  for (let child; (child = 2 * place + 1) < size; place = child) {
    if (child + 1 < size) {
      const order = compare(heap[child + 1], heap[child]);
      if (typeof order !== 'number') caller.checkResult(order);
      if (order < 0) child++;
    }
  }
  for (; place > start; place = (place - 1) >> 1) {
    const order = compare(entry, heap[place]);
    if (typeof order !== 'number') caller.checkResult(order);
    if (!(order < 0)) break;
  }
  for (let at = place; at >= start; at = (at - 1) >> 1) {
    const moved = heap[at];
    heap[at] = entry;
    entry = moved;
  }
  return place;
}

/** Puts `entry` in the place of the one at `index`, which is not compared, and then up or down. */
export function sift<E>(
  heap: E[],
  index: number,
  size: number,
  entry: E,
  compare: Comparator<E>,
  caller: Caller,
): number {
  return index > 0 && precedes(entry, heap[(index - 1) >> 1], compare, caller)
    ? rise(heap, index, entry, compare, caller)
    : sink(heap, index, size, entry, compare, caller);
}

/** Orders an array as a heap in O(n). If the comparator throws, it still holds every entry. */
export function heapify<E>(heap: E[], compare: Comparator<E>, caller: Caller): E[] {
  for (let i = heap.length >> 1; i-- > 0;) sink(heap, i, heap.length, heap[i], compare, caller);
  return heap;
}

/** The sifts spell this out: V8 learns which comparator to inline for each line that calls one. */
export function precedes<E>(a: E, b: E, compare: Comparator<E>, caller: Caller): boolean {
  const order = compare(a, b);
  if (typeof order !== 'number') caller.checkResult(order);
  return order < 0;
}
