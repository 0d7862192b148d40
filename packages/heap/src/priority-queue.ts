import type { Comparator } from '@sortkit/compare';
import {
  checkFunction,
  checkIterable,
  testResult,
  type KeyContext,
  type NeedsComparator,
} from '@sortkit/internal';
import { MAX_SIZE } from './arguments/limits.js';
import {
  checkCount,
  checkItem,
  checkSize,
  readQueueArguments,
  readStable,
} from './arguments/queue-arguments.js';
import type { ItemSource, Ordering } from './arguments/queue-arguments.js';
import { Queue } from './base/queue.js';
import type { Traits } from './base/traits.js';
import { siftUp, siftDown } from './core/binary/sift.js';
import { isNumber } from './core/common/keys.js';
import { Engine } from './core/engine/engine.js';
import { NumberHeap } from './core/numeric/number-heap.js';
import { TIERS_FROM } from './core/tiered/tuning.js';
import type { QueueOptions } from './options.js';

const OPTIONS = ['compare', 'stable'];

/**
 * A general-purpose priority queue: a min-heap of any items, in which the smallest item leaves
 * first. For a max-heap, pass `reverseOrder` from `@sortkit/compare`.
 *
 * Items that compare equal leave in any order, unless the queue is created with `stable: true`.
 *
 * An item's priority must not change while the item is in the queue, unless you then call
 * {@link PriorityQueue.reorder}. If priorities change often, use {@link IndexedPriorityQueue}.
 *
 * The comparator may read a variable that you update between operations, as `task.due - now` reads
 * `now`, provided that the queued items stay in the same order. It must not call `Date.now()`
 * itself, because the result would change in the middle of an operation.
 *
 * If the comparator throws, an operation on one item leaves the queue unchanged, and a bulk
 * operation keeps every item that was in the queue. The comparator may read the queue, but changing
 * the queue from the comparator throws a `TypeError`.
 *
 * Beyond 2,048 items, the O(log n) cost of adding and removing is amortised: an occasional call
 * reorganises up to 4,096 items. No `push` or `pop` makes more than 60,000 comparisons, whatever
 * the size, the input or the comparator. The one exception is the first call after a `drain` or
 * `reorder` whose comparator threw, which takes O(n) time.
 *
 * For a queue of 4,096 items or more, prefer to `push` the items one by one. After the constructor,
 * `reorder`, `deleteWhere`, or a `pushAll` that more than doubles the size, such a queue pops more
 * slowly until it has shrunk. The fastest case is a queue of numbers in natural or reverse order
 * that is not stable.
 *
 * @typeParam T - The type of the items. An item cannot be `undefined`, because `pop` and `peek`
 *   return that for an empty queue.
 *
 * @example
 * ```ts
 * const jobs = new PriorityQueue<{ name: string; due: number }>((a, b) => a.due - b.due);
 * jobs.push({ name: 'backup', due: 30 });
 * jobs.push({ name: 'deploy', due: 10 });
 * console.log(jobs.pop()?.name); // → deploy
 * ```
 */
export class PriorityQueue<T> extends Queue<T> {
  readonly #engine: Engine<T>;

