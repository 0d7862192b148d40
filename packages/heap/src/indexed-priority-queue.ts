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
 * A priority queue in which an item's priority can be changed (decrease-key and increase-key), and
 * any item can be removed, in O(log n) time. It suits Dijkstra's algorithm, A* and jobs that can be
 * cancelled.
 *
 * Each item is in the queue at most once, and items are compared as `Map` compares keys. The
 * comparator orders the priorities, and the item with the smallest priority leaves first. Items
 * with equal priorities leave in any order, unless the queue is created with `stable: true`.
 *
 * If the comparator throws, the queue is unchanged. The comparator may read the queue, but changing
 * the queue from the comparator throws a `TypeError`.
 *
 * @typeParam T - The type of the items. An item cannot be `undefined`.
 * @typeParam P - The type of the priorities.
 *
 * @example
 * ```ts
 * const open = new IndexedPriorityQueue<string>();
 * open.set('Paris', 340).set('Ghent', 55);
 * open.set('Paris', 20);
 * console.log(open.pop()); // → Paris
 * ```
 */
export class IndexedPriorityQueue<T, P = number> extends Queue<[item: T, priority: P]> {
  readonly #heap: IndexedHeap<T, P>;

  /**
   * Creates a queue from `[item, priority]` pairs, ordered by a comparator.
   *
   * Takes O(n) time. If an item appears more than once, its last priority is used.
   *
   * @param entries - The initial `[item, priority]` pairs. `null` or `undefined` creates an empty
   *   queue.
   * @param order - The order: a comparator of the priorities, or an object with the options
   *   `compare` and `stable`. An instance of a class that has a `compare` method also works.
   * @throws `TypeError` if an entry is not a pair, if an item or a priority is `undefined`, if the
   *   priorities cannot be compared, or if an option is unknown or invalid.
   *
   * @example
   * ```ts
   * const scores = new IndexedPriorityQueue([['Ada', 70], ['Bo', 90]], (a: number, b: number) => b - a);
   * console.log(scores.peek()); // → Bo
   * ```
   */
  constructor(entries: Entries<T, P> | null | undefined, order: Ordering<P, QueueOptions<P>>);
  /**
   * Creates a queue from `[item, priority]` pairs, by default in natural order.
   *
   * Takes O(n) time. If an item appears more than once, its last priority is used.
   *
   * Without a comparator, the priorities are in natural order, which covers numbers, strings, dates
   * and arrays of them, among others. A type that has no natural order is a compile error.
   *
   * @param entries - The initial `[item, priority]` pairs. `null` or `undefined` creates an empty
   *   queue.
   * @param order - The order: a comparator of the priorities, or an object with the options
   *   `compare` and `stable`.
   * @throws `TypeError` if an entry is not a pair, if an item or a priority is `undefined`, if the
   *   priorities cannot be compared, or if an option is unknown or invalid.
   */
  constructor(
    entries?: Entries<T, P> | null | KeyContext<P>,
    order?: Comparator<P> | QueueOptions<P>,
    ...check: NeedsComparator<P>
  );
  /**
   * Creates a copy of another `IndexedPriorityQueue`. The copy uses the source's comparator, unless
   * `options` has another one.
   *
   * A copy of a stable queue is stable, unless `options` says otherwise. Takes O(n) time, or
   * O(n log n) if the source is stable.
   *
   * @param source - The collection to copy. It is not changed.
   * @param options - An object with the options `compare` and `stable`.
   * @throws `TypeError` if an option is unknown or invalid.
   */
  constructor(
    source: OrderedSource<[T, P], P, 'IndexedPriorityQueue'> | KeyContext<P>,
    options?: QueueOptions<P>,
  );
  /**
   * Creates an empty queue that is ordered by a comparator.
   *
   * @param compare - Compares two priorities. It returns a negative number if the first is smaller,
   *   a positive number if the second is smaller, and 0 if they are equal.
   */
  constructor(compare: Comparator<P>);
  /**
   * Creates an empty queue, by default in natural order.
   *
   * Without a comparator, the priorities are in natural order, which covers numbers, strings, dates
   * and arrays of them, among others. A type that has no natural order is a compile error.
   *
   * @param order - The order: a comparator of the priorities, or an object with the options
   *   `compare` and `stable`.
   * @throws `TypeError` if an option is unknown or invalid.
   */
  constructor(order: Comparator<P> | QueueOptions<P> | undefined, ...check: NeedsComparator<P>);
  /**
   * Creates an empty queue with a comparator and other options.
   *
   * @param order - The order: a comparator of the priorities, or an object with the options
   *   `compare` and `stable`. An instance of a class that has a `compare` method also works.
   * @throws `TypeError` if an option is unknown or invalid.
   */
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

  /** The number of items in the queue. Takes O(1) time. */
  get size(): number {
    return this.#heap.entries.length;
  }

  /**
   * The comparator that orders the priorities. It is `naturalOrder` if none was given or inherited.
   */
  get compare(): Comparator<P> {
    return this.#heap.compare;
  }

  /** @internal */
  get '[[traits]]'(): Traits {
    const { compare, isStable } = this.#heap;
    return { compare, isStable, hasPairs: true };
  }

