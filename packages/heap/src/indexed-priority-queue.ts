import type { Comparator } from '@sortkit/compare';
import {
  compareResult,
  isNaturalOrder,
  refuse,
  type KeyContext,
  type NeedsComparator,
  type OrderedSource,
} from '@sortkit/internal';
import { checkEntry, checkItem, checkSize, readStable, readQueueArguments } from './arguments.js';
import type { Ordering, QueueOptions } from './arguments.js';
import { IndexedHeap, type Node } from './core/indexed-heap.js';
import { IndexedNumberHeap } from './core/indexed-number-heap.js';
import { isNumber } from './core/is-number.js';
import { NodeTable } from './core/node-table.js';
import { orderOf, tryKey } from './core/order.js';
import { byArrival, TicketOrder } from './core/tickets.js';
import { Guard } from './core/guard.js';
import { MAX_INDEXED_SIZE } from './limits.js';
import { Queue } from './queue.js';

const NAME = 'IndexedPriorityQueue';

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
  #nodes = new NodeTable<T, P>();
  readonly #guard = new Guard();
  #heap: IndexedHeap<T, P> | IndexedNumberHeap<T, P>;
  readonly #compare: Comparator<P>;
  readonly #stable: boolean;
  #tickets = 0;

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
  constructor(...args: unknown[]) {
    super();
    const where = 'new IndexedPriorityQueue';
    const [entries, compare, options] = readQueueArguments<[T, P], P, QueueOptions<P>>(
      where,
      args,
      ['compare', 'stable'],
      /^IndexedPriorityQueue$/,
    );
    this.#stable = readStable(where, entries, options.stable);
    this.#compare = compare;
    const nodes: Node<T, P>[] = [];
    for (const entry of entries) {
      checkEntry(where, entry);
      const [item, priority] = entry;
      checkPair(where, item, priority);
      tryKey(priority, compare, nodes.length < 2);
      const old = this.#nodes.get(item);
      if (old) {
        old.ticket = this.#ticketAfter(where, old, priority);
        old.key = priority;
      } else {
        checkSize(where, nodes.length + 1, MAX_INDEXED_SIZE);
        nodes.push(this.#register(item, priority));
      }
    }
    this.#heap = this.#guard.run(where, () => this.#heapOf(nodes));
  }

  /** The number of items. O(1). */
  get size(): number {
    return this.#heap.entries.length;
  }

  /** The comparator of priorities. */
  get compare(): Comparator<P> {
    return this.#compare;
  }

  /** @internal */
  get isStable(): boolean {
    return this.#stable;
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
    this.#guard.enter(where);
    try {
      tryKey(priority, this.#compare, this.size < 2);
      if (!isNumber(priority)) this.#generalise();
      const node = this.#nodes.get(item);
      if (node) this.#update(where, node, priority);
      else this.#add(where, item, priority);
      this.#guard.version++;
    } finally {
      this.#guard.where = undefined;
    }
    return this;
  }

  /** The item's priority, or `undefined` if it is not queued. O(1). */
  get(item: T): P | undefined {
    return this.#nodes.get(item)?.key;
  }

  /** Whether the item is queued. O(1). */
  has(item: T): boolean {
    return this.#nodes.get(item) !== undefined;
  }

  /** Removes the item, and says whether it was queued. O(log n). */
  delete(item: T): boolean {
    const node = this.#nodes.get(item);
    if (node) this.#remove('IndexedPriorityQueue.delete', node);
    return node !== undefined;
  }

  /** Removes and returns the item of least priority, or `undefined` if empty. O(log n). */
  pop(): T | undefined {
    if (this.size === 0) return undefined;
    const node = this.#heap.entries[0];
    this.#remove('IndexedPriorityQueue.pop', node);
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
    this.#guard.change('IndexedPriorityQueue.clear', () => {
      this.#nodes = new NodeTable();
      this.#heap = this.#heapOf([]);
    });
  }

  /** The pairs in no promised order. The iterator throws a `TypeError` once the queue changes. */
  [Symbol.iterator](): IteratorObject<[item: T, priority: P], undefined> {
    const { entries } = this.#heap;
    const nodes = this.#stable ? entries.slice().sort(byArrival) : entries;
    return this.#guard.iterate(NAME, [nodes], ({ item, key }): [T, P] => [item, key]);
  }

  #heapOf(nodes: Node<T, P>[]): IndexedHeap<T, P> | IndexedNumberHeap<T, P> {
    return !this.#stable &&
      isNaturalOrder(this.#compare) &&
      nodes.every((node) => isNumber(node.key))
      ? new IndexedNumberHeap(nodes)
      : this.#generalHeapOf(nodes);
  }

  #generalHeapOf(nodes: Node<T, P>[]): IndexedHeap<T, P> {
    return new IndexedHeap<T, P>(
      nodes,
      new TicketOrder(orderOf(this.#compare, this.#guard), this.#stable),
    );
  }

  /** Leaves the heap for numbers, before another kind of priority comes. */
  #generalise(): void {
    if (this.#heap instanceof IndexedNumberHeap)
      this.#heap = this.#generalHeapOf(this.#heap.entries.slice());
  }

  #ticketAfter(where: string, { key, ticket }: Node<T, P>, priority: P): number {
    const compare = this.#compare;
    return this.#stable && compareResult(where, compare(priority, key)) ? this.#tickets++ : ticket;
  }

  /** Comes before the heap is touched, since a full `Map` throws. */
  #register(item: T, key: P): Node<T, P> {
    if (item === 0) item = 0 as T; // A Map also turns -0 into 0.
    const node = { item, key, ticket: this.#tickets++, index: 0, next: undefined };
    this.#nodes.add(node);
    return node;
  }

  #add(where: string, item: T, priority: P): void {
    checkSize(where, this.size + 1, MAX_INDEXED_SIZE);
    const node = this.#register(item, priority);
    try {
      this.#heap.add(node);
    } catch (error) {
      this.#nodes.delete(node);
      throw error;
    }
  }

  #update(where: string, node: Node<T, P>, priority: P): void {
    const { key, ticket } = node;
    node.ticket = this.#ticketAfter(where, node, priority);
    node.key = priority;
    try {
      this.#heap.place(node);
    } catch (error) {
      node.key = key;
      node.ticket = ticket;
      throw error;
    }
  }

  #remove(where: string, node: Node<T, P>): void {
    this.#guard.enter(where);
    try {
      this.#heap.remove(node);
      this.#nodes.delete(node);
      this.#guard.version++;
    } finally {
      this.#guard.where = undefined;
    }
  }
}

function checkPair(where: string, item: unknown, priority: unknown): void {
  checkItem(where, item);
  if (priority === undefined) refuse(where, 'priority', 'given', priority);
}
