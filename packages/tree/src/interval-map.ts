import { type Comparator, naturalOrder } from '@sortkit/compare';
import {
  BuiltinIterator,
  collectionOf,
  contentsBy,
  describeKey,
  formatCollection,
  type Inspect,
  type InspectOptions,
  type KeyContext,
  type NeedsComparator,
  type OrderedSource,
  refuse,
} from '@sortkit/internal';
import { hasInvalidPart } from './arguments/invalid-keys.js';
import { snapshotOf, type Tree } from './core/nodes/tree.js';
import { AFTER_TIES, BEFORE_TIES } from './core/search/by-comparator.js';
import { checkedCompare } from './core/search/compare.js';
import { rankOf } from './core/search/search.js';
import {
  collectOverlapping,
  largestEndSummary,
  type Interval,
  intervalAt,
  type Intervals,
  reaches,
  type Row,
} from './core/read/intervals.js';
import { TreeRange } from './core/read/range.js';
import { SummaryQuery } from './core/read/summary.js';
import { findTies } from './core/read/ties.js';
import { readBetween, RangeIterator } from './core/read/range-iterator.js';
import { removeRanks } from './core/write/remove.js';
import { readArguments } from './arguments/constructor.js';
import { readIntervalArguments } from './arguments/interval-options.js';
import { restoreInfinity } from './arguments/json-ends.js';
import type { IntervalMapOptions, TreeOptions, TreeOrder } from './tree-options.js';
import { add, checkKey } from './core/write/add.js';

const LAYOUT = { name: 'IntervalMap', hasValues: true, keepsTies: true };

type Entries<P, V> = Iterable<readonly [start: P, end: P, value: V]>;

/**
 * An interval tree: a collection of intervals that may overlap or repeat, each with a value. It
 * finds the intervals that contain a point or overlap a range. For ranges that must not overlap,
 * use {@link RangeMap}.
 *
 * An interval is half-open, `[start, end)`, unless you set the option `includeEnd`. The entries are
 * ordered by start, and entries with equal starts stay in the order in which they were added.
 *
 * Points are in natural order unless you pass a comparator. All points must be of one kind, and you
 * must not modify a point while it is in the map.
 *
 * The map updates its search index when it is next queried. A query therefore takes O(log n) more
 * time for each write since the previous query, and at most O(n) more in total.
 *
 * @typeParam P - The type of the points.
 * @typeParam V - The type of the values.
 *
 * @example
 * ```ts
 * const events = new IntervalMap<number, string>().add(9, 12, 'talk').add(11, 13, 'lunch');
 * console.log(events.containing(12)); // → [ [ 11, 13, 'lunch' ] ]
 * console.log(events.overlapping(10, 12).length); // → 2
 * ```
 */
export class IntervalMap<P, V> implements Iterable<[start: P, end: P, value: V]> {
  readonly #state: Intervals<P, V>;
  /** @internal */
  declare '[[contents]]': object;

