import { Hash, hashInteger, hashString, Tail } from './hash.js';
import { Cell } from './slots.js';

const enum Table {
  /** Two buckets to a slot keep the chains short. */
  Spread = 2,
  /** A small table gets more: it fits the CPU's cache all the same. */
  RoomySpread = 8,
  RoomyBuckets = 65_536,
  /** Hashing every string anew stalls one call, so a table with more slots keeps its hashes. */
  RehashLimit = 524_288,
}

const enum Chain {
  /** Marks a slot whose key is in the `Map`. */
  None = -1,
}

/** What `key | 0` leaves out, in units of 2 ** 32. */
function highWord(key: number): number {
  return (key | 0) === key ? 0 : ((key - (key | 0)) / 2 ** 32) | 0;
}

/**
 * Gives the recency list's slots keys and values, and finds the slot of a key. Integers and strings go in a
 * chained hash table, which unlike a `Map` needs no rebuilding under churn. The rest go in a `Map`.
 *
 * A slot in the table is told by a word in its cells and a token beside its value. For a string
 * these are its hash and the string. For an integer they are its low and high 32 bits, so that a
 * large one is never kept in a box.
 */
export class KeyIndex<K, V> {
  /** The recency list's. Two words of each slot are the index's own. */
  private cells!: Int32Array;
  /** Random, so that nobody can prepare keys that collide. */
  private seed = (Math.random() * 2 ** 30) | 0;
  /** The cost of recent clashes between strings. From `Tail.Patience` on, new ones go in the `Map`. */
  private clashScore = 0;
  private buckets!: Int32Array;
  private mask = 0;
  private others = new Map<unknown, number>();
  /** How many characters at the end of a string are passed over, and how often that has changed. */
  private ending = 0;
  private tries = 0;
  /** How many strings are in the table. */
  private strings = 0;
  /** Tokens and values by turns, so that checking a key fetches its value too. */
  private pairs!: unknown[];

  // What the latest miss found out, for the `add` that tends to follow. It holds until the next miss.
  private missedHash = 0;
  private missedClashes = 0;
  /** An integer or a string that is known to be absent; else `NaN`, which equals nothing. */
  private missedKey: unknown = NaN;

  keyAt(slot: number): K {
    const { cells } = this;
    const token = this.pairs[slot * 2];
    if (typeof token !== 'number' || cells[slot * Cell.Count + Cell.Chain] === Chain.None) {
      return token as K;
    }
    return (token * 2 ** 32 + cells[slot * Cell.Count + Cell.Word]) as K;
  }

  valueAt(slot: number): V {
    return this.pairs[slot * 2 + 1] as V;
  }

  /** The slot of a key, or 0. */
  find(key: K): number {
    const { cells } = this;
    let token: unknown = key;
    let word: number = Hash.None;
    let hash: number = Hash.None;
    let clashes = 0;
    if (typeof key === 'string') {
      if (this.clashScore >= Tail.Patience) return this.findSpilled(key);
      word = hash = hashString(this.seed, key, this.ending);
    } else if (Number.isSafeInteger(key)) {
      word = (key as number) | 0;
      token = highWord(key as number);
      hash = hashInteger(this.seed, word, token as number);
    }
    if (hash !== Hash.None) {
      let slot = this.buckets[hash & this.mask];
      for (; slot !== 0; slot = cells[slot * Cell.Count + Cell.Chain]) {
        if (cells[slot * Cell.Count + Cell.Word] !== word) continue;
        if (this.pairs[slot * 2] === token) return slot;
        clashes++;
      }
    }
    this.missedHash = hash;
    this.missedClashes = clashes;
    if (hash === Hash.None) {
      this.missedKey = NaN;
      return this.others.get(key) ?? 0;
    }
    this.missedKey = key;
    return 0;
  }

  /** As `find`, but a key that has just missed is not hashed again. */
  findAgain(key: K): number {
    return key === this.missedKey ? 0 : this.find(key);
  }

  setValue(slot: number, value: V): void {
    this.pairs[slot * 2 + 1] = value;
  }

  /** Puts the key that missed last into a slot that is new or unlinked. */
  add(slot: number, key: K): void {
    const hash = this.missedHash;
    this.missedKey = NaN;
    if (hash === Hash.None) return this.link(slot, key, hash, hash);
    if (typeof key !== 'string')
      return this.link(slot, highWord(key as number), key as number, hash);
    this.link(slot, key, hash, hash);
    this.clashScore = Math.max(0, this.clashScore + this.missedClashes * Tail.ClashCost - 1);
    if (
      this.clashScore >= Tail.Patience &&
      this.pairs.length <= 2 * (Table.RehashLimit + 1) &&
      this.tries++ < Tail.Tries
    )
      this.passEnding(slot, key);
  }

