// Range sums, intervals and merges.
import type { TreeMap, TreeSet } from '@sortkit/tree';
import { below, byKey, generate, type Item, subtract } from '../inputs.js';
import { kit, once, peer, required } from '../kit.js';
import { type Input, type Libraries, mix, rowsOf } from '../workload.js';

const sizes = [100, 10_000, 200_000];

/** Each gives a function that sets a key's value, and then adds up the values below `end`. */
type Summer = (pairs: [number, number][]) => (key: number, value: number, end: number) => number;

const total = new Int32Array(1);
const count = (_: number, value: number): void => void (total[0] += value);
const summers: Libraries<Summer> = {
  sortkit(pairs) {
    const [tree, sum] = [new kit.TreeMap(pairs), new kit.TreeSummary<number, number>((n) => n)];
    return (key, value, lt) => sum.of(tree.set(key, value).range({ lt }));
  },
  'sortkit for…of'(pairs) {
    const tree = new kit.TreeMap(pairs);
    return (key, value, lt) => {
      let sum = 0;
      for (const n of tree.set(key, value).range({ lt }).values()) sum += n;
      return sum;
    };
  },
};

/** The tightest loop that we know: V8 inlines the one callback. */
const forRange: Summer = (pairs) => {
  const tree = new peer(pairs, subtract, 128);
  return (key, value, end) => {
    total[0] = 0;
    tree.set(key, value);
    tree.forRange(0, end, false, count);
    return total[0];
  };
};

/** Writes an entry, and then adds up the whole map with `count` summaries. */
const withSummaries =
  (count: number): Summer =>
  (pairs) => {
    const tree = new kit.TreeMap(pairs);
    const sums = generate(count, () => new kit.TreeSummary<number, number>((n) => n));
    return (key, value) => {
      tree.set(key, value);
      return sums.reduce((sum, summary) => sum + summary.of(tree), 0) / count;
    };
  };

function writeAndSum(summer: Summer, [size, ...keys]: number[]): () => number {
  const step = summer(generate(size, (key) => [key, 1]));
  return () => keys.reduce((sum, key, i) => mix(sum, step(key, i, size / 2 + (i & 7))), 0);
}

interface Intervals {
  add(start: number, end: number, value: number): unknown;
  delete(start: number, end: number, value: number): unknown;
  /** The sum of the values that overlap. */
  sum(start: number, end: number): number;
}

const added = (sum: number, value: number): number => sum + value;

// The peers' intervals hold their end.
const intervals: Libraries<() => Intervals> = {
  sortkit: (map = new kit.IntervalMap<number, number>()) => ({
    add: (start, end, value) => map.add(start, end, value),
    delete: (start, end, value) => map.delete(start, end, value),
    sum: (start, end) => map.overlapping(start, end).reduce((sum, entry) => sum + entry[2], 0),
  }),
  'node-interval-tree': (tree = new peer()) => ({
    add: (start, end, value) => tree.insert(start, end - 1, value),
    delete: (start, end, value) => tree.remove(start, end - 1, value),
    sum: (start, end) => tree.search(start, end - 1).reduce(added, 0),
  }),
  '@flatten-js/interval-tree': (tree = new peer()) => ({
    add: (start, end, value) => tree.insert([start, end - 1], value),
    delete: (start, end, value) => tree.remove([start, end - 1], value),
    sum: (start, end) => tree.search([start, end - 1]).reduce(added, 0),
  }),
};

/** An interval meets about four others. */
const spans: Input<number[][]> = (size, random) =>
  generate(size, (_, start = below(size * 100, random)) => [start, start + 1 + below(400, random)]);

/** It ends with a query, since our first one has work to catch up on. */
function book(create: () => Intervals, all: number[][]): Intervals {
  const map = create();
  for (let i = 0; i < all.length; i++) map.add(all[i][0], all[i][1], i + 1);
  return (map.sum(0, 1000), map);
}

/** Visits up to 10,000 of the intervals in a map that is ready. */
const visiting =
  (visit: (map: Intervals, start: number, end: number, value: number) => number) =>
  (create: () => Intervals, all: number[][]): (() => number) => {
    const [map, some] = [book(create, all), all.slice(0, 10_000)];
    return () => some.reduce((sum, [start, end], i) => mix(sum, visit(map, start, end, i + 1)), 0);
  };
