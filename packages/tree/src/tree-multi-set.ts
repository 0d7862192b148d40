import type { Comparator } from '@sortkit/compare';
import {
  type KeyContext,
  type NeedsComparator,
  type OrderedSource,
  releasing,
} from '@sortkit/internal';
import { shareNodes, TreeCollection } from './collection/tree-collection.js';
import { copyRange } from './core/write/copy.js';
import { add } from './core/write/add.js';
import { removeRanks } from './core/write/remove.js';
import type { TreeRange } from './core/read/range.js';
import { findTies, findValue, groupsOf } from './core/read/ties.js';
import { RANGE } from './collection/internal-keys.js';
import { readArguments } from './arguments/constructor.js';
import type { SetTag, TreeOptions, TreeOrder } from './tree-options.js';

const LAYOUT = { name: 'TreeMultiSet', hasValues: false, keepsTies: true };

/** The members that read or remove, which a {@link TreeMultiSet} shares with its views. */
export abstract class TreeMultiSetBase<T> extends TreeCollection<T, T, T, TreeMultiSetView<T>> {
  /**
   * Counts the items that compare equal to `item`.
   *
   * Takes O(log n) time, however many there are.
   *
   * @param item - The item to count.
   * @returns The number of items, which is 0 if there are none.
   * Under natural order, an item of another kind is never present, and does not cause an error.
   *
   * @example
   * ```ts
   * const rolls = new TreeMultiSet([6, 2, 6]);
   * console.log(rolls.count(6), rolls.count(1)); // → 2 0
   * ```
   */
  count(item: T): number {
    const [start, end] = findTies(this[RANGE], item);
    return end - start;
  }

  /**
   * Removes every item that compares equal to `item`.
   *
   * Takes O(log n) time, plus at most O(log n) for each item that is removed.
   *
   * @param item - The item to remove.
   * @returns The number of items that were removed.
   * Under natural order, an item of another kind is never present, and does not cause an error.
   *
   * @example
   * ```ts
   * const rolls = new TreeMultiSet([6, 2, 6]);
   * console.log(rolls.deleteAll(6), rolls.toArray()); // → 2 [ 2 ]
   * ```
   */
  deleteAll(item: T): number {
    const [start, end] = findTies(this[RANGE], item);
    removeRanks(this[RANGE].tree, start, end);
    return end - start;
  }

  /**
   * Removes one item. It removes `item` itself if that is stored, and otherwise the oldest item
   * that compares equal to it. To remove all the equal items, use `deleteAll`.
   *
   * Takes O(log n + k) time if k items compare equal to `item`.
   *
   * @param item - The item to remove.
   * @returns `true` if an item was removed.
   * Under natural order, an item of another kind is never present, and does not cause an error.
   *
   * @example
   * ```ts
   * const words = new TreeMultiSet(['pear', 'plum', 'lime'], (a, b) => a.length - b.length);
   * words.delete('plum');
   * console.log(words.toArray()); // → [ 'pear', 'lime' ]
   * words.delete('kiwi');
   * console.log(words.toArray()); // → [ 'lime' ]
   * ```
   */
  delete(item: T): boolean {
    const { tree } = this[RANGE];
    const [start, end] = findTies(this[RANGE], item);
    if (start >= end) return false;
    const rank = Math.max(findValue(tree, item, item, start, end), start);
    removeRanks(tree, rank, rank + 1);
    return true;
  }

  /**
   * Iterates over the groups of items that compare equal. The key of a group is its oldest item.
   *
   * The groups follow the direction of the view. The items within a group are always from the
   * oldest to the newest, even in a reversed view.
   *
   * A group of k items takes O(log n + k) time.
   *
   * @returns An iterator of `[key, items]` pairs, in which `items` is a new array.
   *
   * @example
   * ```ts
   * for (const [roll, all] of new TreeMultiSet([6, 2, 6]).groups()) console.log(roll, all.length);
   * // → 2 1
   * // → 6 2
   * ```
   */
  groups(): IteratorObject<[T, T[]], undefined> {
    return releasing(groupsOf(this[RANGE]));
  }

