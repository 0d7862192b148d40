import type { Comparator } from '@sortkit/compare';
import { compareResult } from '@sortkit/internal';

// A binary heap in an array. If the comparator throws, each function leaves the array as it was.

/** Entries below the first index stay in the nearest cache, and a heap below the second in the next. */
const HOT = 256;
const LARGE = 1 << 15;

/** Replaces the entry at `start`, and lifts the new one no higher than `top`. Returns its index. */
export function rise<E>(
  heap: E[],
  start: number,
  top: number,
  entry: E,
  compare: Comparator<E>,
  where: string,
): number {
  let carried = heap[start];
  let hole = start;
  try {
    while (hole > top) {
      const parent = heap[(hole - 1) >> 1];
      if (!(compareResult(where, compare(entry, parent)) < 0)) break;
      heap[hole] = parent;
      hole = (hole - 1) >> 1;
    }
  } catch (error) {
    for (let i = start; i >= hole; i = (i - 1) >> 1) {
      const moved = heap[i];
      heap[i] = carried;
      carried = moved;
    }
    throw error;
  }
  heap[hole] = entry;
  return hole;
}

/**
 * Replaces the entry at `start`. The hole goes down to a leaf and `entry` rises from there, no
 * higher than `top`: about half the comparisons of stopping on the way. Returns that leaf.
 */
export function sink<E>(
  heap: E[],
  size: number,
  start: number,
  top: number,
  entry: E,
  compare: Comparator<E>,
  where: string,
): number {
  const replaced = heap[start];
  let hole = start;
  try {
    for (let child = 2 * hole + 1; child < size; child = 2 * hole + 1) {
      if (child + 1 < size) {
        // Arithmetic is never guessed wrong, but on a branch's guess the CPU fetches ahead, which
        // wins far from the cache. In between, the type tests serve only to fetch the next level
        // early: both ways pick the same child. It is spelt out, as V8 may not inline a call.
        const next = 2 * child + 1;
        const byArithmetic =
          next < HOT ||
          (size < LARGE &&
            (next + 3 >= size ||
              (typeof heap[next] !== 'symbol' &&
                typeof heap[next + 1] !== 'symbol' &&
                typeof heap[next + 2] !== 'symbol' &&
                typeof heap[next + 3] !== 'symbol')));
        const result = compareResult(where, compare(heap[child + 1], heap[child]));
        if (byArithmetic) child += +(result < 0);
        else if (result < 0) child++;
      }
      heap[hole] = heap[child];
      hole = child;
    }
    rise(heap, hole, top, entry, compare, where);
  } catch (error) {
    for (; hole > start; hole = (hole - 1) >> 1) heap[hole] = heap[(hole - 1) >> 1];
    heap[start] = replaced;
    throw error;
  }
  return hole;
}

/** Adds an entry, and returns its index. */
export function append<E>(heap: E[], entry: E, compare: Comparator<E>, where: string): number {
  const last = heap.push(entry) - 1;
  try {
    return rise(heap, last, 0, entry, compare, where);
  } catch (error) {
    heap.pop();
    throw error;
  }
}

/** Orders an array as a heap in O(n). If the comparator throws, it still holds every entry. */
export function heapify<E>(heap: E[], compare: Comparator<E>, where: string): E[] {
  for (let i = (heap.length >> 1) - 1; i >= 0; i--) {
    sink(heap, heap.length, i, i, heap[i], compare, where);
  }
  return heap;
}
