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
import type { TreeRange } from './core/read/range.js';
import { copyRange } from './core/write/copy.js';
import { VALUE_INDEX, RANGE } from './collection/internal-keys.js';
import { checkEntry, readArguments } from './arguments/constructor.js';
import type { TreeOptions, TreeOrder } from './tree-options.js';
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
  constructor(range: TreeRange<V, K>, index: ValueIndex<K, V>) {
    super(range);
    this.#index = index;
  }

  /** @internal */
  get '[[valueIndex]]'(): ValueIndex<K, V> {
    return (#index in (this as object) ? this : collectionOf<this>(this['[[contents]]'])).#index;
  }

  /** @internal */
  protected '[[view]]'(range: TreeRange<V, K>): ValueSortedMapView<K, V> {
    return new SortedView(range, this[VALUE_INDEX]);
  }

  /** The value of `key`, or `undefined`. O(1), or O(log n) in a range. */
  get(key: K): V | undefined {
    const isShown = this[RANGE].isWhole || rankIn(this, key) !== undefined;
    return isShown ? this[VALUE_INDEX].rows.get(key)?.value : undefined;
  }

  /** Whether `key` is there. O(1), or O(log n) in a range. */
  has(key: K): boolean {
    return this[RANGE].isWhole ? this[VALUE_INDEX].rows.has(key) : rankIn(this, key) !== undefined;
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
    const range = this[RANGE];
    if (range.measure() > 0) checkRemoval('clear', range);
    this[VALUE_INDEX].deleteRanks(range.start, range.end);
  }

  /** An independent `ValueSortedMap` of these entries, with the map's options and its order of later ties. O(n), with no comparison. */
  clone(): ValueSortedMap<K, V> {
    const copy = new ValueSortedMap<K, V>(copyRange(this[RANGE]) as never);
    copy[VALUE_INDEX].copyRowsFrom(this[VALUE_INDEX]);
    return copy;
  }

  /** Calls `callback` for each entry in order. O(n). */
  forEach(callback: (value: V, key: K, map: this) => void, thisArg?: unknown): void {
    checkFunction('forEach', 'callback', callback);
    for (const [key, value] of iterate(this[VALUE_INDEX], this[RANGE], pair))
      callback.call(thisArg, value, key, this);
  }

  /** Iterates the keys in the order of their values. O(1) a step. */
  keys(): IteratorObject<K, undefined> {
    return iterate(this[VALUE_INDEX], this[RANGE], (key) => key);
  }

  /** Iterates the values in order. O(1) a step. */
  values(): IteratorObject<V, undefined> {
    return iterate(this[VALUE_INDEX], this[RANGE], (_, value) => value);
  }

  /** Iterates `[key, value]` in order. O(1) a step. */
  entries(): IteratorObject<[K, V], undefined> {
    return iterate(this[VALUE_INDEX], this[RANGE], pair);
  }

  /** As {@link entries}. */
  [Symbol.iterator](): IteratorObject<[K, V], undefined> {
    return this.entries();
  }

  /** The entries in order, as a new array. O(n). */
  toArray(): [K, V][] {
    return itemsBetween(this[RANGE], 0, Infinity);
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
  { [VALUE_INDEX]: index, [RANGE]: range }: ValueSortedMapBase<K, V>,
  key: K,
): number | undefined {
  const row = index.rows.get(key);
  if (row === undefined || range.measure() === 0) return undefined;
  const rank = index.rankOf(row);
  if (rank < range.start || rank >= range.end) return undefined;
  return range.backward ? range.end - 1 - rank : rank - range.start;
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
    const { range, items } = readArguments<V, K, readonly [K, V]>(LAYOUT, first, second);
    super(range, new ValueIndex(range.tree));
    if (items === undefined) return;
    for (const entry of inInsertionOrder(items, this)) {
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
    this[VALUE_INDEX].set(key, value);
    return this;
  }

  /** Removes the entry of `key`, and returns whether there was one. O(log n). */
  delete(key: K): boolean {
    return this[VALUE_INDEX].delete(key);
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
 * If `items` is a `ValueSortedMap` with the same comparator as `copy`, returns its entries in the
 * order in which their keys were first set, so that the copy breaks later ties in the same way.
 * Returns any other items unchanged, and also if a subclass overrides iteration or `set`.
 */
function inInsertionOrder<K, V>(
  items: Iterable<readonly [K, V]>,
  copy: ValueSortedMap<K, V>,
): Iterable<readonly [K, V]> {
  const source = items as Partial<ValueSortedMap<K, V>>;
  const { [VALUE_INDEX]: index, [RANGE]: range } = source;
  const { compare } = copy[RANGE].tree;
  const isAlike =
    index && (index.tree.compare === compare || (index.tree.natural && isNaturalOrder(compare)));
  if (!isAlike || range!.backward || copy.set !== ValueSortedMap.prototype.set) return items;
  // Find the source's own base class, which differs from ours if one is ESM and the other CommonJS.
  let base = source;
  while (!Object.hasOwn(base, VALUE_INDEX)) base = Object.getPrototypeOf(base);
  if (source[Symbol.iterator] !== base[Symbol.iterator] || source.entries !== base.entries)
    return items;
  const sequenceOf = (entry: readonly [K, V]): number =>
    index.rows.get(entry[0])?.sequence ?? Infinity;
  return Array.from(items, (entry) => ({ entry, sequence: sequenceOf(entry) }))
    .sort((a, b) => a.sequence - b.sequence)
    .map(({ entry }) => entry);
}

function pop<K, V>(
  { [VALUE_INDEX]: index, [RANGE]: range }: ValueSortedMapBase<K, V>,
  at: number,
): [K, V] | undefined {
  if (!range.isWhole && range.measure() > 0) checkRemoval('deleteAt', range);
  const position = range.select(at);
  if (position === null) return undefined;
  const entry: [K, V] = [
    position.node.values![position.index],
    position.node.keyAt(position.index),
  ];
  index.delete(entry[0], position);
  return entry;
}