  /**
   * Creates a queue from items, ordered by a comparator.
   *
   * Takes O(n) time.
   *
   * @param items - The initial items. `null` or `undefined` creates an empty queue.
   * @param order - The order: a comparator of the items, or an object with the options `compare`
   *   and `stable`. An instance of a class that has a `compare` method also works.
   * @throws `TypeError` if an item is `undefined` or cannot be compared, or if an option is unknown
   *   or invalid.
   *
   * @example
   * ```ts
   * const byLength = (a: string, b: string) => a.length - b.length;
   * const words = new PriorityQueue(['pear', 'fig', 'plum'], { compare: byLength, stable: true });
   * console.log(words.drain()); // → [ 'fig', 'pear', 'plum' ]
   * ```
   */
  constructor(items: Iterable<T> | null | undefined, order: Ordering<T, QueueOptions<T>>);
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
   *   and `stable`.
   * @throws `TypeError` if an item is `undefined` or cannot be compared, or if an option is unknown
   *   or invalid.
   */
  constructor(
    items?: Iterable<T> | null | KeyContext<T>,
    order?: Comparator<T> | QueueOptions<T>,
    ...check: NeedsComparator<T>
  );
  /**
   * Creates a copy of a `PriorityQueue`, `MinMaxPriorityQueue`, `AsyncPriorityQueue`, `TreeSet` or
   * `TreeMultiSet`, or a view of one of those sets. The copy uses the source's comparator, unless
   * `options` has another one.
   *
   * A copy of a stable queue is stable, unless `options` says otherwise. Takes O(n) time, or
   * O(n log n) if the source is stable.
   *
   * @param source - The collection to copy. It is not changed.
   * @param options - An object with the options `compare` and `stable`.
   * @throws `TypeError` if an option is unknown or invalid.
   */
  constructor(source: ItemSource<T> | KeyContext<T>, options?: QueueOptions<T>);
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
   *   and `stable`.
   * @throws `TypeError` if an option is unknown or invalid.
   */
  constructor(order: Comparator<T> | QueueOptions<T> | undefined, ...check: NeedsComparator<T>);
  /**
   * Creates an empty queue with a comparator and other options.
   *
   * @param order - The order: a comparator of the items, or an object with the options `compare`
   *   and `stable`. An instance of a class that has a `compare` method also works.
   * @throws `TypeError` if an option is unknown or invalid.
   */
  constructor(order: Ordering<T, QueueOptions<T>>);
  constructor(first?: unknown, second?: unknown, ..._: unknown[]) {
    super();
    this.#engine = engineFor(first, second);
  }

  /** The number of items in the queue. Takes O(1) time. */
  get size(): number {
    return this.#engine.size;
  }

  /** The comparator that orders the queue. It is `naturalOrder` if none was given or inherited. */
  get compare(): Comparator<T> {
    return this.#engine.compare;
  }

  /** @internal */
  get '[[traits]]'(): Traits {
    const { compare, isStable } = this.#engine;
    return { compare, isStable };
  }

  /** The name that `console.log` and `Object.prototype.toString` show for the queue. */
  get [Symbol.toStringTag](): 'PriorityQueue' {
    return 'PriorityQueue';
  }

  /**
   * Adds an item.
   *
   * Takes amortised O(log n) time.
   *
   * @param item - The item to add. The same item may be added more than once.
   * @throws `TypeError` if `item` is `undefined` or cannot be compared. In natural order, even the
   *   first item is checked, and so is every element of an array.
   * @throws `RangeError` if the queue already holds 89,000,000 items. That limit does not apply to
   *   a queue of numbers in natural or reverse order that is not stable.
   *
   * @example
   * ```ts
   * const queue = new PriorityQueue<number>();
   * queue.push(5);
   * queue.push(2);
   * console.log(queue.peek()); // → 2
   * ```
   */
  push(item: T): void {
    const engine = this.#engine;
    const { entries } = engine;
    // The general path handles errors, tiers and numbers. The rest of this method is a fast path.
    if (item === undefined || !canUseFastPath(engine)) return push(engine, item);
    engine.runningMethod = 'PriorityQueue.push';
    try {
      siftUp(entries, entries.length, engine.entryFor(item), engine.order, engine);
      engine.size++;
      engine.version++;
    } finally {
      engine.runningMethod = undefined;
    }
  }

