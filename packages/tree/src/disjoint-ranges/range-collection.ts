import { type Comparator, naturalOrder } from '@sortkit/compare';
import {
  checkFunction,
  checkIterable,
  collectionOf,
  contentsBy,
  formatCollection,
  hasTag,
  type Inspect,
  type InspectOptions,
  isNaturalOrder,
  type OrderedSource,
  refuse,
} from '@sortkit/internal';
import { restoreInfinity } from '../arguments/json-ends.js';
import { resumable } from '../collection/resumable.js';
import { DisjointRanges, type Range, rangeOf } from './disjoint-ranges.js';
import { checkedComparator, checkPoint, checkRange } from './range-checks.js';

/** The tags of the collections whose comparator a copy inherits. */
const ORDERED_SOURCES = /^(RangeSet|RangeMap|IntervalMap)$/;

/** @internal */
export interface State<P, V, Entry> {
  readonly name: 'RangeSet' | 'RangeMap';
  /** The comparator as the user passed it. `ranges` has a wrapper that checks its results. */
  readonly compare: Comparator<P>;
  readonly ranges: DisjointRanges<P, V>;
  /** Converts a new array from `ranges` to the form that the class returns. */
  readonly toEntry: (range: Range<P, V>) => Entry;
  isWriting: boolean;
}

/** The members that `RangeSet` and `RangeMap` share. `Entry` is `[start, end]` or `[start, end, value]`. */
export abstract class RangeCollection<P, V, Entry> implements Iterable<Entry> {
  readonly #state: State<P, V, Entry>;
  /** @internal */
  declare '[[contents]]': object;

