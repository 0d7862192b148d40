/**
 * An `AbortSignal`. If your project has neither the DOM's nor Node's types, this type declares only
 * the members that the cache uses.
 */
export type Signal = typeof globalThis extends { AbortSignal: { prototype: infer Real } }
  ? Real
  : {
      readonly aborted: boolean;
      readonly reason: unknown;
      addEventListener(type: 'abort', listener: () => void): void;
      removeEventListener(type: 'abort', listener: () => void): void;
    };

/**
 * The reason why a value left the cache, which is the third argument of `onRemove`.
 *
 * - `'evicted'`: the cache needed room, and this was the least recently used entry.
 * - `'expired'`: the value had expired. This reason also applies if you replace or delete an
 *   expired value.
 * - `'replaced'`: another value was written for its key.
 * - `'deleted'`: `delete`, `deleteWhere` or `deleteKeysWhere` removed it.
 * - `'cleared'`: `clear` removed it, whether or not it had expired.
 */
export type LruRemovalReason = 'evicted' | 'expired' | 'replaced' | 'deleted' | 'cleared';

/**
 * The options of an {@link LruCache}. A cache needs `max`, or `maxWeight` together with `weigh`, or
 * all three. All times are in milliseconds.
 */
export interface LruCacheOptions<K, V> {
  /**
   * The maximum number of entries. It must be an integer from 1 to 8,388,608. If you set only
   * `maxWeight`, the limit of 8,388,608 entries still applies.
   */
  max?: number | undefined;
  /**
   * The maximum total weight of the entries. It must be above 0, and it requires `weigh`. With
   * `Infinity`, the cache adds up the weights but never evicts because of them.
   *
   * A value that is heavier than `maxWeight` is not stored. Writing it evicts no other key, but it
   * does remove the old value of its own key.
   *
   * @example
   * ```ts
   * const pages = new LruCache<string, string>({ maxWeight: 10, weigh: (text) => text.length });
   * pages.set('/', 'home').set('/about', 'about').set('/help', 'help');
   * console.log([...pages.keys()], pages.weight); // → [ '/about', '/help' ] 9
   * ```
   */
  maxWeight?: number | undefined;
  /**
   * Returns the weight of a value, such as its size in bytes. The weight must be a number of at
   * least 0. This option requires `maxWeight`.
   *
   * It is called once for each write. If it throws or returns an invalid result, the write throws
   * and the cache is unchanged.
   */
  weigh?: ((value: V, key: K) => number) | undefined;
  /**
   * The time to live (TTL): how long after a write an entry expires. It must be above 0. The
   * default is `Infinity`. An entry has expired as soon as its age equals its TTL.
   *
   * An entry's TTL is the first of these that is not `undefined`: the `ttl` passed to the call, the
   * result of `ttlOf`, and this option.
   *
   * A `ttl` of 0 throws a `RangeError`, because some other caches take it to mean "never expires".
   */
  ttl?: number | undefined;
  /**
   * Returns the TTL for a value, or `undefined` to use the cache's `ttl`. It is called once for
   * each write that is not given a `ttl` of its own.
   *
   * If it returns 0 or less, the value is not stored and the old value of its key is removed. A
   * `fetch` still returns the value to its callers.
   *
   * If it throws or returns anything else, such as `NaN`, the write throws and the cache is
   * unchanged.
   *
   * @example
   * ```ts
   * type Token = { expiresInSeconds: number };
   * const tokens = new LruCache<string, Token>({
   *   max: 100,
   *   ttlOf: (token) => token.expiresInSeconds * 1000,
   *   now: () => 0,
   * });
   * console.log(tokens.set('api', { expiresInSeconds: 60 }).remainingTtl('api')); // → 60000
   * ```
   */
  ttlOf?: ((value: V, key: K) => number | undefined) | undefined;
  /**
   * If `true`, every hit restarts the entry's TTL (sliding expiration), so an entry that is in
   * constant use never expires. `has`, `peek` and iteration are not hits. The default is `false`.
   * It cannot be combined with `idleTtl`.
   */
  sliding?: boolean | undefined;
  /**
   * How long an entry may go without a write or a hit before it expires. It must be above 0. Hits
   * never keep an entry beyond its `ttl` or `ttlOf`, so this option suits sessions that have both
   * an idle timeout and an absolute timeout. It cannot be combined with `sliding`.
   */
  idleTtl?: number | undefined;
  /**
   * How long after a write an entry is due for a refresh. It must be at least 0. A `fetch` of such
   * an entry returns the cached value immediately, and reloads it in the background
   * (stale-while-revalidate).
   *
   * If the background load fails, the old value stays until it expires. The next fetch tries again,
   * unless `retryAfter` delays it.
   */
  refreshAfter?: number | undefined;
  /**
   * Returns the `refreshAfter` time for a value, or `undefined` to use the cache's `refreshAfter`.
   * A negative result counts as 0. It is called for each write, and for each entry in `restore`.
   *
   * If it throws or returns anything else, such as `NaN`, the write throws and the cache is
   * unchanged.
   */
  refreshAfterOf?: ((value: V, key: K) => number | undefined) | undefined;
  /**
   * If a load fails or times out within this many milliseconds after the entry expired, `fetch`
   * returns the expired value instead of rejecting. It must be at least 0, which is the default.
   * Such a fetch counts as a miss. A caller whose own `signal` aborts still rejects.
   *
   * During that time, the expired entry is absent for every other method, but a loader receives it
   * as `previous`. It still counts in `size` and `weight`, and `purgeExpired` leaves it. It is the
   * first to be removed when the cache needs room, and `onRemove` is called only when it is
   * removed. A value that has been removed is never returned.
   *
   * With `Infinity`, an expired value can be returned however old it is. It stays in the cache
   * until it is replaced, deleted or cleared, or until the cache needs room, so `purgeExpired`
   * removes no entries.
   *
   * @example
   * ```ts
   * let time = 0;
   * const rates = new LruCache<string, number>({
   *   max: 100,
   *   ttl: 1000,
   *   staleIfError: 60_000,
   *   now: () => time,
   * });
   * rates.set('EUR', 1.1);
   * time = 5000;
   * console.log(rates.get('EUR')); // → undefined
   * console.log(await rates.fetch('EUR', () => Promise.reject(new Error('down')))); // → 1.1
   * ```
   */
  staleIfError?: number | undefined;
  /**
   * How long a load may run. It must be above 0. The default is `Infinity`, so a load that never
   * settles blocks its key for as long as any caller waits.
   *
   * When the time is up, the loader's `signal` aborts, and the callers reject with an error named
   * `TimeoutError`. A result that arrives later is not stored, and the next fetch starts a new
   * load.
   *
   * The time is measured with timers, not with `now`. The timer of a background refresh does not
   * keep the process alive.
   *
   * Always set this option on Cloudflare Workers, where a load and its timer end with the request
   * that started them. Each caller has a timer of its own, and a fetch replaces a load that is
   * overdue and is still running after the next turn of the timers.
   */
  loadTimeout?: number | undefined;
  /**
   * How long the cache waits before it loads a key again after a load failed or timed out (retry
   * backoff). It must be above 0, and is measured with `now`. By default there is no backoff.
   *
   * During the backoff, `fetch` starts no load and settles immediately. It returns the unexpired
   * value if there is one, or else the expired value under `staleIfError`. Otherwise it rejects
   * with the error of the failed load.
   *
   * Writing or deleting the key, or calling `clear`, ends the backoff. `refresh` ignores it. A
   * caller's abort does not start one.
   *
   * The cache remembers at most `max` backoffs. Those that have ended are released by the next
   * fetch, write or `purgeExpired`.
   */
  retryAfter?: number | undefined;
  /**
   * The clock, which returns the current time in milliseconds as a finite number. The default is
   * `Date.now`, which is looked up at each call, so fake timers work.
   *
   * If the clock goes back, entries live that much longer. While nothing can expire, need a refresh
   * or be in backoff, only `dump` and `restore` call the clock.
   */
  now?: (() => number) | undefined;
  /**
   * Called once for each value that leaves the cache, so that you can release it. It is not called
   * when you set a key to the value that it already has, or for a value that was never stored.
   *
   * It runs after the change is complete, so it may use the cache. If it removes further values,
   * the calls for those values follow after it returns. If that never ends, as when every call sets
   * a new key, the cache throws a `RangeError`.
   *
   * If it throws, the change is not undone, and it is still called for the other values. The method
   * that caused the removal then throws, or rejects with, the first error. Its result is ignored,
   * so an async function must catch its own errors.
   *
   * @example
   * ```ts
   * const files = new LruCache<string, number>({
   *   max: 1,
   *   onRemove: (handle, path, reason) => console.log(path, handle, reason),
   * });
   * files.set('a.txt', 3).set('b.txt', 4); // → a.txt 3 evicted
   * ```
   */
  onRemove?: ((value: V, key: K, reason: LruRemovalReason) => void) | undefined;
  /**
   * Called for a loaded value that was neither stored nor returned to any caller, so that you can
   * release it. An example is a value that arrives after `loadTimeout`.
   *
   * If a caller received a value that the cache did not store, that caller must release it. This
   * function is also never called for the `previous` value that the loader read, because `onRemove`
   * is called for that value.
   *
   * Its result is ignored, and so is any error or rejection.
   */
  onDiscard?: ((value: V, key: K) => void) | undefined;
  /**
   * Called once for each load that fails or times out, including loads in the background. A load
   * also fails if `weigh`, `ttlOf` or `refreshAfterOf` throws, or returns an invalid result, for
   * its value. It is not called for a load that was aborted.
   *
   * Use it to log the errors that `staleIfError` and `refreshAfter` hide from the callers. If it
   * throws or rejects, that error is ignored.
   */
  onLoadError?: ((error: unknown, key: K) => void) | undefined;
}

