import { cascadeError } from '../../validation/errors.js';
import { ENTRY_LIMIT } from './slots.js';
import type { LruRemovalReason } from '../../types.js';

type OnRemove<K, V> = (value: V, key: K, reason: LruRemovalReason) => void;

const enum Queue {
  /** Up to this length it is used again, for a steady eviction's sake. */
  Kept = 96,
}

/** Holds back the calls of `onRemove` until a change is complete. */
export class Removals<K, V> {
  private onRemove: OnRemove<K, V>;
  /** The three arguments of each call, in a row. */
  private queue: unknown[] = [];
  private length = 0;
  /** How many more removals `onRemove` itself may cause. Finite only during a report. */
  private allowance = Infinity;

  constructor(onRemove: OnRemove<K, V>) {
    this.onRemove = onRemove;
  }

  add(value: V, key: K, reason: LruRemovalReason): void {
    if (--this.allowance < 0) return;
    this.queue[this.length++] = value;
    this.queue[this.length++] = key;
    this.queue[this.length++] = reason;
  }

  /** Makes the calls. Those they cause join the queue, so a long cascade needs no stack. */
  report(): void {
    if (!this.length || this.allowance < Infinity) return;
    // A cascade that removes more than any cache can hold is feeding itself.
    this.allowance = ENTRY_LIMIT;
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
    if (this.allowance < 0) failure ??= [cascadeError()];
    if (this.length > Queue.Kept) this.queue = [];
    this.length = 0;
    this.allowance = Infinity;
    if (failure) throw failure[0];
  }
}
