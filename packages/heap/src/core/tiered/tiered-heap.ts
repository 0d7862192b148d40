import { heapify, precedes, siftUp, sift, siftDown } from '../binary/sift.js';
import { isNumber } from '../common/keys.js';
import { removeLast, type Shrinkable } from '../common/shrink.js';
import { partition, partitionBySorting, type FirstKey, type EntryOrder } from './partition.js';
import { FRONT_MAX, FRONT_REFILL, SPLIT_MAX, TIERS_FROM } from './tuning.js';

/**
 * A priority queue that stays fast when it is large. In a large binary heap, every level of a sift
 * is a cache miss. So only the smallest entries are kept in a binary heap, called the front. The
 * rest wait in unsorted buckets. The front and the buckets are the tiers.
 *
 *       front (`entries`)      buckets[1]        buckets[0]
 *              1
 *            /   \        ≤    [9] 14 11    ≤    [20] 37 25 31
 *           4     2             ▲                 ▲
 *                               └──── pivots ─────┘
 *
 * A push finds its tier by a binary search of the pivots. A pop takes from the front. When the
 * front runs out, the last bucket is partitioned, as in quicksort, to make a new front.
 *
 * Invariants:
 *
 * - No entry in a tier is larger than any entry in the tier to its right in the diagram.
 * - Each bucket starts with its smallest entry, the pivot, and holds at most `SPLIT_MAX` entries.
 * - The front is empty only if the whole queue is empty, so `entries[0]` is always the minimum.
 *
 * A queue that is built from a list starts as one binary heap. If that heap has `SPLIT_MAX` entries
 * or more, it is too long to split in one call, and remains a binary heap until it has shrunk.
 *
 * Partitioning works on copies, so every function in this file leaves the queue unchanged if the
 * comparator throws.
 */
export interface TieredHeap<E> extends EntryOrder<E>, Shrinkable<E> {
  /**
   * The buckets, or `undefined` while the queue is a single binary heap. `pivots[i]` repeats
   * `buckets[i][0]`, so that the binary search reads only one array.
   */
  tiers: { buckets: E[][]; pivots: E[]; firstKey: FirstKey<E> | undefined } | undefined;
  findFirstKey(): FirstKey<E> | undefined;
}

/** Adds an entry to the tier that it belongs in. */
export function pushEntry<E>(heap: TieredHeap<E>, entry: E): void {
  const { entries, tiers } = heap;
  const tier = tiers === undefined ? -1 : tierOf(heap, entry);
  if (tier >= 0) return pushToBucket(heap, tier, entry);
  const hasRoom = entries.length < (tiers === undefined ? TIERS_FROM : FRONT_MAX);
  const isTooLongToSplit = entries.length >= SPLIT_MAX;
  if (hasRoom || isTooLongToSplit) siftUp(entries, entries.length, entry, heap.order, heap);
  else splitFront(heap, entry);
}

/** Removes the top entry. That entry is never compared, so its priority may have changed. */
export function removeTop<E>(heap: TieredHeap<E>): void {
  const { entries } = heap;
  const last = entries.length - 1;
  // If the top is the front's only entry, replacing the front removes it.
  if (last === 0 && heap.tiers !== undefined) return refillFront(heap);
  if (last > 0) siftDown(entries, 0, last, entries[last], heap.order, heap);
  removeLast(heap);
}

/** Has the effect of {@link removeTop} followed by {@link pushEntry}. */
export function replaceTop<E>(heap: TieredHeap<E>, entry: E): void {
  const { entries, tiers } = heap;
  const tier = tiers === undefined ? -1 : tierOf(heap, entry);
  if (tier < 0) return void siftDown(entries, 0, entries.length, entry, heap.order, heap);
  const bucket = tiers!.buckets[tier];
  pushToBucket(heap, tier, entry);
  try {
    removeTop(heap);
  } catch (error) {
    // Undo the push. If the push split the bucket, the original array is still intact.
    if (tiers!.buckets[tier] === bucket) bucket.pop();
    else setBuckets(heap, tier, 2, [bucket]);
    throw error;
  }
}

