import type { Comparator } from '@sortkit/compare';
import {
  assignOwnField,
  abortReason,
  refuse,
  type KeyContext,
  type NeedsComparator,
} from '@sortkit/internal';
import { MAX_SIZE } from './arguments/limits.js';
import {
  checkCount,
  checkSize,
  readQueueArguments,
  type ItemSource,
  type Ordering,
} from './arguments/queue-arguments.js';
import {
  checkAsyncItem,
  checkTime,
  closedAndEmptyError,
  closedError,
  readWaitSignal,
} from './arguments/wait-arguments.js';
import { Queue } from './base/queue.js';
import type { Traits } from './base/traits.js';
import { createConsumer } from './core/async/consumer.js';
import { Dispatcher } from './core/async/dispatcher.js';
import type { Waiter } from './core/async/wait-list.js';
import { Engine } from './core/engine/engine.js';
import type { WaitOptions } from './options.js';

/** The options of {@link AsyncPriorityQueue}. */
export interface AsyncQueueOptions<T> {
  /**
   * The comparator. The item that it orders first is the smallest, and leaves the queue first. The
   * default is `naturalOrder`.
   */
  compare?: Comparator<T> | undefined;
  /**
   * The largest number of items that the queue holds at one time. When the queue is full, `put`
   * waits for room (backpressure) and `push` throws.
   *
   * It must be a positive integer or `Infinity`. By default the queue is unbounded.
   */
  capacity?: number | undefined;
}

const OPTIONS = ['compare', 'capacity'];

/**
 * A priority queue for async producers and consumers, like Java's `PriorityBlockingQueue`.
 * Consumers can wait for an item. If the queue has a `capacity`, producers can wait for room
 * (backpressure).
 *
 * The smallest item leaves first, and items that compare equal leave in the order in which they
 * were added. Waiting calls are served in the order in which they were made. Items are delivered in
 * a microtask, so a consumer gets the smallest item of a synchronous burst of pushes. An abort, a
 * timeout or a `break` never loses an item.
 *
 * The costs of the operations, and the rules for comparators and changing priorities, are those of
 * {@link PriorityQueue}.
 *
 * @typeParam T - The type of the items. An item cannot be `undefined`. It also cannot be a promise
 *   or another thenable, because `await` would unwrap it.
 *
 * @example
 * ```ts
 * const queue = new AsyncPriorityQueue<number>();
 * const first = queue.take();
 * for (const n of [5, 2, 8]) queue.push(n);
 * console.log(await first); // → 2
 * ```
 */
export class AsyncPriorityQueue<T> extends Queue<T> {
  readonly #state: Dispatcher<T>;