  /**
   * Creates a map of `entries` whose points are in the given order.
   *
   * Takes O(n) time if the entries are sorted by start, and O(n log n) otherwise.
   *
   * @param entries - The initial `[start, end, value]` entries.
   * @param order - A comparator, an instance of a class with a `compare` method, or an options
   * object that has `compare`.
   * @throws `RangeError` if an interval is empty or reversed, or a point is `NaN` or an invalid
   * date.
   * @throws `TypeError` if an entry is not an array, an option is unknown, or the points cannot be
   * compared.
   *
   * @example
   * ```ts
   * const volumes = new IntervalMap([['a', 'n', 1]], (a, b) => a.localeCompare(b, 'en'));
   * console.log(volumes.containing('Moon')); // → [ [ 'a', 'n', 1 ] ]
   * ```
   */
  constructor(entries: Entries<P, V> | null | undefined, order: TreeOrder<P>);
  /**
   * Creates a map whose points are in natural order, such as numbers, strings or dates.
   *
   * JSON stores an infinite number as `null`. Under `naturalOrder`, a `null` start is therefore
   * read as `-Infinity` and a `null` end as `Infinity`, if the other end is a number or `null`.
   *
   * Takes O(n) time if the entries are sorted by start, and O(n log n) otherwise.
   *
   * @param entries - The initial `[start, end, value]` entries. The default is none.
   * @param order - A comparator or an options object. The default is natural order.
   * @throws `RangeError` if an interval is empty or reversed, or a point is `NaN` or an invalid
   * date.
   * @throws `TypeError` if an entry is not an array, an option is unknown, or the points cannot be
   * compared.
   *
   * @example
   * ```ts
   * const events = new IntervalMap([[9, 12, 'talk']]);
   * console.log(events); // → IntervalMap(1) { [ 9, 12 ] => 'talk' }
   * ```
   */
  constructor(
    entries?: Entries<P, V> | null | KeyContext<P>,
    order?: Comparator<P> | TreeOptions<P>,
    ..._: NeedsComparator<P>
  );
  /**
   * Creates a copy of another `IntervalMap`, with the same comparator and the same `includeEnd`
   * setting.
   *
   * Takes O(n) time. `clone` takes O(1).
   *
   * @param source - The map to copy.
   * @param options - The options of the copy.
   * @throws `TypeError` if an option is unknown or has the wrong type.
   * @throws `RangeError` if `nodeSize` is not a positive integer.
   */
  constructor(
    source: OrderedSource<readonly [P, P, V], P, 'IntervalMap'> | KeyContext<P>,
    options?: TreeOptions<P>,
  );
  /**
   * Creates an empty map whose points are ordered by `compare`.
   *
   * @param compare - Returns a negative number if its first argument comes first, a positive number
   * if its second argument comes first, and 0 if they are equal.
   */
  constructor(compare: Comparator<P>);
  /**
   * Creates an empty map whose points are in natural order, unless `order` has a comparator.
   *
   * @param order - A comparator, an options object or `undefined`.
   * @throws `TypeError` if an option is unknown or has the wrong type.
   * @throws `RangeError` if `nodeSize` is not a positive integer.
   */
  constructor(order: Comparator<P> | TreeOptions<P> | undefined, ..._: NeedsComparator<P>);
  /**
   * Creates a map of `entries` with a comparator and with options such as `includeEnd`.
   *
   * Takes O(n) time if the entries are sorted by start, and O(n log n) otherwise.
   *
   * @param entries - The initial `[start, end, value]` entries.
   * @param options - The options, which include `compare`.
   * @throws `RangeError` if an interval is invalid. See `add`.
   * @throws `TypeError` if an entry is not an array, an option is invalid, or the points cannot be
   * compared.
   */
  constructor(
    entries: Entries<P, V> | null | undefined,
    options: IntervalMapOptions<P> & { compare: Comparator<P> },
  );
  /**
   * Creates a map of `entries` in natural order, with options such as `includeEnd`.
   *
   * Takes O(n) time if the entries are sorted by start, and O(n log n) otherwise.
   *
   * @param entries - The initial `[start, end, value]` entries.
   * @param options - The options of the map.
   * @throws `RangeError` if an interval is invalid. See `add`.
   * @throws `TypeError` if an entry is not an array, an option is invalid, or the points cannot be
   * compared.
   *
   * @example
   * ```ts
   * const chapters = new IntervalMap([[1, 20, 'Preface']], { includeEnd: true });
   * console.log(chapters.containing(20)); // → [ [ 1, 20, 'Preface' ] ]
   * ```
   */
  constructor(
    entries: Entries<P, V> | null | undefined,
    options: IntervalMapOptions<P>,
    ..._: NeedsComparator<P>
  );
  /**
   * Creates a copy of another `IntervalMap`. It keeps the source's comparator and `includeEnd`
   * setting, unless `options` sets them.
   *
   * Takes O(n) time if the order stays the same.
   *
   * @param source - The map to copy.
   * @param options - The options of the copy.
   * @throws `RangeError` if `includeEnd` is `false` and the source has an interval that is a single
   * point.
   * @throws `TypeError` if an option is unknown or has the wrong type.
   */
  constructor(
    source: OrderedSource<readonly [P, P, V], P, 'IntervalMap'>,
    options: IntervalMapOptions<P>,
  );
  /**
   * Creates an empty map in natural order, with options such as `includeEnd`.
   *
   * @param options - The options of the map.
   * @throws `TypeError` if an option is unknown or has the wrong type.
   * @throws `RangeError` if `nodeSize` is not a positive integer.
   */
  constructor(options: IntervalMapOptions<P>, ..._: NeedsComparator<P>);
  /**
   * Creates an empty map with a comparator and with options such as `includeEnd`.
   *
   * @param options - The options, which include `compare`.
   * @throws `TypeError` if an option is unknown or has the wrong type.
   * @throws `RangeError` if `nodeSize` is not a positive integer.
   */
  constructor(options: IntervalMapOptions<P> & { compare: Comparator<P> });
  /**
   * Creates an empty map whose points are in the given order.
   *
   * @param order - A comparator, an instance of a class with a `compare` method, or an options
   * object that has `compare`.
   * @throws `TypeError` if an option is unknown or has the wrong type.
   * @throws `RangeError` if `nodeSize` is not a positive integer.
   */
  constructor(order: TreeOrder<P>);
  constructor(first?: unknown, second?: unknown, ..._: unknown[]) {
    const { entries, treeOptions, includeEnd } = readIntervalArguments<P>(first, second);
    const { range } = readArguments<P, Row<P, V>, never>(LAYOUT, null, treeOptions);
    this.#state = {
      range,
      ends: largestEndSummary(range.tree),
      includeEnd: includeEnd ?? !!(entries as this | undefined)?.['[[state]]']?.includeEnd,
    };
    this['[[contents]]'] = contentsOf(this);
    for (const entry of entries ?? []) {
      if (!Array.isArray(entry)) refuse('IntervalMap', 'each entry', '[start, end, value]', entry);
      const [start, end] = range.tree.natural ? restoreInfinity<P>(entry) : entry;
      this.add(start, end, entry[2]);
    }
  }

  /**
   * A `Proxy` of the map has no private fields, so it reaches the real map through `[[contents]]`.
   * @internal
   */
  get '[[state]]'(): Intervals<P, V> {
    return (#state in (this as object) ? this : collectionOf<this>(this['[[contents]]'])).#state;
  }

  /** The name of the class, which `Object.prototype.toString` reports. */
  get [Symbol.toStringTag](): 'IntervalMap' {
    return 'IntervalMap';
  }

  /** The comparator that orders the points. It is `naturalOrder` by default. */
  get compare(): Comparator<P> {
    return treeOf(this).userCompare;
  }

  /** The number of entries. Reading it takes O(1) time. */
  get size(): number {
    return treeOf(this).size;
  }

  /**
   * Checks whether the map has no entries.
   *
   * Takes O(1) time.
   *
   * @returns `true` if `size` is 0.
   *
   * @example
   * ```ts
   * console.log(new IntervalMap<number, string>().isEmpty()); // → true
   * ```
   */
  isEmpty(): boolean {
    return treeOf(this).size === 0;
  }

  /**
   * Adds an interval. It is stored as a separate entry, even if it overlaps or repeats another
   * interval.
   *
   * The ends of different intervals are not compared with each other until the next query. If they
   * are of different kinds, that query throws a `TypeError`.
   *
   * Takes O(log n) time. If it throws, the map is unchanged.
   *
   * @param start - The first point of the interval.
   * @param end - The end of the interval. It is excluded, unless the map has the option
   * `includeEnd`.
   * @param value - The value to store.
   * @returns This map.
   * @throws `RangeError` if `start` is after `end`, or if they are equal and the end is excluded.
   * @throws `RangeError` if a point is `NaN` or an invalid date, or has such a part that the
   * comparator depends on.
   * @throws `TypeError` if the points cannot be compared.
   *
   * @example
   * ```ts
   * const events = new IntervalMap<number, string>().add(9, 12, 'talk').add(9, 12, 'talk');
   * console.log(events.size); // → 2
   * ```
   */
  add(start: P, end: P, value: V): this {
    const state = this['[[state]]'];
    checkInterval('IntervalMap.add', state, start, end, false);
    add(state.range.tree, start, { end, value });
    return this;
  }

  /**
   * Removes one entry that has this start, end and value. If there are several, it removes the
   * entry that was added first.
   *
   * Takes O(log n + k) time if k entries have that start.
   *
   * @param start - The start of the interval.
   * @param end - The end of the interval.
   * @param value - The value of the entry. Values are compared as in a `Set`, so an object must be
   * the same object.
   * @returns `true` if an entry was removed.
   *
   * @example
   * ```ts
   * const events = new IntervalMap([[9, 12, 'talk']]);
   * console.log(events.delete(9, 12, 'lunch'), events.delete(9, 12, 'talk')); // → false true
   * ```
   */
  delete(start: P, end: P, value: V): boolean {
    const { range } = this['[[state]]'];
    const iterator = new RangeIterator(range);
    for (let [rank, stop] = findTies(range, start); rank < stop; rank++) {
      if (iterator.node) iterator.move(1);
      else iterator.goTo(rank);
      const row = iterator.node!.valueAt(iterator.index);
      if (!(row.value === value || Object.is(row.value, value))) continue;
      if (checkedCompare(range.tree, end, row.end) !== 0) continue;
      removeRanks(range.tree, rank, rank + 1);
      return true;
    }
    return false;
  }

  /**
   * Removes every entry that `overlapping(start, end)` would return. The entries are removed whole,
   * even if they extend beyond the range.
   *
   * Takes O(log n) time, plus at most O(log n) for each entry that is removed. If it throws, the
   * map is unchanged.
   *
   * @param start - The first point of the range.
   * @param end - The end of the range. It is excluded, unless the map has the option `includeEnd`.
   * @returns The number of entries that were removed.
   * @throws `RangeError` if `start` is after `end`, or if either is `NaN` or an invalid date.
   * @throws `TypeError` if the points cannot be compared.
   *
   * @example
   * ```ts
   * const events = new IntervalMap<number, string>().add(9, 12, 'talk').add(12, 13, 'lunch');
   * console.log(events.deleteOverlapping(11, 12)); // → 1
   * console.log(events.toArray()); // → [ [ 12, 13, 'lunch' ] ]
   * ```
   */
  deleteOverlapping(start: P, end: P): number {
    const where = 'IntervalMap.deleteOverlapping';
    const state = this['[[state]]'];
    const limit = countCandidates(where, state, start, end);
    // All the comparisons come first, so a comparator that throws changes nothing.
    const ranks = collectOverlapping(where, state, start, limit, (_node, _index, rank) => rank);
    // Consecutive ranks are removed together. Going backwards keeps the smaller ranks valid.
    for (let last = ranks.length - 1, first = last; last >= 0; last = --first) {
      while (ranks[first - 1] === ranks[first] - 1) first--;
      removeRanks(state.range.tree, ranks[first], ranks[last] + 1);
    }
    return ranks.length;
  }

  /**
   * Returns the entries that share a point with a range. If ends are excluded, intervals that only
   * touch the range do not overlap it, and an empty range overlaps nothing.
   *
   * Takes O(log n) time, plus at most O(log n) for each result.
   *
   * @param start - The first point of the range.
   * @param end - The end of the range. It is excluded, unless the map has the option `includeEnd`.
   * @returns A new array of `[start, end, value]` entries, ordered by start.
   * @throws `RangeError` if `start` is after `end`, or if either is `NaN` or an invalid date.
   * @throws `TypeError` if the points cannot be compared.
   *
   * @example
   * ```ts
   * const events = new IntervalMap<number, string>().add(9, 12, 'talk').add(12, 13, 'lunch');
   * console.log(events.overlapping(11, 12)); // → [ [ 9, 12, 'talk' ] ]
   * ```
   */
  overlapping(start: P, end: P): [start: P, end: P, value: V][] {
    const where = 'IntervalMap.overlapping';
    const state = this['[[state]]'];
    const limit = countCandidates(where, state, start, end);
    return collectOverlapping(where, state, start, limit, intervalAt);
  }

  /**
   * Returns the entries that contain `point`. This is also known as a stabbing query. An interval
   * contains its end only if the map has the option `includeEnd`.
   *
   * Takes O(log n) time, plus at most O(log n) for each result.
   *
   * @param point - The point to look up.
   * @returns A new array of `[start, end, value]` entries, ordered by start.
   * @throws `RangeError` if `point` is `NaN` or an invalid date.
   * @throws `TypeError` if `point` cannot be compared with the stored points.
   *
   * @example
   * ```ts
   * const events = new IntervalMap<number, string>().add(9, 12, 'talk').add(12, 13, 'lunch');
   * console.log(events.containing(12)); // → [ [ 12, 13, 'lunch' ] ]
   * ```
   */
  containing(point: P): [start: P, end: P, value: V][] {
    const where = 'IntervalMap.containing';
    const state = this['[[state]]'];
    const { tree } = state.range;
    checkPoint(where, tree, 'point', point);
    return collectOverlapping(where, state, point, rankOf(tree, point, AFTER_TIES), intervalAt);
  }

  /**
   * Checks whether any entry shares a point with a range.
   *
   * Takes O(log n) time, however many entries overlap the range.
   *
   * @param start - The first point of the range.
   * @param end - The end of the range. It is excluded, unless the map has the option `includeEnd`.
   * @returns `true` if `overlapping(start, end)` would return at least one entry.
   * @throws `RangeError` if `start` is after `end`, or if either is `NaN` or an invalid date.
   * @throws `TypeError` if the points cannot be compared.
   *
   * @example
   * ```ts
   * const events = new IntervalMap([[9, 12, 'talk']]);
   * console.log(events.overlaps(11, 13), events.overlaps(12, 13)); // → true false
   * ```
   */
  overlaps(start: P, end: P): boolean {
    const where = 'IntervalMap.overlaps';
    const state = this['[[state]]'];
    const { tree } = state.range;
    const limit = countCandidates(where, state, start, end);
    if (limit === 0) return false;
    const last = new SummaryQuery(where, state.ends, tree).ofRanks(tree.root, tree.size, 0, limit);
    return reaches(state, last!, start);
  }

  /**
   * Removes every entry.
   *
   * Takes O(1) time.
   *
   * @example
   * ```ts
   * const events = new IntervalMap([[9, 12, 'talk']]);
   * events.clear();
   * console.log(events.size); // → 0
   * ```
   */
  clear(): void {
    const tree = treeOf(this);
    removeRanks(tree, 0, tree.size);
  }

  /**
   * Creates an independent map with the same entries and options. The points and values are not
   * copied.
   *
   * Takes O(1) time. The two maps share their nodes (copy-on-write), so a later write to either map
   * first copies O(log n) nodes.
   *
   * @returns The new map.
   *
   * @example
   * ```ts
   * const events = new IntervalMap([[9, 12, 'talk']]);
   * const draft = events.clone().add(12, 13, 'lunch');
   * console.log(events.size, draft.size); // → 1 2
   * ```
   */
  clone(): IntervalMap<P, V> {
    return copyOf(this['[[state]]']);
  }

  /**
   * Iterates over the entries, ordered by start. Entries with equal starts come in the order in
   * which they were added.
   *
   * A loop may modify the map. It skips the entries that were deleted, and visits the entries that
   * were added ahead of it.
   *
   * Each step takes O(1) time.
   *
   * @returns An iterator of `[start, end, value]` entries.
   *
   * @example
   * ```ts
   * const events = new IntervalMap<number, string>().add(12, 13, 'lunch').add(9, 12, 'talk');
   * for (const [start, end, title] of events) console.log(start, end, title);
   * // → 9 12 talk
   * // → 12 13 lunch
   * ```
   */
  [Symbol.iterator](): IteratorObject<[start: P, end: P, value: V], undefined> {
    return new IntervalIterator(new RangeIterator(this['[[state]]'].range));
  }

  /**
   * Copies the entries into an array.
   *
   * Takes O(n) time.
   *
   * @returns A new array of `[start, end, value]` entries, ordered by start.
   *
   * @example
   * ```ts
   * console.log(new IntervalMap([[9, 12, 'talk']]).toArray()); // → [ [ 9, 12, 'talk' ] ]
   * ```
   */
  toArray(): [start: P, end: P, value: V][] {
    return entriesOf(this);
  }

  /**
   * Returns the entries for `JSON.stringify`. The constructor accepts the parsed array. The
   * comparator and `includeEnd` are not stored, so pass them again.
   *
   * Under natural order, the constructor restores infinite ends. JSON writes both infinities as
   * `null`, so under `includeEnd`, a single point at infinity reopens as the interval from
   * `-Infinity` to `Infinity`. JSON writes a date as a string, which you must convert back to a
   * `Date` yourself.
   *
   * Takes O(n) time.
   *
   * @returns A new array of `[start, end, value]` entries, ordered by start.
   *
   * @example
   * ```ts
   * const stored = JSON.stringify(new IntervalMap([[5, Infinity, 'open']]));
   * console.log(stored); // → [[5,null,"open"]]
   * const reopened = new IntervalMap<number, string>(JSON.parse(stored) as [number, number, string][]);
   * console.log(reopened.toArray()); // → [ [ 5, Infinity, 'open' ] ]
   * ```
   */
  toJSON(): [start: P, end: P, value: V][] {
    return this.toArray();
  }

  /** @internal */
  [Symbol.for('nodejs.util.inspect.custom')](
    depth?: number | null,
    options?: InspectOptions,
    inspect?: Inspect,
  ): string {
    const pairs = (): unknown[] =>
      entriesOf(this).map(([start, end, value]) => [[start, end], value]);
    return formatCollection(this, true, depth, options, inspect, pairs);
  }
}

