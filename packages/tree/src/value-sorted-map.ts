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
 * The members that read, or remove by position, which a {@link ValueSortedMap} shares with its
 * views.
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

  /**
   * Returns the value of `key`.
   *
   * Takes O(1) time, or O(log n) in a range view.
   *
   * @param key - The key to look up.
   * @returns The value, or `undefined` if the key is not present. A range view has only the keys
   * whose values are within its bounds.
   *
   * @example
   * ```ts
   * const scores = new ValueSortedMap<string, number>().set('red', 30).set('blue', 10);
   * console.log(scores.get('red'), scores.range({ lt: 20 }).get('red')); // → 30 undefined
   * ```
   */
  get(key: K): V | undefined {
    const isShown = this[RANGE].isWhole || rankIn(this, key) !== undefined;
    return isShown ? this[VALUE_INDEX].rows.get(key)?.value : undefined;
  }

  /**
   * Checks whether `key` is present. Keys are compared as in a `Map`.
   *
   * Takes O(1) time, or O(log n) in a range view.
   *
   * @param key - The key to look for.
   * @returns `true` if the key is present.
   *
   * @example
   * ```ts
   * const scores = new ValueSortedMap<string, number>().set('red', 30).set('blue', 10);
   * console.log(scores.has('red'), scores.has('green')); // → true false
   * ```
   */
  has(key: K): boolean {
    return this[RANGE].isWhole ? this[VALUE_INDEX].rows.has(key) : rankIn(this, key) !== undefined;
  }

  /**
   * Returns the index of a key's entry in iteration order. For a rank from the top, call it on
   * `reversed()`.
   *
   * Takes O(log n) time.
   *
   * @param key - The key to look up.
   * @returns The number of entries before that entry, or `undefined` if the key is not present.
   *
   * @example
   * ```ts
   * const scores = new ValueSortedMap<string, number>().set('red', 30).set('blue', 10);
   * console.log(scores.rank('red'), scores.reversed().rank('red')); // → 1 0
   * ```
   */
  rank(key: K): number | undefined {
    return rankIn(this, key);
  }

  /**
   * Removes and returns the entry at `index` in iteration order.
   *
   * Takes O(log n) time.
   *
   * @param index - A zero-based index. As in `Array.prototype.at`, a negative index counts back
   * from the end, and a fraction is truncated.
   * @returns The `[key, value]` pair, or `undefined` if `index` is out of range.
   * @throws `RangeError` if this is a range view with a bound that is `NaN` or an invalid date. See
   * `clear` for the details.
   *
   * @example
   * ```ts
   * const scores = new ValueSortedMap<string, number>().set('red', 30).set('blue', 10);
   * console.log(scores.deleteAt(-1), scores.size); // → [ 'red', 30 ] 1
   * ```
   */
  deleteAt(index: number): [K, V] | undefined {
    return pop(this, Math.trunc(index) || 0);
  }

  /**
   * Removes every entry. On a range view, it removes the view's entries from the map. A bound that
   * is `undefined` is the same as no bound, so `range({ lt: undefined }).clear()` removes
   * everything.
   *
   * Takes O(n) time. A range view of k entries takes at most O(k log n).
   *
   * @throws `RangeError` if a bound of the view is or contains `NaN` or an invalid date. Nothing is
   * removed. {@link TreeMap.clear} lists the exceptions.
   *
   * @example
   * ```ts
   * const scores = new ValueSortedMap<string, number>().set('red', 30).set('blue', 10);
   * scores.range({ lt: 20 }).clear();
   * console.log(scores); // → ValueSortedMap(1) { 'red' => 30 }
   * ```
   */
  clear(): void {
    const range = this[RANGE];
    if (range.measure() > 0) checkRemoval('clear', range);
    this[VALUE_INDEX].deleteRanks(range.start, range.end);
  }

  /**
   * Creates an independent `ValueSortedMap` with the same entries and options. The keys and values
   * themselves are not copied. The clone remembers the order in which the keys were first set, so
   * it orders equal values as this map would.
   *
   * Takes O(n) time, and does not call the comparator.
   *
   * @returns The new map.
   *
   * @example
   * ```ts
   * const scores = new ValueSortedMap<string, number>().set('red', 30).set('blue', 10);
   * const saved = scores.clone();
   * scores.set('blue', 50);
   * console.log(saved.last(), scores.last()); // → [ 'red', 30 ] [ 'blue', 50 ]
   * ```
   */
  clone(): ValueSortedMap<K, V> {
    const copy = new ValueSortedMap<K, V>(copyRange(this[RANGE]) as never);
    copy[VALUE_INDEX].copyRowsFrom(this[VALUE_INDEX]);
    return copy;
  }

  /**
   * Calls `callback` for each entry, in the order of the values. The callback may modify the map,
   * as described for `entries`.
   *
   * Takes O(n) time.
   *
   * @param callback - Is called with the value, the key and this map.
   * @param thisArg - The value of `this` in `callback`.
   * @throws `TypeError` if `callback` is not a function.
   *
   * @example
   * ```ts
   * const scores = new ValueSortedMap<string, number>().set('red', 30).set('blue', 10);
   * scores.forEach((score, team) => console.log(team, score));
   * // → blue 10
   * // → red 30
   * ```
   */
  forEach(callback: (value: V, key: K, map: this) => void, thisArg?: unknown): void {
    checkFunction('forEach', 'callback', callback);
    for (const [key, value] of iterate(this[VALUE_INDEX], this[RANGE], pair))
      callback.call(thisArg, value, key, this);
  }

  /**
   * Iterates over the keys in the order of their values. A loop may modify the map, as described
   * for `entries`.
   *
   * Each step takes O(1) time.
   *
   * @returns An iterator of the keys.
   *
   * @example
   * ```ts
   * const scores = new ValueSortedMap<string, number>().set('red', 30).set('blue', 10);
   * console.log([...scores.keys()]); // → [ 'blue', 'red' ]
   * ```
   */
  keys(): IteratorObject<K, undefined> {
    return iterate(this[VALUE_INDEX], this[RANGE], (key) => key);
  }

  /**
   * Iterates over the values in order. A loop may modify the map, as described for `entries`.
   *
   * Each step takes O(1) time.
   *
   * @returns An iterator of the values.
   *
   * @example
   * ```ts
   * const scores = new ValueSortedMap<string, number>().set('red', 30).set('blue', 10);
   * console.log([...scores.values()]); // → [ 10, 30 ]
   * ```
   */
  values(): IteratorObject<V, undefined> {
    return iterate(this[VALUE_INDEX], this[RANGE], (_, value) => value);
  }

  /**
   * Iterates over the entries in the order of their values.
   *
   * A loop may modify the map, and may set any value. It visits the keys that were present when it
   * started, in the order that they had then. It skips the keys that have been deleted since, and
   * returns the current value of the other keys.
   *
   * Each step takes O(1) time.
   *
   * @returns An iterator of `[key, value]` pairs.
   *
   * @example
   * ```ts
   * const scores = new ValueSortedMap<string, number>().set('red', 30).set('blue', 10);
   * for (const [team, score] of scores.entries()) scores.set(team, score + 100);
   * console.log([...scores.entries()]); // → [ [ 'blue', 110 ], [ 'red', 130 ] ]
   * ```
   */
  entries(): IteratorObject<[K, V], undefined> {
    return iterate(this[VALUE_INDEX], this[RANGE], pair);
  }

  /**
   * Iterates over the entries in the order of their values, as `entries` does.
   *
   * Each step takes O(1) time.
   *
   * @returns An iterator of `[key, value]` pairs.
   *
   * @example
   * ```ts
   * const scores = new ValueSortedMap<string, number>().set('red', 30).set('blue', 10);
   * for (const [team, score] of scores) console.log(team, score);
   * // → blue 10
   * // → red 30
   * ```
   */
  [Symbol.iterator](): IteratorObject<[K, V], undefined> {
    return this.entries();
  }

  /**
   * Copies the entries into an array.
   *
   * Takes O(n) time.
   *
   * @returns A new array of `[key, value]` pairs, in iteration order.
   *
   * @example
   * ```ts
   * const scores = new ValueSortedMap<string, number>().set('red', 30).set('blue', 10);
   * console.log(scores.toArray()); // → [ [ 'blue', 10 ], [ 'red', 30 ] ]
   * ```
   */
  toArray(): [K, V][] {
    return itemsBetween(this[RANGE], 0, Infinity);
  }
}

