import type { Comparator } from '@sortkit/compare';
import {
  isNaturalOrder,
  type KeyContext,
  type NeedsComparator,
  type OrderedSource,
} from '@sortkit/internal';
import { ROWS, SPAN } from './hidden-names.js';
import { checkEntry, readArguments, type TreeOptions, type TreeOrder } from './options.js';
import { ValueIndex } from './value-index.js';
import { ValueSortedMapBase } from './value-sorted-view.js';

const LAYOUT = {
  name: 'ValueSortedMap',
  hasValues: true,
  keepsTies: true,
  isByValue: true,
  sources: /^ValueSortedMap(View)?$/,
};

/**
 * A `Map` that is found by key and iterates by value. Keys are told apart as in a `Map`. Values that
 * tie keep the order in which their keys were first set.
 *
 * A stored record may be changed, if its key is then set or deleted before the map is next read.
 * That call takes O(n), and after several such changes one call may take O(n log n).
 *
 * @example
 * const scores = new ValueSortedMap([['red', 30], ['blue', 10]]);
 * scores.reversed().rank('red'); // 0
 */
export class ValueSortedMap<K, V> extends ValueSortedMapBase<K, V> {
  /** A map of `entries` in the given order of the values. O(n log n). */
  constructor(entries: Iterable<readonly [K, V]> | null | undefined, order: TreeOrder<V>);
  /** A map of `entries` in the natural order of the values. O(n log n). */
  constructor(
    entries?: Iterable<readonly [K, V]> | null | KeyContext<V>,
    order?: Comparator<V> | TreeOptions<V>,
    ..._: NeedsComparator<V>
  );
  /** A copy of such a map or of its view, in the order of that map, later ties included. O(n log n). */
  constructor(
    source:
      OrderedSource<readonly [K, V], V, 'ValueSortedMap' | 'ValueSortedMapView'> | KeyContext<V>,
    options?: TreeOptions<V>,
  );
  /** An empty map in the order of `compare`. */
  constructor(compare: Comparator<V>);
  /** An empty map, by default in natural order. */
  constructor(order: Comparator<V> | TreeOptions<V> | undefined, ..._: NeedsComparator<V>);
  /** An empty map in the given order. */
  constructor(order: TreeOrder<V>);
  constructor(first?: unknown, second?: unknown, ..._: unknown[]) {
    const { span, items } = readArguments<V, K, readonly [K, V]>(LAYOUT, first, second);
    super(span, new ValueIndex(span.tree));
    if (items === undefined) return;
    for (const entry of inOrderOfArrival(items, span.tree.compare)) {
      checkEntry('ValueSortedMap', entry);
      this.set(entry[0], entry[1]);
    }
  }

  /** The name of the class. */
  get [Symbol.toStringTag](): 'ValueSortedMap' {
    return 'ValueSortedMap';
  }

  /**
   * Sets the value of `key`, and moves its entry to the place of that value. O(log n).
   *
   * @throws TypeError if the order refuses the value. Nothing has changed then.
   * @throws RangeError for a new key that the engine's `Map` refuses: in V8, from 8,388,608 keys on
   * if keys also go, and else at 16,777,216. Nothing has changed then either.
   */
  set(key: K, value: V): this {
    this[ROWS].set(key, value);
    return this;
  }

  /** Removes the entry of `key`, and returns whether there was one. O(log n). */
  delete(key: K): boolean {
    return this[ROWS].delete(key);
  }

  /** Removes and returns the first entry, or `undefined` if empty. O(log n). */
  popFirst(): [K, V] | undefined {
    return pop(this, 0);
  }

  /** Removes and returns the last entry, or `undefined` if empty. O(log n). */
  popLast(): [K, V] | undefined {
    return pop(this, -1);
  }

  /** Removes every entry. */
  clear(): void {
    this[ROWS].clear();
  }
}

/** The entries of a source that is such a map in this order, oldest key first. Other items stay as they are. */
function inOrderOfArrival<K, V>(
  items: Iterable<readonly [K, V]>,
  compare: Comparator<V>,
): Iterable<readonly [K, V]> {
  const { [ROWS]: index, [SPAN]: span } = items as Partial<ValueSortedMap<K, V>>;
  const isAlike =
    index && (index.tree.compare === compare || (index.tree.natural && isNaturalOrder(compare)));
  if (!isAlike || span!.backward) return items;
  const stampOf = (entry: readonly [K, V]): number => index.rows.get(entry[0])?.stamp ?? Infinity;
  return Array.from(items, (entry) => ({ entry, stamp: stampOf(entry) }))
    .sort((a, b) => a.stamp - b.stamp)
    .map(({ entry }) => entry);
}

function pop<K, V>(
  { [ROWS]: index, [SPAN]: span }: ValueSortedMap<K, V>,
  end: number,
): [K, V] | undefined {
  const place = span.select(end);
  if (place === null) return undefined;
  const entry: [K, V] = [place.node.values![place.index], place.node.keyAt(place.index)];
  index.delete(entry[0], { ...place, index: place.index + 1 });
  return entry;
}