  /**
   * Creates an independent `TreeMultiSet` with the same items, comparator and node size. The items
   * themselves are not copied. The clone of a reversed view is in the order of the comparator.
   *
   * Takes O(1) time. The two trees share their nodes (copy-on-write), so a later write to either
   * tree first copies O(log n) nodes. Cloning a range view of k items takes O(k) time.
   *
   * @returns The new `TreeMultiSet`.
   *
   * @example
   * ```ts
   * const rolls = new TreeMultiSet([6, 2]);
   * const more = rolls.clone().add(6);
   * console.log(rolls.size, more.size); // → 2 3
   * ```
   */
  clone(): TreeMultiSet<T> {
    return new TreeMultiSet<T>(copyRange(this[RANGE]) as never);
  }

  /** @internal */
  protected '[[view]]'(range: TreeRange<T, T>): TreeMultiSetView<T> {
    return new MultiSetView(range);
  }
}

/**
 * A live view of a {@link TreeMultiSet}, which `range`, `rangeBy` and `reversed` return. It copies
 * nothing, and has the members that read or delete. Deleting through a view deletes from the
 * `TreeMultiSet`. To add, use the `TreeMultiSet` itself.
 *
 * @typeParam T - The type of the items.
 *
 * @example
 * ```ts
 * const rolls = new TreeMultiSet([6, 2, 6]);
 * const high = rolls.range({ gte: 4 });
 * rolls.add(5);
 * console.log(high); // → TreeMultiSetView(3) { 5, 6, 6 }
 * ```
 */
export interface TreeMultiSetView<T> extends TreeMultiSetBase<T> {
  /** The name of this kind of view, which `Object.prototype.toString` reports. */
  readonly [Symbol.toStringTag]: 'TreeMultiSetView';
}

class MultiSetView<T> extends TreeMultiSetBase<T> {
  get [Symbol.toStringTag](): 'TreeMultiSetView' {
    return 'TreeMultiSetView';
  }
}

/**
 * A sorted collection that allows duplicates, also known as a sorted list or a bag. Items that
 * compare equal stay in the order in which they were added.
 *
 * `size` and indexes count every item, not only the distinct items. Items are in natural order
 * unless you pass a comparator. Do not modify an item in a way that changes its order while it is
 * in the collection.
 *
 * The documented costs are amortised: an occasional write takes O(n) time to rebuild data that
 * speeds up searches. In a test, two trees or views are deeply equal if they are of the same class
 * and have equal entries in the same order.
 *
 * @typeParam T - The type of the items.
 *
 * @example
 * ```ts
 * const latencies = new TreeMultiSet([70, 20, 70, 10, 40]);
 * console.log(latencies); // → TreeMultiSet(5) { 10, 20, 40, 70, 70 }
 * console.log(latencies.at(latencies.size >> 1)); // → 40
 * ```
 */
