import { checkFunction, checkIterable, refuse } from '@sortkit/internal';
import { resumable } from './collection/resumable.js';
import { setItem, spliceTree } from './weight-tree/edit.js';
import { createNode, type Node, totalOf } from './weight-tree/node.js';
import { findLeaf, indexAt, offsetOf } from './weight-tree/search.js';

/**
 * A list in which each item has a weight, such as the height of a row or the length of a line. It
 * converts between indexes and offsets (prefix sums of the weights) in O(log n) time, while items
 * are inserted, replaced and removed anywhere.
 *
 * Weights may be fractions or zero. Rounding errors do not accumulate over edits.
 *
 * This is a minimal class. It has no options, `console.log` does not show its items, and it does not
 * work behind a `Proxy`. In a test, compare the result of `toArray()` rather than the list itself.
 *
 * @typeParam T - The type of the items.
 *
 * @example
 * ```ts
 * const lines = new WeightedList(['one\n', 'three\n', 'four\n'], (line) => line.length);
 * lines.splice(1, 0, 'two\n');
 * console.log(lines.offsetOf(2)); // → 8
 * console.log(lines.at(lines.indexAt(10))?.trim()); // → three
 * ```
 */
export class WeightedList<T> implements Iterable<T> {
  readonly #weigh: (item: T) => number;
  #root: Node = createNode([], [], false);
  /** Increases whenever items move, which tells an iterator to find its leaf again. */
  #version: number = 0;
  /**
   * Deep equality cannot see private fields. This function keeps two lists from comparing equal.
   * @internal
   */
  declare '[[identity]]': unknown;

