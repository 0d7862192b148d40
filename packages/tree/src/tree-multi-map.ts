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
   * The k values of the keys that tie with `key`, as a new array; empty if there are none. They
   * come oldest first, or newest first in a reversed view. O(log n + k).
   */
  get(key: K): V[] {
    const range = this[RANGE];
    const values = valuesBetween(range.tree, ...findTies(range, key));
    return range.backward ? values.reverse() : values;
  }

  /** How many entries tie with `key`. O(log n). */
  count(key: K): number {
    const [start, end] = findTies(this[RANGE], key);
    return end - start;
  }

  /** Removes the k entries that tie with `key`, and returns k. O((k + 1) log n) at most. */
  deleteAll(key: K): number {
    const [start, end] = findTies(this[RANGE], key);
    removeRanks(this[RANGE].tree, start, end);
    return end - start;
  }

  /**
   * Removes the oldest entry whose key ties with `key` and whose value is `value`, as a `Set` tells
   * values apart. Returns whether there was one. O(log n + k) among k ties.
   */
  delete(key: K, value: V): boolean {
    const { tree } = this[RANGE];
    const rank = findValue(tree, key, value, ...findTies(this[RANGE], key));
    if (rank >= 0) removeRanks(tree, rank, rank + 1);
    return rank >= 0;
  }

  /**
   * Iterates `[key, values]` for each distinct key, in the direction of the view. The key is that of the
   * oldest tie, and the values are a new array, oldest first. O(log n + k) for a group of k.
   */
  groups(): IteratorObject<[K, V[]], undefined> {
    return releasing(groupsOf(this[RANGE]));
  }

  /** A cursor at the first entry, or beyond the last if there is none. O(1), or O(log n) in a range. */
  override cursor<C extends TreeMapCursor<K, V> = TreeMapCursor<K, V>>(): NoInfer<C>;
  /** The same. With these two signatures, a subclass may still declare a plain `TreeCursor`. */
  override cursor(): TreeCursor<K, V>;
  override cursor(): TreeMapCursor<K, V> {
    return moveToFirst(new MapCursor(this[RANGE]));
  }

  /** An independent `TreeMultiMap` of these entries, with the tree's order and node size. O(1), and O(log n) more at the next write to either; O(k) for a range. */
  clone(): TreeMultiMap<K, V> {
    return new TreeMultiMap<K, V>(copyRange(this[RANGE]) as never);
  }

  /** @internal */
  protected '[[view]]'(range: TreeRange<K, V>): TreeMultiMapView<K, V> {
    return new MultiMapView(range);
  }
}

/** A live part or direction of a {@link TreeMultiMap}, from `range` or `reversed`. It cannot add. */
export interface TreeMultiMapView<K, V> extends TreeMultiMapBase<K, V> {
  /** The name of the view's kind. */
  readonly [Symbol.toStringTag]: 'TreeMultiMapView';
}

class MultiMapView<K, V> extends TreeMultiMapBase<K, V> {
  get [Symbol.toStringTag](): 'TreeMultiMapView' {
    return 'TreeMultiMapView';
  }
}

/**
 * A sorted map with any number of entries for a key, kept in the order they were added. Keys must
 * not change while they are in it.
 *
 * @example
 * const agenda = new TreeMultiMap<number, string>().add(9, 'mail').add(9, 'call');
 * agenda.get(9); // ['mail', 'call']
 */
export class TreeMultiMap<K, V> extends TreeMultiMapBase<K, V> {
  /** A map of `entries` in the given order. Ties keep their order. O(n) if they are sorted, else O(n log n). */
  constructor(entries: Iterable<readonly [K, V]> | null | undefined, order: TreeOrder<K>);
  /** A map of `entries` in natural order. Ties keep their order. O(n) if they are sorted, else O(n log n). */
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
      checkEntry('TreeMultiMap', entry);
      this.add(entry[0], entry[1]);
    }
  }

  /** The name of the class. */
  get [Symbol.toStringTag](): 'TreeMultiMap' {
    return 'TreeMultiMap';
  }

  /**
   * Adds an entry after those whose keys tie with `key`. Under natural order `-0` is stored as `0`.
   * O(log n).
   *
   * @throws TypeError if the order refuses the key. Nothing has changed then.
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
