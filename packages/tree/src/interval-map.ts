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
 * Half-open intervals `[start, end)`, each with a value. They may overlap or repeat, and come by start,
 * oldest first among ties. Points must not change while they are in it.
 *
 * The first query after many writes takes up to O(n), and else each write adds O(log n) to the next.
 *
 * @example
 * const bookings = new IntervalMap<number, string>().add(9, 12, 'talk').add(11, 13, 'lunch');
 * bookings.containing(12); // [[11, 13, 'lunch']]
 */
export class IntervalMap<P, V> implements Iterable<[start: P, end: P, value: V]> {
  readonly #state: Intervals<P, V>;
  /** @internal */
  declare '[[contents]]': object;

  /** A map of `entries` with points in the given order. O(n) if they are sorted, else O(n log n). */
  constructor(entries: Entries<P, V> | null | undefined, order: TreeOrder<P>);
  /**
   * A map of `entries` with points in natural order. O(n) if they are sorted, else O(n log n).
   *
   * JSON stores an infinite number as `null`. Under `naturalOrder`, a `null` start is therefore read
   * as `-Infinity` and a `null` end as `Infinity`, if the other end is a number or `null`.
   */
  constructor(
    entries?: Entries<P, V> | null | KeyContext<P>,
    order?: Comparator<P> | TreeOptions<P>,
    ..._: NeedsComparator<P>
  );
  /** A copy of such a map, in its order. O(n). */
  constructor(
    source: OrderedSource<readonly [P, P, V], P, 'IntervalMap'> | KeyContext<P>,
    options?: TreeOptions<P>,
  );
  /** An empty map in the order of `compare`. */
  constructor(compare: Comparator<P>);
  /** An empty map, by default in natural order. */
  constructor(order: Comparator<P> | TreeOptions<P> | undefined, ..._: NeedsComparator<P>);
  /** x */
  constructor(
    entries: Entries<P, V> | null | undefined,
    options: IntervalMapOptions<P> & { compare: Comparator<P> },
  );
  /** x */
  constructor(
    entries: Entries<P, V> | null | undefined,
    options: IntervalMapOptions<P>,
    ..._: NeedsComparator<P>
  );
  /** x */
  constructor(
    source: OrderedSource<readonly [P, P, V], P, 'IntervalMap'>,
    options: IntervalMapOptions<P>,
  );
  /** x */
  constructor(options: IntervalMapOptions<P>, ..._: NeedsComparator<P>);
  /** x */
  constructor(options: IntervalMapOptions<P> & { compare: Comparator<P> });
  /** An empty map in the given order. */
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

  /** The name of the class. */
  get [Symbol.toStringTag](): 'IntervalMap' {
    return 'IntervalMap';
  }

  /** The comparator of the points. */
  get compare(): Comparator<P> {
    return treeOf(this).userCompare;
  }

  /** The number of entries. O(1). */
  get size(): number {
    return treeOf(this).size;
  }

  /** Whether there are no entries. O(1). */
  isEmpty(): boolean {
    return treeOf(this).size === 0;
  }

  /**
   * Adds an interval, and returns the map. O(log n).
   *
   * @throws RangeError unless `start` is before `end`, and for `NaN` or an invalid date, also as a part
   * that the order reads.
   * @throws TypeError if the order refuses a point. Nothing has changed then either. Ends are compared
   * with each other only by a query, so all points must be of one kind.
   */
  add(start: P, end: P, value: V): this {
    const state = this['[[state]]'];
    checkInterval('IntervalMap.add', state, start, end, false);
    add(state.range.tree, start, { end, value });
    return this;
  }

  /**
   * Removes the oldest entry whose points tie with these and whose value is `value`, as a `Set` tells
   * values apart. Returns whether there was one. O(log n + k) among k entries with that start.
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

  /** x */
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
   * A new array of the entries that share a point with `[start, end)`, in order. O(log n), and at most
   * that again for each. The points are checked as by {@link add}, but an empty interval gives none.
   */
  overlapping(start: P, end: P): [start: P, end: P, value: V][] {
    const where = 'IntervalMap.overlapping';
    const state = this['[[state]]'];
    const limit = countCandidates(where, state, start, end);
    return collectOverlapping(where, state, start, limit, intervalAt);
  }

  /**
   * A new array of the entries that hold `point`, in order. Costs as {@link overlapping}.
   *
   * @throws RangeError for `NaN` or an invalid date.
   */
  containing(point: P): [start: P, end: P, value: V][] {
    const where = 'IntervalMap.containing';
    const state = this['[[state]]'];
    const { tree } = state.range;
    checkPoint(where, tree, 'point', point);
    return collectOverlapping(where, state, point, rankOf(tree, point, AFTER_TIES), intervalAt);
  }

  /** Whether {@link overlapping} would give any. O(log n). */
  overlaps(start: P, end: P): boolean {
    const where = 'IntervalMap.overlaps';
    const state = this['[[state]]'];
    const { tree } = state.range;
    const limit = countCandidates(where, state, start, end);
    if (limit === 0) return false;
    const last = new SummaryQuery(where, state.ends, tree).ofRanks(tree.root, tree.size, 0, limit);
    return reaches(state, last!, start);
  }

  /** Removes every entry. O(1). */
  clear(): void {
    const tree = treeOf(this);
    removeRanks(tree, 0, tree.size);
  }

  /** An independent map of these entries, with the same options. O(1), and O(log n) more at the next write to either. */
  clone(): IntervalMap<P, V> {
    return copyOf(this['[[state]]']);
  }

  /** Iterates the entries in order. A loop may change the map, as it may a `TreeMultiMap`. O(1) a step. */
  [Symbol.iterator](): IteratorObject<[start: P, end: P, value: V], undefined> {
    return new IntervalIterator(new RangeIterator(this['[[state]]'].range));
  }

  /** The entries in order, as a new array. O(n). */
  toArray(): [start: P, end: P, value: V][] {
    return entriesOf(this);
  }

  /** As {@link toArray}. The constructor takes the result back, given the same order. O(n). */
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
    const rule = includeEnd ? 'not be after end' : 'be before end (the end is exclusive)';
    const points = `${describeKey(start)} and ${describeKey(end)}`;
    throw new RangeError(`${where}: start must ${rule}; got ${points}`);
  }
  return hasPoints;
}
