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

/** Options of {@link NumericPriorityQueue}. */
export interface NumericQueueOptions {
  /** Room to make at once, and to keep: 1 to 2²⁶ values. The queue grows past it by itself. */
  initialCapacity?: number | undefined;
}

/** Reserving more than this would block for seconds, and is most likely a mistake. */
const MAX_INITIAL_CAPACITY = 1 << 26;

/**
 * The fastest queue: any value with a number for its priority, least first, and no comparator.
 * Ties come out in no promised order. For greatest first, negate the priorities.
 */
export class NumericPriorityQueue<T> extends Queue<[value: T, priority: number]> {
  readonly #heap: SlotHeap<T>;

  /** A queue of `[value, priority]` pairs, such as another one's `toJSON()`. O(n log n). */
  constructor(
    entries: Iterable<readonly [T, number]> | null | undefined,
    options?: NumericQueueOptions,
  );
  /** An empty queue. */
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

  /** The number of values. O(1). */
  get size(): number {
    return this.#heap.size;
  }

  /** @internal */
  get '[[traits]]'(): Traits {
    return { hasPairs: true };
  }

  get [Symbol.toStringTag](): 'NumericPriorityQueue' {
    return 'NumericPriorityQueue';
  }

  /**
   * Adds a value. O(log n).
   *
   * @throws TypeError if `value` is `undefined`, or `priority` is `NaN` or no number.
   * @throws RangeError past 89 million values, unless all are 32-bit integers.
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

  /** Removes and returns the value of least priority, or `undefined` if empty. O(log n). */
  pop(): T | undefined {
    const heap = this.#heap;
    return heap.size > 0 ? heap.pop() : undefined;
  }

  /** The value of least priority, or `undefined` if empty. O(1). */
  peek(): T | undefined {
    const heap = this.#heap;
    return heap.size > 0 ? heap.valueAt(0) : undefined;
  }

  /** The least priority, or `undefined` if empty. O(1). */
  peekPriority(): number | undefined {
    const heap = this.#heap;
    return heap.size > 0 ? heap.priorities[0] : undefined;
  }

  /** Removes every value, and goes back to the initial capacity. */
  clear(): void {
    this.#heap.clear();
  }

  /** The pairs in no promised order. The iterator throws a `TypeError` once the queue changes. */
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
