import { BuiltinIterator } from '@sortkit/internal';
import type { Engine } from './engine.js';

const enum Batch {
  /**
   * Each batch is this many times as large as the one before, so the earlier keys that must be
   * remembered are few.
   */
  Growth = 16,
}

/**
 * Yields the keys in batches of growing size, so that reading only the first few keys is cheap.
 *
 * The cache may change between batches. Each batch therefore starts again from the least recently
 * used entry, and skips the keys of earlier batches. Entries that were not touched stay ahead of
 * those that were used or added, so taking as many keys as the cache had at the start misses none
 * of them.
 */
function* batchesOf<K, V>(engine: Engine<K, V>): Generator<K[], undefined> {
  const earlier = new Set<K>();
  for (let remaining = engine.size, length = 1; remaining;) {
    length = Math.min(remaining, length * Batch.Growth);
    remaining -= length;
    const batch: K[] = [];
    for (
      let slot = engine.after(engine.lastStale);
      slot && batch.length < length;
      slot = engine.after(slot)
    ) {
      // A stale entry is neither yielded nor removed. Skipping it here saves a reading of the
      // clock.
      if (!engine.isUnexpired(slot) && !engine.isRemovable(slot)) continue;
      const key = engine.index.keyAt(slot);
      if (!earlier.has(key)) batch.push(key);
    }
    if (batch.length < length) remaining = 0;
    yield batch;
    if (remaining) for (const key of batch) earlier.add(key);
  }
}

/**
 * Iterates over a cache that may change during the loop. It looks each key up when its turn comes,
 * so the cache's own operations do not need to know about iterators. Unlike a generator, it can be
 * resumed after a `break` or an error.
 */
export class CacheIterator<K, V, T> extends BuiltinIterator<T> {
  readonly #engine: Engine<K, V>;
  readonly #read: (slot: number) => T;
  #batches: Iterator<K[], undefined> | undefined;
  #batch: K[] | undefined = [];
  #position = 0;

  /** `read` returns the item to yield for a slot. */
  constructor(engine: Engine<K, V>, read: (slot: number) => T) {
    super();
    engine.skipStale();
    this.#engine = engine;
    this.#read = read;
    this.#batches = batchesOf(engine);
  }

  override next(): IteratorResult<T, undefined> {
    while (this.#batch) {
      if (this.#position < this.#batch.length) {
        const slot = this.#engine.findUnexpired(this.#batch[this.#position++]);
        if (slot) return { value: this.#read(slot), done: false };
      } else {
        this.#batch = this.#batches!.next().value;
        this.#position = 0;
      }
    }
    // V8 keeps the variables of a finished generator, and with them its keys.
    this.#batches = undefined;
    return { value: undefined, done: true };
  }
}
