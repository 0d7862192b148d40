import type { Comparator } from '@sortkit/compare';
import { checkOptions, isThenable, refuse, type NeedsComparator } from '@sortkit/internal';
import { readQueueArguments, type ItemSource, type Ordering } from './arguments.js';
import { createConsumer } from './core/consumer.js';
import { WaitingLine, type Signal, type Waiter } from './core/waiting-line.js';
import { ItemHeap } from './item-heap.js';
import { QueueClosedError } from './queue-closed-error.js';
import { Queue } from './queue.js';

/** Options of the methods that wait. */
export interface WaitOptions {
  /** An `AbortSignal`. Aborting rejects the wait with its `reason`, and takes no item. */
  signal?: Signal;
}

/**
 * An unbounded priority queue whose consumers can wait. Ties are first in, first out, and waiters
 * are served in the order they came. Items are handed over in a microtask, so a burst of pushes is
 * ordered first. An abort, a time-out or a `break` never swallows an item.
 *
 * @example
 * ```ts
 * for await (const job of jobs.consume({ signal })) await run(job);
 * ```
 */
export class AsyncPriorityQueue<T> extends Queue<T> {
  readonly #heap: ItemHeap<T>;
  readonly #line = new WaitingLine<T>();
  #isClosed = false;
  #isScheduled = false;

  /** A queue of `items` in the given order, built in O(n). */
  constructor(items: Iterable<T> | null | undefined, order: Ordering<T, unknown>);
  /** A queue of `items` in natural order, built in O(n). */
  constructor(
    items?: Iterable<T> | null,
    order?: Comparator<T> | { compare?: Comparator<T> },
    ...check: NeedsComparator<T>
  );
  /** A copy of a queue or a tree set, in its order. */
  constructor(source: ItemSource<T>);
  /** An empty queue in the order of `compare`. */
  constructor(compare: Comparator<T>);
  /** An empty queue, by default in natural order. */
  constructor(
    order: Comparator<T> | { compare?: Comparator<T> } | undefined,
    ...check: NeedsComparator<T>
  );
  /** An empty queue in the given order. */
  constructor(order: Ordering<T, unknown>);
  constructor(...args: unknown[]) {
    super();
    const where = 'new AsyncPriorityQueue';
    const [items, compare] = readQueueArguments<T, T, object>(where, args, ['compare']);
    const list = [...items];
    for (const item of list) checkNotThenable(where, item);
    this.#heap = new ItemHeap(compare, true);
    this.#heap.addAll(where, list);
  }

  /** The number of queued items. O(1). */
  get size(): number {
    return this.#heap.entries.length;
  }

  /** The comparator in use. */
  get compare(): Comparator<T> {
    return this.#heap.compare;
  }

  /** Whether {@link close} has been called. */
  get closed(): boolean {
    return this.#isClosed;
  }

  /** The number of takes that have not been served yet. O(1). */
  get waiting(): number {
    return this.#line.size;
  }

  /** @internal */
  get isStable(): boolean {
    return true;
  }

  get [Symbol.toStringTag](): 'AsyncPriorityQueue' {
    return 'AsyncPriorityQueue';
  }

