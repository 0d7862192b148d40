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
  /** The value of the key that ties with `key`, or `undefined`. O(log n). */
  get(key: K): V | undefined {
    const range = this[RANGE];
    const node = range.find(key);
    return node === null ? undefined : node.values![range.tree.foundIndex - 1];
  }

  /** Removes the entry that ties with `key`, and returns whether there was one. O(log n). */
  delete(key: K): boolean {
    const range = this[RANGE];
    return removeFound(range.tree, range.find(key));
  }

  /** A cursor at the first entry, or beyond the last if there is none. O(1), or O(log n) in a range. */
  override cursor<C extends TreeMapCursor<K, V> = TreeMapCursor<K, V>>(): NoInfer<C>;
  /** The same. With these two signatures, a subclass may still declare a plain `TreeCursor`. */
  override cursor(): TreeCursor<K, V>;
  override cursor(): TreeMapCursor<K, V> {
    return moveToFirst(new MapCursor(this[RANGE]));
  }

  /** An independent `TreeMap` of these entries, with the tree's order and node size. O(1), and O(log n) more at the next write to either; O(k) for a range. */
  clone(): TreeMap<K, V> {
    return new TreeMap<K, V>(copyRange(this[RANGE]) as never);
  }

  /** @internal */
  protected '[[view]]'(range: TreeRange<K, V>): TreeMapView<K, V> {
    return new MapView(range);
  }
}

/** A live part or direction of a {@link TreeMap}, from `range` or `reversed`. It cannot add. */
export interface TreeMapView<K, V> extends TreeMapBase<K, V> {
  /** The name of the view's kind. */
  readonly [Symbol.toStringTag]: 'TreeMapView';
}

class MapView<K, V> extends TreeMapBase<K, V> {
  get [Symbol.toStringTag](): 'TreeMapView' {
    return 'TreeMapView';
  }
}

/**
 * A `Map` that keeps its keys in order. Keys are the same when they tie, and must not change while
 * they are in the map.
 *
 * @example
 * const names = new TreeMap([[30, 'c'], [10, 'a']]);
 * names.floor(25); // [10, 'a']
 */
export class TreeMap<K, V> extends TreeMapBase<K, V> {
  /** A map of `entries` in the given order. Of ties, the first key and the last value stay. O(n) if they are sorted, else O(n log n). */
  constructor(entries: Iterable<readonly [K, V]> | null | undefined, order: TreeOrder<K>);
  /** A map of `entries` in natural order. Of ties, the first key and the last value stay. O(n) if they are sorted, else O(n log n). */
  constructor(
    entries?: Iterable<readonly [K, V]> | null | KeyContext<K>,
    order?: Comparator<K> | TreeOptions<K>,
    ..._: NeedsComparator<K>
  );
  /** A copy of a tree map or of its view, in the order of that tree. O(1) for a whole tree of this class and node size, loaded in the same module format, O(n log n) from a reversed view, and else O(n). */
  constructor(
    source: OrderedSource<readonly [K, V], K, MapTag> | KeyContext<K>,
    options?: TreeOptions<K>,
  );
  /** An empty map in the order of `compare`. */
  constructor(compare: Comparator<K>);
  /** An empty map, by default in natural order. */
  constructor(order: Comparator<K> | TreeOptions<K> | undefined, ..._: NeedsComparator<K>);
  /** An empty map in the given order. */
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
   * As `Map.groupBy`, but in the given order of the keys: each key gets an array of its items, in
   * the order they came. Of keys that tie, the first stays. O(n log k) for k keys.
   *
   * @example
   * TreeMap.groupBy(orders, (order) => order.day, reverseOrder);
   */
  static groupBy<K, T>(
    items: Iterable<T>,
    keyOf: (item: T, index: number) => K,
    order: TreeOrder<K>,
  ): TreeMap<K, T[]>;
  /** The same, by default in the natural order of the keys. */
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

  /** The name of the class. */
  get [Symbol.toStringTag](): 'TreeMap' {
    return 'TreeMap';
  }

  /**
   * Sets the value of `key`. If a key that ties is there, that key stays. Under natural order `-0`
   * is stored as `0`. O(log n).
   *
   * @throws TypeError if the order refuses the key. Nothing has changed then.
   */
  set(key: K, value: V): this {
    put(this[RANGE].tree, key, value);
    return this;
  }

  /** The value of `key`, which is first set to `value` if it is absent. O(log n). */
  getOrInsert(key: K, value: V): V {
    return getOrPut(this[RANGE].tree, key, () => value);
  }

  /**
   * The value of `key`, which is first set to `compute(key)` if it is absent. `compute` may change
   * the map; if it sets this key, its result replaces that value. O(log n).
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
