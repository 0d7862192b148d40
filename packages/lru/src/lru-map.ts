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
 * A minimal least-recently-used (LRU) cache, for programs in which bundle size matters. It holds at
 * most `max` entries, and evicts the entry that was used least recently.
 *
 * Keys are compared as in a `Map`, and any value can be stored, including `undefined`. It has no
 * options. For expiry, weights or loading, use {@link LruCache}, which has all the members of this
 * class.
 *
 * It allocates memory as it fills, but may keep that memory as it empties. It stops working if it
 * is deeply frozen. Printing it shows its internal fields, and two caches with the same entries may
 * not be deeply equal, so print and compare the result of {@link LruMap.toJSON} instead.
 *
 * @typeParam K - The type of the keys.
 * @typeParam V - The type of the values.
 *
 * @example
 * ```ts
 * const cache = new LruMap<string, number>(2);
 * cache.set('a', 1).set('b', 2);
 * cache.get('a'); // Now 'b' is the least recently used.
 * cache.set('c', 3);
 * console.log(cache.toJSON()); // → [ [ 'a', 1 ], [ 'c', 3 ] ]
 * ```
 */
export class LruMap<K, V> implements Iterable<[K, V]> {
  /**
   * The maximum number of entries. It is read-only in TypeScript, and the cache cannot be resized.
   */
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
   * Creates an empty cache.
   *
   * Takes O(1) time, however large `max` is.
   *
   * @param max - The maximum number of entries.
   * @throws `RangeError` if `max` is not a positive integer.
   *
   * @example
   * ```ts
   * const cache = new LruMap<string, number>(100);
   * console.log(cache.size, cache.max); // → 0 100
   * ```
   */
  constructor(max: number) {
    if (!Number.isInteger(max) || max < 1)
      throw new RangeError('LruMap: max must be a positive integer');
    this.max = max;
    this.slots = new Map();
    this.cells = [0, null, 0, 0];
  }

  /**
   * The number of entries.
   *
   * Takes O(1) time.
   */
  get size(): number {
    return this.slots.size;
  }

  /**
   * Returns the value of a key, and marks the entry as the most recently used.
   *
   * Takes O(1) time.
   *
   * @param key - The key to look up.
   * @returns The value, or `undefined` if the key is absent.
   *
   * @example
   * ```ts
   * const cache = new LruMap<string, number>(10).set('a', 1);
   * console.log(cache.get('a'), cache.get('b')); // → 1 undefined
   * ```
   */
  get(key: K): V | undefined {
    const slot = this.slots.get(key);
    if (!slot) return undefined;
    touch(this.cells as number[], slot);
    return this.cells[slot + Cell.Value] as V;
  }

  /**
   * Returns the value of a key without changing the order of eviction.
   *
   * Takes O(1) time.
   *
   * @param key - The key to look up.
   * @returns The value, or `undefined` if the key is absent.
   *
   * @example
   * ```ts
   * const cache = new LruMap<string, number>(2).set('a', 1).set('b', 2);
   * console.log(cache.peek('a')); // → 1
   * cache.set('c', 3); // Still evicts 'a'.
   * console.log([...cache.keys()]); // → [ 'b', 'c' ]
   * ```
   */
  peek(key: K): V | undefined {
    const slot = this.slots.get(key);
    return slot ? (this.cells[slot + Cell.Value] as V) : undefined;
  }

  /**
   * Checks whether a key is in the cache, without changing the order of eviction.
   *
   * Takes O(1) time.
   *
   * @param key - The key to look up.
   * @returns `true` if the key has an entry.
   *
   * @example
   * ```ts
   * const cache = new LruMap<string, number>(10).set('a', 1);
   * console.log(cache.has('a'), cache.has('b')); // → true false
   * ```
   */
  has(key: K): boolean {
    return this.slots.has(key);
  }

  /**
   * Stores a value as the most recently used entry. If the key is new and the cache is full, it
   * evicts the least recently used entry. Unlike {@link LruCache.set}, it takes no `ttl`.
   *
   * Takes amortised O(1) time.
   *
   * @param key - The key to store the value under.
   * @param value - The value. It may be `undefined`.
   * @returns The cache, so that calls can be chained.
   * @throws `RangeError` if the JavaScript engine's `Map` cannot hold another key. In V8 that can
   *   happen only if `max` is above 8,388,608. The cache is then unchanged.
   *
   * @example
   * ```ts
   * const cache = new LruMap<string, number>(2).set('a', 1).set('b', 2).set('c', 3);
   * console.log([...cache.keys()]); // → [ 'b', 'c' ]
   * ```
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

  /**
   * Removes a key.
   *
   * Takes O(1) time.
   *
   * @param key - The key to remove.
   * @returns `true` if the key had an entry.
   *
   * @example
   * ```ts
   * const cache = new LruMap<string, number>(10).set('a', 1);
   * console.log(cache.delete('a'), cache.delete('a')); // → true false
   * ```
   */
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

