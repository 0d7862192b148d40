import { Cell } from './slots.js';

const enum Key {
  /** Hashing reads every character, whereas a `Map` reuses the hash that a string carries. */
  LongestHashed = 24,
  /** The hash of a key that is kept in the `Map`. Real hashes are never negative. */
  Unhashed = -1,
}

/**
 * Finds the slot of a key, and holds each slot's key and value. Integers and short strings go in a
 * chained hash table, which unlike a `Map` needs no rebuilding under churn. The rest go in a `Map`.
 */
export class KeyIndex<K, V> {
  #cells: Int32Array = new Int32Array(Cell.Count);
  #buckets = new Int32Array(1);
  #mask = 0;
  /** Keys and values by turns, so that checking a key fetches its value too. */
  #pairs: unknown[] = [];
  #others = new Map<unknown, number>();
  /** Random, so that nobody can prepare keys that collide. */
  #seed = (Math.random() * 2 ** 30) | 0;

  keyAt(slot: number): K {
    return this.#pairs[slot * 2] as K;
  }

  valueAt(slot: number): V {
    return this.#pairs[slot * 2 + 1] as V;
  }

  setValue(slot: number, value: V): void {
    this.#pairs[slot * 2 + 1] = value;
  }

  hash(key: K): number {
    let hash = this.#seed;
    if (typeof key === 'number') {
      if ((key | 0) !== key) {
        if (!Number.isSafeInteger(key)) return Key.Unhashed;
        hash = Math.imul(hash ^ (key / 2 ** 32), 0x9e3779b1);
      }
      hash ^= key;
    } else if (typeof key === 'string' && key.length <= Key.LongestHashed) {
      for (let i = 0; i < key.length; i++) {
        hash = Math.imul(hash ^ key.charCodeAt(i), 0x9e3779b1);
        hash ^= hash >>> 15;
      }
    } else {
      return Key.Unhashed;
    }
    hash = Math.imul(hash ^ (hash >>> 16), 0x85ebca6b);
    return Math.imul(hash ^ (hash >>> 13), 0xc2b2ae35) >>> 2;
  }

  find(key: K, hash: number): number {
    if (hash < 0) return this.#others.get(key) ?? 0;
    const cells = this.#cells;
    let slot = this.#buckets[hash & this.#mask];
    while (slot && (cells[slot * Cell.Count + Cell.Hash] !== hash || this.keyAt(slot) !== key)) {
      slot = cells[slot * Cell.Count + Cell.Chain];
    }
    return slot;
  }

  /** The key must be absent. */
  add(slot: number, key: K, hash: number, value: V): void {
    // A `Map` stores -0 as 0.
    this.#pairs[slot * 2] = key === 0 ? 0 : key;
    this.setValue(slot, value);
    this.#cells[slot * Cell.Count + Cell.Hash] = hash;
    this.#link(slot, hash);
  }

  remove(slot: number): void {
    const cells = this.#cells;
    const hash = cells[slot * Cell.Count + Cell.Hash];
    if (hash < 0) {
      this.#others.delete(this.keyAt(slot));
    } else {
      const rest = cells[slot * Cell.Count + Cell.Chain];
      let before = this.#buckets[hash & this.#mask];
      if (before === slot) {
        this.#buckets[hash & this.#mask] = rest;
      } else {
        while (cells[before * Cell.Count + Cell.Chain] !== slot) {
          before = cells[before * Cell.Count + Cell.Chain];
        }
        cells[before * Cell.Count + Cell.Chain] = rest;
      }
    }
    this.#pairs[slot * 2] = this.#pairs[slot * 2 + 1] = undefined;
  }

  relocate(cells: Int32Array, size: number, capacity: number, order?: Int32Array): void {
    const old = this.#pairs;
    const pairs = (this.#pairs = new Array<unknown>((capacity + 1) * 2).fill(undefined));
    this.#cells = cells;
    this.#mask = -1 >>> (Math.clz32(capacity - 1) - 1);
    this.#buckets = new Int32Array(this.#mask + 1);
    if (order) this.#others.clear();
    for (let slot = 1; slot <= size; slot++) {
      const from = order ? order[slot] : slot;
      pairs[slot * 2] = old[from * 2];
      pairs[slot * 2 + 1] = old[from * 2 + 1];
      const hash = cells[slot * Cell.Count + Cell.Hash];
      if (order || hash >= 0) this.#link(slot, hash);
    }
  }

  #link(slot: number, hash: number): void {
    if (hash < 0) {
      this.#others.set(this.keyAt(slot), slot);
    } else {
      this.#cells[slot * Cell.Count + Cell.Chain] = this.#buckets[hash & this.#mask];
      this.#buckets[hash & this.#mask] = slot;
    }
  }
}
