import { BinaryHeap } from './binary-heap.js';
import type { Heap, Part } from './heap.js';
import type { Order } from './order.js';
import { quickSplit, sortSplit } from './split.js';
import { FRONT_MAX, FRONT_REFILL, SPLIT_MAX } from './tuning.js';

/**
 * A small binary heap of the least entries, and behind it the rest in unsorted buckets:
 *
 *     buckets[0] ≥ pivots[0] ≥ buckets[1] ≥ pivots[1] ≥ … ≥ front
 *
 * A pivot is a queued entry, since one that has left may change. The front is empty only if all
 * is, so the top is never a pivot. A bucket with its pivot holds at most `SPLIT_MAX` entries.
 * A front longer than that, which only building makes, stays a plain heap until it has shrunk.
 *
 * Splits work on copies, and take effect after the last comparison.
 */
export class TieredHeap<E> implements Heap<E> {
  size: number;
  #front: BinaryHeap<E>;
  #pivots: E[] = [];
  #buckets: E[][] = [];
  readonly #order: Order<E>;

  /** Takes the array as its front, to be ordered by {@link heapify}. */
  constructor(entries: E[], order: Order<E>) {
    this.#order = order;
    this.#front = new BinaryHeap(entries, order);
    this.size = entries.length;
  }

  heapify(): this {
    this.#front.heapify();
    return this;
  }

  suits(): boolean {
    return true;
  }

  peek(): E {
    return this.#front.entries[0];
  }

  push(entry: E): void {
    const key = this.#order.keyOf(entry);
    const tier = this.#tierOf(entry, key);
    const { entries } = this.#front;
    if (tier < this.#pivots.length) this.#pushToBucket(tier, entry);
    else if (entries.length < FRONT_MAX || entries.length >= SPLIT_MAX)
      this.#front.push(entry, key);
    else this.#divide(tier, [...entries, entry]);
    this.size++;
  }

  pop(): E {
    const top = this.#front.entries[0];
    this.#removeFromFront(0);
    this.size--;
    return top;
  }

  replaceTop(entry: E): E {
    const top = this.#front.entries[0];
    const tier = this.#tierOf(entry, this.#order.keyOf(entry));
    const pivots = this.#pivots;
    const buckets = this.#buckets;
    if (tier === pivots.length) {
      this.#front.sink(0, 0, entry);
      return top;
    }
    const { length } = buckets[tier];
    this.#pushToBucket(tier, entry);
    try {
      this.#removeFromFront(0);
    } catch (error) {
      buckets[tier].length = length;
      this.#pivots = pivots;
      this.#buckets = buckets;
      throw error;
    }
    return top;
  }

  parts(): E[][] {
    return [this.#front.entries, this.#pivots, ...this.#buckets];
  }

  remove(part: Part<E>, index: number): void {
    const buckets = this.#buckets;
    if (part === this.#front.entries) this.#removeFromFront(index);
    else if (part === this.#pivots) this.#removePivot(index);
    else buckets[buckets.indexOf(part as E[])] = (part as E[]).filter((_, i) => i !== index);
    this.size--;
  }

  clone(order: Order<E>): TieredHeap<E> {
    const copy = new TieredHeap<E>([], order);
    [copy.#front.entries, copy.#pivots, ...copy.#buckets] = this.parts().map((part) =>
      part.slice(),
    );
    copy.size = this.size;
    return copy;
  }

  #heapOf(entries: E[]): BinaryHeap<E> {
    return new BinaryHeap(entries, this.#order).heapify();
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
    if (bucket.length + 1 < SPLIT_MAX) bucket.push(entry);
    else this.#divide(tier, [...bucket, entry]);
  }

  /** Makes two tiers of a full bucket or front. It leaves the old arrays alone, for an undo. */
  #divide(tier: number, entries: E[]): void {
    const order = this.#order;
    const edge = quickSplit(entries, entries.length, order) || sortSplit(entries, order);
    const lesser = entries.slice(0, edge);
    const pivots = this.#pivots.slice();
    const buckets = this.#buckets.slice();
    if (tier === pivots.length) this.#front = this.#heapOf(lesser);
    else buckets[tier] = lesser;
    pivots.splice(tier, 0, entries[edge]);
    buckets.splice(tier, 0, entries.slice(edge + 1));
    this.#pivots = pivots;
    this.#buckets = buckets;
  }

  #removeFromFront(index: number): void {
    if (this.#front.entries.length > 1 || this.#pivots.length === 0) this.#front.remove(index);
    else this.#refill();
  }

  /** Replaces the front by the least entries of the next tier, whose rest becomes smaller tiers. */
  #refill(): void {
    const pivots = this.#pivots;
    const buckets = this.#buckets;
    const next = pivots.length - 1;
    const entries = [...buckets[next], pivots[next]];
    const edges: number[] = [];
    let size = entries.length;
    while (size > FRONT_REFILL) {
      const edge = quickSplit(entries, size, this.#order);
      // After a poor split a long front will do, as making a heap is O(n) whatever the input.
      if (edge === 0) break;
      edges.push((size = edge));
    }
    this.#front = this.#heapOf(entries.slice(0, size));
    pivots.pop();
    buckets.pop();
    let end = entries.length;
    for (const edge of edges) {
      pivots.push(entries[edge]);
      buckets.push(entries.slice(edge + 1, end));
      end = edge;
    }
  }

  /** The least of its bucket takes its place. */
  #removePivot(tier: number): void {
    const { entries } = this.#heapOf(this.#buckets[tier].slice());
    if (entries.length > 0) {
      this.#pivots[tier] = entries[0];
      this.#buckets[tier] = entries.slice(1);
    } else {
      this.#pivots.splice(tier, 1);
      this.#buckets.splice(tier, 1);
    }
  }
}
