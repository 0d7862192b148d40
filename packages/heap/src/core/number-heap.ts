import { leastOfFour } from './least-of-four.js';

/**
 * A 4-ary heap of numbers other than `NaN`, with no callback. Its loops repeat those of the numeric
 * queue without the slots. Only floats ever reach them, so V8 keeps the array unboxed.
 */
export class NumberHeap {
  /** The numbers, then at least three `Infinity`, so that every node has four children. */
  keys: number[] = [Infinity, Infinity, Infinity, Infinity];
  size = 0;

  /** Builds in O(n). */
  constructor(numbers: number[]) {
    for (const key of numbers) {
      this.keys.push(Infinity);
      this.keys[this.size++] = key;
    }
    for (let i = (this.size - 2) >> 2; i >= 0; i--) this.sink(i, this.keys[i]);
  }

  push(key: number): void {
    if (this.keys.length < this.size + 4) this.keys.push(Infinity);
    this.rise(this.size++, key);
  }

  removeAt(index: number): number {
    const { keys } = this;
    const removed = keys[index];
    const size = --this.size;
    const last = keys[size];
    keys[size] = Infinity;
    if (last < removed) this.rise(index, last);
    else if (index < size) this.sink(index, last);
    if (keys.length > 4 * size + 1024) this.keys = keys.slice(0, size + 4);
    return removed;
  }

  rise(hole: number, key: number): void {
    const { keys } = this;
    for (; hole > 0 && key < keys[(hole - 1) >> 2]; hole = (hole - 1) >> 2) {
      keys[hole] = keys[(hole - 1) >> 2];
    }
    keys[hole] = key;
  }

  sink(hole: number, key: number): void {
    const { keys, size } = this;
    for (let first = 4 * hole + 1; first < size; first = 4 * hole + 1) {
      const least =
        first + leastOfFour(keys[first], keys[first + 1], keys[first + 2], keys[first + 3]);
      if (!(keys[least] < key)) break;
      keys[hole] = keys[least];
      hole = least;
    }
    keys[hole] = key;
  }
}
