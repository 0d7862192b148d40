import type { Comparable, Comparator } from '@sortkit/compare';
import {
  checkFunction,
  checkIterable,
  type KeyContext,
  type NeedsComparator,
  type OrderedSource,
} from '@sortkit/internal';
import { shareNodes, TreeCollection } from './collection/tree-collection.js';
import { copyRange } from './core/write/copy.js';
import { getOrPut, put } from './core/write/add.js';
import { removeFound } from './core/write/remove.js';
import type { TreeRange } from './core/read/range.js';
import { moveToFirst, MapCursor } from './collection/cursor.js';
import { RANGE } from './collection/internal-keys.js';
import { checkEntry, readArguments } from './arguments/constructor.js';
import type { MapTag, TreeOptions, TreeOrder } from './tree-options.js';
import type { TreeCursor, TreeMapCursor } from './tree-cursor.js';

const LAYOUT = { name: 'TreeMap', hasValues: true, keepsTies: false };

/** The members that read or remove, which a {@link TreeMap} shares with its views. */
export abstract class TreeMapBase<K, V> extends TreeCollection<K, V, [K, V], TreeMapView<K, V>> {
  /**
   * Returns the value of the key that compares equal to `key`.
   *
   * Takes O(log n) time.
   *
   * @param key - The key to look up.
   * @returns The value, or `undefined` if the key is not present. Under natural order, a key of
   * another kind is never present, and does not cause an error.
   *
   * @example
   * ```ts
   * const stock = new TreeMap<string, number>().set('pen', 9).set('bag', 4);
   * console.log(stock.get('pen'), stock.get('lamp')); // → 9 undefined
   * ```
   */
  get(key: K): V | undefined {
    const range = this[RANGE];
    const node = range.find(key);
    return node === null ? undefined : node.values![range.tree.foundIndex - 1];
  }

  /**
   * Removes the entry whose key compares equal to `key`. A range view removes only an entry that is
   * within its bounds.
   *
   * Takes O(log n) time.
   *
   * @param key - The key to remove.
   * @returns `true` if an entry was removed. Under natural order, a key of another kind is never
   * present, and does not cause an error.
   *
   * @example
   * ```ts
   * const stock = new TreeMap<string, number>().set('pen', 9).set('bag', 4);
   * console.log(stock.delete('pen'), stock.delete('pen')); // → true false
   * ```
   */
  delete(key: K): boolean {
    const range = this[RANGE];
    return removeFound(range.tree, range.find(key));
  }

  /**
   * Creates a cursor at the first entry. A cursor can move in both directions, and can delete its
   * entry or set its value. If there are no entries, the cursor is not `valid`.
   *
   * Takes O(1) time, or O(log n) in a range view.
   *
   * @typeParam C - Leave this type parameter at its default.
   * @returns A {@link TreeMapCursor}.
   *
   * @example
   * ```ts
   * const stock = new TreeMap<string, number>().set('pen', 9).set('bag', 4);
   * const cursor = stock.cursor();
   * cursor.setValue(cursor.value! + 1);
   * console.log(stock.first()); // → [ 'bag', 5 ]
   * ```
   */
  override cursor<C extends TreeMapCursor<K, V> = TreeMapCursor<K, V>>(): NoInfer<C>;
  /**
   * Creates a cursor at the first entry. This signature lets a subclass override the method with
   * one that returns a plain `TreeCursor`.
   *
   * Takes O(1) time, or O(log n) in a range view.
   *
   * @returns The cursor.
   */
  override cursor(): TreeCursor<K, V>;
  override cursor(): TreeMapCursor<K, V> {
    return moveToFirst(new MapCursor(this[RANGE]));
  }

  /**
   * Creates an independent `TreeMap` with the same entries, comparator and node size. The keys and
   * values themselves are not copied. The clone of a reversed view is in the order of the
   * comparator.
   *
   * Takes O(1) time. The two trees share their nodes (copy-on-write), so a later write to either
   * tree first copies O(log n) nodes. Cloning a range view of k entries takes O(k) time.
   *
   * @returns The new `TreeMap`.
   *
   * @example
   * ```ts
   * const stock = new TreeMap<string, number>().set('pen', 9).set('bag', 4);
   * const saved = stock.clone();
   * stock.set('pen', 0);
   * console.log(saved.get('pen')); // → 9
   * ```
   */
  clone(): TreeMap<K, V> {
    return new TreeMap<K, V>(copyRange(this[RANGE]) as never);
  }

