import { naturalOrder, type Comparator } from '@sortkit/compare';
import { checkFunction, checkIterable, type NeedsComparator } from '@sortkit/internal';
import { checkCount, readStable, isNumber, readQueueArguments } from './arguments.js';
import type { ItemSource, Ordering, QueueOptions } from './arguments.js';
import { NumberHeap } from './core/number-heap.js';
import { ItemHeap } from './item-heap.js';
import { Queue } from './queue.js';

/**
 * A queue of any items that gives the least first.
 *
 * `undefined` is refused as an item, as it means "empty". If the comparator throws, no item is
 * lost. An item's priority must not change while it is queued, unless {@link reorder} follows.
 *
 * @example
 * ```ts
 * const tasks = new PriorityQueue<Task>({ compare: comparing((t) => t.due), stable: true });
 * ```
 */
export class PriorityQueue<T> extends Queue<T> {
  #heap: ItemHeap<T>;
  /** Holds the items instead of `#heap` for as long as they are plain numbers in natural order. */
  #numbers: NumberHeap | undefined;

  /** A queue of `items` in the given order, built in O(n). */
  constructor(items: Iterable<T> | null | undefined, order: Ordering<T, QueueOptions<T>>);
  /** A queue of `items` in natural order, built in O(n). */
  constructor(
    items?: Iterable<T> | null,
    order?: Comparator<T> | QueueOptions<T>,
    ...check: NeedsComparator<T>
  );
  /** A copy of a queue or a tree set, in its order. A copy of a stable queue is stable. */
  constructor(source: ItemSource<T>, options?: QueueOptions<T>);
  /** An empty queue in the order of `compare`. */
  constructor(compare: Comparator<T>);
  /** An empty queue, by default in natural order. */
  constructor(order: Comparator<T> | QueueOptions<T> | undefined, ...check: NeedsComparator<T>);
  /** An empty queue in the given order. */
  constructor(order: Ordering<T, QueueOptions<T>>);
  constructor(...args: unknown[]) {
    super();
    const where = 'new PriorityQueue';
    const [items, compare, options] = readQueueArguments<T, T, QueueOptions<T>>(where, args, [
      'compare',
      'stable',
    ]);
    this.#heap = new ItemHeap(compare, readStable(where, items, options.stable));
    const list = [...items];
    if (!this.#specialise(list)) this.#heap.addAll(where, list);
  }

  /** The number of items. O(1). */
  get size(): number {
    return this.#numbers ? this.#numbers.size : this.#heap.entries.length;
  }

  /** The comparator in use. */
  get compare(): Comparator<T> {
    return this.#heap.compare;
  }

  /** @internal */
  get isStable(): boolean {
    return this.#heap.stable;
  }

  get [Symbol.toStringTag](): 'PriorityQueue' {
    return 'PriorityQueue';
  }

  /** Adds an item. O(log n). */
  push(item: T): void {
    if (this.#numbers && isNumber(item)) {
      this.#numbers.push(item);
      this.#heap.version++;
    } else {
      this.#general().push('PriorityQueue.push', item);
    }
  }

  /** Adds all of `items`, which may be this queue, in O(m log n). If one is refused, the queue keeps
   * all it had, and perhaps some of the new. */
  pushAll(items: Iterable<T>): void {
    const where = 'PriorityQueue.pushAll';
    checkIterable(where, 'items', items);
    const list = [...items];
    if (!this.#numbers || !list.every(isNumber)) return this.#general().addAll(where, list);
    for (const item of list) this.push(item);
  }

  /** Removes and returns the least item, or `undefined` if empty. O(log n). */
  pop(): T | undefined {
    const numbers = this.#numbers;
    if (!numbers) return this.#heap.pop('PriorityQueue.pop');
    if (numbers.size === 0) return undefined;
    this.#heap.version++;
    return numbers.removeAt(0) as T;
  }

  /** The least item, or `undefined` if empty. O(1). */
  peek(): T | undefined {
    const numbers = this.#numbers;
    if (!numbers) return this.#heap.peek('PriorityQueue.peek');
    return numbers.size > 0 ? (numbers.keys[0] as T) : undefined;
  }

  /** A push and then a pop, in one step: it may return `item` itself. O(log n). */
  pushPop(item: T): T {
    if (this.#numbers && isNumber(item)) {
      return this.#numbers.keys[0] < item ? this.replaceTop(item)! : item;
    }
    return this.#general().exchange('PriorityQueue.pushPop', item, true)!;
  }

  /** A pop and then a push, in one step: it returns `undefined` if the queue was empty. O(log n). */
  replaceTop(item: T): T | undefined {
    const numbers = this.#numbers;
    if (!numbers || !isNumber(item)) {
      return this.#general().exchange('PriorityQueue.replaceTop', item, false);
    }
    const top = this.peek();
    if (top === undefined) numbers.push(item);
    else numbers.sink(0, item);
    this.#heap.version++;
    return top;
  }

  /** Whether this very item is queued, as `Array.prototype.includes` would match it. O(n). */
  has(item: T): boolean {
    return this.#find(item) >= 0;
  }

  /** Removes one instance of this very item, and says whether there was one. O(n). */
  delete(item: T): boolean {
    if (!this.#numbers) return this.#heap.delete('PriorityQueue.delete', item);
    const index = this.#find(item);
    if (index < 0) return false;
    this.#numbers.removeAt(index);
    this.#heap.version++;
    return true;
  }

  /** Removes the items that pass `test`, asking once about each, and returns how many. O(n). */
  deleteWhere(test: (item: T) => unknown): number {
    const where = 'PriorityQueue.deleteWhere';
    checkFunction(where, 'test', test);
    const hadNumbers = this.#numbers;
    const count = this.#general().removeIf(where, test);
    if (hadNumbers) this.#specialise(this.#heap.entries as T[]);
    return count;
  }

  /**
   * Removes the least `max` items, or all, and returns them in order. If the comparator throws,
   * they stay queued. O(k log n).
   */
  drain(max: number = Infinity): T[] {
    const where = 'PriorityQueue.drain';
    if (!this.#numbers) return this.#heap.drain(where, max);
    checkCount(where, 'max', max, 0);
    return Array.from({ length: Math.min(max, this.size) }, () => this.pop()!);
  }

  /** A new array of the items in the order they would be popped. O(n log n). */
  toSorted(): T[] {
    return this.clone().drain();
  }

  /** An independent queue with the same items, order and ties. O(n), with no comparator call. */
  clone(): PriorityQueue<T> {
    const copy = new PriorityQueue(this.compare);
    copy.#heap = this.#heap.clone();
    copy.#numbers = this.#numbers && new NumberHeap(this.#numbers.contents());
    return copy;
  }

  /**
   * Restores the order after priorities changed, or switches to a new comparator. O(n).
   * If the comparator throws, the queue keeps its old one and orders itself on its next use.
   */
  reorder(compare: Comparator<T> = this.compare): void {
    const where = 'PriorityQueue.reorder';
    checkFunction(where, 'compare', compare);
    this.#general().rebuild(where, compare);
    this.#specialise(this.#heap.entries as T[]);
  }

  /** Removes every item and gives the storage back. O(1). */
  clear(): void {
    this.#heap.clear('PriorityQueue.clear');
    this.#specialise([]);
  }

  /** The items in no promised order. The iterator throws a `TypeError` once the queue changes. */
  [Symbol.iterator](): IteratorObject<T, undefined> {
    const heap = this.#heap;
    const entries = (this.#numbers?.keys as ArrayLike<T> | undefined) ?? heap.listed();
    return heap.iterate('PriorityQueue', this.size, (i) => heap.itemOf(entries[i]));
  }

  #find(item: T): number {
    return this.#numbers?.contents().indexOf(item as number) ?? this.#heap.find(item);
  }

  /** Makes `items` the contents of a number heap, if they suit one. */
  #specialise(items: T[]): boolean {
    const heap = this.#heap;
    if (heap.compare !== naturalOrder || heap.stable || !items.every(isNumber)) return false;
    this.#numbers = new NumberHeap(items as number[]);
    heap.entries = [];
    return true;
  }

  /** The comparator heap, after moving any numbers into it. */
  #general(): ItemHeap<T> {
    if (this.#numbers) {
      this.#heap.order('PriorityQueue', [...this.#numbers.contents()] as T[]);
      this.#numbers = undefined;
    }
    return this.#heap;
  }
}
