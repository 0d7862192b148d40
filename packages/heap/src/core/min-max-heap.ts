import { dropLast } from './drop-last.js';
import { precedes, type Order } from './order.js';

function isMinLevel(index: number): boolean {
  return (Math.clz32(index + 1) & 1) === 1;
}

/**
 * A min-max heap: a node on an even level is the least of its subtree, and one on an odd level the
 * greatest. Each operation logs its swaps, and undoes them if the comparator throws.
 */
export class MinMaxHeap<T> {
  entries: T[];
  peak = 0;
  readonly #order: Order<T>;
  readonly #swaps: number[] = [];
  #logged = 0;

  /** Builds in O(n). */
  constructor(entries: T[], order: Order<T>) {
    this.entries = entries;
    this.#order = order;
    for (let i = (entries.length >> 1) - 1; i >= 0; i--) {
      this.#logged = 0;
      this.#sink(i, entries.length);
    }
  }

  /** The index of the greatest entry; -1 if empty. */
  maxIndex(): number {
    const { entries } = this;
    return entries.length < 3
      ? entries.length - 1
      : 1 + +precedes(this.#order, entries[1], entries[2]);
  }

  push(entry: T): void {
    if (this.entries.length === 0) return void this.entries.push(entry);
    const key = this.#order.keyOf(entry);
    let index = this.entries.push(entry) - 1;
    this.#logged = 0;
    try {
      const parent = (index - 1) >> 1;
      if (index > 0 && this.#outranks(index, key, parent, isMinLevel(parent))) {
        this.#swap(index, parent);
        index = parent;
      }
      const isMin = isMinLevel(index);
      for (
        ;
        index > 2 && this.#outranks(index, key, (index - 3) >> 2, isMin);
        index = (index - 3) >> 2
      ) {
        this.#swap(index, (index - 3) >> 2);
      }
    } catch (error) {
      this.#undo();
      this.entries.pop();
      throw error;
    }
  }

  /** Keeps the size: returns the greatest of the entries and `entry`, and keeps the rest. */
  offer(entry: T): T {
    const { entries } = this;
    const greatest = this.maxIndex();
    return precedes(this.#order, entry, entries[greatest])
      ? this.#replaceAt(greatest, entry, entries.length)
      : entry;
  }

  /** Removes the least or the greatest entry, given its index. */
  removeAt(index: number): T {
    const last = this.entries.length - 1;
    const removed = this.#replaceAt(index, this.entries[last], last);
    dropLast(this);
    return removed;
  }

  /** Replaces the least or the greatest entry, among the first `size`. */
  #replaceAt(index: number, entry: T, size: number): T {
    const removed = this.entries[index];
    if (index === size) return removed;
    this.entries[index] = entry;
    this.#logged = 0;
    try {
      if (index > 0 && precedes(this.#order, entry, this.entries[0])) this.#swap(index, 0);
      this.#sink(index, size);
    } catch (error) {
      this.#undo();
      this.entries[index] = removed;
      throw error;
    }
    return removed;
  }

  #sink(index: number, size: number): void {
    if (size === 1) return;
    const isMin = isMinLevel(index);
    let key = this.#keyAt(index);
    for (let child = 2 * index + 1; child < size; child = 2 * index + 1) {
      // The best descendant is a grandchild, or a child that has no children.
      const grandchild = 2 * child + 1;
      let best = grandchild < size ? grandchild : child;
      if (
        child + 1 < size &&
        grandchild + 2 >= size &&
        this.#outranks(child + 1, this.#keyAt(child + 1), best, isMin)
      ) {
        best = child + 1;
      }
      for (let i = grandchild + 1; i < grandchild + 4 && i < size; i++) {
        if (this.#outranks(i, this.#keyAt(i), best, isMin)) best = i;
      }
      // The sinking entry goes on only if it would outrank the best on the other kind of level.
      if (!this.#outranks(index, key, best, !isMin)) return;
      this.#swap(best, index);
      if (best < grandchild) return;
      if (this.#outranks(best, key, (best - 1) >> 1, !isMin)) {
        this.#swap(best, (best - 1) >> 1);
        key = this.#keyAt(best);
      }
      index = best;
    }
  }

  #keyAt(index: number): unknown {
    return this.#order.keyOf(this.entries[index]);
  }

  /** Whether entry `i`, whose key is given, belongs above entry `j` on a min level, or on a max level. */
  #outranks(i: number, key: unknown, j: number, isMin: boolean): boolean {
    const a = this.entries[i];
    const b = this.entries[j];
    const other = this.#order.keyOf(b);
    return (
      this.#order.compare(isMin ? a : b, isMin ? key : other, isMin ? b : a, isMin ? other : key) <
      0
    );
  }

  #swap(i: number, j: number): void {
    this.#swaps[this.#logged++] = i;
    this.#swaps[this.#logged++] = j;
    this.#exchange(i, j);
  }

  #undo(): void {
    for (let at = this.#logged; at > 0; at -= 2) {
      this.#exchange(this.#swaps[at - 2], this.#swaps[at - 1]);
    }
  }

  #exchange(i: number, j: number): void {
    const { entries } = this;
    const entry = entries[i];
    entries[i] = entries[j];
    entries[j] = entry;
  }
}
