// Loading: `fetch`, `refresh`, request deduplication, background refreshes and retry backoff.
//
// A key has at most one current load, which every fetch of that key joins. A load is "registered"
// while its result is still meant to be stored. Writing or deleting the key "invalidates" the load:
// it is unregistered, and its result goes only to the callers that are already waiting.
//
//   fetch ─┬─ cached ──────────── return the value; if a refresh is due, load in the background
//          ├─ key in backoff ──── return the stale value, or throw the last error
//          ├─ load overdue ────── replace it if its timer was lost (only on Cloudflare Workers)
//          ├─ load running ────── join it
//          └─ otherwise ───────── start a load ─┬─ success: onValue
//                                               └─ failure: onFailure
//
// Invariant: a result is stored only if its load is still in `#current` or `#earlierRefreshes`. So
// a load never overwrites a value that was written, or loaded by a later load, after it started.
import { abortReason, AbortWatch } from '@sortkit/internal';
import type { LruFetchStatus } from '../../types.js';
import type { Engine, LoadHooks } from '../engine.js';
import { Store } from '../storage/store.js';
import { ContextState } from './context.js';
import {
  type Call,
  type Caller,
  type Fallback,
  ignoreErrors,
  Load,
  type LoadOwner,
} from './load.js';
import { startTimer } from './timers.js';

/** Tracks the running loads and the backoffs of one cache, and stores the loads' results. */
export class LoadManager<K, V> implements LoadHooks<K, V>, LoadOwner<K, V> {
  readonly abortWatch = new AbortWatch(abortCaller);
  readonly #engine: Engine<K, V>;
  /** The latest registered load of each key. */
  readonly #current = new Map<K, Load<K, V>>();
  /**
   * The refreshes of each key that were followed by another refresh, oldest first. They stay
   * registered, so each is still stored if it finishes before all later loads.
   */
  readonly #earlierRefreshes = new Map<K, Set<Load<K, V>>>();
  #sequence = 0;
  /** The loads that the operation in progress has invalidated. `abortInvalidated` empties it. */
  readonly #invalidated: Load<K, V>[] = [];
  /**
   * The last error of each key that is in backoff, as an entry that expires when the backoff ends.
   * It is `undefined` whenever it would be empty.
   */
  backoffs: Store<K, unknown> | undefined;

  constructor(engine: Engine<K, V>) {
    this.#engine = engine;
    engine.isSimple = false;
  }

  fetch(key: K, call: Call<K, V>): V | Promise<V> {
    const engine = this.#engine;
    // Refreshes and backoffs need the time even if no entry can expire. The `writtenAt` array
    // exists only in a cache that refreshes.
    if (engine.writtenAt || this.backoffs) engine.readClock(true);
    const slot = engine.access(key);
    return slot && !this.#isDueForRefresh(slot)
      ? this.#serve(slot, 'hit', call)
      : this.#fetchUncachedOrDue(key, slot, call);
  }

  refresh(key: K, call: Call<K, V>): Promise<V> {
    const slot = this.#engine.findRetained(key);
    const earlier = this.#current.get(key);
    if (earlier) earlier.hasLaterRefresh = true;
    if (earlier?.isRefresh) {
      const refreshes = this.#earlierRefreshes.get(key) ?? new Set();
      this.#earlierRefreshes.set(key, refreshes.add(earlier));
    } else {
      this.#invalidateLoad(earlier);
    }
    const load = this.#register(key, slot, call, true);
    const result = load.join(call, false);
    void load.run(call.loader);
    this.abortInvalidated();
    return result;
  }

