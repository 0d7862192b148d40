import type { Comparator } from '@sortkit/compare';
import type { Signal } from '@sortkit/internal';

/** Options of `PriorityQueue` and `IndexedPriorityQueue`. */
export interface QueueOptions<T> {
  /** The order: the least comes out first. The default is `naturalOrder`. */
  compare?: Comparator<T> | undefined;
  /** Whether ties come out in the order they went in. The default is `false`. */
  stable?: boolean | undefined;
}

/** Options of the methods that wait. */
export interface WaitOptions {
  /**
   * An `AbortSignal`, or `null` for none. Aborting moves no item, and rejects the wait with the
   * signal's `reason`, or an error named `AbortError` if it has none.
   */
  signal?: Signal | null | undefined;
}

/** Options of {@link SharedPriorityQueue}. */
export interface SharedQueueOptions {
  /** The most items that it can hold: 1 to 2²². Each takes 40 bytes, plus `maxValueBytes`. */
  capacity: number;
  /**
   * Room for each value, which may then be a `Uint8Array` or anything that JSON can write, counted
   * in UTF-8. Times `capacity`, it is at most 2³⁰. Without it, values are numbers.
   */
  maxValueBytes?: number | undefined;
}

/**
 * One thread's way into a {@link SharedPriorityQueue}. Send it whole, by `postMessage` or
 * `workerData`; it does not survive JSON.
 */
export interface SharedQueueHandle {
  /** The queue's memory. Only the queue may write to it. */
  readonly buffer: SharedArrayBuffer;
  /** The number by which the thread holds the lock. */
  readonly owner: number;
}
