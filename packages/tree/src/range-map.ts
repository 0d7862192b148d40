import type { Comparator } from '@sortkit/compare';
import type { KeyContext, NeedsComparator, OrderedSource } from '@sortkit/internal';
import { checkPoint } from './disjoint-ranges/range-checks.js';
import { RangeCollection, write } from './disjoint-ranges/range-collection.js';

/**
 * A map from points to values, stored as half-open ranges `[start, end)` that never overlap, such
 * as the styles of a text. Setting a range overwrites what was there. To keep overlapping ranges,
 * use {@link IntervalMap}.
 *
 * Ranges that touch are merged if their values are the same by `Object.is`. In a booking system,
 * check `overlaps` before you call `set`, and store a distinct object for each booking. Otherwise a
 * booking can overwrite another booking, or merge with the next one.
 *
 * Points are in natural order unless you pass a comparator. All points must be of one kind, such as
 * numbers or dates. The map keeps references to its points, so do not modify a point after you
 * have passed it in.
 *
 * A point that is `NaN` or an invalid date throws a `RangeError`. So does a point that has such an
 * element or own property, as `{ line: NaN, column: 0 }` does, even if the comparator ignores it.
 * More deeply nested values are not checked.
 *
 * `RangeMap` shares methods such as `gaps`, `covers` and `delete` with {@link RangeSet}. They work in
 * the same way in both classes, and their examples use a `RangeSet`.
 *
 * @typeParam P - The type of the points.
 * @typeParam V - The type of the values.
 *
 * @example
 * ```ts
 * const styles = new RangeMap<number, string>().set(0, 20, 'plain').set(5, 10, 'bold');
 * console.log(styles.get(7), styles.get(10)); // → bold plain
 * console.log(styles.size); // → 3
 * ```
 */
export class RangeMap<P, V> extends RangeCollection<P, V, [start: P, end: P, value: V]> {
  /**
   * Creates a map of `entries` whose points are ordered by `compare`. Where entries overlap, the later entry wins.
   *
   * Takes O(n log n) time.
   *
   * @param entries - The initial `[start, end, value]` entries, in any order.
   * @param compare - Returns a negative number if its first point comes first, a positive number if
   * its second point comes first, and 0 if they are equal.
   * @throws `RangeError` if a start is after its end, or if a point is `NaN` or an invalid date.
   * @throws `TypeError` if an entry is not a `[start, end, value]` array, or if the points cannot be compared.
   *
   * @example
   * ```ts
   * const levels = new RangeMap([[10, 5, 'high']], (a, b) => b - a);
   * console.log(levels.get(10), levels.get(5)); // → high undefined
   * ```
   */
  constructor(
    entries: Iterable<readonly [start: P, end: P, value: V]> | null | undefined,
    compare: Comparator<P>,
  );
  /**
   * Creates a map whose points are in natural order, such as numbers, strings or dates.
   * Where entries overlap, the later entry wins.
   *
   * Takes O(n log n) time.
   *
   * @param entries - The initial `[start, end, value]` entries, in any order. The default is none.
   * @param compare - A comparator to use instead of natural order.
   * @throws `RangeError` if a start is after its end, or if a point is `NaN` or an invalid date.
   * @throws `TypeError` if an entry is not a `[start, end, value]` array, or if the points cannot be compared.
   *
   * @example
   * ```ts
   * const styles = new RangeMap([
   *   [0, 9, 'plain'],
   *   [5, 9, 'bold'],
   * ]);
   * console.log(styles); // → RangeMap(2) { [ 0, 5 ] => 'plain', [ 5, 9 ] => 'bold' }
   * ```
   */
  constructor(
    entries?: Iterable<readonly [start: P, end: P, value: V]> | null | KeyContext<P>,
    compare?: Comparator<P>,
    ..._: NeedsComparator<P>
  );
  /**
   * Creates a map from the ranges of a `RangeMap` or an `IntervalMap`, with the same
   * comparator. The intervals of an `IntervalMap` are read as half-open ranges.
   *
   * Takes O(n log n) time.
   *
   * @param source - The collection to copy.
   *
   * @example
   * ```ts
   * const levels = new RangeMap([[10, 5, 'high']], (a, b) => b - a);
   * console.log(new RangeMap(levels).compare === levels.compare); // → true
   * ```
   */
  constructor(
    source: OrderedSource<readonly [P, P, V], P, 'RangeMap' | 'IntervalMap'> | KeyContext<P>,
  );
  /**
   * Creates an empty map whose points are ordered by `compare`.
   *
   * Takes O(1) time.
   *
   * @param compare - Returns a negative number if its first point comes first, a positive number if
   * its second point comes first, and 0 if they are equal.
   *
   * @example
   * ```ts
   * const volumes = new RangeMap<string, number>((a, b) => a.localeCompare(b, 'en'));
   * console.log(volumes.set('a', 'n', 1).get('Moon')); // → 1
   * ```
   */
  constructor(compare: Comparator<P>);
  constructor(first?: unknown, second?: unknown, ..._: unknown[]) {
    super('RangeMap', (range) => range, first, second);
  }

