import { siftUpFloat, siftDownFloat } from './sift-floats.js';
import { allocate, capacityAfter, INITIAL_CAPACITY } from './slab.js';

/**
 * The storage of a `PriorityQueue` of numbers: the 4-ary heap of sift-floats.ts, in which each item
 * is its own key. For a max-heap, the numbers are stored negated.
 */
export class NumberHeap {
  private size: number;
  private keys: Float64Array;

  /** Builds the heap in O(n). `sign` is 1 for smallest first, or -1 for largest first. */
  constructor(
    numbers: ArrayLike<number>,
    private readonly sign: number,
  ) {
    const size = (this.size = numbers.length);
    const keys = (this.keys = allocate(Float64Array, Math.max(size, INITIAL_CAPACITY) + 3));
    for (let i = 0; i < size + 3; i++) keys[i] = i < size ? sign * numbers[i] : Infinity;
    for (let i = (size - 2) >> 2; i >= 0; i--) siftDownFloat(keys, i, keys[i], size);
  }

  peek(): number {
    return this.sign * this.keys[0];
  }

  push(item: number): void {
    if (this.keys.length === this.size + 3) this.resize();
    this.keys[this.size + 3] = Infinity;
    siftUpFloat(this.keys, this.size++, this.sign * item);
  }

  replaceTop(item: number): void {
    siftDownFloat(this.keys, 0, this.sign * item, this.size);
  }

  remove(index: number): void {
    const { keys } = this;
    const size = --this.size;
    const last = keys[size];
    const isLess = last < keys[index];
    keys[size] = Infinity;
    if (isLess) siftUpFloat(keys, index, last);
    else if (index < size) siftDownFloat(keys, index, last, size);
    // Release memory when most of a large array is unused.
    if (keys.length > 16 * size + 4096) this.resize();
  }

  /**
   * Returns the numbers in heap order. The result may be a view, valid only until the next change.
   */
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
