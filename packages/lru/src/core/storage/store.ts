import type { LruCacheOptions, LruRemovalReason } from '../../types.js';
import { deadlineAfter, Expiry, relocatedExpiry } from './expiry.js';
import { KeyIndex } from './key-index.js';
import { RecencyList } from './recency-list.js';
import { Removals } from './removal-queue.js';
import type { Bounds } from '../settings.js';
import { ENTRY_LIMIT, relocated } from './slots.js';
import { Weights } from './weights.js';

const enum Room {
  /** Room for this many entries is cheap enough to keep, however few are left. */
  Least = 16,
  /** Storage grows by this factor while the waste is a few megabytes at most, then twofold. */
  QuickGrowth = 4,
  QuickGrowthUntil = 65_536,
  /** It shrinks at one slot in this many: less than growth leaves, so they never take turns. */
  Sparse = 8,
}

/**
 * Keeps the entries within the bounds, and their weights and times in step with them. It runs none
 * of the user's code, so no change is ever seen half done. Removing an entry may renumber every slot.
 */
export class Store<K, V> extends RecencyList {
  readonly index = new KeyIndex<K, V>();
  max = ENTRY_LIMIT;
  maxWeight = Infinity;
  evictions = 0;
  /** True while no weight, time, `onRemove` or load has to be looked after, so `put` will do. */
  plain: boolean;
  /** The clock's latest reading. It must be fresh wherever an entry that can expire is judged. */
  now = 0;
  /** This slot and all less recent ones are known to have expired, so an iterator starts after it. */
  held = 0;
  protected readonly idleTtl: number;

  // Each of these exists only in a cache that uses it.
  weights: Weights | undefined = undefined;
  protected expiry: Expiry | undefined = undefined;
  /** Under `sliding`, the ttl that a hit restarts. Under `idleTtl`, the deadline that no hit passes. */
  protected limits: Float64Array | undefined = undefined;
  writtenAt: Float64Array | undefined = undefined;
  /** Each entry's own `refreshAfter`. */
  refreshAfters: Float64Array | undefined = undefined;
  protected readonly removals: Removals<K, V> | undefined = undefined;

  constructor(settings: LruCacheOptions<K, V>) {
    super();
    this.idleTtl = settings.idleTtl ?? Infinity;
    if (settings.weigh) this.weights = new Weights();
    if (settings.sliding || this.idleTtl < Infinity) this.limits = new Float64Array();
    if (settings.refreshAfterOf) this.refreshAfters = new Float64Array();
    if (this.refreshAfters || Number.isFinite(settings.refreshAfter))
      this.writtenAt = new Float64Array();
    if (settings.onRemove) this.removals = new Removals(settings.onRemove);
    this.plain = !(
      settings.weigh ||
      this.limits ||
      this.writtenAt ||
      settings.onRemove ||
      settings.ttl ||
      settings.ttlOf
    );
    this.fitStorage();
  }

  /**
   * Stores a value as the most recent, and gives its slot. In a full cache, a new key takes over
   * the slot of the least recent. This is all of `write` where none of the optional parts exist.
   */
  put(key: K, value: V, slot = this.index.findAgain(key)): number {
    if (slot) {
      this.touch(slot);
    } else if (this.size < this.max) {
      if (this.size === this.capacity) this.fitStorage(true);
      this.index.add((slot = this.take()), key);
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

  protected expiresAt(slot: number): number {
    return this.expiry ? this.expiry.expiresAt(slot) : Infinity;
  }

  isLive(slot: number): boolean {
    return this.expiresAt(slot) > this.now;
  }

  /**
   * Says whether the value was stored. One that is too heavy or has no lifetime only removes the old
   * one. The last three arguments are for an entry that was first written earlier.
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
    // Capped, so that the sum of weights stays finite.
    const weightLimit = Math.min(this.maxWeight, Number.MAX_VALUE / 2);
    const fits = ttl > 0 && weight <= weightLimit;
    let slot = this.index.findAgain(key);
    if (slot) {
      const reason = this.isLive(slot) ? 'replaced' : 'expired';
      if (slot === this.held) this.held = this.before(slot);
      if (!fits) this.remove(slot, reason);
      else if (!Object.is(this.index.valueAt(slot), value)) this.noteRemoval(slot, reason);
    } else if (fits && this.size === this.max && !this.removeExpired(this.now)) {
      this.noteRemoval(this.after(0), 'evicted');
    }
    if (!fits) return false;
    slot = this.put(key, value, slot);
    if (this.limits) {
      this.limits[slot] = this.idleTtl < Infinity ? latest : ttl;
      deadline = Math.min(deadline, deadlineAfter(this.now, this.idleTtl));
    }
    if (deadline < Infinity) {
      this.expiry ??= new Expiry(this.capacity);
      this.plain = false;
    }
    this.expiry?.set(slot, deadline);
    if (this.writtenAt) this.writtenAt[slot] = writtenAt;
    if (this.refreshAfters) this.refreshAfters[slot] = refreshAfter!;
    if (this.weights) {
      this.weights.set(slot, weight);
      // Rounding in the sum must not evict the new entry itself.
      this.evictTo(weightLimit, 1);
    }
    return true;
  }

  remove(slot: number, reason: LruRemovalReason): void {
    if (slot === this.held) this.held = this.before(slot);
    this.noteRemoval(slot, reason);
    this.expiry?.set(slot, Infinity);
    this.weights?.set(slot, 0);
    this.index.release(slot);
    this.release(slot);
    if (this.size * Room.Sparse < this.capacity && this.capacity > Room.Least) this.fitStorage();
  }

  /** Removes the entry that expired first, and says whether one had by `time`. */
  removeExpired(time: number): boolean {
    const slot = this.expiry?.findExpired(time);
    if (slot) this.remove(slot, 'expired');
    return !!slot;
  }

  clear(): void {
    if (this.removals) for (const slot of this.slots()) this.noteRemoval(slot, 'cleared');
    this.size = 0;
    this.expiry = undefined;
    this.weights &&= new Weights();
    this.fitStorage();
  }

  resize({ max = this.max, maxWeight = this.maxWeight }: Bounds): void {
    this.max = max;
    this.maxWeight = maxWeight;
    this.evictTo(maxWeight, 0);
  }

  /** Removes entries, expired ones first, until the rest fit or only `least` are left. */
  private evictTo(weight: number, least: number): void {
    while (this.size > this.max || ((this.weights?.total ?? 0) > weight && this.size > least)) {
      if (this.removeExpired(this.now)) continue;
      this.remove(this.after(0), 'evicted');
      this.evictions++;
    }
  }

  private noteRemoval(slot: number, reason: LruRemovalReason): void {
    this.removals?.add(this.index.valueAt(slot), this.index.keyAt(slot), reason);
  }

  /** Moves to storage with room to spare. */
  private fitStorage(isFull?: boolean): void {
    const { size } = this;
    const growth = isFull && size <= Room.QuickGrowthUntil ? Room.QuickGrowth : 2;
    const capacity = Math.max(Math.min(size * growth, this.max), size, Room.Least);
    const order = this.relocate(capacity, isFull);
    this.index.relocate(this.cells, capacity, order, isFull);
    this.weights?.relocate(capacity, order);
    this.expiry &&= relocatedExpiry(this.expiry, capacity, order);
    this.held = 0;
    this.limits &&= relocated(this.limits, capacity, order);
    this.writtenAt &&= relocated(this.writtenAt, capacity, order);
    this.refreshAfters &&= relocated(this.refreshAfters, capacity, order);
  }
}