  /** The name of the class, which `Object.prototype.toString` reports. */
  get [Symbol.toStringTag](): 'RangeMap' {
    return 'RangeMap';
  }

  /**
   * Returns the value of the range that contains `point`. A range contains its start but not its end.
   *
   * Takes O(log n) time.
   *
   * @param point - The point to look up.
   * @returns The value, or `undefined` if no range contains the point.
   * @throws `RangeError` if `point` is `NaN` or an invalid date.
   * @throws `TypeError` if `point` cannot be compared with the stored points.
   *
   * @example
   * ```ts
   * const rates = new RangeMap<number, string>().set(0, 7, 'night').set(7, 22, 'day');
   * console.log(rates.get(7), rates.get(22)); // → day undefined
   * ```
   */
  get(point: P): V | undefined {
    checkPoint('RangeMap.get', 'point', point);
    return this['[[state]]'].ranges.find(point)?.value.value;
  }

  /**
   * Sets the value of every point in `[start, end)`. Stored ranges are shortened, split or removed
   * to make room. The new range merges with a range that touches it if their values are the same by
   * `Object.is`. An empty range changes nothing.
   *
   * Takes O(log n) time, plus O(log n) for each range that is overwritten. If it throws, the map is
   * unchanged.
   *
   * @param start - The first point to set.
   * @param end - The end of the range, which is excluded.
   * @param value - The value to store.
   * @returns This map.
   * @throws `RangeError` if `start` is after `end`, or if either is `NaN` or an invalid date.
   * @throws `TypeError` if the points cannot be compared.
   *
   * @example
   * ```ts
   * const styles = new RangeMap<number, string>().set(0, 9, 'plain').set(5, 12, 'bold');
   * console.log(styles); // → RangeMap(2) { [ 0, 5 ] => 'plain', [ 5, 12 ] => 'bold' }
   * console.log(styles.set(0, 5, 'bold')); // → RangeMap(1) { [ 0, 12 ] => 'bold' }
   * ```
   */
  set(start: P, end: P, value: V): this {
    write('RangeMap.set', this['[[state]]'], start, end, { value });
    return this;
  }

  /**
   * Creates an independent map with the same entries and comparator. The points and values are not
   * copied.
   *
   * Takes O(n log n) time.
   *
   * @returns The new map.
   *
   * @example
   * ```ts
   * const styles = new RangeMap([[0, 5, 'bold']]);
   * const saved = styles.clone();
   * styles.set(0, 5, 'plain');
   * console.log(saved.get(0)); // → bold
   * ```
   */
  clone(): RangeMap<P, V> {
    return copyOf(this);
  }
}

// The bundler would rename a class that refers to itself in its own body.
function copyOf<P, V>(map: RangeMap<P, V>): RangeMap<P, V> {
  return new RangeMap(map, map.compare);
}
