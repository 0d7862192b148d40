import type { Comparator } from '@sortkit/compare';
import type { KeyContext, NeedsComparator, OrderedSource } from '@sortkit/internal';
import { shareNodes, TreeCollection } from './collection/tree-collection.js';
import { copyRange } from './core/write/copy.js';
import { add, replaceKey } from './core/write/add.js';
import { removeFound } from './core/write/remove.js';
import { emptyLike, type Tree } from './core/nodes/tree.js';
import { TreeRange } from './core/read/range.js';
import { type KeptKeys, merge } from './core/write/merge.js';
import { RANGE } from './collection/internal-keys.js';
import { KeyIterator } from './collection/iterators.js';
import { readArguments } from './arguments/constructor.js';
import type { SetTag, TreeOptions, TreeOrder } from './tree-options.js';
import { readSetLike, type SetRecord } from './arguments/set-like.js';
import type { SetLike } from './set-like.js';
import { betweenTrees, everyTieIs } from './collection/set-methods.js';

const LAYOUT = { name: 'TreeSet', hasValues: false, keepsTies: false };

/** The members that read or remove, which a {@link TreeSet} shares with its views. */
export abstract class TreeSetBase<T> extends TreeCollection<T, T, T, TreeSetView<T>> {
  /**
   * Returns the stored item that compares equal to `item`. Use it to look up an object by the
   * fields that the comparator reads.
   *
   * Takes O(log n) time.
   *
   * @param item - The item to look for.
   * @returns The stored item, or `undefined` if there is none. Under natural order, an item of
   * another kind is never present, and does not cause an error.
   *
   * @example
   * ```ts
   * const tags = new TreeSet(['Urgent'], new Intl.Collator('en', { sensitivity: 'base' }).compare);
   * console.log(tags.get('URGENT')); // → Urgent
   * ```
   */
  get(item: T): T | undefined {
    const range = this[RANGE];
    const node = range.find(item);
    return node === null ? undefined : node.keyAt(range.tree.foundIndex - 1);
  }

  /**
   * Removes the item that compares equal to `item`. A range view removes only an item that is
   * within its bounds.
   *
   * Takes O(log n) time.
   *
   * @param item - The item to remove.
   * @returns `true` if an item was removed. Under natural order, an item of another kind is never
   * present, and does not cause an error.
   *
   * @example
   * ```ts
   * const sizes = new TreeSet([10, 20]);
   * console.log(sizes.delete(10), sizes.delete(10)); // → true false
   * ```
   */
  delete(item: T): boolean {
    const range = this[RANGE];
    return removeFound(range.tree, range.find(item));
  }

  /**
   * Returns the items that are in this set, in `other` or in both. If two items compare equal, the
   * result has the item from this set.
   *
   * Between two whole `TreeSet`s with the same comparator and sizes m ≤ n, it takes
   * O(m log(n/m + 1)) comparisons and O(m log n) time. It takes O(n) more time to keep the items of
   * a larger `other` that has a different `nodeSize`. With any other argument, it takes O(log n)
   * time for each item of `other`. A range view is copied first, in O(n) time.
   *
   * @param other - A `Set`, a `Map`, a tree collection or another {@link SetLike} object.
   * @returns A new `TreeSet` with this set's comparator.
   * @throws `TypeError` if `other` is not set-like, or if one of its items cannot be compared.
   *
   * @example
   * ```ts
   * console.log(new TreeSet([1, 3]).union(new Set([3, 2]))); // → TreeSet(3) { 1, 2, 3 }
   * ```
   */
  union<U>(other: SetLike<U>): TreeSet<T | U> {
    const record = readSetLike<T>('union', other);
    let result = merged(this[RANGE], other, record, [true, true, true]);
    if (!result) {
      const items = record.keys();
      result = copyOf(this[RANGE]);
      for (const item of items) result.add(item);
    }
    return result as TreeSet<T | U>;
  }

