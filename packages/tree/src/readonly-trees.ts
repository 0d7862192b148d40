import type { RangeBounds, ShortBounds } from './range-bounds.js';
import type { TreeMap } from './tree-map.js';
import type { TreeSet } from './tree-set.js';

type Reading =
  | 'compare'
  | 'size'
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

/** The members that lead to another view, or back to the collection. */
interface ReadonlyViews<K, V, Self> {
  /** A read-only view of the entries within `bounds`. */
  range(bounds?: RangeBounds<K> | ShortBounds<K>): Self;
  /** A read-only view of the keys for which `locate` gives 0. */
  rangeBy(locate: (key: K) => number): Self;
  /** A read-only view in the opposite direction. */
  reversed(): Self;
  /** Calls `callback` for each entry in order. */
  forEach(callback: (value: V, key: K, collection: Self) => void, thisArg?: unknown): void;
}

/** The reading members of a {@link TreeMap} and its views. It has no `cursor`, which can write. */
export interface ReadonlyTreeMap<K, V>
  extends Pick<TreeMap<K, V>, Reading>, ReadonlyViews<K, V, ReadonlyTreeMap<K, V>> {
  /** The name of the class, or of the view's kind. */
  readonly [Symbol.toStringTag]: 'TreeMap' | 'TreeMapView';
}

/** The reading members of a {@link TreeSet} and its views. It has no `cursor`, which can delete. */
export interface ReadonlyTreeSet<T>
  extends Pick<TreeSet<T>, Reading | SetMethod>, ReadonlyViews<T, T, ReadonlyTreeSet<T>> {
  /** The name of the class, or of the view's kind. */
  readonly [Symbol.toStringTag]: 'TreeSet' | 'TreeSetView';
}
