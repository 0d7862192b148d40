import { ENTRY_LIMIT } from './slots.js';
import type { LruRemovalReason } from '../types.js';

type OnRemove<K, V> = (value: V, key: K, reason: LruRemovalReason) => void;

/** A queue up to this long is used again, so that a steady eviction allocates nothing. */
const KEPT_LENGTH = 96;

/** Holds back the calls of `onRemove` until a change is complete. */
export class Removals<K, V> {
  #onRemove: OnRemove<K, V>;
  #cascadeError: () => Error;
  /** The three arguments of each call, in a row. */
  #queue: unknown[] = [];
  #length = 0;
  #reporting = false;
  /** How many removals `onRemove` itself has caused since the report began. */
  #caused = 0;

  constructor(onRemove: OnRemove<K, V>, cascadeError: () => Error) {
    this.#onRemove = onRemove;
    this.#cascadeError = cascadeError;
  }

  add(value: V, key: K, reason: LruRemovalReason): void {
    // A cascade that removes more than any cache can hold is feeding itself.
    if (this.#reporting && ++this.#caused > ENTRY_LIMIT) return;
    const queue = this.#queue;
    queue[this.#length++] = value;
    queue[this.#length++] = key;
    queue[this.#length++] = reason;
  }

  /** Makes the calls. Those they cause join the queue, so a long cascade needs no stack. */
  report(): void {
    if (this.#reporting || !this.#length) return;
    this.#reporting = true;
    const onRemove = this.#onRemove;
    const queue = this.#queue;
    let failure: { error: unknown } | undefined;
    for (let i = 0; i < this.#length; i += 3) {
      try {
        onRemove(queue[i] as V, queue[i + 1] as K, queue[i + 2] as LruRemovalReason);
      } catch (error) {
        failure ??= { error };
      }
      queue[i] = queue[i + 1] = undefined;
    }
    const endless = this.#caused > ENTRY_LIMIT;
    if (this.#length > KEPT_LENGTH) this.#queue = [];
    this.#length = this.#caused = 0;
    this.#reporting = false;
    if (failure) throw failure.error;
    if (endless) throw this.#cascadeError();
  }
}
