import type { Comparator } from '@sortkit/compare';
import { compareResult, testResult } from '@sortkit/internal';
import { checkCount, checkItem, checkKey } from './arguments.js';
import { dropLast } from './core/drop-last.js';
import { append, heapify, sink } from './core/sift.js';
import { byKeyThenTicket, inArrivalOrder, type Ticketed } from './core/tickets.js';
import { Guard } from './core/guard.js';

/** The item itself, or in a stable heap the item with its ticket. */
type Entry<T> = T | Ticketed<T>;

/** The comparator heap behind the plain and the async queue. `where` names the caller in errors. */
export class ItemHeap<T> extends Guard {
  entries: Entry<T>[] = [];
  peak = 0;
  compare!: Comparator<T>;
  readonly stable: boolean;
  #compareEntries!: Comparator<Entry<T>>;
  #tickets = 0;
  /** False after a bulk operation failed, until the next use orders the entries again. */
  #isOrdered = true;

  constructor(compare: Comparator<T>, stable: boolean) {
    super();
    this.stable = stable;
    this.#setCompare(compare);
  }

  itemOf(entry: Entry<T>): T {
    return this.stable ? (entry as Ticketed<T>).key : (entry as T);
  }

  /** The entries to iterate. Ordering them again leaves this array alone. */
  listed(): Entry<T>[] {
    return this.stable ? inArrivalOrder(this.entries as Ticketed<T>[]) : this.entries;
  }

  /** The index of `item`, as `includes` would match it; of its oldest instance if stable. */
  find(item: T): number {
    const entries = this.entries as Ticketed<T>[];
    let found = -1;
    for (let i = 0; i < entries.length; i++) {
      const other = this.itemOf(entries[i]);
      if (other !== item && (other === other || item === item)) continue;
      if (!this.stable) return i;
      if (found < 0 || entries[i].ticket < entries[found].ticket) found = i;
    }
    return found;
  }

  peek(where: string): T | undefined {
    if (!this.#isOrdered) {
      this.enter(where);
      try {
        this.order(where);
      } finally {
        this.isBusy = false;
      }
    }
    return this.entries.length > 0 ? this.itemOf(this.entries[0]) : undefined;
  }

  push(where: string, item: T): void {
    this.enter(where);
    try {
      this.#add(where, this.#entryFor(where, item, this.entries.length === 0));
    } finally {
      this.isBusy = false;
    }
  }

  pop(where: string): T | undefined {
    if (this.entries.length === 0) return undefined;
    this.enter(where);
    try {
      return this.itemOf(this.#removeAt(where, 0));
    } finally {
      this.isBusy = false;
    }
  }

  /** Swaps `item` for the top; with `pushFirst`, only if the top comes before it. */
  exchange(where: string, item: T, pushFirst: boolean): T | undefined {
    this.enter(where);
    try {
      const entry = this.#entryFor(where, item, this.entries.length < 2);
      if (!this.#isOrdered) this.order(where);
      const { entries } = this;
      const compare = this.#compareEntries;
      if (entries.length === 0) return pushFirst ? item : void this.#add(where, entry);
      const top = entries[0];
      if (pushFirst && !(compareResult(where, compare(top, entry)) < 0)) return item;
      sink(entries, entries.length, 0, 0, entry, compare, where);
      this.version++;
      return this.itemOf(top);
    } finally {
      this.isBusy = false;
    }
  }

  delete(where: string, item: T): boolean {
    const index = this.find(item);
    if (index < 0) return false;
    this.change(where, () => {
      // Ordering first would fail again, if this is the item that the comparator throws on.
      if (this.#isOrdered) this.#removeAt(where, index);
      else this.#disorder(this.entries.filter((_, i) => i !== index));
    });
    return true;
  }

  addAll(where: string, items: T[]): void {
    if (items.length === 0) return;
    this.change(where, () => {
      const added = items.map((item) => this.#entryFor(where, item, items.length === 1));
      if (added.length > this.entries.length) this.order(where, this.entries.concat(added));
      else for (const entry of added) this.#add(where, entry);
    });
  }

  /** Removes the items that pass `test`, and counts them. */
  removeIf(where: string, test: (item: T) => unknown): number {
    this.enter(where);
    try {
      const kept = this.entries.filter((entry) => !testResult(where, test(this.itemOf(entry))));
      const count = this.entries.length - kept.length;
      if (count > 0) {
        this.order(where, kept);
        this.version++;
      }
      return count;
    } finally {
      this.isBusy = false;
    }
  }

  drain(where: string, max: number): T[] {
    checkCount(where, 'max', max, 0);
    const taken: Entry<T>[] = [];
    this.enter(where);
    try {
      while (taken.length < max && this.entries.length > 0) taken.push(this.#removeAt(where, 0));
    } catch (error) {
      this.#disorder(this.entries.concat(taken));
      throw error;
    } finally {
      this.isBusy = false;
    }
    return this.stable ? taken.map((entry) => this.itemOf(entry)) : (taken as T[]);
  }

  rebuild(where: string, compare: Comparator<T>): void {
    this.change(where, () => {
      const old = this.compare;
      this.#isOrdered = false;
      this.#setCompare(compare);
      try {
        for (const entry of this.entries)
          checkKey(this.itemOf(entry), compare, this.entries.length === 1);
        this.order(where);
      } catch (error) {
        this.#setCompare(old);
        throw error;
      }
    });
  }

  clear(where: string): void {
    this.change(where, () => this.order(where, []));
  }

  /** Makes a heap of a new array, which takes over only once that has worked. */
  order(where: string, entries: Entry<T>[] = this.entries.slice()): void {
    this.entries = heapify(entries, this.#compareEntries, where);
    this.peak = 0;
    this.#isOrdered = true;
  }

  clone(): ItemHeap<T> {
    const copy = new ItemHeap(this.compare, this.stable);
    copy.entries = this.entries.slice();
    copy.#tickets = this.#tickets;
    copy.#isOrdered = this.#isOrdered;
    return copy;
  }

  #setCompare(compare: Comparator<T>): void {
    this.compare = compare;
    this.#compareEntries = (
      this.stable ? byKeyThenTicket(compare, 'PriorityQueue') : compare
    ) as Comparator<Entry<T>>;
  }

  #entryFor(where: string, item: T, isAlone: boolean): Entry<T> {
    checkItem(where, item);
    checkKey(item, this.compare, isAlone);
    return this.stable ? { key: item, ticket: this.#tickets++ } : item;
  }

  #disorder(entries: Entry<T>[]): void {
    this.entries = entries;
    this.#isOrdered = false;
  }

  #add(where: string, entry: Entry<T>): void {
    if (!this.#isOrdered) this.order(where);
    append(this.entries, entry, this.#compareEntries, where);
    this.version++;
  }

  #removeAt(where: string, index: number): Entry<T> {
    if (!this.#isOrdered) this.order(where);
    const { entries } = this;
    const removed = entries[index];
    const last = entries.length - 1;
    if (index < last) sink(entries, last, index, 0, entries[last], this.#compareEntries, where);
    dropLast(this);
    this.version++;
    return removed;
  }
}
