import { checkFunction, checkOptions, methodOf, refuse, testResult } from '@sortkit/internal';
import type { TreeCollection } from './collection/tree-collection.js';
import type { TreeRange } from './core/read/range.js';
import { findByTotal, SummaryQuery, Summary } from './core/read/summary.js';
import { checkSameVersion } from './arguments/trees.js';
import { RANGE } from './collection/internal-keys.js';

/** One of the four tree classes or a view of one, under its read-only type too. */
type Summarised<K, V> = Pick<TreeCollection<K, V, unknown, unknown>, 'entries' | 'rank'>;

/**
 * Computes range aggregates, such as a sum, a maximum or a hash, over a tree or a view in O(log n)
 * time. It works with `TreeMap`, `TreeSet`, `TreeMultiMap` and `TreeMultiSet`.
 *
 * Create a summary once and reuse it. Its first query on a tree takes O(n) time. Later queries take
 * O(log n), plus O(log n) for each write since the previous query. One summary can be used with
 * many trees, and a tree's clones share the totals that have been computed.
 *
 * The result of `measure` must depend only on the entry. If you modify a value in place, store it
 * again with `set`, `replace` or a cursor's `setValue`. Until then, the summary may use the old
 * measurement.
 *
 * The rounding of fractions depends on the shape of the tree. For exact totals, count in whole
 * units such as cents.
 *
 * @typeParam K - The type of the keys.
 * @typeParam V - The type of the values. For a set, it is the same as `K`.
 * @typeParam S - The type of a total.
 *
 * @example
 * ```ts
 * const sales = new TreeMap<number, number>().set(1, 30).set(2, 50).set(3, 20);
 * const revenue = new TreeSummary<number, number>((amount) => amount);
 * console.log(revenue.of(sales.range({ gte: 2 }))); // → 70
 * ```
 */
export class TreeSummary<K, V, S = number> {
  readonly #summary: Summary<K, V, S>;

