import type { Comparator } from '@sortkit/compare';
import type { KeyContext, NeedsComparator } from '@sortkit/internal';
import { MAX_SIZE } from './arguments/limits.js';
import {
  checkCount,
  checkItem,
  checkSize,
  readQueueArguments,
} from './arguments/queue-arguments.js';
import type { ItemSource, Ordering } from './arguments/queue-arguments.js';
import { Queue } from './base/queue.js';
import type { Traits } from './base/traits.js';
import { iterate } from './core/common/guard.js';
import { checkComparable } from './core/common/keys.js';
import { MinMaxHeap } from './core/min-max/min-max-heap.js';

/** The options of {@link MinMaxPriorityQueue}. */
export interface MinMaxOptions<T> {
  /**
   * The comparator. The item that it orders first is the minimum, and the item that it orders last
   * is the maximum. The default is `naturalOrder`.
   */
  compare?: Comparator<T> | undefined;
  /**
   * The largest number of items to keep. When the queue is full, each `push` drops the largest
   * item, so the queue keeps the smallest items of a stream. To keep the largest items instead,
   * reverse the comparator.
   *
   * It must be a positive integer or `Infinity`. By default there is no limit.
   */
  limit?: number | undefined;
}

const NAME = 'MinMaxPriorityQueue';
const OPTIONS = ['compare', 'limit'];

/**
 * A double-ended priority queue (a min-max heap), from which both the smallest and the largest item
 * can be removed in O(log n) time. With the `limit` option, it keeps the k smallest items of a
 * stream.
 *
 * Items that compare equal leave in any order. An item's priority must not change while the item is
 * in the queue.
 *
 * If the comparator throws, the queue is unchanged. The comparator may read the queue, but changing
 * the queue from the comparator throws a `TypeError`.
 *
 * @typeParam T - The type of the items. An item cannot be `undefined`.
 *
 * @example
 * ```ts
 * const prices = new MinMaxPriorityQueue([30, 10, 50, 20]);
 * console.log(prices.popMin(), prices.popMax()); // → 10 50
 * ```
 */
export class MinMaxPriorityQueue<T> extends Queue<T> {
  readonly #heap: MinMaxHeap<T>;