  /**
   * Adds an item. O(log n).
   *
   * @throws QueueClosedError after {@link close}.
   * @throws TypeError for `undefined`, and for a thenable, which awaiting would unwrap.
   */
  push(item: T): void {
    const where = 'AsyncPriorityQueue.push';
    if (this.#isClosed) throw new QueueClosedError(`${where}: the queue is closed; use a new one`);
    checkNotThenable(where, item);
    this.#heap.push(where, item);
    this.#schedule();
  }

  /** Removes the least item at once, ahead of any waiter; `undefined` if empty. O(log n). */
  pop(): T | undefined {
    return this.#heap.pop('AsyncPriorityQueue.pop');
  }

  /** The least item, or `undefined` if empty. O(1). */
  peek(): T | undefined {
    return this.#heap.peek('AsyncPriorityQueue.peek');
  }

  /** Whether this very item is queued. O(n). */
  has(item: T): boolean {
    return this.#heap.find(item) >= 0;
  }

  /** Removes the oldest instance of this very item, and says whether there was one. O(n). */
  delete(item: T): boolean {
    return this.#heap.delete('AsyncPriorityQueue.delete', item);
  }

  /** Removes the least `max` items, or all, at once and ahead of any waiter. O(k log n). */
  drain(max: number = Infinity): T[] {
    return this.#heap.drain('AsyncPriorityQueue.drain', max);
  }

  /** Removes every item. Waiters go on waiting. O(1). */
  clear(): void {
    this.#heap.clear('AsyncPriorityQueue.clear');
  }

  /**
   * Waits for the least item, behind earlier waiters. Rejects with `QueueClosedError` once the
   * queue is closed and empty, and with the comparator's error if that throws in the hand-over.
   */
  take(options?: WaitOptions): Promise<T> {
    const where = 'AsyncPriorityQueue.take';
    return new Promise((resolve, reject) => {
      const giveUp = (): void =>
        reject(new QueueClosedError(`${where}: the queue is closed and empty; stop taking`));
      this.#join({ resolve, reject, giveUp, signal: readSignal(where, options) });
    });
  }

  /**
   * As {@link take}, but gives `undefined` after `ms` milliseconds, or once the queue is closed and
   * empty. `ms` is 0 or more, and may be `Infinity`.
   */
  takeWithin(ms: number, options?: WaitOptions): Promise<T | undefined> {
    const where = 'AsyncPriorityQueue.takeWithin';
    return new Promise((resolve, reject) => {
      if (typeof ms !== 'number') refuse(where, 'ms', 'a number', ms);
      if (!(ms >= 0)) refuse(where, 'ms', '0 or more', ms, RangeError);
      const giveUp = (): void => resolve(undefined);
      const waiter: Waiter<T> = { resolve, reject, giveUp, signal: readSignal(where, options) };
      if (!this.#join(waiter) || ms === Infinity) return;
      this.#line.setAlarm(waiter, ms, () => {
        if (this.#line.leave(waiter)) giveUp();
      });
    });
  }

  /** Takes one item after another for `for await`, and ends once the queue is closed and empty. */
  consume(options?: WaitOptions): AsyncIteratorObject<T, undefined> {
    return createConsumer<T>(
      readSignal('AsyncPriorityQueue.consume', options),
      (waiter) => this.#join(waiter),
      (waiter) => this.#line.leave(waiter),
    );
  }

  /** Refuses further pushes. The items left still go to waiters and takers. May be repeated. */
  close(): void {
    this.#isClosed = true;
    this.#schedule();
  }

  /** A snapshot of the items in no promised order, so the queue may change meanwhile. */
  [Symbol.iterator](): IteratorObject<T, undefined> {
    const heap = this.#heap;
    return heap
      .listed()
      .map((entry) => heap.itemOf(entry))
      .values();
  }

  /** Lines a waiter up, unless it is aborted already. */
  #join(waiter: Waiter<T>): boolean {
    if (waiter.signal?.aborted) {
      waiter.reject(waiter.signal.reason);
      return false;
    }
    this.#line.join(waiter);
    this.#schedule();
    return true;
  }

  #canServe(): boolean {
    return this.#line.size > 0 && (this.size > 0 || this.#isClosed);
  }

  #schedule(): void {
    if (this.#isScheduled || !this.#canServe()) return;
    this.#isScheduled = true;
    void Promise.resolve().then(() => this.#handOver());
  }

  #handOver(): void {
    this.#isScheduled = false;
    while (this.#canServe()) {
      // Leaving first keeps an abort from inside the comparator from swallowing the item.
      const waiter = this.#line.first!;
      this.#line.leave(waiter);
      try {
        if (this.size === 0) waiter.giveUp();
        else waiter.resolve(this.#heap.pop('AsyncPriorityQueue.take')!);
      } catch (error) {
        waiter.reject(error);
      }
    }
  }
}

function checkNotThenable(where: string, item: unknown): void {
  if (isThenable(item)) {
    throw new TypeError(`${where}: awaiting would unwrap a thenable; wrap it in an object`);
  }
}

function readSignal(where: string, options: WaitOptions | undefined): Signal | undefined {
  checkOptions(where, options, ['signal']);
  const signal = options?.signal;
  if (signal !== undefined && typeof signal?.addEventListener !== 'function') {
    refuse(where, 'signal', 'an AbortSignal', signal);
  }
  return signal;
}
