import type { Comparator } from '@sortkit/compare';
import {
  checkFunction,
  refuse,
  testResult,
  type KeyContext,
  type NeedsComparator,
  type OrderedSource,
} from '@sortkit/internal';
import { MAX_INDEXED_SIZE } from './arguments/limits.js';
import {
  checkEntry,
  checkItem,
  checkSize,
  readStable,
  readQueueArguments,
} from './arguments/queue-arguments.js';
import type { Ordering } from './arguments/queue-arguments.js';
import { Queue } from './base/queue.js';
import type { Traits } from './base/traits.js';
import { iterate } from './core/common/guard.js';
import { bySequence } from './core/common/sequence.js';
import { IndexedHeap } from './core/indexed/indexed-heap.js';
import type { Node } from './core/indexed/node-table.js';
import type { QueueOptions } from './options.js';

const NAME = 'IndexedPriorityQueue';
const OPTIONS = ['compare', 'stable'];
const SOURCES = /^IndexedPriorityQueue$/;

type Entries<T, P> = Iterable<readonly [T, P]>;

/**
 * A queue that holds each item once, and whose priorities can rise or fall in O(log n).
 * Items are told apart as `Map` keys are. The comparator orders the priorities, least first.
 *
 * @example
 * ```ts
 * const open = new IndexedPriorityQueue([['a', 5], ['b', 3]]);
 * open.set('a', 1).pop(); // 'a'
 * ```
 */
export class IndexedPriorityQueue<T, P = number> extends Queue<[item: T, priority: P]> {
  readonly #heap: IndexedHeap<T, P>;

