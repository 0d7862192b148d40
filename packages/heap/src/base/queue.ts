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
   * The queue classes share this method. A `DelayQueue` also counts the items that are not yet due.
   * ```ts
   * console.log(new PriorityQueue<number>().isEmpty()); // → true
   * console.log(new DelayQueue([['backup', Date.now() + 60_000]]).isEmpty()); // → false
   * ```
   */
  isEmpty(): boolean {
    return this.size === 0;
  }

  /**
   * Copies the queue's contents into a new array, in the order of iteration. Do not expect the
   * array to be sorted.
   *
   * Takes O(n) time. It takes O(n log n) in a stable queue, an `AsyncPriorityQueue`, a `DelayQueue`
   * and a `SharedPriorityQueue`, because they keep ties in insertion order.
   *
   * @returns A new array of what a `for...of` loop over the queue yields.
   *
   * @example
   * The queue classes share this method. A queue that stores a priority or a due time beside each
   * item returns pairs.
   * ```ts
   * console.log(new PriorityQueue([3, 1, 2]).toArray().sort()); // → [ 1, 2, 3 ]
   * console.log(new IndexedPriorityQueue([['a', 5]]).toArray()); // → [ [ 'a', 5 ] ]
   * console.log(new DelayQueue([['backup', 1000]]).toArray()); // → [ [ 'backup', 1000 ] ]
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
   * Only the contents are stored, so pass any other constructor arguments again, such as a
   * comparator or options. The limits of JSON apply to the contents: an item that is a date comes
   * back as a string, and `Infinity` as `null`.
   *
   * Takes the same time as `toArray()`.
   *
   * @returns A new array of what a `for...of` loop over the queue yields.
   *
   * @example
   * The queue classes share this method.
   * ```ts
   * const numbers = JSON.stringify(new PriorityQueue([3, 1, 2]));
   * console.log(new PriorityQueue(JSON.parse(numbers) as number[]).drain()); // → [ 1, 2, 3 ]
   *
   * const jobs = JSON.stringify(new DelayQueue([['backup', 1000]]));
   * console.log(new DelayQueue<string>(JSON.parse(jobs)).get('backup')); // → 1000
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
