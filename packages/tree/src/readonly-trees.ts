import type { Comparator } from '@sortkit/compare';
import type { RangeBounds, ShortBounds } from './range-bounds.js';
import type { TreeMap } from './tree-map.js';
import type { TreeSet } from './tree-set.js';

type Reading =
  | 'isEmpty'
  | 'has'
  | 'get'
  | 'first'
  | 'last'
  | 'floor'
  | 'ceiling'
  | 'lower'
  | 'higher'
  | 'at'
  | 'slice'
  | 'rank'
  | 'keys'
  | 'values'
  | 'entries'
  | 'toArray'
  | 'toJSON'
  | 'clone'
  | typeof Symbol.iterator;

type SetMethod =
  | 'union'
  | 'intersection'
  | 'difference'
  | 'symmetricDifference'
  | 'isSubsetOf'
  | 'isSupersetOf'
  | 'isDisjointFrom';

/**
 * The members that are not picked from the classes: the methods that lead to another view or back to
 * the collection, and the getters, whose documentation TypeDoc loses in a `Pick`.
 */
interface ReadonlyViews<K, V, Self> {
  /** The comparator that orders the collection. A reversed view has the same one as its source. */
  readonly compare: Comparator<K>;
  /** The number of entries. Reading it takes O(1) time, or O(log n) in a range view. */
  readonly size: number;
  /**
   * Returns a live, read-only view of the entries within `bounds`. The bounds work as they do in
   * {@link TreeMap.range}.
   *
   * Takes O(log n) time.
   *
   * @param bounds - Any of `gt` or `gte`, `lt` or `lte`, and `prefix`.
   * @returns The view.
   * @throws `TypeError` if the bounds are invalid, or cannot be compared with the keys.
   *
   * @example
   * ```ts
   * const sizes: ReadonlyTreeSet<number> = new TreeSet([10, 20, 30]);
   * console.log(sizes.range({ gt: 10 }).toArray()); // → [ 20, 30 ]
   * ```
   */
  range(bounds?: RangeBounds<K> | ShortBounds<K>): Self;
  /**
   * Returns a live, read-only view of the keys for which `locate` returns 0.
   *
   * Takes O(log n) time.
   *
   * @param locate - Returns a negative number for a key before the range, 0 for a key within the
   * range, and a positive number for a key after the range.
   * @returns The view.
   * @throws `TypeError` if `locate` returns `NaN` or something that is not a number.
   *
   * @example
   * ```ts
   * const years: ReadonlyTreeSet<number> = new TreeSet([1989, 1990, 1995, 2001]);
   * console.log(years.rangeBy((year) => Math.floor(year / 10) - 199).toArray()); // → [ 1990, 1995 ]
   * ```
   */
  rangeBy(locate: (key: K) => number): Self;
  /**
   * Returns a live, read-only view of the same entries in the opposite direction.
   *
   * Takes O(1) time.
   *
   * @returns The view.
   *
   * @example
   * ```ts
   * const sizes: ReadonlyTreeSet<number> = new TreeSet([10, 20, 30]);
   * console.log(sizes.reversed().first()); // → 30
   * ```
   */
  reversed(): Self;
  /**
   * Calls `callback` for each entry, in order.
   *
   * Takes O(n) time.
   *
   * @param callback - Is called with the value, the key and this collection. A set passes its item
   * as both the value and the key.
   * @param thisArg - The value of `this` in `callback`.
   *
   * @example
   * ```ts
   * const stock: ReadonlyTreeMap<string, number> = new TreeMap([['pen', 9]]);
   * stock.forEach((count, name) => console.log(name, count)); // → pen 9
   * ```
   */
  forEach(callback: (value: V, key: K, collection: Self) => void, thisArg?: unknown): void;
}

/**
 * A {@link TreeMap} or a view of one, with only the members that read. It has no `cursor` method,
 * because a cursor can modify the map.
 *
 * This is only a type. It does not freeze the map.
 *
 * @typeParam K - The type of the keys.
 * @typeParam V - The type of the values.
 *
 * @example
 * ```ts
 * const cheapest = (offers: ReadonlyTreeMap<number, string>) => offers.first()?.[1];
 * console.log(cheapest(new TreeMap<number, string>().set(9, 'pen').set(4, 'bag'))); // → bag
 * ```
 */
export interface ReadonlyTreeMap<K, V>
  extends Pick<TreeMap<K, V>, Reading>, ReadonlyViews<K, V, ReadonlyTreeMap<K, V>> {
  /** `'TreeMap'` for a map, and `'TreeMapView'` for a view. */
  readonly [Symbol.toStringTag]: 'TreeMap' | 'TreeMapView';
}

/**
 * A {@link TreeSet} or a view of one, with only the members that read. It has no `cursor` method,
 * because a cursor can delete items.
 *
 * This is only a type. It does not freeze the set.
 *
 * @typeParam T - The type of the items.
 *
 * @example
 * ```ts
 * const median = (values: ReadonlyTreeSet<number>) => values.at(values.size >> 1);
 * console.log(median(new TreeSet([30, 10, 20]))); // → 20
 * ```
 */
export interface ReadonlyTreeSet<T>
  extends Pick<TreeSet<T>, Reading | SetMethod>, ReadonlyViews<T, T, ReadonlyTreeSet<T>> {
  /** `'TreeSet'` for a set, and `'TreeSetView'` for a view. */
  readonly [Symbol.toStringTag]: 'TreeSet' | 'TreeSetView';
}
