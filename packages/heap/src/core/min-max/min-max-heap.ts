import type { Comparator } from '@sortkit/compare';
import { dropLast } from '../common/shrink.js';
import { Guard } from '../common/guard.js';

function isMinLevel(index: number): boolean {
  return (Math.clz32(index + 1) & 1) === 1;
}

/**
 * A min-max heap: a node on an even level is the least of its subtree, and one on an odd level the
 * greatest. Each operation makes all its comparisons before its first move.
 */
export class MinMaxHeap<T> extends Guard {
  entries: T[] = [];
  peak = 0;

  /** It keeps no more than `limit` entries, the least. */
  constructor(
    readonly compare: Comparator<T>,
    readonly limit: number,
  ) {
    super();
  }

  /** Orders the entries in O(n). */
  heapify(): void {
    const { entries } = this;
    for (let i = entries.length >> 1; i-- > 0;) this.sink(i, entries.length, entries[i]);
  }

  /** The index of the greatest entry; -1 if empty. */
  maxIndex(): number {
    const { entries } = this;
    return entries.length < 3
      ? entries.length - 1
      : 1 + +this.outranks(entries[1], entries[2], true);
  }

  /** At the limit, it returns the greatest of the entries and `entry`, and keeps the rest. */
  push(entry: T): T | undefined {
    const { entries } = this;
    const size = entries.length;
    if (size < this.limit) return void this.rise(size, entry);
    const index = this.maxIndex();
    const greatest = entries[index];
    if (!this.outranks(entry, greatest, true)) return entry;
    const isLeast = index > 0 && this.outranks(entry, entries[0], true);
    this.sink(index, size, isLeast ? entries[0] : entry);
    if (isLeast) entries[0] = entry;
    return greatest;
  }

  /** Removes the least or the greatest entry, given its index. */
  removeAt(index: number): T {
    const { entries } = this;
    const removed = entries[index];
    const last = entries.length - 1;
    if (index < last) this.sink(index, last, entries[last]);
    dropLast(this);
    return removed;
  }

  private rise(hole: number, entry: T): void {
    const { entries } = this;
    const parent = (hole - 1) >> 1;
    const start =
      hole > 0 && this.outranks(entry, entries[parent], isMinLevel(parent)) ? parent : hole;
    const isMin = isMinLevel(start);
    let place = start;
    while (place > 2 && this.outranks(entry, entries[(place - 3) >> 2], isMin))
      place = (place - 3) >> 2;
    if (start < hole) entries[hole] = entries[start];
    for (hole = start; hole > place; hole = (hole - 3) >> 2)
      entries[hole] = entries[(hole - 3) >> 2];
    entries[place] = entry;
  }

  /** Puts `entry` at `hole` or below, among the first `size`. */
  private sink(hole: number, size: number, entry: T): void {
    const { entries } = this;
    const isMin = isMinLevel(hole);
    let place = hole;
    // A bit for each level at which the sinking entry trades places with the parent there.
    let trades = 0;
    for (let child, sinking = entry; (child = 2 * place + 1) < size;) {
      // The best descendant is a grandchild, or a child that has no children.
      const grandchild = 2 * child + 1;
      let best = grandchild < size ? grandchild : child;
      const hasBareChild = child + 1 < size && grandchild + 2 >= size;
      if (hasBareChild && this.outranks(entries[child + 1], entries[best], isMin)) best = child + 1;
      for (let i = grandchild + 1; i < grandchild + 4 && i < size; i++) {
        if (this.outranks(entries[i], entries[best], isMin)) best = i;
      }
      if (!this.outranks(entries[best], sinking, isMin)) break;
      place = best;
      if (best < grandchild) break;
      if (this.outranks(entries[(best - 1) >> 1], sinking, isMin)) {
        sinking = entries[(best - 1) >> 1];
        trades |= 1 << Math.clz32(best + 1);
      }
    }
    for (let levels = Math.clz32(hole + 1) - Math.clz32(place + 1); levels > 0; levels -= 2) {
      const next = levels > 2 ? ((place + 1) >> (levels - 2)) - 1 : place;
      entries[hole] = entries[next];
      hole = next;
      if ((trades & (1 << Math.clz32(hole + 1))) === 0) continue;
      const parent = entries[(hole - 1) >> 1];
      entries[(hole - 1) >> 1] = entry;
      entry = parent;
    }
    entries[hole] = entry;
  }

  /** Whether `a` belongs above `b` on a min level, or on a max level. */
  private outranks(a: T, b: T, isMin: boolean): boolean {
    const { compare } = this;
    const order = compare(isMin ? a : b, isMin ? b : a);
    if (typeof order !== 'number') this.checkResult(order);
    return order < 0;
  }
}
