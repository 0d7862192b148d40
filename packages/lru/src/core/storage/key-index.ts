import { Hash, hashInteger, hashString, StringHash } from './hash.js';
import { Cell } from './slots.js';

const enum Table {
  /** Two buckets per slot keep the chains short. */
  BucketsPerSlot = 2,
  /** A small table gets more buckets per slot, since it still fits in the CPU's cache. */
  SmallBucketsPerSlot = 8,
  SmallMaxBuckets = 65_536,
  /** A table with more slots than this is never rehashed, because that would stall one call. */
  RehashLimit = 524_288,
}

const enum Chain {
  /** Marks a slot whose key is in the `Map`. */
  None = -1,
}

/** Returns the part of an integer that `key | 0` drops, in units of 2 ** 32. */
function highBits(key: number): number {
  return (key | 0) === key ? 0 : ((key - (key | 0)) / 2 ** 32) | 0;
}

/**
 * Stores the key and value of each slot, and finds the slot of a key.
 *
 * Integers and strings go in a hash table with separate chaining. Unlike a `Map`, it never needs to
 * be rebuilt when keys are repeatedly added and deleted. All other keys go in a `Map`.
 *
 * A key in the hash table is stored in two parts. An integer is split so that a large one does not
 * become a heap-allocated number:
 *
 *     key       Cell.KeyBits   storedKey, in `pairs`
 *     string    its hash       the string
 *     integer   low 32 bits    high 32 bits
 */
export class KeyIndex<K, V> {
  /** Shared with the recency list. The index owns each slot's `KeyBits` and `Chain` cells. */
  private cells!: Int32Array;
  /** Random, so that nobody can prepare keys that collide. */
  private seed = (Math.random() * 2 ** 30) | 0;
  /**
   * Measures recent collisions between strings. Once it stays at the maximum, strings go in the
   * `Map`.
   */
  private collisionScore = 0;
  private buckets!: Int32Array;
  private mask = 0;
  /** The slots of the keys that are not in the hash table. */
  private map = new Map<unknown, number>();
  /** How many characters at the end of a string the hash skips, and how often that has changed. */
  private suffix = 0;
  private rehashes = 0;
  /** How many strings are in the hash table. */
  private strings = 0;
  /**
   * Each slot's stored key and value, side by side, so that comparing a key also loads its value.
   */
  private pairs!: unknown[];

  // `find` records its latest miss here, so that the `add` that usually follows need not hash
  // again.
  private missedHash = 0;
  /** How many other keys with the same hash the latest miss passed. */
  private collisions = 0;
  /** An integer or a string that is known to be absent, or else `NaN`, which equals no key. */
  private missedKey: unknown = NaN;

  keyAt(slot: number): K {
    const { cells } = this;
    const storedKey = this.pairs[slot * 2];
    if (typeof storedKey !== 'number' || cells[slot * Cell.Stride + Cell.Chain] === Chain.None) {
      return storedKey as K;
    }
    return (storedKey * 2 ** 32 + cells[slot * Cell.Stride + Cell.KeyBits]) as K;
  }

  valueAt(slot: number): V {
    return this.pairs[slot * 2 + 1] as V;
  }

  /** Returns the slot of a key, or 0. */
  find(key: K): number {
    const { cells } = this;
    let storedKey: unknown = key;
    let bits: number = Hash.None;
    let hash: number = Hash.None;
    let collisions = 0;
    if (typeof key === 'string') {
      if (this.collisionScore >= StringHash.MaxCollisionScore) return this.findInMap(key);
      bits = hash = hashString(this.seed, key, this.suffix);
    } else if (Number.isSafeInteger(key)) {
      bits = (key as number) | 0;
      storedKey = highBits(key as number);
      hash = hashInteger(this.seed, bits, storedKey as number);
    }
    if (hash !== Hash.None) {
      let slot = this.buckets[hash & this.mask];
      for (; slot !== 0; slot = cells[slot * Cell.Stride + Cell.Chain]) {
        if (cells[slot * Cell.Stride + Cell.KeyBits] !== bits) continue;
        if (this.pairs[slot * 2] === storedKey) return slot;
        collisions++;
      }
    }
    this.missedHash = hash;
    this.collisions = collisions;
    if (hash === Hash.None) {
      this.missedKey = NaN;
      return this.map.get(key) ?? 0;
    }
    this.missedKey = key;
    return 0;
  }

  /** Like `find`, but does not hash a key again if it has just missed. */
  findForWrite(key: K): number {
    return key === this.missedKey ? 0 : this.find(key);
  }

  setValue(slot: number, value: V): void {
    this.pairs[slot * 2 + 1] = value;
  }

  /** Puts a key into a new or unlinked slot. It must be the key of the latest miss. */
  add(slot: number, key: K): void {
    const hash = this.missedHash;
    this.missedKey = NaN;
    if (hash === Hash.None) return this.link(slot, key, hash, hash);
    if (typeof key !== 'string')
      return this.link(slot, highBits(key as number), key as number, hash);
    this.link(slot, key, hash, hash);
    this.collisionScore = Math.max(
      0,
      this.collisionScore + this.collisions * StringHash.CollisionCost - 1,
    );
    if (
      this.collisionScore >= StringHash.MaxCollisionScore &&
      this.pairs.length <= 2 * (Table.RehashLimit + 1) &&
      this.rehashes++ < StringHash.MaxRehashes
    )
      this.rehash(slot, key);
  }