/** The options of one write, for {@link LruCache.set} and {@link LruCache.getOrInsertComputed}. */
export interface LruEntryOptions {
  /**
   * The time to live of this entry, in milliseconds. It overrides the cache's `ttl` and `ttlOf`. It
   * must be above 0. Pass `Infinity` for an entry with no TTL.
   */
  ttl?: number | undefined;
}

/** The options of {@link LruCache.deleteWhere}. */
export interface LruDeleteOptions {
  /**
   * If `true`, none of the loads that are running stores its result, whatever its key. Their
   * callers still receive the results. The default is `false`.
   */
  includeLoads?: boolean | undefined;
}

/** The options of one call of {@link LruCache.fetch} or {@link LruCache.refresh}. */
export interface LruFetchOptions extends LruEntryOptions {
  /**
   * Aborts this call. The call rejects with `signal.reason`, or with an error named `AbortError` if
   * the signal has no reason. A signal that is already aborted rejects the call even if the value
   * is cached.
   *
   * Other callers of the same load keep waiting. The load itself is aborted only when no caller is
   * left. `null` means no signal.
   */
  signal?: Signal | null | undefined;
  /**
   * Called once, before the promise settles, with the source of the result. It is not called if the
   * arguments are invalid or the call is aborted. If it throws or rejects, that error is ignored.
   *
   * @example
   * ```ts
   * const cache = new LruCache<string, number>(10);
   * const onStatus = (status: LruFetchStatus) => console.log(status);
   * await cache.fetch('a', () => 1, { onStatus }); // → miss
   * await cache.fetch('a', () => 1, { onStatus }); // → hit
   * ```
   */
  onStatus?: ((status: LruFetchStatus) => void) | undefined;
}

