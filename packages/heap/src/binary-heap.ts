import type { Comparator } from '@sortkit/compare';
import { heapify, siftUp, siftDown, type ResultChecker } from './core/binary/sift.js';

function fail(message: string): never {
  throw new TypeError('BinaryHeap: ' + message);
}

function checked<T>(item: T): T {
  return item === undefined ? fail('undefined means "empty"; push another value') : item;
}

const checker: ResultChecker = {
  checkResult(result) {
    if (result !== undefined) fail(`the comparator must return a number, got ${typeof result}`);
  },
};

/**
 * The textbook heap, for those who count bytes. It gives the least item first, and its members mean
 * what those of `PriorityQueue` do. If the comparator throws, nothing has changed.
 *
 * It has no options and no natural order, may keep its storage as it empties, and does not notice
 * a comparator that changes it.
 *
 * @example
 * ```ts
 * const open = new BinaryHeap<Step>((a, b) => a.cost - b.cost);
 * ```
 */
export class BinaryHeap<T> implements Iterable<T> {
  /** @internal */
  declare private items: T[];
  /** @internal */
  declare private readonly order: Comparator<T>;

  /** An empty heap in the order of `compare`. */
  constructor(compare: Comparator<T>);
  /** A heap of `items` in the order of `compare`, built in O(n). */
  constructor(items: Iterable<T> | null | undefined, compare: Comparator<T>);
  constructor(items: Iterable<T> | Comparator<T> | null | undefined, compare?: Comparator<T>) {
    const order = compare ?? items;
    if (typeof order !== 'function') fail('pass a comparator');
    this.order = order;
    this.items = [];
    if (compare && items) {
      // V8 treats the result of `map` as an array with holes, which would slow every later
      // operation.
      for (const item of items as Iterable<T>) this.items.push(checked(item));
      heapify(this.items, order, checker);
    }
  }

  /** The number of items. O(1). */
  get size(): number {
    return this.items.length;
  }

  /** Whether the heap holds nothing. O(1). */
  isEmpty(): boolean {
    return !this.items.length;
  }

  /**
   * Adds an item. O(log n).
   *
   * @throws TypeError for `undefined`, which means "empty".
   */
  push(item: T): void {
    siftUp(this.items, this.items.length, checked(item), this.order, checker);
  }

  /** Removes and returns the least item, or `undefined` if empty. O(log n). */
  pop(): T | undefined {
    const { items } = this;
    const last = items.length - 1;
    if (last < 1) return items.pop();
    const top = items[0];
    siftDown(items, 0, last, items[last], this.order, checker);
    items.pop();
    return top;
  }

  /** The least item, or `undefined` if empty. O(1). */
  peek(): T | undefined {
    return this.items[0];
  }

  /**
   * A pop and then a push, in one step: it returns `undefined` if the heap was empty. `item` may be
   * the top itself, after a change to its priority. O(log n).
   */
  replaceTop(item: T): T | undefined {
    const { items } = this;
    const top = items[0];
    siftDown(items, 0, items.length, checked(item), this.order, checker);
    return top;
  }

  /** Removes every item. O(1). */
  clear(): void {
    this.items = [];
  }

  /** A new array of the items, in no promised order. O(n). */
  toArray(): T[] {
    return [...this.items];
  }

  /** As {@link toArray}. Passing it to the constructor restores the heap. */
  toJSON(): T[] {
    return this.toArray();
  }

  /** A snapshot of the items in no promised order, so the heap may change meanwhile. O(n). */
  [Symbol.iterator](): IteratorObject<T, undefined> {
    return this.toArray().values();
  }
}
