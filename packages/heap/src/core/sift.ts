import { precedes, type Order } from './order.js';

// A binary heap in an array. Each function returns the index at which its entry ends up. If the
// order throws, it leaves the array as it was.

/**
 * Picking a child by arithmetic is never guessed wrong. But on a branch's guess the CPU fetches
 * ahead, which wins beyond the near entries of a large heap.
 */
const NEAR = 128;
const LARGE = 32_768;

/** Puts `entry` at `start`, which may be one past the end, or above. */
export function rise<E>(heap: E[], start: number, entry: E, key: unknown, order: Order<E>): number {
  const { length } = heap;
  if (start === length) heap.push(entry);
  let carried = heap[start];
  let hole = start;
  try {
    for (; hole > 0; hole = (hole - 1) >> 1) {
      const parent = heap[(hole - 1) >> 1];
      if (!(order.compare(entry, key, parent, order.keyOf(parent)) < 0)) break;
      heap[hole] = parent;
    }
  } catch (error) {
    for (let i = start; i >= hole; i = (i - 1) >> 1) {
      const moved = heap[i];
      heap[i] = carried;
      carried = moved;
    }
    heap.length = length;
    throw error;
  }
  heap[hole] = entry;
  return hole;
}

/**
 * Puts `entry` at `start` or below, among the first `size`. The hole goes down to a leaf and `entry`
 * rises from there: about half the comparisons of stopping on the way.
 */
export function sink<E>(heap: E[], start: number, entry: E, size: number, order: Order<E>): number {
  const key = size > 1 ? order.keyOf(entry) : undefined;
  const replaced = heap[start];
  let hole = start;
  try {
    for (let child = 2 * hole + 1; child < size; child = 2 * hole + 1) {
      if (child + 1 < size) {
        const isRight = precedes(order, heap[child + 1], heap[child]);
        if (child < NEAR || size < LARGE) child += +isRight;
        else if (isRight) child++;
      }
      heap[hole] = heap[child];
      hole = child;
    }
    for (; hole > start; hole = (hole - 1) >> 1) {
      const parent = heap[(hole - 1) >> 1];
      if (!(order.compare(entry, key, parent, order.keyOf(parent)) < 0)) break;
      heap[hole] = parent;
    }
  } catch (error) {
    for (; hole > start; hole = (hole - 1) >> 1) heap[hole] = heap[(hole - 1) >> 1];
    heap[start] = replaced;
    throw error;
  }
  heap[hole] = entry;
  return hole;
}

/** Puts `entry` in the place of the one at `index`, which is not compared, and then up or down. */
export function sift<E>(heap: E[], index: number, entry: E, size: number, order: Order<E>): number {
  return index > 0 && precedes(order, entry, heap[(index - 1) >> 1])
    ? rise(heap, index, entry, order.keyOf(entry), order)
    : sink(heap, index, entry, size, order);
}

/** Orders an array as a heap in O(n). If the order throws, it still holds every entry. */
export function heapify<E>(heap: E[], order: Order<E>): E[] {
  for (let i = (heap.length >> 1) - 1; i >= 0; i--) sink(heap, i, heap[i], heap.length, order);
  return heap;
}