  /**
   * Returns the items of this set that are also in `other`.
   *
   * Between two whole `TreeSet`s with the same comparator and sizes m ≤ n, it takes
   * O(m log(n/m + 1)) comparisons and O(m log n) time. With any other argument, it takes at most
   * one lookup for each item of the smaller set.
   *
   * @param other - A `Set`, a `Map`, a tree collection or another {@link SetLike} object.
   * @returns A new `TreeSet` with this set's comparator.
   * @throws `TypeError` if `other` is not set-like.
   *
   * @example
   * ```ts
   * console.log(new TreeSet([1, 2, 3]).intersection(new Set([3, 2, 9]))); // → TreeSet(2) { 2, 3 }
   * ```
   */
  intersection<U>(other: SetLike<U>): TreeSet<T & U> {
    const record = readSetLike<T>('intersection', other);
    const range = this[RANGE];
    let result = merged(range, other, record, [false, true, false]);
    if (!result) {
      result = setOf(emptyLike(range.tree));
      if (range.measure() <= record.size) {
        for (const item of new KeyIterator(range)) if (record.has(item)) result.add(item);
      } else {
        for (const item of record.keys()) {
          const node = range.find(item);
          if (node !== null) result.add(node.keyAt(range.tree.foundIndex - 1));
        }
      }
    }
    return result as unknown as TreeSet<T & U>;
  }

  /**
   * Returns the items of this set that are not in `other`.
   *
   * Between two whole `TreeSet`s with the same comparator and sizes m ≤ n, it takes
   * O(m log(n/m + 1)) comparisons and O(m log n) time. With any other argument, it takes at most
   * one lookup for each item of the smaller set. A range view is copied first, in O(n) time.
   *
   * @param other - A `Set`, a `Map`, a tree collection or another {@link SetLike} object.
   * @returns A new `TreeSet` with this set's comparator.
   * @throws `TypeError` if `other` is not set-like.
   *
   * @example
   * ```ts
   * console.log(new TreeSet([1, 2, 3]).difference(new Set([2, 9]))); // → TreeSet(2) { 1, 3 }
   * ```
   */
  difference<U>(other: SetLike<U>): TreeSet<T> {
    const record = readSetLike<T>('difference', other);
    let result = merged(this[RANGE], other, record, [true, false, false]);
    if (!result) {
      result = copyOf(this[RANGE]);
      if (result.size <= record.size) {
        for (const item of result.toArray()) if (record.has(item)) result.delete(item);
      } else {
        for (const item of record.keys()) result.delete(item);
      }
    }
    return result;
  }

  /**
   * Returns the items that are in exactly one of this set and `other`.
   *
   * Between two whole `TreeSet`s with the same comparator and sizes m ≤ n, it takes
   * O(m log(n/m + 1)) comparisons and O(m log n) time. It takes O(n) more time to keep the items of
   * a larger `other` that has a different `nodeSize`. With any other argument, it takes O(log n)
   * time for each item of `other`. A range view is copied first, in O(n) time.
   *
   * @param other - A `Set`, a `Map`, a tree collection or another {@link SetLike} object.
   * @returns A new `TreeSet` with this set's comparator.
   * @throws `TypeError` if `other` is not set-like, or if one of its items cannot be compared.
   *
   * @example
   * ```ts
   * console.log(new TreeSet([1, 2]).symmetricDifference(new Set([2, 3]))); // → TreeSet(2) { 1, 3 }
   * ```
   */
  symmetricDifference<U>(other: SetLike<U>): TreeSet<T | U> {
    const record = readSetLike<T>('symmetricDifference', other);
    let result = merged(this[RANGE], other, record, [true, false, true]);
    if (!result) {
      const items = record.keys();
      result = copyOf(this[RANGE]);
      for (const item of items) {
        if (this[RANGE].find(item)) result.delete(item);
        else result.add(item);
      }
    }
    return result as TreeSet<T | U>;
  }

