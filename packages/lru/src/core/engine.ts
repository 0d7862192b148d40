import { abortReason, AbortWatch } from '@sortkit/internal';
import type { LruDump, LruLoader, Signal } from '../types.js';
import { deadlineAfter } from './expiry.js';
import { Load, type Watch } from './load.js';
import type { Bounds, Settings } from './settings.js';
import { Store } from './store.js';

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
  readonly #settings: Settings<K, V>;
  /** The loads whose result is still to be stored. A superseded one only serves its callers. */
  #loads: Map<K, Load<V>> | undefined;
  #watch: Watch | undefined;

  constructor(settings: Settings<K, V>) {
    super(settings);
    this.#settings = settings;
    this.resize(settings);
  }

  /** The slot of a live key, or 0, counted as a hit or a miss. */
  use(key: K): number {
    // Going through `findLive` measures over a tenth slower where nothing can expire.
    return this.expiry ? this.findLive(key, true) : this.#count(this.find(key));
  }

  /** The slot of a live key, or 0. */
  findLive(key: K, isUse?: boolean): number {
    const slot = this.#findTimed(key);
    const live = this.isLive(slot) ? slot : 0;
    if (isUse && this.#count(live) && this.ttls) {
      this.expiry?.set(slot, deadlineAfter(this.now, this.ttls[slot]));
    }
    if (slot !== live && this.#isSpent(slot)) {
      this.remove(slot, 'expired');
      this.removals?.report();
    }
    return live;
  }

  remainingTtl(key: K): number | undefined {
    const slot = this.findLive(key);
    return slot ? this.expiresAt(slot) - this.now : undefined;
  }

  /** The slots of the live entries, least recent first. Unlike a lookup, it removes nothing. */
  liveSlots(needsTime?: boolean): number[] {
    this.#readClock(needsTime);
    return this.slots().filter((slot) => this.isLive(slot));
  }

  set(key: K, value: V, ttl: number | undefined): void {
    ttl ??= this.#settings.ttlOf?.(value, key) ?? this.#settings.ttl ?? Infinity;
    const weight = this.#settings.weigh?.(value, key) ?? 0;
    this.#readClock(ttl < Infinity || !!this.writtenAt);
    this.#loads?.delete(key);
    this.write(key, value, weight, ttl);
    this.removals?.report();
  }

  fetch(key: K, loader: LruLoader<K, V>, ttl?: number, signal?: Signal): V | Promise<V> {
    this.#loads?.get(key)?.endIfOverdue();
    if (this.writtenAt) this.#readClock(true);
    const slot = this.use(key);
    const isDue = this.writtenAt && this.now - this.writtenAt[slot] >= this.#settings.refreshAfter!;
    if (slot && !isDue) return this.valueAt(slot);
    // The clock or `onRemove` may have aborted it.
    if (!slot && signal?.aborted) throw abortReason(signal);
    const loads = (this.#loads ??= new Map<K, Load<V>>());
    this.plain = false;
    const running = loads.get(key);
    const load: Load<V> =
      running ??
      new Load(
        () => loads.get(key) === load && loads.delete(key),
        (error) => this.#staleOrThrow(key, error),
        this.#settings.loadTimeout,
      );
    // The loader may abort the signal or use the cache at once, so the answer comes first.
    const answer = slot
      ? this.valueAt(slot)
      : load.join((this.#watch ??= new AbortWatch(callWith)), signal);
    if (!running) {
      loads.set(key, load);
      void load.run(
        (context) => loader(key, context),
        (value) => this.set(key, value, ttl),
      );
    }
    return answer;
  }

  delete(key: K): boolean {
    const live = this.#delete(key, this.#findTimed(key));
    this.removals?.report();
    return live;
  }

  deleteKeysWhere(test: (key: K) => boolean): number {
    const keys = this.slots().map((slot) => this.keyAt(slot));
    for (const key of this.#loads?.keys() ?? []) if (!this.find(key)) keys.push(key);
    const passed = keys.filter(test);
    this.#readClock();
    const deleted = passed.filter((key) => this.#delete(key, this.find(key)));
    this.removals?.report();
    return deleted.length;
  }

  override clear(): void {
    this.#loads?.clear();
    super.clear();
    this.removals?.report();
  }

  purgeExpired(): number {
    let purged = 0;
    this.#readClock();
    while (this.removeExpired(this.now - (this.#settings.staleIfError ?? 0))) purged++;
    this.removals?.report();
    return purged;
  }

  override resize(bounds: Bounds): void {
    this.#readClock();
    super.resize(bounds);
    this.removals?.report();
  }

  dump(version: number): LruDump<K, V> {
    const entries = this.liveSlots(true).map((slot) => ({
      key: this.keyAt(slot),
      value: this.valueAt(slot),
      expiresAt: finiteOrNull(this.expiresAt(slot)),
      ttl: finiteOrNull(this.ttls?.[slot]),
      writtenAt: finiteOrNull(this.writtenAt?.[slot]),
    }));
    return { version, time: this.now, entries };
  }

  restore({ time, entries }: Omit<LruDump<K, V>, 'version'>): void {
    const weights = entries.map(({ key, value }) => this.#settings.weigh?.(value, key) ?? 0);
    this.#readClock(true);
    // A clock that is behind the dump's has started again. That must lengthen no life.
    const shift = Math.min(this.now - time, 0);
    entries.forEach(({ key, value, expiresAt, ttl, writtenAt }, i) => {
      expiresAt ??= Infinity;
      ttl ??= expiresAt - time;
      if (expiresAt + shift <= this.now) return;
      this.#loads?.delete(key);
      this.write(key, value, weights[i], ttl, expiresAt + shift, (writtenAt ?? time) + shift);
    });
    this.removals?.report();
  }

  /** Counts a use of a live slot, or a miss for 0. */
  #count(slot: number): number {
    if (slot) {
      this.hits++;
      this.touch(slot);
    } else {
      this.misses++;
    }
    return slot;
  }

  /** The slot of a key, live or expired. If it can expire, `now` is fresh afterwards. */
  #findTimed(key: K): number {
    const slot = this.find(key);
    if (!slot || this.expiresAt(slot) === Infinity) return slot;
    this.#readClock();
    // The clock may have used the cache. An unused slot holds `undefined`.
    return key !== undefined && this.keyAt(slot) === key ? slot : this.find(key);
  }

  /** Whether the slot is too old even to answer a failure. */
  #isSpent(slot: number): boolean {
    return this.expiresAt(slot) <= this.now - (this.#settings.staleIfError ?? 0);
  }

  #staleOrThrow(key: K, error: unknown): V {
    const slot = this.#settings.staleIfError && this.#findTimed(key);
    if (!slot || this.#isSpent(slot)) throw error;
    return this.valueAt(slot);
  }

  /** Deletes a key whose slot, or 0, is known, and says whether it was live. */
  #delete(key: K, slot: number): boolean {
    const live = !!slot && this.isLive(slot);
    this.#loads?.delete(key);
    if (slot) this.remove(slot, live ? 'deleted' : 'expired');
    return live;
  }

  /** Unless `always`, the clock is spared while no entry can expire. */
  #readClock(always?: boolean): void {
    if (always || this.expiry?.count) this.now = this.#settings.now();
  }
}

function finiteOrNull(time = Infinity): number | null {
  return time < Infinity ? time : null;
}

/** Not a closure in `fetch`, which would keep the first key alive. */
function callWith(abort: (reason: unknown) => void, reason: unknown): void {
  abort(reason);
}
