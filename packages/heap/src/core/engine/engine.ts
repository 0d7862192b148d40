import type { Comparator } from '@sortkit/compare';
import { keysOf, naturalDirection } from '@sortkit/internal';
import { heapify, precedes } from '../binary/sift.js';
import { Guard, iterate } from '../common/guard.js';
import { checkComparable, isNumber } from '../common/keys.js';
import { bySequence, stableOrder, type Sequenced } from '../common/sequence.js';
import type { NumberHeap } from '../numeric/number-heap.js';
import type { FirstKey } from '../tiered/partition.js';
import {
  removeEntry,
  removeTop,
  pushEntry,
  replaceTop,
  type TieredHeap,
} from '../tiered/tiered-heap.js';
import { LookupCache } from './lookup-cache.js';

/**
 * What the heap stores: the item itself, or in a stable queue a `Sequenced` object that wraps it.
 */
type Entry = unknown;

/**
 * The state and operations behind `PriorityQueue` and `AsyncPriorityQueue`.
 *
 * The items are in one of two structures. Normally that is the tiered heap of tiered-heap.ts, whose
 * fields (`entries` and `tiers`) are part of this class. While all items are numbers in natural or
 * reverse order, and the queue is not stable, it is the faster `NumberHeap` in `numbers`.
 *
 * On top of those, this class adds stable ties, and bulk operations that lose no item when the
 * comparator throws. Each `where` parameter is the name of the public method, for error messages.
 */
export class Engine<T> extends Guard implements TieredHeap<Entry> {
  size = 0;
  entries: Entry[] = [];
  peak = 0;
  tiers: TieredHeap<Entry>['tiers'] = undefined;
  /**
   * Holds the items instead of `entries` while they are all numbers in natural or reverse order.
   */
  numbers: NumberHeap | undefined = undefined;
  /** The comparator of entries. It is `compare` itself, unless the queue is stable. */
  order: Comparator<Entry>;
  /** 1 if `compare` is natural order, -1 if it is the reverse, and 0 for any other comparator. */
  direction: number;
  /** False after a bulk operation has failed. The next operation then rebuilds the heap. */
  private isOrdered = true;
  /**
   * Caches `isOrdered && direction === 0` for the fast path of `PriorityQueue`. If it is true, the
   * items are not in `numbers`, no rebuild is pending, and a new item needs no check of its type.
   * The heap may still have tiers.
   */
  isComparatorHeap: boolean;
  private nextSequence = 0;
  /** Speeds up `has` and `delete` in a stable queue. It is created on first use. */
  lookupCache: LookupCache<T> | undefined = undefined;

  /**
   * The `NumberHeap` class is a parameter so that a bundle of the async queue does not include it.
   */
  constructor(
    public compare: Comparator<T>,
    readonly isStable: boolean,
    private readonly NumberHeapClass?: typeof NumberHeap,
  ) {
    super();
    this.order = (isStable ? stableOrder(compare, this) : compare) as Comparator<Entry>;
    this.direction = naturalDirection(compare);
    this.isComparatorHeap = this.direction === 0;
  }

  // Hot paths compare boolean fields with `=== true`, because V8 needs about ten instructions to
  // test a field for truthiness.

  push(where: string, item: T): void {
    this.enter(where);
    try {
      const entry = this.prepareEntry(item, this.size === 0);
      if (this.numbers === undefined) pushEntry(this, entry);
      else this.numbers.push(entry as number);
      this.size++;
      this.version++;
    } finally {
      this.runningMethod = undefined;
    }
  }

  pop(where: string): T | undefined {
    if (this.size === 0) return undefined;
    this.enter(where);
    try {
      return this.itemOf(this.popEntry());
    } finally {
      this.runningMethod = undefined;
    }
  }

  peek(where: string): T | undefined {
    if (this.isOrdered !== true) this.run(where, () => this.build(this.allEntries()));
    return this.size > 0 ? this.itemOf(this.top()) : undefined;
  }

