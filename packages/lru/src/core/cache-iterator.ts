import { BuiltinIterator } from '@sortkit/internal';
import type { Engine } from './engine.js';

const enum Batch {
  /** Each is this many times the one before, so that few keys need to be remembered. */
  Growth = 16,
}

/**
 * Notes keys in growing batches, each time starting from the least recent and passing over those
 * noted before. Untouched entries stay ahead of used and new ones, so noting as many keys as there
 * were at the start misses none.
 */
function* batchesOf<K, V>(engine: Engine<K, V>): Generator<K[], undefined> {
  const earlier = new Set<K>();
  for (let left = engine.size, length = 1; left;) {
    length = Math.min(left, length * Batch.Growth);
    left -= length;
    const batch: K[] = [];
    for (
      let slot = engine.after(engine.held);
      slot && batch.length < length;
      slot = engine.after(slot)
    ) {
      // One that is held for `staleIfError` is neither given nor removed, so the clock is spared.
      if (!engine.isLive(slot) && !engine.isSpent(slot)) continue;
      const key = engine.index.keyAt(slot);
      if (!earlier.has(key)) batch.push(key);
    }
    if (batch.length < length) left = 0;
    yield batch;
    if (left) for (const key of batch) earlier.add(key);
  }
}

/**
 * Walks a cache that may be used meanwhile, at no cost to the cache's own operations: it looks each
 * key up when its turn comes. Unlike a generator, it can go on after a `break` or an error.
 */
export class CacheIterator<K, V, T> extends BuiltinIterator<T> {
  private readonly engine: Engine<K, V>;
  private readonly read: (slot: number) => T;
  private batches: Iterator<K[], undefined> | undefined;
  private batch: K[] | undefined = [];
  private position = 0;

  /** `read` gives what to yield for a slot. */
  constructor(engine: Engine<K, V>, read: (slot: number) => T) {
    super();
    engine.passHeld();
    this.engine = engine;
    this.read = read;
    this.batches = batchesOf(engine);
  }

  override next(): IteratorResult<T, undefined> {
    while (this.batch) {
      if (this.position < this.batch.length) {
        const slot = this.engine.findLive(this.batch[this.position++]);
        if (slot) return { value: this.read(slot), done: false };
      } else {
        this.batch = this.batches!.next().value;
        this.position = 0;
      }
    }
    // A finished generator would keep its keys.
    this.batches = undefined;
    return { value: undefined, done: true };
  }
}
