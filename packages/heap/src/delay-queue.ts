import { checkFunction, checkOptions, methodOf, refuse, timeOf } from '@sortkit/internal';
import { MAX_INDEXED_SIZE } from './arguments/limits.js';
import { checkCount, checkSize, readEntryArguments } from './arguments/queue-arguments.js';
import {
  checkAsyncItem,
  closedAndEmptyError,
  closedError,
  readWaitSignal,
} from './arguments/wait-arguments.js';
import { Queue } from './base/queue.js';
import type { Traits } from './base/traits.js';
import { createConsumer } from './core/async/consumer.js';
import { Schedule } from './core/async/schedule.js';
import { bySequence } from './core/common/sequence.js';
import type { WaitOptions } from './options.js';

/** The options of {@link DelayQueue}. */
export interface DelayQueueOptions {
  /**
   * The clock: a function that returns the current time in milliseconds. Due times are compared
   * with its result. The default is `Date.now`, which is looked up at each call, so fake timers
   * work even if they are installed later.
   *
   * Pass `() => performance.now()` for a clock that is not affected by changes to the system time.
   * Due times must then be numbers on that clock, not dates.
   *
   * The function must return a finite number and must not change the queue, or the call that reads
   * the clock throws a `TypeError`. If the clock fails while consumers wait, their promises reject
   * with the error, and no item is lost.
   *
   * @example
   * ```ts
   * let time = 0;
   * const queue = new DelayQueue<string>({ now: () => time }).set('backup', 100);
   * console.log(queue.pop()); // → undefined
   * time = 100;
   * console.log(queue.pop()); // → backup
   * ```
   */
  now?: (() => number) | undefined;
}

/**
 * A queue whose items can be taken only when their time has come. Use it to schedule jobs, retries
 * and timeouts that may be rescheduled or cancelled.
 *
 * Each item is in the queue at most once, and items are compared as `Map` compares keys. The item
 * with the earliest due time leaves first. Items with the same due time leave in the order in which
 * they were last scheduled.
 *
 * The queue uses one timer, and only while a consumer is waiting, so an idle queue does not keep
 * the process alive. An item is never delivered early, even if a timer fires early, the clock is
 * set back, or the delay is longer than `setTimeout` supports. If the clock jumps forward, a
 * waiting consumer notices when the timer fires or when the queue next changes.
 *
 * @typeParam T - The type of the items. An item cannot be `undefined`, a promise or another
 *   thenable.
 *
 * @example
 * ```ts
 * const jobs = new DelayQueue<string>();
 * const start = Date.now();
 * jobs.set('backup', start + 30).set('email', start + 10).set('report', start + 20);
 * jobs.delete('report');
 * jobs.close();
 *
 * for await (const job of jobs.consume()) console.log(job);
 * // → email
 * // → backup
 * ```
 */
export class DelayQueue<T> extends Queue<[item: T, dueAt: number]> {
  readonly #schedule: Schedule<T>;

