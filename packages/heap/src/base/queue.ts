import { contentsBy, formatCollection, type Inspect, type InspectOptions } from '@sortkit/internal';
import { sortedContents } from './contents.js';
import type { Traits } from './traits.js';

const contentsOf = /* @__PURE__ */ contentsBy(sortedContents);

/**
 * The members that all the full-featured queues share. `Entry` is the type that iteration yields.
 */
export abstract class Queue<Entry> implements Iterable<Entry> {
  /** @internal */
  readonly '[[contents]]' = contentsOf(this);

  /** The number of items in the queue. Takes O(1) time. */
  abstract get size(): number;

  /** @internal */
  abstract get '[[traits]]'(): Traits;

  /** The name that `console.log` and `Object.prototype.toString` show for the queue. */
  abstract get [Symbol.toStringTag](): string;

  /**
   * Iterates over the queue's contents without removing them.
   *
   * @returns An iterator over the items, or over pairs if the queue stores priorities separately.
   *
   * @example
   * ```ts
   * console.log([...new PriorityQueue([7])]); // → [ 7 ]
   * ```
   */
  abstract [Symbol.iterator](): IteratorObject<Entry, undefined>;

  /**
   * Checks whether the queue has no items.
   *
   * Takes O(1) time.
   *
   * @returns `true` if `size` is 0.
   *
   * @example
   * ```ts
   * const queue = new PriorityQueue([7]);
   * console.log(queue.isEmpty()); // → false
   * queue.pop();
   * console.log(queue.isEmpty()); // → true
   * ```
   */
  isEmpty(): boolean {
    return this.size === 0;
  }

  /**
   * Copies the queue's contents into a new array, in the order of iteration. Do not expect the
   * array to be sorted.
   *
   * Takes O(n) time, or O(n log n) if the queue keeps ties in insertion order.
   *
   * @returns The items. If the queue stores a priority or a due time beside each item, the array
   *   holds pairs such as `[item, priority]`.
   *
   * @example
   * ```ts
   * console.log(new PriorityQueue([3, 1, 2]).toArray().sort()); // → [ 1, 2, 3 ]
   * console.log(new IndexedPriorityQueue([['a', 5]]).toArray()); // → [ [ 'a', 5 ] ]
   * ```
   */
  toArray(): Entry[] {
    return [...this];
  }

  /**
   * Returns the same array as `toArray()`, so that `JSON.stringify` can store the queue. To restore
   * the queue, pass the parsed array to the constructor. This works in every later release, and a
   * queue that keeps ties in insertion order gets that order back.
   *
   * The comparator and the options are not stored, so pass them again. The limits of JSON apply: a
   * date comes back as a string, and `Infinity` as `null`.
   *
   * @returns The items, or pairs if the queue stores a priority or a due time beside each item.
   *
   * @example
   * ```ts
   * const stored = JSON.stringify(new PriorityQueue([3, 1, 2]));
   * const restored = new PriorityQueue(JSON.parse(stored) as number[]);
   * console.log(restored.drain()); // → [ 1, 2, 3 ]
   * ```
   */
  toJSON(): Entry[] {
    return this.toArray();
  }

  /** @internal */
  [Symbol.for('nodejs.util.inspect.custom')](
    depth?: number | null,
    options?: InspectOptions,
    inspect?: Inspect,
  ): string {
    return formatCollection(this, hasPairs(this), depth, options, inspect);
  }
}

function hasPairs(queue: Queue<unknown>): boolean {
  try {
    return queue['[[traits]]'].hasPairs === true;
  } catch {
    // Private fields cannot be read through a `Proxy`, and printing must never throw.
    return false;
  }
}
