import type { Comparator } from '@sortkit/compare';
import { naturalDirection } from '@sortkit/internal';
import { Guard } from './guard.js';
import type { Heap, Part } from './heap.js';
import { orderOf, precedes, tryKey, type Order } from './order.js';
import { heapify } from './sift.js';
import { byArrival, TicketOrder, type Ticketed } from './tickets.js';
import { TieredHeap } from './tiered-heap.js';

/** The item itself, or in a stable queue the item with its ticket. */
type Entry<T> = T | Ticketed<T>;

/** Gives a quicker heap for items in natural order (1) or its reverse (-1), if they suit one. */
export type Shortcut = <E>(items: E[], direction: number) => Heap<E> | undefined;

/**
 * The engine of the plain and the async queue. To a heap it adds stable ties, the guard, and bulk
 * operations that survive a throw. `where` names the caller in errors.
 */
export class Engine<T> extends Guard {
  compare!: Comparator<T>;
  readonly isStable: boolean;
  readonly #shortcut: Shortcut | undefined;
  #heap!: Heap<Entry<T>>;
  #order!: Order<Entry<T>>;
  /** As `naturalDirection` of the comparator. */
  #direction = 0;
  #tickets = 0;
  /** False after a bulk operation failed, until the next use orders the entries again. */
  #isOrdered = true;
  /** Whether an item that suits the heap may go straight in, which is a sixth faster for numbers. */
  #isDirect = false;

  constructor(compare: Comparator<T>, isStable: boolean, shortcut?: Shortcut) {
    super();
    this.isStable = isStable;
    this.#shortcut = shortcut;
    this.#setCompare(compare);
    this.#build([]);
  }

  get size(): number {
    return this.#heap.size;
  }

