import { FloatHeap } from './float-heap.js';
import type { Heap } from './heap.js';
import { isNumber } from './is-number.js';

/** A number heap of `items`, if they are all plain numbers and `direction` is 1 or -1. */
export function numberHeapOf<E>(items: E[], direction: number): Heap<E> | undefined {
  if (direction === 0 || !items.every(isNumber)) return undefined;
  return new NumberHeap(items as number[], direction) as Heap<unknown> as Heap<E>;
}

/** Plain numbers as the keys themselves, negated for greatest first. */
class NumberHeap extends FloatHeap implements Heap<number> {
  readonly #sign: number = 1;

  /** Builds in O(n). */
  constructor(numbers: ArrayLike<number>, sign: number) {
    super(numbers.length, (i) => sign * numbers[i]);
    this.#sign = sign;
    for (let i = (this.size - 2) >> 2; i >= 0; i--) this.sink(i, this.keys[i]);
  }

  suits(item: unknown): boolean {
    return isNumber(item);
  }

  peek(): number {
    return this.#sign * this.keys[0];
  }

  push(item: number): void {
    this.add(this.#sign * item);
  }

  pop(): number {
    const top = this.peek();
    const last = this.takeLast();
    if (this.size > 0) this.sink(0, last);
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
    const last = this.takeLast();
    if (index < this.size) this.replace(index, last);
  }

  clone(): NumberHeap {
    return new NumberHeap(this.parts()[0], this.#sign);
  }
}