  /** @internal */
  protected '[[view]]'(range: TreeRange<K, V>): TreeMapView<K, V> {
    return new MapView(range);
  }
}

/**
 * A live view of a {@link TreeMap}, which `range`, `rangeBy` and `reversed` return. It copies
 * nothing, and has the members that read or delete. Deleting through a view deletes from the
 * `TreeMap`. To add, use the `TreeMap` itself.
 *
 * @typeParam K - The type of the keys.
 * @typeParam V - The type of the values.
 *
 * @example
 * ```ts
 * const stock = new TreeMap<string, number>().set('pen', 9).set('bag', 4);
 * const firstHalf = stock.range({ lt: 'n' });
 * stock.set('lamp', 1);
 * console.log(firstHalf); // → TreeMapView(2) { 'bag' => 4, 'lamp' => 1 }
 * ```
 */
export interface TreeMapView<K, V> extends TreeMapBase<K, V> {
  /** The name of this kind of view, which `Object.prototype.toString` reports. */
  readonly [Symbol.toStringTag]: 'TreeMapView';
}

class MapView<K, V> extends TreeMapBase<K, V> {
  get [Symbol.toStringTag](): 'TreeMapView' {
    return 'TreeMapView';
  }
}

/**
 * A sorted map with the methods of `Map`. It also finds the nearest key, finds entries by index,
 * has live views of key ranges, and clones in O(1) time. It can be assigned to a `ReadonlyMap`.
 *
 * Keys are in natural order unless you pass a comparator. Two keys that compare equal are the same
 * key, so the comparator must compare every field that tells keys apart.
 *
 * Do not modify a key in a way that changes its order while it is in the map, because lookups would
 * then go wrong without an error. Delete the key, modify it, and add it again.
 *
 * The documented costs are amortised: an occasional write takes O(n) time to rebuild data that
 * speeds up searches. In a test, two trees or views are deeply equal if they are of the same class
 * and have equal entries in the same order.
 *
 * @typeParam K - The type of the keys.
 * @typeParam V - The type of the values.
 *
 * @example
 * ```ts
 * const grades = new TreeMap<number, string>().set(90, 'A').set(70, 'C').set(80, 'B');
 * console.log(grades); // → TreeMap(3) { 70 => 'C', 80 => 'B', 90 => 'A' }
 * console.log(grades.floor(85)); // → [ 80, 'B' ]
 * console.log([...grades.range({ gte: 80 }).values()]); // → [ 'B', 'A' ]
 * ```
 */