export class TreeMultiSet<T> extends TreeMultiSetBase<T> {
  /**
   * Creates a multiset of `items` in the given order. Items that compare equal keep their order.
   *
   * Takes O(n) time if the items are already sorted, and O(n log n) otherwise.
   *
   * @param items - The initial items, in any order.
   * @param order - A comparator, an instance of a class with a `compare` method, or an options
   * object that has `compare`.
   * @throws `TypeError` if the items cannot be compared or an option is unknown.
   * @throws `RangeError` if `nodeSize` is not a positive integer.
   *
   * @example
   * ```ts
   * const words = new TreeMultiSet(['plum', 'fig', 'pear'], (a, b) => a.length - b.length);
   * console.log(words.toArray()); // → [ 'fig', 'plum', 'pear' ]
   * ```
   */
  constructor(items: Iterable<T> | null | undefined, order: TreeOrder<T>);
  /**
   * Creates a multiset whose items are in natural order, such as numbers, strings, dates or tuples.
   * Items that compare equal keep their order.
   *
   * Takes O(n) time if the items are already sorted, and O(n log n) otherwise.
   *
   * @param items - The initial items, in any order. The default is none.
   * @param order - A comparator or an options object. The default is natural order.
   * @throws `TypeError` if the items cannot be compared or an option is unknown.
   * @throws `RangeError` if `nodeSize` is not a positive integer.
   *
   * @example
   * ```ts
   * console.log(new TreeMultiSet([6, 2, 6])); // → TreeMultiSet(3) { 2, 6, 6 }
   * ```
   */
  constructor(
    items?: Iterable<T> | null | KeyContext<T>,
    order?: Comparator<T> | TreeOptions<T>,
    ..._: NeedsComparator<T>
  );
  /**
   * Creates a multiset from a `TreeSet`, a `TreeMultiSet` or a view of one, with the same
   * comparator.
   *
   * Takes O(1) time if the source is a whole `TreeMultiSet` with the same node size, because the
   * two trees share their nodes until they are modified. That does not apply if one class was
   * loaded as CommonJS and the other as an ES module. A reversed view takes O(n log n) time, and
   * any other source takes O(n).
   *
   * @param source - The collection to copy.
   * @param options - The options of the copy.
   * @throws `TypeError` if an option is unknown or has the wrong type.
   * @throws `RangeError` if `nodeSize` is not a positive integer.
   */
  constructor(source: OrderedSource<T, T, SetTag> | KeyContext<T>, options?: TreeOptions<T>);
  /**
   * Creates an empty multiset whose items are ordered by `compare`.
   *
   * @param compare - Returns a negative number if its first argument comes first, a positive number
   * if its second argument comes first, and 0 if they are equal.
   *
   * @example
   * ```ts
   * const rolls = new TreeMultiSet<number>((a, b) => b - a);
   * console.log(rolls.add(2).add(6).first()); // → 6
   * ```
   */
  constructor(compare: Comparator<T>);
  /**
   * Creates an empty multiset whose items are in natural order, unless `order` has a comparator.
   *
   * @param order - A comparator, an options object or `undefined`.
   * @throws `TypeError` if an option is unknown or has the wrong type.
   * @throws `RangeError` if `nodeSize` is not a positive integer.
   */
  constructor(order: Comparator<T> | TreeOptions<T> | undefined, ..._: NeedsComparator<T>);
  /**
   * Creates an empty multiset in the given order.
   *
   * @param order - A comparator, an instance of a class with a `compare` method, or an options
   * object that has `compare`.
   * @throws `TypeError` if an option is unknown or has the wrong type.
   * @throws `RangeError` if `nodeSize` is not a positive integer.
   */
  constructor(order: TreeOrder<T>);
  constructor(first?: unknown, second?: unknown, ..._: unknown[]) {
    const { range, items } = readArguments<T, T, T>(LAYOUT, first, second);
    super(range);
    if (items === undefined || (hasDefaultAdd(this) && shareNodes(range, items))) return;
    for (const item of items) this.add(item);
  }

  /** The name of the class, which `Object.prototype.toString` reports. */
  get [Symbol.toStringTag](): 'TreeMultiSet' {
    return 'TreeMultiSet';
  }

  /**
   * Adds an item after any items that compare equal to it. Under natural order, `-0` is stored as
   * `0`.
   *
   * Takes O(log n) time. If it throws, the collection is unchanged.
   *
   * @param item - The item to add.
   * @returns This multiset.
   * @throws `TypeError` if `item` cannot be compared. Under natural order, that includes an item of
   * another kind, such as `'1'` among numbers, and an array with an element that has no order.
   * @throws `TypeError` if the comparator returns an invalid result. See
   * {@link TreeOptions.compare}.
   *
   * @example
   * ```ts
   * console.log(new TreeMultiSet([6]).add(2).add(6)); // → TreeMultiSet(3) { 2, 6, 6 }
   * ```
   */
  add(item: T): this {
    add(this[RANGE].tree, item, item);
    return this;
  }
}

/** Whether `add` is not overridden. A subclass that overrides it must be called for each item. */
function hasDefaultAdd<T>(tree: TreeMultiSet<T>): boolean {
  return tree.add === TreeMultiSet.prototype.add;
}
