import type { LruCacheOptions, LruRemovalReason } from '../../types.js';
import { deadlineAfter, Expiry, relocatedExpiry } from './expiry.js';
import { KeyIndex } from './key-index.js';
import { RecencyList } from './recency-list.js';
import { RemovalQueue } from './removal-queue.js';
import { ENTRY_LIMIT, relocated } from './slots.js';
import { Weights } from './weights.js';

/** A bound that is `undefined` is left unchanged. */
export type Bounds = Pick<LruCacheOptions<unknown, unknown>, 'max' | 'maxWeight'>;

const enum Capacity {
  /** The capacity never drops below this, because so little storage is cheap to keep. */
  Min = 16,
  /**
   * Storage grows by this factor while that wastes a few megabytes at most. After that it doubles.
   */
  QuickGrowth = 4,
  QuickGrowthUntil = 65_536,
  /**
   * Storage shrinks when fewer than one in this many slots are used. Growth leaves it fuller than
   * that, so the two never alternate.
   */
  ShrinkRatio = 8,
}

/**
 * Holds the entries, and evicts them to stay within `max` and `maxWeight`.
 *
 * An entry is a slot number `s`, counted from 1, and its data is spread over parallel arrays:
 *
 *     cells[4s … 4s+3]   Older | Newer | KeyBits | Chain   RecencyList (base class) and KeyIndex
 *     pairs[2s, 2s+1]    key | value                       KeyIndex, which also maps key → slot
 *     weights[s]         weight                            Weights, if the cache has `weigh`
 *     leaf s             deadline                          Expiry, once any entry has one
 *
 * Every slot in use is in the list once and in the index once. The store never calls the user's
 * code, so no change can be seen half finished. Removing an entry may shrink the arrays and
 * renumber every slot, so a slot number must not be kept across a removal.
 */
export class Store<K, V> extends RecencyList {
  readonly index = new KeyIndex<K, V>();
  max = ENTRY_LIMIT;
  maxWeight = Infinity;
  evictions = 0;
  /**
   * True while the cache has no weights, times, `onRemove` or loads, so that `put` can replace
   * `write`.
   */
  isSimple: boolean;
  /** The latest reading of the clock. It must be updated before any deadline is checked. */
  now = 0;
  /**
   * This slot and all less recently used ones are known to be expired, so iterators start after it.
   */
  lastStale = 0;
  protected readonly idleTtl: number;

  // Each of the following exists only if the cache needs it.
  weights: Weights | undefined = undefined;
  protected expiry: Expiry | undefined = undefined;
  /**
   * What a hit may extend each deadline to. With `sliding`, it is the TTL that a hit restarts. With
   * `idleTtl`, it is the latest possible deadline.
   */
  protected limits: Float64Array | undefined = undefined;
  /** When each entry was written, if the cache refreshes entries. */
  writtenAt: Float64Array | undefined = undefined;
  /** The result of `refreshAfterOf` for each entry. */
  refreshAfters: Float64Array | undefined = undefined;
  protected readonly removals: RemovalQueue<K, V> | undefined = undefined;

  constructor(settings: LruCacheOptions<K, V>) {
    super();
    this.idleTtl = settings.idleTtl ?? Infinity;
    if (settings.weigh) this.weights = new Weights();
    if (settings.sliding || this.idleTtl < Infinity) this.limits = new Float64Array();
    if (settings.refreshAfterOf) this.refreshAfters = new Float64Array();
    if (this.refreshAfters || Number.isFinite(settings.refreshAfter))
      this.writtenAt = new Float64Array();
    if (settings.onRemove) this.removals = new RemovalQueue(settings.onRemove);
    this.isSimple = !(
      settings.weigh ||
      this.limits ||
      this.writtenAt ||
      settings.onRemove ||
      settings.ttl ||
      settings.ttlOf
    );
    this.reallocate();
  }

  /**
   * Stores a value as the most recently used, and returns its slot. In a full cache, a new key
   * reuses the slot of the least recently used entry. It ignores weights, times and `onRemove`, so
   * on its own it is the fast path for a simple cache.
   */
  put(key: K, value: V, slot = this.index.findForWrite(key)): number {
    if (slot) {
      this.touch(slot);
    } else if (this.size < this.max) {
      if (this.size === this.capacity) this.reallocate(true);
      // `add` relies on the failed lookup of this key, which the caller or the default above made.
      this.index.add((slot = this.allocate()), key);
    } else {
      slot = this.after(0);
      this.index.unlink(slot);
      this.index.add(slot, key);
      this.touch(slot);
      this.evictions++;
    }
    this.index.setValue(slot, value);
    return slot;
  }

  /** Returns every key, expired or not. */
  keys(): K[] {
    return this.slots().map((slot) => this.index.keyAt(slot));
  }

  entryAt(slot: number): [K, V] {
    return [this.index.keyAt(slot), this.index.valueAt(slot)];
  }

