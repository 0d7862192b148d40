import {
  abortReason,
  assignOwnField,
  checkFunction,
  contentsBy,
  formatCollection,
  methodOf,
  readSignal,
  testResult,
} from '@sortkit/internal';
import type { Inspect, InspectOptions } from '@sortkit/internal';
import { CacheIterator } from './core/cache-iterator.js';
import { Engine } from './core/engine.js';
import { ignoreErrors } from './core/loading/load.js';
import { LoadManager } from './core/loading/load-manager.js';
import { normalizeKey } from './core/storage/slots.js';
import { DUMP_VERSION, readDump } from './validation/dump.js';
import {
  FETCH_OPTIONS,
  readIncludeLoads,
  readOptions,
  readSettings,
  readTtl,
  refuseBounds,
} from './validation/options.js';
import type {
  Loader,
  LruCacheOptions,
  LruDeleteOptions,
  LruDump,
  LruEntryOptions,
  LruFetchOptions,
  LruStats,
} from './types.js';

const contentsOf = /* @__PURE__ */ contentsBy((list: () => unknown) => list());

/**
 * A least-recently-used (LRU) cache with optional expiry (TTL), weights and asynchronous loading.
 * When it is full, it evicts the entry that was used least recently.
 *
 * Keys are compared as in a `Map`, so an object or an array is a key by identity. Any value can be
 * stored, including `undefined`. The cache allocates memory as it fills, and releases memory as it
 * empties.
 *
 * An operation on one key takes amortised O(1) time. In a cache whose entries can expire, a write
 * or a removal takes O(log n) time at worst.
 *
 * The cache sets no timers for expiry. An expired entry is removed when a lookup or an iterator
 * reaches it, when its room is needed, or when you call {@link LruCache.purgeExpired}.
 *
 * If you need only `max`, and bundle size matters, see {@link LruMap}.
 *
 * @typeParam K - The type of the keys.
 * @typeParam V - The type of the values.
 *
 * @example
 * ```ts
 * const cache = new LruCache<string, number>(2);
 * cache.set('a', 1).set('b', 2);
 * cache.get('a'); // Now 'b' is the least recently used.
 * cache.set('c', 3);
 * console.log(cache); // → LruCache(2) { 'a' => 1, 'c' => 3 }
 * ```
 */
export class LruCache<K, V> implements Iterable<[K, V]> {
  // This is the only `#private` field, because a compiler may turn each use of one into a `WeakMap`
  // lookup.
  readonly #engine: Engine<K, V>;
  /** @internal */
  declare readonly '[[contents]]': object;

