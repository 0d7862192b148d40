import { checkFunction } from '@sortkit/internal';
import { checkRemoval } from '../arguments/invalid-keys.js';
import { search } from '../core/search/search.js';
import { AFTER_TIES, BEFORE_TIES } from '../core/search/by-comparator.js';
import type { TreeRange } from '../core/read/range.js';
import { forEachEntry } from '../core/read/range-iterator.js';
import { removeAt, removeRanks } from '../core/write/remove.js';
import { moveToFirst, Cursor } from './cursor.js';
import { RANGE } from './internal-keys.js';
import { EntryIterator, KeyIterator, ValueIterator } from './iterators.js';
import { itemOf, SortedCollection } from './sorted-collection.js';
import type { TreeCursor } from '../tree-cursor.js';

/**
 * The members that the four tree collections and their views share. An `Item` is a `[key, value]`
 * pair in a map, and the key in a set.
 */
export abstract class TreeCollection<K, V, Item, View> extends SortedCollection<K, V, Item, View> {
  /**
   * Checks whether the collection has a key that compares equal to `key`.
   *
   * Takes O(log n) time.
   *
   * @param key - The key to look for.
   * @returns `true` if the key is present. Under natural order, a key of another kind, such as
   * `'1'` among numbers, is never present, and does not cause an error.
   *
   * @example
   * The example uses a `TreeSet`. The other sorted collections work in the same way.
   * ```ts
   * const sizes = new TreeSet([10, 20]);
   * console.log(sizes.has(10), sizes.has(15)); // → true false
   * ```
   */
  has(key: K): boolean {
    return this[RANGE].find(key) !== null;
  }

  /**
   * Removes every entry. On a range view, it removes the view's entries from the tree.
   *
   * Takes O(1) time. A range view of k entries takes at most O(k log n).
   *
   * A bound that is `undefined` is the same as no bound, so `range({ lt: undefined }).clear()`
   * removes everything.
   *
   * A bound that is `NaN` or an invalid date is usually the result of a bug, and could select every
   * entry. So `clear` throws a `RangeError` and removes nothing. It also throws if such a value is
   * inside a tuple or an object that is used as a bound, as in `{ lt: [5, NaN] }`.
   *
   * `clear` does not throw in these cases, because the invalid value does no harm:
   *
   * - The view is empty.
   * - The bound is itself a key in the tree.
   * - The invalid value is in a part of the bound that the comparator ignores, or that a
   *   hand-written comparator gives an order of its own. To find this out, the tree calls the
   *   comparator with modified copies of the bound.
   * - The earlier parts of the bound already select the same keys. For example, `{ lte: [5, NaN] }`
   *   includes every key that starts with 5, which is what an inclusive bound of 5 means.
   *
   * @throws `RangeError` if a bound of the view is or contains `NaN` or an invalid date, except in
   * the cases above.
   *
   * @example
   * The example uses a `TreeSet`. The other sorted collections work in the same way.
   * ```ts
   * const times = new TreeSet([100, 200, 300]);
   * times.range({ lt: 250 }).clear();
   * console.log(times); // → TreeSet(1) { 300 }
   * ```
   *
   * @example
   * `NaN` throws, but `undefined` removes everything:
   * ```ts
   * const times = new TreeSet([100, 200, 300]);
   * try {
   *   times.range({ lt: Number('soon') }).clear();
   * } catch (error) {
   *   console.log((error as Error).name, times.size); // → RangeError 3
   * }
   *
   * times.range({ lt: undefined }).clear();
   * console.log(times.size); // → 0
   * ```
   */
  clear(): void {
    const range = this[RANGE];
    if (range.measure() === 0) return;
    checkRemoval('clear', range);
    if (range.measure() > 0) removeRanks(range.tree, range.start, range.end);
  }

