// The cache has three layers:
//
//   LruCache      checks arguments
//      │
//   Engine        reads the clock and runs the user's callbacks ◄──► LoadManager (loading/)
//      │ extends
//   Store         holds the entries and evicts them (storage/)
//
// A callback may throw, or call the cache again. So every operation works in three steps: run the
// callbacks that it needs, change the store, and then call `notify`, which runs `onRemove`. The
// user's code therefore never sees a half-finished change.
//
// An entry passes through three states:
//
//   written ── unexpired ──► deadline ── stale ──► deadline + staleIfError ── removable
//
// A stale entry is invisible to lookups. It is kept only as a loader's `previous` and as the
// fallback for a failed load, and it is removed early if its room is needed.
import type { LruCacheOptions, LruDump } from '../types.js';
import { deadlineAfter } from './storage/expiry.js';
import { normalizeKey } from './storage/slots.js';
import { type Bounds, Store } from './storage/store.js';

/** A cache's options after validation. Each callback either returns a valid result or throws. */
export interface Settings<K, V> extends LruCacheOptions<K, V> {
  now: () => number;
}

/** What the engine needs from the `LoadManager`, so that changes to entries also affect loads. */
export interface LoadHooks<K, V> {
  /** Returns the keys that are being loaded or are in backoff. */
  keys(): K[];
  /**
   * Ends the key's backoff, and keeps its running loads from being stored. A load that stores its
   * result passes its sequence number as `before`, which spares later loads. Runs no user code.
   */
  invalidate(key: K, before?: number): void;
  /**
   * Selects the running loads whose `previous` value passes `test`, or all of them without a test.
   * Returns a function that invalidates them, so that nothing has changed yet if `test` throws.
   */
  select(test?: (previous: V, key: K) => boolean): () => void;
  /** Aborts the invalidated loads that have no callers. This runs the user's abort listeners. */
  abortInvalidated(): void;
  /** Defined while any key is in backoff, in which case operations must read the clock. */
  readonly backoffs: object | undefined;
  /** Forgets the backoffs that have ended by `now`. */
  purgeExpired(now: number): void;
}

/** The operations of `LruCache`, on arguments that have been checked. */
export class Engine<K, V> extends Store<K, V> {
  hits = 0;
  misses = 0;
  /** Created by the first `fetch` or `refresh`. */
  loads: LoadHooks<K, V> | undefined = undefined;

  constructor(readonly settings: Settings<K, V>) {
    super(settings);
    this.resize(settings);
  }

  /** Looks a key up as `get` does, counting a hit or a miss. Returns its slot, or 0. */
  access(key: K): number {
    // Fast path: if no entry can expire, there is no deadline to check.
    return this.expiry ? this.findUnexpired(key, true) : this.countAccess(this.index.find(key));
  }

  /**
   * Returns the slot of a key's unexpired entry, or 0. If the entry is removable, it is removed.
   * With `isAccess`, the lookup also counts as a hit or a miss, and a hit may extend the deadline.
   */
  findUnexpired(key: K, isAccess?: boolean): number {
    const slot = this.findEntry(key);
    const unexpired = this.isUnexpired(slot) ? slot : 0;
    // With `sliding` or `idleTtl`, a hit extends the deadline, up to the entry's limit.
    if (isAccess && this.countAccess(unexpired) && this.limits) {
      const { now, idleTtl } = this;
      const limit = this.limits[slot];
      this.expiry?.set(
        slot,
        idleTtl < Infinity
          ? Math.min(limit, deadlineAfter(now, idleTtl))
          : deadlineAfter(now, limit),
      );
    }
    if (slot !== unexpired && this.isRemovable(slot)) {
      this.remove(slot, 'expired');
      this.notify();
    }
    return unexpired;
  }

  /** Returns the slot of a key's unexpired or stale entry, or 0. */
  findRetained(key: K): number {
    const slot = this.findEntry(key);
    return slot && !this.isRemovable(slot) ? slot : 0;
  }

  remainingTtl(key: K): number | undefined {
    const slot = this.findUnexpired(key);
    return slot ? this.expiresAt(slot) - this.now : undefined;
  }

  /** Returns the slots of the unexpired entries, least recently used first. Removes nothing. */
  unexpiredSlots(alwaysReadClock?: boolean): number[] {
    this.readClock(alwaysReadClock);
    return this.slots().filter((slot) => this.isUnexpired(slot));
  }

  /**
   * Advances `lastStale` past the stale entries at the start of the recency list. Without that,
   * every new iterator would step over the same stale entries again.
   */
  skipStale(): void {
    if (!this.settings.staleIfError) return;
    this.purgeExpired();
    while (this.after(this.lastStale) && !this.isUnexpired(this.after(this.lastStale)))
      this.lastStale = this.after(this.lastStale);
  }

  set(key: K, value: V, ttl: number | undefined): void {
    this.writeEntry(normalizeKey(key), value, ttl);
    this.notify();
  }

  /**
   * Returns whether the value was stored. The caller must call `notify` afterwards. `sequence` is
   * the sequence number of the load that produced the value, if a load did.
   */
  writeEntry(key: K, value: V, ttl: number | undefined, sequence?: number): boolean {
    ttl ??= this.settings.ttlOf?.(value, key) ?? this.settings.ttl ?? Infinity;
    const weight = this.settings.weigh?.(value, key) ?? 0;
    const refreshAfter = this.refreshAfters && this.refreshAfterOf(value, key);
    this.readClock(ttl < Infinity || this.idleTtl < Infinity || !!this.writtenAt);
    this.loads?.invalidate(key, sequence);
    return this.write(key, value, weight, ttl, refreshAfter);
  }