  /**
   * Removes every entry, and releases the cache's storage.
   *
   * Takes O(1) time.
   *
   * @example
   * ```ts
   * const cache = new LruMap<string, number>(10).set('a', 1);
   * cache.clear();
   * console.log(cache.size); // → 0
   * ```
   */
  clear(): void {
    this.slots = new Map();
    this.cells = [0, null, 0, 0];
  }

  /**
   * Returns the entries as an array, least recently used first. `JSON.stringify` calls this method.
   * If you set the pairs in that order in another cache, it gets the same entries in the same
   * order.
   *
   * Takes O(n) time.
   *
   * @returns A new array of `[key, value]` pairs.
   *
   * @example
   * ```ts
   * const cache = new LruMap<string, number>(10).set('a', 1).set('b', 2);
   * console.log(JSON.stringify(cache)); // → [["a",1],["b",2]]
   * ```
   */
  toJSON(): [K, V][] {
    const { cells } = this;
    const pairs: [K, V][] = [];
    for (let slot = 0; (slot = cells[slot + Cell.Newer] as number);) {
      pairs.push([cells[slot] as K, cells[slot + Cell.Value] as V]);
    }
    return pairs;
  }

  /**
   * Returns an iterator over the `[key, value]` pairs, least recently used first. Iterating does
   * not change the order of eviction.
   *
   * You may read and change the cache during the loop. Entries that are removed before their turn
   * are skipped.
   *
   * The first step takes O(1) time, so reading only the least recently used entry is cheap. The
   * second step copies all the keys, which takes O(n) time. Each later step takes amortised O(1)
   * time.
   *
   * @returns An iterator of `[key, value]` pairs.
   *
   * @example
   * ```ts
   * const cache = new LruMap<string, number>(10).set('a', 1).set('b', 2);
   * cache.get('a');
   * console.log([...cache.entries()]); // → [ [ 'b', 2 ], [ 'a', 1 ] ]
   * ```
   */
  *entries(): IteratorObject<[K, V], undefined> {
    const first = this.cells[this.cells[Cell.Newer] as number] as K;
    if (this.size) yield [first, this.peek(first) as V];
    for (const [key] of this.toJSON()) {
      if (!Object.is(key, first) && this.has(key)) yield [key, this.peek(key) as V];
    }
  }

  /**
   * Returns an iterator over the keys, least recently used first. It has the same cost and
   * guarantees as {@link LruMap.entries}.
   *
   * @returns An iterator of keys.
   *
   * @example
   * ```ts
   * const cache = new LruMap<string, number>(10).set('a', 1).set('b', 2);
   * const [leastRecent] = cache.keys();
   * console.log(leastRecent); // → a
   * ```
   */
  *keys(): IteratorObject<K, undefined> {
    for (const [key] of this) yield key;
  }

  /**
   * Returns an iterator over the values, least recently used first. It has the same cost and
   * guarantees as {@link LruMap.entries}.
   *
   * @returns An iterator of values.
   *
   * @example
   * ```ts
   * const cache = new LruMap<string, number>(10).set('a', 1).set('b', 2);
   * console.log([...cache.values()]); // → [ 1, 2 ]
   * ```
   */
  *values(): IteratorObject<V, undefined> {
    for (const [, value] of this) yield value;
  }

  /**
   * Makes the cache iterable with `for…of`. It is the same as {@link LruMap.entries}.
   *
   * @returns An iterator of `[key, value]` pairs, least recently used first.
   *
   * @example
   * ```ts
   * const cache = new LruMap<string, number>(10).set('a', 1);
   * for (const [key, value] of cache) console.log(key, value); // → a 1
   * ```
   */
  [Symbol.iterator](): IteratorObject<[K, V], undefined> {
    return this.entries();
  }

  /**
   * Calls a function for each entry, least recently used first. The function may use the cache, as
   * described for {@link LruMap.entries}.
   *
   * Takes O(n) time.
   *
   * @param callback - Called as `callback(value, key, cache)`.
   * @param thisArg - The value of `this` in the callback.
   *
   * @example
   * ```ts
   * const cache = new LruMap<string, number>(10).set('a', 1);
   * cache.forEach((value, key) => console.log(key, value)); // → a 1
   * ```
   */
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
