import { checkFunction, formatCollection } from '@sortkit/internal';
import type { Inspect, InspectOptions } from '@sortkit/internal';
import { CacheIterator } from './core/cache-iterator.js';
import { Loads } from './core/loads.js';
import {
  checkBounds,
  checkNames,
  checkSignal,
  FETCH_OPTIONS,
  readOptions,
  readTtl,
  refuseNumber,
} from './options.js';
import { Store } from './core/store.js';
import type {
  LruCacheOptions,
  LruEntryOptions,
  LruFetchOptions,
  LruLoader,
  LruStats,
} from './types.js';

/**
 * A map that stays within a count or a weight by dropping the entry used least recently.
 *
 * Keys are told apart as in a `Map`, and any value can be stored. The cache allocates as it fills,
 * gives storage back as it empties, and sets no timers: an expired entry is removed when a lookup
 * or an iterator meets it, when room is needed, or by `purgeExpired`.
 *
 * Costs are amortised. Where entries can expire, a write or a removal is O(log n) at worst.
 *
 * @example
 * ```ts
 * const cache = new LruCache<string, number>(2);
 * cache.set('a', 1).set('b', 2).get('a');
 * cache.set('c', 3); // drops 'b'
 * ```
 */
export class LruCache<K, V> implements Iterable<[K, V]> {
  readonly #store: Store<K, V>;
  readonly #options: LruCacheOptions<K, V>;
  #loads: Loads<K, V> | undefined;
  /** True while no weight, ttl, `onRemove` or load has to be looked after. */
  #plain: boolean;
  /** True while `console.log` iterates, which must remove nothing. */
  #showing = false;
  #hits = 0;
  #misses = 0;
  /** The clock's latest reading. */
  #now = 0;

