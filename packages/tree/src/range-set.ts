import type { Comparator } from '@sortkit/compare';
import type { KeyContext, NeedsComparator, OrderedSource } from '@sortkit/internal';
import { RangeCollection, write } from './disjoint-ranges/range-collection.js';

/**
 * A set of points, stored as half-open ranges `[start, end)` that never overlap, such as the
 * downloaded bytes of a file. Ranges that overlap or touch are merged. To keep overlapping ranges
 * apart, use {@link IntervalMap}.
 *
 * Points are in natural order unless you pass a comparator. All points must be of one kind, such as
 * numbers or dates. The set keeps references to its points, so do not modify a point after you
 * have passed it in.
 *
 * A point that is `NaN` or an invalid date throws a `RangeError`. So does a point that has such an
 * element or own property, as `{ line: NaN, column: 0 }` does, even if the comparator ignores it.
 * More deeply nested values are not checked.
 *
 * @typeParam P - The type of the points.
 *
 * @example
 * ```ts
 * const downloaded = new RangeSet<number>().add(0, 100).add(300, 400).add(100, 150);
 * console.log(downloaded); // → RangeSet(2) { [ 0, 150 ], [ 300, 400 ] }
 * console.log([...downloaded.gaps(0, 500)]); // → [ [ 150, 300 ], [ 400, 500 ] ]
 * ```
 */
export class RangeSet<P> extends RangeCollection<P, undefined, [start: P, end: P]> {
  /**
   * Creates a set of `ranges` whose points are ordered by `compare`. Ranges that overlap or touch are merged.
   *
   * Takes O(n log n) time.
   *
   * @param ranges - The initial `[start, end]` pairs, in any order.
   * @param compare - Returns a negative number if its first point comes first, a positive number if
   * its second point comes first, and 0 if they are equal.
   * @throws `RangeError` if a start is after its end, or if a point is `NaN` or an invalid date.
   * @throws `TypeError` if an entry is not a `[start, end]` array, or if the points cannot be compared.
   *
   * @example
   * ```ts
   * const countdown = new RangeSet([[10, 5]], (a, b) => b - a);
   * console.log(countdown.has(10), countdown.has(5)); // → true false
   * ```
   */
  constructor(
    ranges: Iterable<readonly [start: P, end: P]> | null | undefined,
    compare: Comparator<P>,
  );
  /**
   * Creates a set whose points are in natural order, such as numbers, strings or dates.
   * Ranges that overlap or touch are merged.
   *
   * Takes O(n log n) time.
   *
   * @param ranges - The initial `[start, end]` pairs, in any order. The default is none.
   * @param compare - A comparator to use instead of natural order.
   * @throws `RangeError` if a start is after its end, or if a point is `NaN` or an invalid date.
   * @throws `TypeError` if an entry is not a `[start, end]` array, or if the points cannot be compared.
   *
   * @example
   * ```ts
   * const pages = new RangeSet([
   *   [4, 9],
   *   [1, 5],
   * ]);
   * console.log(pages); // → RangeSet(1) { [ 1, 9 ] }
   * ```
   */
  constructor(
    ranges?: Iterable<readonly [start: P, end: P]> | null | KeyContext<P>,
    compare?: Comparator<P>,
    ..._: NeedsComparator<P>
  );
  /**
   * Creates a set from the ranges of a `RangeSet`, a `RangeMap` or an `IntervalMap`, with the same
   * comparator. The intervals of an `IntervalMap` are read as half-open ranges.
   *
   * Takes O(n log n) time.
   *
   * @param source - The collection to copy.
   *
   * @example
   * ```ts
   * const booked = new IntervalMap<number, string>().add(9, 12, 'talk').add(11, 13, 'lunch');
   * console.log(new RangeSet(booked)); // → RangeSet(1) { [ 9, 13 ] }
   * ```
   */
  constructor(
    source:
      | OrderedSource<readonly [P, P, unknown?], P, 'RangeSet' | 'RangeMap' | 'IntervalMap'>
      | KeyContext<P>,
  );
  /**
   * Creates an empty set whose points are ordered by `compare`.
   *
   * Takes O(1) time.
   *
   * @param compare - Returns a negative number if its first point comes first, a positive number if
   * its second point comes first, and 0 if they are equal.
   *
   * @example
   * ```ts
   * const names = new RangeSet<string>((a, b) => a.localeCompare(b, 'en'));
   * console.log(names.add('a', 'n').has('Moon')); // → true
   * ```
   */
  constructor(compare: Comparator<P>);
  constructor(first?: unknown, second?: unknown, ..._: unknown[]) {
    super('RangeSet', ([start, end]) => [start, end], first, second);
  }

  /** The name of the class, which `Object.prototype.toString` reports. */
  get [Symbol.toStringTag](): 'RangeSet' {
    return 'RangeSet';
  }

  /**
   * Adds the points of `[start, end)`, and merges the ranges that overlap or touch them. An empty
   * range changes nothing.
   *
   * Takes O(log n) time, plus O(log n) for each range that is merged. If it throws, the set is
   * unchanged.
   *
   * @param start - The first point to add.
   * @param end - The end of the range, which is excluded.
   * @returns This set.
   * @throws `RangeError` if `start` is after `end`, or if either is `NaN` or an invalid date.
   * @throws `TypeError` if the points cannot be compared.
   *
   * @example
   * ```ts
   * const pages = new RangeSet<number>().add(1, 3).add(5, 8);
   * console.log(pages.add(3, 5)); // → RangeSet(1) { [ 1, 8 ] }
   * ```
   */
  add(start: P, end: P): this {
    write('RangeSet.add', this['[[state]]'], start, end, { value: undefined });
    return this;
  }

  /**
   * Creates an independent set with the same ranges and comparator. The points are not copied.
   *
   * Takes O(n log n) time.
   *
   * @returns The new set.
   *
   * @example
   * ```ts
   * const pages = new RangeSet([[1, 8]]);
   * const saved = pages.clone();
   * pages.clear();
   * console.log(saved); // → RangeSet(1) { [ 1, 8 ] }
   * ```
   */
  clone(): RangeSet<P> {
    return copyOf(this);
  }
}

// The bundler would rename a class that refers to itself in its own body.
function copyOf<P>(set: RangeSet<P>): RangeSet<P> {
  return new RangeSet(set, set.compare);
}