  /**
   * Replaces the top item with `item`, and returns the old top. This is `replaceTop`, or with
   * `pushFirst` it is `pushPop`, which returns `item` itself unless the top comes before it.
   */
  exchange(where: string, item: T, pushFirst: boolean): T | undefined {
    if (this.size === 0 && !pushFirst) return void this.push(where, item);
    this.enter(where);
    try {
      const entry = this.prepareEntry(item, this.size < 2);
      if (pushFirst && !(this.size > 0 && precedes(this.top(), entry, this.order, this)))
        return item;
      const top = this.top();
      if (this.numbers === undefined) replaceTop(this, entry);
      else this.numbers.replaceTop(entry as number);
      this.version++;
      this.lookupCache?.invalidate(this.itemOf(top));
      return this.itemOf(top);
    } finally {
      this.runningMethod = undefined;
    }
  }

  /**
   * Adds many items, by rebuilding the heap if they outnumber the queued items. `items` must be a
   * new array, because the engine may keep it.
   */
  pushAll(where: string, items: T[]): void {
    if (items.length <= this.size) return items.forEach((item) => this.push(where, item));
    this.change(where, () => {
      for (const item of items) checkComparable(item, this.compare, items.length < 2);
      // V8 treats the result of `map` as an array with holes, which would slow every later
      // operation.
      for (let i = 0; i < items.length; i++) items[i] = this.entryFor(items[i]) as T;
      this.build(this.size > 0 ? this.allEntries().concat(items) : items);
    });
  }

  /**
   * Returns the array and index that hold `item`, matching as `includes` does. In a stable queue it
   * finds the oldest occurrence.
   */
  find(item: T): [part: Entry[], index: number] | undefined {
    const parts = this.parts();
    const entry = this.isStable
      ? (this.lookupCache ??= new LookupCache()).find(parts as Sequenced<T>[][], this.size, item)
      : item;
    for (const part of entry === undefined ? [] : parts) {
      // `indexOf` is several times as fast as a loop, but it cannot find `NaN`.
      const index = entry === entry ? part.indexOf(entry) : part.findIndex(Number.isNaN);
      if (index >= 0) return [part, index];
    }
    return undefined;
  }

  delete(where: string, item: T): boolean {
    const place = this.find(item);
    if (!place) return false;
    this.change(where, () => {
      if (this.numbers) this.numbers.remove(place[1]);
      else if (this.isOrdered) removeEntry(this, ...place);
      // Do not rebuild the heap first. That would fail again if the comparator throws on this item.
      else this.entries.splice(place[1], 1);
      this.size--;
      this.lookupCache?.invalidate(item);
    });
    return true;
  }

  /** Removes the items for which `test` returns true, and returns how many it removed. */
  deleteWhere(where: string, test: (item: T) => boolean): number {
    return this.run(where, () => {
      const kept = this.allEntries().filter((entry) => !test(this.itemOf(entry)));
      const count = this.size - kept.length;
      if (count > 0) {
        this.build(kept);
        this.version++;
      }
      return count;
    });
  }

  drain(where: string, max: number): T[] {
    return this.run(where, () => {
      const taken: Entry[] = [];
      try {
        while (taken.length < max && this.size > 0) taken.push(this.popEntry());
      } catch (error) {
        // Put the removed entries back without comparing them. The next operation rebuilds the
        // heap.
        if (taken.length > 0) this.setEntries(this.allEntries().concat(taken), false);
        throw error;
      }
      return (this.isStable ? taken.map((entry) => this.itemOf(entry)) : taken) as T[];
    });
  }

  reorder(where: string, compare: Comparator<T>): void {
    this.change(where, () => {
      const old = this.compare;
      this.setEntries(this.allEntries(), false, compare);
      try {
        for (const entry of this.entries)
          checkComparable(this.itemOf(entry), compare, this.size === 1);
        this.build(this.allEntries());
      } catch (error) {
        this.setEntries(this.entries, false, old);
        throw error;
      }
    });
  }

  clear(where: string): void {
    this.change(where, () => this.setEntries([], true));
  }

  /**
   * Copies the items into an empty engine that has the same options. It does not call the
   * comparator.
   */
  copyTo(copy: Engine<T>): void {
    const { tiers } = this;
    const [front, ...buckets] = this.parts().map((part) => part.slice());
    if (this.numbers) return copy.build(front);
    copy.setEntries(front, this.isOrdered);
    copy.tiers = tiers && { ...tiers, buckets, pivots: tiers.pivots.slice() };
    copy.size = this.size;
    copy.nextSequence = this.nextSequence;
  }

