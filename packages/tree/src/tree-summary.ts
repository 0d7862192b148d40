import { checkFunction, checkOptions, methodOf, refuse, testResult } from '@sortkit/internal';
import type { TreeCollection } from './collection/tree-collection.js';
import type { TreeRange } from './core/read/range.js';
import { SummaryQuery, Summary } from './core/read/summary.js';
import { checkSameVersion } from './arguments/trees.js';
import { RANGE } from './collection/internal-keys.js';

/** One of the four tree classes or a view of one, under its read-only type too. */
type Summarised<K, V> = Pick<TreeCollection<K, V, unknown, unknown>, 'entries' | 'rank'>;

/**
 * Adds up the entries of a tree or a view in O(log n): a sum, a maximum, a hash. The first call on a
 * tree takes O(n), and each write since the last call O(log n) more. Clones share that work, and one
 * summary may serve many trees.
 *
 * `measure` must depend only on the entry. A value that was changed in place counts after `set`,
 * `replace` or `setValue`, even with the identical value. The rounding of fractions depends on the
 * tree's shape, so count in whole units. A callback that writes to the tree gets the call a `TypeError`.
 *
 * @example
 * const volume = new TreeSummary<number, Order>((order) => order.amount);
 * volume.of(asks.range({ lte: 105 }));
 */
export class TreeSummary<K, V, S = number> {
  readonly #summary: Summary<K, V, S>;

  /** Adds up the numbers that `measure` gives. `NaN`, or anything else, is then a `TypeError`. */
  constructor(measure: number extends S ? (value: V, key: K) => number : never);
  /**
   * Adds up anything. `combine` must be associative and leave its arguments as they are. It need not
   * commute: it gets them in the tree's order, in a reversed view too. `empty` is the total of nothing.
   */
  constructor(options: {
    measure: (value: V, key: K) => S;
    combine: (earlier: S, later: S) => S;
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

  /** The total of all entries; `empty` if there are none. O(log n). */
  of(tree: Summarised<K, V>): S {
    const where = 'TreeSummary.of';
    const { tree: core, start, end } = measured(where, tree);
    return new SummaryQuery(where, this.#summary, core).ofRanks(core.root, core.size, start, end);
  }

  /**
   * Goes in the view's direction to the first entry at which `test` holds for the total so far, that
   * entry included, or gives `undefined`. `test` must stay true from there on. `index` is the entry's
   * in the view, and `before` the total of the entries passed. O(log n).
   *
   * @example
   * heights.find(rows, (total) => total > offset); // the row at that offset
   */
  find(
    tree: Summarised<K, V>,
    test: (total: S) => unknown,
  ): { key: K; value: V; index: number; before: S } | undefined {
    const where = 'TreeSummary.find';
    const range = measured(where, tree);
    checkFunction(where, 'test', test);
    const query = new SummaryQuery(where, this.#summary, range.tree);
    return query.find(range, (total) => testResult(where, test(total)));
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