  /**
   * Makes an empty cache of at most `max` entries, or with the given options. O(1).
   * @throws `TypeError` or `RangeError` for an option that is unknown or out of range.
   */
  constructor(maxOrOptions: number | LruCacheOptions<K, V>);
  constructor(maxOrOptions: number | LruCacheOptions<K, V>, extra?: unknown) {
    if (extra !== undefined)
      throw new TypeError('LruCache: takes one argument; put max among the options');
    const options = (this.#options = readOptions(maxOrOptions));
    const store = (this.#store = new Store(options));
    this.#plain = !(store.weights || store.removals || store.writtenAt || options.ttl);
  }

  /** The number of entries, counting expired ones that have not been met or purged yet. O(1). */
  get size(): number {
    return this.#store.list.size;
  }

  /** The total weight of the entries that `size` counts; 0 in a cache without `weigh`. O(1). */
  get weight(): number {
    return this.#store.weights?.total ?? 0;
  }

  /** A snapshot of the hits, misses and evictions so far. `clear` does not reset them. O(1). */
  get stats(): LruStats {
    return { hits: this.#hits, misses: this.#misses, evictions: this.#store.evictions };
  }

  /** The value of a key, which becomes the most recent; `undefined` if it is absent. O(1). */
  get(key: K): V | undefined {
    const slot = this.#use(key);
    return slot ? this.#store.index.valueAt(slot) : undefined;
  }

  /** As `get`, but not a use: the order, the lifetime and `stats` stay as they are. O(1). */
  peek(key: K): V | undefined {
    const slot = this.#findLive(key);
    return slot ? this.#store.index.valueAt(slot) : undefined;
  }

  /** Whether the key has a live entry. Like `peek`, this is not a use. O(1). */
  has(key: K): boolean {
    return this.#findLive(key) !== 0;
  }

  /**
   * The milliseconds that a key has left: `Infinity` if it never expires, `undefined` if it is
   * absent. Not a use. O(1).
   */
  remainingTtl(key: K): number | undefined {
    const slot = this.#findLive(key);
    return slot ? (this.#store.expiry?.deadline(slot) ?? Infinity) - this.#now : undefined;
  }

  /**
   * Stores a value as the most recent, starts its lifetime, and returns the cache. Room is made by
   * dropping expired entries, then the least recent. O(1) for each entry stored or dropped.
   *
   * A value heavier than `maxWeight` is not stored, and removes only the old value of its key.
   */
  set(key: K, value: V, options?: LruEntryOptions): this {
    if (this.#plain && options === undefined) this.#store.writePlain(key, value);
    else this.#write(key, value, readTtl('LruCache.set', options));
    return this;
  }

  /**
   * The value of a key; if it is absent, `compute(key)` is stored and returned. If `compute`
   * throws, nothing is stored; if it sets the key itself, its result replaces that value. O(1).
   */
  getOrInsertComputed(key: K, compute: (key: K) => V, options?: LruEntryOptions): V {
    checkFunction('LruCache.getOrInsertComputed', 'compute', compute);
    const ttl = readTtl('LruCache.getOrInsertComputed', options);
    const slot = this.#use(key);
    if (slot) return this.#store.index.valueAt(slot);
    const value = compute(key);
    if (this.#plain && !ttl) this.#store.writePlain(key, value);
    else this.#write(key, value, ttl);
    return value;
  }

  /**
   * The value of a key; if it is absent, the result of `load` is stored and returned. O(1).
   *
   * Concurrent fetches of a key share the first one's `load` and `ttl`, so a `load` must not wait
   * for a fetch of its own key. A failure rejects them all and is not cached. After a `set`,
   * `delete` or `clear` during the load, its callers still get the result but the cache does not.
   * With `refreshAfter`, a hit on an old enough entry also reloads it in the background; if that
   * fails, the old value stays and the next fetch tries again.
   *
   * Every error is a rejection. An aborted `signal` rejects even if the value is cached.
   *
   * @example
   * ```ts
   * const page = await cache.fetch(url, async (url, { signal }) => {
   *   return (await fetch(url, { signal })).text();
   * });
   * ```
   */
  async fetch(key: K, load: LruLoader<K, V>, options?: LruFetchOptions): Promise<V> {
    checkFunction('LruCache.fetch', 'load', load);
    const ttl = readTtl('LruCache.fetch', options, FETCH_OPTIONS);
    const signal = options?.signal;
    checkSignal('LruCache.fetch', signal);
    if (signal?.aborted) throw signal.reason;

    const store = this.#store;
    const loads = (this.#loads ??= new Loads());
    const keep = (value: V): void => this.#write(key, value, ttl);
    this.#plain = false;
    const now = store.writtenAt ? this.#readClock() : 0;
    const slot = this.#use(key);
    if (!slot) return loads.join(key, load, keep, signal);
    const value = store.index.valueAt(slot);
    if (store.writtenAt && now - store.writtenAt[slot] >= this.#options.refreshAfter!) {
      loads.refresh(key, load, keep);
    }
    return value;
  }

  /** Removes a key, and says whether it had a live entry. O(1). */
  delete(key: K): boolean {
    const store = this.#store;
    const slot = this.#find(key);
    const live = slot !== 0 && !this.#isExpired(slot);
    this.#loads?.supersede(key);
    if (slot) store.remove(slot, live ? 'deleted' : 'expired');
    store.removals?.report();
    return live;
  }

  /** Removes every entry, expired or not, as `'cleared'`. O(1), or O(n) with `onRemove`. */
  clear(): void {
    this.#loads?.supersedeAll();
    this.#store.clear();
    this.#store.removals?.report();
  }

  /** Removes the expired entries, earliest first, and returns how many. O(log n) for each. */
  purgeExpired(): number {
    const store = this.#store;
    const now = store.expiry?.count ? this.#readClock() : 0;
    let purged = 0;
    while (store.removeExpired(now)) purged++;
    store.removals?.report();
    return purged;
  }

  /**
   * Changes the bounds that are given, and drops entries as `set` does until the rest fit.
   * `maxWeight` needs a cache made with `weigh`. O(1) for each entry dropped.
   */
  resize(bounds: { max?: number | undefined; maxWeight?: number | undefined }): void {
    const store = this.#store;
    checkNames('LruCache.resize', bounds ?? null, ['max', 'maxWeight']);
    const { max, maxWeight } = bounds;
    checkBounds('LruCache.resize', max, maxWeight, !!store.weights);
    store.resize(max, maxWeight, store.expiry?.count ? this.#readClock() : 0);
    store.removals?.report();
  }

  /**
   * The live `[key, value]` pairs, least recent first. Iterating is not a use. Amortised O(1) a
   * step, with memory for the keys passed.
   *
   * The cache may be used meanwhile: no key comes twice, no untouched key is skipped, and the loop
   * ends. A key that is added or used before its turn may or may not come.
   */
  entries(): IteratorObject<[K, V], undefined> {
    const { index } = this.#store;
    return this.#iterate((slot) => [index.keyAt(slot), index.valueAt(slot)]);
  }

  /** The keys, as `entries` gives them. */
  keys(): IteratorObject<K, undefined> {
    return this.#iterate((slot) => this.#store.index.keyAt(slot));
  }

  /** The values, as `entries` gives them. */
  values(): IteratorObject<V, undefined> {
    return this.#iterate((slot) => this.#store.index.valueAt(slot));
  }

  /** The same as `entries`. */
  [Symbol.iterator](): IteratorObject<[K, V], undefined> {
    return this.entries();
  }

  /** Calls `callback(value, key, cache)` for each entry, as `entries` gives them. O(n). */
  forEach(callback: (value: V, key: K, cache: this) => void, thisArg?: unknown): void {
    checkFunction('LruCache.forEach', 'callback', callback);
    for (const [key, value] of this) callback.call(thisArg, value, key, this);
  }

  /**
   * The live pairs, least recent first. Setting them in that order in another cache restores the
   * entries and their order, with new lifetimes. O(n).
   */
  toJSON(): [K, V][] {
    return [...this];
  }

  /** The class name, for `Object.prototype.toString`. */
  get [Symbol.toStringTag](): 'LruCache' {
    return 'LruCache';
  }

  /** @internal */
  [Symbol.for('nodejs.util.inspect.custom')](
    depth: number | null,
    options: InspectOptions,
    inspect: Inspect,
  ): string {
    const wasShowing = this.#showing;
    this.#showing = true;
    try {
      return formatCollection(this, true, depth, options, inspect);
    } finally {
      this.#showing = wasShowing;
    }
  }

  #iterate<T>(read: (slot: number) => T): IteratorObject<T, undefined> {
    return new CacheIterator(this.#store, (key) => this.#findLive(key), read);
  }

  /** The slot of a key, live or expired. If it can expire, `#now` is fresh afterwards. */
  #find(key: K): number {
    const { index, expiry } = this.#store;
    const slot = index.find(key);
    if (!slot || !expiry || expiry.deadline(slot) === Infinity) return slot;
    this.#readClock();
    // The clock may have used the cache. An unused slot holds `undefined`.
    return key !== undefined && index.keyAt(slot) === key ? slot : index.find(key);
  }

  /** Only for the slot that `#find` has just given. */
  #isExpired(slot: number): boolean {
    const { expiry } = this.#store;
    return expiry !== undefined && expiry.deadline(slot) <= this.#now;
  }

  #findLive(key: K): number {
    const slot = this.#find(key);
    if (!slot || !this.#isExpired(slot)) return slot;
    this.#expire(slot);
    return 0;
  }

  #expire(slot: number): void {
    if (this.#showing) return;
    this.#store.remove(slot, 'expired');
    this.#store.removals?.report();
  }

  /** Looks a key up as a hit or a miss. */
  #use(key: K): number {
    const store = this.#store;
    if (store.expiry !== undefined) return this.#useExpiring(key);
    const slot = store.index.find(key);
    if (slot === 0) {
      this.#misses++;
    } else {
      this.#hits++;
      store.list.touch(slot);
    }
    return slot;
  }

  /** Apart from `#use`, which then stays small enough to be inlined. */
  #useExpiring(key: K): number {
    const store = this.#store;
    const slot = this.#find(key);
    if (slot && !this.#isExpired(slot)) {
      this.#hits++;
      store.list.touch(slot);
      store.expiry?.hit(slot, this.#now);
      return slot;
    }
    this.#misses++;
    if (slot) this.#expire(slot);
    return 0;
  }

  /** Calls `weigh` and the clock before it looks at the entries, as they may throw or re-enter. */
  #write(key: K, value: V, ttl = this.#options.ttl ?? Infinity): void {
    const store = this.#store;
    const { weigh } = this.#options;
    const weight = weigh ? weigh(value, key) : 0;
    if (!(typeof weight === 'number' && weight >= 0)) {
      refuseNumber('LruCache', 'the result of weigh', 'a number, 0 or more', weight);
    }
    const now = ttl < Infinity || store.writtenAt || store.expiry?.count ? this.#readClock() : 0;
    if (ttl < Infinity) this.#plain = false;
    this.#loads?.supersede(key);
    store.write(key, value, weight, ttl, now);
    store.removals?.report();
  }

  #readClock(): number {
    const { now: clock } = this.#options;
    const now = clock ? clock() : Date.now();
    if (!Number.isFinite(now))
      refuseNumber('LruCache', 'the result of now', 'a finite number', now);
    return (this.#now = now);
  }
}