class IntervalIterator<P, V> extends BuiltinIterator<Interval<P, V>> {
  constructor(private readonly iterator: RangeIterator<P, Row<P, V>>) {
    super();
  }

  override next(): IteratorResult<Interval<P, V>, undefined> {
    const { iterator } = this;
    if (!iterator.step()) return { value: undefined, done: true };
    return { value: intervalAt(iterator.node!, iterator.index), done: false };
  }
}

const contentsOf = /* @__PURE__ */ contentsBy(<P, V>(map: IntervalMap<P, V>) =>
  map['[[state]]'].includeEnd ? { includeEnd: true, entries: entriesOf(map) } : entriesOf(map),
);

function treeOf<P, V>(map: IntervalMap<P, V>): Tree<P, Row<P, V>> {
  return map['[[state]]'].range.tree;
}

function entriesOf<P, V>(map: IntervalMap<P, V>): Interval<P, V>[] {
  return readBetween(map['[[state]]'].range, 0, Infinity, intervalAt);
}

function copyOf<P, V>(state: Intervals<P, V>): IntervalMap<P, V> {
  const copy = new IntervalMap<P, V>(naturalOrder as Comparator<P>);
  Object.assign(copy['[[state]]'], state, { range: new TreeRange(snapshotOf(state.range.tree)) });
  return copy;
}

