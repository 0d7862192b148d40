import type { Comparator } from '@sortkit/compare';
import {
  assignOwnField,
  abortReason,
  isThenable,
  refuse,
  type KeyContext,
  type NeedsComparator,
} from '@sortkit/internal';
import {
  checkCount,
  checkItem,
  checkSize,
  readQueueArguments,
  type ItemSource,
  type Ordering,
} from './arguments.js';
import { createConsumer } from './core/consumer.js';
import { Engine } from './core/engine.js';
import { WaitingLine, type Waiter } from './core/waiting-line.js';
import { MAX_SIZE } from './limits.js';
import { QueueClosedError } from './queue-closed-error.js';
import { Queue } from './queue.js';
import { checkTime, closedError, signalOf, type WaitOptions } from './wait-arguments.js';

/** Options of {@link AsyncPriorityQueue}. */
export interface AsyncQueueOptions<T> {
  /** The order: the least comes out first. The default is `naturalOrder`. */
  compare?: Comparator<T> | undefined;
  /** The most items that it holds at once. At least 1; unbounded by default. */
  capacity?: number | undefined;
}

/**
 * A priority queue whose consumers can wait for an item and, given a `capacity`, whose producers
 * can wait for room. Ties are first in, first out, and waiters are served in the order they came.
 * Items are handed over in a microtask, so a burst of pushes is ordered first. An abort, a time-out
 * or a `break` never swallows an item. Costs and the limit of 89 million items are as in `PriorityQueue`.
 *
 * @example
 * ```ts
 * for await (const job of jobs.consume({ signal })) await run(job);
 * ```
 */
export class AsyncPriorityQueue<T> extends Queue<T> {
  readonly #engine: Engine<T>;
  readonly #capacity: number;
  readonly #takers = new WaitingLine<T>();
  /** Let in as soon as there is room, so that no later push can get ahead of them. */
  readonly #producers = new WaitingLine<void>();
  #isClosed = false;
  #isScheduled = false;

  /** A queue of `items` in the given order, built in O(n). */
  constructor(items: Iterable<T> | null | undefined, order: Ordering<T, AsyncQueueOptions<T>>);
  /** A queue of `items` in natural order, built in O(n). */
  constructor(
    items?: Iterable<T> | null | KeyContext<T>,
    order?: Comparator<T> | AsyncQueueOptions<T>,
    ...check: NeedsComparator<T>
  );
  /** A copy of a queue or a tree set, in its order. A source's `capacity` is not copied. */
  constructor(source: ItemSource<T> | KeyContext<T>, options?: AsyncQueueOptions<T>);
  /** An empty queue in the order of `compare`. */
  constructor(compare: Comparator<T>);
  /** An empty queue, by default in natural order. */
  constructor(
    order: Comparator<T> | AsyncQueueOptions<T> | undefined,
    ...check: NeedsComparator<T>
  );
  /** An empty queue in the given order. */
  constructor(order: Ordering<T, AsyncQueueOptions<T>>);
  constructor(...args: unknown[]) {
    super();
    const where = 'new AsyncPriorityQueue';
    const [items, compare, { capacity = Infinity }] = readQueueArguments<
      T,
      T,
      AsyncQueueOptions<T>
    >(where, args, ['compare', 'capacity']);
    checkCount(where, 'capacity', capacity, 1);
    this.#capacity = capacity;
    const list = [...items];
    if (list.length > capacity) {
      refuse(where, 'capacity', `enough for the ${list.length} items`, capacity, RangeError);
    }
    checkSize(where, list.length, MAX_SIZE);
    for (const item of list) checkAsyncItem(where, item);
    this.#engine = new Engine(compare, true);
    this.#engine.pushAll(where, list);
  }

  /** The number of queued items. O(1). */
  get size(): number {
    return this.#engine.size;
  }

  /** The comparator in use. */
  get compare(): Comparator<T> {
    return this.#engine.compare;
  }

  /** The most items that it holds at once: `Infinity` unless one was given. */
  get capacity(): number {
    return this.#capacity;
  }

  /** @internal */
  set capacity(value: number) {
    assignOwnField(this, AsyncPriorityQueue, 'capacity', value, 'give it to the constructor');
  }

  /** Whether {@link close} has been called. */
  get closed(): boolean {
    return this.#isClosed;
  }

  /** The number of takes that have not been served yet. O(1). */
  get waiting(): number {
    return this.#takers.size;
  }

  /** @internal */
  get isStable(): boolean {
    return true;
  }

  get [Symbol.toStringTag](): 'AsyncPriorityQueue' {
    return 'AsyncPriorityQueue';
  }

