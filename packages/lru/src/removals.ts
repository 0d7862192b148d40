import { ENTRY_LIMIT } from './slots.js';
import type { LruRemovalReason } from './types.js';

type OnRemove<K, V> = (value: V, key: K, reason: LruRemovalReason) => void;

/** Holds back the calls of `onRemove` until a change is complete. */
export class Removals<K, V> {
  #onRemove: OnRemove<K, V>;
  /** The three arguments of each call, in a row. */
  #waiting: unknown[] = [];
  #reporting = false;

  constructor(onRemove: OnRemove<K, V>) {
    this.#onRemove = onRemove;
  }

  add(value: V, key: K, reason: LruRemovalReason): void {
    this.#waiting.push(value, key, reason);
  }

  /** Makes the calls. Those they cause join the queue, so a long cascade needs no stack. */
  report(): void {
    if (this.#reporting || !this.#waiting.length) return;
    this.#reporting = true;
    const onRemove = this.#onRemove;
    let failure: { error: unknown } | undefined;
    // Even a cascade that empties the largest cache ends within this many more calls.
    let allowed = this.#waiting.length / 3 + ENTRY_LIMIT;
    while (this.#waiting.length && allowed > 0) {
      const calls = this.#waiting;
      this.#waiting = [];
      for (let i = 0; i < calls.length && allowed-- > 0; i += 3) {
        try {
          onRemove(calls[i] as V, calls[i + 1] as K, calls[i + 2] as LruRemovalReason);
        } catch (error) {
          failure ??= { error };
        }
      }
    }
    this.#reporting = false;
    if (this.#waiting.length) {
      this.#waiting = [];
      throw new RangeError('LruCache: onRemove removes without end; do not always set in it');
    }
    if (failure) throw failure.error;
  }
}
