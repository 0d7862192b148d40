import { checkOptions, refuse } from '@sortkit/internal';
import { MAX_SIZE } from './arguments/limits.js';
import {
  checkCount,
  checkEntry,
  checkItem,
  checkSize,
  readEntryArguments,
} from './arguments/queue-arguments.js';
import { Queue } from './base/queue.js';
import type { Traits } from './base/traits.js';
import { iterate } from './core/common/guard.js';
import { isNumber } from './core/common/keys.js';
import { INITIAL_CAPACITY } from './core/numeric/slab.js';
import { SlotHeap } from './core/numeric/slot-heap.js';

/** The options of {@link NumericPriorityQueue}. */
export interface NumericQueueOptions {
  /**
   * The number of values to allocate room for immediately, from 1 to 2²⁶. The queue still grows
   * beyond this automatically, but it never shrinks below it. Set it if you know the size in
   * advance, to avoid reallocation.
   */
  initialCapacity?: number | undefined;
}

/** Reserving more than this would block for seconds, and is most likely a mistake. */
const MAX_INITIAL_CAPACITY = 1 << 26;

/**
 * A fast min-heap in which each value has a number as its priority. It needs no comparator, and it
 * stores the priorities in a typed array.
 *
 * The value with the smallest priority leaves first. For a max-heap, negate the priorities. Values
 * with equal priorities leave in any order.
 *
 * @typeParam T - The type of the values. A value cannot be `undefined`.
 *
 * @example
 * ```ts
 * const open = new NumericPriorityQueue<string>();
 * open.push('Paris', 340);
 * open.push('Ghent', 55);
 * console.log(open.peekPriority(), open.pop()); // → 55 Ghent
 * ```
 */
export class NumericPriorityQueue<T> extends Queue<[value: T, priority: number]> {
  readonly #heap: SlotHeap<T>;

  /**
   * Creates a queue from `[value, priority]` pairs, such as the result of another queue's
   * `toJSON()`.
   *
   * Takes O(n log n) time.
   *
   * @param entries - The initial pairs. `null` or `undefined` creates an empty queue.
   * @param options - An object with the option `initialCapacity`.
   * @throws `TypeError` if an entry is not a pair that {@link NumericPriorityQueue.push} accepts,
   *   or if an option is unknown or invalid.
   * @throws `RangeError` if `initialCapacity` is not an integer from 1 to 2²⁶.
   *
   * @example
   * ```ts
   * const open = new NumericPriorityQueue([['Paris', 340], ['Ghent', 55]]);
   * console.log(open.peek()); // → Ghent
   * ```
   */
  constructor(
    entries: Iterable<readonly [T, number]> | null | undefined,
    options?: NumericQueueOptions,
  );
  /**
   * Creates an empty queue.
   *
   * @param options - An object with the option `initialCapacity`.
   * @throws `TypeError` if an option is unknown or invalid.
   * @throws `RangeError` if `initialCapacity` is not an integer from 1 to 2²⁶.
   */
  constructor(options?: NumericQueueOptions);
  constructor(first?: unknown, second?: NumericQueueOptions) {
    super();
    const where = 'new NumericPriorityQueue';
    const { entries, options } = readEntryArguments<[T, number], NumericQueueOptions>(
      where,
      first,
      second,
    );
    this.#heap = new SlotHeap(readCapacity(where, options));
    if (entries === undefined) return;
    for (const entry of entries) {
      checkEntry(where, entry);
      this.push(entry[0], entry[1]);
    }
  }

  /** The number of values in the queue. Takes O(1) time. */
  get size(): number {
    return this.#heap.size;
  }

  /** @internal */
  get '[[traits]]'(): Traits {
    return { hasPairs: true };
  }

  /** The name that `console.log` and `Object.prototype.toString` show for the queue. */
  get [Symbol.toStringTag](): 'NumericPriorityQueue' {
    return 'NumericPriorityQueue';
  }

