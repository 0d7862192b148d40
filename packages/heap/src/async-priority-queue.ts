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

/** Options of {@link AsyncPriorityQueue}. */
export interface AsyncQueueOptions<T> {
  /** The order: the least comes out first. The default is `naturalOrder`. */
  compare?: Comparator<T> | undefined;
  /** The most items that it holds at once. At least 1; unbounded by default. */
  capacity?: number | undefined;
}

const OPTIONS = ['compare', 'capacity'];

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
  readonly #state: Dispatcher<T>;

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

  /** The number of queued items. O(1). */
  get size(): number {
    return this.#state.engine.size;
  }

  /** The comparator in use. */
  get compare(): Comparator<T> {
    return this.#state.engine.compare;
  }

  /** The most items that it holds at once: `Infinity` unless one was given. */
  get capacity(): number {
    return this.#state.capacity;
  }

  /** @internal */
  set capacity(value: number) {
    assignCapacity(this, value);
  }

  /** Whether {@link close} has been called. */
  get closed(): boolean {
    return this.#state.isClosed;
  }

  /** The number of takes that have not been served yet. O(1). */
  get waiting(): number {
    return this.#state.takers.size;
  }

  /** @internal */
  get '[[traits]]'(): Traits {
    return { compare: this.#state.engine.compare, isStable: true };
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
    const state = this.#state;
    if (state.isClosed) throw closedError(where);
    checkAsyncItem(where, item);
    if (state.engine.size >= state.capacity) {
      throw new RangeError(`${where}: the queue is full; await put(item) to wait for room`);
    }
    add(where, state, item);
  }

  /**
   * Adds an item: at once if there is room, or else when there is, behind earlier producers.
   * It rejects, having added nothing, on an abort, with `QueueClosedError` after {@link close},
   * and for an item that {@link push} or the comparator refuses.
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

  /** Removes the least item at once, ahead of any waiter; `undefined` if empty. O(log n) amortised. */
  pop(): T | undefined {
    return this.#state.pop('AsyncPriorityQueue.pop');
  }

  /** The least item, or `undefined` if empty. O(1). */
  peek(): T | undefined {
    return this.#state.engine.peek('AsyncPriorityQueue.peek');
  }

  /** Whether this very item is queued. O(n). */
  has(item: T): boolean {
    return this.#state.engine.find(item) !== undefined;
  }

  /** Removes the oldest instance of this very item, and says whether there was one. O(n). */
  delete(item: T): boolean {
    const wasQueued = this.#state.engine.delete('AsyncPriorityQueue.delete', item);
    if (wasQueued) this.#state.admitProducers();
    return wasQueued;
  }

  /** Removes the least `max` items, or all, at once and ahead of any waiter. O(k log n) amortised. */
  drain(max: number = Infinity): T[] {
    const where = 'AsyncPriorityQueue.drain';
    checkCount(where, 'max', max, 0);
    const items = this.#state.engine.drain(where, max);
    this.#state.admitProducers();
    return items;
  }

  /** Removes every item, in O(1). Takers go on waiting, and waiting producers get the room. */
  clear(): void {
    this.#state.engine.clear('AsyncPriorityQueue.clear');
    this.#state.admitProducers();
  }

  /**
   * Waits for the least item, behind earlier waiters. Rejects with `QueueClosedError` once the
   * queue is closed and empty, and with the comparator's error if that throws in the hand-over.
   */
  take(options?: WaitOptions): Promise<T> {
    const where = 'AsyncPriorityQueue.take';
    return new Promise((resolve, reject) => {
      const giveUp = (): void => reject(closedAndEmptyError(where));
      this.#state.addTaker({ resolve, reject, giveUp, signal: readWaitSignal(where, options) });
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
      const waiter: Waiter<T> = { resolve, reject, giveUp, signal: readWaitSignal(where, options) };
      if (!this.#state.addTaker(waiter) || ms === Infinity) return;
      this.#state.takers.setTimer(waiter, ms, () => {
        if (this.#state.takers.remove(waiter)) giveUp();
      });
    });
  }

  /** Takes one item after another for `for await`, and ends once the queue is closed and empty. */
  consume(options?: WaitOptions): AsyncIteratorObject<T, undefined> {
    return createConsumer<T>(
      readWaitSignal('AsyncPriorityQueue.consume', options),
      (waiter) => this.#state.addTaker(waiter),
      (waiter) => this.#state.takers.remove(waiter),
    );
  }

  /**
   * Refuses further items, those of waiting producers too. The items left still go to takers.
   * May be repeated.
   */
  close(): void {
    this.#state.close();
  }

  /** A snapshot of the items in no promised order, so the queue may change meanwhile. */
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