  /** Makes a slot's key absent. It stays referenced until `add` or `release`. */
  unlink(slot: number): void {
    const { cells } = this;
    const token = this.pairs[slot * 2];
    const rest = cells[slot * Cell.Count + Cell.Chain];
    if (rest === Chain.None) return void this.others.delete(token);
    if (typeof token === 'string') this.strings--;
    const bucket = this.hashOf(token, cells[slot * Cell.Count + Cell.Word]) & this.mask;
    let before = this.buckets[bucket];
    if (before === slot) return void (this.buckets[bucket] = rest);
    while (cells[before * Cell.Count + Cell.Chain] !== slot) {
      before = cells[before * Cell.Count + Cell.Chain];
    }
    cells[before * Cell.Count + Cell.Chain] = rest;
  }

  release(slot: number): void {
    this.unlink(slot);
    this.pairs[slot * 2] = this.pairs[slot * 2 + 1] = undefined;
  }

  /** Follows the list to new cells, whose slot `i` is the old `order[i]`. */
  relocate(newCells: Int32Array, capacity: number, order: Int32Array, isFull?: boolean): void {
    const { cells, pairs } = this;
    this.cells = newCells;
    const roomy = Math.min(capacity * Table.RoomySpread, Table.RoomyBuckets);
    this.mask = -1 >>> Math.clz32(Math.max(capacity * Table.Spread, roomy) - 1);
    this.buckets = new Int32Array(this.mask + 1);
    this.pairs = new Array<unknown>((capacity + 1) * 2);
    // Storing a non-number settles the kind of array, so compiled code meets only one.
    this.pairs[0] = undefined;
    if (!isFull) this.others.clear();
    this.strings = 0;
    this.missedKey = NaN;
    for (let slot = 1; slot < order.length; slot++) {
      const from = order[slot];
      const token = pairs[from * 2];
      const word = cells[from * Cell.Count + Cell.Word];
      this.pairs[slot * 2] = token;
      this.pairs[slot * 2 + 1] = pairs[from * 2 + 1];
      if (cells[from * Cell.Count + Cell.Chain] !== Chain.None) {
        this.link(slot, token, word, this.hashOf(token, word));
      } else if (!isFull) {
        this.link(slot, token, word, Hash.None);
      }
    }
  }

  private hashOf(token: unknown, word: number): number {
    return typeof token === 'number' ? hashInteger(this.seed, word, token) : word;
  }

  private link(slot: number, token: unknown, word: number, hash: number): void {
    const { cells } = this;
    this.pairs[slot * 2] = token;
    cells[slot * Cell.Count + Cell.Word] = word;
    if (hash === Hash.None) {
      cells[slot * Cell.Count + Cell.Chain] = Chain.None;
      this.others.set(token, slot);
    } else {
      if (typeof token === 'string') this.strings++;
      cells[slot * Cell.Count + Cell.Chain] = this.buckets[hash & this.mask];
      this.buckets[hash & this.mask] = slot;
    }
  }

  /** Hashes all strings anew, before the ending that a key shares with the next in its chain. */
  private passEnding(added: number, key: string): void {
    const { cells, pairs } = this;
    const other = String(pairs[cells[added * Cell.Count + Cell.Chain] * 2]);
    let ending = (this.clashScore = 0);
    while (ending < key.length && key[key.length - 1 - ending] === other[other.length - 1 - ending])
      ending++;
    this.ending = ending;
    for (let slot = 1; slot * 2 < pairs.length; slot++) {
      const token = pairs[slot * 2];
      if (typeof token !== 'string') continue;
      const hash = hashString(this.seed, token, ending);
      this.unlink(slot);
      this.link(slot, token, hash, hash);
    }
  }

  /** The strings that are still in the table move to the `Map` as they are found, so no call stalls. */
  private findSpilled(key: string): number {
    this.missedHash = Hash.None;
    let slot = this.others.get(key) ?? 0;
    if (slot === 0 && this.strings > 0) {
      slot = this.buckets[hashString(this.seed, key, this.ending) & this.mask];
      while (slot !== 0 && this.pairs[slot * 2] !== key)
        slot = this.cells[slot * Cell.Count + Cell.Chain];
      if (slot !== 0) {
        this.unlink(slot);
        this.link(slot, this.pairs[slot * 2], Hash.None, Hash.None);
      }
    }
    this.missedKey = slot === 0 ? key : NaN;
    return slot;
  }
}
