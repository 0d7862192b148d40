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
 * A queue of any items that gives the least first.
 *
 * `undefined` is refused as an item, as it means "empty". If the comparator throws, no item is
 * lost. An item's priority must not change while it is queued, unless {@link reorder} follows.
 *
 * Most pushes and pops take O(log n). Now and then one sorts out a batch of up to 4,096 items, with
 * under 60,000 comparisons however large the queue, except after a {@link drain} or {@link reorder} that threw.
 * More than 89 million items are a `RangeError`,
 * unless all are plain numbers in natural or reverse order and the queue is not stable.
 *
 * @example
 * ```ts
 * const tasks = new PriorityQueue<Task>({ compare: comparing((t) => t.due), stable: true });
 * ```
 */
export class PriorityQueue<T> extends Queue<T> {
  readonly #engine: Engine<T>;

  /** A queue of `items` in the given order, built in O(n). */
  constructor(items: Iterable<T> | null | undefined, order: Ordering<T, QueueOptions<T>>);
  /** A queue of `items` in natural order, built in O(n). */
  constructor(
    items?: Iterable<T> | null | KeyContext<T>,
    order?: Comparator<T> | QueueOptions<T>,
    ...check: NeedsComparator<T>
  );
  /** A copy of a queue or a tree set, in its order. A copy of a stable queue is stable. */
  constructor(source: ItemSource<T> | KeyContext<T>, options?: QueueOptions<T>);
  /** An empty queue in the order of `compare`. */
  constructor(compare: Comparator<T>);
  /** An empty queue, by default in natural order. */
  constructor(order: Comparator<T> | QueueOptions<T> | undefined, ...check: NeedsComparator<T>);
  /** An empty queue in the given order. */
  constructor(order: Ordering<T, QueueOptions<T>>);
  constructor(first?: unknown, second?: unknown, ..._: unknown[]) {
    super();
    this.#engine = engineFor(first, second);
  }

  /** The number of items. O(1). */
  get size(): number {
    return this.#engine.size;
  }

  /** The comparator in use. */
  get compare(): Comparator<T> {
    return this.#engine.compare;
  }

  /** @internal */
  get '[[traits]]'(): Traits {
    const { compare, isStable } = this.#engine;
    return { compare, isStable };
  }

  get [Symbol.toStringTag](): 'PriorityQueue' {
    return 'PriorityQueue';
  }

  /** Adds an item. O(log n) amortised. */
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
   * Adds all of `items`, which may be this queue, in O(m log(n + m)) amortised. If one is refused,
   * the queue keeps all it had, and perhaps some of the new.
   */
  pushAll(items: Iterable<T>): void {
    const where = 'PriorityQueue.pushAll';
    checkIterable(where, 'items', items);
    pushAll(where, this.#engine, items);
  }

  /** Removes and returns the least item, or `undefined` if empty. O(log n) amortised. */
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

  /** The least item, or `undefined` if empty. O(1), with no comparator call. */
  peek(): T | undefined {
    return this.#engine.peek('PriorityQueue.peek');
  }

  /** A push and then a pop, in one step: it may return `item` itself. O(log n) amortised. */
  pushPop(item: T): T {
    const where = 'PriorityQueue.pushPop';
    checkItem(where, item);
    return this.#engine.exchange(where, item, true)!;
  }

  /**
   * A pop and then a push, in one step: it returns `undefined` if the queue was empty. `item` may be
   * the top itself, after a change to its priority. O(log n) amortised.
   */
  replaceTop(item: T): T | undefined {
    const where = 'PriorityQueue.replaceTop';
    checkItem(where, item);
    return this.#engine.exchange(where, item, false);
  }

  /** Whether this very item is queued, as `Array.prototype.includes` would match it. O(n). */
  has(item: T): boolean {
    return this.#engine.find(item) !== undefined;
  }

  /** Removes one instance of this very item, and says whether there was one. O(n). */
  delete(item: T): boolean {
    return this.#engine.delete('PriorityQueue.delete', item);
  }

  /** Removes the items that pass `test`, asking once about each, and returns how many. O(n). */
  deleteWhere(test: (item: T) => unknown): number {
    const where = 'PriorityQueue.deleteWhere';
    checkFunction(where, 'test', test);
    return this.#engine.deleteWhere(where, (item) => testResult(where, test(item)));
  }

  /**
   * Removes the least `max` items, or all, and returns them in order. If the comparator throws,
   * they stay queued, and the next use orders the queue anew in O(n). O(k log n) amortised.
   */
  drain(max: number = Infinity): T[] {
    const where = 'PriorityQueue.drain';
    checkCount(where, 'max', max, 0);
    return this.#engine.drain(where, max);
  }

  /** A new array of the items in the order they would be popped. O(n log n). */
  toSorted(): T[] {
    return this.clone().drain();
  }

  /** An independent queue with the same items, order and ties. O(n), with no comparator call. */
  clone(): PriorityQueue<T> {
    const engine = this.#engine;
    const copy = emptyLike(engine);
    engine.copyTo(copy.#engine);
    return copy;
  }

  /**
   * Restores the order after priorities changed, or switches to a new comparator. O(n).
   * If the comparator throws, the queue keeps its old one and orders itself on its next use.
   */
  reorder(compare: Comparator<T> = this.compare): void {
    const where = 'PriorityQueue.reorder';
    checkFunction(where, 'compare', compare);
    this.#engine.reorder(where, compare);
  }

  /** Removes every item and gives the storage back. O(1). */
  clear(): void {
    this.#engine.clear('PriorityQueue.clear');
  }

  /** The items in no promised order. The iterator throws a `TypeError` once the queue changes. */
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