  /**
   * Removes and returns the first entry in iteration order. That is the entry with the smallest
   * key, or the largest key in a reversed view.
   *
   * Takes O(log n) time.
   *
   * @returns The entry, or `undefined` if the collection is empty. A map returns a `[key, value]`
   * pair, and a set returns the item.
   * @throws `RangeError` if this is a range view with a bound that is `NaN` or an invalid date. See
   * `clear` for the details.
   *
   * @example
   * The example uses a `TreeSet`. The other sorted collections work in the same way.
   * ```ts
   * const sizes = new TreeSet([20, 10, 30]);
   * console.log(sizes.popFirst(), sizes.toArray()); // → 10 [ 20, 30 ]
   * ```
   */
  popFirst(): Item | undefined {
    return pop(this[RANGE], 0, 'popFirst');
  }

  /**
   * Removes and returns the last entry in iteration order. That is the entry with the largest key,
   * or the smallest key in a reversed view.
   *
   * Takes O(log n) time.
   *
   * @returns The entry, or `undefined` if the collection is empty. A map returns a `[key, value]`
   * pair, and a set returns the item.
   * @throws `RangeError` if this is a range view with a bound that is `NaN` or an invalid date. See
   * `clear` for the details.
   *
   * @example
   * The example uses a `TreeSet`. The other sorted collections work in the same way.
   * ```ts
   * const sizes = new TreeSet([20, 10, 30]);
   * console.log(sizes.popLast(), sizes.toArray()); // → 30 [ 10, 20 ]
   * ```
   */
  popLast(): Item | undefined {
    return pop(this[RANGE], -1, 'popLast');
  }

  /**
   * Returns the entry with the largest key that is less than or equal to `key`.
   *
   * Takes O(log n) time.
   *
   * The search follows the order of the comparator, even in a reversed view. In the classes that
   * allow duplicate keys, it returns the duplicate that was added last.
   *
   * In natural order, `NaN` and an invalid date are larger than every valid key. If you pass one
   * as `key`, and all the stored keys are valid, the result is the entry with the largest key.
   * With a comparator such as `(a, b) => a - b`, the same call throws a `TypeError`.
   *
   * @param key - The key to search for. It does not need to be present.
   * @returns The entry, or `undefined` if every key is larger. A map returns a `[key, value]` pair,
   * and a set returns the item.
   * @throws `TypeError` if `key` cannot be compared with the stored keys.
   *
   * @example
   * ```ts
   * const grades = new TreeMap<number, string>().set(70, 'C').set(80, 'B').set(90, 'A');
   * console.log(grades.floor(85), grades.floor(50)); // → [ 80, 'B' ] undefined
   *
   * const marks = new TreeSet([70, 80, 90]);
   * console.log(marks.floor(85), marks.floor(50)); // → 80 undefined
   * ```
   */
  floor(key: K): Item | undefined {
    return nearestItem(this[RANGE], key, AFTER_TIES, -1);
  }

  /**
   * Returns the entry with the smallest key that is greater than or equal to `key`.
   *
   * Takes O(log n) time.
   *
   * The search follows the order of the comparator, even in a reversed view. In the classes that
   * allow duplicate keys, it returns the duplicate that was added first.
   *
   * In natural order, `NaN` and an invalid date are larger than every valid key. If you pass one
   * as `key`, and all the stored keys are valid, the result is `undefined`.
   * With a comparator such as `(a, b) => a - b`, the same call throws a `TypeError`.
   *
   * @param key - The key to search for. It does not need to be present.
   * @returns The entry, or `undefined` if every key is smaller. A map returns a `[key, value]`
   * pair, and a set returns the item.
   * @throws `TypeError` if `key` cannot be compared with the stored keys.
   *
   * @example
   * ```ts
   * const grades = new TreeMap<number, string>().set(70, 'C').set(80, 'B').set(90, 'A');
   * console.log(grades.ceiling(85), grades.ceiling(95)); // → [ 90, 'A' ] undefined
   *
   * const marks = new TreeSet([70, 80, 90]);
   * console.log(marks.ceiling(85), marks.ceiling(95)); // → 90 undefined
   * ```
   */
  ceiling(key: K): Item | undefined {
    return nearestItem(this[RANGE], key, BEFORE_TIES, 0);
  }