  protected expiresAt(slot: number): number {
    return this.expiry ? this.expiry.expiresAt(slot) : Infinity;
  }

  isUnexpired(slot: number): boolean {
    return this.expiresAt(slot) > this.now;
  }

  /**
   * Stores a value with its weight and times, and returns whether it was stored. A value that is
   * too heavy, or whose `ttl` is 0 or less, only removes the old value of its key. `restore` passes
   * the last three arguments, to keep the original times.
   */
  write(
    key: K,
    value: V,
    weight: number,
    ttl: number,
    refreshAfter?: number,
    deadline = deadlineAfter(this.now, ttl),
    latest = deadline,
    writtenAt = this.now,
  ): boolean {
    // The limit is capped so that the sum of the weights stays finite.
    const weightLimit = Math.min(this.maxWeight, Number.MAX_VALUE / 2);
    const fits = ttl > 0 && weight <= weightLimit;
    let slot = this.index.findForWrite(key);
    if (slot) {
      const reason = this.isUnexpired(slot) ? 'replaced' : 'expired';
      if (slot === this.lastStale) this.lastStale = this.before(slot);
      if (!fits) this.remove(slot, reason);
      else if (!Object.is(this.index.valueAt(slot), value)) this.addRemoval(slot, reason);
    } else if (fits && this.size === this.max && !this.removeExpired(this.now)) {
      // `put` evicts this entry below.
      this.addRemoval(this.after(0), 'evicted');
    }
    if (!fits) return false;
    slot = this.put(key, value, slot);
    if (this.limits) {
      this.limits[slot] = this.idleTtl < Infinity ? latest : ttl;
      deadline = Math.min(deadline, deadlineAfter(this.now, this.idleTtl));
    }
    if (deadline < Infinity) {
      this.expiry ??= new Expiry(this.capacity);
      this.isSimple = false;
    }
    this.expiry?.set(slot, deadline);
    if (this.writtenAt) this.writtenAt[slot] = writtenAt;
    if (this.refreshAfters) this.refreshAfters[slot] = refreshAfter!;
    if (this.weights) {
      this.weights.set(slot, weight);
      // Keep at least one entry, so that a rounding error in the sum cannot evict the new one.
      this.evictTo(weightLimit, 1);
    }
    return true;
  }

  remove(slot: number, reason: LruRemovalReason): void {
    if (slot === this.lastStale) this.lastStale = this.before(slot);
    this.addRemoval(slot, reason);
    this.expiry?.set(slot, Infinity);
    this.weights?.set(slot, 0);
    this.index.release(slot);
    this.release(slot);
    if (this.size * Capacity.ShrinkRatio < this.capacity && this.capacity > Capacity.Min)
      this.reallocate();
  }

  /**
   * Removes the entry with the earliest deadline if it has expired by `time`. Returns whether it
   * did.
   */
  removeExpired(time: number): boolean {
    const slot = this.expiry?.findExpired(time);
    if (slot) this.remove(slot, 'expired');
    return !!slot;
  }

  clear(): void {
    if (this.removals) for (const slot of this.slots()) this.addRemoval(slot, 'cleared');
    this.size = 0;
    this.expiry = undefined;
    this.weights &&= new Weights();
    this.reallocate();
  }

  resize({ max = this.max, maxWeight = this.maxWeight }: Bounds): void {
    this.max = max;
    this.maxWeight = maxWeight;
    this.evictTo(maxWeight, 0);
  }

  /**
   * Removes entries, expired ones first, until the rest fit. Weight never evicts the last
   * `minSize`.
   */
  private evictTo(weight: number, minSize: number): void {
    while (this.size > this.max || ((this.weights?.total ?? 0) > weight && this.size > minSize)) {
      if (this.removeExpired(this.now)) continue;
      this.remove(this.after(0), 'evicted');
      this.evictions++;
    }
  }

  private addRemoval(slot: number, reason: LruRemovalReason): void {
    this.removals?.add(this.index.valueAt(slot), this.index.keyAt(slot), reason);
  }

  /** Moves the entries to larger or smaller arrays that leave room to grow. */
  private reallocate(isFull?: boolean): void {
    const { size } = this;
    const growth = isFull && size <= Capacity.QuickGrowthUntil ? Capacity.QuickGrowth : 2;
    const capacity = Math.max(Math.min(size * growth, this.max), size, Capacity.Min);
    const order = this.relocate(capacity, isFull);
    this.index.relocate(this.cells, capacity, order, isFull);
    this.weights?.relocate(capacity, order);
    this.expiry &&= relocatedExpiry(this.expiry, capacity, order);
    this.lastStale = 0;
    this.limits &&= relocated(this.limits, capacity, order);
    this.writtenAt &&= relocated(this.writtenAt, capacity, order);
    this.refreshAfters &&= relocated(this.refreshAfters, capacity, order);
  }
}
