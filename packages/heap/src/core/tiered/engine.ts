import type { Comparator } from '@sortkit/compare';
import { keysOf, naturalDirection } from '@sortkit/internal';
import { Guard, iterate, tryKey } from '../common/guard.js';
import { isNumber } from '../common/keys.js';
import type { NumberHeap } from '../numeric/number-heap.js';
import { heapify, precedes } from '../binary/sift.js';
import type { FirstKey } from './partition.js';
import { byArrival, byTicket, Finder, type Ticketed } from '../common/sequence.js';
import { dropEntry, dropTop, pushEntry, replaceTop, type Heap } from './tiered-heap.js';

/** An item, or in a stable queue the item with its ticket. */
type Entry = unknown;

/**
 * All the state of a plain or an async queue. To a heap it adds stable ties, the guard, and bulk
 * operations that survive a throw. `where` names the caller in errors.
 */
export class Engine<T> extends Guard implements Heap<Entry> {
  size = 0;
  entries: Entry[] = [];
  peak = 0;
  tiers: Heap<Entry>['tiers'] = undefined;
  /** Holds the items in place of the heap, while they are all plain numbers in natural order. */
  numbers: NumberHeap | undefined = undefined;
  /** The order of the entries. */
  order: Comparator<Entry>;
  /** As `naturalDirection` of the comparator. */
  direction: number;
  /** False after a bulk operation failed, until the next use orders the entries again. */
  private isOrdered = true;
  /** Whether the entries are ordered, and an item may join them with no check of its kind. */
  isPlain: boolean;
  private tickets = 0;
  finder: Finder<T> | undefined = undefined;

  /** `Numbers` is passed in, so that the async queue goes without its code. */
  constructor(
    public compare: Comparator<T>,
    readonly isStable: boolean,
    private readonly Numbers?: typeof NumberHeap,
  ) {
    super();
    this.order = (isStable ? byTicket(compare, this) : compare) as Comparator<Entry>;
    this.direction = naturalDirection(compare);
    this.isPlain = this.direction === 0;
  }

  // The hot paths write `=== true`, as V8 tests a field's truth in ten instructions.

  push(where: string, item: T): void {
    this.enter(where);
    try {
      const entry = this.admit(item, this.size === 0);
      if (this.numbers === undefined) pushEntry(this, entry);
      else this.numbers.push(entry as number);
      this.size++;
      this.version++;
    } finally {
      this.where = undefined;
    }
  }

  pop(where: string): T | undefined {
    if (this.size === 0) return undefined;
    this.enter(where);
    try {
      return this.itemOf(this.take());
    } finally {
      this.where = undefined;
    }
  }

  peek(where: string): T | undefined {
    if (this.isOrdered !== true) this.run(where, () => this.build(this.list()));
    return this.size > 0 ? this.itemOf(this.top()) : undefined;
  }

  /** Swaps `item` for the top; with `pushFirst`, only if the top comes before it. */
  exchange(where: string, item: T, pushFirst: boolean): T | undefined {
    if (this.size === 0 && !pushFirst) return void this.push(where, item);
    this.enter(where);
    try {
      const entry = this.admit(item, this.size < 2);
      if (pushFirst && !(this.size > 0 && precedes(this.top(), entry, this.order, this)))
        return item;
      const top = this.top();
      if (this.numbers === undefined) replaceTop(this, entry);
      else this.numbers.replaceTop(entry as number);
      this.version++;
      this.finder?.forget(this.itemOf(top));
      return this.itemOf(top);
    } finally {
      this.where = undefined;
    }
  }

  /** `items` must be a new array, which it may keep. */
  pushAll(where: string, items: T[]): void {
    if (items.length <= this.size) return items.forEach((item) => this.push(where, item));
    this.change(where, () => {
      for (const item of items) tryKey(item, this.compare, items.length < 2);
      // Not by `map`, whose result V8 takes to have holes, which slows every later step.
      for (let i = 0; i < items.length; i++) items[i] = this.entryFor(items[i]) as T;
      this.build(this.size > 0 ? this.list().concat(items) : items);
    });
  }

