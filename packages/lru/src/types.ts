/** The real `AbortSignal` where DOM or Node types declare one, else the part the cache uses. */
export type Signal = typeof globalThis extends { AbortSignal: { prototype: infer Real } }
  ? Real
  : {
      readonly aborted: boolean;
      readonly reason: unknown;
      addEventListener(type: 'abort', listener: () => void): void;
      removeEventListener(type: 'abort', listener: () => void): void;
    };

/** Why a value left the cache. */
export type LruRemovalReason = 'evicted' | 'expired' | 'replaced' | 'deleted' | 'cleared';

/** The options of a cache. It needs `max`, or `maxWeight` with `weigh`, or all three. */
export interface LruCacheOptions<K, V> {
  /** The most entries to hold: an integer from 1 to 8,388,608, which is also the default. */
  max?: number | undefined;
  /**
   * The most total weight to hold, above 0; `Infinity` only keeps count. A heavier value is not
   * stored, evicts no other key, and removes the old value of its key.
   */
  maxWeight?: number | undefined;
  /** A value's weight, 0 or more, asked once per write. If it fails, the write changes nothing. */
  weigh?: ((value: V, key: K) => number) | undefined;
  /** Milliseconds from a write until the entry expires, above 0. By default `Infinity`. */
  ttl?: number | undefined;
  /**
   * A lifetime from the value, asked once per write that has no `ttl` of its own. `undefined` leaves
   * it to the cache's `ttl`. With 0 or less the value is not stored, like one that is too heavy. If
   * it throws or gives anything else, the write changes nothing.
   */
  ttlOf?: ((value: V, key: K) => number | undefined) | undefined;
  /** Whether each hit restarts the entry's lifetime too. `has` and `peek` never do. */
  sliding?: boolean | undefined;
  /**
   * Milliseconds, above 0, that an entry may go without a write or a hit. Unlike `sliding`, which it
   * excludes, hits never carry an entry past its `ttl` or `ttlOf`.
   */
  idleTtl?: number | undefined;
  /**
   * Milliseconds, 0 or more, from a write until `fetch` reloads the entry in the background. It
   * answers with the cached value meanwhile.
   */
  refreshAfter?: number | undefined;
  /**
   * A `refreshAfter` from the value, asked at each write and `restore`. Below 0 counts as 0, and
   * `undefined` leaves it to the cache's. If it throws or gives anything else, nothing changes.
   */
  refreshAfterOf?: ((value: V, key: K) => number | undefined) | undefined;
  /**
   * Milliseconds, 0 or more, after an entry expires in which a `fetch` whose load fails or times out
   * answers with the old value. Meanwhile the entry is absent, but counts in `size` and `weight`,
   * and `purgeExpired` leaves it. It is the first to go when room is needed, and `onRemove` hears of it
   * only once it leaves. A value that has left is never served. Such a fetch counts as a miss, and a caller's own
   * abort still rejects.
   */
  staleIfError?: number | undefined;
  /**
   * Milliseconds, above 0, that a load or refresh may run, by a timer and not by `now`. Then its
   * signal aborts, its callers reject with an error named `TimeoutError`, its result is dropped,
   * and the next fetch starts anew. By default `Infinity`. The timer keeps no process alive for a refresh
   * that nobody waits for. Where timers end with a request, as on Cloudflare Workers, each caller has its
   * own, and a fetch replaces an overdue load that is still open after the timers' next turn.
   */
  loadTimeout?: number | undefined;
  /**
   * Milliseconds, above 0 and by `now`, for which a key is paused after its load failed or timed out.
   * A `fetch` then starts no load: it answers at once with a live value, or the old one under
   * `staleIfError`, or else rejects with that error. Writing or deleting the key, or `clear`, ends the pause, and
   * a caller's abort starts none. At most `max` pauses are kept, and the next fetch, write or
   * `purgeExpired` lets go of those that are over.
   */
  retryAfter?: number | undefined;
  /**
   * The clock, in milliseconds. By default `Date.now`, looked up at each call. When nothing can
   * expire, need a refresh or be paused, only `dump` and `restore` call it. If it goes back, entries live that
   * much longer.
   */
  now?: (() => number) | undefined;
  /**
   * Called once for each value that leaves, but not for setting the same value again. It runs
   * after the change is complete, so it may use the cache; what it removes in turn is reported
   * after it returns, and a cascade that never ends is stopped with a `RangeError`. If it throws, the change stands, the other values are still reported, and
   * the first error is rethrown. Its result is ignored, so an async one must catch its own errors.
   */
  onRemove?: ((value: V, key: K, reason: LruRemovalReason) => void) | undefined;
  /**
   * Called for a loaded value that is neither stored nor given to any caller, such as one that came
   * too late, so that it can be released; never for the `previous` that its loader read.
   * Its result and its errors are ignored, a rejection too.
   */
  onDiscard?: ((value: V, key: K) => void) | undefined;
  /**
   * Called once for each load that fails, times out or gives a value that cannot be written, in the
   * background too, but not for one that was aborted. What it throws or rejects with is dropped.
   */
  onLoadError?: ((error: unknown, key: K) => void) | undefined;
}

