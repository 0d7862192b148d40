import { COLD, fetchAhead, leastOfFour } from './least-of-four.js';

/** The first array is small enough for V8 to allocate inline; the second spares several steps. */
const FIRST_LENGTH = 8;
const SECOND_LENGTH = 256;

/**
 * A 4-ary heap of numbers other than `NaN`, with no callback. Its loops repeat those of the slot
 * heap, without the slots.
 */
export class NumberHeap {
  /** The numbers, then three `Infinity`, so that every node has four children. */
  keys: Float64Array;
  size = 0;

  /** Builds in O(n). */
  constructor(numbers: ArrayLike<number>) {
    const size = (this.size = numbers.length);
    const keys = (this.keys = new Float64Array(Math.max(size + 4, FIRST_LENGTH)));
    for (let i = 0; i < size + 3; i++) keys[i] = i < size ? numbers[i] : Infinity;
    for (let i = (size - 2) >> 2; i >= 0; i--) this.sink(i, keys[i]);
  }

  /** A view of the numbers, in heap order. */
  contents(): Float64Array {
    return this.keys.subarray(0, this.size);
  }

  push(key: number): void {
    if (this.keys.length === this.size + 3) this.#resize();
    this.keys[this.size + 3] = Infinity;
    this.#rise(this.size++, key);
  }

  removeAt(index: number): number {
    const { keys } = this;
    const removed = keys[index];
    const size = --this.size;
    const last = keys[size];
    keys[size] = Infinity;
    if (last < removed) this.#rise(index, last);
    else if (index < size) this.sink(index, last);
    if (keys.length > 16 * (size + SECOND_LENGTH)) this.#resize();
    return removed;
  }

  sink(hole: number, key: number): void {
    const { keys, size } = this;
    for (let first = 4 * hole + 1; first < size; first = 4 * hole + 1) {
      if (4 * first > COLD && fetchAhead(keys, size, first)) break;
      const least =
        first + leastOfFour(keys[first], keys[first + 1], keys[first + 2], keys[first + 3]);
      if (!(keys[least] < key)) break;
      keys[hole] = keys[least];
      hole = least;
    }
    keys[hole] = key;
  }

  #rise(hole: number, key: number): void {
    const { keys } = this;
    for (; hole > 0 && key < keys[(hole - 1) >> 2]; hole = (hole - 1) >> 2) {
      keys[hole] = keys[(hole - 1) >> 2];
    }
    keys[hole] = key;
  }

  #resize(): void {
    const used = this.size + 3;
    const old = this.keys;
    const keys = (this.keys = new Float64Array(Math.max(2 * used, SECOND_LENGTH)));
    for (let i = 0; i < used; i++) keys[i] = old[i];
  }
}
