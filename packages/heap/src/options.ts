import type { Comparator } from '@sortkit/compare';
import type { Signal } from '@sortkit/internal';

/** The options of {@link PriorityQueue} and {@link IndexedPriorityQueue}. */
export interface QueueOptions<T> {
  /**
   * The comparator. The item that it orders first is the smallest, and leaves the queue first. The
   * default is `naturalOrder`. In an `IndexedPriorityQueue`, it compares the priorities.
   *
   * For a max-heap, pass `reverseOrder` or `reversed(compare)` from `@sortkit/compare`.
   */
  compare?: Comparator<T> | undefined;
  /**
   * Whether items that compare equal leave in the order in which they were added (first in, first
   * out). The default is `false`, except in a copy of a stable queue. A stable queue is slower,
   * because it stores a sequence number with each item.
   */
  stable?: boolean | undefined;
}

/** The options of the methods that wait, such as `take`, `put` and `consume`. */
export interface WaitOptions {
  /**
   * An `AbortSignal` that cancels the wait. `null` and `undefined` mean that there is no signal.
   *
   * An aborted wait does not add or remove an item, and leaves no timer or listener behind. It
   * rejects with the signal's `reason`. If the signal has no reason, as in React Native, it rejects
   * with an error named `AbortError`.
   *
   * @example
   * ```ts
   * const controller = new AbortController();
   * const taken = new AsyncPriorityQueue<number>().take({ signal: controller.signal });
   * controller.abort(new Error('shutting down'));
   * console.log(await taken.catch((error: Error) => error.message)); // → shutting down
   * ```
   */
  signal?: Signal | null | undefined;
}

/** The options of {@link SharedPriorityQueue}. */
export interface SharedQueueOptions {
  /**
   * The largest number of items that the queue can hold, from 1 to 4,194,304.
   *
   * Each item takes 40 bytes plus `maxValueBytes`. All of this memory is reserved when the queue is
   * created, and it never grows or shrinks.
   */
  capacity: number;
  /**
   * The number of bytes reserved for each value. Without this option, values must be numbers. With
   * it, a value may be a `Uint8Array`, or anything that JSON can represent, whose length is that of
   * its JSON text in UTF-8. A value that is removed from the queue is always a new copy.
   *
   * Adding a value that is too long throws a `RangeError`. Adding a value that JSON cannot
   * represent, or whose contents JSON would lose, throws a `TypeError`. Examples are a bigint, a
   * cyclic object, `NaN`, a `Map`, a `Set`, an error, a promise, a `Response`, and any other kind
   * of typed array. Inside an object or an array, the usual rules of JSON apply: a date comes back
   * as a string, and a `Map` as `{}`.
   *
   * `capacity * maxValueBytes` must not exceed 2³⁰ (1 GiB). This option needs the globals
   * `TextEncoder` and `TextDecoder`. Under jsdom, assign them from `node:util`.
   *
   * @example
   * ```ts
   * const jobs = new SharedPriorityQueue<{ file: string }>({ capacity: 100, maxValueBytes: 64 });
   * jobs.push({ file: 'cat.jpg' }, 1);
   * console.log(jobs.pop()); // → { file: 'cat.jpg' }
   * ```
   */
  maxValueBytes?: number | undefined;
}

/**
 * A reference to a {@link SharedPriorityQueue} that one other thread can attach to. Create it with
 * {@link SharedPriorityQueue.share}.
 *
 * Send the whole handle by `postMessage` or `workerData`. A handle cannot be converted to JSON.
 */
export interface SharedQueueHandle {
  /** The queue's shared memory. Do not write to it. */
  readonly buffer: SharedArrayBuffer;
  /** The number that identifies the handle's thread when that thread holds the queue's lock. */
  readonly owner: number;
}
