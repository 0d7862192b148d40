import { riseFloat, sinkFloat } from './sift-floats.js';
import { allocate, capacityAfter, FIRST_CAPACITY } from './slab.js';

/** Plain numbers as the keys themselves, negated for greatest first. */
export class NumberHeap {
  private size: number;
  private keys: Float64Array;

  /** Builds in O(n). `sign` is 1, or -1 for greatest first. */
  constructor(
    numbers: ArrayLike<number>,
    private readonly sign: number,
  ) {
    const size = (this.size = numbers.length);
    const keys = (this.keys = allocate(Float64Array, Math.max(size, FIRST_CAPACITY) + 3));
    for (let i = 0; i < size + 3; i++) keys[i] = i < size ? sign * numbers[i] : Infinity;
    for (let i = (size - 2) >> 2; i >= 0; i--) sinkFloat(keys, i, keys[i], size);
  }

  peek(): number {
    return this.sign * this.keys[0];
  }

  push(item: number): void {
    if (this.keys.length === this.size + 3) this.resize();
    this.keys[this.size + 3] = Infinity;
    riseFloat(this.keys, this.size++, this.sign * item);
  }

  replaceTop(item: number): void {
    sinkFloat(this.keys, 0, this.sign * item, this.size);
  }

  remove(index: number): void {
    const { keys } = this;
    const size = --this.size;
    const last = keys[size];
    const isLess = last < keys[index];
    keys[size] = Infinity;
    if (isLess) riseFloat(keys, index, last);
    else if (index < size) sinkFloat(keys, index, last, size);
    if (keys.length > 16 * size + 4096) this.resize();
  }

  /** The numbers in heap order, to be read until the next change. */
  list(): Float64Array {
    const keys = this.keys.subarray(0, this.size);
    return this.sign > 0 ? keys : keys.map((key) => -key);
  }

  private resize(): void {
    const { keys: old, size } = this;
    const keys = (this.keys = allocate(Float64Array, capacityAfter(size) + 3));
    for (let i = 0; i < size + 3; i++) keys[i] = old[i];
  }
}