  /**
   * Removes a slot's key from the table or the `Map`. The slot references it until `add` or
   * `release`.
   */
  unlink(slot: number): void {
    const { cells } = this;
    const storedKey = this.pairs[slot * 2];
    const rest = cells[slot * Cell.Stride + Cell.Chain];
    if (rest === Chain.None) return void this.map.delete(storedKey);
    if (typeof storedKey === 'string') this.strings--;
    const bucket = this.hashOf(storedKey, cells[slot * Cell.Stride + Cell.KeyBits]) & this.mask;
    let before = this.buckets[bucket];
    if (before === slot) return void (this.buckets[bucket] = rest);
    while (cells[before * Cell.Stride + Cell.Chain] !== slot) {
      before = cells[before * Cell.Stride + Cell.Chain];
    }
    cells[before * Cell.Stride + Cell.Chain] = rest;
  }

  release(slot: number): void {
    this.unlink(slot);
    this.pairs[slot * 2] = this.pairs[slot * 2 + 1] = undefined;
  }

  /** Switches to the recency list's new cells, in which slot `i` is the old slot `order[i]`. */
  relocate(newCells: Int32Array, capacity: number, order: Int32Array, isFull?: boolean): void {
    const { cells, pairs } = this;
    this.cells = newCells;
    const smallTableBuckets = Math.min(capacity * Table.SmallBucketsPerSlot, Table.SmallMaxBuckets);
    this.mask = -1 >>> Math.clz32(Math.max(capacity * Table.BucketsPerSlot, smallTableBuckets) - 1);
    this.buckets = new Int32Array(this.mask + 1);
    this.pairs = new Array<unknown>((capacity + 1) * 2);
    // Storing a non-number fixes V8's element kind for the array, so optimised code sees only one
    // kind.
    this.pairs[0] = undefined;
    if (!isFull) this.map.clear();
    this.strings = 0;
    this.missedKey = NaN;
    for (let slot = 1; slot < order.length; slot++) {
      const from = order[slot];
      const storedKey = pairs[from * 2];
      const bits = cells[from * Cell.Stride + Cell.KeyBits];
      this.pairs[slot * 2] = storedKey;
      this.pairs[slot * 2 + 1] = pairs[from * 2 + 1];
      if (cells[from * Cell.Stride + Cell.Chain] !== Chain.None) {
        this.link(slot, storedKey, bits, this.hashOf(storedKey, bits));
      } else if (!isFull) {
        this.link(slot, storedKey, bits, Hash.None);
      }
    }
  }

  private hashOf(storedKey: unknown, bits: number): number {
    return typeof storedKey === 'number' ? hashInteger(this.seed, bits, storedKey) : bits;
  }

  private link(slot: number, storedKey: unknown, bits: number, hash: number): void {
    const { cells } = this;
    this.pairs[slot * 2] = storedKey;
    cells[slot * Cell.Stride + Cell.KeyBits] = bits;
    if (hash === Hash.None) {
      cells[slot * Cell.Stride + Cell.Chain] = Chain.None;
      this.map.set(storedKey, slot);
    } else {
      if (typeof storedKey === 'string') this.strings++;
      cells[slot * Cell.Stride + Cell.Chain] = this.buckets[hash & this.mask];
      this.buckets[hash & this.mask] = slot;
    }
  }

  /**
   * Finds the suffix that a new key shares with the next key in its chain, and rehashes all strings
   * without that suffix.
   */
  private rehash(added: number, key: string): void {
    const { cells, pairs } = this;
    const other = String(pairs[cells[added * Cell.Stride + Cell.Chain] * 2]);
    let suffix = (this.collisionScore = 0);
    while (suffix < key.length && key[key.length - 1 - suffix] === other[other.length - 1 - suffix])
      suffix++;
    this.suffix = suffix;
    for (let slot = 1; slot * 2 < pairs.length; slot++) {
      const storedKey = pairs[slot * 2];
      if (typeof storedKey !== 'string') continue;
      const hash = hashString(this.seed, storedKey, suffix);
      this.unlink(slot);
      this.link(slot, storedKey, hash, hash);
    }
  }

  /**
   * Finds a string after the index has given up on hashing strings. Those that are still in the
   * table move to the `Map` one at a time as they are found, so that no single call stalls.
   */
  private findInMap(key: string): number {
    this.missedHash = Hash.None;
    let slot = this.map.get(key) ?? 0;
    if (slot === 0 && this.strings > 0) {
      slot = this.buckets[hashString(this.seed, key, this.suffix) & this.mask];
      while (slot !== 0 && this.pairs[slot * 2] !== key)
        slot = this.cells[slot * Cell.Stride + Cell.Chain];
      if (slot !== 0) {
        this.unlink(slot);
        this.link(slot, this.pairs[slot * 2], Hash.None, Hash.None);
      }
    }
    this.missedKey = slot === 0 ? key : NaN;
    return slot;
  }
}