  /** Whether a shortcut's typed array would hold `item`, rather than plain arrays. */
  isShortcutFor(item: T): boolean {
    return !(this.#heap instanceof TieredHeap) && this.#heap.suits(item);
  }

  /** Iterates the items, in order of arrival if stable. */
  items(name: string): Generator<T, undefined> {
    const parts = this.isStable
      ? [(this.#entries() as Ticketed<T>[]).sort(byArrival)]
      : this.#heap.parts();
    return this.iterate(name, parts, (entry) => this.#itemOf(entry));
  }

  has(item: T): boolean {
    return this.#find(item) !== undefined;
  }

  peek(where: string): T | undefined {
    if (!this.#isOrdered) this.run(where, () => this.#ordered());
    return this.size > 0 ? this.#itemOf(this.#heap.peek()) : undefined;
  }

  push(where: string, item: T): void {
    this.enter(where);
    try {
      const heap = this.#heap;
      if (this.#isDirect === true && heap.suits(item)) heap.push(item);
      else this.#pushEntry(item);
      this.version++;
    } finally {
      this.where = undefined;
    }
  }

  pop(where: string): T | undefined {
    if (this.#heap.size === 0) return undefined;
    this.enter(where);
    try {
      const top = this.#ordered().pop();
      this.version++;
      return this.#itemOf(top);
    } finally {
      this.where = undefined;
    }
  }

  /** Swaps `item` for the top; with `pushFirst`, only if the top comes before it. */
  exchange(where: string, item: T, pushFirst: boolean): T | undefined {
    if (this.size === 0 && !pushFirst) return void this.push(where, item);
    this.enter(where);
    try {
      const entry = this.#entryFor(item, -1);
      const heap = this.#heapFor(entry);
      if (pushFirst && !(heap.size > 0 && precedes(this.#order, heap.peek(), entry))) return item;
      const top = heap.replaceTop(entry);
      this.version++;
      return this.#itemOf(top);
    } finally {
      this.where = undefined;
    }
  }

  delete(where: string, item: T): boolean {
    const place = this.#find(item);
    if (!place) return false;
    const [part, index] = place;
    this.change(where, () => {
      // Ordering first would fail again, if this is the item that the comparator throws on.
      if (this.#isOrdered) this.#heap.remove(part, index);
      else this.#disorder(this.#entries().filter((_, i) => i !== index));
    });
    return true;
  }

  pushAll(where: string, items: T[]): void {
    if (items.length === 0) return;
    this.change(where, () => {
      const added = items.map((item) => this.#entryFor(item, items.length - 1));
      if (added.length > this.size) return void this.#build(this.#entries().concat(added));
      for (const entry of added) {
        this.#heapFor(entry).push(entry);
        this.version++;
      }
    });
  }

  /** Removes the items that pass `test`, and counts them. */
  deleteWhere(where: string, test: (item: T) => boolean): number {
    return this.run(where, () => {
      const kept = this.#entries().filter((entry) => !test(this.#itemOf(entry)));
      const count = this.size - kept.length;
      if (count > 0) {
        this.#build(kept);
        this.version++;
      }
      return count;
    });
  }

  drain(where: string, max: number): T[] {
    const taken: Entry<T>[] = [];
    this.run(where, () => {
      try {
        while (taken.length < max && this.size > 0) {
          taken.push(this.#ordered().pop());
          this.version++;
        }
      } catch (error) {
        if (taken.length > 0) this.#disorder(this.#entries().concat(taken));
        throw error;
      }
    });
    return this.isStable ? taken.map((entry) => this.#itemOf(entry)) : (taken as T[]);
  }

  reorder(where: string, compare: Comparator<T>): void {
    this.change(where, () => {
      const old = this.compare;
      const entries = this.#entries();
      this.#isOrdered = false;
      this.#setCompare(compare);
      try {
        for (const entry of entries) tryKey(this.#itemOf(entry), compare, entries.length === 1);
        this.#build(entries);
      } catch (error) {
        this.#setCompare(old);
        this.#disorder(this.#entries());
        throw error;
      }
    });
  }

  clear(where: string): void {
    this.change(where, () => this.#build([]));
  }

  clone(): Engine<T> {
    const copy = new Engine(this.compare, this.isStable, this.#shortcut);
    copy.#heap = this.#heap.clone(copy.#order);
    copy.#tickets = this.#tickets;
    copy.#isOrdered = this.#isOrdered;
    copy.#isDirect = this.#isDirect;
    return copy;
  }

  #pushEntry(item: T): void {
    const entry = this.#entryFor(item, 0);
    this.#heapFor(entry).push(entry);
  }

  #setCompare(compare: Comparator<T>): void {
    const order = orderOf(compare, this);
    this.compare = compare;
    this.#direction = naturalDirection(compare);
    this.#order = (this.isStable ? new TicketOrder(order, true) : order) as Order<Entry<T>>;
  }

  // The helpers of push and pop write `=== true`, as V8 tests a field's truth in ten instructions.

  /** Besides the present entries it will meet `others`, which is -1 if the top leaves first. */
  #entryFor(item: T, others: number): Entry<T> {
    if (this.#direction !== 0) tryKey(item, this.compare, this.size + others < 1);
    return this.isStable === true ? { key: item, ticket: this.#tickets++ } : item;
  }

  #itemOf(entry: Entry<T>): T {
    return this.isStable === true ? (entry as Ticketed<T>).key : (entry as T);
  }

  /** A new array of all entries. */
  #entries(): Entry<T>[] {
    const entries: Entry<T>[] = [];
    for (const part of this.#heap.parts()) {
      for (let i = 0; i < part.length; i++) entries.push(part[i]);
    }
    return entries;
  }

  /** Where `item` is, as `includes` would match it; its oldest instance if stable. */
  #find(item: T): [part: Part<Entry<T>>, index: number] | undefined {
    let found: [Part<Entry<T>>, number] | undefined;
    let oldest = Infinity;
    for (const part of this.#heap.parts()) {
      for (let i = 0; i < part.length; i++) {
        const other = this.#itemOf(part[i]);
        if (other !== item && (other === other || item === item)) continue;
        if (!this.isStable) return [part, i];
        const { ticket } = part[i] as Ticketed<T>;
        if (ticket < oldest) [found, oldest] = [[part, i], ticket];
      }
    }
    return found;
  }

  /** Makes a heap of a new array, which takes over only once that has worked. */
  #build(entries: Entry<T>[], mayShortcut: boolean = !this.isStable): Heap<Entry<T>> {
    this.#heap =
      (mayShortcut && this.#shortcut?.(entries, this.#direction)) ||
      new TieredHeap(heapify(entries, this.#order), this.#order);
    this.#isOrdered = true;
    this.#isDirect =
      !this.isStable && (this.#direction === 0 || !(this.#heap instanceof TieredHeap));
    return this.#heap;
  }

  /** Keeps the entries, in one part, without comparing them. */
  #disorder(entries: Entry<T>[]): void {
    this.#heap = new TieredHeap(entries, this.#order);
    this.#isOrdered = this.#isDirect = false;
  }

  #ordered(): Heap<Entry<T>> {
    return this.#isOrdered === true ? this.#heap : this.#build(this.#entries());
  }

  /** The heap, after leaving a shortcut that cannot hold `entry`. */
  #heapFor(entry: Entry<T>): Heap<Entry<T>> {
    return this.#isOrdered === true && this.#heap.suits(entry)
      ? this.#heap
      : this.#build(this.#entries(), false);
  }
}