  /**
   * Adds every item of an iterable.
   *
   * Takes amortised O(m log(n + m)) time for m new items. If the comparator throws, the queue keeps
   * all its old items, and may also hold some of the new ones.
   *
   * @param items - The items to add. This may be the queue itself.
   * @throws `TypeError` if `items` is not iterable, or if an item is `undefined` or cannot be
   *   compared.
   * @throws `RangeError` if the queue would exceed the size limit of {@link PriorityQueue.push}.
   *
   * @example
   * ```ts
   * const queue = new PriorityQueue([5]);
   * queue.pushAll([8, 2]);
   * console.log(queue.drain()); // → [ 2, 5, 8 ]
   * ```
   */
  pushAll(items: Iterable<T>): void {
    const where = 'PriorityQueue.pushAll';
    checkIterable(where, 'items', items);
    pushAll(where, this.#engine, items);
  }

  /**
   * Removes and returns the smallest item.
   *
   * Takes amortised O(log n) time. The top item is not compared, so you may change its priority
   * just before this call.
   *
   * @returns The smallest item, or `undefined` if the queue is empty.
   *
   * @example
   * ```ts
   * const queue = new PriorityQueue([5, 2]);
   * console.log(queue.pop(), queue.pop(), queue.pop()); // → 2 5 undefined
   * ```
   */
  pop(): T | undefined {
    const engine = this.#engine;
    const { entries } = engine;
    const last = entries.length - 1;
    // The general path handles tiers and numbers. The rest of this method is a fast path.
    if (last < 0 || !canUseFastPath(engine)) return engine.pop('PriorityQueue.pop');
    const top = engine.itemOf(entries[0]);
    engine.runningMethod = 'PriorityQueue.pop';
    try {
      // Overwrite the top with the last entry, sift that entry down, and shorten the array.
      if (last > 0) siftDown(entries, 0, last, entries[last], engine.order, engine);
      entries.pop();
      engine.lookupCache?.invalidate(top);
      engine.size--;
      engine.version++;
    } finally {
      engine.runningMethod = undefined;
    }
    return top;
  }

  /**
   * Returns the smallest item without removing it.
   *
   * Takes O(1) time, and does not call the comparator.
   *
   * @returns The smallest item, or `undefined` if the queue is empty.
   *
   * @example
   * ```ts
   * const queue = new PriorityQueue([5, 2]);
   * console.log(queue.peek(), queue.size); // → 2 2
   * ```
   */
  peek(): T | undefined {
    return this.#engine.peek('PriorityQueue.peek');
  }

  /**
   * Adds an item and then removes the smallest item, in one step. The size stays the same, which is
   * useful for keeping the k largest items of a stream.
   *
   * Takes amortised O(log n) time.
   *
   * @param item - The item to add.
   * @returns The item that was removed. This is `item` itself if it is the smallest, or if the
   *   queue is empty.
   * @throws `TypeError` if `item` is `undefined` or cannot be compared.
   *
   * @example
   * ```ts
   * const topTwo = new PriorityQueue([5, 8]);
   * console.log(topTwo.pushPop(1)); // → 1
   * console.log(topTwo.pushPop(9)); // → 5
   * ```
   */
  pushPop(item: T): T {
    const where = 'PriorityQueue.pushPop';
    checkItem(where, item);
    return this.#engine.exchange(where, item, true)!;
  }

  /**
   * Removes the smallest item and then adds `item`, in one step.
   *
   * Takes amortised O(log n) time. You may change the top item's priority and then pass that same
   * item, to move it to its new place.
   *
   * @param item - The item to add. It is added even if the queue was empty.
   * @returns The item that was removed, or `undefined` if the queue was empty.
   * @throws `TypeError` if `item` is `undefined` or cannot be compared.
   *
   * @example
   * ```ts
   * const timers = new PriorityQueue([{ due: 10 }, { due: 25 }], (a, b) => a.due - b.due);
   * const next = timers.peek()!;
   * next.due += 60;
   * timers.replaceTop(next);
   * console.log(timers.peek()); // → { due: 25 }
   * ```
   */
  replaceTop(item: T): T | undefined {
    const where = 'PriorityQueue.replaceTop';
    checkItem(where, item);
    return this.#engine.exchange(where, item, false);
  }

  /**
   * Checks whether an item is in the queue. Items are matched by identity, as in
   * `Array.prototype.includes`, and not by the comparator.
   *
   * Takes O(n) time. {@link IndexedPriorityQueue} does this in O(1).
   *
   * @param item - The item to look for.
   * @returns `true` if the item is in the queue.
   *
   * @example
   * ```ts
   * const job = { due: 10 };
   * const jobs = new PriorityQueue([job], (a, b) => a.due - b.due);
   * console.log(jobs.has(job), jobs.has({ due: 10 })); // → true false
   * ```
   */
  has(item: T): boolean {
    return this.#engine.find(item) !== undefined;
  }

  /**
   * Removes one occurrence of an item. Items are matched by identity, as in
   * {@link PriorityQueue.has}. A stable queue removes the oldest occurrence.
   *
   * Takes O(n) time. The item is not compared, so you may change its priority just before this
   * call.
   *
   * @param item - The item to remove.
   * @returns `true` if the item was removed, or `false` if it was not in the queue.
   *
   * @example
   * ```ts
   * const queue = new PriorityQueue([5, 2, 5]);
   * console.log(queue.delete(5), queue.delete(7)); // → true false
   * console.log(queue.drain()); // → [ 2, 5 ]
   * ```
   */
  delete(item: T): boolean {
    return this.#engine.delete('PriorityQueue.delete', item);
  }

  /**
   * Removes every item for which `test` returns a truthy value.
   *
   * Takes O(n) time. `test` is called once for each item, in no particular order. If `test` or the
   * comparator throws, no item is removed.
   *
   * @param test - Called with an item. It may read the queue, but not change it.
   * @returns The number of items that were removed.
   * @throws `TypeError` if `test` is not a function, returns a promise, or changes the queue.
   *
   * @example
   * ```ts
   * const queue = new PriorityQueue([1, 2, 3, 4]);
   * console.log(queue.deleteWhere((n) => n % 2 === 0)); // → 2
   * console.log(queue.drain()); // → [ 1, 3 ]
   * ```
   */
  deleteWhere(test: (item: T) => unknown): number {
    const where = 'PriorityQueue.deleteWhere';
    checkFunction(where, 'test', test);
    return this.#engine.deleteWhere(where, (item) => testResult(where, test(item)));
  }

  /**
   * Removes the smallest items, and returns them in order.
   *
   * Takes amortised O(k log n) time for k items. If the comparator throws, all the items stay in
   * the queue, and the next operation may rebuild the heap in O(n) time.
   *
   * @param max - The largest number of items to remove. By default all the items are removed.
   * @returns The removed items, smallest first.
   * @throws `TypeError` if `max` is not a number.
   * @throws `RangeError` if `max` is negative, fractional or `NaN`.
   *
   * @example
   * ```ts
   * const queue = new PriorityQueue([5, 2, 8]);
   * console.log(queue.drain(2)); // → [ 2, 5 ]
   * console.log(queue.drain()); // → [ 8 ]
   * ```
   */
  drain(max: number = Infinity): T[] {
    const where = 'PriorityQueue.drain';
    checkCount(where, 'max', max, 0);
    return this.#engine.drain(where, max);
  }

  /**
   * Copies the items into a new array, in the order in which they would be popped. The queue is not
   * changed.
   *
   * Takes O(n log n) time.
   *
   * @returns The items, smallest first.
   *
   * @example
   * ```ts
   * const queue = new PriorityQueue([5, 2, 8]);
   * console.log(queue.toSorted(), queue.size); // → [ 2, 5, 8 ] 3
   * ```
   */
  toSorted(): T[] {
    return this.clone().drain();
  }

  /**
   * Creates an independent queue with the same items, comparator and order of ties. The items
   * themselves are not copied.
   *
   * Takes O(n) time, and does not call the comparator.
   *
   * @returns The new queue. It is a `PriorityQueue`, even if this queue belongs to a subclass.
   *
   * @example
   * ```ts
   * const queue = new PriorityQueue([5, 2]);
   * const copy = queue.clone();
   * copy.pop();
   * console.log(queue.size, copy.size); // → 2 1
   * ```
   */
  clone(): PriorityQueue<T> {
    const engine = this.#engine;
    const copy = emptyLike(engine);
    engine.copyTo(copy.#engine);
    return copy;
  }

  /**
   * Rebuilds the heap after the priorities of its items have changed, or switches to another
   * comparator.
   *
   * Takes O(n) time. If the comparator throws, the queue keeps all its items and its old
   * comparator, and the next operation rebuilds the heap.
   *
   * @param compare - The new comparator. By default the queue keeps its current one.
   * @throws `TypeError` if `compare` is not a function, or cannot compare the items.
   *
   * @example
   * ```ts
   * const backup = { name: 'backup', due: 30 };
   * const jobs = new PriorityQueue([backup, { name: 'deploy', due: 10 }], (a, b) => a.due - b.due);
   * backup.due = 1;
   * jobs.reorder();
   * console.log(jobs.peek()?.name); // → backup
   * ```
   */
  reorder(compare: Comparator<T> = this.compare): void {
    const where = 'PriorityQueue.reorder';
    checkFunction(where, 'compare', compare);
    this.#engine.reorder(where, compare);
  }

  /**
   * Removes all the items, and releases the queue's memory.
   *
   * Takes O(1) time.
   *
   * @example
   * ```ts
   * const queue = new PriorityQueue([5, 2]);
   * queue.clear();
   * console.log(queue.size); // → 0
   * ```
   */
  clear(): void {
    this.#engine.clear('PriorityQueue.clear');
  }

  /**
   * Iterates over the items in no particular order, without removing them. For sorted order, use
   * {@link PriorityQueue.toSorted} or {@link PriorityQueue.drain}.
   *
   * A full iteration takes O(n) time. In a stable queue, creating the iterator takes O(n log n).
   *
   * @returns An iterator over the items.
   * @throws `TypeError` from the iterator, if the queue has changed since the iterator was created.
   *   To change the queue in a loop, iterate over `toArray()` instead.
   *
   * @example
   * ```ts
   * let total = 0;
   * for (const n of new PriorityQueue([5, 2, 8])) total += n;
   * console.log(total); // → 15
   * ```
   */
  [Symbol.iterator](): IteratorObject<T, undefined> {
    return this.#engine.items('PriorityQueue');
  }
}

function emptyLike<T>({ compare, isStable }: Engine<T>): PriorityQueue<T> {
  return new PriorityQueue<T>({ compare, stable: isStable });
}

function engineFor<T>(first: unknown, second: unknown): Engine<T> {
  const where = 'new PriorityQueue';
  const { items, compare, options } = readQueueArguments<T, T, QueueOptions<T>>(
    where,
    first,
    second,
    OPTIONS,
  );
  const engine = new Engine(compare, readStable(where, items, options?.stable), NumberHeap);
  if (items !== undefined) pushAll(where, engine, items);
  return engine;
}

/**
 * Returns whether `push` and `pop` can call the binary heap's sifts directly. The queue must be a
 * single small binary heap, and no other operation may be running. The fast path then does the same
 * bookkeeping as the engine: it sets `runningMethod` to block re-entry from the comparator, and
 * updates `size` and `version`.
 */
function canUseFastPath<T>(engine: Engine<T>): boolean {
  return (
    engine.isComparatorHeap === true &&
    engine.tiers === undefined &&
    engine.size < TIERS_FROM &&
    engine.runningMethod === undefined
  );
}

function push<T>(engine: Engine<T>, item: T): void {
  const where = 'PriorityQueue.push';
  checkNew(where, engine, item, engine.size + 1);
  engine.push(where, item);
}

/**
 * Validates an item that would bring the queue to `size` items. A `NumberHeap` has no size limit.
 */
function checkNew<T>(where: string, engine: Engine<T>, item: T, size: number): void {
  checkItem(where, item);
  if (size <= MAX_SIZE) return;
  const { numbers, direction, isStable } = engine;
  const holdsNumbers = engine.size > 0 ? numbers : direction !== 0 && !isStable;
  if (!(holdsNumbers && isNumber(item))) checkSize(where, size, MAX_SIZE);
}

function pushAll<T>(where: string, engine: Engine<T>, items: Iterable<T>): void {
  const list = [...items];
  for (let i = 0; i < list.length; i++) checkNew(where, engine, list[i], engine.size + list.length);
  engine.pushAll(where, list);
}