/** Removes `part[index]` without comparing it. `part` is the front or one of the buckets. */
export function removeEntry<E>(heap: TieredHeap<E>, part: E[], index: number): void {
  const last = part.length - 1;
  if (part === heap.entries) {
    if (index === 0) return removeTop(heap);
    if (index < last) sift(part, index, last, part[last], heap.order, heap);
    return removeLast(heap);
  }
  let smallest = index || 1;
  for (let i = 2; index === 0 && i <= last; i++) {
    if (precedes(part[i], part[smallest], heap.order, heap)) smallest = i;
  }
  // Fill the gap with the last entry. If the pivot is removed, the smallest remaining entry becomes
  // the new pivot.
  if (last > 0) [part[index], part[smallest]] = [part[smallest], part[last]];
  part.pop();
  if (index === 0)
    setBuckets(heap, heap.tiers!.buckets.indexOf(part), 1, last ? [part.slice()] : []);
}

/**
 * Returns the index of the bucket that an entry belongs in, or -1 for the front. The buckets are in
 * descending order, so the index is the number of pivots that are larger than the entry.
 */
function tierOf<E>(heap: TieredHeap<E>, entry: E): number {
  const { pivots, firstKey } = heap.tiers!;
  const { order: compare } = heap;
  const read = firstKey?.read;
  const entryKey = read?.(entry);
  const hasNumericKey = isNumber(entryKey);
  let tier = 0;
  for (let choices = pivots.length + 1; choices > 1; choices -= choices >> 1) {
    const pivot = pivots[tier + (choices >> 1) - 1];
    const key = hasNumericKey ? read!(pivot) : undefined;
    // The search uses arithmetic instead of a branch, which the CPU would mispredict half the time.
    if (isNumber(key) && key !== entryKey) {
      tier += (choices >> 1) * (+((entryKey as number) < key) ^ firstKey!.descending);
      continue;
    }
    const order = compare(entry, pivot);
    if (typeof order !== 'number') heap.checkResult(order);
    tier += (choices >> 1) * +(order < 0);
  }
  return tier < pivots.length ? tier : -1;
}

function pushToBucket<E>(heap: TieredHeap<E>, tier: number, entry: E): void {
  const bucket = heap.tiers!.buckets[tier];
  if (bucket.length < SPLIT_MAX) bucket.push(entry);
  else setBuckets(heap, tier, 1, splitTier(heap, bucket, entry));
}

/** Adds an entry to a full front, and moves the larger entries of the front into a new bucket. */
function splitFront<E>(heap: TieredHeap<E>, entry: E): void {
  const [larger, smaller] = splitTier(heap, heap.entries, entry);
  heap.entries = heapify(smaller, heap.order, heap);
  setBuckets(heap, Infinity, 0, [larger]);
}

/**
 * Partitions a copy of a full tier, plus `entry`. Returns the larger part, then the smaller part.
 */
function splitTier<E>(heap: TieredHeap<E>, full: E[], entry: E): E[][] {
  const entries = full.slice();
  const boundary =
    partition(entries, entries.push(entry), heap, heap.tiers?.firstKey) ||
    partitionBySorting(entries, heap);
  return [entries.slice(boundary), entries.slice(0, boundary)];
}

/**
 * Replaces the front with the smallest entries of the last bucket. The rest of that bucket becomes
 * several smaller buckets.
 */
function refillFront<E>(heap: TieredHeap<E>): void {
  const { buckets, pivots, firstKey } = heap.tiers!;
  const entries = buckets[buckets.length - 1].slice();
  const added: E[][] = [];
  let size = entries.length;
  // Stop at the first unbalanced partition. A long front is acceptable, because building a heap
  // takes O(n) for any input.
  for (
    let boundary;
    size > FRONT_REFILL && (boundary = partition(entries, size, heap, firstKey));
    size = boundary
  ) {
    added.push(entries.slice(boundary, size));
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

/**
 * Replaces `count` buckets from index `tier` with `added`, like `splice`, and updates the pivots.
 */
function setBuckets<E>(heap: TieredHeap<E>, tier: number, count: number, added: E[][]): void {
  const { buckets, pivots } = (heap.tiers ??= {
    buckets: [],
    pivots: [],
    firstKey: heap.findFirstKey(),
  });
  buckets.splice(tier, count, ...added);
  pivots.splice(tier, count, ...added.map((bucket) => bucket[0]));
  if (buckets.length === 0) heap.tiers = undefined;
}