export class TreeMap<K, V> extends TreeMapBase<K, V> {
  /**
   * Creates a map of `entries` in the given order. If several keys compare equal, the map keeps the
   * first key and the last value.
   *
   * Takes O(n) time if the entries are already sorted, and O(n log n) otherwise.
   *
   * @param entries - The initial `[key, value]` pairs, in any order.
   * @param order - A comparator, an instance of a class with a `compare` method, or an options
   * object that has `compare`.
   * @throws `TypeError` if an entry is not a pair, the keys cannot be compared, or an option is
   * unknown.
   * @throws `RangeError` if `nodeSize` is not a positive integer.
   *
   * @example
   * ```ts
   * const stock = new TreeMap(Object.entries({ Pen: 9, bag: 4 }), (a, b) => a.localeCompare(b, 'en'));
   * console.log([...stock.keys()]); // → [ 'bag', 'Pen' ]
   * ```
   */
  constructor(entries: Iterable<readonly [K, V]> | null | undefined, order: TreeOrder<K>);
  /**
   * Creates a map whose keys are in natural order, such as numbers, strings, dates or tuples. If
   * several keys compare equal, the map keeps the first key and the last value.
   *
   * Takes O(n) time if the entries are already sorted, and O(n log n) otherwise.
   *
   * @param entries - The initial `[key, value]` pairs, in any order. The default is none.
   * @param order - A comparator or an options object. The default is natural order.
   * @throws `TypeError` if an entry is not a pair, the keys cannot be compared, or an option is
   * unknown.
   * @throws `RangeError` if `nodeSize` is not a positive integer.
   *
   * @example
   * ```ts
   * const stock = new TreeMap(Object.entries({ pen: 9, bag: 4 }));
   * console.log(stock); // → TreeMap(2) { 'bag' => 4, 'pen' => 9 }
   * ```
   */
  constructor(
    entries?: Iterable<readonly [K, V]> | null | KeyContext<K>,
    order?: Comparator<K> | TreeOptions<K>,
    ..._: NeedsComparator<K>
  );
  /**
   * Creates a map from a `TreeMap`, a `TreeMultiMap` or a view of one, with the same comparator.
   *
   * Takes O(1) time if the source is a whole `TreeMap` with the same node size, because the two
   * trees share their nodes until they are modified. That does not apply if one class was loaded as
   * CommonJS and the other as an ES module. A reversed view takes O(n log n) time, and any other
   * source takes O(n).
   *
   * @param source - The collection to copy.
   * @param options - The options of the copy.
   * @throws `TypeError` if an option is unknown or has the wrong type.
   * @throws `RangeError` if `nodeSize` is not a positive integer.
   */
  constructor(
    source: OrderedSource<readonly [K, V], K, MapTag> | KeyContext<K>,
    options?: TreeOptions<K>,
  );
  /**
   * Creates an empty map whose keys are ordered by `compare`.
   *
   * @param compare - Returns a negative number if its first argument comes first, a positive number
   * if its second argument comes first, and 0 if they are equal.
   *
   * @example
   * ```ts
   * const bids = new TreeMap<number, string>((a, b) => b - a);
   * console.log(bids.set(99, 'low').set(101, 'high').first()); // → [ 101, 'high' ]
   * ```
   */
  constructor(compare: Comparator<K>);
  /**
   * Creates an empty map whose keys are in natural order, unless `order` has a comparator.
   *
   * @param order - A comparator, an options object or `undefined`.
   * @throws `TypeError` if an option is unknown or has the wrong type.
   * @throws `RangeError` if `nodeSize` is not a positive integer.
   */
  constructor(order: Comparator<K> | TreeOptions<K> | undefined, ..._: NeedsComparator<K>);
  /**
   * Creates an empty map in the given order.
   *
   * @param order - A comparator, an instance of a class with a `compare` method, or an options
   * object that has `compare`.
   * @throws `TypeError` if an option is unknown or has the wrong type.
   * @throws `RangeError` if `nodeSize` is not a positive integer.
   */
  constructor(order: TreeOrder<K>);
  constructor(first?: unknown, second?: unknown, ..._: unknown[]) {
    const { range, items } = readArguments<K, V, readonly [K, V]>(LAYOUT, first, second);
    super(range);
    if (items === undefined || (hasDefaultAdd(this) && shareNodes(range, items))) return;
    for (const entry of items) {
      checkEntry('TreeMap', entry);
      this.set(entry[0], entry[1]);
    }
  }

  /**
   * Groups items by a key, as `Map.groupBy` does, and returns a map whose keys are in the given
   * order. If several keys compare equal, the map keeps the first of them.
   *
   * Takes O(n log k) time for n items and k distinct keys.
   *
   * @param items - The items to group.
   * @param keyOf - Returns the key of an item. It is called with the item and its index.
   * @param order - A comparator, an instance of a class with a `compare` method, or an options
   * object that has `compare`.
   * @returns A new map from each key to an array of its items, in their original order.
   * @throws `TypeError` if `items` is not iterable, `keyOf` is not a function, or the keys cannot
   * be compared.
   *
   * @example
   * ```ts
   * const groups = TreeMap.groupBy(['fig', 'pear'], (word) => word.length, (a, b) => b - a);
   * console.log([...groups.keys()]); // → [ 4, 3 ]
   * ```
   */
  static groupBy<K, T>(
    items: Iterable<T>,
    keyOf: (item: T, index: number) => K,
    order: TreeOrder<K>,
  ): TreeMap<K, T[]>;
  /**
   * Groups items by a key, as `Map.groupBy` does, and returns a map whose keys are in natural
   * order. If several keys compare equal, the map keeps the first of them.
   *
   * Takes O(n log k) time for n items and k distinct keys.
   *
   * @param items - The items to group.
   * @param keyOf - Returns the key of an item. It is called with the item and its index.
   * @param order - A comparator or an options object. The default is natural order.
   * @returns A new map from each key to an array of its items, in their original order.
   * @throws `TypeError` if `items` is not iterable, `keyOf` is not a function, or the keys cannot
   * be compared.
   *
   * @example
   * ```ts
   * const groups = TreeMap.groupBy(['pear', 'fig', 'plum'], (word) => word.length);
   * console.log(groups); // → TreeMap(2) { 3 => [ 'fig' ], 4 => [ 'pear', 'plum' ] }
   * ```
   */
  static groupBy<K extends Comparable, T>(
    items: Iterable<T>,
    keyOf: (item: T, index: number) => K,
    order?: Comparator<K> | TreeOptions<K>,
  ): TreeMap<K, T[]>;
  static groupBy<K, T>(
    items: Iterable<T>,
    keyOf: (item: T, index: number) => K,
    order?: Comparator<K> | TreeOptions<K>,
  ): TreeMap<K, T[]> {
    checkIterable('TreeMap.groupBy', 'items', items);
    checkFunction('TreeMap.groupBy', 'keyOf', keyOf);
    const groups = emptyMap<K, T[]>(order as TreeOrder<K>);
    const newGroup = (): T[] => [];
    let index = 0;
    for (const item of items) groups.getOrInsertComputed(keyOf(item, index++), newGroup).push(item);
    return groups;
  }

