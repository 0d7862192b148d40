import type { Heap } from './heap.js';
import { isNumber } from './is-number.js';
import { riseFloat, sinkFloat } from './sift-floats.js';

/** The first array is small enough for V8 to allocate inline; the second spares several steps. */
const FIRST_LENGTH = 8;
const SECOND_LENGTH = 256;

/** A number heap of `items`, if they are all plain numbers and `direction` is 1 or -1. */
export function numberHeapOf<E>(items: E[], direction: number): Heap<E> | undefined {
  if (direction === 0 || !items.every(isNumber)) return undefined;
  return new NumberHeap(items as number[], direction) as Heap<unknown> as Heap<E>;
}

/** Plain numbers as the keys themselves, negated for greatest first. */
class NumberHeap implements Heap<number> {
  size = 0;
  #keys: Float64Array;
  readonly #sign: number = 1;

  /** Builds in O(n). */
  constructor(numbers: ArrayLike<number>, sign: number) {
    const size = (this.size = numbers.length);
    const keys = (this.#keys = new Float64Array(Math.max(size + 4, FIRST_LENGTH)));
    this.#sign = sign;
    for (let i = 0; i < size + 3; i++) keys[i] = i < size ? sign * numbers[i] : Infinity;
    for (let i = (size - 2) >> 2; i >= 0; i--) sinkFloat(keys, i, keys[i], size);
  }

  suits(item: unknown): boolean {
    return isNumber(item);
  }

  peek(): number {
    return this.#sign * this.#keys[0];
  }

  push(item: number): void {
    if (this.#keys.length === this.size + 3) this.#resize();
    this.#keys[this.size + 3] = Infinity;
    riseFloat(this.#keys, this.size++, this.#sign * item);
  }

  pop(): number {
    const top = this.peek();
    this.remove(this.#keys, 0);
    return top;
  }

  replaceTop(item: number): number {
    const top = this.peek();
    sinkFloat(this.#keys, 0, this.#sign * item, this.size);
    return top;
  }

  parts(): Float64Array[] {
    const keys = this.#keys.subarray(0, this.size);
    return [this.#sign > 0 ? keys : keys.map((key) => -key)];
  }

  remove(_: unknown, index: number): void {
    const keys = this.#keys;
    const size = --this.size;
    const last = keys[size];
    const isLess = last < keys[index];
    keys[size] = Infinity;
    if (isLess) riseFloat(keys, index, last);
    else if (index < size) sinkFloat(keys, index, last, size);
    if (keys.length > 16 * (size + SECOND_LENGTH)) this.#resize();
  }

  clone(): NumberHeap {
    return new NumberHeap(this.parts()[0], this.#sign);
  }

  #resize(): void {
    const used = this.size + 3;
    const old = this.#keys;
    const keys = (this.#keys = new Float64Array(Math.max(2 * used, SECOND_LENGTH)));
    for (let i = 0; i < used; i++) keys[i] = old[i];
  }
}
