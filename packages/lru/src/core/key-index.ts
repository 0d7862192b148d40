import { Hash, KeyHasher } from './key-hasher.js';
import { Cell } from './slots.js';

/** Tables up to this size get spare buckets: they fit the CPU's cache, and chains get rare. */
const ROOMY_BUCKETS = 65_536;
/** Hashing every string anew stalls one call, so a table with more slots keeps its hashes. */
const REHASH_LIMIT = 524_288;
/** In such a table this many strings may share a hash. Further ones spill into the `Map`. */
const MOST_CLASHES = 4;

const enum Chain {
  /** Marks a slot whose key is in the `Map`. */
  None = -1,
}

/**
 * Finds the slot of a key, and holds each slot's key and value. Integers and strings go in a
 * chained hash table, which unlike a `Map` needs no rebuilding under churn. The rest go in a `Map`.
 *
 * A slot in the table is told by a word in its cells and a token beside its value. For a string
 * these are its hash and the string. For an integer they are its low and high 32 bits, so that a
 * large one is never kept in a box.
 */
export class KeyIndex<K, V> {
  #hasher = new KeyHasher();
  #cells: Int32Array = new Int32Array();
  #buckets = new Int32Array();
  #mask = 0;
  #others = new Map<unknown, number>();
  /** Whether a string that has a hash may be in the `Map` all the same. */
  #spilled = false;
  /** Tokens and values by turns, so that checking a key fetches its value too. */
  #pairs: unknown[] = [];

  // What the latest miss found out, for the `add` that tends to follow.
  #missedHash = 0;
  #missedClashes = 0;
  /** Only a string is worth remembering, and an object must not be kept alive. */
  #missedString: string | undefined;

  keyAt(slot: number): K {
    const token = this.#pairs[slot * 2];
    const cells = this.#cells;
    if (typeof token !== 'number' || cells[slot * Cell.Count + Cell.Chain] === Chain.None) {
      return token as K;
    }
    const low = cells[slot * Cell.Count + Cell.Word];
    return (token ? token * 2 ** 32 + low : low) as K;
  }

  valueAt(slot: number): V {
    return this.#pairs[slot * 2 + 1] as V;
  }

  setValue(slot: number, value: V): void {
    this.#pairs[slot * 2 + 1] = value;
  }

  /** The slot of a key, or 0. */
  find(key: K): number {
    if (typeof key === 'string') return this.#findString(key);
    return Number.isSafeInteger(key) ? this.#findInteger(key as number) : this.#findOther(key);
  }

  /** As `find`, but quick for a string that has just missed. */
  findAgain(key: K): number {
    const missed = this.#missedString;
    return missed !== undefined && typeof key === 'string' && key === missed ? 0 : this.find(key);
  }

  /** Puts the key that missed last into a slot that is unused or unlinked. */
  add(slot: number, key: K, value: V): void {
    const hash = this.#missedHash;
    this.#pairs[slot * 2 + 1] = value;
    if (hash !== Hash.None && typeof key === 'number') {
      this.#pairs[slot * 2] = this.#high(key);
      this.#cells[slot * Cell.Count + Cell.Word] = key;
    } else {
      this.#pairs[slot * 2] = key;
      this.#cells[slot * Cell.Count + Cell.Word] = hash;
    }
    this.#link(slot, hash);
    if (typeof key === 'string') {
      this.#missedString = undefined;
      this.#limitClashes(slot);
    }
  }