  /**
   * Checks whether every item of this set is in `other`.
   *
   * Between two whole `TreeSet`s with the same comparator and sizes m ≤ n, it takes
   * O(m log(n/m + 1)) comparisons and O(m log n) time. With any other argument, it takes at most
   * one lookup for each item of the smaller set.
   *
   * @param other - A `Set`, a `Map`, a tree collection or another {@link SetLike} object.
   * @returns `true` if this set is a subset of `other`. An empty set is a subset of every set.
   * @throws `TypeError` if `other` is not set-like.
   *
   * @example
   * ```ts
   * console.log(new TreeSet([1, 2]).isSubsetOf(new Set([1, 2, 3]))); // → true
   * ```
   */
  isSubsetOf(other: SetLike<unknown>): boolean {
    const record = readSetLike<T>('isSubsetOf', other);
    if (this[RANGE].measure() > record.size) return false;
    const answer = betweenTrees(this[RANGE], other, record, everyTieIs(true));
    if (answer !== undefined) return answer;
    for (const item of new KeyIterator(this[RANGE])) if (!record.has(item)) return false;
    return true;
  }

  /**
   * Checks whether every item of `other` is in this set.
   *
   * Between two whole `TreeSet`s with the same comparator and sizes m ≤ n, it takes
   * O(m log(n/m + 1)) comparisons and O(m log n) time. With any other argument, it takes at most
   * one lookup for each item of the smaller set.
   *
   * @param other - A `Set`, a `Map`, a tree collection or another {@link SetLike} object.
   * @returns `true` if this set is a superset of `other`. Every set is a superset of an empty set.
   * @throws `TypeError` if `other` is not set-like.
   *
   * @example
   * ```ts
   * console.log(new TreeSet([1, 2]).isSupersetOf(new Set([2, 3]))); // → false
   * ```
   */
  isSupersetOf(other: SetLike<unknown>): boolean {
    const record = readSetLike<T>('isSupersetOf', other);
    if (this[RANGE].measure() < record.size) return false;
    const answer = betweenTrees(this[RANGE], other, record, everyTieIs(true));
    if (answer !== undefined) return answer;
    for (const item of record.keys()) if (!this[RANGE].find(item)) return false;
    return true;
  }

  /**
   * Checks whether this set and `other` have no item in common.
   *
   * Between two whole `TreeSet`s with the same comparator and sizes m ≤ n, it takes
   * O(m log(n/m + 1)) comparisons and O(m log n) time. With any other argument, it takes at most
   * one lookup for each item of the smaller set.
   *
   * @param other - A `Set`, a `Map`, a tree collection or another {@link SetLike} object.
   * @returns `true` if no item is in both sets, which includes the case that either set is empty.
   * @throws `TypeError` if `other` is not set-like.
   *
   * @example
   * ```ts
   * console.log(new TreeSet([1, 2]).isDisjointFrom(new Set([3, 4]))); // → true
   * ```
   */
  isDisjointFrom(other: SetLike<unknown>): boolean {
    const record = readSetLike<T>('isDisjointFrom', other);
    const answer = betweenTrees(this[RANGE], other, record, everyTieIs(false));
    if (answer !== undefined) return answer;
    if (this[RANGE].measure() <= record.size) {
      for (const item of new KeyIterator(this[RANGE])) if (record.has(item)) return false;
    } else {
      for (const item of record.keys()) if (this[RANGE].find(item)) return false;
    }
    return true;
  }

  /**
   * Creates an independent `TreeSet` with the same items, comparator and node size. The items
   * themselves are not copied. The clone of a reversed view is in the order of the comparator.
   *
   * Takes O(1) time. The two trees share their nodes (copy-on-write), so a later write to either
   * tree first copies O(log n) nodes. Cloning a range view of k items takes O(k) time.
   *
   * @returns The new `TreeSet`.
   *
   * @example
   * ```ts
   * const sizes = new TreeSet([10, 20]);
   * const saved = sizes.clone();
   * sizes.clear();
   * console.log(saved); // → TreeSet(2) { 10, 20 }
   * ```
   */
  clone(): TreeSet<T> {
    return copyOf(this[RANGE]);
  }