/**
 * The source of a fetch's result, which is passed to `onStatus`.
 *
 * - `'hit'`: an unexpired value.
 * - `'due'`: an unexpired value that is due for a refresh. The fetch does not wait for the refresh.
 * - `'miss'`: the result or the error of a load, or the remembered error during a backoff. The
 *   status of a `refresh` is always `'miss'`.
 * - `'stale'`: an expired value, returned under `staleIfError`.
 */
export type LruFetchStatus = 'hit' | 'due' | 'miss' | 'stale';

/**
 * The second argument of a loader. You may pass it on, or spread it, as the options of a function
 * that takes a `signal`.
 */
export interface LruLoadContext<V> {
  /**
   * Aborts when the result is no longer needed: when `loadTimeout` is reached, when every caller
   * has aborted, or when the key is written, deleted or refreshed during a load that has no
   * callers.
   *
   * The signal is created when it is first read, so a loader that ignores it is faster. The
   * property is therefore a getter, which depends on a non-enumerable property of the context. To
   * copy the context, spread it, or copy the descriptors of all its properties.
   */
  signal: Signal;
  /**
   * The value that the cache held for the key when the load started, or `undefined` if there was
   * none. It may be an expired value that was kept for `staleIfError`. The property is not
   * enumerable, so a spread does not copy it.
   *
   * Return `previous` to keep the value and give it a new lifetime, as after an HTTP 304 response.
   * That does not call `onRemove`.
   *
   * Take care if `onRemove` closes values. The value can leave the cache while the load runs: it
   * can expire, be evicted, be deleted, or be replaced by a second refresh. If the loader then
   * returns `previous`, the callers receive a closed value, and the cache may store it again and
   * close it twice. A loader of such values should either always open a new one, or check that
   * `previous` is still open after its last `await`, as the example does.
   *
   * @example
   * ```ts
   * type Connection = { closed: boolean };
   * const ping = async (connection: Connection) => !connection.closed;
   *
   * const pool = new LruCache<string, Connection>({
   *   max: 10,
   *   onRemove: (connection) => (connection.closed = true),
   * });
   *
   * async function load(host: string, { previous }: LruLoadContext<Connection>) {
   *   const isHealthy = previous && (await ping(previous));
   *   // Check again, because the cache may have closed it during the ping.
   *   return isHealthy && !previous.closed ? previous : { closed: false };
   * }
   *
   * await pool.fetch('db', load);
   * const refreshed = pool.refresh('db', load);
   * pool.delete('db'); // Closes the connection that is being pinged.
   * console.log(await refreshed); // → { closed: false }
   * ```
   */
  readonly previous?: V | undefined;
}

