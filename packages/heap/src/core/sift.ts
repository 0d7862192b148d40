import type { Comparator } from '@sortkit/compare';
import { compareResult } from '@sortkit/internal';

// A binary heap in an array. If the comparator throws, each function leaves the array as it was.

/**
 * Above this index the entries tend to be out of the cache. There a guessed branch wins, as it
 * lets the CPU fetch ahead; nearer the root, arithmetic wins, as it is never guessed wrong.
 */
const CACHED = 1 << 13;

/** Moves each entry on the path from `target` down to `hole` one level down, and fills the gap. */
function settle<E>(heap: E[], hole: number, target: number, entry: E): void {
  for (; hole > target; hole = (hole - 1) >> 1) heap[hole] = heap[(hole - 1) >> 1];
  heap[target] = entry;
}

/** Puts `entry` at `hole`, which may be the length, or above it. Returns where it ends. */
export function rise<E>(
  heap: E[],
  hole: number,
  entry: E,
  compare: Comparator<E>,
  where: string,
): number {
  let target = hole;
  while (target > 0 && compareResult(where, compare(entry, heap[(target - 1) >> 1])) < 0) {
    target = (target - 1) >> 1;
  }
  settle(heap, hole, target, entry);
  return target;
}

/**
 * Replaces the entry at `start`. The hole goes down to a leaf and `entry` climbs back from there,
 * no higher than `top`: about half the comparisons of stopping on the way. Returns that leaf.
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
  let hole = start;
  // Until the search succeeds, these two undo the descent.
  let target = start;
  let placed = heap[start];
  try {
    for (let child = 2 * hole + 1; child < size; child = 2 * hole + 1) {
      if (child + 1 < size) {
        const result = compareResult(where, compare(heap[child + 1], heap[child]));
        if (child < CACHED) child += +(result < 0);
        else if (result < 0) child++;
      }
      heap[hole] = heap[child];
      hole = child;
    }
    let at = hole;
    while (at > top && compareResult(where, compare(entry, heap[(at - 1) >> 1])) < 0) {
      at = (at - 1) >> 1;
    }
    target = at;
    placed = entry;
  } finally {
    settle(heap, hole, target, placed);
  }
  return hole;
}

/** Orders an array as a heap in O(n). If the comparator throws, it still holds every entry. */
export function heapify<E>(heap: E[], compare: Comparator<E>, where: string): E[] {
  for (let i = (heap.length >> 1) - 1; i >= 0; i--) {
    sink(heap, heap.length, i, i, heap[i], compare, where);
  }
  return heap;
}
