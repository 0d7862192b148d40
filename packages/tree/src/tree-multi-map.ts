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
import { findTies, findValue, groupsOf, valuesBetween } from './core/read/ties.js';
import { moveToFirst, MapCursor } from './collection/cursor.js';
import { RANGE } from './collection/internal-keys.js';
import { checkEntry, readArguments } from './arguments/constructor.js';
import type { MapTag, TreeOptions, TreeOrder } from './tree-options.js';
import type { TreeCursor, TreeMapCursor } from './tree-cursor.js';

const LAYOUT = { name: 'TreeMultiMap', hasValues: true, keepsTies: true };

/** The members that read or remove, which a {@link TreeMultiMap} shares with its views. */
export abstract class TreeMultiMapBase<K, V> extends TreeCollection<
  K,
  V,
  [K, V],
  TreeMultiMapView<K, V>
> {
  /**
   * Returns all the values of `key`, from the oldest to the newest. A reversed view returns them
   * from the newest to the oldest.
   *
   * Takes O(log n + k) time for k values.
   *
   * @param key - The key to look up.
   * @returns A new array of the values. It is empty if the key is not present, or if the order is
   * natural and the key is of another kind.
   *
   * @example
   * ```ts
   * const agenda = new TreeMultiMap<number, string>().add(9, 'mail').add(9, 'call');
   * console.log(agenda.get(9), agenda.get(10)); // → [ 'mail', 'call' ] []
   * ```
   */
  get(key: K): V[] {
    const range = this[RANGE];
    const values = valuesBetween(range.tree, ...findTies(range, key));
    return range.backward ? values.reverse() : values;
  }

  /**
   * Counts the entries whose key compares equal to `key`.
   *
   * Takes O(log n) time, however many there are.
   *
   * @param key - The key to count.
   * @returns The number of entries, which is 0 if the key is not present.
   * Under natural order, a key of another kind is never present, and does not cause an error.
   *
   * @example
   * ```ts
   * const agenda = new TreeMultiMap<number, string>().add(9, 'mail').add(9, 'call');
   * console.log(agenda.count(9), agenda.count(10)); // → 2 0
   * ```
   */
  count(key: K): number {
    const [start, end] = findTies(this[RANGE], key);
    return end - start;
  }

  /**
   * Removes every entry whose key compares equal to `key`.
   *
   * Takes O(log n) time, plus at most O(log n) for each entry that is removed.
   *
   * @param key - The key to remove.
   * @returns The number of entries that were removed.
   * Under natural order, a key of another kind is never present, and does not cause an error.
   *
   * @example
   * ```ts
   * const agenda = new TreeMultiMap<number, string>().add(9, 'mail').add(9, 'call');
   * console.log(agenda.deleteAll(9), agenda.size); // → 2 0
   * ```
   */
  deleteAll(key: K): number {
    const [start, end] = findTies(this[RANGE], key);
    removeRanks(this[RANGE].tree, start, end);
    return end - start;
  }

  /**
   * Removes one entry that has this key and this value. If there are several, it removes the
   * oldest. To remove every entry of a key, use `deleteAll`.
   *
   * Takes O(log n + k) time if k entries have that key.
   *
   * @param key - The key of the entry.
   * @param value - The value of the entry. Values are compared as in a `Set`, so an object must be
   * the same object.
   * @returns `true` if an entry was removed.
   * Under natural order, a key of another kind is never present, and does not cause an error.
   *
   * @example
   * ```ts
   * const agenda = new TreeMultiMap<number, string>().add(9, 'mail').add(9, 'call');
   * console.log(agenda.delete(9, 'mail'), agenda.get(9)); // → true [ 'call' ]
   * ```
   */
  delete(key: K, value: V): boolean {
    const { tree } = this[RANGE];
    const rank = findValue(tree, key, value, ...findTies(this[RANGE], key));
    if (rank >= 0) removeRanks(tree, rank, rank + 1);
    return rank >= 0;
  }

  /**
   * Iterates over the distinct keys, each with all of its values. The key of a group is the key of
   * its oldest entry.
   *
   * The groups follow the direction of the view. The values within a group are always from the
   * oldest to the newest, even in a reversed view.
   *
   * A group of k entries takes O(log n + k) time.
   *
   * @returns An iterator of `[key, values]` pairs, in which `values` is a new array.
   *
   * @example
   * ```ts
   * const agenda = new TreeMultiMap<number, string>().add(9, 'mail').add(9, 'call');
   * for (const [hour, tasks] of agenda.add(12, 'lunch').groups()) console.log(hour, tasks);
   * // → 9 [ 'mail', 'call' ]
   * // → 12 [ 'lunch' ]
   * ```
   */
  groups(): IteratorObject<[K, V[]], undefined> {
    return releasing(groupsOf(this[RANGE]));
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
   * const agenda = new TreeMultiMap<number, string>().add(9, 'mail').add(9, 'call');
   * const cursor = agenda.cursor();
   * cursor.next();
   * cursor.setValue('meeting');
   * console.log(agenda.get(9)); // → [ 'mail', 'meeting' ]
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
   * Creates an independent `TreeMultiMap` with the same entries, comparator and node size. The keys
   * and values themselves are not copied. The clone of a reversed view is in the order of the
   * comparator.
   *
   * Takes O(1) time. The two trees share their nodes (copy-on-write), so a later write to either
   * tree first copies O(log n) nodes. Cloning a range view of k entries takes O(k) time.
   *
   * @returns The new `TreeMultiMap`.
   *
   * @example
   * ```ts
   * const agenda = new TreeMultiMap<number, string>().add(9, 'mail').add(9, 'call');
   * const draft = agenda.clone().add(12, 'lunch');
   * console.log(agenda.size, draft.size); // → 2 3
   * ```
   */
  clone(): TreeMultiMap<K, V> {
    return new TreeMultiMap<K, V>(copyRange(this[RANGE]) as never);
  }

  /** @internal */
  protected '[[view]]'(range: TreeRange<K, V>): TreeMultiMapView<K, V> {
    return new MultiMapView(range);
  }
}

/**
 * A live view of a {@link TreeMultiMap}, which `range`, `rangeBy` and `reversed` return. It copies
 * nothing, and has the members that read or delete. Deleting through a view deletes from the
 * `TreeMultiMap`. To add, use the `TreeMultiMap` itself.
 *
 * @typeParam K - The type of the keys.
 * @typeParam V - The type of the values.
 *
 * @example
 * ```ts
 * const agenda = new TreeMultiMap<number, string>().add(9, 'mail').add(9, 'call');
 * const morning = agenda.range({ lt: 12 });
 * agenda.add(11, 'review').add(14, 'talk');
 * console.log([...morning.values()]); // → [ 'mail', 'call', 'review' ]
 * ```
 */
export interface TreeMultiMapView<K, V> extends TreeMultiMapBase<K, V> {
  /** The name of this kind of view, which `Object.prototype.toString` reports. */
  readonly [Symbol.toStringTag]: 'TreeMultiMapView';
}

class MultiMapView<K, V> extends TreeMultiMapBase<K, V> {
  get [Symbol.toStringTag](): 'TreeMultiMapView' {
    return 'TreeMultiMapView';
  }
}

/**
 * A sorted map that can have any number of entries with the same key. Entries with equal keys stay
 * in the order in which they were added.
 *
 * `size`, `keys` and indexes count every entry, not only the distinct keys. Keys are in natural
 * order unless you pass a comparator. Do not modify a key in a way that changes its order while it
 * is in the map.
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
 * const agenda = new TreeMultiMap<number, string>().add(9, 'mail').add(9, 'call');
 * agenda.add(8, 'coffee');
 * console.log(agenda); // → TreeMultiMap(3) { 8 => 'coffee', 9 => 'mail', 9 => 'call' }
 * console.log(agenda.get(9)); // → [ 'mail', 'call' ]
 * ```
 */
export class TreeMultiMap<K, V> extends TreeMultiMapBase<K, V> {
  /**
   * Creates a multimap of `entries` in the given order. Entries with equal keys keep their order.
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
   * const words = ['fig', 'pear', 'plum'].map((word) => [word.length, word] as const);
   * const longestFirst = new TreeMultiMap(words, (a, b) => b - a);
   * console.log([...longestFirst.values()]); // → [ 'pear', 'plum', 'fig' ]
   * ```
   */
  constructor(entries: Iterable<readonly [K, V]> | null | undefined, order: TreeOrder<K>);
  /**
   * Creates a multimap whose keys are in natural order, such as numbers, strings, dates or tuples.
   * Entries with equal keys keep their order.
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
   * const byLength = new TreeMultiMap(['pear', 'fig', 'plum'].map((word) => [word.length, word]));
   * console.log(byLength.get(4)); // → [ 'pear', 'plum' ]
   * ```
   */
  constructor(
    entries?: Iterable<readonly [K, V]> | null | KeyContext<K>,
    order?: Comparator<K> | TreeOptions<K>,
    ..._: NeedsComparator<K>
  );
  /**
   * Creates a multimap from a `TreeMap`, a `TreeMultiMap` or a view of one, with the same
   * comparator.
   *
   * Takes O(1) time if the source is a whole `TreeMultiMap` with the same node size, because the
   * two trees share their nodes until they are modified. That does not apply if one class was
   * loaded as CommonJS and the other as an ES module. A reversed view takes O(n log n) time, and
   * any other source takes O(n).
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
   * Creates an empty multimap whose keys are ordered by `compare`.
   *
   * @param compare - Returns a negative number if its first argument comes first, a positive number
   * if its second argument comes first, and 0 if they are equal.
   *
   * @example
   * ```ts
   * const bids = new TreeMultiMap<number, string>((a, b) => b - a);
   * console.log(bids.add(99, 'low').add(101, 'high').first()); // → [ 101, 'high' ]
   * ```
   */
  constructor(compare: Comparator<K>);
  /**
   * Creates an empty multimap whose keys are in natural order, unless `order` has a comparator.
   *
   * @param order - A comparator, an options object or `undefined`.
   * @throws `TypeError` if an option is unknown or has the wrong type.
   * @throws `RangeError` if `nodeSize` is not a positive integer.
   */
  constructor(order: Comparator<K> | TreeOptions<K> | undefined, ..._: NeedsComparator<K>);
  /**
   * Creates an empty multimap in the given order.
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
      checkEntry('TreeMultiMap', entry);
      this.add(entry[0], entry[1]);
    }
  }

  /** The name of the class, which `Object.prototype.toString` reports. */
  get [Symbol.toStringTag](): 'TreeMultiMap' {
    return 'TreeMultiMap';
  }

  /**
   * Adds an entry after any entries that have an equal key. Under natural order, the key `-0` is
   * stored as `0`.
   *
   * Takes O(log n) time. If it throws, the map is unchanged.
   *
   * @param key - The key of the new entry.
   * @param value - The value of the new entry.
   * @returns This map.
   * @throws `TypeError` if `key` cannot be compared. Under natural order, that includes a key of
   * another kind, such as `'1'` among numbers, and an array with an element that has no order.
   * @throws `TypeError` if the comparator returns an invalid result. See
   * {@link TreeOptions.compare}.
   *
   * @example
   * ```ts
   * const agenda = new TreeMultiMap<number, string>().add(9, 'mail').add(9, 'call');
   * console.log(agenda.add(9, 'mail').get(9)); // → [ 'mail', 'call', 'mail' ]
   * ```
   */
  add(key: K, value: V): this {
    add(this[RANGE].tree, key, value);
    return this;
  }
}

/** Whether `add` is not overridden. A subclass that overrides it must be called for each entry. */
function hasDefaultAdd<K, V>(tree: TreeMultiMap<K, V>): boolean {
  return tree.add === TreeMultiMap.prototype.add;
}