  /** @internal */
  constructor(
    name: 'RangeSet' | 'RangeMap',
    toEntry: (range: Range<P, V>) => Entry,
    first: unknown,
    second: unknown,
  ) {
    const hasEntries = typeof first !== 'function' || second !== undefined;
    const source = ((hasEntries ? first : null) ?? []) as OrderedSource<unknown, P, string>;
    checkIterable(name, 'the first argument', source);
    const inherited = hasTag(Object(source), ORDERED_SOURCES) && source.compare;
    const compare = ((hasEntries ? second : first) ?? (inherited || naturalOrder)) as Comparator<P>;
    checkFunction(name, 'compare', compare);
    const ranges = new DisjointRanges<P, V>(checkedComparator(name, compare));
    this.#state = { name, compare, ranges, toEntry, isWriting: false };
    this['[[contents]]'] = contentsOf(this);

    const isMap = name === 'RangeMap';
    for (const entry of source) {
      if (!Array.isArray(entry) || entry.length < (isMap ? 3 : 2)) {
        refuse(name, 'each entry', isMap ? '[start, end, value]' : '[start, end]', entry);
      }
      const [start, end] = isNaturalOrder(compare) ? restoreInfinity<P>(entry) : entry;
      write(name, this.#state, start, end, { value: isMap ? entry[2] : undefined });
    }
  }

  /**
   * A `Proxy` of the collection has no private fields, so it reaches them through the contents.
   * @internal
   */
  get '[[state]]'(): State<P, V, Entry> {
    return (#state in (this as object) ? this : collectionOf<this>(this['[[contents]]'])).#state;
  }

  /** The name of the class. */
  abstract get [Symbol.toStringTag](): string;

  /** The comparator that orders the points. It is `naturalOrder` by default. */
  get compare(): Comparator<P> {
    return this['[[state]]'].compare;
  }

  /** The number of stored ranges, after merging. Reading it takes O(1) time. */
  get size(): number {
    return this['[[state]]'].ranges.nodes.size;
  }

  /**
   * Checks whether the collection has no ranges.
   *
   * Takes O(1) time.
   *
   * @returns `true` if `size` is 0.
   *
   * @example
   * ```ts
   * console.log(new RangeSet<number>().isEmpty()); // → true
   * console.log(new RangeMap([[0, 5, 'bold']]).isEmpty()); // → false
   * ```
   */
  isEmpty(): boolean {
    return this.size === 0;
  }

  /**
   * Checks whether a stored range contains `point`. A range contains its start but not its end.
   *
   * Takes O(log n) time.
   *
   * @param point - The point to look for.
   * @returns `true` if the point is stored.
   * @throws `RangeError` if `point` is `NaN` or an invalid date.
   * @throws `TypeError` if `point` cannot be compared with the stored points.
   *
   * @example
   * ```ts
   * const open = new RangeSet([[9, 17]]);
   * console.log(open.has(9), open.has(17)); // → true false
   * ```
   */
  has(point: P): boolean {
    const { name, ranges } = this['[[state]]'];
    checkPoint(`${name}.has`, 'point', point);
    return !!ranges.find(point);
  }

  /**
   * Checks whether any point of `[start, end)` is stored. Ranges that only touch do not overlap,
   * and an empty range overlaps nothing.
   *
   * Takes O(log n) time.
   *
   * @param start - The first point of the range.
   * @param end - The end of the range, which is excluded.
   * @returns `true` if a stored range shares a point with the range.
   * @throws `RangeError` if `start` is after `end`, or if either is `NaN` or an invalid date.
   * @throws `TypeError` if the points cannot be compared.
   *
   * @example
   * ```ts
   * const booked = new RangeMap([[9, 12, 'workshop']]);
   * console.log(booked.overlaps(11, 13), booked.overlaps(12, 13)); // → true false
   * ```
   */
  overlaps(start: P, end: P): boolean {
    const { name, ranges } = this['[[state]]'];
    if (!checkRange(`${name}.overlaps`, ranges.compare, start, end)) return false;
    return ranges.overlapping(start, end, 1).length > 0;
  }

  /**
   * Checks whether every point of `[start, end)` is stored. In a `RangeMap`, the points may have
   * different values. An empty range is always covered.
   *
   * Takes O(log n + k) time if the range overlaps k stored ranges.
   *
   * @param start - The first point of the range.
   * @param end - The end of the range, which is excluded.
   * @returns `true` if the range has no gap.
   * @throws `RangeError` if `start` is after `end`, or if either is `NaN` or an invalid date.
   * @throws `TypeError` if the points cannot be compared.
   *
   * @example
   * ```ts
   * const downloaded = new RangeSet([[0, 500]]);
   * console.log(downloaded.covers(100, 500), downloaded.covers(100, 501)); // → true false
   * ```
   */
  covers(start: P, end: P): boolean {
    const { name, ranges } = this['[[state]]'];
    checkRange(`${name}.covers`, ranges.compare, start, end);
    return !!ranges.gaps(start, end).next().done;
  }

  /**
   * Returns the stored ranges that share a point with `[start, end)`. They are returned whole, not
   * clipped to the range. An empty range overlaps nothing.
   *
   * Takes O(log n + k) time for k results.
   *
   * @param start - The first point of the range.
   * @param end - The end of the range, which is excluded.
   * @returns A new array of the entries, in order.
   * @throws `RangeError` if `start` is after `end`, or if either is `NaN` or an invalid date.
   * @throws `TypeError` if the points cannot be compared.
   *
   * @example
   * ```ts
   * const styles = new RangeMap<number, string>().set(0, 5, 'bold').set(8, 12, 'italic');
   * console.log(styles.overlapping(3, 8)); // → [ [ 0, 5, 'bold' ] ]
   * ```
   */
  overlapping(start: P, end: P): Entry[] {
    const { name, ranges, toEntry } = this['[[state]]'];
    if (!checkRange(`${name}.overlapping`, ranges.compare, start, end)) return [];
    return ranges.overlapping(start, end, Infinity).map(toEntry);
  }

  /**
   * Iterates over the parts of `[start, end)` that are not stored, in order. The gaps are found
   * lazily. A loop may edit the collection, for example to fill each gap. It then continues from
   * the end of the last gap.
   *
   * Takes O(log n + k) time to pass k stored ranges, plus O(log n) for each step that follows an edit.
   *
   * @param start - The first point of the range.
   * @param end - The end of the range, which is excluded.
   * @returns An iterator of `[start, end]` pairs. No gap is empty.
   * @throws `RangeError` if `start` is after `end`, or if either is `NaN` or an invalid date.
   * @throws `TypeError` if the points cannot be compared.
   *
   * @example
   * ```ts
   * const downloaded = new RangeSet([[100, 200]]);
   * console.log([...downloaded.gaps(0, 500)]); // → [ [ 0, 100 ], [ 200, 500 ] ]
   * ```
   */
  gaps(start: P, end: P): IteratorObject<[start: P, end: P], undefined> {
    const { name, ranges } = this['[[state]]'];
    checkRange(`${name}.gaps`, ranges.compare, start, end);
    return resumable(ranges.gaps(start, end));
  }

  /**
   * Returns the first stored range.
   *
   * Takes O(1) time.
   *
   * @returns The entry as a new array, or `undefined` if the collection is empty.
   *
   * @example
   * ```ts
   * console.log(new RangeSet<number>().add(7, 9).add(1, 3).first()); // → [ 1, 3 ]
   * ```
   */
  first(): Entry | undefined {
    const { ranges, toEntry } = this['[[state]]'];
    const node = ranges.nodes.firstNode;
    return node && toEntry(rangeOf(node)!);
  }

  /**
   * Returns the last stored range.
   *
   * Takes O(1) time.
   *
   * @returns The entry as a new array, or `undefined` if the collection is empty.
   *
   * @example
   * ```ts
   * console.log(new RangeSet<number>().add(7, 9).add(1, 3).last()); // → [ 7, 9 ]
   * ```
   */
  last(): Entry | undefined {
    const { ranges, toEntry } = this['[[state]]'];
    const node = ranges.nodes.lastNode;
    return node && toEntry(rangeOf(node)!);
  }

  /**
   * Removes the points of `[start, end)`. A stored range that extends beyond them is shortened or
   * split in two. An empty range changes nothing.
   *
   * Takes O(log n) time, plus O(log n) for each range that is removed. If it throws, the collection
   * is unchanged.
   *
   * @param start - The first point to remove.
   * @param end - The end of the range, which is excluded.
   * @returns `true` if any point was removed.
   * @throws `RangeError` if `start` is after `end`, or if either is `NaN` or an invalid date.
   * @throws `TypeError` if the points cannot be compared.
   *
   * @example
   * ```ts
   * const free = new RangeSet([[9, 17]]);
   * console.log(free.delete(12, 13)); // → true
   * console.log(free); // → RangeSet(2) { [ 9, 12 ], [ 13, 17 ] }
   * ```
   */
  delete(start: P, end: P): boolean {
    const state = this['[[state]]'];
    return write(`${state.name}.delete`, state, start, end);
  }

  /**
   * Removes every range.
   *
   * Takes O(1) time.
   *
   * @example
   * ```ts
   * const free = new RangeSet([[9, 17]]);
   * free.clear();
   * console.log(free.size); // → 0
   * ```
   */
  clear(): void {
    const state = this['[[state]]'];
    checkNotWriting(state);
    state.ranges.clear();
  }

  /**
   * Iterates over the stored ranges in order.
   *
   * A loop may edit the collection. It then continues after the end of the last entry, so it visits
   * no point twice. It skips ranges that were deleted, and visits ranges that were added ahead. If
   * an edit merges the last entry with the next range, the points of that range are still visited.
   *
   * Each step takes O(1) time, or O(log n) after an edit.
   *
   * @returns An iterator of the entries, each a new array.
   *
   * @example
   * ```ts
   * const levels = new RangeMap<number, number>().set(0, 5, 1).set(5, 9, 2);
   * for (const [start, end, level] of levels) levels.set(start, end, level + 1);
   * console.log(levels); // → RangeMap(2) { [ 0, 5 ] => 2, [ 5, 9 ] => 3 }
   * ```
   */
  [Symbol.iterator](): IteratorObject<Entry, undefined> {
    const { ranges, toEntry } = this['[[state]]'];
    return resumable(ranges.iterate(toEntry));
  }

  /**
   * Copies the stored ranges into an array.
   *
   * Takes O(n) time.
   *
   * @returns A new array of the entries, in order.
   *
   * @example
   * ```ts
   * console.log(new RangeSet<number>().add(0, 5).add(5, 9).toArray()); // → [ [ 0, 9 ] ]
   * ```
   */
  toArray(): Entry[] {
    return [...this];
  }

  /**
   * Returns the entries for `JSON.stringify`. The constructor accepts the parsed array. The
   * comparator is not stored, so pass it again.
   *
   * JSON writes an infinite number as `null`. Under `naturalOrder`, the constructor reads a `null`
   * start as `-Infinity` and a `null` end as `Infinity`. JSON writes a date as a string, which you
   * must convert back to a `Date` yourself.
   *
   * Takes O(n) time.
   *
   * @returns A new array of the entries, in order.
   *
   * @example
   * ```ts
   * const stored = JSON.stringify(new RangeSet([[5, Infinity]]));
   * console.log(stored); // → [[5,null]]
   * console.log(new RangeSet<number>(JSON.parse(stored))); // → RangeSet(1) { [ 5, Infinity ] }
   * ```
   */
  toJSON(): Entry[] {
    return [...this];
  }

  /** @internal */
  [Symbol.for('nodejs.util.inspect.custom')](
    depth?: number | null,
    options?: InspectOptions,
    inspect?: Inspect,
  ): string {
    const isMap = this['[[state]]'].name === 'RangeMap';
    const pairs = (): unknown[] =>
      ([...this] as Range<P, V>[]).map(([start, end, value]) => [[start, end], value]);
    return formatCollection(this, isMap, depth, options, inspect, isMap ? pairs : undefined);
  }
}

const contentsOf = /* @__PURE__ */ contentsBy((ranges: Iterable<unknown>) => [...ranges]);

/**
 * Checks a range, and then stores `content` for its points or, without `content`, removes them.
 * Returns whether any of those points was stored before.
 * @internal
 */
export function write<P, V, Entry>(
  where: string,
  state: State<P, V, Entry>,
  start: P,
  end: P,
  content?: { value: V },
): boolean {
  const { ranges } = state;
  checkNotWriting(state);
  state.isWriting = true;
  try {
    return checkRange(where, ranges.compare, start, end) && ranges.write(start, end, content);
  } finally {
    state.isWriting = false;
  }
}

/** Only the comparator can start a write during another write, and that would corrupt the tree. */
function checkNotWriting({ name, isWriting }: { name: string; isWriting: boolean }): void {
  if (isWriting) throw new TypeError(`${name}: the comparator must not modify the collection`);
}
