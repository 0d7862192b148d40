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
 * A map that stays within a count or a weight by dropping the entry used least recently.
 *
 * Keys are told apart as in a `Map`, and any value can be stored. The cache allocates as it fills
 * and gives storage back as it empties. Expiry uses no timer: an expired entry is removed when a
 * lookup or an iterator meets it, when room is needed, or by `purgeExpired`.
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
  // This is the only `#private` field, because a compiler may turn each use of one into a `WeakMap`
  // lookup.
  readonly #engine: Engine<K, V>;
  /** @internal */
  declare readonly '[[contents]]': object;

  /**
   * Makes an empty cache of at most `max` entries, or with the given options. O(1).
   * @throws `TypeError` or `RangeError` for an option that is unknown or out of range.
   */
  constructor(maxOrOptions: number | LruCacheOptions<K, V>);
  constructor(maxOrOptions: number | LruCacheOptions<K, V>, extra?: unknown) {
    if (extra !== undefined)
      throw new TypeError('LruCache: takes one argument; give max as an option');
    this.#engine = new Engine(readSettings(maxOrOptions));
    this['[[contents]]'] = contentsOf(() => unexpiredPairs(this.#engine));
  }

  /** The number of entries, counting expired ones that have not been removed yet. O(1). */
  get size(): number {
    return this.#engine.size;
  }

  /** The total weight of the entries that `size` counts; 0 in a cache without `weigh`. O(1). */
  get weight(): number {
    return this.#engine.weights?.total ?? 0;
  }

  /** The most entries that the cache holds: 8,388,608 unless given. `resize` changes it. O(1). */
  get max(): number {
    return this.#engine.max;
  }

  /** @internal */
  set max(value: number) {
    assignBound(this, 'max', value);
  }

  /** The most weight that the cache holds: `Infinity` unless given. `resize` changes it. O(1). */
  get maxWeight(): number {
    return this.#engine.maxWeight;
  }

  /** @internal */
  set maxWeight(value: number) {
    assignBound(this, 'maxWeight', value);
  }

  /** A snapshot of the hits, misses and evictions so far. `clear` does not reset them. O(1). */
  get stats(): LruStats {
    const { hits, misses, evictions } = this.#engine;
    return { hits, misses, evictions };
  }

  /** The value of a key, which becomes the most recent; `undefined` if it is absent. O(1). */
  get(key: K): V | undefined {
    const engine = this.#engine;
    const slot = engine.access(key);
    return slot ? engine.index.valueAt(slot) : undefined;
  }

  /** As `get`, but not a use: the order, the lifetime and `stats` stay as they are. O(1). */
  peek(key: K): V | undefined {
    const slot = this.#engine.findUnexpired(key);
    return slot ? this.#engine.index.valueAt(slot) : undefined;
  }

  /** Whether the key has a live entry. Like `peek`, this is not a use. O(1). */
  has(key: K): boolean {
    return !!this.#engine.findUnexpired(key);
  }

  /**
   * The milliseconds that a key has left: `Infinity` if it never expires, `undefined` if it is
   * absent. Not a use. O(1).
   */
  remainingTtl(key: K): number | undefined {
    return this.#engine.remainingTtl(key);
  }

  /**
   * Stores a value as the most recent, starts its lifetime, and returns the cache. Room is made by
   * dropping expired entries, then the least recent. O(1) for each entry stored or dropped.
   *
   * A value heavier than `maxWeight`, or whose `ttlOf` is 0 or less, is not stored, and removes only
   * the old value of its key.
   */
  set(key: K, value: V, options?: LruEntryOptions): this {
    const engine = this.#engine;
    // Fast path: a simple cache has no weights, times or listeners to update.
    if (options === undefined && engine.isSimple) engine.put(key, value);
    else engine.set(key, value, readTtl('LruCache.set', options));
    return this;
  }

  /**
   * The value of a key; if it is absent, `compute(key)` is stored and returned. If `compute`
   * throws, nothing is stored; if it sets the key itself, its result replaces that value. O(1).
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
   * The value of a key; if it is absent, the result of `load` is stored and returned. O(1).
   *
   * Concurrent fetches of a key share the first one's `load` and `ttl`, so a `load` must not wait
   * for a fetch of its own key. A failure rejects them all and is not cached. After a `set`,
   * `delete` or `clear` during the load, its callers still get the result but the cache does not.
   * With `refreshAfter`, a hit on an old enough entry also reloads it in the background; if that
   * fails, the old value stays and the next fetch tries again. `loadTimeout` ends a load that
   * hangs, `staleIfError` answers a failure with the expired value, and `retryAfter` puts off the next try.
   * The loader's `previous` is the old value, and `onStatus` tells how the call was answered.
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
  async fetch(key: K, load: Loader<K, V>, options?: LruFetchOptions): Promise<V> {
    return startLoad(this.#engine, 'fetch', key, load, options);
  }

  /**
   * As `fetch`, but it always loads, even in a pause, and supersedes a fetch's load in flight. The old
   * value is served until the new one is stored. If the load fails, the old value stays and this call
   * rejects. A refresh that another overtakes is still stored, unless a later load, a write or a
   * deletion came first. It counts as neither a hit nor a miss. O(1).
   */
  async refresh(key: K, load: Loader<K, V>, options?: LruFetchOptions): Promise<V> {
    return startLoad(this.#engine, 'refresh', key, load, options);
  }

  /** Removes a key, and says whether it had a live entry. O(1). */
  delete(key: K): boolean {
    return this.#engine.delete(key);
  }

  /**
   * Deletes each key that passes `test`, and returns how many live entries went. Expired keys and
   * keys that are only being loaded or paused are tested too, and a load whose key passes is not stored.
   * All keys are tested first, so if `test` throws, nothing is deleted. O(n).
   */
  deleteKeysWhere(test: (key: K) => unknown): number {
    const where = 'LruCache.deleteKeysWhere';
    checkFunction(where, 'test', test);
    return this.#engine.deleteKeysWhere((key) => testResult(where, test(key)));
  }

  /**
   * Deletes each entry that passes `test`, those kept for `staleIfError` too, and returns how many live
   * ones went. Each running load's `previous` is tested as well, even if its entry has gone: if that
   * passes, the load's result is not stored. A load without one goes on. All are tested first, so if
   * `test` throws, nothing is deleted. O(n).
   *
   * @example
   * ```ts
   * cache.deleteWhere((page) => page.tags.includes('prices'));
   * ```
   */
  deleteWhere(test: (value: V, key: K) => unknown, options: LruDeleteOptions | undefined): number;
  /** Deletes each entry that passes `test`. */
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

  /** Removes every entry, expired or not, as `'cleared'`. O(1), or O(n) with `onRemove`. */
  clear(): void {
    this.#engine.clear();
  }

  /**
   * Removes the expired entries, earliest first, and returns how many. It leaves those that
   * `staleIfError` may still serve. O(log n) for each.
   */
  purgeExpired(): number {
    return this.#engine.purgeExpired();
  }

  /**
   * Changes the bounds that are given, and drops entries as `set` does until the rest fit.
   * A finite `maxWeight` needs a cache made with `weigh`. O(1) for each entry dropped.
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
   * The live `[key, value]` pairs, least recent first. Iterating is not a use. Amortised O(1) a
   * step, with memory for the keys passed. It reads the clock for each entry that can expire; those
   * kept for `staleIfError` cost a step, but no reading.
   *
   * The cache may be used meanwhile: no key comes twice, no untouched key is skipped, and the loop
   * ends. A key that is added or used before its turn may or may not come.
   */
  entries(): IteratorObject<[K, V], undefined> {
    return new CacheIterator(this.#engine, (slot) => this.#engine.entryAt(slot));
  }

  /** The keys, as `entries` gives them. */
  keys(): IteratorObject<K, undefined> {
    return new CacheIterator(this.#engine, (slot) => this.#engine.index.keyAt(slot));
  }

  /** The values, as `entries` gives them. */
  values(): IteratorObject<V, undefined> {
    return new CacheIterator(this.#engine, (slot) => this.#engine.index.valueAt(slot));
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
   * entries and their order, with new lifetimes; `dump` keeps the old ones. O(n).
   */
  toJSON(): [K, V][] {
    return [...this];
  }

  /**
   * The live entries with their order and deadlines, for `restore`. It survives `JSON.stringify` if
   * the keys and values do, or are `undefined`; they are not copied. It changes nothing. O(n).
   */
  dump(): LruDump<K, V> {
    return this.#engine.dump(DUMP_VERSION);
  }

  /**
   * Sets the entries of a `dump` that are still live, least recent first, and returns the cache.
   * They keep their deadlines, whatever this cache's `ttl` or `ttlOf`, and are weighed anew; only an
   * `idleTtl` may shorten them. The bounds and `onRemove` apply as for `set`. If the
   * clock is behind the dump's, each gets the time that it had left. O(n).
   * @throws `TypeError` for a damaged dump and `RangeError` for an unknown version. Then, and if
   * `weigh` or `refreshAfterOf` throws, the cache is unchanged. Keys and values are not checked.
   */
  restore(dump: LruDump<K, V>): this {
    this.#engine.restore(readDump(dump));
    return this;
  }

  /** The class name, for `Object.prototype.toString`. */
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
function startLoad<K, V>(
  engine: Engine<K, V>,
  method: 'fetch' | 'refresh',
  key: K,
  load: Loader<K, V>,
  options: LruFetchOptions | undefined,
): V | Promise<V> {
  const where = `LruCache.${method}`;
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