  /** The name that `console.log` and `Object.prototype.toString` show for the queue. */
  get [Symbol.toStringTag](): 'IndexedPriorityQueue' {
    return 'IndexedPriorityQueue';
  }

  /**
   * Adds an item, or changes its priority if it is already in the queue.
   *
   * Takes O(log n) time. In a stable queue, an item whose priority changes goes behind the other
   * items that have the new priority. If the new priority compares equal to the old one, the item
   * keeps its place.
   *
   * If a priority is an object and you modify it, call `set` with it again before any other
   * operation.
   *
   * @param item - The item to add or update.
   * @param priority - The item's new priority. It may be smaller or larger than the old one.
   * @returns This queue, so that calls can be chained.
   * @throws `TypeError` if `item` or `priority` is `undefined`, or if `priority` cannot be
   *   compared.
   * @throws `RangeError` if the item is new and the queue already holds 16,777,216 items, the limit
   *   of a `Map`.
   *
   * @example
   * ```ts
   * const open = new IndexedPriorityQueue<string>().set('Paris', 340).set('Paris', 20);
   * console.log(open.size, open.get('Paris')); // → 1 20
   * ```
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

  /**
   * Returns an item's priority.
   *
   * Takes O(1) time.
   *
   * @param item - The item to look up.
   * @returns The priority, or `undefined` if the item is not in the queue.
   *
   * @example
   * ```ts
   * const open = new IndexedPriorityQueue([['Paris', 340]]);
   * console.log(open.get('Paris'), open.get('Rome')); // → 340 undefined
   * ```
   */
  get(item: T): P | undefined {
    return this.#heap.nodes.get(item)?.key;
  }

  /**
   * Checks whether an item is in the queue.
   *
   * Takes O(1) time.
   *
   * @param item - The item to look for.
   * @returns `true` if the item is in the queue.
   *
   * @example
   * ```ts
   * const open = new IndexedPriorityQueue([['Paris', 340]]);
   * console.log(open.has('Paris'), open.has('Rome')); // → true false
   * ```
   */
  has(item: T): boolean {
    return this.#heap.nodes.get(item) !== undefined;
  }

  /**
   * Removes an item, wherever it is in the queue.
   *
   * Takes O(log n) time.
   *
   * @param item - The item to remove.
   * @returns `true` if the item was removed, or `false` if it was not in the queue.
   *
   * @example
   * ```ts
   * const open = new IndexedPriorityQueue([['Paris', 340], ['Ghent', 55]]);
   * console.log(open.delete('Ghent'), open.peek()); // → true Paris
   * ```
   */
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
      heap.deleteWhere(({ item, key }) => testResult(where, test(item, key))),
    );
  }

  /**
   * Removes and returns the item with the smallest priority. To get the priority too, call
   * {@link IndexedPriorityQueue.peekPriority} first.
   *
   * Takes O(log n) time.
   *
   * @returns The item, or `undefined` if the queue is empty.
   *
   * @example
   * ```ts
   * const open = new IndexedPriorityQueue([['Paris', 340], ['Ghent', 55]]);
   * console.log(open.pop(), open.pop(), open.pop()); // → Ghent Paris undefined
   * ```
   */
  pop(): T | undefined {
    const heap = this.#heap;
    if (heap.entries.length === 0) return undefined;
    const node = heap.entries[0];
    remove('IndexedPriorityQueue.pop', heap, node);
    return node.item;
  }

  /**
   * Returns the item with the smallest priority, without removing it.
   *
   * Takes O(1) time.
   *
   * @returns The item, or `undefined` if the queue is empty.
   *
   * @example
   * ```ts
   * const open = new IndexedPriorityQueue([['Paris', 340], ['Ghent', 55]]);
   * console.log(open.peek(), open.size); // → Ghent 2
   * ```
   */
  peek(): T | undefined {
    return this.#heap.entries[0]?.item;
  }

  /**
   * Returns the smallest priority in the queue.
   *
   * Takes O(1) time.
   *
   * @returns The priority, or `undefined` if the queue is empty.
   *
   * @example
   * ```ts
   * const open = new IndexedPriorityQueue([['Paris', 340], ['Ghent', 55]]);
   * console.log(open.peekPriority()); // → 55
   * ```
   */
  peekPriority(): P | undefined {
    return this.#heap.entries[0]?.key;
  }

  /**
   * Removes all the items, and releases the queue's memory.
   *
   * Takes O(1) time.
   *
   * @example
   * ```ts
   * const open = new IndexedPriorityQueue([['Paris', 340]]);
   * open.clear();
   * console.log(open.size); // → 0
   * ```
   */
  clear(): void {
    const heap = this.#heap;
    heap.change('IndexedPriorityQueue.clear', () => heap.clear());
  }

  /**
   * Iterates over the `[item, priority]` pairs in no particular order, without removing them.
   *
   * A full iteration takes O(n) time. In a stable queue, creating the iterator takes O(n log n).
   *
   * @returns An iterator over the pairs.
   * @throws `TypeError` from the iterator, if the queue has changed since the iterator was created.
   *   To change the queue in a loop, iterate over `toArray()` instead.
   *
   * @example
   * ```ts
   * const open = new IndexedPriorityQueue([['Paris', 340], ['Ghent', 55]]);
   * console.log(new Map(open).get('Ghent')); // → 55
   * ```
   */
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