  /**
   * Creates an empty list.
   *
   * Takes O(1) time.
   *
   * @param weigh - Returns the weight of an item, which must be a finite number of at least 0. It is
   * called once each time that an item is stored.
   * @throws `TypeError` if `weigh` is not a function.
   *
   * @example
   * ```ts
   * const rows = new WeightedList<{ height: number }>((row) => row.height);
   * rows.push({ height: 24 });
   * console.log(rows.total); // → 24
   * ```
   */
  constructor(weigh: (item: T) => number);
  /**
   * Creates a list of `items`.
   *
   * Takes O(n) time.
   *
   * @param items - The initial items, in order. `null` and `undefined` mean no items.
   * @param weigh - Returns the weight of an item, which must be a finite number of at least 0. It is
   * called once each time that an item is stored.
   * @throws `TypeError` if `items` is not iterable, `weigh` is not a function, or a weight is not a
   * number.
   * @throws `RangeError` if a weight is negative, infinite or `NaN`.
   *
   * @example
   * ```ts
   * const heights = new WeightedList([20, 35, 20], (height) => height);
   * console.log(heights.size, heights.total); // → 3 75
   * ```
   */
  constructor(items: Iterable<T> | null | undefined, weigh: (item: T) => number);
  constructor(items: unknown, weigh?: (item: T) => number) {
    this.#weigh = weigh ?? (items as (item: T) => number);
    this['[[identity]]'] = () => {};
    checkFunction('WeightedList', 'weigh', this.#weigh);
    if (weigh) this.#insertAll('WeightedList', 0, (items ?? []) as Iterable<T>);
  }

  /** The number of items. Reading it takes O(1) time. */
  get size(): number {
    return this.#root.size;
  }

  /** The sum of all weights, which is 0 for an empty list. Reading it takes O(1) time. */
  get total(): number {
    return totalOf(this.#root);
  }

  /**
   * Checks whether the list has no items.
   *
   * Takes O(1) time.
   *
   * @returns `true` if `size` is 0.
   *
   * @example
   * ```ts
   * console.log(new WeightedList([], () => 1).isEmpty()); // → true
   * ```
   */
  isEmpty(): boolean {
    return !this.size;
  }

  /**
   * Returns the item at `index`, as `Array.prototype.at` does.
   *
   * Takes O(log n) time.
   *
   * @param index - A zero-based index. A negative index counts back from the end.
   * @returns The item, or `undefined` if `index` is out of range.
   *
   * @example
   * ```ts
   * const words = new WeightedList(['a', 'list'], (word) => word.length);
   * console.log(words.at(0), words.at(-1), words.at(2)); // → a list undefined
   * ```
   */
  at(index: number): T | undefined {
    const [leaf, position] = findLeaf(this.#root, resolve(index, this.size));
    return leaf.children[position] as T | undefined;
  }

  /**
   * Returns the weight that the item at `index` had when it was stored. It does not call `weigh`.
   *
   * Takes O(log n) time.
   *
   * @param index - A zero-based index. A negative index counts back from the end.
   * @returns The weight, or `undefined` if `index` is out of range.
   *
   * @example
   * ```ts
   * const words = new WeightedList(['a', 'list'], (word) => word.length);
   * console.log(words.weightAt(-1)); // → 4
   * ```
   */
  weightAt(index: number): number | undefined {
    const [leaf, position] = findLeaf(this.#root, resolve(index, this.size));
    return leaf.weights[position];
  }

  /**
   * Returns the offset at which an item starts, which is the sum of the weights before it.
   *
   * Takes O(log n) time.
   *
   * @param index - An integer from 0 to `size`.
   * @returns The offset. `offsetOf(0)` is 0, and `offsetOf(size)` is `total`.
   * @throws `RangeError` if `index` is not an integer from 0 to `size`.
   * @throws `TypeError` if `index` is not a number.
   *
   * @example
   * ```ts
   * const heights = new WeightedList([20, 35, 20], (height) => height);
   * console.log(heights.offsetOf(2), heights.offsetOf(3)); // → 55 75
   * ```
   */
  offsetOf(index: number): number {
    checkIndex('WeightedList.offsetOf', index, this.size + 1);
    return offsetOf(this.#root, index);
  }

  /**
   * Returns the index of the item that covers `offset`. This is the last index whose offset is less
   * than or equal to `offset`, so items that weigh 0 are skipped unless they end the list.
   *
   * With fractional weights, `indexAt(offsetOf(i))` is `i` for every item that weighs at least a
   * billionth of `total`.
   *
   * Takes O(log n) time.
   *
   * @param offset - A distance from the start of the list, in the unit of the weights.
   * @returns The index. It is 0 for a negative offset, `size - 1` for an offset of `total` or more,
   * and -1 if the list is empty.
   * @throws `RangeError` if `offset` is `NaN`.
   * @throws `TypeError` if `offset` is not a number.
   *
   * @example
   * ```ts
   * const heights = new WeightedList([20, 35, 20], (height) => height);
   * console.log(heights.indexAt(19.5), heights.indexAt(20)); // → 0 1
   * console.log(heights.indexAt(-5), heights.indexAt(1000)); // → 0 2
   * ```
   */
  indexAt(offset: number): number {
    if (typeof offset !== 'number' || offset !== offset) {
      rejectNumber('WeightedList.indexAt', 'offset', 'a number', offset);
    }
    const root = this.#root;
    if (offset < 0) return root.size ? 0 : -1;
    return offset < totalOf(root) ? indexAt(root, offset) : root.size - 1;
  }

  /**
   * Replaces the item at `index` and weighs it again, even if it is the same object. Call this
   * method after you change an item in a way that affects its weight.
   *
   * Takes O(log n) time. If it throws, the list is unchanged.
   *
   * @param index - An integer from 0 to `size - 1`.
   * @param item - The item to store.
   * @returns This list.
   * @throws `RangeError` if `index` is out of range, or the weight is negative, infinite or `NaN`.
   * @throws `TypeError` if `index` or the weight is not a number.
   *
   * @example
   * ```ts
   * const row = { height: 20 };
   * const rows = new WeightedList([row], (row) => row.height);
   * row.height = 48;
   * console.log(rows.total); // → 20
   * console.log(rows.set(0, row).total); // → 48
   * ```
   */
  set(index: number, item: T): this {
    const weight = this.#weightOf('WeightedList.set', item);
    checkIndex('WeightedList.set', index, this.size);
    setItem(this.#root, index, item, weight);
    return this;
  }

  /**
   * Appends one item. To append several items, use {@link WeightedList.insertAll | insertAll}.
   *
   * Takes O(log n) time. If it throws, the list is unchanged.
   *
   * @param item - The item to append.
   * @returns The new size.
   * @throws `RangeError` if the weight is negative, infinite or `NaN`.
   * @throws `TypeError` if the weight is not a number.
   *
   * @example
   * ```ts
   * const heights = new WeightedList([20], (height) => height);
   * console.log(heights.push(35), heights.total); // → 2 55
   * ```
   */
  push(item: T): number {
    const weight = this.#weightOf('WeightedList.push', item);
    this.#replace(this.size, 0, [item], [weight]);
    return this.size;
  }

  /**
   * Removes items and inserts others in their place, as `Array.prototype.splice` does. To insert
   * more items than fit in an argument list, use {@link WeightedList.insertAll | insertAll}.
   *
   * Takes O(log n + k) time to remove and insert k items. If it throws, the list is unchanged.
   *
   * @param start - The index at which to start. A negative index counts back from the end, and an
   * index beyond either end is clamped.
   * @param deleteCount - How many items to remove. If it is omitted, every item from `start` onwards
   * is removed.
   * @param items - The items to insert at `start`.
   * @returns A new array of the removed items.
   * @throws `RangeError` if a weight is negative, infinite or `NaN`.
   * @throws `TypeError` if a weight is not a number.
   *
   * @example
   * ```ts
   * const heights = new WeightedList([10, 20, 30], (height) => height);
   * console.log(heights.splice(1, 1, 5, 6)); // → [ 20 ]
   * console.log(heights.toArray(), heights.total); // → [ 10, 5, 6, 30 ] 51
   * ```
   */
  splice(start: number, deleteCount?: number, ...items: T[]): T[] {
    const weights = items.map((item) => this.#weightOf('WeightedList.splice', item));
    const from = clamp(start, this.size);
    // An array also tells an omitted count, which means all, from `undefined`, which means none.
    const count = arguments.length === 1 ? Infinity : deleteCount! > 0 ? deleteCount! : 0;
    const removed = this.#read(from, Math.min(from + Math.trunc(count), this.size));
    this.#replace(from, removed.length, items, weights);
    return removed;
  }

  /**
   * Inserts any number of items before the item at `index`.
   *
   * Takes O(log n + k) time for k items. If it throws, the list is unchanged.
   *
   * @param index - An integer from 0 to `size`. Pass `size` to append.
   * @param items - The items to insert, in order.
   * @returns This list.
   * @throws `RangeError` if `index` is out of range, or a weight is negative, infinite or `NaN`.
   * @throws `TypeError` if `items` is not iterable, or if `index` or a weight is not a number.
   *
   * @example
   * ```ts
   * const heights = new WeightedList([10, 40], (height) => height);
   * console.log(heights.insertAll(1, [20, 30]).toArray()); // → [ 10, 20, 30, 40 ]
   * ```
   */
  insertAll(index: number, items: Iterable<T>): this {
    this.#insertAll('WeightedList.insertAll', index, items);
    return this;
  }

  /**
   * Removes every item.
   *
   * Takes O(1) time.
   *
   * @example
   * ```ts
   * const heights = new WeightedList([10, 20], (height) => height);
   * heights.clear();
   * console.log(heights.size, heights.total); // → 0 0
   * ```
   */
  clear(): void {
    this.#root = createNode([], [], false);
    this.#version++;
  }

  /**
   * Copies a part of the list into an array, as `Array.prototype.slice` does.
   *
   * Takes O(log n + k) time for k items.
   *
   * @param start - The index of the first item. The default is 0. A negative index counts back from
   * the end.
   * @param end - The index after the last item. The default is `size`. A negative index counts back
   * from the end.
   * @returns A new array of the items.
   *
   * @example
   * ```ts
   * const heights = new WeightedList([10, 20, 30, 40], (height) => height);
   * console.log(heights.slice(1, 3), heights.slice(-1)); // → [ 20, 30 ] [ 40 ]
   * ```
   */
  slice(start: number = 0, end: number = Infinity): T[] {
    return this.#read(clamp(start, this.size), clamp(end, this.size));
  }

  /**
   * Iterates over the items in order. A loop may edit the list. It then continues at the next
   * index, as a loop over an array does.
   *
   * Each step takes amortised O(1) time.
   *
   * @returns An iterator of the items.
   *
   * @example
   * ```ts
   * const words = new WeightedList(['a', 'list'], (word) => word.length);
   * for (const word of words) console.log(word);
   * // → a
   * // → list
   * ```
   */
  [Symbol.iterator](): IteratorObject<T, undefined> {
    return resumable(this.#iterate());
  }

  /**
   * Copies the items into an array.
   *
   * Takes O(n) time.
   *
   * @returns A new array of the items, in order.
   *
   * @example
   * ```ts
   * console.log(new WeightedList('abc', () => 1).toArray()); // → [ 'a', 'b', 'c' ]
   * ```
   */
  toArray(): T[] {
    return this.slice();
  }

  /**
   * Returns the items for `JSON.stringify`. The weights are not stored, so pass `weigh` again when
   * you create a list from the parsed array.
   *
   * Takes O(n) time.
   *
   * @returns A new array of the items, in order.
   *
   * @example
   * ```ts
   * const weigh = (word: string) => word.length;
   * const stored = JSON.stringify(new WeightedList(['a', 'list'], weigh));
   * console.log(stored); // → ["a","list"]
   * console.log(new WeightedList(JSON.parse(stored) as string[], weigh).total); // → 5
   * ```
   */
  toJSON(): T[] {
    return this.slice();
  }

  /** `weigh` may throw or edit the list, so every edit weighs its items before it reads the size. */
  #weightOf(where: string, item: T): number {
    const weigh = this.#weigh;
    const weight = weigh(item);
    if (!Number.isFinite(weight) || weight < 0) {
      rejectNumber(where, 'the result of weigh', 'a finite number of at least 0', weight);
    }
    return weight;
  }

  #insertAll(where: string, index: number, source: Iterable<T>): void {
    checkIterable(where, 'items', source);
    const items = [...source];
    const weights = items.map((item) => this.#weightOf(where, item));
    checkIndex(where, index, this.size + 1);
    this.#replace(index, 0, items, weights);
  }

  #replace(start: number, count: number, items: T[], weights: number[]): void {
    this.#root = spliceTree(this.#root, start, count, items, weights);
    this.#version++;
  }

  #read(index: number, end: number): T[] {
    const items: T[] = [];
    while (index < end) {
      const [{ children }, position] = findLeaf(this.#root, index);
      for (let i = position; i < children.length && index < end; i++, index++) {
        items.push(children[i] as T);
      }
    }
    return items;
  }

  *#iterate(): IteratorObject<T, undefined> {
    for (let index = 0; index < this.size;) {
      const [{ children }, position] = findLeaf(this.#root, index);
      const version = this.#version;
      for (let i = position; i < children.length && version === this.#version; i++, index++) {
        yield children[i] as T;
      }
    }
  }
}

/** Reads an index as an array does: it is truncated, and counts back from the end if negative. */
function resolve(index: number, size: number): number {
  const whole = Math.trunc(index) || 0;
  return whole < 0 ? whole + size : whole;
}

function clamp(index: number, size: number): number {
  return Math.max(0, Math.min(resolve(index, size), size));
}

function checkIndex(where: string, index: number, limit: number): void {
  if (!Number.isInteger(index) || index < 0 || index >= limit) {
    rejectNumber(where, 'index', `an integer of at least 0 and below ${limit}`, index);
  }
}

function rejectNumber(where: string, name: string, expected: string, value: unknown): never {
  refuse(where, name, expected, value, typeof value === 'number' ? RangeError : TypeError);
}
