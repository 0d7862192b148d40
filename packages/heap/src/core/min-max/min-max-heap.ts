import type { Comparator } from '@sortkit/compare';
import { Guard } from '../common/guard.js';
import { removeLast } from '../common/shrink.js';

function isMinLevel(index: number): boolean {
  return (Math.clz32(index + 1) & 1) === 1;
}

/**
 * A min-max heap: a binary tree, stored in an array, whose levels alternate. An entry on an even
 * level is the smallest in its subtree, and an entry on an odd level is the largest. So the minimum
 * is the root, and the maximum is one of the root's children.
 *
 *              1          min level
 *            /   \
 *           9     7       max level
 *          / \   / \
 *         2   4 3   5     min level
 *
 * The parent of index i is `(i - 1) >> 1`, and its grandparent is `(i - 3) >> 2`. A push or a
 * removal makes all its comparisons before it moves anything, so the heap is unchanged if the
 * comparator throws.
 */
export class MinMaxHeap<T> extends Guard {
  entries: T[] = [];
  peak = 0;

  /** The heap keeps only the `limit` smallest entries. */
  constructor(
    readonly compare: Comparator<T>,
    readonly limit: number,
  ) {
    super();
  }

  /** Turns the entries into a min-max heap in O(n). */
  heapify(): void {
    const { entries } = this;
    for (let i = entries.length >> 1; i-- > 0;) this.siftDown(i, entries.length, entries[i]);
  }

  /** Returns the index of the largest entry, or -1 if the heap is empty. */
  maxIndex(): number {
    const { entries } = this;
    return entries.length < 3
      ? entries.length - 1
      : 1 + +this.belongsAbove(entries[1], entries[2], true);
  }

  /**
   * Adds an entry. If the heap is at its limit, it drops and returns the largest entry, which may
   * be the new one.
   */
  push(entry: T): T | undefined {
    const { entries } = this;
    const size = entries.length;
    if (size < this.limit) return void this.siftUp(size, entry);
    const index = this.maxIndex();
    const largest = entries[index];
    if (!this.belongsAbove(entry, largest, true)) return entry;
    const isSmallest = index > 0 && this.belongsAbove(entry, entries[0], true);
    this.siftDown(index, size, isSmallest ? entries[0] : entry);
    if (isSmallest) entries[0] = entry;
    return largest;
  }

  /** Removes and returns the entry at `index`, which must be the minimum or the maximum. */
  removeAt(index: number): T {
    const { entries } = this;
    const removed = entries[index];
    const last = entries.length - 1;
    if (index < last) this.siftDown(index, last, entries[last]);
    removeLast(this);
    return removed;
  }

  /** Appends `entry` at index `hole`, and moves it up to its place. */
  private siftUp(hole: number, entry: T): void {
    const { entries } = this;
    // Comparing with the parent decides whether the entry moves along the min or the max levels.
    const parent = (hole - 1) >> 1;
    const start =
      hole > 0 && this.belongsAbove(entry, entries[parent], isMinLevel(parent)) ? parent : hole;
    const isMin = isMinLevel(start);
    let place = start;
    while (place > 2 && this.belongsAbove(entry, entries[(place - 3) >> 2], isMin))
      place = (place - 3) >> 2;
    if (start < hole) entries[hole] = entries[start];
    for (hole = start; hole > place; hole = (hole - 3) >> 2)
      entries[hole] = entries[(hole - 3) >> 2];
    entries[place] = entry;
  }

  /**
   * Overwrites index `hole` with `entry` and moves it down to its place, among the first `size`
   * entries. The first loop only compares, and the second loop only moves.
   */
  private siftDown(hole: number, size: number, entry: T): void {
    const { entries } = this;
    const isMin = isMinLevel(hole);
    let place = hole;
    // On its way down, the entry may have to swap with the parent of its new position. The parent
    // then continues downwards in its place. This mask has a bit for each level where that happens.
    let swaps = 0;
    for (let child, sinking = entry; (child = 2 * place + 1) < size;) {
      // Find the smallest descendant (the largest, on a max level). It is either a grandchild, or a
      // child that has no children.
      const grandchild = 2 * child + 1;
      let best = grandchild < size ? grandchild : child;
      const hasLeafChild = child + 1 < size && grandchild + 2 >= size;
      if (hasLeafChild && this.belongsAbove(entries[child + 1], entries[best], isMin))
        best = child + 1;
      for (let i = grandchild + 1; i < grandchild + 4 && i < size; i++) {
        if (this.belongsAbove(entries[i], entries[best], isMin)) best = i;
      }
      if (!this.belongsAbove(entries[best], sinking, isMin)) break;
      place = best;
      if (best < grandchild) break;
      if (this.belongsAbove(entries[(best - 1) >> 1], sinking, isMin)) {
        sinking = entries[(best - 1) >> 1];
        swaps |= 1 << Math.clz32(best + 1);
      }
    }
    for (let levels = Math.clz32(hole + 1) - Math.clz32(place + 1); levels > 0; levels -= 2) {
      const next = levels > 2 ? ((place + 1) >> (levels - 2)) - 1 : place;
      entries[hole] = entries[next];
      hole = next;
      if ((swaps & (1 << Math.clz32(hole + 1))) === 0) continue;
      const parent = entries[(hole - 1) >> 1];
      entries[(hole - 1) >> 1] = entry;
      entry = parent;
    }
    entries[hole] = entry;
  }

  /**
   * Returns whether `a` belongs above `b`: whether it is smaller if `isMin`, and larger otherwise.
   */
  private belongsAbove(a: T, b: T, isMin: boolean): boolean {
    const { compare } = this;
    const order = compare(isMin ? a : b, isMin ? b : a);
    if (typeof order !== 'number') this.checkResult(order);
    return order < 0;
  }
}