  #isDueForRefresh(slot: number): boolean | undefined {
    const { writtenAt, now, refreshAfters, settings } = this.#engine;
    return writtenAt && now - writtenAt[slot] >= (refreshAfters?.[slot] ?? settings.refreshAfter!);
  }

  /** Returns the cached value in `slot`, and reports the status to the caller. */
  #serve(slot: number, status: LruFetchStatus, { onStatus }: Call<K, V>): V {
    const value = this.#engine.index.valueAt(slot);
    onStatus?.(status);
    return value;
  }

  /**
   * Handles a fetch that needs a load. On a miss, `slot` is 0 and the caller waits for the load.
   * Otherwise `slot` holds an entry that is due for a refresh, and its value is returned at once.
   */
  #fetchUncachedOrDue(key: K, slot: number, call: Call<K, V>): V | Promise<V> {
    const engine = this.#engine;
    const { signal, onStatus } = call;
    // The lookup may have called `now` or `onRemove`, which may have aborted the signal.
    if (!slot && signal?.aborted) throw abortReason(signal);

    const backoffSlot = this.backoffs?.index.find(key);
    if (backoffSlot) {
      const error = this.backoffs!.index.valueAt(backoffSlot);
      const fallbackSlot = slot || this.#findFallback(key);
      if (fallbackSlot) return this.#serve(fallbackSlot, slot ? 'due' : 'stale', call);
      onStatus?.('miss');
      throw error;
    }

    const running = this.#current.get(key);
    if (running?.isOverdue) return this.#awaitOverdue(running, slot, call);

    // The key is looked up again because a miss may still have a stale entry, for `previous`.
    const load = running ?? this.#register(key, engine.index.find(key), call, false);
    // The loader may synchronously abort the signal or change the cache, so it is called last.
    const result = slot ? engine.index.valueAt(slot) : load.join(call, true);
    if (!running) void load.run(call.loader);
    if (slot) onStatus?.('due');
    return result;
  }

  /**
   * Handles a fetch whose key has a load that is past its timeout. On Cloudflare Workers, that load
   * may have lost its timer with the HTTP request that started it; `Load` explains this. The fetch
   * sets a timer of 0 ms. If the load is still running when that fires, a new load replaces it.
   */
  #awaitOverdue(overdue: Load<K, V>, slot: number, call: Call<K, V>): Promise<V> {
    const { key } = overdue;
    const retry = async (nextCall = call): Promise<V> => {
      const found = this.#engine.findUnexpired(key);
      return found && !slot
        ? this.#serve(found, 'hit', nextCall)
        : this.#fetchUncachedOrDue(key, found, nextCall);
    };
    if (!slot) return overdue.join(call, true, retry);
    // Even a hit waits. If it returned now, its HTTP request might end and lose this timer too.
    const value = this.#serve(slot, 'due', call);
    return new Promise<void>((resolve) => startTimer(0, resolve, true)).then(() => {
      if (this.#current.get(key) === overdue) {
        overdue.abandon();
        void ignoreErrors(() => retry({ ...call, onStatus: undefined }));
      }
      return value;
    });
  }

  /** Creates the current load of a key. `slot` holds the loader's `previous` value, or is 0. */
  #register(key: K, slot: number, { ttl }: Call<K, V>, isRefresh: boolean): Load<K, V> {
    const { index, settings } = this.#engine;
    const state = new ContextState<V>(slot ? [index.valueAt(slot)] : undefined);
    const load = new Load(this, key, ttl, ++this.#sequence, isRefresh, state, settings.loadTimeout);
    this.#current.set(key, load);
    return load;
  }

  // The methods that a load calls. `LoadOwner` describes them.

  /** Returns whether the load was registered. */
  unregister(load: Load<K, V>): boolean {
    const { key } = load;
    if (this.#current.get(key) === load) return this.#current.delete(key);
    const refreshes = this.#earlierRefreshes.get(key);
    if (!refreshes?.delete(load)) return false;
    if (!refreshes.size) this.#earlierRefreshes.delete(key);
    return true;
  }

  onValue(load: Load<K, V>, value: V): void {
    const { key } = load;
    if (this.#current.get(key) !== load && !this.#earlierRefreshes.get(key)?.has(load)) return;
    // The write also ends the key's backoff, and invalidates its loads that started earlier.
    // If `weigh`, `ttlOf` or `refreshAfterOf` throws here, the load is still registered, so it
    // fails like any other. `onRemove` runs only after it is unregistered, so its error starts no
    // backoff.
    load.wasStored = this.#engine.writeEntry(key, value, load.ttl, load.sequence);
    this.unregister(load);
    this.#engine.notify();
  }

  onFailure(load: Load<K, V>, error: unknown): Fallback<V> | undefined {
    const engine = this.#engine;
    const { retryAfter } = engine.settings;
    const wasRegistered = this.unregister(load);
    if (!load.hasLaterRefresh) {
      // A write or a deletion has declared the old value wrong, so there is nothing to fall back on.
      // A later refresh has not: the old value stays valid until the refresh replaces it.
      if (!wasRegistered) return undefined;
      if (retryAfter) this.#startBackoff(load.key, error, retryAfter);
    }
    const slot = this.#findFallback(load.key);
    if (!slot) return undefined;
    return [engine.index.valueAt(slot), engine.isUnexpired(slot) ? 'hit' : 'stale'];
  }

  onLoadError({ key, wasStored }: Load<K, V>, error: unknown): unknown {
    const { onLoadError } = this.#engine.settings;
    // An error after a completed write came from `onRemove`, so it is not the load's error.
    return wasStored === undefined && onLoadError?.(error, key);
  }

  onDiscard({ key, wasStored, state }: Load<K, V>, value: V): unknown {
    const { index, settings } = this.#engine;
    const { onDiscard } = settings;
    const slot = index.find(key);
    const isCached = wasStored || (slot && Object.is(index.valueAt(slot), value));
    // `previous` is released by `onRemove`.
    return !isCached && !state.isPrevious(value) && onDiscard?.(value, key);
  }

  /** Returns the slot of the value that `fetch` may return after a failed load, or 0. */
  #findFallback(key: K): number {
    return this.#engine.settings.staleIfError ? this.#engine.findRetained(key) : 0;
  }

  #startBackoff(key: K, error: unknown, ms: number): void {
    const engine = this.#engine;
    engine.readClock(true);
    const backoffs = (this.backoffs ??= new Store({}));
    backoffs.now = engine.now;
    backoffs.max = engine.max;
    backoffs.write(key, error, 0, ms);
  }

  // The methods that the engine calls. `LoadHooks` describes them.

  keys(): K[] {
    return [
      ...this.#current.keys(),
      ...this.#earlierRefreshes.keys(),
      ...(this.backoffs?.keys() ?? []),
    ];
  }

  invalidate(key: K, before?: number): void {
    const slot = this.backoffs?.index.find(key);
    if (slot) this.backoffs!.remove(slot, 'deleted');
    if (!this.backoffs?.size) this.backoffs = undefined;
    this.#invalidateLoad(this.#current.get(key), before);
    if (!this.#earlierRefreshes.size) return;
    for (const load of this.#earlierRefreshes.get(key) ?? [])
      if (!this.#invalidateLoad(load, before)) break;
  }

  select(test?: (previous: V, key: K) => boolean): () => void {
    const loads = [...this.#current.values()];
    for (const refreshes of this.#earlierRefreshes.values())
      for (const load of refreshes) loads.push(load);
    const matches = loads.filter(({ key, state: { box } }) => !test || (box && test(box[0], key)));
    return () => matches.forEach((load) => this.#invalidateLoad(load));
  }

  abortInvalidated(): void {
    if (this.#invalidated.length)
      for (const load of this.#invalidated.splice(0)) load.abortIfIdle();
  }

  purgeExpired(now: number): void {
    while (this.backoffs?.removeExpired(now));
    if (this.backoffs?.size) this.backoffs.resize({ max: this.#engine.max });
    else this.backoffs = undefined;
  }

  /** Invalidates a load if its sequence number is less than `before`. Returns whether it did. */
  #invalidateLoad(load: Load<K, V> | undefined, before = Infinity): boolean {
    if (!load || load.sequence >= before) return false;
    this.#invalidated.push(load);
    return this.unregister(load);
  }
}

/** A function at module level, because a closure could keep the first fetch's key alive. */
function abortCaller(caller: Caller, reason: unknown): void {
  caller.abort(reason);
}