  /** Where `item` is, as `includes` would match it; its oldest instance if stable. */
  find(item: T): [part: Entry[], index: number] | undefined {
    const parts = this.parts();
    const entry = this.isStable
      ? (this.finder ??= new Finder()).find(parts as Ticketed<T>[][], this.size, item)
      : item;
    for (const part of entry === undefined ? [] : parts) {
      // `indexOf` is several times as fast as a loop, but misses `NaN`.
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
      else if (this.isOrdered) dropEntry(this, ...place);
      // Ordering first would fail again, if this is the item that the comparator throws on.
      else this.entries.splice(place[1], 1);
      this.size--;
      this.finder?.forget(item);
    });
    return true;
  }

  /** Removes the items that pass `test`, and counts them. */
  deleteWhere(where: string, test: (item: T) => boolean): number {
    return this.run(where, () => {
      const kept = this.list().filter((entry) => !test(this.itemOf(entry)));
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
        while (taken.length < max && this.size > 0) taken.push(this.take());
      } catch (error) {
        if (taken.length > 0) this.hold(this.list().concat(taken), false);
        throw error;
      }
      return (this.isStable ? taken.map((entry) => this.itemOf(entry)) : taken) as T[];
    });
  }

  reorder(where: string, compare: Comparator<T>): void {
    this.change(where, () => {
      const old = this.compare;
      this.hold(this.list(), false, compare);
      try {
        for (const entry of this.entries) tryKey(this.itemOf(entry), compare, this.size === 1);
        this.build(this.list());
      } catch (error) {
        this.hold(this.entries, false, old);
        throw error;
      }
    });
  }

  clear(where: string): void {
    this.change(where, () => this.hold([], true));
  }

  /** Makes an empty engine with the same options a copy of this one. Compares nothing. */
  copyTo(copy: Engine<T>): void {
    const { tiers } = this;
    const [front, ...buckets] = this.parts().map((part) => part.slice());
    if (this.numbers) return copy.build(front);
    copy.hold(front, this.isOrdered);
    copy.tiers = tiers && { ...tiers, buckets, pivots: tiers.pivots.slice() };
    copy.size = this.size;
    copy.tickets = this.tickets;
  }

  /** Iterates the items, in order of arrival if stable. */
  items(name: string): IteratorObject<T, undefined> {
    const parts = this.isStable ? [(this.list() as Ticketed<T>[]).sort(byArrival)] : this.parts();
    return iterate(name, this, parts, (entry) => this.itemOf(entry));
  }

  /** The arrays that hold the entries, of which that of `numbers` is typed. They are to be read until the next change. */
  parts(): Entry[][] {
    return this.numbers
      ? [this.numbers.list() as unknown as Entry[]]
      : [this.entries, ...(this.tiers?.buckets ?? [])];
  }

  findFirstKey(): FirstKey<Entry> | undefined {
    const { read, direction } = keysOf(this.compare)?.[0] ?? {};
    if (!read || !direction) return undefined;
    const readEntry = this.isStable ? (entry: Ticketed<T>) => read(entry.key) : read;
    return { read: readEntry as FirstKey<Entry>['read'], falls: +(direction < 0) };
  }

  /** Gives the entry for a new item, and readies the kind of heap that can hold it. */
  private admit(item: T, isAlone: boolean): Entry {
    const isReady =
      this.numbers === undefined ? this.direction === 0 && this.isOrdered === true : isNumber(item);
    if (!isReady) this.prepareFor(item, isAlone);
    return this.entryFor(item);
  }

  private prepareFor(item: T, isAlone: boolean): void {
    tryKey(item, this.compare, isAlone);
    if (this.size === 0 && isNumber(item)) this.build([]);
    else if (this.numbers || this.isOrdered !== true)
      this.hold(heapify(this.list(), this.order, this), true);
  }

  private top(): Entry {
    return this.numbers === undefined ? this.entries[0] : this.numbers.peek();
  }

  /** Removes the top entry. */
  private take(): Entry {
    if (this.isOrdered !== true) this.build(this.list());
    const top = this.top();
    if (this.numbers === undefined) dropTop(this);
    else this.numbers.remove(0);
    this.size--;
    this.version++;
    this.finder?.forget(this.itemOf(top));
    return top;
  }

  entryFor(item: T): Entry {
    return this.isStable === true ? { key: item, ticket: this.tickets++ } : item;
  }

  itemOf(entry: Entry): T {
    return this.isStable === true ? (entry as Ticketed<T>).key : (entry as T);
  }

  /** A new array of all entries. */
  private list(): Entry[] {
    const all: Entry[] = [];
    for (const part of this.parts()) for (let i = 0; i < part.length; i++) all.push(part[i]);
    return all;
  }

  /** Makes a heap of a new array, which takes over only once that has worked. */
  private build(entries: Entry[]): void {
    if (this.direction === 0 || this.isStable || !entries.every(isNumber)) {
      return this.hold(heapify(entries, this.order, this), true);
    }
    this.hold([], true);
    this.numbers = new this.Numbers!(entries, this.direction);
    this.size = entries.length;
  }

  /** Takes `entries` as all there is, in one part, without comparing them. */
  private hold(entries: Entry[], isOrdered: boolean, compare: Comparator<T> = this.compare): void {
    if (compare !== this.compare) {
      this.compare = compare;
      this.order = (this.isStable ? byTicket(compare, this) : compare) as Comparator<Entry>;
      this.direction = naturalDirection(compare);
    }
    this.entries = entries;
    this.size = entries.length;
    this.tiers = this.numbers = this.finder = undefined;
    this.isOrdered = isOrdered;
    this.isPlain = isOrdered && this.direction === 0;
  }
}
