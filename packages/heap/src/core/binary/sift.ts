import type { Comparator } from '@sortkit/compare';

// A binary min-heap stored in an array. The children of index i are at 2i + 1 and 2i + 2. The
// invariant is that no entry is smaller than its parent, so the smallest entry is at index 0.
//
//           1
//         /   \         array: [1, 4, 2, 7, 5]
//        4     2
//       / \
//      7   5
//
// Each sift function makes all its comparisons before it moves anything, so the heap is unchanged
// if the comparator throws. Each returns the index at which the entry ends up.
//
// The sifts only ever test a comparator's result with `< 0`. This keeps them correct for
// comparators that never return 0, or never return a positive number.

/** Handles invalid comparator results, so that the sifts need not word any errors. */
export interface ResultChecker {
  /** Called with a result that is not a number. Throws, unless the result counts as a tie. */
  checkResult(result: unknown): void;
}

/**
 * Inserts `entry` at index `start` and moves it up to its place. To append an entry, pass the
 * array's length as `start`.
 */
export function siftUp<E>(
  heap: E[],
  start: number,
  entry: E,
  compare: Comparator<E>,
  checker: ResultChecker,
): number {
  // Find the entry's place, without moving anything.
  let place = start;
  for (; place > 0; place = (place - 1) >> 1) {
    const order = compare(entry, heap[(place - 1) >> 1]);
    if (typeof order !== 'number') checker.checkResult(order);
    if (!(order < 0)) break;
  }
  // Move the ancestors down one level to make room.
  for (; start > place; start = (start - 1) >> 1) heap[start] = heap[(start - 1) >> 1];
  heap[place] = entry;
  return place;
}

/**
 * Overwrites index `start` with `entry` and moves it down to its place. Only the first `size`
 * entries count as part of the heap.
 *
 * This is the bottom-up variant. An entry usually belongs near the leaves, so searching upwards
 * from a leaf takes about half as many comparisons as testing the entry at every level on the way
 * down.
 */
export function siftDown<E>(
  heap: E[],
  start: number,
  size: number,
  entry: E,
  compare: Comparator<E>,
  checker: ResultChecker,
): number {
  // Follow the smaller child at each level, down to a leaf.
  let place = start;
  for (let child; (child = 2 * place + 1) < size; place = child) {
    if (child + 1 < size) {
      const order = compare(heap[child + 1], heap[child]);
      if (typeof order !== 'number') checker.checkResult(order);
      if (order < 0) child++;
    }
  }
  // Go back up that path until the entry fits.
  for (; place > start; place = (place - 1) >> 1) {
    const order = compare(entry, heap[place]);
    if (typeof order !== 'number') checker.checkResult(order);
    if (!(order < 0)) break;
  }
  // Store the entry there, and move the entries above it on the path up one level.
  for (let at = place; at >= start; at = (at - 1) >> 1) {
    const moved = heap[at];
    heap[at] = entry;
    entry = moved;
  }
  return place;
}

/**
 * Overwrites the entry at `index` with `entry`, and moves it up or down to its place. The
 * overwritten entry is never passed to the comparator.
 */
export function sift<E>(
  heap: E[],
  index: number,
  size: number,
  entry: E,
  compare: Comparator<E>,
  checker: ResultChecker,
): number {
  return index > 0 && precedes(entry, heap[(index - 1) >> 1], compare, checker)
    ? siftUp(heap, index, entry, compare, checker)
    : siftDown(heap, index, size, entry, compare, checker);
}

/**
 * Turns an array into a heap in O(n). If the comparator throws, the array still holds every entry.
 */
export function heapify<E>(heap: E[], compare: Comparator<E>, checker: ResultChecker): E[] {
  for (let i = heap.length >> 1; i-- > 0;)
    siftDown(heap, i, heap.length, heap[i], compare, checker);
  return heap;
}

/**
 * Returns whether `a` comes before `b`. The hot loops repeat this code instead of calling it,
 * because V8 decides separately at each call site which comparator to inline.
 */
export function precedes<E>(a: E, b: E, compare: Comparator<E>, checker: ResultChecker): boolean {
  const order = compare(a, b);
  if (typeof order !== 'number') checker.checkResult(order);
  return order < 0;
}
