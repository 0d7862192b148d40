import { dropLast, type Shrinkable } from '../common/shrink.js';
import { isNumber } from '../common/keys.js';
import { heapify, precedes, rise, sift, sink } from '../binary/sift.js';
import { quickSplit, sortSplit, type FirstKey, type Order } from './partition.js';
import { FRONT_MAX, FRONT_REFILL, SPLIT_MAX, TIERS_FROM } from './tuning.js';

/**
 * A binary heap of the least entries, the front, and in a large queue the rest in unsorted buckets:
 *
 *     buckets[0] ≥ buckets[1] ≥ … ≥ entries
 *
 * Each bucket starts with its least entry, its pivot, and holds at most `SPLIT_MAX`. The front is
 * empty only if all is, so the top is never a pivot. A front of `SPLIT_MAX` or more, which building
 * can make, stays a plain heap until it has shrunk.
 *
 * Splits work on copies, so a function here whose comparator throws has changed nothing.
 */
export interface Heap<E> extends Order<E>, Shrinkable<E> {
  /** The pivots stand side by side again, for the search. */
  tiers: { buckets: E[][]; pivots: E[]; firstKey: FirstKey<E> | undefined } | undefined;
  findFirstKey(): FirstKey<E> | undefined;
}

export function pushEntry<E>(heap: Heap<E>, entry: E): void {
  const { entries, tiers } = heap;
  const tier = tiers === undefined ? -1 : tierOf(heap, entry);
  if (tier >= 0) pushToBucket(heap, tier, entry);
  else if (
    entries.length < (tiers === undefined ? TIERS_FROM : FRONT_MAX) ||
    entries.length >= SPLIT_MAX
  ) {
    rise(entries, entries.length, entry, heap.order, heap);
  } else spill(heap, entry);
}

/** Removes the top, which is not compared, so it may have changed. */
export function dropTop<E>(heap: Heap<E>): void {
  const { entries } = heap;
  const last = entries.length - 1;
  if (last > 0) sink(entries, 0, last, entries[last], heap.order, heap);
  else if (heap.tiers !== undefined) return refill(heap);
  dropLast(heap);
}

/** As {@link dropTop} and then {@link pushEntry}. */
export function replaceTop<E>(heap: Heap<E>, entry: E): void {
  const { entries, tiers } = heap;
  const tier = tiers === undefined ? -1 : tierOf(heap, entry);
  if (tier < 0) return void sink(entries, 0, entries.length, entry, heap.order, heap);
  const bucket = tiers!.buckets[tier];
  pushToBucket(heap, tier, entry);
  try {
    dropTop(heap);
  } catch (error) {
    if (tiers!.buckets[tier] === bucket) bucket.pop();
    else setBuckets(heap, tier, 2, [bucket]);
    throw error;
  }
}

/** Removes an entry of the front or of a bucket, without comparing it. */
export function dropEntry<E>(heap: Heap<E>, part: E[], index: number): void {
  const last = part.length - 1;
  if (part === heap.entries) {
    if (index === 0) return dropTop(heap);
    if (index < last) sift(part, index, last, part[last], heap.order, heap);
    return dropLast(heap);
  }
  let least = index || 1;
  for (let i = 2; index === 0 && i <= last; i++) {
    if (precedes(part[i], part[least], heap.order, heap)) least = i;
  }
  // The least of the rest takes over from a pivot.
  if (last > 0) [part[index], part[least]] = [part[least], part[last]];
  part.pop();
  if (index === 0)
    setBuckets(heap, heap.tiers!.buckets.indexOf(part), 1, last ? [part.slice()] : []);
}

/** The index of the entry's bucket, which is how many pivots come after it; -1 for the front. */
function tierOf<E>(heap: Heap<E>, entry: E): number {
  const { pivots, firstKey } = heap.tiers!;
  const { order: compare } = heap;
  const read = firstKey?.read;
  const entryKey = read?.(entry);
  const goesByKey = isNumber(entryKey);
  let tier = 0;
  for (let choices = pivots.length + 1; choices > 1; choices -= choices >> 1) {
    const pivot = pivots[tier + (choices >> 1) - 1];
    const key = goesByKey ? read!(pivot) : undefined;
    // Arithmetic, as a branch on the answer would be guessed wrong half the time.
    if (isNumber(key) && key !== entryKey) {
      tier += (choices >> 1) * (+((entryKey as number) < key) ^ firstKey!.falls);
      continue;
    }
    const order = compare(entry, pivot);
    if (typeof order !== 'number') heap.checkResult(order);
    tier += (choices >> 1) * +(order < 0);
  }
  return tier < pivots.length ? tier : -1;
}

function pushToBucket<E>(heap: Heap<E>, tier: number, entry: E): void {
  const bucket = heap.tiers!.buckets[tier];
  if (bucket.length < SPLIT_MAX) bucket.push(entry);
  else setBuckets(heap, tier, 1, divide(heap, bucket, entry));
}

/** Makes a bucket of the greater part of a full front. */
function spill<E>(heap: Heap<E>, entry: E): void {
  const [greater, lesser] = divide(heap, heap.entries, entry);
  heap.entries = heapify(lesser, heap.order, heap);
  setBuckets(heap, Infinity, 0, [greater]);
}

/** The greater and the lesser part of a full bucket or front, with one more entry. */
function divide<E>(heap: Heap<E>, full: E[], entry: E): E[][] {
  const entries = full.slice();
  const edge =
    quickSplit(entries, entries.push(entry), heap, heap.tiers?.firstKey) ||
    sortSplit(entries, heap);
  return [entries.slice(edge), entries.slice(0, edge)];
}

/** Replaces the front by the least entries of the next bucket, whose rest becomes smaller ones. */
function refill<E>(heap: Heap<E>): void {
  const { buckets, pivots, firstKey } = heap.tiers!;
  const entries = buckets[buckets.length - 1].slice();
  const added: E[][] = [];
  let size = entries.length;
  // After a poor split a long front will do, as making a heap is O(n) whatever the input.
  for (
    let edge;
    size > FRONT_REFILL && (edge = quickSplit(entries, size, heap, firstKey));
    size = edge
  ) {
    added.push(entries.slice(edge, size));
  }
  heap.entries = heapify(entries.slice(0, size), heap.order, heap);
  buckets.pop();
  pivots.pop();
  for (const bucket of added) {
    buckets.push(bucket);
    pivots.push(bucket[0]);
  }
  if (buckets.length === 0) heap.tiers = undefined;
}

/** As `splice` on the buckets. */
function setBuckets<E>(heap: Heap<E>, tier: number, count: number, added: E[][]): void {
  const { buckets, pivots } = (heap.tiers ??= {
    buckets: [],
    pivots: [],
    firstKey: heap.findFirstKey(),
  });
  buckets.splice(tier, count, ...added);
  pivots.splice(tier, count, ...added.map((bucket) => bucket[0]));
  if (buckets.length === 0) heap.tiers = undefined;
}
