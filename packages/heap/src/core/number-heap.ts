import type { Heap } from './heap.js';
import { isNumber } from './is-number.js';
import { COLD, fetchAhead, leastOfFour } from './least-of-four.js';

/** The first array is small enough for V8 to allocate inline; the second spares several steps. */
const FIRST_LENGTH = 8;
const SECOND_LENGTH = 256;

/** A number heap of `items`, if they are all plain numbers and `direction` is 1 or -1. */
export function numberHeapOf<E>(items: E[], direction: number): Heap<E> | undefined {
  if (direction === 0 || !items.every(isNumber)) return undefined;
  return new NumberHeap(items as number[], direction) as Heap<unknown> as Heap<E>;
}

/** A 4-ary heap of numbers other than `NaN`, with no callback. For greatest first it negates them. */
class NumberHeap implements Heap<number> {
  /** The numbers, then three `Infinity`, so that every node has four children. */
  keys: Float64Array;
  size = 0;
  readonly #sign: number;

  /** Builds in O(n). */
  constructor(numbers: ArrayLike<number>, sign: number) {
    this.#sign = sign;
    const size = (this.size = numbers.length);
    const keys = (this.keys = new Float64Array(Math.max(size + 4, FIRST_LENGTH)));
    for (let i = 0; i < size + 3; i++) keys[i] = i < size ? sign * numbers[i] : Infinity;
    for (let i = (size - 2) >> 2; i >= 0; i--) this.sink(i, keys[i]);
  }

  suits(item: unknown): boolean {
    return isNumber(item);
  }

  peek(): number {
    return this.#sign * this.keys[0];
  }

  push(item: number): void {
    if (this.keys.length === this.size + 3) this.#resize();
    this.keys[this.size + 3] = Infinity;
    this.#rise(this.size++, this.#sign * item);
  }

  pop(): number {
    const top = this.peek();
    this.remove(this.keys, 0);
    return top;
  }

  replaceTop(item: number): number {
    const top = this.peek();
    this.sink(0, this.#sign * item);
    return top;
  }

  parts(): Float64Array[] {
    const keys = this.keys.subarray(0, this.size);
    return [this.#sign > 0 ? keys : keys.map((key) => -key)];
  }

  remove(_: unknown, index: number): void {
    const { keys } = this;
    const removed = keys[index];
    const size = --this.size;
    const last = keys[size];
    keys[size] = Infinity;
    if (last < removed) this.#rise(index, last);
    else if (index < size) this.sink(index, last);
    if (keys.length > 16 * (size + SECOND_LENGTH)) this.#resize();
  }

  clone(): NumberHeap {
    return new NumberHeap(this.parts()[0], this.#sign);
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