  /** A queue of `[item, priority]` pairs, built in O(n). An item's last pair counts. */
  constructor(entries: Entries<T, P> | null | undefined, order: Ordering<P, QueueOptions<P>>);
  /** A queue of `[item, priority]` pairs in natural order, built in O(n). */
  constructor(
    entries?: Entries<T, P> | null | KeyContext<P>,
    order?: Comparator<P> | QueueOptions<P>,
    ...check: NeedsComparator<P>
  );
  /** A copy of another indexed queue, in its order. A copy of a stable queue is stable. */
  constructor(
    source: OrderedSource<[T, P], P, 'IndexedPriorityQueue'> | KeyContext<P>,
    options?: QueueOptions<P>,
  );
  /** An empty queue in the order of `compare`. */
  constructor(compare: Comparator<P>);
  /** An empty queue with priorities in natural order. */
  constructor(order: Comparator<P> | QueueOptions<P> | undefined, ...check: NeedsComparator<P>);
  /** An empty queue with the given order of priorities. */
  constructor(order: Ordering<P, QueueOptions<P>>);
  constructor(first?: unknown, second?: unknown, ..._: unknown[]) {
    super();
    const where = 'new IndexedPriorityQueue';
    const { items, compare, options } = readQueueArguments<[T, P], P, QueueOptions<P>>(
      where,
      first,
      second,
      OPTIONS,
      SOURCES,
    );
    const heap = (this.#heap = new IndexedHeap<T, P>(
      compare,
      readStable(where, items, options?.stable),
    ));
    if (items !== undefined) heap.run(where, () => fill(where, heap, items));
  }

  /** The number of items. O(1). */
  get size(): number {
    return this.#heap.entries.length;
  }

  /** The comparator of priorities. */
  get compare(): Comparator<P> {
    return this.#heap.compare;
  }

  /** @internal */
  get '[[traits]]'(): Traits {
    const { compare, isStable } = this.#heap;
    return { compare, isStable, hasPairs: true };
  }

  get [Symbol.toStringTag](): 'IndexedPriorityQueue' {
    return 'IndexedPriorityQueue';
  }

  /**
   * Adds an item or changes its priority, and returns the queue. O(log n).
   * With `stable`, a changed priority counts as a new arrival; one that ties with the old does not.
   *
   * @throws TypeError if `item` or `priority` is `undefined`.
   * @throws RangeError for a new item past 2²⁴, the limit of a `Map`.
   */
  set(item: T, priority: P): this {
    const where = 'IndexedPriorityQueue.set';
    checkPair(where, item, priority);
    const heap = this.#heap;
    heap.enter(where);
    try {
      const node = heap.nodes.get(item);
      if (!node) checkSize(where, heap.entries.length + 1, MAX_INDEXED_SIZE);
      heap.set(node, item, priority);
      heap.version++;
    } finally {
      heap.runningMethod = undefined;
    }
    return this;
  }

  /** The item's priority, or `undefined` if it is not queued. O(1). */
  get(item: T): P | undefined {
    return this.#heap.nodes.get(item)?.key;
  }

  /** Whether the item is queued. O(1). */
  has(item: T): boolean {
    return this.#heap.nodes.get(item) !== undefined;
  }

  /** Removes the item, and says whether it was queued. O(log n). */
  delete(item: T): boolean {
    const heap = this.#heap;
    const node = heap.nodes.get(item);
    if (node) remove('IndexedPriorityQueue.delete', heap, node);
    return node !== undefined;
  }

  /**
   * Removes every item for which `test` returns a truthy value.
   *
   * Takes O(n) time. `test` is called once for each item, in no particular order. If `test` or the
   * comparator throws, the queue is unchanged.
   *
   * @param test - Called with an item and its priority. It may read the queue, but not change it.
   * @returns The number of items that were removed.
   * @throws `TypeError` if `test` is not a function, returns a promise, or changes the queue.
   *
   * @example
   * ```ts
   * const jobs = new IndexedPriorityQueue([['backup', 9], ['deploy', 1], ['report', 7]]);
   * console.log(jobs.deleteWhere((job, priority) => priority > 5)); // → 2
   * console.log(jobs.toArray()); // → [ [ 'deploy', 1 ] ]
   * ```
   */
  deleteWhere(test: (item: T, priority: P) => unknown): number {
    const where = 'IndexedPriorityQueue.deleteWhere';
    checkFunction(where, 'test', test);
    const heap = this.#heap;
    return heap.run(where, () =>
      heap.removeWhere(({ item, key }) => testResult(where, test(item, key))),
    );
  }

  /** Removes and returns the item of least priority, or `undefined` if empty. O(log n). */
  pop(): T | undefined {
    const heap = this.#heap;
    if (heap.entries.length === 0) return undefined;
    const node = heap.entries[0];
    remove('IndexedPriorityQueue.pop', heap, node);
    return node.item;
  }

  /** The item of least priority, or `undefined` if empty. O(1). */
  peek(): T | undefined {
    return this.#heap.entries[0]?.item;
  }

  /** The least priority, or `undefined` if empty. O(1). */
  peekPriority(): P | undefined {
    return this.#heap.entries[0]?.key;
  }

  /** Removes every item and gives the storage back. O(1). */
  clear(): void {
    const heap = this.#heap;
    heap.change('IndexedPriorityQueue.clear', () => heap.clear());
  }

  /** The pairs in no promised order. The iterator throws a `TypeError` once the queue changes. */
  [Symbol.iterator](): IteratorObject<[item: T, priority: P], undefined> {
    const heap = this.#heap;
    const { entries, isStable } = heap;
    const nodes = isStable ? entries.slice().sort(bySequence) : entries;
    return iterate(NAME, heap, [nodes], ({ item, key }): [T, P] => [item, key]);
  }
}

function fill<T, P>(where: string, heap: IndexedHeap<T, P>, entries: Entries<T, P>): void {
  for (const entry of entries) {
    checkEntry(where, entry);
    const [item, priority] = entry;
    checkPair(where, item, priority);
    if (!heap.nodes.get(item)) checkSize(where, heap.entries.length + 1, MAX_INDEXED_SIZE);
    heap.setUnordered(item, priority);
  }
  heap.build(heap.entries);
}

function remove<T, P>(where: string, heap: IndexedHeap<T, P>, node: Node<T, P>): void {
  heap.enter(where);
  try {
    heap.remove(node);
    heap.version++;
  } finally {
    heap.runningMethod = undefined;
  }
}

function checkPair(where: string, item: unknown, priority: unknown): void {
  checkItem(where, item);
  if (priority === undefined) refuse(where, 'priority', 'defined', priority);
}