  /** @internal */
  protected '[[view]]'(range: TreeRange<T, T>): TreeSetView<T> {
    return new SetView(range);
  }
}

function merged<T>(
  range: TreeRange<T, T>,
  other: unknown,
  record: SetRecord<T>,
  keptKeys: KeptKeys,
): TreeSet<T> | undefined {
  return betweenTrees(range, other, record, (left, right) => setOf(merge(left, right, keptKeys)));
}

function setOf<T>(tree: Tree<T, T>): TreeSet<T> {
  return new TreeSet<T>(new TreeRange(tree) as never);
}

function copyOf<T>(range: TreeRange<T, T>): TreeSet<T> {
  return new TreeSet<T>(copyRange(range) as never);
}

/**
 * A live view of a {@link TreeSet}, which `range`, `rangeBy` and `reversed` return. It copies
 * nothing, and has the members that read or delete. Deleting through a view deletes from the
 * `TreeSet`. To add, use the `TreeSet` itself.
 *
 * @typeParam T - The type of the items.
 *
 * @example
 * ```ts
 * const sizes = new TreeSet([10, 20, 30, 40]);
 * const middle = sizes.range({ gt: 10, lte: 30 }).reversed();
 * sizes.add(25);
 * console.log(middle); // → TreeSetView(3) { 30, 25, 20 }
 * ```
 */
export interface TreeSetView<T> extends TreeSetBase<T> {
  /** The name of this kind of view, which `Object.prototype.toString` reports. */
  readonly [Symbol.toStringTag]: 'TreeSetView';
}

class SetView<T> extends TreeSetBase<T> {
  get [Symbol.toStringTag](): 'TreeSetView' {
    return 'TreeSetView';
  }
}

/**
 * A sorted set with the methods of `Set`. It also finds the nearest item, finds items by index, has
 * live views of ranges, and clones in O(1) time. It can be assigned to a `ReadonlySet`.
 *
 * Items are in natural order unless you pass a comparator. Two items that compare equal are the
 * same item, so the comparator must compare every field that tells items apart. To keep duplicates,
 * use {@link TreeMultiSet}.
 *
 * Do not modify an item in a way that changes its order while it is in the set, because lookups
 * would then go wrong without an error. Delete the item, modify it, and add it again.
 *
 * Set methods such as `union` are available on every supported runtime, including Node 20. They may
 * look up an item in either set, so both sets should agree on which items are equal. As in a `Set`,
 * they do not call methods of this set that a subclass has overridden.
 *
 * The documented costs are amortised: an occasional write takes O(n) time to rebuild data that
 * speeds up searches. In a test, two trees or views are deeply equal if they are of the same class
 * and have equal entries in the same order.
 *
 * @typeParam T - The type of the items.
 *
 * @example
 * ```ts
 * const sizes = new TreeSet([40, 10, 20]);
 * console.log(sizes); // → TreeSet(3) { 10, 20, 40 }
 * console.log(sizes.ceiling(15), sizes.rank(40)); // → 20 2
 * ```
 */