  /**
   * Returns the entry with the largest key that is less than `key`.
   *
   * Takes O(log n) time.
   *
   * The search follows the order of the comparator, even in a reversed view. In the classes that
   * allow duplicate keys, it returns the duplicate that was added last.
   *
   * In natural order, `NaN` and an invalid date are larger than every valid key. If you pass one
   * as `key`, and all the stored keys are valid, the result is the entry with the largest key.
   * With a comparator such as `(a, b) => a - b`, the same call throws a `TypeError`.
   *
   * @param key - The key to search for. It does not need to be present.
   * @returns The entry, or `undefined` if no key is smaller. A map returns a `[key, value]` pair,
   * and a set returns the item.
   * @throws `TypeError` if `key` cannot be compared with the stored keys.
   *
   * @example
   * ```ts
   * const grades = new TreeMap<number, string>().set(70, 'C').set(80, 'B').set(90, 'A');
   * console.log(grades.lower(80), grades.lower(70)); // → [ 70, 'C' ] undefined
   *
   * const marks = new TreeSet([70, 80, 90]);
   * console.log(marks.lower(80), marks.lower(70)); // → 70 undefined
   * ```
   */
  lower(key: K): Item | undefined {
    return nearestItem(this[RANGE], key, BEFORE_TIES, -1);
  }

  /**
   * Returns the entry with the smallest key that is greater than `key`.
   *
   * Takes O(log n) time.
   *
   * The search follows the order of the comparator, even in a reversed view. In the classes that
   * allow duplicate keys, it returns the duplicate that was added first.
   *
   * In natural order, `NaN` and an invalid date are larger than every valid key. If you pass one
   * as `key`, and all the stored keys are valid, the result is `undefined`.
   * With a comparator such as `(a, b) => a - b`, the same call throws a `TypeError`.
   *
   * @param key - The key to search for. It does not need to be present.
   * @returns The entry, or `undefined` if no key is larger. A map returns a `[key, value]` pair,
   * and a set returns the item.
   * @throws `TypeError` if `key` cannot be compared with the stored keys.
   *
   * @example
   * ```ts
   * const grades = new TreeMap<number, string>().set(70, 'C').set(80, 'B').set(90, 'A');
   * console.log(grades.higher(80), grades.higher(90)); // → [ 90, 'A' ] undefined
   *
   * const marks = new TreeSet([70, 80, 90]);
   * console.log(marks.higher(80), marks.higher(90)); // → 90 undefined
   * ```
   */
  higher(key: K): Item | undefined {
    return nearestItem(this[RANGE], key, AFTER_TIES, 0);
  }

  /**
   * Removes and returns the entry at `index` in iteration order.
   *
   * Takes O(log n) time.
   *
   * @param index - A zero-based index. As in `Array.prototype.at`, a negative index counts back
   * from the end, and a fraction is truncated.
   * @returns The entry, or `undefined` if `index` is out of range. A map returns a `[key, value]`
   * pair, and a set returns the item.
   * @throws `RangeError` if this is a range view with a bound that is `NaN` or an invalid date. See
   * `clear` for the details.
   *
   * @example
   * The example uses a `TreeSet`. The other sorted collections work in the same way.
   * ```ts
   * const sizes = new TreeSet([10, 20, 30]);
   * console.log(sizes.deleteAt(1), sizes.toArray()); // → 20 [ 10, 30 ]
   * ```
   */
  deleteAt(index: number): Item | undefined {
    return pop(this[RANGE], Math.trunc(index) || 0, 'deleteAt');
  }

