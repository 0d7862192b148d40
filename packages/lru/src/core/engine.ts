import type { LruDump, LruLoader, Signal } from '../types.js';
import { Loads } from './loads.js';
import type { Settings } from './settings.js';
import { Store } from './store.js';

/**
 * The store as time and the user's callbacks act on it.
 *
 * A callback may throw or use the cache, so each operation runs its callbacks first, then changes
 * the store, and reports to `onRemove` last. An expired entry is absent, but it is held for
 * `staleIfError` more, unless its room is needed.
 */
export class Engine<K, V> {
  readonly store: Store<K, V>;
  hits = 0;
  misses = 0;
  /** True while no weight, ttl, `onRemove` or load has to be looked after. */
  plain: boolean;
  readonly #settings: Settings<K, V>;
  #loads: Loads<K, V> | undefined;
  /** The clock's latest reading. */
  #now = 0;

  constructor(settings: Settings<K, V>) {
    this.#settings = settings;
    const { weights, removals, writtenAt } = (this.store = new Store(settings));
    this.plain = !(weights || removals || writtenAt || settings.ttlOf || settings.ttl);
  }

  /** The slot of a live key, or 0, counted as a hit or a miss. */
  use(key: K): number {
    const { store } = this;
    if (store.expiry !== undefined) return this.#useExpiring(key);
    const slot = store.index.find(key);
    if (slot === 0) {
      this.misses++;
    } else {
      this.hits++;
      store.list.touch(slot);
    }
    return slot;
  }