const query = visiting((map, start, end) => map.sum(start, end));
const churn = visiting((map, start, end, value) => {
  map.delete(start, end, value);
  const sum = map.sum(start, end);
  return (map.add(start, end, value), sum);
});
const building = (create: () => Intervals, all: number[][]) => () => book(create, all);

type Merger = (left: Item[], right: Item[]) => () => { size: number };

const mapOf = (keys: Item[]): TreeMap<Item, number> =>
  new kit.TreeMap(
    keys.map((key) => [key, 1] as const),
    byKey,
  );
const setOf = (keys: Item[]): TreeSet<Item> => new kit.TreeSet(keys, byKey);

function mergers<T>(
  of: (keys: Item[]) => T,
  work: (a: T, b: T) => { size: number },
  name: string,
): Libraries<Merger> {
  const theirs = once(() => required(`sorted-btree/extended/${name}.js`).default);
  const btree =
    (nodeSize: number): Merger =>
    (...lists) => {
      const [a, b] = lists.map(
        (keys) =>
          new peer(
            keys.map((key) => [key, 1]),
            byKey,
            nodeSize,
          ),
      );
      return () => theirs()(a, b, () => 1);
    };
  const sortkit: Merger =
    (left, right, a = of(left), b = of(right)) =>
    () =>
      work(a, b);
  return { sortkit, 'sorted-btree': btree(32), 'sorted-btree 128': btree(128) };
}

const MERGES = {
  merge: ['`mergeTrees`', mergers(mapOf, (a, b) => kit.mergeTrees(a, b), 'union')],
  union: ['`union`', mergers(setOf, (a, b) => a.union(b), 'union')],
  intersection: ['`intersection`', mergers(setOf, (a, b) => a.intersection(b), 'intersect')],
} as const;

/** Two sorted lists of records that interleave. About half of the first's are in the second. */
function sides(few?: number): Input<Item[][]> {
  return (size, random) => {
    const step = size / (few ?? size);
    const left = generate(size / step, (id) => ({ key: 2 * id * step + below(2, random), id }));
    return [left, generate(size, (id) => ({ key: 2 * id, id }))];
  };
}

const ofIntervals = { sizes, needs: 'IntervalMap' } as const;
const writes: Input<number[]> = (size, random) => [
  size,
  ...generate(100, () => below(size, random)),
];
const summing = rowsOf('ranges', writeAndSum, { sizes, needs: 'TreeSummary' });
const merging = rowsOf('ranges', (merger: Merger, [a, b]: Item[][]) => merger(a, b), {
  sizes,
  needs: 'mergeTrees',
  checksum: ({ size }) => size,
});

export const rangeJobs = [
  summing('sum', '`TreeSummary`: a write, then the sum of half', summers, writes),
  summing(
    'sum-tight',
    'the same, beside `forRange`',
    { sortkit: summers.sortkit, 'sorted-btree': forRange },
    writes,
  ),
  summing(
    'sum-two',
    'a write, then the totals of two summaries, beside the total of one',
    { sortkit: withSummaries(2), 'sortkit with one summary': withSummaries(1) },
    writes,
  ),
  rowsOf('ranges', building, { ...ofIntervals, checksum: (map) => map.sum(0, 5000) })(
    'intervals-build',
    '`IntervalMap`: building',
    intervals,
    spans,
  ),
  rowsOf('ranges', query, ofIntervals)('intervals-query', '`overlapping`', intervals, spans),
  rowsOf('ranges', churn, ofIntervals)(
    'intervals-mix',
    '`delete`, `overlapping`, `add`',
    intervals,
    spans,
  ),
  rowsOf('memory', building, { ...ofIntervals, sizes: [200_000], weighs: 'items' })(
    'intervals',
    '`IntervalMap`',
    intervals,
    spans,
  ),
  ...Object.entries(MERGES).flatMap(([id, [title, libraries]]) => [
    merging(id, `${title} of objects, equal sizes`, libraries, sides()),
    merging(`${id}-few`, 'the same, with ten on the left', libraries, sides(10)),
  ]),
];
