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

/** Options of {@link MinMaxPriorityQueue}. */
export interface MinMaxOptions<T> {
  /** The order. The default is `naturalOrder`. */
  compare?: Comparator<T> | undefined;
  /** Keep only this many items, the least. At least 1; no limit by default. */
  limit?: number | undefined;
}

const NAME = 'MinMaxPriorityQueue';
const OPTIONS = ['compare', 'limit'];

/**
 * A queue with two ends: both its least and its greatest item come out in O(log n).
 * With `limit` it keeps the least few of a stream. Ties come out in no promised order.
 * More than 89 million items are a `RangeError`.
 */
export class MinMaxPriorityQueue<T> extends Queue<T> {
  readonly #heap: MinMaxHeap<T>;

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

  /** The number of items. O(1). */
  get size(): number {
    return this.#heap.entries.length;
  }

  /** The comparator in use. */
  get compare(): Comparator<T> {
    return this.#heap.compare;
  }

  /** @internal */
  get '[[traits]]'(): Traits {
    return { compare: this.#heap.compare };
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

  /** Removes and returns the least item, or `undefined` if empty. O(log n). */
  popMin(): T | undefined {
    return pop('MinMaxPriorityQueue.popMin', this.#heap, false);
  }

  /** Removes and returns the greatest item, or `undefined` if empty. O(log n). */
  popMax(): T | undefined {
    return pop('MinMaxPriorityQueue.popMax', this.#heap, true);
  }

  /** The least item, or `undefined` if empty. O(1). */
  peekMin(): T | undefined {
    return this.#heap.entries[0];
  }

  /** The greatest item, or `undefined` if empty. O(1). */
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

  /** Removes every item and gives the storage back. O(1). */
  clear(): void {
    const heap = this.#heap;
    heap.change('MinMaxPriorityQueue.clear', () => (heap.entries = []));
  }

  /** The items in no promised order. The iterator throws a `TypeError` once the queue changes. */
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
