/**
 * An entry occupies four consecutive cells of one array. Its slot is the index of its first cell.
 */
const enum Cell {
  Key,
  Value,
  Older,
  Newer,
}

/**
 * The textbook cache, for those who count bytes: a map of at most `max` entries that drops the one
 * used least recently. Its members mean what those of `LruCache` do. It has no options, and may keep
 * its storage as it empties.
 *
 * @example
 * ```ts
 * const cache = new LruMap<string, number>(100);
 * ```
 */
export class LruMap<K, V> implements Iterable<[K, V]> {
  /** The most entries that it holds. */
  declare readonly max: number;
  /** @internal */
  declare private slots: Map<K, number>;
  /**
   * The entries, in a circular doubly linked list in order of use. Slot 0 is the sentinel, and its
   * `Key` cell is the head of the list of free slots. The links are indexes, because a deep
   * equality check would follow a cycle of objects for ever.
   * @internal
   */
  declare private cells: unknown[];

  /**
   * An empty cache.
   * @throws RangeError unless `max` is a positive integer.
   */
  constructor(max: number) {
    if (!Number.isInteger(max) || max < 1)
      throw new RangeError('LruMap: max must be a positive integer');
    this.max = max;
    this.slots = new Map();
    this.cells = [0, null, 0, 0];
  }

  /** The number of entries. O(1). */
  get size(): number {
    return this.slots.size;
  }

  /** The value of a key, which becomes the most recent; `undefined` if it is absent. O(1). */
  get(key: K): V | undefined {
    const slot = this.slots.get(key);
    if (!slot) return undefined;
    touch(this.cells as number[], slot);
    return this.cells[slot + Cell.Value] as V;
  }

  /** As `get`, but not a use. O(1). */
  peek(key: K): V | undefined {
    const slot = this.slots.get(key);
    return slot ? (this.cells[slot + Cell.Value] as V) : undefined;
  }

  /** Whether the key is there. Not a use. O(1). */
  has(key: K): boolean {
    return this.slots.has(key);
  }

  /**
   * Stores a value as the most recent. In a full cache, a new key drops the least recent. O(1).
   * @throws RangeError if the engine's `Map` is full, which in V8 takes a `max` above 8,388,608.
   * Nothing has changed then.
   */
  set(key: K, value: V): this {
    const { slots, cells } = this;
    const links = cells as number[];
    let slot = slots.get(key);
    if (!slot) {
      const isFull = slots.size >= this.max;
      // Reuse the least recently used slot, or take a free slot, or append a new one.
      slot = isFull ? links[Cell.Newer] : links[0] || cells.length;
      // Update the `Map` first, so that nothing has changed if it is full and throws.
      slots.set(key, slot);
      if (isFull) slots.delete(cells[slot] as K);
      else if (links[0]) cells[0] = cells[slot];
      else cells.push(0, 0, slot, slot);
      // As in a `Map`, -0 is stored as 0.
      cells[slot] = key === 0 ? 0 : key;
    }
    cells[slot + Cell.Value] = value;
    touch(links, slot);
    return this;
  }

  /** Removes a key, and says whether it was there. O(1). */
  delete(key: K): boolean {
    const links = this.cells as number[];
    const slot = this.slots.get(key);
    if (slot) {
      detach(links, slot);
      // Link the slot to itself, so that `touch` can safely detach it when it is reused. That also
      // drops its value. Then push it on the list of free slots.
      links[slot + Cell.Value] = links[slot + Cell.Older] = links[slot + Cell.Newer] = slot;
      links[slot] = links[0];
      links[0] = slot;
    }
    return this.slots.delete(key);
  }

  /** Removes every entry. O(1). */
  clear(): void {
    this.slots = new Map();
    this.cells = [0, null, 0, 0];
  }

  /** The `[key, value]` pairs, least recent first, as a new array. O(n). */
  toJSON(): [K, V][] {
    const { cells } = this;
    const pairs: [K, V][] = [];
    for (let slot = 0; (slot = cells[slot + Cell.Newer] as number);) {
      pairs.push([cells[slot] as K, cells[slot + Cell.Value] as V]);
    }
    return pairs;
  }

  /**
   * The pairs, least recent first. The first takes O(1). The second notes all the keys, in O(n), so
   * that a loop may use the cache. It skips the keys that have gone.
   */
  *entries(): IteratorObject<[K, V], undefined> {
    const first = this.cells[this.cells[Cell.Newer] as number] as K;
    if (this.size) yield [first, this.peek(first) as V];
    for (const [key] of this.toJSON()) {
      if (!Object.is(key, first) && this.has(key)) yield [key, this.peek(key) as V];
    }
  }

  /** The keys, as `entries` gives them. */
  *keys(): IteratorObject<K, undefined> {
    for (const [key] of this) yield key;
  }

  /** The values, as `entries` gives them. */
  *values(): IteratorObject<V, undefined> {
    for (const [, value] of this) yield value;
  }

  /** The same as `entries`. */
  [Symbol.iterator](): IteratorObject<[K, V], undefined> {
    return this.entries();
  }

  /** Calls `callback(value, key, cache)` for each entry, as `entries` gives them. O(n). */
  forEach(callback: (value: V, key: K, cache: this) => void, thisArg?: unknown): void {
    for (const [key, value] of this) callback.call(thisArg, value, key, this);
  }
}

/** Takes a slot out of the list. */
function detach(links: number[], slot: number): void {
  const older = links[slot + Cell.Older];
  const newer = links[slot + Cell.Newer];
  links[older + Cell.Newer] = newer;
  links[newer + Cell.Older] = older;
}

/** Marks a slot as the most recently used. */
function touch(links: number[], slot: number): void {
  detach(links, slot);
  const newest = links[Cell.Older];
  links[slot + Cell.Older] = newest;
  links[slot + Cell.Newer] = 0;
  links[newest + Cell.Newer] = links[Cell.Older] = slot;
}
