import type { LruDump } from '../types.js';
import { deadlineAfter } from './storage/expiry.js';
import type { Bounds, Settings } from './settings.js';
import { asKey } from './storage/slots.js';
import { Store } from './storage/store.js';

/** What the entries' side tells the loading side. See loads.ts. */
export interface Loading<K, V> {
  /** The keys that are being loaded, or are paused. */
  keys(): K[];
  /** A key was written or deleted, perhaps by the load with that number. Runs none of the user's code. */
  forget(key: K, by?: number): void;
  /** Tests the value that each load started from, and gives a function that supersedes those that passed. */
  testLoads(test: (value: V, key: K) => boolean): () => void;
  /** The change is complete. */
  report(): void;
  /** Whether any key is paused, so that the time matters. */
  readonly isPausing: boolean;
  endPauses(now: number): void;
}

/**
 * The store as time and the user's callbacks act on it.
 *
 * A callback may throw or use the cache, so each operation runs its callbacks first, then changes
 * the store, and reports to `onRemove` last. An expired entry is absent, but it is held for
 * `staleIfError` more, unless its room is needed.
 */
export class Engine<K, V> extends Store<K, V> {
  hits = 0;
  misses = 0;
  /** Made at the first load. */
  loading: Loading<K, V> | undefined = undefined;

  constructor(readonly settings: Settings<K, V>) {
    super(settings);
    this.resize(settings);
  }

  /** The slot of a live key, or 0, counted as a hit or a miss. */
  use(key: K): number {
    // A shortcut past `findLive`, where nothing can expire.
    return this.expiry ? this.findLive(key, true) : this.count(this.index.find(key));
  }

  /** The slot of a live key, or 0. */
  findLive(key: K, isUse?: boolean): number {
    const slot = this.findTimed(key);
    const live = this.isLive(slot) ? slot : 0;
    if (isUse && this.count(live) && this.limits) {
      const { now, idleTtl } = this;
      const limit = this.limits[slot];
      this.expiry?.set(
        slot,
        idleTtl < Infinity
          ? Math.min(limit, deadlineAfter(now, idleTtl))
          : deadlineAfter(now, limit),
      );
    }
    if (slot !== live && this.isSpent(slot)) {
      this.remove(slot, 'expired');
      this.report();
    }
    return live;
  }

  remainingTtl(key: K): number | undefined {
    const slot = this.findLive(key);
    return slot ? this.expiresAt(slot) - this.now : undefined;
  }

  /** The slots of the live entries, least recent first. Unlike a lookup, it removes nothing. */
  liveSlots(needsTime?: boolean): number[] {
    this.readClock(needsTime);
    return this.slots().filter((slot) => this.isLive(slot));
  }

  /** Readies `held` for an iterator, which would otherwise pass the same expired entries each time. */
  passHeld(): void {
    if (!this.settings.staleIfError) return;
    this.purgeExpired();
    while (this.after(this.held) && !this.isLive(this.after(this.held)))
      this.held = this.after(this.held);
  }

  set(key: K, value: V, ttl: number | undefined): void {
    this.keep(asKey(key), value, ttl);
    this.report();
  }

  /** A write that is yet to be reported. Says whether the value was stored. */
  keep(key: K, value: V, ttl: number | undefined, by?: number): boolean {
    ttl ??= this.settings.ttlOf?.(value, key) ?? this.settings.ttl ?? Infinity;
    const weight = this.settings.weigh?.(value, key) ?? 0;
    const refreshAfter = this.refreshAfters && this.refreshAfterOf(value, key);
    this.readClock(ttl < Infinity || this.idleTtl < Infinity || !!this.writtenAt);
    this.loading?.forget(key, by);
    return this.write(key, value, weight, ttl, refreshAfter);
  }

  /** Tells the user's code of a change that is complete. */
  report(): void {
    this.loading?.report();
    this.removals?.report();
  }

  /** The slot of a key that is live or kept for `staleIfError`, or 0. */
  findHeld(key: K): number {
    const slot = this.findTimed(key);
    return slot && !this.isSpent(slot) ? slot : 0;
  }

  /** The slot of a key if it may answer a failed load, or 0. */
  findStale(key: K): number {
    return this.settings.staleIfError ? this.findHeld(key) : 0;
  }

  delete(key: K): boolean {
    const live = this.deleteAt(key, this.findTimed(key));
    this.report();
    return live;
  }