  /**
   * Adds a value with a priority.
   *
   * Takes O(log n) time.
   *
   * @param value - The value to add. The same value may be added more than once.
   * @param priority - Any number except `NaN`. It is stored exactly, and may be infinite.
   * @throws `TypeError` if `value` is `undefined`, or if `priority` is `NaN` or not a number.
   * @throws `RangeError` if the queue already holds 89,000,000 values. That limit does not apply if
   *   all the values are 32-bit integers.
   *
   * @example
   * ```ts
   * const maxHeap = new NumericPriorityQueue<string>();
   * maxHeap.push('bronze', -1);
   * maxHeap.push('gold', -3);
   * console.log(maxHeap.pop()); // → gold
   * ```
   */
  push(value: T, priority: number): void {
    const where = 'NumericPriorityQueue.push';
    checkItem(where, value);
    if (!isNumber(priority)) {
      refuse(where, 'priority', 'a number other than NaN', priority);
    }
    const heap = this.#heap;
    if (heap.size >= MAX_SIZE && !heap.isWord(value)) checkSize(where, heap.size + 1, MAX_SIZE);
    heap.push(value, priority);
  }

  /**
   * Removes and returns the value with the smallest priority. To get the priority too, call
   * {@link NumericPriorityQueue.peekPriority} first.
   *
   * Takes O(log n) time.
   *
   * @returns The value, or `undefined` if the queue is empty.
   *
   * @example
   * ```ts
   * const open = new NumericPriorityQueue([['Paris', 340], ['Ghent', 55]]);
   * console.log(open.pop(), open.pop(), open.pop()); // → Ghent Paris undefined
   * ```
   */
  pop(): T | undefined {
    const heap = this.#heap;
    return heap.size > 0 ? heap.pop() : undefined;
  }

  /**
   * Returns the value with the smallest priority, without removing it.
   *
   * Takes O(1) time.
   *
   * @returns The value, or `undefined` if the queue is empty.
   *
   * @example
   * ```ts
   * const open = new NumericPriorityQueue([['Paris', 340], ['Ghent', 55]]);
   * console.log(open.peek(), open.size); // → Ghent 2
   * ```
   */
  peek(): T | undefined {
    const heap = this.#heap;
    return heap.size > 0 ? heap.valueAt(0) : undefined;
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
   * const open = new NumericPriorityQueue([['Paris', 340], ['Ghent', 55]]);
   * console.log(open.peekPriority()); // → 55
   * ```
   */
  peekPriority(): number | undefined {
    const heap = this.#heap;
    return heap.size > 0 ? heap.priorities[0] : undefined;
  }

  /**
   * Removes all the values, and shrinks the queue to its initial capacity.
   *
   * The time depends only on the initial capacity, and not on the number of values.
   *
   * @example
   * ```ts
   * const open = new NumericPriorityQueue([['Paris', 340]]);
   * open.clear();
   * console.log(open.size); // → 0
   * ```
   */
  clear(): void {
    this.#heap.clear();
  }

  /**
   * Iterates over the `[value, priority]` pairs in no particular order, without removing them.
   *
   * A full iteration takes O(n) time.
   *
   * @returns An iterator over the pairs.
   * @throws `TypeError` from the iterator, if the queue has changed since the iterator was created.
   *   To change the queue in a loop, iterate over `toArray()` instead.
   *
   * @example
   * ```ts
   * for (const [city, distance] of new NumericPriorityQueue([['Paris', 340]])) {
   *   console.log(city, distance); // → Paris 340
   * }
   * ```
   */
  [Symbol.iterator](): IteratorObject<[value: T, priority: number], undefined> {
    const heap = this.#heap;
    const read = (_: unknown, i: number): [T, number] => [heap.valueAt(i), heap.priorities[i]];
    return iterate('NumericPriorityQueue', heap, [{ length: heap.size }], read);
  }
}

function readCapacity(where: string, options: NumericQueueOptions | undefined): number {
  if (options === undefined) return INITIAL_CAPACITY;
  checkOptions(where, options, ['initialCapacity']);
  const { initialCapacity } = options;
  if (initialCapacity === undefined) return INITIAL_CAPACITY;
  checkCount(where, 'initialCapacity', initialCapacity, 1);
  if (initialCapacity > MAX_INITIAL_CAPACITY) {
    refuse(where, 'initialCapacity', 'at most 2 ** 26', initialCapacity, RangeError);
  }
  return initialCapacity;
}