export class TreeSet<T> extends TreeSetBase<T> {
  /**
   * Creates a set of `items` in the given order. If several items compare equal, the set keeps the
   * first of them.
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
   * const words = new TreeSet(['pear', 'fig', 'plum'], (a, b) => a.length - b.length);
   * console.log(words.toArray()); // → [ 'fig', 'pear' ]
   * ```
   */
  constructor(items: Iterable<T> | null | undefined, order: TreeOrder<T>);
  /**
   * Creates a set whose items are in natural order, such as numbers, strings, dates or tuples. If
   * several items compare equal, the set keeps the first of them.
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
   * console.log(new TreeSet([30, 10, 30, 20])); // → TreeSet(3) { 10, 20, 30 }
   * ```
   */
  constructor(
    items?: Iterable<T> | null | KeyContext<T>,
    order?: Comparator<T> | TreeOptions<T>,
    ..._: NeedsComparator<T>
  );
  /**
   * Creates a set from a `TreeSet`, a `TreeMultiSet` or a view of one, with the same comparator.
   *
   * Takes O(1) time if the source is a whole `TreeSet` with the same node size, because the two
   * trees share their nodes until they are modified. That does not apply if one class was loaded as
   * CommonJS and the other as an ES module. A reversed view takes O(n log n) time, and any other
   * source takes O(n).
   *
   * @param source - The collection to copy.
   * @param options - The options of the copy.
   * @throws `TypeError` if an option is unknown or has the wrong type.
   * @throws `RangeError` if `nodeSize` is not a positive integer.
   */
  constructor(source: OrderedSource<T, T, SetTag> | KeyContext<T>, options?: TreeOptions<T>);
  /**
   * Creates an empty set whose items are ordered by `compare`.
   *
   * @param compare - Returns a negative number if its first argument comes first, a positive number
   * if its second argument comes first, and 0 if they are equal.
   *
   * @example
   * ```ts
   * const sizes = new TreeSet<number>((a, b) => b - a);
   * console.log(sizes.add(10).add(20).first()); // → 20
   * ```
   */
  constructor(compare: Comparator<T>);
  /**
   * Creates an empty set whose items are in natural order, unless `order` has a comparator.
   *
   * @param order - A comparator, an options object or `undefined`.
   * @throws `TypeError` if an option is unknown or has the wrong type.
   * @throws `RangeError` if `nodeSize` is not a positive integer.
   */
  constructor(order: Comparator<T> | TreeOptions<T> | undefined, ..._: NeedsComparator<T>);
  /**
   * Creates an empty set in the given order.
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
  get [Symbol.toStringTag](): 'TreeSet' {
    return 'TreeSet';
  }

  /**
   * Adds `item`, unless the set already has an item that compares equal to it. To overwrite that
   * item, use `replace`. Under natural order, `-0` is stored as `0`.
   *
   * Takes O(log n) time. If it throws, the set is unchanged.
   *
   * @param item - The item to add.
   * @returns This set.
   * @throws `TypeError` if `item` cannot be compared. Under natural order, that includes an item of
   * another kind, such as `'1'` among numbers, and an array with an element that has no order.
   * @throws `TypeError` if the comparator returns an invalid result. See
   * {@link TreeOptions.compare}.
   *
   * @example
   * ```ts
   * console.log(new TreeSet([20]).add(10).add(20)); // → TreeSet(2) { 10, 20 }
   * ```
   */
  add(item: T): this {
    add(this[RANGE].tree, item, item);
    return this;
  }

  /**
   * Stores `item` in place of the item that compares equal to it. If there is no such item, it adds
   * `item`.
   *
   * Takes O(log n) time. If it throws, the set is unchanged.
   *
   * @param item - The item to store.
   * @returns The item that was replaced, or `undefined` if there was none.
   * @throws `TypeError` if `item` cannot be compared with the stored items.
   *
   * @example
   * ```ts
   * const tasks = new TreeSet([{ id: 7, done: false }], (a, b) => a.id - b.id);
   * console.log(tasks.replace({ id: 7, done: true })); // → { id: 7, done: false }
   * console.log(tasks.first()); // → { id: 7, done: true }
   * ```
   */
  replace(item: T): T | undefined {
    return replaceKey(this[RANGE].tree, item);
  }
}

/** Whether `add` is not overridden. A subclass that overrides it must be called for each item. */
function hasDefaultAdd<T>(tree: TreeSet<T>): boolean {
  return tree.add === TreeSet.prototype.add;
}