/**
 * A live view of a {@link ValueSortedMap}, which `range`, `rangeBy` and `reversed` return. It
 * copies nothing. It has the members that read, and `deleteAt` and `clear`, which delete from the
 * map. To set or delete a key, use the map itself.
 *
 * @typeParam K - The type of the keys.
 * @typeParam V - The type of the values.
 *
 * @example
 * ```ts
 * const scores = new ValueSortedMap<string, number>().set('red', 30).set('blue', 10);
 * const leaders = scores.range({ gte: 20 }).reversed();
 * scores.set('green', 40);
 * console.log([...leaders.keys()]); // → [ 'green', 'red' ]
 * ```
 */
export interface ValueSortedMapView<K, V> extends ValueSortedMapBase<K, V> {
  /** The name of this kind of view, which `Object.prototype.toString` reports. */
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
 * A map that finds its entries by key and keeps them sorted by value, as a leaderboard or a Redis
 * sorted set does.
 *
 * Keys are compared as in a `Map`. Values are in natural order unless you pass a comparator.
 * Entries with equal values are in the order in which their keys were first set. A copy of the map
 * remembers that order for values that become equal later, but `toJSON()` does not store it.
 *
 * If you modify a stored object, call `set` or `delete` for its key before you next read the map.
 * That call takes O(n) time, or up to O(n log n) if several objects were modified. Setting a new
 * object instead takes O(log n).
 *
 * The map can hold as many keys as the engine's `Map`. In V8 that is 16,777,216 keys, or 8,388,608
 * if keys are continually added and deleted.
 *
 * @typeParam K - The type of the keys.
 * @typeParam V - The type of the values.
 *
 * @example
 * ```ts
 * const scores = new ValueSortedMap<string, number>().set('red', 30).set('blue', 10);
 * scores.set('green', 20);
 * console.log(scores.reversed().slice(0, 2)); // → [ [ 'red', 30 ], [ 'green', 20 ] ]
 * console.log(scores.reversed().rank('blue')); // → 2
 * ```
 */
export class ValueSortedMap<K, V> extends ValueSortedMapBase<K, V> {
  /**
   * Creates a map of `entries` whose values are in the given order. If a key is repeated, its last
   * value is kept.
   *
   * Takes O(n log n) time.
   *
   * @param entries - The initial `[key, value]` pairs, in any order.
   * @param order - A comparator, an instance of a class with a `compare` method, or an options
   * object that has `compare`.
   * @throws `TypeError` if an entry is not a pair, the values cannot be compared, or an option is
   * unknown.
   *
   * @example
   * ```ts
   * const scores = new ValueSortedMap(Object.entries({ blue: 10, red: 30 }), (a, b) => b - a);
   * console.log(scores.first()); // → [ 'red', 30 ]
   * ```
   */
  constructor(entries: Iterable<readonly [K, V]> | null | undefined, order: TreeOrder<V>);
  /**
   * Creates a map whose values are in natural order, such as numbers, strings, dates or tuples. If
   * a key is repeated, its last value is kept.
   *
   * Takes O(n log n) time.
   *
   * @param entries - The initial `[key, value]` pairs, in any order. The default is none.
   * @param order - A comparator or an options object. The default is natural order.
   * @throws `TypeError` if an entry is not a pair, the values cannot be compared, or an option is
   * unknown.
   *
   * @example
   * ```ts
   * const scores = new ValueSortedMap(Object.entries({ red: 30, blue: 10 }));
   * console.log(scores); // → ValueSortedMap(2) { 'blue' => 10, 'red' => 30 }
   * ```
   */
  constructor(
    entries?: Iterable<readonly [K, V]> | null | KeyContext<V>,
    order?: Comparator<V> | TreeOptions<V>,
    ..._: NeedsComparator<V>
  );
  /**
   * Creates a copy of a `ValueSortedMap` or a view of one, with the same comparator. Unless the
   * source is a reversed view, the copy also remembers the order in which the keys were first set.
   *
   * Takes O(n log n) time.
   *
   * @param source - The collection to copy.
   * @param options - The options of the copy.
   * @throws `TypeError` if an option is unknown or has the wrong type.
   * @throws `RangeError` if `nodeSize` is not a positive integer.
   */
  constructor(
    source:
      OrderedSource<readonly [K, V], V, 'ValueSortedMap' | 'ValueSortedMapView'> | KeyContext<V>,
    options?: TreeOptions<V>,
  );
  /**
   * Creates an empty map whose values are ordered by `compare`.
   *
   * @param compare - Returns a negative number if its first argument comes first, a positive number
   * if its second argument comes first, and 0 if they are equal.
   *
   * @example
   * ```ts
   * const jobs = new ValueSortedMap<string, { due: number }>((a, b) => a.due - b.due);
   * jobs.set('backup', { due: 9 }).set('report', { due: 5 });
   * console.log(jobs.first()); // → [ 'report', { due: 5 } ]
   * ```
   */
  constructor(compare: Comparator<V>);
  /**
   * Creates an empty map whose values are in natural order, unless `order` has a comparator.
   *
   * @param order - A comparator, an options object or `undefined`.
   * @throws `TypeError` if an option is unknown or has the wrong type.
   * @throws `RangeError` if `nodeSize` is not a positive integer.
   */
  constructor(order: Comparator<V> | TreeOptions<V> | undefined, ..._: NeedsComparator<V>);
  /**
   * Creates an empty map whose values are in the given order.
   *
   * @param order - A comparator, an instance of a class with a `compare` method, or an options
   * object that has `compare`.
   * @throws `TypeError` if an option is unknown or has the wrong type.
   * @throws `RangeError` if `nodeSize` is not a positive integer.
   */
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