  /**
   * Creates a queue from items, ordered by a comparator.
   *
   * Takes O(n) time.
   *
   * @param items - The initial items. `null` or `undefined` creates an empty queue.
   * @param order - The order: a comparator of the items, or an object with the options `compare`
   *   and `capacity`. An instance of a class that has a `compare` method also works.
   * @throws `TypeError` if an item is `undefined`, is a thenable or cannot be compared, or if an
   *   option is unknown or invalid.
   * @throws `RangeError` if `capacity` is not a positive integer or `Infinity`, or is smaller than
   *   the number of items.
   *
   * @example
   * ```ts
   * const jobs = new AsyncPriorityQueue([{ urgency: 1 }, { urgency: 5 }], {
   *   compare: (a, b) => b.urgency - a.urgency,
   *   capacity: 100,
   * });
   * console.log(await jobs.take()); // → { urgency: 5 }
   * ```
   */
  constructor(items: Iterable<T> | null | undefined, order: Ordering<T, AsyncQueueOptions<T>>);
  /**
   * Creates a queue from items, by default in natural order.
   *
   * Takes O(n) time.
   *
   * Without a comparator, the items are in natural order, which covers numbers, strings, dates and
   * arrays of them, among others. A type that has no natural order is a compile error.
   *
   * @param items - The initial items. `null` or `undefined` creates an empty queue.
   * @param order - The order: a comparator of the items, or an object with the options `compare`
   *   and `capacity`.
   * @throws `TypeError` if an item is `undefined`, is a thenable or cannot be compared, or if an
   *   option is unknown or invalid.
   * @throws `RangeError` if `capacity` is not a positive integer or `Infinity`, or is smaller than
   *   the number of items.
   */
  constructor(
    items?: Iterable<T> | null | KeyContext<T>,
    order?: Comparator<T> | AsyncQueueOptions<T>,
    ...check: NeedsComparator<T>
  );
  /**
   * Creates a copy of a `PriorityQueue`, `MinMaxPriorityQueue`, `AsyncPriorityQueue`, `TreeSet` or
   * `TreeMultiSet`, or a view of one of those sets. The copy uses the source's comparator, unless
   * `options` has another one.
   *
   * The source's `capacity` is not copied, and the copy is open even if the source is closed. Takes
   * O(n) time, or O(n log n) if the source keeps ties in insertion order.
   *
   * @param source - The collection to copy. It is not changed.
   * @param options - An object with the options `compare` and `capacity`.
   * @throws `TypeError` if an option is unknown or invalid.
   * @throws `RangeError` if `capacity` is not a positive integer or `Infinity`.
   */
  constructor(source: ItemSource<T> | KeyContext<T>, options?: AsyncQueueOptions<T>);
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
   *   and `capacity`.
   * @throws `TypeError` if an option is unknown or invalid.
   * @throws `RangeError` if `capacity` is not a positive integer or `Infinity`.
   */
  constructor(
    order: Comparator<T> | AsyncQueueOptions<T> | undefined,
    ...check: NeedsComparator<T>
  );
  /**
   * Creates an empty queue with a comparator and other options.
   *
   * @param order - The order: a comparator of the items, or an object with the options `compare`
   *   and `capacity`. An instance of a class that has a `compare` method also works.
   * @throws `TypeError` if an option is unknown or invalid.
   * @throws `RangeError` if `capacity` is not a positive integer or `Infinity`.
   */
  constructor(order: Ordering<T, AsyncQueueOptions<T>>);
  constructor(first?: unknown, second?: unknown, ..._: unknown[]) {
    super();
    const where = 'new AsyncPriorityQueue';
    const { items, compare, options } = readQueueArguments<T, T, AsyncQueueOptions<T>>(
      where,
      first,
      second,
      OPTIONS,
    );
    const given = options?.capacity;
    if (given !== undefined) checkCount(where, 'capacity', given, 1);
    const capacity = given ?? Infinity;
    const engine = new Engine(compare, true);
    this.#state = new Dispatcher(engine, capacity, 'AsyncPriorityQueue.take');
    if (items === undefined) return;
    const list = [...items];
    if (list.length > capacity) {
      refuse(
        where,
        'capacity',
        `at least the number of items (${list.length})`,
        capacity,
        RangeError,
      );
    }
    checkSize(where, list.length, MAX_SIZE);
    for (const item of list) checkAsyncItem(where, item);
    engine.pushAll(where, list);
  }

  /**
   * The number of items in the queue. The items of producers that are still waiting for room are
   * not counted. Takes O(1) time.
   */
  get size(): number {
    return this.#state.engine.size;
  }

  /** The comparator that orders the queue. It is `naturalOrder` if none was given or inherited. */
  get compare(): Comparator<T> {
    return this.#state.engine.compare;
  }

  /**
   * The largest number of items that the queue holds at one time, or `Infinity` if the queue is
   * unbounded. It is set by the constructor and cannot be changed.
   */
  get capacity(): number {
    return this.#state.capacity;
  }

  /** @internal */
  set capacity(value: number) {
    assignCapacity(this, value);
  }

  /** Whether {@link AsyncPriorityQueue.close} has been called. */
  get closed(): boolean {
    return this.#state.isClosed;
  }

  /**
   * The number of consumers that are waiting for an item, in `take`, `takeWithin` or `consume`.
   * Waiting producers are not counted. Takes O(1) time.
   */
  get waiting(): number {
    return this.#state.takers.size;
  }