  /** Returns an iterator over the items. A stable queue yields them in insertion order. */
  items(name: string): IteratorObject<T, undefined> {
    const parts = this.isStable
      ? [(this.allEntries() as Sequenced<T>[]).sort(bySequence)]
      : this.parts();
    return iterate(name, this, parts, (entry) => this.itemOf(entry));
  }

  /**
   * Returns the arrays that hold the entries: the front and the buckets, or the typed array of
   * `numbers`. Callers must not modify them, and they are valid only until the next change.
   */
  parts(): Entry[][] {
    return this.numbers
      ? [this.numbers.list() as unknown as Entry[]]
      : [this.entries, ...(this.tiers?.buckets ?? [])];
  }

  findFirstKey(): FirstKey<Entry> | undefined {
    const { read, direction } = keysOf(this.compare)?.[0] ?? {};
    if (!read || !direction) return undefined;
    const readEntry = this.isStable ? (entry: Sequenced<T>) => read(entry.key) : read;
    return { read: readEntry as FirstKey<Entry>['read'], descending: +(direction < 0) };
  }

  /** Returns the entry for a new item, after switching to a structure that can hold the item. */
  private prepareEntry(item: T, isAlone: boolean): Entry {
    const isReady =
      this.numbers === undefined ? this.direction === 0 && this.isOrdered === true : isNumber(item);
    if (!isReady) this.switchStorageFor(item, isAlone);
    return this.entryFor(item);
  }

  /**
   * Switches to `NumberHeap` if an empty queue receives a number. Otherwise it makes sure that the
   * items are in a valid tiered heap.
   */
  private switchStorageFor(item: T, isAlone: boolean): void {
    checkComparable(item, this.compare, isAlone);
    if (this.size === 0 && isNumber(item)) this.build([]);
    else if (this.numbers || this.isOrdered !== true)
      this.setEntries(heapify(this.allEntries(), this.order, this), true);
  }

  private top(): Entry {
    return this.numbers === undefined ? this.entries[0] : this.numbers.peek();
  }

  /** Removes and returns the top entry. The queue must not be empty. */
  private popEntry(): Entry {
    if (this.isOrdered !== true) this.build(this.allEntries());
    const top = this.top();
    if (this.numbers === undefined) removeTop(this);
    else this.numbers.remove(0);
    this.size--;
    this.version++;
    this.lookupCache?.invalidate(this.itemOf(top));
    return top;
  }

  /** Wraps an item with the next sequence number, if the queue is stable. */
  entryFor(item: T): Entry {
    return this.isStable === true ? { key: item, sequence: this.nextSequence++ } : item;
  }

  itemOf(entry: Entry): T {
    return this.isStable === true ? (entry as Sequenced<T>).key : (entry as T);
  }

  /** Returns a new array of all the entries. */
  private allEntries(): Entry[] {
    const all: Entry[] = [];
    for (const part of this.parts()) for (let i = 0; i < part.length; i++) all.push(part[i]);
    return all;
  }

  /**
   * Builds a heap from a new array, and then makes it the queue's contents. If the comparator
   * throws, the old contents remain.
   */
  private build(entries: Entry[]): void {
    if (this.direction === 0 || this.isStable || !entries.every(isNumber)) {
      return this.setEntries(heapify(entries, this.order, this), true);
    }
    this.setEntries([], true);
    this.numbers = new this.NumberHeapClass!(entries, this.direction);
    this.size = entries.length;
  }

  /**
   * Makes `entries` the queue's whole contents, as a single tier, without calling the comparator.
   */
  private setEntries(
    entries: Entry[],
    isOrdered: boolean,
    compare: Comparator<T> = this.compare,
  ): void {
    if (compare !== this.compare) {
      this.compare = compare;
      this.order = (this.isStable ? stableOrder(compare, this) : compare) as Comparator<Entry>;
      this.direction = naturalDirection(compare);
    }
    this.entries = entries;
    this.size = entries.length;
    this.tiers = this.numbers = this.lookupCache = undefined;
    this.isOrdered = isOrdered;
    this.isComparatorHeap = isOrdered && this.direction === 0;
  }
}