  /** Makes a slot's key absent. It stays referenced until `add` or `erase`. */
  unlink(slot: number): void {
    const cells = this.#cells;
    const rest = cells[slot * Cell.Count + Cell.Chain];
    if (rest === Chain.None) return void this.#others.delete(this.#pairs[slot * 2]);
    const bucket = this.#hashAt(slot) & this.#mask;
    let before = this.#buckets[bucket];
    if (before === slot) return void (this.#buckets[bucket] = rest);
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
    this.#missedString = undefined;
    if (order) this.#others.clear();
    for (let slot = 1; slot <= size; slot++) {
      const from = order ? order[slot] : slot;
      pairs[slot * 2] = old[from * 2];
      pairs[slot * 2 + 1] = old[from * 2 + 1];
      if (cells[slot * Cell.Count + Cell.Chain] !== Chain.None)
        this.#link(slot, this.#hashAt(slot));
      else if (order) this.#link(slot, Hash.None);
    }
  }

  /** What `key | 0` leaves out, in units of 2 ** 32. */
  #high(key: number): number {
    return (key | 0) === key ? 0 : ((key - (key | 0)) / 2 ** 32) | 0;
  }

  #findInteger(key: number): number {
    const low = key | 0;
    const high = this.#high(key);
    const hash = this.#hasher.ofInteger(low, high);
    const cells = this.#cells;
    let slot = this.#buckets[hash & this.#mask];
    for (; slot !== 0; slot = cells[slot * Cell.Count + Cell.Chain]) {
      if (cells[slot * Cell.Count + Cell.Word] === low && this.#pairs[slot * 2] === high)
        return slot;
    }
    this.#missedHash = hash;
    this.#missedString = undefined;
    return 0;
  }

  /** Repeats the loop of `#findInteger`, so that each compares one type only. */
  #findString(key: string): number {
    const hash = this.#hasher.ofString(key);
    let clashes = 0;
    if (hash !== Hash.None) {
      const cells = this.#cells;
      let slot = this.#buckets[hash & this.#mask];
      for (; slot !== 0; slot = cells[slot * Cell.Count + Cell.Chain]) {
        if (cells[slot * Cell.Count + Cell.Word] !== hash) continue;
        if (this.#pairs[slot * 2] === key) return slot;
        clashes++;
      }
    }
    if (hash === Hash.None || this.#spilled) {
      const slot = this.#others.get(key);
      if (slot !== undefined) return slot;
    }
    this.#missedHash = hash;
    this.#missedClashes = clashes;
    this.#missedString = key;
    return 0;
  }

  #findOther(key: K): number {
    this.#missedHash = Hash.None;
    this.#missedString = undefined;
    return this.#others.get(key) ?? 0;
  }

  #hashAt(slot: number): number {
    const token = this.#pairs[slot * 2];
    const word = this.#cells[slot * Cell.Count + Cell.Word];
    return typeof token === 'number' ? this.#hasher.ofInteger(word, token) : word;
  }

  #link(slot: number, hash: number): void {
    const cells = this.#cells;
    if (hash === Hash.None) {
      cells[slot * Cell.Count + Cell.Chain] = Chain.None;
      this.#others.set(this.#pairs[slot * 2], slot);
    } else {
      cells[slot * Cell.Count + Cell.Chain] = this.#buckets[hash & this.#mask];
      this.#buckets[hash & this.#mask] = slot;
    }
  }

  /** For the string just added. */
  #limitClashes(slot: number): void {
    if (this.#pairs.length <= (REHASH_LIMIT + 1) * 2) {
      if (this.#hasher.adapt(this.#missedClashes)) this.#rehashStrings();
    } else if (this.#missedClashes >= MOST_CLASHES) {
      this.#spilled = true;
      this.unlink(slot);
      this.#link(slot, Hash.None);
    }
  }

  /** Spilled strings stay in the `Map`: they might all share their new hash too. */
  #rehashStrings(): void {
    for (let slot = 1; slot * 2 < this.#pairs.length; slot++) {
      const key = this.#pairs[slot * 2];
      if (typeof key !== 'string' || this.#cells[slot * Cell.Count + Cell.Chain] === Chain.None)
        continue;
      this.unlink(slot);
      this.#link(slot, (this.#cells[slot * Cell.Count + Cell.Word] = this.#hasher.ofString(key)));
    }
  }
}