  /**
   * Creates a summary that adds up numbers.
   *
   * Takes O(1) time.
   *
   * @param measure - Returns the number to add for an entry. If it returns `NaN` or something that
   * is not a number, the query throws a `TypeError`.
   *
   * @example
   * ```ts
   * const letters = new TreeSummary<string, string>((word) => word.length);
   * console.log(letters.of(new TreeSet(['fig', 'pear']))); // → 7
   * ```
   */
  constructor(measure: number extends S ? (value: V, key: K) => number : never);
  /**
   * Creates a summary that combines values of any type, such as a maximum or a pair of sums.
   *
   * `empty` must be an identity of `combine`: combining it with any total must return that total.
   * For a maximum, use `-Infinity`. With 0, the maximum of a range of negative numbers may be
   * reported as 0.
   *
   * Takes O(1) time.
   *
   * @param options - The two functions, and the total of no entries.
   * @throws `TypeError` if one of the three options is missing, or if an option is unknown.
   *
   * @example
   * ```ts
   * const warmest = new TreeSummary<number, number>({
   *   measure: (degrees) => degrees,
   *   combine: (a, b) => Math.max(a, b),
   *   empty: -Infinity,
   * });
   * const readings = new TreeMap<number, number>().set(6, -9).set(12, -2).set(18, -5);
   * console.log(warmest.of(readings.range({ gte: 12 }))); // → -2
   * console.log(warmest.of(readings.range({ gte: 24 }))); // → -Infinity
   * ```
   */
  constructor(options: {
    /** Returns the total of one entry. */
    measure: (value: V, key: K) => S;
    /**
     * Returns the total of two adjacent groups of entries. It must be associative, and must not
     * modify its arguments. It does not need to be commutative: the arguments are always in the
     * order of the tree, even for a reversed view.
     */
    combine: (earlier: S, later: S) => S;
    /** The total of no entries, such as 0 for a sum. */
    empty: S;
  });
  constructor(given: unknown, extra?: unknown) {
    if (extra !== undefined || Object(given) !== given)
      refuse(
        WHERE,
        'the one argument',
        'a function, or { measure, combine, empty }',
        extra ?? given,
      );
    this.#summary = (
      typeof given === 'function' ? sumOf(given as never) : readOptions(given as never)
    ) as never;
  }

  /**
   * Returns the total of all the entries in a tree or a view.
   *
   * Takes O(log n) time, plus the time to catch up with the writes since the previous query.
   *
   * @param tree - A `TreeMap`, `TreeSet`, `TreeMultiMap` or `TreeMultiSet`, or a view of one.
   * @returns The total. If there are no entries, it is `empty`, which is 0 for a sum.
   * @throws `TypeError` if `tree` is anything else, or if `measure` or `combine` modifies the tree.
   *
   * @example
   * ```ts
   * const sum = new TreeSummary<number, number>((n) => n);
   * const numbers = new TreeSet([1, 2, 3, 4]);
   * console.log(sum.of(numbers), sum.of(numbers.range({ lt: 3 }))); // → 10 3
   * ```
   */
  of(tree: Summarised<K, V>): S {
    const where = 'TreeSummary.of';
    const { tree: core, start, end } = measured(where, tree);
    return new SummaryQuery(where, this.#summary, core).ofRanks(core.root, core.size, start, end);
  }

  /**
   * Finds the first entry at which the running total passes a test. The running total includes that
   * entry, and is accumulated in the direction of the view.
   *
   * Takes O(log n) time, plus the time to catch up with the writes since the previous query.
   *
   * @param tree - A `TreeMap`, `TreeSet`, `TreeMultiMap` or `TreeMultiSet`, or a view of one.
   * @param test - Is called with running totals. Once it is true for an entry, it must be true for
   * every later entry.
   * @returns The entry's `key` and `value`, its `index` in the view, and the total of the entries
   * `before` it. The result is `undefined` if no total passes the test.
   * @throws `TypeError` if `tree` is not one of those collections, if `test` returns a promise, or
   * if a callback modifies the tree.
   *
   * @example
   * ```ts
   * const offers = new TreeMap<number, number>().set(100, 30).set(101, 50).set(102, 20);
   * const volume = new TreeSummary<number, number>((amount) => amount);
   * console.log(volume.find(offers, (total) => total >= 60));
   * // → { key: 101, value: 50, index: 1, before: 30 }
   * ```
   */
  find(
    tree: Summarised<K, V>,
    test: (total: S) => unknown,
  ): { key: K; value: V; index: number; before: S } | undefined {
    const where = 'TreeSummary.find';
    const range = measured(where, tree);
    checkFunction(where, 'test', test);
    const query = new SummaryQuery(where, this.#summary, range.tree);
    return findByTotal(query, range, (total) => testResult(where, test(total)));
  }
}

const WHERE = 'TreeSummary';

function sumOf<K, V>(measure: (value: V, key: K) => unknown): Summary<K, V, number> {
  const checked = (value: V, key: K): number => {
    const number = measure(value, key);
    if (typeof number === 'number' && number === number) return number;
    refuse(WHERE, 'the result of measure', 'a number', number);
  };
  return new Summary(checked, add, 0);
}

function add(earlier: number, later: number): number {
  return earlier + later;
}

function readOptions<K, V, S>(
  options: Pick<Summary<K, V, S>, 'measure' | 'combine' | 'empty'>,
): Summary<K, V, S> {
  checkOptions(WHERE, options, ['measure', 'combine', 'empty']);
  const measure = methodOf(options, 'measure');
  const combine = methodOf(options, 'combine');
  checkFunction(WHERE, 'measure', measure);
  checkFunction(WHERE, 'combine', combine);
  if (!('empty' in options)) refuse(WHERE, 'empty', 'the total of no entries', undefined);
  return new Summary(measure, combine, options.empty);
}

function measured<K, V>(where: string, tree: Summarised<K, V>): TreeRange<K, V> {
  const range = (tree as TreeCollection<K, V, unknown, unknown> | undefined)?.[RANGE];
  if (!range) checkSameVersion(where, tree);
  if (!range || !range.tree.layout.name.startsWith('Tree'))
    refuse(where, 'tree', 'a TreeMap, TreeSet, TreeMultiMap or TreeMultiSet, or a view', tree);
  range.measure();
  return range;
}
