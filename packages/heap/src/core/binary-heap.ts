import { dropLast } from './drop-last.js';
import { precedes, type Order } from './order.js';

/** The textbook heap in an array. If the order throws, each method leaves the array as it was. */
export class BinaryHeap<E> {
  entries: E[];
  peak = 0;
  readonly #order: Order<E>;

  /** Takes the array as it is: a heap already, or to be made one by {@link heapify}. */
  constructor(entries: E[], order: Order<E>) {
    this.entries = entries;
    this.#order = order;
  }

  /** O(n). If the order throws, the entries are all there, in some order. */
  heapify(): this {
    const { entries } = this;
    for (let i = (entries.length >> 1) - 1; i >= 0; i--) this.sink(i, i, entries[i]);
    return this;
  }

  /** Returns the entry's index. */
  push(entry: E, key: unknown = this.#order.keyOf(entry)): number {
    const last = this.entries.push(entry) - 1;
    try {
      return this.rise(last, 0, entry, key);
    } catch (error) {
      this.entries.pop();
      throw error;
    }
  }

  /** Returns the leaf at the end of the path along which entries have moved, or -1 if none has. */
  remove(index: number): number {
    const { entries } = this;
    const last = entries.length - 1;
    const leaf = index < last ? this.sink(index, 0, entries[last], last) : -1;
    dropLast(this);
    return leaf;
  }

  /** Replaces the entry at `start`, and lifts the new one no higher than `top`. Returns its index. */
  rise(start: number, top: number, entry: E, key: unknown = this.#order.keyOf(entry)): number {
    const { entries } = this;
    const order = this.#order;
    let target = start;
    for (; target > top; target = (target - 1) >> 1) {
      const parent = entries[(target - 1) >> 1];
      if (!(order.compare(entry, key, parent, order.keyOf(parent)) < 0)) break;
    }
    for (let i = start; i > target; i = (i - 1) >> 1) entries[i] = entries[(i - 1) >> 1];
    entries[target] = entry;
    return target;
  }

  /**
   * Replaces the entry at `start`. The hole goes down to a leaf and `entry` rises from there, no
   * higher than `top`: about half the comparisons of stopping on the way. Returns that leaf.
   */
  sink(start: number, top: number, entry: E, size: number = this.entries.length): number {
    const { entries } = this;
    const order = this.#order;
    const replaced = entries[start];
    let hole = start;
    try {
      for (let child = 2 * hole + 1; child < size; child = 2 * hole + 1) {
        if (child + 1 < size) child += +precedes(order, entries[child + 1], entries[child]);
        entries[hole] = entries[child];
        hole = child;
      }
      this.rise(hole, top, entry);
    } catch (error) {
      for (; hole > start; hole = (hole - 1) >> 1) entries[hole] = entries[(hole - 1) >> 1];
      entries[start] = replaced;
      throw error;
    }
    return hole;
  }
}