  /**
   * Adds an item. O(log n) amortised.
   *
   * @throws QueueClosedError after {@link close}.
   * @throws RangeError if the queue is full; {@link put} waits instead.
   * @throws TypeError for `undefined`, and for a thenable, which awaiting would unwrap.
   */
  push(item: T): void {
    const where = 'AsyncPriorityQueue.push';
    if (this.#isClosed) throw closedError(where);
    checkAsyncItem(where, item);
    if (this.size >= this.#capacity) {
      throw new RangeError(`${where}: the queue is full; await put(item) to wait for room`);
    }
    this.#add(where, item);
  }

  /**
   * Adds an item: at once if there is room, or else when there is, behind earlier producers.
   * It rejects, having added nothing, on an abort, with `QueueClosedError` after {@link close},
   * and for an item that {@link push} or the comparator refuses.
   */
  put(item: T, options?: WaitOptions): Promise<void> {
    const where = 'AsyncPriorityQueue.put';
    return new Promise((resolve, reject) => {
      const signal = signalOf(where, options);
      checkAsyncItem(where, item);
      const giveUp = (): void => reject(closedError(where));
      const add = (): void => {
        try {
          // An earlier listener of the same signal may have made the room.
          if (signal?.aborted) reject(abortReason(signal));
          else if (this.#isClosed) giveUp();
          else resolve(this.#add(where, item));
        } catch (error) {
          reject(error);
        }
      };
      if (this.size < this.#capacity || this.#isClosed || signal?.aborted) add();
      else this.#producers.join({ resolve: add, reject, giveUp, signal });
    });
  }

  /** Removes the least item at once, ahead of any waiter; `undefined` if empty. O(log n) amortised. */
  pop(): T | undefined {
    return this.#pop('AsyncPriorityQueue.pop');
  }

  /** The least item, or `undefined` if empty. O(1). */
  peek(): T | undefined {
    return this.#engine.peek('AsyncPriorityQueue.peek');
  }

  /** Whether this very item is queued. O(n). */
  has(item: T): boolean {
    return this.#engine.has(item);
  }

  /** Removes the oldest instance of this very item, and says whether there was one. O(n). */
  delete(item: T): boolean {
    const wasQueued = this.#engine.delete('AsyncPriorityQueue.delete', item);
    if (wasQueued) this.#admit();
    return wasQueued;
  }

  /** Removes the least `max` items, or all, at once and ahead of any waiter. O(k log n) amortised. */
  drain(max: number = Infinity): T[] {
    const where = 'AsyncPriorityQueue.drain';
    checkCount(where, 'max', max, 0);
    const items = this.#engine.drain(where, max);
    this.#admit();
    return items;
  }

  /** Removes every item, in O(1). Takers go on waiting, and waiting producers get the room. */
  clear(): void {
    this.#engine.clear('AsyncPriorityQueue.clear');
    this.#admit();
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
      this.#join({ resolve, reject, giveUp, signal: signalOf(where, options) });
    });
  }

  /**
   * As {@link take}, but gives `undefined` after `ms` milliseconds, or once the queue is closed and
   * empty. `ms` is 0 or more, and may be `Infinity`.
   */
  takeWithin(ms: number, options?: WaitOptions): Promise<T | undefined> {
    const where = 'AsyncPriorityQueue.takeWithin';
    return new Promise((resolve, reject) => {
      checkTime(where, ms);
      const giveUp = (): void => resolve(undefined);
      const waiter: Waiter<T> = { resolve, reject, giveUp, signal: signalOf(where, options) };
      if (!this.#join(waiter) || ms === Infinity) return;
      this.#takers.setAlarm(waiter, ms, () => {
        if (this.#takers.leave(waiter)) giveUp();
      });
    });
  }

  /** Takes one item after another for `for await`, and ends once the queue is closed and empty. */
  consume(options?: WaitOptions): AsyncIteratorObject<T, undefined> {
    return createConsumer<T>(
      signalOf('AsyncPriorityQueue.consume', options),
      (waiter) => this.#join(waiter),
      (waiter) => this.#takers.leave(waiter),
    );
  }

  /**
   * Refuses further items, those of waiting producers too. The items left still go to takers.
   * May be repeated.
   */
  close(): void {
    this.#isClosed = true;
    for (let producer; (producer = this.#producers.shift());) producer.giveUp();
    this.#schedule();
  }

  /** A snapshot of the items in no promised order, so the queue may change meanwhile. */
  [Symbol.iterator](): IteratorObject<T, undefined> {
    return [...this.#engine.items('AsyncPriorityQueue')].values();
  }

  #add(where: string, item: T): void {
    checkSize(where, this.size + 1, MAX_SIZE);
    this.#engine.push(where, item);
    this.#schedule();
  }

  #pop(where: string): T | undefined {
    const item = this.#engine.pop(where);
    if (item !== undefined) this.#admit();
    return item;
  }

  #admit(): void {
    while (this.#producers.size > 0 && this.size < this.#capacity)
      this.#producers.shift()!.resolve();
  }

  /** Lines a taker up, unless it is aborted already. */
  #join(waiter: Waiter<T>): boolean {
    if (waiter.signal?.aborted) {
      waiter.reject(abortReason(waiter.signal));
      return false;
    }
    this.#takers.join(waiter);
    this.#schedule();
    return true;
  }

  #canServe(): boolean {
    return this.#takers.size > 0 && (this.size > 0 || this.#isClosed);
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
      const waiter = this.#takers.shift()!;
      try {
        if (this.size === 0) waiter.giveUp();
        else waiter.resolve(this.#pop('AsyncPriorityQueue.take')!);
      } catch (error) {
        waiter.reject(error);
      }
    }
  }
}

function checkAsyncItem(where: string, item: unknown): void {
  checkItem(where, item);
  if (isThenable(item)) {
    throw new TypeError(`${where}: awaiting would unwrap a thenable; wrap it in an object`);
  }
}