  /**
   * Creates a queue from `[item, dueAt]` pairs, such as the result of another queue's `toJSON()`.
   *
   * Takes O(n log n) time. The pairs are scheduled in order, so if an item appears more than once,
   * its last pair is used. A copy of another `DelayQueue` does not inherit that queue's clock.
   *
   * @param entries - The items with their due times. `null` or `undefined` creates an empty queue.
   * @param options - The clock to use, as `now`.
   * @throws `TypeError` or `RangeError` if an entry is not a pair that {@link DelayQueue.set}
   *   accepts.
   * @throws `TypeError` if an option is unknown or invalid.
   *
   * @example
   * ```ts
   * const stored = JSON.stringify(new DelayQueue([['backup', new Date('2040-01-01')]]));
   * console.log(stored); // → [["backup",2208988800000]]
   * console.log(new DelayQueue<string>(JSON.parse(stored)).peek()); // → backup
   * ```
   */
  constructor(
    entries: Iterable<readonly [T, number | Date]> | null | undefined,
    options?: DelayQueueOptions,
  );
  /**
   * Creates an empty queue.
   *
   * @param options - The clock to use, as `now`.
   * @throws `TypeError` if an option is unknown or invalid.
   */
  constructor(options?: DelayQueueOptions);
  constructor(first?: unknown, second?: DelayQueueOptions) {
    super();
    const where = 'new DelayQueue';
    const { entries, options } = readEntryArguments<[T, number | Date], DelayQueueOptions>(
      where,
      first,
      second,
    );
    this.#schedule = new Schedule(readClock(where, options), 'DelayQueue.take');
    for (const entry of entries ?? []) {
      if (!Array.isArray(entry)) refuse(where, 'each entry', 'an [item, dueAt] pair', entry);
      set(where, this.#schedule, entry[0], entry[1]);
    }
  }

  /** The number of items in the queue, whether or not they are due. Takes O(1) time. */
  get size(): number {
    return this.#schedule.heap.entries.length;
  }

  /**
   * The earliest due time in the queue, in milliseconds, or `undefined` if the queue is empty. The
   * time may be in the past. Takes O(1) time.
   *
   * @example
   * ```ts
   * const jobs = new DelayQueue([['backup', 5000], ['email', 2000]]);
   * console.log(jobs.nextDueAt); // → 2000
   * ```
   */
  get nextDueAt(): number | undefined {
    return this.#schedule.heap.entries[0]?.key;
  }

  /** Whether {@link DelayQueue.close} has been called. */
  get closed(): boolean {
    return this.#schedule.isClosed;
  }

  /** @internal */
  get '[[traits]]'(): Traits {
    return { isStable: true, hasPairs: true };
  }

  /** The name that `console.log` and `Object.prototype.toString` show for the queue. */
  get [Symbol.toStringTag](): 'DelayQueue' {
    return 'DelayQueue';
  }

  /**
   * Schedules an item, or reschedules it if it is already in the queue.
   *
   * Takes O(log n) time. The item goes behind all other items with the same due time, even if its
   * own due time has not changed.
   *
   * @param item - The item to schedule.
   * @param dueAt - When the item becomes due: a `Date`, or a time in milliseconds such as
   *   `Date.now() + 1000`. It is a point in time, not a delay. A time in the past is due
   *   immediately.
   * @returns This queue, so that calls can be chained.
   * @throws `TypeError` if `item` is `undefined` or a thenable, or if `dueAt` is neither a number
   *   nor a `Date`.
   * @throws `RangeError` if `dueAt` is `NaN`, infinite or an invalid date, or if the item is new
   *   and the queue already holds 16,777,216 items.
   * @throws {@link QueueClosedError} if the queue is closed, even if the item is already in it.
   *
   * @example
   * ```ts
   * const jobs = new DelayQueue<string>();
   * jobs.set('backup', Date.now() + 60_000);
   * console.log(jobs.pop()); // → undefined
   * jobs.set('backup', new Date());
   * console.log(jobs.pop()); // → backup
   * ```
   */
  set(item: T, dueAt: number | Date): this {
    set('DelayQueue.set', this.#schedule, item, dueAt);
    return this;
  }

  /**
   * Returns an item's due time.
   *
   * Takes O(1) time.
   *
   * @param item - The item to look up.
   * @returns The due time in milliseconds, even if it was set as a `Date`, or `undefined` if the
   *   item is not in the queue.
   *
   * @example
   * ```ts
   * const jobs = new DelayQueue<string>().set('backup', new Date(5000));
   * console.log(jobs.get('backup')); // → 5000
   * console.log(jobs.get('email')); // → undefined
   * ```
   */
  get(item: T): number | undefined {
    return this.#schedule.heap.nodes.get(item)?.key;
  }

  /**
   * Checks whether an item is in the queue, whether or not it is due.
   *
   * Takes O(1) time.
   *
   * @param item - The item to look for.
   * @returns `true` if the item is in the queue.
   *
   * @example
   * ```ts
   * const jobs = new DelayQueue<string>().set('backup', Date.now() + 60_000);
   * console.log(jobs.has('backup')); // → true
   * ```
   */
  has(item: T): boolean {
    return this.#schedule.heap.nodes.get(item) !== undefined;
  }

  /**
   * Cancels an item by removing it from the queue. This also works after the queue is closed.
   *
   * Takes O(log n) time.
   *
   * @param item - The item to cancel.
   * @returns `true` if the item was removed, or `false` if it was not in the queue, for example
   *   because it has already been taken.
   *
   * @example
   * ```ts
   * const jobs = new DelayQueue<string>().set('backup', Date.now() + 60_000);
   * console.log(jobs.delete('backup')); // → true
   * console.log(jobs.delete('backup')); // → false
   * ```
   */
  delete(item: T): boolean {
    const schedule = this.#schedule;
    const node = schedule.heap.nodes.get(item);
    if (node) schedule.change('DelayQueue.delete', () => schedule.heap.remove(node));
    return node !== undefined;
  }

  /**
   * Returns the item with the earliest due time without removing it, whether or not it is due.
   *
   * Takes O(1) time.
   *
   * @returns The item, or `undefined` if the queue is empty.
   *
   * @example
   * ```ts
   * const jobs = new DelayQueue<string>().set('backup', Date.now() + 60_000);
   * console.log(jobs.peek()); // → backup
   * ```
   */
  peek(): T | undefined {
    return this.#schedule.heap.entries[0]?.item;
  }

  /**
   * Removes and returns the earliest item, if it is due. An item is due when its time is less than
   * or equal to the clock's time.
   *
   * Takes O(log n) time. It never waits, and it goes ahead of any waiting consumers.
   *
   * @returns The item, or `undefined` if no item is due.
   *
   * @example
   * ```ts
   * const jobs = new DelayQueue([['email', Date.now()], ['backup', Date.now() + 60_000]]);
   * console.log(jobs.pop()); // → email
   * console.log(jobs.pop()); // → undefined
   * ```
   */
  pop(): T | undefined {
    return this.#schedule.drain('DelayQueue.pop', 1)[0];
  }

  /**
   * Removes and returns the items that are due. Items that are not yet due stay in the queue.
   *
   * Takes O(k log n) time for k items. It never waits, and it goes ahead of any waiting consumers.
   *
   * @param max - The largest number of items to remove. By default there is no limit.
   * @returns The removed items, earliest first.
   * @throws `TypeError` if `max` is not a number.
   * @throws `RangeError` if `max` is negative, fractional or `NaN`.
   *
   * @example
   * ```ts
   * const jobs = new DelayQueue([['report', 200], ['email', 100], ['backup', 900]], { now: () => 500 });
   * console.log(jobs.drain()); // → [ 'email', 'report' ]
   * ```
   */
  drain(max: number = Infinity): T[] {
    const where = 'DelayQueue.drain';
    checkCount(where, 'max', max, 0);
    return this.#schedule.drain(where, max);
  }

  /**
   * Waits until an item is due, and then removes it.
   *
   * Takes O(log n) time, apart from the wait. Consumers are served in the order in which they
   * started to wait. A pending call keeps the process alive while the queue has items. A wait that
   * is aborted takes no item, and leaves no timer or listener behind.
   *
   * @param options - An `AbortSignal` that cancels the wait, as `signal`. For a timeout, pass
   *   `AbortSignal.timeout(ms)`.
   * @returns A promise for the item. It rejects with the signal's reason if the wait is aborted,
   *   and with a {@link QueueClosedError} if the queue is closed and empty.
   *
   * @example
   * ```ts
   * const jobs = new DelayQueue<string>().set('backup', Date.now() + 10);
   * console.log(await jobs.take()); // → backup
   * ```
   */
  take(options?: WaitOptions): Promise<T> {
    const where = 'DelayQueue.take';
    return new Promise((resolve, reject) => {
      const giveUp = (): void => reject(closedAndEmptyError(where));
      const signal = readWaitSignal(where, options);
      this.#schedule.addTaker(where, { resolve, reject, giveUp, signal });
    });
  }

  /**
   * Returns an async iterator that takes each item when it becomes due, for use with `for await`.
   *
   * Each step works like {@link DelayQueue.take}. Several loops can consume one queue, and each
   * item goes to only one of them. Leaving a loop with `break` loses no item.
   *
   * The loop keeps waiting on an empty queue. To end it, call {@link DelayQueue.close} or use
   * `break`. If a top-level loop waits and nothing else keeps the process alive, Node exits with
   * code 13.
   *
   * While items are already due, the loop does not yield to the event loop. Await a timer or I/O in
   * the loop if other work must run.
   *
   * @param options - An `AbortSignal` as `signal`. Aborting it makes the loop throw the signal's
   *   reason.
   * @returns An iterator that ends when the queue is closed and empty.
   * @throws `TypeError` if an option is unknown or invalid.
   *
   * @example
   * ```ts
   * const ticks = new DelayQueue<number>().set(1, Date.now());
   * for await (const tick of ticks.consume()) {
   *   console.log(tick);
   *   if (tick < 2) ticks.set(tick + 1, Date.now() + 10);
   *   else ticks.close();
   * }
   * // → 1
   * // → 2
   * ```
   */
  consume(options?: WaitOptions): AsyncIteratorObject<T, undefined> {
    const where = 'DelayQueue.consume';
    const schedule = this.#schedule;
    return createConsumer<T>(
      readWaitSignal(where, options),
      (waiter) => schedule.addTaker(where, waiter),
      (waiter) => schedule.takers.remove(waiter),
    );
  }

  /**
   * Closes the queue, so that {@link DelayQueue.set} throws from now on.
   *
   * The remaining items are still delivered at their due times. Consumers finish when all of those
   * items have been taken or deleted. To stop them immediately, also call {@link DelayQueue.clear}.
   * Closing a closed queue has no effect. Takes O(1) time.
   *
   * @example
   * ```ts
   * const jobs = new DelayQueue<string>().set('backup', Date.now() + 10);
   * jobs.close();
   * console.log(await jobs.take()); // → backup
   * console.log(await jobs.take().catch((error: Error) => error.name)); // → QueueClosedError
   * ```
   */
  close(): void {
    const schedule = this.#schedule;
    schedule.change('DelayQueue.close', () => (schedule.isClosed = true));
  }

  /**
   * Cancels all the items. Consumers keep waiting, unless the queue is closed.
   *
   * Takes O(1) time.
   *
   * @example
   * ```ts
   * const jobs = new DelayQueue([['backup', 5000], ['email', 2000]]);
   * jobs.clear();
   * console.log(jobs.size); // → 0
   * ```
   */
  clear(): void {
    const schedule = this.#schedule;
    schedule.change('DelayQueue.clear', () => schedule.heap.clear());
  }

  /**
   * Iterates over all the `[item, dueAt]` pairs, in the order in which the items were last
   * scheduled. It does not remove them.
   *
   * The iterator works on a snapshot, so the loop may change the queue. Creating the snapshot takes
   * O(n log n) time.
   *
   * @returns An iterator over the pairs. Each due time is a number of milliseconds.
   *
   * @example
   * ```ts
   * const jobs = new DelayQueue([['backup', 5000], ['email', 2000]]);
   * for (const [job, dueAt] of jobs) console.log(job, dueAt);
   * // → backup 5000
   * // → email 2000
   * ```
   */
  [Symbol.iterator](): IteratorObject<[item: T, dueAt: number], undefined> {
    const nodes = this.#schedule.heap.entries.slice().sort(bySequence);
    return nodes.map(({ item, key }): [T, number] => [item, key]).values();
  }
}

function set<T>(where: string, schedule: Schedule<T>, item: T, dueAt: number | Date): void {
  checkAsyncItem(where, item);
  const time = readDueAt(where, dueAt);
  if (schedule.isClosed) throw closedError(where);
  const { entries, nodes } = schedule.heap;
  if (entries.length >= MAX_INDEXED_SIZE && !nodes.get(item)) {
    checkSize(where, entries.length + 1, MAX_INDEXED_SIZE);
  }
  schedule.set(where, item, time);
}

function readDueAt(where: string, dueAt: unknown): number {
  const time = typeof dueAt === 'number' ? dueAt : timeOf(dueAt);
  if (time !== undefined && Number.isFinite(time)) return time;
  const expected = 'a finite number of milliseconds or a valid Date';
  return refuse(where, 'dueAt', expected, dueAt, time === undefined ? TypeError : RangeError);
}

/** Validates the options, and returns a function that reads the clock and validates the time. */
function readClock(
  where: string,
  options: DelayQueueOptions | undefined,
): (where: string) => number {
  checkOptions(where, options, ['now']);
  const now = options && methodOf(options, 'now');
  if (now === undefined) return () => Date.now();
  checkFunction(where, 'now', now);
  return (caller) => {
    const time = now();
    if (!Number.isFinite(time)) refuse(caller, 'the result of now()', 'a finite number', time);
    return time;
  };
}