/** The options of one write. */
export interface LruEntryOptions {
  /** This entry's lifetime in milliseconds, in place of the cache's: above 0, or `Infinity`. */
  ttl?: number | undefined;
}

/** The options of `deleteWhere`. */
export interface LruDeleteOptions {
  /** If `true`, no load that is running stores its result. Its callers still receive the result. */
  includeLoads?: boolean | undefined;
}

/** The options of one `fetch`. */
export interface LruFetchOptions extends LruEntryOptions {
  /**
   * Rejects this call with `signal.reason`, or else an error named `AbortError`. Other callers of
   * the same load keep waiting. `null` means none.
   */
  signal?: Signal | null | undefined;
  /**
   * Told once how the call is answered, before it settles; but not if it is refused or aborted. What
   * it throws or rejects with is dropped.
   */
  onStatus?: ((status: LruFetchStatus) => void) | undefined;
}

/**
 * How a `fetch` was answered:
 *
 * - `'hit'`: with a live value;
 * - `'due'`: at once, with a live value that is due for a refresh;
 * - `'miss'`: with a load's result or error, or a pause's error. A `refresh` always is;
 * - `'stale'`: with an expired value, under `staleIfError`.
 */
export type LruFetchStatus = 'hit' | 'due' | 'miss' | 'stale';

/** The second argument of a loader. It may be passed on as the options of a call that takes a signal. */
export interface LruLoadContext<V> {
  /** Aborts at `loadTimeout`, when every caller has given up, or when a load in the background is superseded. */
  signal: Signal;
  /**
   * What the cache held for the key when the load started, live or kept for `staleIfError`. Returning
   * it renews the entry, with no call of `onRemove`. If it has left the cache meanwhile, it is stored
   * again, although `onRemove` has had it. It is not enumerable.
   */
  readonly previous?: V | undefined;
}

/** A loader that may use `previous`. */
export type Loader<K, V> = (
  key: K,
  // A mapped type, unlike the interface itself, is assignable to options with an index signature.
  context: { [Name in keyof LruLoadContext<V>]: LruLoadContext<V>[Name] },
) => V | PromiseLike<V>;

/**
 * Loads the value of a key for `fetch`. `signal` aborts at `loadTimeout`, when every caller has
 * given up, or when a load in the background is superseded.
 */
export type LruLoader<K, V> = (key: K, context: { signal: Signal }) => V | PromiseLike<V>;

/** Counts since the cache was made. */
export interface LruStats {
  /** Calls of `get`, `getOrInsertComputed` and `fetch` that found a live entry. */
  readonly hits: number;
  /** Calls of the same three that did not. */
  readonly misses: number;
  /** Live entries dropped to keep within `max` or `maxWeight`. */
  readonly evictions: number;
}

/** What `dump` gives and `restore` takes. Every later release opens it. */
export interface LruDump<K, V> {
  /** The version of this format. */
  version: number;
  /** The cache's clock when the dump was made. The entries' times are on the same clock. */
  time: number;
  /** The live entries, least recent first. */
  entries: {
    key: K;
    value: V;
    /** The deadline; `null` if there is none. */
    expiresAt: number | null;
    /** The lifetime that a hit restarts; `null` without `sliding` or a deadline. */
    ttl: number | null;
    /** When the value was written; `null` without `refreshAfter` or `refreshAfterOf`. */
    writtenAt: number | null;
    /** Only under `idleTtl`: the deadline that no hit passes, or `null` if there is none. */
    latestAt?: number | null;
  }[];
}