  /**
   * Creates a queue from items, ordered by a comparator.
   *
   * Takes O(n) time. Each item beyond the `limit` is added as by `push`, in O(log limit) time.
   *
   * @param items - The initial items. `null` or `undefined` creates an empty queue.
   * @param order - The order: a comparator of the items, or an object with the options `compare`
   *   and `limit`. An instance of a class that has a `compare` method also works.
   * @throws `TypeError` if an item is `undefined` or cannot be compared, or if an option is unknown
   *   or invalid.
   * @throws `RangeError` if `limit` is not a positive integer or `Infinity`.
   *
   * @example
   * ```ts
   * const shortest = new MinMaxPriorityQueue(['banana', 'fig', 'pear'], {
   *   compare: (a, b) => a.length - b.length,
   *   limit: 2,
   * });
   * console.log(shortest.peekMin(), shortest.peekMax()); // → fig pear
   * ```
   */
  constructor(items: Iterable<T> | null | undefined, order: Ordering<T, MinMaxOptions<T>>);
  /**
   * Creates a queue from items, by default in natural order.
   *
   * Takes O(n) time. Each item beyond the `limit` is added as by `push`, in O(log limit) time.
   *
   * Without a comparator, the items are in natural order, which covers numbers, strings, dates and
   * arrays of them, among others. A type that has no natural order is a compile error.
   *
   * @param items - The initial items. `null` or `undefined` creates an empty queue.
   * @param order - The order: a comparator of the items, or an object with the options `compare`
   *   and `limit`.
   * @throws `TypeError` if an item is `undefined` or cannot be compared, or if an option is unknown
   *   or invalid.
   * @throws `RangeError` if `limit` is not a positive integer or `Infinity`.
   */
  constructor(
    items?: Iterable<T> | null | KeyContext<T>,
    order?: Comparator<T> | MinMaxOptions<T>,
    ...check: NeedsComparator<T>
  );
  /**
   * Creates a copy of a `PriorityQueue`, `MinMaxPriorityQueue`, `AsyncPriorityQueue`, `TreeSet` or
   * `TreeMultiSet`, or a view of one of those sets. The copy uses the source's comparator, unless
   * `options` has another one.
   *
   * The source's `limit` is not copied. Takes O(n) time, or O(n log n) if the source is stable or
   * has more items than the `limit`.
   *
   * @param source - The collection to copy. It is not changed.
   * @param options - An object with the options `compare` and `limit`.
   * @throws `TypeError` if an option is unknown or invalid.
   * @throws `RangeError` if `limit` is not a positive integer or `Infinity`.
   */
  constructor(source: ItemSource<T> | KeyContext<T>, options?: MinMaxOptions<T>);
  /**
   * Creates an empty queue that is ordered by a comparator.
   *
   * @param compare - Compares two items. It returns a negative number if the first is smaller, a
   *   positive number if the second is smaller, and 0 if they are equal.
   */
  constructor(compare: Comparator<T>);
  /**
   * Creates an empty queue, by default in natural order.
   *
   * Without a comparator, the items are in natural order, which covers numbers, strings, dates and
   * arrays of them, among others. A type that has no natural order is a compile error.
   *
   * @param order - The order: a comparator of the items, or an object with the options `compare`
   *   and `limit`.
   * @throws `TypeError` if an option is unknown or invalid.
   * @throws `RangeError` if `limit` is not a positive integer or `Infinity`.
   */
  constructor(order: Comparator<T> | MinMaxOptions<T> | undefined, ...check: NeedsComparator<T>);
  /**
   * Creates an empty queue with a comparator and other options.
   *
   * @param order - The order: a comparator of the items, or an object with the options `compare`
   *   and `limit`. An instance of a class that has a `compare` method also works.
   * @throws `TypeError` if an option is unknown or invalid.
   * @throws `RangeError` if `limit` is not a positive integer or `Infinity`.
   */
  constructor(order: Ordering<T, MinMaxOptions<T>>);
  constructor(first?: unknown, second?: unknown, ..._: unknown[]) {
    super();
    const where = 'new MinMaxPriorityQueue';
    const { items, compare, options } = readQueueArguments<T, T, MinMaxOptions<T>>(
      where,
      first,
      second,
      OPTIONS,
    );
    const limit = options?.limit;
    if (limit !== undefined) checkCount(where, 'limit', limit, 1);
    const heap = (this.#heap = new MinMaxHeap(compare, limit ?? Infinity));
    if (items !== undefined) heap.run(where, () => fill(where, heap, items));
  }

  /** The number of items in the queue. Takes O(1) time. */
  get size(): number {
    return this.#heap.entries.length;
  }

  /** The comparator that orders the queue. It is `naturalOrder` if none was given or inherited. */
  get compare(): Comparator<T> {
    return this.#heap.compare;
  }

  /** @internal */
  get '[[traits]]'(): Traits {
    return { compare: this.#heap.compare };
  }

  /** The name that `console.log` and `Object.prototype.toString` show for the queue. */
  get [Symbol.toStringTag](): 'MinMaxPriorityQueue' {
    return NAME;
  }

  /**
   * Adds an item. If the queue is at its `limit`, the largest item is dropped, which may be the new
   * one.
   *
   * Takes O(log n) time.
   *
   * @param item - The item to add.
   * @returns The item that was dropped, or `undefined` if there was room. The dropped item is
   *   `item` itself, unless `item` is smaller than the largest item in the queue.
   * @throws `TypeError` if `item` is `undefined` or cannot be compared.
   * @throws `RangeError` if the queue would grow beyond 89,000,000 items.
   *
   * @example
   * ```ts
   * const cheapest = new MinMaxPriorityQueue([30], { limit: 2 });
   * console.log(cheapest.push(50)); // → undefined
   * console.log(cheapest.push(10)); // → 50
   * console.log(cheapest.push(90)); // → 90
   * ```
   */
  push(item: T): T | undefined {
    const where = 'MinMaxPriorityQueue.push';
    checkItem(where, item);
    const heap = this.#heap;
    const size = heap.entries.length;
    if (size < heap.limit) checkSize(where, size + 1, MAX_SIZE);
    heap.enter(where);
    try {
      checkComparable(item, heap.compare, size === 0);
      const dropped = heap.push(item);
      heap.version++;
      return dropped;
    } finally {
      heap.runningMethod = undefined;
    }
  }

  /**
   * Removes and returns the smallest item.
   *
   * Takes O(log n) time.
   *
   * @returns The smallest item, or `undefined` if the queue is empty.
   *
   * @example
   * ```ts
   * const prices = new MinMaxPriorityQueue([30, 10, 50]);
   * console.log(prices.popMin(), prices.popMin()); // → 10 30
   * ```
   */
  popMin(): T | undefined {
    return pop('MinMaxPriorityQueue.popMin', this.#heap, false);
  }

  /**
   * Removes and returns the largest item.
   *
   * Takes O(log n) time.
   *
   * @returns The largest item, or `undefined` if the queue is empty.
   *
   * @example
   * ```ts
   * const prices = new MinMaxPriorityQueue([30, 10, 50]);
   * console.log(prices.popMax(), prices.popMax()); // → 50 30
   * ```
   */
  popMax(): T | undefined {
    return pop('MinMaxPriorityQueue.popMax', this.#heap, true);
  }

  /**
   * Returns the smallest item without removing it.
   *
   * Takes O(1) time.
   *
   * @returns The smallest item, or `undefined` if the queue is empty.
   *
   * @example
   * ```ts
   * console.log(new MinMaxPriorityQueue([30, 10, 50]).peekMin()); // → 10
   * ```
   */
  peekMin(): T | undefined {
    return this.#heap.entries[0];
  }

  /**
   * Returns the largest item without removing it.
   *
   * Takes O(1) time, and calls the comparator at most once.
   *
   * @returns The largest item, or `undefined` if the queue is empty.
   *
   * @example
   * ```ts
   * console.log(new MinMaxPriorityQueue([30, 10, 50]).peekMax()); // → 50
   * ```
   */
  peekMax(): T | undefined {
    const heap = this.#heap;
    // A callback may call this method, so keep the name of any operation that is already running.
    const { runningMethod } = heap;
    heap.runningMethod ??= 'MinMaxPriorityQueue.peekMax';
    try {
      return heap.entries.length > 0 ? heap.entries[heap.maxIndex()] : undefined;
    } finally {
      heap.runningMethod = runningMethod;
    }
  }

  /**
   * Removes all the items, and releases the queue's memory.
   *
   * Takes O(1) time.
   *
   * @example
   * ```ts
   * const prices = new MinMaxPriorityQueue([30, 10, 50]);
   * prices.clear();
   * console.log(prices.size); // → 0
   * ```
   */
  clear(): void {
    const heap = this.#heap;
    heap.change('MinMaxPriorityQueue.clear', () => (heap.entries = []));
  }

  /**
   * Iterates over the items in no particular order, without removing them.
   *
   * A full iteration takes O(n) time.
   *
   * @returns An iterator over the items.
   * @throws `TypeError` from the iterator, if the queue has changed since the iterator was created.
   *   To change the queue in a loop, iterate over `toArray()` instead.
   *
   * @example
   * ```ts
   * const cheapest = new MinMaxPriorityQueue([30, 10, 50], { limit: 2 });
   * console.log([...cheapest].sort((a, b) => a - b)); // → [ 10, 30 ]
   * ```
   */
  [Symbol.iterator](): IteratorObject<T, undefined> {
    const heap = this.#heap;
    return iterate(NAME, heap, [heap.entries], (item) => item);
  }
}

/**
 * Fills a new heap. Once the limit is reached, items are pushed one by one to keep memory bounded.
 */
function fill<T>(where: string, heap: MinMaxHeap<T>, items: Iterable<T>): void {
  const { entries, limit } = heap;
  for (const item of items) {
    checkItem(where, item);
    checkComparable(item, heap.compare, entries.length === 0);
    if (entries.length === limit) heap.push(item);
    else if (entries.push(item) === limit) heap.heapify();
    checkSize(where, entries.length, MAX_SIZE);
  }
  if (entries.length < limit) heap.heapify();
}

function pop<T>(where: string, heap: MinMaxHeap<T>, isMax: boolean): T | undefined {
  if (heap.entries.length === 0) return undefined;
  heap.enter(where);
  try {
    const item = heap.removeAt(isMax ? heap.maxIndex() : 0);
    heap.version++;
    return item;
  } finally {
    heap.runningMethod = undefined;
  }
}