  /** The name of the class, which `Object.prototype.toString` reports. */
  get [Symbol.toStringTag](): 'ValueSortedMap' {
    return 'ValueSortedMap';
  }

  /**
   * Sets the value of `key`, and moves the entry to the position of that value.
   *
   * Takes O(log n) time. If it throws, the map is unchanged.
   *
   * @param key - The key to add or update.
   * @param value - The value to store.
   * @returns This map.
   * @throws `TypeError` if `value` cannot be compared with the stored values.
   * @throws `RangeError` if the key is new and the engine's `Map` is full.
   *
   * @example
   * ```ts
   * const scores = new ValueSortedMap<string, number>().set('red', 30).set('blue', 10);
   * console.log(scores.set('blue', 50)); // → ValueSortedMap(2) { 'red' => 30, 'blue' => 50 }
   * ```
   */
  set(key: K, value: V): this {
    this[VALUE_INDEX].set(key, value);
    return this;
  }

  /**
   * Removes the entry of `key`.
   *
   * Takes O(log n) time.
   *
   * @param key - The key to remove.
   * @returns `true` if the key was in the map.
   *
   * @example
   * ```ts
   * const scores = new ValueSortedMap<string, number>().set('red', 30).set('blue', 10);
   * console.log(scores.delete('red'), scores.delete('red')); // → true false
   * ```
   */
  delete(key: K): boolean {
    return this[VALUE_INDEX].delete(key);
  }

  /**
   * Removes and returns the entry with the smallest value.
   *
   * Takes O(log n) time.
   *
   * @returns The `[key, value]` pair, or `undefined` if the map is empty.
   *
   * @example
   * ```ts
   * const scores = new ValueSortedMap<string, number>().set('red', 30).set('blue', 10);
   * console.log(scores.popFirst(), scores.size); // → [ 'blue', 10 ] 1
   * ```
   */
  popFirst(): [K, V] | undefined {
    return pop(this, 0);
  }

  /**
   * Removes and returns the entry with the largest value.
   *
   * Takes O(log n) time.
   *
   * @returns The `[key, value]` pair, or `undefined` if the map is empty.
   *
   * @example
   * ```ts
   * const scores = new ValueSortedMap<string, number>().set('red', 30).set('blue', 10);
   * console.log(scores.popLast(), scores.size); // → [ 'red', 30 ] 1
   * ```
   */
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
