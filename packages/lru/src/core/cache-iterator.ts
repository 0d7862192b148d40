import { BuiltinIterator } from '@sortkit/internal';
import type { Store } from './store.js';

/** Each batch is this many times the one before, so that few keys need to be remembered. */
const BATCH_GROWTH = 16;

/**
 * Walks a cache that may be used meanwhile, at no cost to the cache's own operations.
 *
 * It notes keys in growing batches, each time starting from the least recent and passing over
 * those it has noted before, and looks each key up when its turn comes. Untouched entries stay
 * ahead of used and new ones, so noting as many keys as there were at the start misses none.
 */
export class CacheIterator<K, V, T> extends BuiltinIterator<T> {
  #store: Store<K, V>;
  #find: (key: K) => number;
  #read: (slot: number) => T;
  #batch: K[] = [];
  #position = 0;
  #earlier: Set<K> | undefined;
  /** How many more keys may be noted; counted at the first step. */
  #left: number | undefined;

  /** `find` gives the slot of a key if it is live, and `read` what to yield for it. */
  constructor(store: Store<K, V>, find: (key: K) => number, read: (slot: number) => T) {
    super();
    this.#store = store;
    this.#find = find;
    this.#read = read;
  }

  override next(): IteratorResult<T, undefined> {
    while (this.#position < this.#batch.length || this.#noteBatch()) {
      const slot = this.#find(this.#batch[this.#position++]);
      if (slot) return { value: this.#read(slot), done: false };
    }
    return { value: undefined, done: true };
  }

  /** Whether there were more keys. */
  #noteBatch(): boolean {
    const { index, list } = this.#store;
    const left = this.#left ?? list.size;
    const length = Math.min(left, (this.#batch.length || 1) * BATCH_GROWTH);
    const earlier = this.#earlier ?? new Set();
    if (length) for (const key of this.#batch) earlier.add(key);
    const batch: K[] = [];
    for (let slot = list.after(0); slot && batch.length < length; slot = list.after(slot)) {
      const key = index.keyAt(slot);
      if (!earlier.has(key)) batch.push(key);
    }
    this.#left = batch.length < length ? 0 : left - length;
    this.#earlier = this.#left ? earlier : undefined;
    this.#batch = batch;
    this.#position = 0;
    return batch.length > 0;
  }
}
