import { dropLast } from './drop-last.js';
import type { Heap, Part } from './heap.js';
import type { Order } from './order.js';
import { heapify, rise, sift, sink } from './sift.js';
import { quickSplit, sortSplit } from './split.js';
import { FRONT_MAX, FRONT_REFILL, SPLIT_MAX } from './tuning.js';

/**
 * A small binary heap of the least entries, and behind it the rest in unsorted buckets:
 *
 *     buckets[0] ≥ buckets[1] ≥ … ≥ front
 *
 * Each bucket starts with its least entry, its pivot, and holds at most `SPLIT_MAX`. The front is
 * empty only if all is, so the top is never a pivot. A front of `SPLIT_MAX` or more, which building
 * can make, stays a plain heap until it has shrunk.
 *
 * Splits work on copies, and take effect after the last comparison.
 */
export class TieredHeap<E> implements Heap<E> {
  size = 0;
  /** The front. */
  entries: E[];
  peak = 0;
  #buckets: E[][] = [];
  /** The buckets' first entries again, side by side for the search. */
  #pivots: E[] = [];
  readonly #order: Order<E>;

  /** `front` must be a heap, unless it is only to be listed. */
  constructor(front: E[], order: Order<E>) {
    this.#order = order;
    this.entries = front;
    this.size = front.length;
  }

  suits(): boolean {
    return true;
  }

  peek(): E {
    return this.entries[0];
  }

  push(entry: E): void {
    if (this.size === 0) return void (this.size = this.entries.push(entry));
    const key = this.#order.keyOf(entry);
    const tier = this.#tierOf(entry, key);
    const { entries } = this;
    if (tier < this.#buckets.length) {
      this.#pushToBucket(tier, entry);
    } else if (entries.length < FRONT_MAX || entries.length >= SPLIT_MAX) {
      rise(entries, entries.length, entry, key, this.#order);
    } else {
      this.#divide(tier, entries, entry);
    }
    this.size++;
  }

  pop(): E {
    const front = this.entries;
    const top = front[0];
    const last = front.length - 1;
    if (last > 0) {
      sink(front, 0, front[last], last, this.#order);
      dropLast(this);
    } else {
      this.#refill();
    }
    this.size--;
    return top;
  }

  replaceTop(entry: E): E {
    const top = this.peek();
    const count = this.#buckets.length;
    const tier = count && this.#tierOf(entry, this.#order.keyOf(entry));
    if (tier === count) {
      sink(this.entries, 0, entry, this.entries.length, this.#order);
      return top;
    }
    const bucket = this.#buckets[tier];
    this.#pushToBucket(tier, entry);
    try {
      this.pop();
    } catch (error) {
      if (this.#buckets.length > count) this.#splice(tier, 2, bucket);
      else bucket.pop();
      throw error;
    }
    this.size++;
    return top;
  }

  parts(): E[][] {
    return [this.entries, ...this.#buckets];
  }

  remove(part: Part<E>, index: number): void {
    const tier = this.#buckets.indexOf(part as E[]);
    if (tier < 0) {
      if (index === 0) return void this.pop();
      const last = part.length - 1;
      if (index < last) sift(this.entries, index, part[last], last, this.#order);
      dropLast(this);
    } else {
      const rest = (part as E[]).filter((_, i) => i !== index);
      if (rest.length === 0) this.#splice(tier, 1);
      // A heap starts with its least, which takes the pivot's place.
      else this.#splice(tier, 1, index > 0 ? rest : heapify(rest, this.#order));
    }
    this.size--;
  }

  clone(order: Order<E>): TieredHeap<E> {
    const [front, ...buckets] = this.parts().map((part) => part.slice());
    const copy = new TieredHeap(front, order);
    copy.#buckets = buckets;
    copy.#pivots = this.#pivots.slice();
    copy.size = this.size;
    return copy;
  }

  #splice(tier: number, count: number, ...buckets: E[][]): void {
    this.#buckets.splice(tier, count, ...buckets);
    this.#pivots.splice(tier, count, ...buckets.map((bucket) => bucket[0]));
  }

  /** The number of pivots that come after the entry: its bucket's index, or all for the front. */
  #tierOf(entry: E, key: unknown): number {
    const pivots = this.#pivots;
    const order = this.#order;
    let tier = 0;
    // Arithmetic, as a branch here would be guessed wrong half the time.
    for (let choices = pivots.length + 1; choices > 1; choices -= choices >> 1) {
      const pivot = pivots[tier + (choices >> 1) - 1];
      tier += (choices >> 1) & -(order.compare(entry, key, pivot, order.keyOf(pivot)) < 0);
    }
    return tier;
  }

  #pushToBucket(tier: number, entry: E): void {
    const bucket = this.#buckets[tier];
    if (bucket.length < SPLIT_MAX) bucket.push(entry);
    else this.#divide(tier, bucket, entry);
  }

  /** Makes two tiers of a full bucket or front. It leaves the old arrays alone, for an undo. */
  #divide(tier: number, full: E[], entry: E): void {
    const order = this.#order;
    const entries = full.slice();
    entries.push(entry);
    const edge = quickSplit(entries, entries.length, order) || sortSplit(entries, order);
    const lesser = entries.slice(0, edge);
    const greater = entries.slice(edge);
    if (tier < this.#buckets.length) return this.#splice(tier, 1, greater, lesser);
    this.entries = heapify(lesser, order);
    this.#splice(tier, 0, greater);
  }

  /** Replaces the front by the least entries of the next bucket, whose rest becomes smaller ones. */
  #refill(): void {
    const pivots = this.#pivots;
    const buckets = this.#buckets;
    if (buckets.length === 0) return dropLast(this);
    const entries = buckets[buckets.length - 1].slice();
    const added: E[][] = [];
    let size = entries.length;
    while (size > FRONT_REFILL) {
      const edge = quickSplit(entries, size, this.#order);
      // After a poor split a long front will do, as making a heap is O(n) whatever the input.
      if (edge === 0) break;
      added.push(entries.slice(edge, size));
      size = edge;
    }
    this.entries = heapify(entries.slice(0, size), this.#order);
    pivots.pop();
    buckets.pop();
    for (const bucket of added) {
      pivots.push(bucket[0]);
      buckets.push(bucket);
    }
    // V8's `pop` gives no storage back.
    if (buckets.length === 0) {
      this.#pivots = [];
      this.#buckets = [];
    }
  }
}