/** Checks a query, and returns how many intervals start early enough to overlap it. */
function countCandidates<P, V>(where: string, state: Intervals<P, V>, start: P, end: P): number {
  if (!checkInterval(where, state, start, end, true)) return 0;
  return rankOf(state.range.tree, end, state.includeEnd ? AFTER_TIES : BEFORE_TIES);
}

function checkPoint<P, R>(where: string, tree: Tree<P, R>, name: string, point: P): void {
  if (hasInvalidPart(tree, point))
    throw new RangeError(`${where}: ${name} is NaN or an invalid date; check it first`);
}

/**
 * Throws if the interval is invalid or reversed. Returns `false` if it is empty and that is
 * allowed.
 */
function checkInterval<P, V>(
  where: string,
  { range: { tree }, includeEnd }: Intervals<P, V>,
  start: P,
  end: P,
  mayBeEmpty: boolean,
): boolean {
  checkPoint(where, tree, 'start', start);
  checkPoint(where, tree, 'end', end);
  // The comparison below may stop before a tuple's later elements, which must be comparable too.
  if (tree.natural && Array.isArray(end)) checkKey(tree, end);
  const side = checkedCompare(tree, start, end);
  const hasPoints = side < 0 || (side === 0 && includeEnd);
  if (side > 0 || !(hasPoints || mayBeEmpty)) {
    const rule = includeEnd
      ? 'not be after end'
      : 'be before end, which is exclusive without includeEnd';
    const points = `${describeKey(start)} and ${describeKey(end)}`;
    throw new RangeError(`${where}: start must ${rule}; got ${points}`);
  }
  return hasPoints;
}