  /**
   * Creates an empty cache. By default, entries never expire and are never refreshed, and loads
   * never time out.
   *
   * Takes O(1) time, however large `max` is.
   *
   * @param maxOrOptions - The maximum number of entries, or an object of options. The options must
   *   include `max`, or `maxWeight` together with `weigh`, or all three. Later changes to the
   *   object have no effect.
   * @throws `TypeError` if an option is unknown or has the wrong type, if the cache would have no
   *   bound, or if both `sliding` and `idleTtl` are set.
   * @throws `RangeError` if a number is out of range.
   *
   * @example
   * ```ts
   * const small = new LruCache<string, number>(100);
   * const sessions = new LruCache<string, string>({ max: 10_000, ttl: 30 * 60_000 });
   * console.log(small.max, sessions.max); // → 100 10000
   * ```
   */
  constructor(maxOrOptions: number | LruCacheOptions<K, V>);
  constructor(maxOrOptions: number | LruCacheOptions<K, V>, extra?: unknown) {
    if (extra !== undefined)
      throw new TypeError('LruCache: takes one argument; give max as an option');
    this.#engine = new Engine(readSettings(maxOrOptions));
    this['[[contents]]'] = contentsOf(() => unexpiredPairs(this.#engine));
  }

  /**
   * The number of entries. It includes expired entries that have not been removed yet, so call
   * {@link LruCache.purgeExpired} first if you want to leave those out.
   *
   * Takes O(1) time.
   */
  get size(): number {
    return this.#engine.size;
  }

  /**
   * The total weight of the entries, including expired entries that have not been removed yet. It
   * is 0 in a cache without the `weigh` option.
   *
   * Takes O(1) time.
   */
  get weight(): number {
    return this.#engine.weights?.total ?? 0;
  }

  /**
   * The maximum number of entries. It is 8,388,608 if the cache was created without `max`. To
   * change it, call {@link LruCache.resize}.
   *
   * Takes O(1) time.
   */
  get max(): number {
    return this.#engine.max;
  }

  /** @internal */
  set max(value: number) {
    assignBound(this, 'max', value);
  }

  /**
   * The maximum total weight. It is `Infinity` if the cache was created without `maxWeight`. To
   * change it, call {@link LruCache.resize}.
   *
   * Takes O(1) time.
   */
  get maxWeight(): number {
    return this.#engine.maxWeight;
  }

  /** @internal */
  set maxWeight(value: number) {
    assignBound(this, 'maxWeight', value);
  }

  /**
   * The numbers of hits, misses and evictions since the cache was created. Each read returns a new
   * object. {@link LruCache.clear} does not reset the counts.
   *
   * Takes O(1) time.
   *
   * @example
   * ```ts
   * const cache = new LruCache<string, number>(1).set('a', 1).set('b', 2);
   * cache.get('a');
   * cache.get('b');
   * console.log(cache.stats); // → { hits: 1, misses: 1, evictions: 1 }
   * ```
   */
  get stats(): LruStats {
    const { hits, misses, evictions } = this.#engine;
    return { hits, misses, evictions };
  }

  /**
   * Returns the value of a key, and marks the entry as the most recently used. With `sliding` or
   * `idleTtl`, a hit also extends the entry's lifetime.
   *
   * Takes O(1) time.
   *
   * @param key - The key to look up.
   * @returns The value, or `undefined` if the key is absent or has expired. Use
   *   {@link LruCache.has} to recognise a stored `undefined`.
   *
   * @example
   * ```ts
   * const cache = new LruCache<string, number>(10).set('a', 1);
   * console.log(cache.get('a')); // → 1
   * console.log(cache.get('b')); // → undefined
   * ```
   */
  get(key: K): V | undefined {
    const engine = this.#engine;
    const slot = engine.access(key);
    return slot ? engine.index.valueAt(slot) : undefined;
  }

  /**
   * Returns the value of a key without counting that as a use. The order of eviction, the entry's
   * lifetime and `stats` do not change.
   *
   * Takes O(1) time.
   *
   * @param key - The key to look up.
   * @returns The value, or `undefined` if the key is absent or has expired.
   *
   * @example
   * ```ts
   * const cache = new LruCache<string, number>(2).set('a', 1).set('b', 2);
   * console.log(cache.peek('a')); // → 1
   * cache.set('c', 3); // Still evicts 'a'.
   * console.log([...cache.keys()]); // → [ 'b', 'c' ]
   * ```
   */
  peek(key: K): V | undefined {
    const slot = this.#engine.findUnexpired(key);
    return slot ? this.#engine.index.valueAt(slot) : undefined;
  }

  /**
   * Checks whether a key has an unexpired entry. Like {@link LruCache.peek}, it does not count as a
   * use.
   *
   * Takes O(1) time.
   *
   * @param key - The key to look up.
   * @returns `true` if the key has an unexpired entry. A key that is still being loaded has no
   *   entry.
   *
   * @example
   * ```ts
   * const cache = new LruCache<string, undefined>(10).set('a', undefined);
   * console.log(cache.has('a'), cache.has('b')); // → true false
   * ```
   */
  has(key: K): boolean {
    return !!this.#engine.findUnexpired(key);
  }

  /**
   * Returns how long a key's entry has left before it expires. It does not count as a use.
   *
   * Takes O(1) time.
   *
   * @param key - The key to look up.
   * @returns The time in milliseconds, `Infinity` if the entry never expires, or `undefined` if the
   *   key is absent or has expired.
   *
   * @example
   * ```ts
   * let time = 0;
   * const cache = new LruCache<string, number>({ max: 10, ttl: 1000, now: () => time });
   * cache.set('a', 1);
   * time = 400;
   * console.log(cache.remainingTtl('a'), cache.remainingTtl('b')); // → 600 undefined
   * ```
   */
  remainingTtl(key: K): number | undefined {
    return this.#engine.remainingTtl(key);
  }

  /**
   * Stores a value as the most recently used entry, and starts a new lifetime for it. If the cache
   * needs room, it removes expired entries first, and then evicts the least recently used ones.
   *
   * A value is not stored if it is heavier than `maxWeight`, or if `ttlOf` returns 0 or less for
   * it. The call then only removes the old value of its key.
   *
   * If the key is being loaded, the new value wins: the load's result is not stored.
   *
   * Takes O(1) time for each entry that is stored or evicted, or O(log n) at worst if entries can
   * expire.
   *
   * @param key - The key to store the value under.
   * @param value - The value. It may be `undefined`.
   * @param options - A `ttl` for this entry, which overrides the cache's `ttl` and `ttlOf`.
   * @returns The cache, so that calls can be chained.
   * @throws `TypeError` or `RangeError` if an option is invalid, or if `weigh`, `ttlOf` or
   *   `refreshAfterOf` returns an invalid result. The cache is then unchanged, as it is if one of
   *   those functions throws.
   *
   * @example
   * ```ts
   * const cache = new LruCache<string, number>({ max: 10, ttl: 60_000, now: () => 0 });
   * cache.set('a', 1).set('b', 2, { ttl: 500 });
   * console.log(cache.remainingTtl('a'), cache.remainingTtl('b')); // → 60000 500
   * ```
   */
  set(key: K, value: V, options?: LruEntryOptions): this {
    const engine = this.#engine;
    // Fast path: a simple cache has no weights, times or listeners to update.
    if (options === undefined && engine.isSimple) engine.put(key, value);
    else engine.set(key, value, readTtl('LruCache.set', options));
    return this;
  }

  /**
   * Returns the value of a key. If the key is absent or has expired, it calls `compute(key)` and
   * stores the result first. Use it to memoize a synchronous function.
   *
   * If `compute` throws, nothing is stored. If `compute` sets the key itself, its result replaces
   * that value.
   *
   * A promise is stored like any other value, and stays in the cache even if it rejects. For
   * asynchronous work, use {@link LruCache.fetch}.
   *
   * Takes the same time as {@link LruCache.get}, plus `compute` and {@link LruCache.set} on a miss.
   *
   * @param key - The key to look up.
   * @param compute - Returns the value for a key that is not cached.
   * @param options - A `ttl` for the entry, which applies only if a new value is stored.
   * @returns The cached or computed value.
   * @throws `TypeError` if `compute` is not a function, and the same errors as
   *   {@link LruCache.set}.
   *
   * @example
   * ```ts
   * const patterns = new LruCache<string, RegExp>(100);
   * const compile = (source: string) => new RegExp(source);
   * const first = patterns.getOrInsertComputed('a+', compile);
   * console.log(patterns.getOrInsertComputed('a+', compile) === first); // → true
   * ```
   */
  getOrInsertComputed(key: K, compute: (key: K) => V, options?: LruEntryOptions): V {
    checkFunction('LruCache.getOrInsertComputed', 'compute', compute);
    const ttl = readTtl('LruCache.getOrInsertComputed', options);
    const slot = this.#engine.access(key);
    if (slot) return this.#engine.index.valueAt(slot);
    const value = compute(normalizeKey(key));
    this.#engine.set(key, value, ttl);
    return value;
  }

  /**
   * Returns a promise of a key's value. If the key is absent or has expired, it calls `load` and
   * stores the result.
   *
   * Concurrent fetches of one key share a single load (request deduplication). That load uses the
   * `load` function and the `ttl` of the first fetch. A loader must therefore not await a fetch of
   * its own key, which would wait for itself.
   *
   * On a miss, the loader is called synchronously, before `fetch` returns its promise.
   *
   * If the load fails, all its callers reject, and the error is not cached. The options
   * `loadTimeout`, `staleIfError` and `retryAfter` change what happens when a source hangs or
   * fails. The load also counts as failed if `weigh`, `ttlOf` or `refreshAfterOf` throws, or
   * returns an invalid result, for the loaded value.
   *
   * With `refreshAfter`, a hit on an old enough entry also reloads that entry in the background
   * (stale-while-revalidate).
   *
   * If you call `set`, `delete` or `clear` during the load, the waiting callers still receive its
   * result, but the cache does not store it. Eviction never makes a fetch reject.
   *
   * Takes the same time as {@link LruCache.get}, plus the load and {@link LruCache.set} on a miss.
   *
   * @param key - The key to look up.
   * @param load - Called as `load(key, { signal, previous })`. It returns the value, or a promise
   *   of it. See {@link LruLoadContext}, and {@link batchLoader} to load many keys in one request.
   * @param options - An abort `signal` for this call, a `ttl` for the loaded value, and an
   *   `onStatus` listener.
   * @returns A promise of the cached or loaded value. The method never throws. The promise rejects
   *   with the loader's error, with the abort reason of `signal`, with an error named
   *   `TimeoutError`, or with a `TypeError` or `RangeError` if an argument is invalid.
   *
   * @example
   * ```ts
   * const lengths = new LruCache<string, number>({ max: 1000, ttl: 60_000 });
   * async function load(word: string): Promise<number> {
   *   console.log('loading', word); // → loading tea
   *   return word.length;
   * }
   * console.log(await Promise.all([lengths.fetch('tea', load), lengths.fetch('tea', load)]));
   * // → [ 3, 3 ]
   * ```
   */
  async fetch(key: K, load: Loader<K, V>, options?: LruFetchOptions): Promise<V> {
    return callLoadManager(this.#engine, 'fetch', key, load, options);
  }

  /**
   * Loads a key's value and stores it, even if the key is cached or is in its `retryAfter` backoff.
   * Until the new value is stored, other calls still receive the old value.
   *
   * If the load fails, the old value stays in the cache, and this call rejects even with
   * `staleIfError`. A refresh counts as neither a hit nor a miss.
   *
   * A refresh always starts a new load. If a fetch was already loading the key, that earlier result
   * is not stored. If refreshes of one key overlap, each result is stored when it arrives, unless
   * the key was written or deleted, or a later load was stored, in the meantime.
   *
   * Takes the same time as the load plus {@link LruCache.set}.
   *
   * @param key - The key to load.
   * @param load - The loader, as for {@link LruCache.fetch}.
   * @param options - The same options as for {@link LruCache.fetch}.
   * @returns A promise of the loaded value. It rejects in the same cases as {@link LruCache.fetch}.
   *
   * @example
   * ```ts
   * const prices = new LruCache<string, number>(100).set('tea', 3);
   * const refreshed = prices.refresh('tea', async () => 4);
   * console.log(prices.get('tea')); // → 3
   * await refreshed;
   * console.log(prices.get('tea')); // → 4
   * ```
   */
  async refresh(key: K, load: Loader<K, V>, options?: LruFetchOptions): Promise<V> {
    return callLoadManager(this.#engine, 'refresh', key, load, options);
  }

  /**
   * Removes a key, including an expired value that was kept for `staleIfError`. It also ends the
   * key's `retryAfter` backoff, and keeps a running load of the key from being stored.
   *
   * Takes O(1) time, or O(log n) at worst if entries can expire.
   *
   * @param key - The key to remove.
   * @returns `true` if the key had an unexpired entry.
   *
   * @example
   * ```ts
   * const cache = new LruCache<string, number>(10).set('a', 1);
   * console.log(cache.delete('a'), cache.delete('a')); // → true false
   * ```
   */
  delete(key: K): boolean {
    return this.#engine.delete(key);
  }

  /**
   * Deletes every key that passes a test, as {@link LruCache.delete} would.
   *
   * Unlike a loop over {@link LruCache.keys}, it also tests the keys that have expired, are being
   * loaded or are in backoff. If a key that is being loaded passes, the load's result is not
   * stored.
   *
   * All keys are tested before any is deleted, so if `test` throws, the cache is unchanged.
   *
   * Takes O(n) time.
   *
   * @param test - Called once for each key. It returns a truthy value to delete the key.
   * @returns The number of unexpired entries that were deleted.
   * @throws `TypeError` if `test` is not a function, or returns a promise.
   *
   * @example
   * ```ts
   * const cache = new LruCache<string, number>(10);
   * cache.set('user:1', 1).set('user:2', 2).set('post:1', 3);
   * console.log(cache.deleteKeysWhere((key) => key.startsWith('user:'))); // → 2
   * console.log([...cache.keys()]); // → [ 'post:1' ]
   * ```
   */
  deleteKeysWhere(test: (key: K) => unknown): number {
    const where = 'LruCache.deleteKeysWhere';
    checkFunction(where, 'test', test);
    return this.#engine.deleteKeysWhere((key) => testResult(where, test(key)));
  }

  /**
   * Deletes every entry whose value passes a test. Use it to invalidate entries by tag.
   *
   * A load of a key that was not cached has no value to test, so by default it can store outdated
   * data after this call. With `includeLoads: true`, no running load stores its result, whatever
   * its key. The waiting callers still receive the result, and the next fetch starts a new load.
   *
   * Expired values that were kept for `staleIfError` are tested too. Without `includeLoads`, so is
   * the `previous` value of each running load, and if it passes, that load's result is not stored.
   *
   * All entries are tested before anything changes, so if `test` throws, the cache and its loads
   * are unchanged. `test` is never called after this method returns.
   *
   * Takes O(n) time.
   *
   * @param test - Called as `test(value, key)`. It returns a truthy value to delete the entry.
   * @param options - Whether to include the running loads. Unrelated properties and values are
   *   ignored, so a subclass may give this parameter a meaning of its own.
   * @returns The number of unexpired entries that were deleted.
   * @throws `TypeError` if `test` is not a function or returns a promise, or if `includeLoads` is
   *   not a boolean or has a recognisable misspelling, such as `includeLoad`.
   *
   * @example
   * ```ts
   * const pages = new LruCache<string, { tag: string }>(100);
   * const loading = pages.fetch('/tea', async () => ({ tag: 'prices' }));
   * pages.deleteWhere((page) => page.tag === 'prices', { includeLoads: true });
   * console.log(await loading, pages.has('/tea')); // → { tag: 'prices' } false
   * ```
   */
  deleteWhere(
    test: (value: V, key: K) => unknown,
    // It is optional so that wrappers with rest parameters compile, and it accepts every value so
    // that a subclass may declare a second parameter of any type.
    options?: LruDeleteOptions | NonNullable<unknown> | null,
  ): number;
  // This signature must stay the last one, because `Parameters` reads only the last.
  /**
   * Deletes every entry whose value passes a test. Use it to invalidate entries by tag.
   *
   * Unlike a loop, it also tests expired values that were kept for `staleIfError`. It tests the
   * `previous` value of each running load as well, even if that entry has left the cache. If that
   * value passes, the load's result is not stored.
   *
   * A load of a key that was not cached has no value to test, so its result is stored as usual. To
   * prevent that, pass `{ includeLoads: true }` as a second argument, or use
   * {@link LruCache.deleteKeysWhere}.
   *
   * All entries are tested before any is deleted, so if `test` throws, the cache is unchanged.
   *
   * Takes O(n) time.
   *
   * @param test - Called as `test(value, key)`. It returns a truthy value to delete the entry.
   * @returns The number of unexpired entries that were deleted.
   * @throws `TypeError` if `test` is not a function, or returns a promise.
   *
   * @example
   * ```ts
   * const pages = new LruCache<string, { tag: string }>(100);
   * pages.set('/tea', { tag: 'prices' }).set('/about', { tag: 'company' });
   * console.log(pages.deleteWhere((page) => page.tag === 'prices')); // → 1
   * console.log([...pages.keys()]); // → [ '/about' ]
   * ```
   */
  deleteWhere(test: (value: V, key: K) => unknown): number;
  deleteWhere(test: (value: V, key: K) => unknown, options?: unknown): number {
    const where = 'LruCache.deleteWhere';
    checkFunction(where, 'test', test);
    const includeLoads = readIncludeLoads(where, options);
    return this.#engine.deleteWhere(
      (value, key) => testResult(where, test(value, key)),
      includeLoads,
    );
  }

  /**
   * Removes every entry, ends every backoff, and keeps all running loads from being stored.
   * `onRemove` is called with the reason `'cleared'` for every value, whether or not it had
   * expired.
   *
   * Takes O(1) time, or O(n) with `onRemove`.
   *
   * @example
   * ```ts
   * const cache = new LruCache<string, number>(10).set('a', 1);
   * cache.clear();
   * console.log(cache.size); // → 0
   * ```
   */
  clear(): void {
    this.#engine.clear();
  }

  /**
   * Removes the expired entries, earliest deadline first. It leaves the entries that `staleIfError`
   * may still return.
   *
   * The cache works correctly without it. Call it from your own timer if you want memory to be
   * released, or `onRemove` to be called, soon after entries expire.
   *
   * Takes O(log n) time for each entry that it removes.
   *
   * @returns The number of entries that were removed.
   *
   * @example
   * ```ts
   * let time = 0;
   * const cache = new LruCache<string, number>({ max: 10, ttl: 1000, now: () => time });
   * cache.set('a', 1).set('b', 2, { ttl: 5000 });
   * time = 1000;
   * console.log(cache.size, cache.purgeExpired(), cache.size); // → 2 1 1
   * ```
   */
  purgeExpired(): number {
    return this.#engine.purgeExpired();
  }

  /**
   * Changes `max`, `maxWeight` or both. If the entries no longer fit, it removes expired entries
   * first, and then evicts the least recently used ones.
   *
   * Takes O(1) time for each entry that it removes, or O(log n) at worst if entries can expire.
   *
   * @param bounds - The new bounds. A bound that is left out does not change.
   * @throws `TypeError` if an option is unknown or has the wrong type, or if `maxWeight` is finite
   *   and the cache was created without `weigh`.
   * @throws `RangeError` if a bound is out of range.
   *
   * @example
   * ```ts
   * const cache = new LruCache<string, number>(3).set('a', 1).set('b', 2).set('c', 3);
   * cache.resize({ max: 2 });
   * console.log([...cache.keys()]); // → [ 'b', 'c' ]
   * ```
   */
  resize(bounds: { max?: number | undefined; maxWeight?: number | undefined }): void {
    const where = 'LruCache.resize';
    const checked = readOptions(where, bounds, ['max', 'maxWeight']);
    if (Number.isFinite(checked.maxWeight) && !this.#engine.weights) {
      refuseBounds(where, 'maxWeight needs weigh');
    }
    this.#engine.resize(checked);
  }

  /**
   * Returns an iterator over the unexpired `[key, value]` pairs, least recently used first.
   * Iterating does not count as a use.
   *
   * You may read and change the cache during the loop. The loop still ends, yields no key twice,
   * and skips no entry that you have not touched. An entry that is added or used before its turn
   * may or may not be yielded.
   *
   * Each step takes amortised O(1) time, and the iterator remembers the keys that it has passed. It
   * reads the clock for each entry that can expire. An expired entry that is kept for
   * `staleIfError` costs a step, but no reading of the clock.
   *
   * @returns An iterator of `[key, value]` pairs.
   *
   * @example
   * ```ts
   * const cache = new LruCache<string, number>(10).set('a', 1).set('b', 2);
   * cache.get('a');
   * console.log([...cache.entries()]); // → [ [ 'b', 2 ], [ 'a', 1 ] ]
   * ```
   */
  entries(): IteratorObject<[K, V], undefined> {
    return new CacheIterator(this.#engine, (slot) => this.#engine.entryAt(slot));
  }

  /**
   * Returns an iterator over the keys of the unexpired entries, least recently used first. It has
   * the same cost and guarantees as {@link LruCache.entries}.
   *
   * @returns An iterator of keys.
   *
   * @example
   * ```ts
   * const cache = new LruCache<string, number>(10).set('a', 1).set('b', 2);
   * const [leastRecent] = cache.keys();
   * console.log(leastRecent); // → a
   * ```
   */
  keys(): IteratorObject<K, undefined> {
    return new CacheIterator(this.#engine, (slot) => this.#engine.index.keyAt(slot));
  }

  /**
   * Returns an iterator over the values of the unexpired entries, least recently used first. It has
   * the same cost and guarantees as {@link LruCache.entries}.
   *
   * @returns An iterator of values.
   *
   * @example
   * ```ts
   * const cache = new LruCache<string, number>(10).set('a', 1).set('b', 2);
   * console.log([...cache.values()]); // → [ 1, 2 ]
   * ```
   */
  values(): IteratorObject<V, undefined> {
    return new CacheIterator(this.#engine, (slot) => this.#engine.index.valueAt(slot));
  }

  /**
   * Makes the cache iterable with `for…of`. It is the same as {@link LruCache.entries}.
   *
   * @returns An iterator of the unexpired `[key, value]` pairs, least recently used first.
   *
   * @example
   * ```ts
   * const cache = new LruCache<string, number>(10).set('a', 1);
   * for (const [key, value] of cache) console.log(key, value); // → a 1
   * ```
   */
  [Symbol.iterator](): IteratorObject<[K, V], undefined> {
    return this.entries();
  }

  /**
   * Calls a function for each unexpired entry, least recently used first. The function may use the
   * cache, as described for {@link LruCache.entries}.
   *
   * Takes O(n) time.
   *
   * @param callback - Called as `callback(value, key, cache)`.
   * @param thisArg - The value of `this` in the callback.
   * @throws `TypeError` if `callback` is not a function.
   *
   * @example
   * ```ts
   * const cache = new LruCache<string, number>(10).set('a', 1);
   * cache.forEach((value, key) => console.log(key, value)); // → a 1
   * ```
   */
  forEach(callback: (value: V, key: K, cache: this) => void, thisArg?: unknown): void {
    checkFunction('LruCache.forEach', 'callback', callback);
    for (const [key, value] of this) callback.call(thisArg, value, key, this);
  }

  /**
   * Returns the unexpired entries as an array, least recently used first. `JSON.stringify` calls
   * this method.
   *
   * If you set the pairs in that order in another cache, it gets the same entries in the same
   * order, but with new lifetimes. To keep the deadlines, use {@link LruCache.dump}.
   *
   * Takes O(n) time.
   *
   * @returns A new array of `[key, value]` pairs.
   *
   * @example
   * ```ts
   * const cache = new LruCache<string, number>(10).set('a', 1).set('b', 2);
   * console.log(JSON.stringify(cache)); // → [["a",1],["b",2]]
   * ```
   */
  toJSON(): [K, V][] {
    return [...this];
  }

  /**
   * Returns the unexpired entries with their order of use and their deadlines, so that
   * {@link LruCache.restore} can load them after a restart. It does not change the cache.
   *
   * The dump survives `JSON.stringify` if each key and value either does so too or is `undefined`.
   * Keys and values are not copied. Options, weights, backoffs and `stats` are not included.
   *
   * Takes O(n) time.
   *
   * @returns A plain object that every later release can restore.
   *
   * @example
   * ```ts
   * const cache = new LruCache<string, number>({ max: 10, ttl: 500, now: () => 1000 });
   * const { time, entries } = cache.set('a', 1).dump();
   * console.log(time, entries[0].key, entries[0].expiresAt); // → 1000 a 1500
   * ```
   */
  dump(): LruDump<K, V> {
    return this.#engine.dump(DUMP_VERSION);
  }

  /**
   * Adds the entries of a dump that have not expired, in their original order of use. Entries that
   * are already in the cache stay, unless they are replaced or evicted.
   *
   * The restored entries keep their deadlines, whatever this cache's `ttl` and `ttlOf` are. Only
   * `idleTtl` can shorten them. They are weighed again, and the bounds and `onRemove` apply as they
   * do for {@link LruCache.set}.
   *
   * If this cache's clock is behind the dump's `time`, each entry gets the time that it had left
   * when the dump was made.
   *
   * Takes the same time as one {@link LruCache.set} for each entry.
   *
   * @param dump - The result of {@link LruCache.dump}. Its keys and values are not validated.
   * @returns The cache, so that calls can be chained.
   * @throws `TypeError` if the dump is damaged. The cache is then unchanged, as it is if `weigh` or
   *   `refreshAfterOf` throws.
   * @throws `RangeError` if the dump's version is unknown. The cache is then unchanged.
   *
   * @example
   * ```ts
   * let time = 0;
   * const options = { max: 10, ttl: 1000, now: () => time };
   * const saved = JSON.stringify(new LruCache<string, number>(options).set('a', 1).dump());
   *
   * time = 400;
   * const cache = new LruCache<string, number>(options).restore(JSON.parse(saved));
   * console.log(cache.get('a'), cache.remainingTtl('a')); // → 1 600
   * ```
   */
  restore(dump: LruDump<K, V>): this {
    this.#engine.restore(readDump(dump));
    return this;
  }

  /** The string `'LruCache'`, which `Object.prototype.toString` uses. */
  get [Symbol.toStringTag](): 'LruCache' {
    return 'LruCache';
  }

  /** @internal */
  [Symbol.for('nodejs.util.inspect.custom')](
    depth?: number | null,
    options?: InspectOptions,
    inspect?: Inspect,
  ): string {
    return formatCollection(this, true, depth, options, inspect, () =>
      unexpiredPairs(this.#engine),
    );
  }
}

function assignBound(cache: object, name: string, value: number): void {
  assignOwnField(cache, LruCache, name, value, 'call resize');
}

/** Validates the arguments of `fetch` or `refresh`, and passes the call to the load manager. */
function callLoadManager<K, V>(
  engine: Engine<K, V>,
  method: 'fetch' | 'refresh',
  key: K,
  load: Loader<K, V>,
  options: LruFetchOptions | undefined,
): V | Promise<V> {
  // A template string would be built again for each call.
  const where = method === 'fetch' ? 'LruCache.fetch' : 'LruCache.refresh';
  checkFunction(where, 'load', load);
  const ttl = readTtl(where, options, FETCH_OPTIONS);
  const signal = readSignal(where, options?.signal);
  const listener = options && methodOf(options, 'onStatus');
  if (listener !== undefined) checkFunction(where, 'onStatus', listener);
  const onStatus: typeof listener = listener && ((status) => ignoreErrors(() => listener(status)));
  if (signal?.aborted) throw abortReason(signal);
  const loads = (engine.loads ??= new LoadManager(engine)) as LoadManager<K, V>;
  return loads[method](normalizeKey(key), { loader: load, ttl, signal, onStatus });
}

/** Returns the same pairs as `toJSON`, but never removes an expired entry. */
function unexpiredPairs<K, V>(engine: Engine<K, V>): [K, V][] {
  return engine.unexpiredSlots().map((slot) => engine.entryAt(slot));
}