  /**
   * Counts the entries whose key is less than `key`. A reversed view counts the entries whose key
   * is greater instead. If `key` is present, its rank is therefore its index, and `at(rank(key))`
   * returns its entry.
   *
   * Takes O(log n) time.
   *
   * @param key - The key to search for. It does not need to be present.
   * @returns The number of entries that come before `key`, from 0 to `size`.
   * @throws `TypeError` if `key` cannot be compared with the stored keys.
   *
   * @example
   * The example uses a `TreeSet`. The other sorted collections work in the same way.
   * ```ts
   * const sizes = new TreeSet([10, 20, 30]);
   * console.log(sizes.rank(10), sizes.rank(25), sizes.reversed().rank(10)); // → 0 2 2
   * ```
   */
  rank(key: K): number {
    return this[RANGE].countBefore(key);
  }

  /**
   * Creates a cursor at the first entry. A cursor can move in both directions, and can delete its
   * entry. If there are no entries, the cursor is not `valid`.
   *
   * Takes O(1) time, or O(log n) in a range view.
   *
   * @returns A {@link TreeCursor}.
   *
   * @example
   * The example uses a `TreeSet`. The other sorted collections work in the same way.
   * ```ts
   * const cursor = new TreeSet([10, 20, 30]).cursor();
   * cursor.seek(15);
   * console.log(cursor.key, cursor.index); // → 20 1
   * ```
   */
  cursor(): TreeCursor<K, V> {
    return moveToFirst(new Cursor(this[RANGE]));
  }

  /**
   * Calls `callback` for each entry, in order. The callback may modify the collection, as described
   * for `entries`.
   *
   * Takes O(n) time.
   *
   * @param callback - Is called with the value, the key and this collection. A set passes its item
   * as both the value and the key.
   * @param thisArg - The value of `this` in `callback`.
   * @throws `TypeError` if `callback` is not a function.
   *
   * @example
   * The example uses a `TreeMap`. The other sorted collections work in the same way.
   * ```ts
   * const stock = new TreeMap<string, number>().set('pen', 9).set('bag', 4);
   * stock.forEach((count, name) => console.log(name, count));
   * // → bag 4
   * // → pen 9
   * ```
   */
  forEach(callback: (value: V, key: K, collection: this) => void, thisArg?: unknown): void {
    checkFunction('forEach', 'callback', callback);
    const visit = thisArg === undefined ? callback : callback.bind(thisArg);
    forEachEntry(this[RANGE], visit, this);
  }

  /**
   * Iterates over the key of each entry, in order. In a set, the keys are the items. In the classes
   * that allow duplicate keys, a key is returned once for each of its entries. A loop may
   * modify the collection, as described for `entries`.
   *
   * Each step takes O(1) time.
   *
   * @returns An iterator of the keys.
   *
   * @example
   * The example uses a `TreeMap`. The other sorted collections work in the same way.
   * ```ts
   * const stock = new TreeMap<string, number>().set('pen', 9).set('bag', 4);
   * console.log([...stock.keys()]); // → [ 'bag', 'pen' ]
   * ```
   */
  keys(): IteratorObject<K, undefined> {
    return new KeyIterator(this[RANGE]);
  }

  /**
   * Iterates over the values in the order of their keys. In a set, the values are the items. A loop
   * may modify the collection, as described for `entries`.
   *
   * Each step takes O(1) time.
   *
   * @returns An iterator of the values.
   *
   * @example
   * The example uses a `TreeMap`. The other sorted collections work in the same way.
   * ```ts
   * const stock = new TreeMap<string, number>().set('pen', 9).set('bag', 4);
   * console.log([...stock.values()]); // → [ 4, 9 ]
   * ```
   */
  values(): IteratorObject<V, undefined> {
    return new ValueIterator(this[RANGE]);
  }

