import type { Comparator } from '@sortkit/compare';

/**
 * The options that the constructors of `TreeMap`, `TreeSet`, `TreeMultiMap`, `TreeMultiSet`,
 * `ValueSortedMap` and `IntervalMap` accept. An unknown option throws a `TypeError`.
 *
 * @typeParam K - The type that is compared.
 *
 * @example
 * ```ts
 * const scores = new TreeSet([10, 30, 20], { compare: (a, b) => b - a, nodeSize: 16 });
 * console.log(scores.toArray()); // → [ 30, 20, 10 ]
 * ```
 */
export interface TreeOptions<K> {
  /**
   * The comparator that orders the keys. The default is `naturalOrder`.
   *
   * It must return a negative number if its first argument comes first, a positive number if its
   * second argument comes first, and 0 if they are equal. A tree could lose data if it took two
   * different keys to be equal, so it throws a `TypeError` and stays unchanged if the comparator:
   *
   * - returns something that is not a number;
   * - returns `NaN` for two keys that are not `===`;
   * - does not return 0 when the first key that is added is compared with itself;
   * - returns 0 in one direction only, as `a > b ? 1 : 0` does.
   *
   * An error that the comparator throws reaches the caller, and also leaves the tree unchanged. If
   * the comparator modifies the tree, the call that ran the comparator throws a `TypeError`.
   *
   * An occasional write rebuilds data that speeds up searches. It may then call the comparator, or
   * a key function of `comparing`, with any of the stored keys.
   */
  compare?: Comparator<K> | undefined;
  /**
   * The largest number of entries that one node of the tree holds. It must be a positive integer,
   * and the default is 64. With 1, the tree is a textbook red-black tree.
   *
   * The documented costs treat this size as a constant. An insertion or a deletion also moves up to
   * this many entries within a node.
   */
  nodeSize?: number | undefined;
  /**
   * Do not set this property. It makes TypeScript reject a collection, which also has a `compare`
   * property, where options are expected.
   */
  [Symbol.iterator]?: never;
}

/**
 * The options of an {@link IntervalMap}.
 *
 * @typeParam P - The type of the points.
 *
 * @example
 * ```ts
 * const marks = new IntervalMap<number, string>({ includeEnd: true }).add(7, 7, 'cursor');
 * console.log(marks.overlapping(5, 7)); // → [ [ 7, 7, 'cursor' ] ]
 * ```
 */
export interface IntervalMapOptions<P> extends TreeOptions<P> {
  /**
   * Whether intervals and queries include their end, which makes them closed intervals
   * `[start, end]`. An interval may then be a single point. The default is `false`.
   *
   * A clone keeps this setting, and so does a map that is constructed from another `IntervalMap`.
   * Two maps with different settings are not deeply equal. `toJSON()` does not store the setting,
   * so pass it again when you reopen a map.
   *
   * The setting is never read from an instance of a class that has a `compare` method.
   */
  includeEnd?: boolean | undefined;
}

/** A comparator, or an options object that includes a comparator. */
export type TreeOrder<K> = Comparator<K> | (TreeOptions<K> & { compare: Comparator<K> });

/** The tags of the collections whose comparator is inherited by a map that copies them. */
export type MapTag = `Tree${'' | 'Multi'}Map${'' | 'View'}`;

/** The tags of the collections whose comparator is inherited by a set that copies them. */
export type SetTag = `Tree${'' | 'Multi'}Set${'' | 'View'}`;