  /** The slot of a live key, or 0. */
  findLive(key: K): number {
    const slot = this.#find(key);
    if (!slot || !this.#isExpired(slot)) return slot;
    this.#expire(slot);
    return 0;
  }

  remainingTtl(key: K): number | undefined {
    const slot = this.findLive(key);
    return slot ? this.store.deadline(slot) - this.#now : undefined;
  }

  /** The slots of the live entries, least recent first. Unlike a lookup, it removes nothing. */
  liveSlots(): Int32Array {
    return this.store.slotsLiveAt(this.#readClockIfTimed());
  }

  set(key: K, value: V, ttl: number | undefined): void {
    if (this.plain && ttl === undefined) this.store.writePlain(key, value);
    else this.#write(key, value, ttl);
  }

  fetch(key: K, loader: LruLoader<K, V>, ttl?: number, signal?: Signal): V | Promise<V> {
    const { store } = this;
    // Bound, since a closure made here would keep the first key alive.
    const loads = (this.#loads ??= new Loads(this.#settings, this.#staleOrThrow.bind(this)));
    const keep = (value: V): void => this.#write(key, value, ttl);
    this.plain = false;
    const now = store.writtenAt ? this.#readClock() : 0;
    const slot = this.use(key);
    if (!slot) return loads.join(key, loader, keep, signal);
    const value = store.index.valueAt(slot);
    if (store.writtenAt && now - store.writtenAt[slot] >= this.#settings.refreshAfter) {
      loads.refresh(key, loader, keep);
    }
    return value;
  }

  delete(key: K): boolean {
    const live = this.#remove(key, this.#find(key));
    this.store.report();
    return live;
  }

  deleteKeysWhere(test: (key: K) => boolean): number {
    const { store } = this;
    const { index } = store;
    const keys = Array.from(store.slotsLiveAt(-Infinity), (slot) => index.keyAt(slot));
    for (const key of this.#loads?.current.keys() ?? []) if (!index.find(key)) keys.push(key);
    const passed = keys.filter(test);
    this.#readClockIfTimed();
    const { length } = passed.filter((key) => this.#remove(key, index.find(key)));
    store.report();
    return length;
  }

  clear(): void {
    this.#loads?.current.clear();
    this.store.clear();
    this.store.report();
  }

  purgeExpired(): number {
    const cutoff = this.#readClockIfTimed() - this.#settings.staleIfError;
    let purged = 0;
    while (this.store.removeExpired(cutoff)) purged++;
    this.store.report();
    return purged;
  }

  resize(max: number | undefined, maxWeight: number | undefined): void {
    this.store.resize(max, maxWeight, this.#readClockIfTimed());
    this.store.report();
  }

  dump(): Omit<LruDump<K, V>, 'version'> {
    const { store } = this;
    const time = this.#readClock();
    const entries = Array.from(store.slotsLiveAt(time), (slot) => {
      const timed = store.deadline(slot) < Infinity;
      return {
        key: store.index.keyAt(slot),
        value: store.index.valueAt(slot),
        expiresAt: timed ? store.deadline(slot) : null,
        ttl: (timed && store.expiry?.lifetimes?.[slot]) || null,
        writtenAt: store.writtenAt?.[slot] ?? null,
      };
    });
    return { time, entries };
  }

  restore({ time, entries }: LruDump<K, V>): void {
    const weights = entries.map(({ key, value }) => this.#settings.weigh?.(value, key) ?? 0);
    const now = this.#readClock();
    // A clock that is behind the dump's has started again. That must lengthen no life.
    const shift = Math.min(now - time, 0);
    entries.forEach(({ key, value, expiresAt, ttl, writtenAt }, i) => {
      const deadline = (expiresAt ?? Infinity) + shift;
      if (deadline <= now) return;
      const lifetime = ttl ?? (expiresAt ?? Infinity) - time;
      this.#beforeWrite(key, lifetime);
      const past = { deadline, writtenAt: (writtenAt ?? time) + shift };
      this.store.write(key, value, weights[i], lifetime, now, past);
    });
    this.store.report();
  }

  /** Apart from `use`, which then stays small enough to be inlined. */
  #useExpiring(key: K): number {
    const { store } = this;
    const slot = this.#find(key);
    if (slot && !this.#isExpired(slot)) {
      this.hits++;
      store.list.touch(slot);
      store.expiry?.hit(slot, this.#now);
      return slot;
    }
    this.misses++;
    if (slot) this.#expire(slot);
    return 0;
  }

  /** The slot of a key, live or expired. If it can expire, `#now` is fresh afterwards. */
  #find(key: K): number {
    const { index, expiry } = this.store;
    const slot = index.find(key);
    if (!slot || !expiry || expiry.deadline(slot) === Infinity) return slot;
    this.#readClock();
    // The clock may have used the cache. An unused slot holds `undefined`.
    return key !== undefined && index.keyAt(slot) === key ? slot : index.find(key);
  }

  /** `#now` must be fresh. */
  #isExpired(slot: number): boolean {
    const { expiry } = this.store;
    return expiry !== undefined && expiry.deadline(slot) <= this.#now;
  }

  /** Whether the slot is too old even to answer a failure. `#now` must be fresh. */
  #isSpent(slot: number): boolean {
    return this.store.deadline(slot) <= this.#now - this.#settings.staleIfError;
  }

  #expire(slot: number): void {
    if (!this.#isSpent(slot)) return;
    this.store.remove(slot, 'expired');
    this.store.report();
  }

  #staleOrThrow(key: K, error: unknown): V {
    const slot = this.#settings.staleIfError && this.#find(key);
    if (!slot || this.#isSpent(slot)) throw error;
    return this.store.index.valueAt(slot);
  }

  /** Deletes a key whose slot, or 0, is known, and says whether it was live. */
  #remove(key: K, slot: number): boolean {
    const live = slot !== 0 && !this.#isExpired(slot);
    this.#loads?.supersede(key);
    if (slot) this.store.remove(slot, live ? 'deleted' : 'expired');
    return live;
  }

  #write(key: K, value: V, ownTtl: number | undefined): void {
    const { store } = this;
    const settings = this.#settings;
    const ttl = ownTtl ?? settings.ttlOf?.(value, key) ?? settings.ttl ?? Infinity;
    const weight = settings.weigh?.(value, key) ?? 0;
    const now = ttl < Infinity || store.writtenAt ? this.#readClock() : this.#readClockIfTimed();
    this.#beforeWrite(key, ttl);
    store.write(key, value, weight, ttl, now);
    store.report();
  }

  #beforeWrite(key: K, ttl: number): void {
    if (ttl < Infinity) this.plain = false;
    this.#loads?.supersede(key);
  }

  #readClock(): number {
    return (this.#now = this.#settings.now());
  }

  /** The time, or 0 if no entry can expire. */
  #readClockIfTimed(): number {
    return this.store.expiry?.count ? this.#readClock() : 0;
  }
}