  /** @internal */
  get '[[traits]]'(): Traits {
    return { compare: this.#state.engine.compare, isStable: true };
  }

  /** The name that `console.log` and `Object.prototype.toString` show for the queue. */
  get [Symbol.toStringTag](): 'AsyncPriorityQueue' {
    return 'AsyncPriorityQueue';
  }

  /**
   * Adds an item immediately. To wait for room in a full queue, use {@link AsyncPriorityQueue.put}.
   *
   * Takes amortised O(log n) time.
   *
   * @param item - The item to add.
   * @throws `TypeError` if `item` is `undefined`, is a promise or another thenable, or cannot be
   *   compared. To queue a promise, wrap it in an object.
   * @throws `RangeError` if the queue is at its `capacity`, or already holds 89,000,000 items.
   * @throws {@link QueueClosedError} if the queue is closed.
   *
   * @example
   * ```ts
   * const queue = new AsyncPriorityQueue<number>();
   * setTimeout(() => queue.push(7), 10);
   * console.log(await queue.take()); // → 7
   * ```
   */
  push(item: T): void {
    const where = 'AsyncPriorityQueue.push';
    const state = this.#state;
    if (state.isClosed) throw closedError(where);
    checkAsyncItem(where, item);
    if (state.engine.size >= state.capacity) {
      throw new RangeError(`${where}: the queue is full; await put(item) to wait for room`);
    }
    add(where, state, item);
  }

  /**
   * Adds an item, and waits for room first if the queue is full. If there is room, the item is
   * added before this call returns. Waiting producers get room in the order in which they called
   * `put`, and not by priority.
   *
   * Takes amortised O(log n) time, apart from the wait. If the promise rejects, the item has not
   * been added.
   *
   * @param item - The item to add.
   * @param options - An `AbortSignal` that cancels the wait, as `signal`.
   * @returns A promise that resolves when the item has been added. It rejects with the signal's
   *   reason if the wait is aborted, with a {@link QueueClosedError} if the queue is closed first,
   *   and with a `TypeError` for an item that {@link AsyncPriorityQueue.push} does not accept. If
   *   the comparator throws, it rejects with that error.
   *
   * @example
   * ```ts
   * const queue = new AsyncPriorityQueue([5], { capacity: 1 });
   * const added = queue.put(2);
   * console.log(await queue.take()); // → 5
   * await added;
   * console.log(queue.peek()); // → 2
   * ```
   */
  put(item: T, options?: WaitOptions): Promise<void> {
    const where = 'AsyncPriorityQueue.put';
    const state = this.#state;
    return new Promise((resolve, reject) => {
      const signal = readWaitSignal(where, options);
      checkAsyncItem(where, item);
      const giveUp = (): void => reject(closedError(where));
      const enter = (): void => {
        try {
          if (signal?.aborted) reject(abortReason(signal));
          else if (state.isClosed) giveUp();
          else resolve(add(where, state, item));
        } catch (error) {
          reject(error);
        }
      };
      if (state.engine.size < state.capacity || state.isClosed || signal?.aborted) enter();
      else state.producers.add({ resolve: enter, reject, giveUp, signal });
    });
  }

  /**
   * Removes and returns the smallest item. It never waits, and it goes ahead of any waiting
   * consumers.
   *
   * Takes amortised O(log n) time.
   *
   * @returns The smallest item, or `undefined` if the queue is empty.
   *
   * @example
   * ```ts
   * const queue = new AsyncPriorityQueue([5, 2]);
   * console.log(queue.pop(), queue.pop(), queue.pop()); // → 2 5 undefined
   * ```
   */
  pop(): T | undefined {
    return this.#state.pop('AsyncPriorityQueue.pop');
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
   * const queue = new AsyncPriorityQueue([5, 2]);
   * console.log(queue.peek(), queue.size); // → 2 2
   * ```
   */
  peek(): T | undefined {
    return this.#state.engine.peek('AsyncPriorityQueue.peek');
  }

  /**
   * Checks whether an item is in the queue. Items are matched by identity, as in
   * `Array.prototype.includes`, and not by the comparator.
   *
   * Takes O(n) time.
   *
   * @param item - The item to look for.
   * @returns `true` if the item is in the queue.
   *
   * @example
   * ```ts
   * const queue = new AsyncPriorityQueue([5, 2]);
   * console.log(queue.has(5), queue.has(7)); // → true false
   * ```
   */
  has(item: T): boolean {
    return this.#state.engine.find(item) !== undefined;
  }

  /**
   * Removes the oldest occurrence of an item. Items are matched by identity, as in
   * {@link AsyncPriorityQueue.has}.
   *
   * Takes O(n) time.
   *
   * @param item - The item to remove.
   * @returns `true` if the item was removed, or `false` if it was not in the queue.
   *
   * @example
   * ```ts
   * const queue = new AsyncPriorityQueue([5, 2]);
   * console.log(queue.delete(2), await queue.take()); // → true 5
   * ```
   */
  delete(item: T): boolean {
    const wasQueued = this.#state.engine.delete('AsyncPriorityQueue.delete', item);
    if (wasQueued) this.#state.admitProducers();
    return wasQueued;
  }

  /**
   * Removes the smallest items, and returns them in order. It never waits, and it goes ahead of any
   * waiting consumers. Waiting producers get the room afterwards, so their items are not in the
   * result.
   *
   * Takes amortised O(k log n) time for k items.
   *
   * @param max - The largest number of items to remove. By default all the items are removed.
   * @returns The removed items, smallest first.
   * @throws `TypeError` if `max` is not a number.
   * @throws `RangeError` if `max` is negative, fractional or `NaN`.
   *
   * @example
   * ```ts
   * const queue = new AsyncPriorityQueue([5, 2, 8, 1]);
   * // Wait for one item, and then add up to two more to the batch.
   * console.log([await queue.take(), ...queue.drain(2)]); // → [ 1, 2, 5 ]
   * ```
   */
  drain(max: number = Infinity): T[] {
    const where = 'AsyncPriorityQueue.drain';
    checkCount(where, 'max', max, 0);
    const items = this.#state.engine.drain(where, max);
    this.#state.admitProducers();
    return items;
  }

  /**
   * Removes all the items. Waiting consumers keep waiting, and waiting producers then add their
   * items.
   *
   * Takes O(1) time, plus the time to add those items.
   *
   * @example
   * ```ts
   * const queue = new AsyncPriorityQueue([5, 2]);
   * queue.clear();
   * console.log(queue.size); // → 0
   * ```
   */
  clear(): void {
    this.#state.engine.clear('AsyncPriorityQueue.clear');
    this.#state.admitProducers();
  }

  /**
   * Waits until the queue has an item, and then removes the smallest item. Consumers are served in
   * the order in which they started to wait.
   *
   * Takes amortised O(log n) time, apart from the wait. If the promise rejects, no item has been
   * removed.
   *
   * @param options - An `AbortSignal` that cancels the wait, as `signal`.
   * @returns A promise for the item. It rejects with the signal's reason if the wait is aborted,
   *   and with a {@link QueueClosedError} if the queue is closed and empty. If the comparator
   *   throws while the item is being removed, it rejects with that error.
   *
   * @example
   * ```ts
   * const queue = new AsyncPriorityQueue<string>();
   * const taken = queue.take();
   * queue.push('deploy');
   * console.log(await taken); // → deploy
   * ```
   */
  take(options?: WaitOptions): Promise<T> {
    const where = 'AsyncPriorityQueue.take';
    return new Promise((resolve, reject) => {
      const giveUp = (): void => reject(closedAndEmptyError(where));
      this.#state.addTaker({ resolve, reject, giveUp, signal: readWaitSignal(where, options) });
    });
  }

  /**
   * Waits for the smallest item like {@link AsyncPriorityQueue.take}, but with a timeout.
   *
   * Takes amortised O(log n) time, apart from the wait. A wait that times out takes no item, and
   * leaves no timer or listener behind.
   *
   * @param ms - The longest time to wait, in milliseconds. It may be 0 or `Infinity`.
   * @param options - An `AbortSignal` that cancels the wait, as `signal`.
   * @returns A promise for the item, or for `undefined` if the time runs out or the queue is closed
   *   and empty. It rejects with the signal's reason if the wait is aborted, with a `TypeError` if
   *   `ms` is not a number, and with a `RangeError` if `ms` is negative or `NaN`.
   *
   * @example
   * ```ts
   * const queue = new AsyncPriorityQueue([7]);
   * console.log(await queue.takeWithin(10)); // → 7
   * console.log(await queue.takeWithin(10)); // → undefined
   * ```
   */
  takeWithin(ms: number, options?: WaitOptions): Promise<T | undefined> {
    const where = 'AsyncPriorityQueue.takeWithin';
    return new Promise((resolve, reject) => {
      checkTime(where, ms);
      const giveUp = (): void => resolve(undefined);
      const waiter: Waiter<T> = { resolve, reject, giveUp, signal: readWaitSignal(where, options) };
      if (!this.#state.addTaker(waiter) || ms === Infinity) return;
      this.#state.takers.setTimer(waiter, ms, () => {
        if (this.#state.takers.remove(waiter)) giveUp();
      });
    });
  }

  /**
   * Returns an async iterator that takes one item after another, for use with `for await`.
   *
   * Each step works like {@link AsyncPriorityQueue.take}. Several loops can consume one queue, and
   * each item goes to only one of them. Leaving a loop with `break` loses no item.
   *
   * While the queue has items, the loop does not yield to the event loop. Await a timer or I/O in
   * the loop if other work must run.
   *
   * @param options - An `AbortSignal` as `signal`. Aborting it makes the loop throw the signal's
   *   reason.
   * @returns An iterator that ends when the queue is closed and empty.
   * @throws `TypeError` if an option is unknown or invalid.
   *
   * @example
   * ```ts
   * const queue = new AsyncPriorityQueue([5, 2]);
   * queue.close();
   * for await (const n of queue.consume()) console.log(n);
   * // → 2
   * // → 5
   * ```
   */
  consume(options?: WaitOptions): AsyncIteratorObject<T, undefined> {
    return createConsumer<T>(
      readWaitSignal('AsyncPriorityQueue.consume', options),
      (waiter) => this.#state.addTaker(waiter),
      (waiter) => this.#state.takers.remove(waiter),
    );
  }

  /**
   * Closes the queue, so that no more items can be added. Producers that are waiting for room are
   * rejected with a {@link QueueClosedError}.
   *
   * The remaining items can still be taken, and consumers finish when the queue is empty. Closing a
   * closed queue has no effect. Takes O(1) time, plus O(1) for each waiting call.
   *
   * @example
   * ```ts
   * const queue = new AsyncPriorityQueue([7]);
   * queue.close();
   * console.log(await queue.take()); // → 7
   * console.log(await queue.take().catch((error: Error) => error.name)); // → QueueClosedError
   * ```
   */
  close(): void {
    this.#state.close();
  }

  /**
   * Iterates over the items in no particular order, without removing them or waiting. To take items
   * in a loop, use {@link AsyncPriorityQueue.consume}.
   *
   * The iterator works on a snapshot, so the queue may change during the loop. Creating the
   * snapshot takes O(n log n) time.
   *
   * @returns An iterator over the items.
   *
   * @example
   * ```ts
   * const queue = new AsyncPriorityQueue([5, 2, 8]);
   * for (const n of queue) if (n > 4) queue.delete(n);
   * console.log(queue.toArray()); // → [ 2 ]
   * ```
   */
  [Symbol.iterator](): IteratorObject<T, undefined> {
    return [...this.#state.engine.items('AsyncPriorityQueue')].values();
  }
}

function assignCapacity(queue: object, value: number): void {
  assignOwnField(queue, AsyncPriorityQueue, 'capacity', value, 'give it to the constructor');
}

function add<T>(where: string, state: Dispatcher<T>, item: T): void {
  checkSize(where, state.engine.size + 1, MAX_SIZE);
  state.push(where, item);
}