  /** The name of the class, which `Object.prototype.toString` reports. */
  get [Symbol.toStringTag](): 'TreeMap' {
    return 'TreeMap';
  }

  /**
   * Sets the value of `key`. If the map already has a key that compares equal, it keeps that key
   * and replaces the value. Under natural order, the key `-0` is stored as `0`.
   *
   * Takes O(log n) time. If it throws, the map is unchanged.
   *
   * @param key - The key to add or update.
   * @param value - The value to store.
   * @returns This map.
   * @throws `TypeError` if `key` cannot be compared. Under natural order, that includes a key of
   * another kind, such as `'1'` among numbers, and an array with an element that has no order.
   * @throws `TypeError` if the comparator returns an invalid result. See
   * {@link TreeOptions.compare}.
   *
   * @example
   * ```ts
   * const stock = new TreeMap<string, number>().set('pen', 9).set('bag', 4);
   * console.log(stock.set('pen', 8)); // → TreeMap(2) { 'bag' => 4, 'pen' => 8 }
   * ```
   */
  set(key: K, value: V): this {
    put(this[RANGE].tree, key, value);
    return this;
  }

  /**
   * Returns the value of `key`. If the key is not present, it first adds the key with `value`.
   *
   * Takes O(log n) time. If it throws, the map is unchanged.
   *
   * @param key - The key to look up or add.
   * @param value - The value to store if the key is new.
   * @returns The value that the key now has.
   * @throws `TypeError` if `key` cannot be compared with the stored keys.
   *
   * @example
   * ```ts
   * const stock = new TreeMap<string, number>().set('pen', 9).set('bag', 4);
   * console.log(stock.getOrInsert('pen', 0), stock.getOrInsert('lamp', 0)); // → 9 0
   * ```
   */
  getOrInsert(key: K, value: V): V {
    return getOrPut(this[RANGE].tree, key, () => value);
  }

  /**
   * Returns the value of `key`. If the key is not present, it first adds the key with the value
   * that `compute` returns.
   *
   * `compute` may modify the map. If it sets this same key, its result replaces that value.
   *
   * Takes O(log n) time.
   *
   * @param key - The key to look up or add.
   * @param compute - Returns the value for a new key. It is called with the key, and only if the
   * key is not present.
   * @returns The value that the key now has.
   * @throws `TypeError` if `compute` is not a function, or if `key` cannot be compared with the
   * stored keys.
   *
   * @example
   * ```ts
   * const tasks = new TreeMap<number, string[]>();
   * tasks.getOrInsertComputed(9, () => []).push('mail');
   * tasks.getOrInsertComputed(9, () => []).push('call');
   * console.log(tasks.get(9)); // → [ 'mail', 'call' ]
   * ```
   */
  getOrInsertComputed(key: K, compute: (key: K) => V): V {
    checkFunction('TreeMap.getOrInsertComputed', 'compute', compute);
    return getOrPut(this[RANGE].tree, key, compute);
  }
}

/** Whether `set` is not overridden. A subclass that overrides it must be called for each entry. */
function hasDefaultAdd<K, V>(tree: TreeMap<K, V>): boolean {
  return tree.set === TreeMap.prototype.set;
}

function emptyMap<K, V>(order: TreeOrder<K>): TreeMap<K, V> {
  return new TreeMap(null, order);
}