  /**
   * Runs the user code that a completed change has queued: abort listeners, and then `onRemove`.
   */
  notify(): void {
    this.loads?.abortInvalidated();
    this.removals?.flush();
  }

  delete(key: K): boolean {
    const wasUnexpired = this.deleteAt(key, this.findEntry(key));
    this.notify();
    return wasUnexpired;
  }

  deleteKeysWhere(test: (key: K) => boolean): number {
    return this.deleteKeys([...new Set(this.keys().concat(this.loads?.keys() ?? []))].filter(test));
  }

  deleteWhere(test: (value: V, key: K) => boolean, includeLoads: boolean): number {
    // The entries are copied first, because `test` may change the cache and so renumber the slots.
    const entries = this.slots().map((slot) => this.entryAt(slot));
    const keys = entries.filter(([key, value]) => test(value, key)).map(([key]) => key);
    return this.deleteKeys(keys, this.loads?.select(includeLoads ? undefined : test));
  }

  private deleteKeys(keys: K[], invalidateLoads?: () => void): number {
    this.readClock();
    invalidateLoads?.();
    const deleted = keys.filter((key) => this.deleteAt(key, this.index.find(key)));
    this.notify();
    return deleted.length;
  }

  /** Deletes a key whose slot is known, or is 0. Returns whether it had an unexpired entry. */
  private deleteAt(key: K, slot: number): boolean {
    const wasUnexpired = !!slot && this.isUnexpired(slot);
    this.loads?.invalidate(key);
    if (slot) this.remove(slot, wasUnexpired ? 'deleted' : 'expired');
    return wasUnexpired;
  }

  override clear(): void {
    for (const key of this.loads?.keys() ?? []) this.loads!.invalidate(key);
    super.clear();
    this.notify();
  }

  purgeExpired(): number {
    let purged = 0;
    this.readClock();
    while (this.removeExpired(this.now - (this.settings.staleIfError ?? 0))) purged++;
    this.notify();
    return purged;
  }

  override resize(bounds: Bounds): void {
    this.readClock();
    super.resize(bounds);
    this.notify();
  }

  dump(version: number): LruDump<K, V> {
    const hasIdleTtl = this.idleTtl < Infinity;
    const entries = this.unexpiredSlots(true).map((slot) => ({
      key: this.index.keyAt(slot),
      value: this.index.valueAt(slot),
      expiresAt: finiteOrNull(this.expiresAt(slot)),
      ttl: hasIdleTtl ? null : finiteOrNull(this.limits?.[slot]),
      writtenAt: finiteOrNull(this.writtenAt?.[slot]),
      ...(hasIdleTtl && { latestAt: finiteOrNull(this.limits![slot]) }),
    }));
    return { version, time: this.now, entries };
  }

  restore({ time, entries }: Omit<LruDump<K, V>, 'version'>): void {
    const weights = entries.map(
      ({ key, value }) => this.settings.weigh?.(value, normalizeKey(key)) ?? 0,
    );
    const refreshAfters = entries.map(({ key, value }) =>
      this.refreshAfterOf(value, normalizeKey(key)),
    );
    this.readClock(true);
    // If the clock is behind the dump's, it must have restarted, as `performance.now` does in a new
    // process. All times are then moved back by the difference, so that no entry lives longer.
    const shift = Math.min(this.now - time, 0);
    entries.forEach(({ key, value, expiresAt, ttl, writtenAt, latestAt = expiresAt }, i) => {
      expiresAt ??= Infinity;
      ttl ??= expiresAt - time;
      if (expiresAt + shift <= this.now) return;
      this.loads?.invalidate(key);
      this.write(
        key,
        value,
        weights[i],
        ttl,
        refreshAfters[i],
        expiresAt + shift,
        (latestAt ?? Infinity) + shift,
        (writtenAt ?? time) + shift,
      );
    });
    this.notify();
  }

  private refreshAfterOf(value: V, key: K): number {
    const { settings } = this;
    return Math.max(settings.refreshAfterOf?.(value, key) ?? settings.refreshAfter ?? Infinity, 0);
  }

  /** Counts a hit and marks the slot as the most recently used, or counts a miss if `slot` is 0. */
  private countAccess(slot: number): number {
    if (slot) {
      this.hits++;
      this.touch(slot);
    } else {
      this.misses++;
    }
    return slot;
  }

  /** Returns the slot of a key, expired or not, or 0. Updates `now` if the entry has a deadline. */
  private findEntry(key: K): number {
    const slot = this.index.find(key);
    if (!slot || this.expiresAt(slot) === Infinity) return slot;
    this.readClock();
    // The user's clock may have changed the cache, so check that the slot still holds the key. That
    // check cannot work for the key `undefined`, which is also what a free slot holds.
    return key !== undefined && this.index.keyAt(slot) === key ? slot : this.index.find(key);
  }

  /** Whether an entry has expired and is too old for `staleIfError` as well. */
  isRemovable(slot: number): boolean {
    return this.expiresAt(slot) <= this.now - (this.settings.staleIfError ?? 0);
  }

  /**
   * Updates `now`. Reading the clock is slow, so unless `always` is set, it is skipped when
   * possible.
   */
  readClock(always?: boolean): void {
    if (!(always || this.expiry?.count || this.loads?.backoffs)) return;
    const now = this.settings.now();
    // If the clock has gone back, entries that were stale may be unexpired again.
    if (now < this.now) this.lastStale = 0;
    this.now = now;
    this.loads?.purgeExpired(now);
  }
}

function finiteOrNull(time = Infinity): number | null {
  return time < Infinity ? time : null;
}
