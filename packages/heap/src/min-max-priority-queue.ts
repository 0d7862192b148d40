import type { Comparator } from '@sortkit/compare';
import type { KeyContext, NeedsComparator } from '@sortkit/internal';
import { checkCount, checkItem, checkSize, readQueueArguments } from './arguments.js';
import type { ItemSource, Ordering } from './arguments.js';
import { MinMaxHeap } from './core/min-max-heap.js';
import { Guard } from './core/guard.js';
import { orderOf, tryKey } from './core/order.js';
import { MAX_SIZE } from './limits.js';
import { Queue } from './queue.js';

/** Options of {@link MinMaxPriorityQueue}. */
export interface MinMaxOptions<T> {
  /** The order. The default is `naturalOrder`. */
  compare?: Comparator<T> | undefined;
  /** Keep only this many items, the least. At least 1; no limit by default. */
  limit?: number | undefined;
}

const NAME = 'MinMaxPriorityQueue';

/**
 * A queue with two ends: both its least and its greatest item come out in O(log n).
 * With `limit` it keeps the least few of a stream. Ties come out in no promised order.
 * More than 89 million items are a `RangeError`.
 */
export class MinMaxPriorityQueue<T> extends Queue<T> {
  readonly #heap: MinMaxHeap<T>;
  readonly #compare: Comparator<T>;
  readonly #limit: number;
  readonly #guard = new Guard();

  /** A queue of `items` in the given order, built in O(n); past a limit, as by `push`. */
  constructor(items: Iterable<T> | null | undefined, order: Ordering<T, MinMaxOptions<T>>);
  /** A queue of `items` in natural order, built in O(n); past a limit, as by `push`. */
  constructor(
    items?: Iterable<T> | null | KeyContext<T>,
    order?: Comparator<T> | MinMaxOptions<T>,
    ...check: NeedsComparator<T>
  );
  /** A copy of a queue or a tree set, in its order. A source's `limit` is not copied. */
  constructor(source: ItemSource<T> | KeyContext<T>, options?: MinMaxOptions<T>);
  /** An empty queue in the order of `compare`. */
  constructor(compare: Comparator<T>);
  /** An empty queue, by default in natural order. */
  constructor(order: Comparator<T> | MinMaxOptions<T> | undefined, ...check: NeedsComparator<T>);
  /** An empty queue in the given order. */
  constructor(order: Ordering<T, MinMaxOptions<T>>);
  constructor(...args: unknown[]) {
    super();
    const where = `new ${NAME}`;
    const [items, compare, { limit = Infinity }] = readQueueArguments<T, T, MinMaxOptions<T>>(
      where,
      args,
      ['compare', 'limit'],
    );
    checkCount(where, 'limit', limit, 1);
    this.#compare = compare;
    this.#limit = limit;
    const first: T[] = [];
    const build = (): MinMaxHeap<T> => new MinMaxHeap(first, orderOf(compare, { where: NAME }));
    // Past the limit, items stream through the heap and are not gathered.
    let heap: MinMaxHeap<T> | undefined;
    for (const item of items) {
      checkItem(where, item);
      tryKey(item, compare, first.length === 0);
      if (first.length < limit) checkSize(where, first.push(item), MAX_SIZE);
      else (heap ??= build()).offer(item);
    }
    this.#heap = heap ?? build();
  }

  /** The number of items. O(1). */
  get size(): number {
    return this.#heap.entries.length;
  }

  /** The comparator in use. */
  get compare(): Comparator<T> {
    return this.#compare;
  }

  get [Symbol.toStringTag](): 'MinMaxPriorityQueue' {
    return NAME;
  }

  /**
   * Adds an item. At the limit, it drops and returns the greatest, which is `item` itself unless
   * that is less than one already kept. Otherwise it returns `undefined`. O(log n).
   */
  push(item: T): T | undefined {
    const where = 'MinMaxPriorityQueue.push';
    checkItem(where, item);
    if (this.size < this.#limit) checkSize(where, this.size + 1, MAX_SIZE);
    return this.#guard.change(where, () => this.#add(item));
  }

  /** Removes and returns the least item, or `undefined` if empty. O(log n). */
  popMin(): T | undefined {
    if (this.size === 0) return undefined;
    return this.#guard.change('MinMaxPriorityQueue.popMin', () => this.#heap.removeAt(0));
  }

  /** Removes and returns the greatest item, or `undefined` if empty. O(log n). */
  popMax(): T | undefined {
    if (this.size === 0) return undefined;
    const heap = this.#heap;
    return this.#guard.change('MinMaxPriorityQueue.popMax', () => heap.removeAt(heap.maxIndex()));
  }

  /** The least item, or `undefined` if empty. O(1). */
  peekMin(): T | undefined {
    return this.#heap.entries[0];
  }

  /** The greatest item, or `undefined` if empty. O(1). */
  peekMax(): T | undefined {
    return this.size > 0 ? this.#heap.entries[this.#heap.maxIndex()] : undefined;
  }

  /** Removes every item and gives the storage back. O(1). */
  clear(): void {
    this.#guard.change('MinMaxPriorityQueue.clear', () => (this.#heap.entries = []));
  }

  /** The items in no promised order. The iterator throws a `TypeError` once the queue changes. */
  [Symbol.iterator](): IteratorObject<T, undefined> {
    return this.#guard.iterate(NAME, [this.#heap.entries], (item) => item);
  }

  #add(item: T): T | undefined {
    const heap = this.#heap;
    tryKey(item, this.#compare, this.size === 0);
    return this.size < this.#limit ? void heap.push(item) : heap.offer(item);
  }
}