  /**
   * Iterates over the entries in order. A set returns `[item, item]` pairs, as a `Set` does.
   *
   * A loop may modify the collection. It continues after the last entry that it returned, skips the
   * entries that were deleted, and visits the entries that were added ahead of it.
   *
   * Each step takes O(1) time, or O(log n) after a modification.
   *
   * @returns An iterator of `[key, value]` pairs.
   *
   * @example
   * The example uses a `TreeMap`. The other sorted collections work in the same way.
   * ```ts
   * const stock = new TreeMap<string, number>().set('pen', 9).set('bag', 4);
   * for (const [name, count] of stock.entries()) if (count < 5) stock.delete(name);
   * console.log([...stock.entries()]); // → [ [ 'pen', 9 ] ]
   * ```
   */
  entries(): IteratorObject<[K, V], undefined> {
    return new EntryIterator(this[RANGE]);
  }

  /**
   * Iterates over a map's `[key, value]` pairs or a set's items, in order. A loop may modify the
   * collection, as described for `entries`.
   *
   * Each step takes O(1) time.
   *
   * @returns An iterator of the pairs or the items.
   *
   * @example
   * The example uses a `TreeSet`. The other sorted collections work in the same way.
   * ```ts
   * for (const size of new TreeSet([20, 10])) console.log(size);
   * // → 10
   * // → 20
   * ```
   */
  [Symbol.iterator](): IteratorObject<Item, undefined> {
    const items = this[RANGE].tree.layout.hasValues ? this.entries() : this.keys();
    return items as IteratorObject<Item, undefined>;
  }

  /**
   * Copies the entries into an array.
   *
   * Takes O(n) time.
   *
   * @returns A new array of a map's `[key, value]` pairs or a set's items, in iteration order.
   *
   * @example
   * ```ts
   * const stock = new TreeMap<string, number>().set('pen', 9).set('bag', 4);
   * console.log(stock.toArray()); // → [ [ 'bag', 4 ], [ 'pen', 9 ] ]
   * console.log(new TreeSet([20, 10]).toArray()); // → [ 10, 20 ]
   * ```
   */
  toArray(): Item[] {
    const items: Item[] = [];
    for (const item of this) items.push(item);
    return items;
  }
}

function pop<K, V, Item>(range: TreeRange<K, V>, index: number, where: string): Item | undefined {
  if (range.isWhole !== true && range.measure() > 0) checkRemoval(where, range);
  const position = range.select(index);
  const item = itemOf<K, V, Item>(range, position);
  if (position !== null) removeAt(range.tree, position);
  return item;
}

/**
 * Finds the insertion point of `key`, before or after its ties. Returns the item before that point
 * if `side` is -1, and the item after it if `side` is 0.
 */
function nearestItem<K, V, Item>(
  range: TreeRange<K, V>,
  key: K,
  sequence: number,
  side: number,
): Item | undefined {
  const { tree } = range;
  if (tree.size === 0) return undefined;
  range.measure();
  const node = search(tree, key, sequence);
  const index = tree.foundIndex + side;
  if (range.isWhole === true && index >= 0 && index < node.size) return node.itemAt(index);
  const rank = Math.min(Math.max(tree.foundRank(node), range.start), range.end) + side;
  return rank < range.start || rank >= range.end ? undefined : itemOf(range, tree.select(rank));
}

/**
 * Makes a new collection share the nodes of `source`, and returns whether that was possible.
 * `source` must be a whole tree with the same class, comparator and node size, which does not
 * override iteration.
 * @internal
 */
export function shareNodes<K, V>({ tree }: TreeRange<K, V>, source: unknown): boolean {
  const { prototype } = TreeCollection;
  if (!(source instanceof TreeCollection)) return false;
  const { isWhole, backward, tree: other } = source[RANGE] as TreeRange<K, V>;
  const isAlike =
    isWhole &&
    !backward &&
    other.layout === tree.layout &&
    other.compare === tree.compare &&
    other.nodeSize === tree.nodeSize &&
    ([Symbol.iterator, 'keys', 'entries'] as const).every(
      (name) => source[name] === prototype[name],
    );
  if (isAlike) other.shareWith(tree);
  return isAlike;
}
