import { Hash, KeyHasher } from './key-hasher.js';
import { Cell } from './slots.js';

/** Tables up to this size get spare buckets: they stay in the CPU's cache, and spare it guesses. */
const ROOMY_BUCKETS = 65_536;

/**
 * Finds the slot of a key, and holds each slot's key and value. Integers and strings go in a
 * chained hash table, which unlike a `Map` needs no rebuilding under churn. The rest go in a `Map`.
 */
export class KeyIndex<K, V> {
  #hasher = new KeyHasher();
  #cells: Int32Array = new Int32Array();
  #buckets = new Int32Array();
  #mask = 0;
  #others = new Map<unknown, number>();
  /** Keys and values by turns, so that checking a key fetches its value too. */
  #pairs: unknown[] = [];

  // What the latest miss found out, for the `add` that tends to follow.
  #missedHash = 0;
  #missedClashes = 0;
  /** Only a string is worth remembering, and an object must not be kept alive. */
  #missedString: string | undefined;

  keyAt(slot: number): K {
    return this.#pairs[slot * 2] as K;
  }

  valueAt(slot: number): V {
    return this.#pairs[slot * 2 + 1] as V;
  }

  setValue(slot: number, value: V): void {
    this.#pairs[slot * 2 + 1] = value;
  }

  /** The slot of a key, or 0. */
  find(key: K): number {
    const hash =
      typeof key === 'number'
        ? this.#hasher.ofNumber(key)
        : typeof key === 'string'
          ? this.#hasher.ofString(key)
          : Hash.None;
    let clashes = 0;
    if (hash === Hash.None) {
      const slot = this.#others.get(key);
      if (slot !== undefined) return slot;
    } else {
      const cells = this.#cells;
      let slot = this.#buckets[hash & this.#mask];
      for (; slot !== 0; slot = cells[slot * Cell.Count + Cell.Chain]) {
        if (cells[slot * Cell.Count + Cell.Hash] !== hash) continue;
        if (this.#pairs[slot * 2] === key) return slot;
        clashes++;
      }
    }
    this.#missedHash = hash;
    this.#missedClashes = clashes;
    this.#missedString = typeof key === 'string' ? key : undefined;
    return 0;
  }

  /** As `find`, but quick for a string that has just missed. */
  findAgain(key: K): number {
    const missed = this.#missedString;
    return missed !== undefined && typeof key === 'string' && key === missed ? 0 : this.find(key);
  }

  /** Puts the key that missed last into a slot that is unused or unlinked. */
  add(slot: number, key: K, value: V): void {
    // A `Map` stores -0 as 0.
    this.#pairs[slot * 2] = Object.is(key, -0) ? 0 : key;
    this.#pairs[slot * 2 + 1] = value;
    this.#link(slot, this.#missedHash);
    if (typeof key === 'string') {
      this.#missedString = undefined;
      if (this.#hasher.adapt(this.#missedClashes)) this.#rehashStrings();
    }
  }

  /** Makes a slot's key absent. It stays referenced until `add` or `erase`. */
  unlink(slot: number): void {
    const cells = this.#cells;
    const hash = cells[slot * Cell.Count + Cell.Hash];
    if (hash === Hash.None) return void this.#others.delete(this.#pairs[slot * 2]);
    const rest = cells[slot * Cell.Count + Cell.Chain];
    let before = this.#buckets[hash & this.#mask];
    if (before === slot) return void (this.#buckets[hash & this.#mask] = rest);
    while (cells[before * Cell.Count + Cell.Chain] !== slot) {
      before = cells[before * Cell.Count + Cell.Chain];
    }
    cells[before * Cell.Count + Cell.Chain] = rest;
  }

  erase(slot: number): void {
    this.#pairs[slot * 2] = this.#pairs[slot * 2 + 1] = undefined;
  }

  /** Follows the recency list to its new `cells`, in which slots 1 to `size` are in use. */
  relocate(cells: Int32Array, size: number, capacity: number, order?: Int32Array): void {
    const old = this.#pairs;
    const pairs = (this.#pairs = new Array<unknown>((capacity + 1) * 2));
    // Storing a non-number settles the kind of array, so compiled code meets only one.
    this.erase(0);
    this.#cells = cells;
    const wanted = Math.max(capacity * 2, Math.min(capacity * 8, ROOMY_BUCKETS));
    this.#mask = -1 >>> Math.clz32(wanted - 1);
    this.#buckets = new Int32Array(this.#mask + 1);
    if (order) this.#others.clear();
    for (let slot = 1; slot <= size; slot++) {
      const from = order ? order[slot] : slot;
      pairs[slot * 2] = old[from * 2];
      pairs[slot * 2 + 1] = old[from * 2 + 1];
      const hash = cells[slot * Cell.Count + Cell.Hash];
      if (order || hash !== Hash.None) this.#link(slot, hash);
    }
  }

  #link(slot: number, hash: number): void {
    const cells = this.#cells;
    cells[slot * Cell.Count + Cell.Hash] = hash;
    if (hash === Hash.None) return void this.#others.set(this.#pairs[slot * 2], slot);
    cells[slot * Cell.Count + Cell.Chain] = this.#buckets[hash & this.#mask];
    this.#buckets[hash & this.#mask] = slot;
  }

  #rehashStrings(): void {
    for (let slot = 1; slot * 2 < this.#pairs.length; slot++) {
      const key = this.keyAt(slot);
      if (typeof key !== 'string') continue;
      this.unlink(slot);
      this.#link(slot, this.#hasher.ofString(key));
    }
  }
}