  deleteKeysWhere(test: (key: K) => boolean): number {
    const keys = this.slots().map((slot) => this.index.keyAt(slot));
    return this.deleteKeys([...new Set(keys.concat(this.loading?.keys() ?? []))].filter(test));
  }

  deleteWhere(test: (value: V, key: K) => boolean): number {
    const { index } = this;
    const entries = this.slots().map((slot) => [index.valueAt(slot), index.keyAt(slot)] as const);
    const keys = entries.filter((entry) => test(...entry)).map(([, key]) => key);
    return this.deleteKeys(keys, this.loading?.testLoads(test));
  }

  private deleteKeys(keys: K[], supersede?: () => void): number {
    this.readClock();
    supersede?.();
    const deleted = keys.filter((key) => this.deleteAt(key, this.index.find(key)));
    this.report();
    return deleted.length;
  }

  override clear(): void {
    for (const key of this.loading?.keys() ?? []) this.loading!.forget(key);
    super.clear();
    this.report();
  }

  purgeExpired(): number {
    let purged = 0;
    this.readClock();
    while (this.removeExpired(this.now - (this.settings.staleIfError ?? 0))) purged++;
    this.report();
    return purged;
  }

  override resize(bounds: Bounds): void {
    this.readClock();
    super.resize(bounds);
    this.report();
  }

  dump(version: number): LruDump<K, V> {
    const isIdling = this.idleTtl < Infinity;
    const entries = this.liveSlots(true).map((slot) => ({
      key: this.index.keyAt(slot),
      value: this.index.valueAt(slot),
      expiresAt: finiteOrNull(this.expiresAt(slot)),
      ttl: isIdling ? null : finiteOrNull(this.limits?.[slot]),
      writtenAt: finiteOrNull(this.writtenAt?.[slot]),
      ...(isIdling && { latestAt: finiteOrNull(this.limits![slot]) }),
    }));
    return { version, time: this.now, entries };
  }

  restore({ time, entries }: Omit<LruDump<K, V>, 'version'>): void {
    const weights = entries.map(({ key, value }) => this.settings.weigh?.(value, asKey(key)) ?? 0);
    const refreshAfters = entries.map(({ key, value }) => this.refreshAfterOf(value, asKey(key)));
    this.readClock(true);
    // A clock that is behind the dump's has started again. That must lengthen no life.
    const shift = Math.min(this.now - time, 0);
    entries.forEach(({ key, value, expiresAt, ttl, writtenAt, latestAt = expiresAt }, i) => {
      expiresAt ??= Infinity;
      ttl ??= expiresAt - time;
      if (expiresAt + shift <= this.now) return;
      this.loading?.forget(key);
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
    this.report();
  }

  private refreshAfterOf(value: V, key: K): number {
    const { settings } = this;
    return Math.max(settings.refreshAfterOf?.(value, key) ?? settings.refreshAfter ?? Infinity, 0);
  }

  /** Counts a use of a live slot, or a miss for 0. */
  private count(slot: number): number {
    if (slot) {
      this.hits++;
      this.touch(slot);
    } else {
      this.misses++;
    }
    return slot;
  }

  /** The slot of a key, live or expired. If it can expire, `now` is fresh afterwards. */
  private findTimed(key: K): number {
    const slot = this.index.find(key);
    if (!slot || this.expiresAt(slot) === Infinity) return slot;
    this.readClock();
    // The clock may have used the cache. An unused slot holds `undefined`.
    return key !== undefined && this.index.keyAt(slot) === key ? slot : this.index.find(key);
  }

  /** Whether the slot is too old even to answer a failure. */
  isSpent(slot: number): boolean {
    return this.expiresAt(slot) <= this.now - (this.settings.staleIfError ?? 0);
  }

  /** Deletes a key whose slot, or 0, is known, and says whether it was live. */
  private deleteAt(key: K, slot: number): boolean {
    const live = !!slot && this.isLive(slot);
    this.loading?.forget(key);
    if (slot) this.remove(slot, live ? 'deleted' : 'expired');
    return live;
  }

  /** Unless `always`, the clock is spared while nothing depends on it. */
  readClock(always?: boolean): void {
    if (!(always || this.expiry?.count || this.loading?.isPausing)) return;
    const now = this.settings.now();
    // Expired entries may be live again.
    if (now < this.now) this.held = 0;
    this.now = now;
    this.loading?.endPauses(now);
  }
}

function finiteOrNull(time = Infinity): number | null {
  return time < Infinity ? time : null;
}
