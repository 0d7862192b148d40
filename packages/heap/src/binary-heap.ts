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
 * A minimal binary min-heap, for programs that need a priority queue in under 1 kB of code. The
 * item that the comparator orders first leaves first, and items that compare equal leave in any
 * order.
 *
 * If the comparator throws, the heap is unchanged. An item's priority must not change while the
 * item is in the heap, except as {@link BinaryHeap.pop} and {@link BinaryHeap.replaceTop} describe.
 *
 * Compared with {@link PriorityQueue}, this class leaves out the following:
 *
 * - It has no options and no natural order. A copy does not inherit its comparator.
 * - It does not detect a comparator that changes the heap.
 * - It may keep its memory as it empties, and it does not check its size.
 * - It has no custom output for `console.log`, and it stops working if it is deeply frozen.
 * - Deep equality compares its internal array. Heaps with different items are never deeply equal,
 *   but heaps with the same items may also differ.
 *
 * @typeParam T - The type of the items. An item cannot be `undefined`.
 *
 * @example
 * ```ts
 * const steps = new BinaryHeap<{ name: string; cost: number }>((a, b) => a.cost - b.cost);
 * steps.push({ name: 'bridge', cost: 5 });
 * steps.push({ name: 'tunnel', cost: 2 });
 * console.log(steps.pop()?.name); // → tunnel
 * ```
 */
export class BinaryHeap<T> implements Iterable<T> {
  /** @internal */
  declare private items: T[];
  /** @internal */
  declare private readonly order: Comparator<T>;

  /**
   * Creates an empty heap.
   *
   * @param compare - Compares two items. It returns a negative number if the first is smaller, a
   *   positive number if the second is smaller, and 0 if they are equal. For a max-heap, swap the
   *   two items.
   * @throws `TypeError` if `compare` is not a function.
   *
   * @example
   * ```ts
   * const maxHeap = new BinaryHeap<number>((a, b) => b - a);
   * maxHeap.push(2);
   * maxHeap.push(8);
   * console.log(maxHeap.peek()); // → 8
   * ```
   */
  constructor(compare: Comparator<T>);
  /**
   * Creates a heap from items (heapify). An array that you pass is neither modified nor kept.
   *
   * Takes O(n) time.
   *
   * @param items - The initial items. `null` or `undefined` creates an empty heap.
   * @param compare - Compares two items. It returns a negative number if the first is smaller, a
   *   positive number if the second is smaller, and 0 if they are equal.
   * @throws `TypeError` if `compare` is not a function, if it returns something such as a boolean
   *   instead of a number, or if an item is `undefined`.
   *
   * @example
   * ```ts
   * const heap = new BinaryHeap([5, 2, 8], (a, b) => a - b);
   * console.log(heap.peek()); // → 2
   * ```
   */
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

  /** The number of items in the heap. Takes O(1) time. */
  get size(): number {
    return this.items.length;
  }

  /**
   * Checks whether the heap has no items.
   *
   * Takes O(1) time.
   *
   * @returns `true` if `size` is 0.
   *
   * @example
   * ```ts
   * console.log(new BinaryHeap<number>((a, b) => a - b).isEmpty()); // → true
   * ```
   */
  isEmpty(): boolean {
    return !this.items.length;
  }

  /**
   * Adds an item.
   *
   * Takes O(log n) time.
   *
   * @param item - The item to add.
   * @throws `TypeError` if `item` is `undefined`, or if the comparator returns something such as a
   *   boolean instead of a number.
   *
   * @example
   * ```ts
   * const heap = new BinaryHeap([5, 2], (a, b) => a - b);
   * heap.push(1);
   * console.log(heap.peek()); // → 1
   * ```
   */
  push(item: T): void {
    siftUp(this.items, this.items.length, checked(item), this.order, checker);
  }

  /**
   * Removes and returns the smallest item.
   *
   * Takes O(log n) time. The top item is not compared, so you may change its priority just before
   * this call.
   *
   * @returns The smallest item, or `undefined` if the heap is empty.
   *
   * @example
   * ```ts
   * const heap = new BinaryHeap([5, 2], (a, b) => a - b);
   * console.log(heap.pop(), heap.pop(), heap.pop()); // → 2 5 undefined
   * ```
   */
  pop(): T | undefined {
    const { items } = this;
    const last = items.length - 1;
    if (last < 1) return items.pop();
    const top = items[0];
    siftDown(items, 0, last, items[last], this.order, checker);
    items.pop();
    return top;
  }

  /**
   * Returns the smallest item without removing it.
   *
   * Takes O(1) time.
   *
   * @returns The smallest item, or `undefined` if the heap is empty.
   *
   * @example
   * ```ts
   * const heap = new BinaryHeap([5, 2], (a, b) => a - b);
   * console.log(heap.peek(), heap.size); // → 2 2
   * ```
   */
  peek(): T | undefined {
    return this.items[0];
  }

  /**
   * Removes the smallest item and then adds `item`, in one step.
   *
   * Takes O(log n) time. You may change the top item's priority and then pass that same item, to
   * move it to its new place.
   *
   * @param item - The item to add. It is added even if the heap was empty.
   * @returns The item that was removed, or `undefined` if the heap was empty.
   * @throws `TypeError` if `item` is `undefined`.
   *
   * @example
   * ```ts
   * const heap = new BinaryHeap([5, 2], (a, b) => a - b);
   * console.log(heap.replaceTop(9), heap.peek()); // → 2 5
   * ```
   */
  replaceTop(item: T): T | undefined {
    const { items } = this;
    const top = items[0];
    siftDown(items, 0, items.length, checked(item), this.order, checker);
    return top;
  }

  /**
   * Removes all the items, and releases the heap's memory.
   *
   * Takes O(1) time.
   *
   * @example
   * ```ts
   * const heap = new BinaryHeap([5, 2], (a, b) => a - b);
   * heap.clear();
   * console.log(heap.size); // → 0
   * ```
   */
  clear(): void {
    this.items = [];
  }

  /**
   * Copies the items into a new array, in no particular order.
   *
   * Takes O(n) time.
   *
   * @returns The items.
   *
   * @example
   * ```ts
   * const heap = new BinaryHeap([5, 2, 8], (a, b) => a - b);
   * console.log(heap.toArray().sort()); // → [ 2, 5, 8 ]
   * ```
   */
  toArray(): T[] {
    return [...this.items];
  }

  /**
   * Returns the same array as {@link BinaryHeap.toArray}, so that `JSON.stringify` can store the
   * heap. To restore the heap, pass the parsed array and the comparator to the constructor.
   *
   * Takes O(n) time.
   *
   * @returns The items, in no particular order.
   *
   * @example
   * ```ts
   * const ascending = (a: number, b: number) => a - b;
   * const stored = JSON.stringify(new BinaryHeap([5, 2, 8], ascending));
   * console.log(new BinaryHeap(JSON.parse(stored) as number[], ascending).pop()); // → 2
   * ```
   */
  toJSON(): T[] {
    return this.toArray();
  }

  /**
   * Iterates over the items in no particular order, without removing them.
   *
   * The iterator works on a snapshot, so the loop may change the heap. Creating the snapshot takes
   * O(n) time.
   *
   * @returns An iterator over the items.
   *
   * @example
   * ```ts
   * let total = 0;
   * for (const n of new BinaryHeap([5, 2, 8], (a, b) => a - b)) total += n;
   * console.log(total); // → 15
   * ```
   */
  [Symbol.iterator](): IteratorObject<T, undefined> {
    return this.toArray().values();
  }
}