/** A function that loads the value of a key. Its second argument is an {@link LruLoadContext}. */
export type Loader<K, V> = (
  key: K,
  // A mapped type, unlike the interface itself, is assignable to options with an index signature.
  context: { [Name in keyof LruLoadContext<V>]: LruLoadContext<V>[Name] },
) => V | PromiseLike<V>;

/**
 * A function that loads the value of a key, for {@link LruCache.fetch} and
 * {@link LruCache.refresh}. It receives the key and `{ signal }`, and returns the value or a
 * promise of it.
 *
 * If your loader also needs `previous`, declare its second parameter as an {@link LruLoadContext}
 * instead of using this type.
 *
 * @example
 * ```ts
 * const load: LruLoader<string, number> = async (word, { signal }) => {
 *   signal.throwIfAborted();
 *   return word.length;
 * };
 * console.log(await new LruCache<string, number>(10).fetch('tea', load)); // → 3
 * ```
 */
export type LruLoader<K, V> = (key: K, context: { signal: Signal }) => V | PromiseLike<V>;

/** The counts that {@link LruCache.stats} returns. They start when the cache is created. */
export interface LruStats {
  /**
   * The number of calls of `get`, `getOrInsertComputed` and `fetch` that found an unexpired entry.
   */
  readonly hits: number;
  /**
   * The number of calls of `get`, `getOrInsertComputed` and `fetch` that found no unexpired entry.
   */
  readonly misses: number;
  /** The number of unexpired entries that were removed to stay within `max` or `maxWeight`. */
  readonly evictions: number;
}

/**
 * A snapshot of a cache, which {@link LruCache.dump} returns and {@link LruCache.restore} accepts.
 * Every later release can restore it.
 */
export interface LruDump<K, V> {
  /** The version of the format, which is 1. */
  version: number;
  /** The cache's clock when the dump was made. The times in the entries are on the same clock. */
  time: number;
  /** The unexpired entries, least recently used first. */
  entries: {
    /** The key. JSON omits a key that is `undefined`, and it is restored as `undefined`. */
    key: K;
    /** The value. JSON omits a value that is `undefined`, and it is restored as `undefined`. */
    value: V;
    /** The time at which the entry expires, or `null` if it never expires. */
    expiresAt: number | null;
    /**
     * The TTL that a hit restarts under `sliding`. It is `null` if the cache was not sliding or the
     * entry never expires. A sliding cache then uses the time that the entry had left.
     */
    ttl: number | null;
    /**
     * The time at which the value was written. It is `null` if the cache had neither `refreshAfter`
     * nor `refreshAfterOf`. A cache that refreshes then uses the dump's `time`.
     */
    writtenAt: number | null;
    /**
     * The latest time to which hits can extend the entry, or `null` if there is no limit. Only a
     * cache with `idleTtl` writes this field. If it is absent, `expiresAt` is the limit.
     */
    latestAt?: number | null;
  }[];
}
