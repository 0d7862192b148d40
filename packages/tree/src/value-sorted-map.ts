import type { Comparator } from '@sortkit/compare';
import {
  checkFunction,
  collectionOf,
  isNaturalOrder,
  type KeyContext,
  type NeedsComparator,
  type OrderedSource,
} from '@sortkit/internal';
import { checkRemoval } from './arguments/invalid-keys.js';
import type { Span } from './core/read/range.js';
import { copySpan } from './core/write/copy.js';
import { ROWS, SPAN } from './collection/internal-keys.js';
import { checkEntry, readArguments, type TreeOptions, type TreeOrder } from './arguments/constructor.js';
import { itemsBetween, SortedCollection } from './collection/sorted-collection.js';
import { ValueIndex } from './collection/value-index.js';
import { iterate } from './collection/value-iterator.js';

const LAYOUT = {
  name: 'ValueSortedMap',
  hasValues: true,
  keepsTies: true,
  isByValue: true,
  sources: /^ValueSortedMap(View)?$/,
};

/**
 * The members that read, or remove by place, which a {@link ValueSortedMap} shares with its views.
 *
 * A loop visits the keys that were there at its start, in the order that they had then. It skips
 * those that have gone and gives the present value of the others, so it may set any value.
 */
export abstract class ValueSortedMapBase<K, V>
  extends SortedCollection<V, K, [K, V], ValueSortedMapView<K, V>>
  implements ReadonlyMap<K, V>
{
  readonly #index: ValueIndex<K, V>;

  /** @internal */
  constructor(span: Span<V, K>, index: ValueIndex<K, V>) {
    super(span);
    this.#index = index;
  }

  /** @internal */
  get '[[rows]]'(): ValueIndex<K, V> {
    return (#index in (this as object) ? this : collectionOf<this>(this['[[contents]]'])).#index;
  }

  /** @internal */
  protected '[[view]]'(span: Span<V, K>): ValueSortedMapView<K, V> {
    return new SortedView(span, this[ROWS]);
  }

  /** The value of `key`, or `undefined`. O(1), or O(log n) in a range. */
  get(key: K): V | undefined {
    const isShown = this[SPAN].isWhole || rankIn(this, key) !== undefined;
    return isShown ? this[ROWS].rows.get(key)?.value : undefined;
  }

  /** Whether `key` is there. O(1), or O(log n) in a range. */
  has(key: K): boolean {
    return this[SPAN].isWhole ? this[ROWS].rows.has(key) : rankIn(this, key) !== undefined;
  }

  /** How many entries come before that of `key`, or `undefined` if it is absent. O(log n). */
  rank(key: K): number | undefined {
    return rankIn(this, key);
  }

  /** Removes and returns the entry that {@link at} gives, or `undefined` if there is none. O(log n). */
  deleteAt(index: number): [K, V] | undefined {
    return pop(this, Math.trunc(index) || 0);
  }

  /**
   * Removes every entry. A range removes its k entries from the map, in O(k log n) at most.
   *
   * @throws RangeError for a bound that is `NaN`, as in the trees. So does {@link deleteAt}.
   */
  clear(): void {
    const span = this[SPAN];
    if (span.measure() > 0) checkRemoval('clear', span);
    this[ROWS].deleteRanks(span.start, span.end);
  }

  /** An independent `ValueSortedMap` of these entries, with the map's options and its order of later ties. O(n), with no comparison. */
  clone(): ValueSortedMap<K, V> {
    const copy = new ValueSortedMap<K, V>(copySpan(this[SPAN]) as never);
    copy[ROWS].takeOver(this[ROWS]);
    return copy;
  }

  /** Calls `callback` for each entry in order. O(n). */
  forEach(callback: (value: V, key: K, map: this) => void, thisArg?: unknown): void {
    checkFunction('forEach', 'callback', callback);
    for (const [key, value] of iterate(this[ROWS], this[SPAN], pair))
      callback.call(thisArg, value, key, this);
  }

  /** Iterates the keys in the order of their values. O(1) a step. */
  keys(): IteratorObject<K, undefined> {
    return iterate(this[ROWS], this[SPAN], (key) => key);
  }

  /** Iterates the values in order. O(1) a step. */
  values(): IteratorObject<V, undefined> {
    return iterate(this[ROWS], this[SPAN], (_, value) => value);
  }

  /** Iterates `[key, value]` in order. O(1) a step. */
  entries(): IteratorObject<[K, V], undefined> {
    return iterate(this[ROWS], this[SPAN], pair);
  }

  /** As {@link entries}. */
  [Symbol.iterator](): IteratorObject<[K, V], undefined> {
    return this.entries();
  }

  /** The entries in order, as a new array. O(n). */
  toArray(): [K, V][] {
    return itemsBetween(this[SPAN], 0, Infinity);
  }
}

/** A live part or direction of a {@link ValueSortedMap}, from `range` or `reversed`. It cannot add. */
export interface ValueSortedMapView<K, V> extends ValueSortedMapBase<K, V> {
  /** The name of the view's kind. */
  readonly [Symbol.toStringTag]: 'ValueSortedMapView';
}

class SortedView<K, V> extends ValueSortedMapBase<K, V> {
  get [Symbol.toStringTag](): 'ValueSortedMapView' {
    return 'ValueSortedMapView';
  }
}

function pair<K, V>(key: K, value: V): [K, V] {
  return [key, value];
}

function rankIn<K, V>(
  { [ROWS]: index, [SPAN]: span }: ValueSortedMapBase<K, V>,
  key: K,
): number | undefined {
  const row = index.rows.get(key);
  if (row === undefined || span.measure() === 0) return undefined;
  const rank = span.tree.rankAt(index.placeOf(row)) - 1;
  if (rank < span.start || rank >= span.end) return undefined;
  return span.backward ? span.end - 1 - rank : rank - span.start;
}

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
    for (const entry of inOrderOfArrival(items, this)) {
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
}

/**
 * The entries of a source that is such a map in the copy's order, oldest key first. Other items stay as
 * they are, and so do these where a subclass has its own iteration or `set`.
 */
function inOrderOfArrival<K, V>(
  items: Iterable<readonly [K, V]>,
  copy: ValueSortedMap<K, V>,
): Iterable<readonly [K, V]> {
  const source = items as Partial<ValueSortedMap<K, V>>;
  const { [ROWS]: index, [SPAN]: span } = source;
  const { compare } = copy[SPAN].tree;
  const isAlike =
    index && (index.tree.compare === compare || (index.tree.natural && isNaturalOrder(compare)));
  if (!isAlike || span!.backward || copy.set !== ValueSortedMap.prototype.set) return items;
  // Not our own base class, as the source may be of the other module format.
  let base = source;
  while (!Object.hasOwn(base, ROWS)) base = Object.getPrototypeOf(base);
  if (source[Symbol.iterator] !== base[Symbol.iterator] || source.entries !== base.entries)
    return items;
  const stampOf = (entry: readonly [K, V]): number => index.rows.get(entry[0])?.stamp ?? Infinity;
  return Array.from(items, (entry) => ({ entry, stamp: stampOf(entry) }))
    .sort((a, b) => a.stamp - b.stamp)
    .map(({ entry }) => entry);
}

function pop<K, V>(
  { [ROWS]: index, [SPAN]: span }: ValueSortedMapBase<K, V>,
  at: number,
): [K, V] | undefined {
  if (!span.isWhole && span.measure() > 0) checkRemoval('deleteAt', span);
  const place = span.select(at);
  if (place === null) return undefined;
  const entry: [K, V] = [place.node.values![place.index], place.node.keyAt(place.index)];
  index.delete(entry[0], { ...place, index: place.index + 1 });
  return entry;
}
