import { cascadeError } from '../../validation/errors.js';
import { ENTRY_LIMIT } from './slots.js';
import type { LruRemovalReason } from '../../types.js';

type OnRemove<K, V> = (value: V, key: K, reason: LruRemovalReason) => void;

const enum Queue {
  /** An array of up to this length is reused, so that steady eviction allocates nothing. */
  MaxReusedLength = 96,
}

/** Queues the calls of `onRemove` until the change that caused them is complete. */
export class RemovalQueue<K, V> {
  private onRemove: OnRemove<K, V>;
  /** The value, key and reason of each queued call, one after another. */
  private queue: unknown[] = [];
  private length = 0;
  /** How many more removals `onRemove` itself may cause. It is finite only during `flush`. */
  private budget = Infinity;

  constructor(onRemove: OnRemove<K, V>) {
    this.onRemove = onRemove;
  }

  add(value: V, key: K, reason: LruRemovalReason): void {
    if (--this.budget < 0) return;
    this.queue[this.length++] = value;
    this.queue[this.length++] = key;
    this.queue[this.length++] = reason;
  }

  /**
   * Makes the queued calls. Removals that `onRemove` causes join the same queue, so a long cascade
   * cannot overflow the stack. If calls throw, the first error is rethrown at the end.
   */
  flush(): void {
    if (!this.length || this.budget < Infinity) return;
    // A cascade that removes more entries than any cache can hold must be an endless loop.
    this.budget = ENTRY_LIMIT;
    const onRemove = this.onRemove;
    const queue = this.queue;
    let failure: [error: unknown] | undefined;
    for (let i = 0; i < this.length; i += 3) {
      try {
        onRemove(queue[i] as V, queue[i + 1] as K, queue[i + 2] as LruRemovalReason);
      } catch (error) {
        failure ??= [error];
      }
      queue[i] = queue[i + 1] = undefined;
    }
    if (this.budget < 0) failure ??= [cascadeError()];
    if (this.length > Queue.MaxReusedLength) this.queue = [];
    this.length = 0;
    this.budget = Infinity;
    if (failure) throw failure[0];
  }
}
