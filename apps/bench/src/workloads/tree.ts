import type { TreeMap } from '@sortkit/tree';
import type BTree from 'sorted-btree';
import { ascending, below, byCodeUnit, byKey, generate, integers, items } from '../inputs.js';
import {
  type Item,
  keyOf,
  keysLike,
  nameOf,
  seeded,
  shuffled,
  strings,
  subtract,
} from '../inputs.js';
import { kit, once, peer, rename, required } from '../kit.js';
import { type Input, type Libraries, MEMORY, mix, aloneAndAfter, rowsOf } from '../workload.js';
import type { Workload } from '../workload.js';

type Compare<K> = (a: K, b: K) => number;
type Tree<K> = {
  set(key: K, value: number): unknown;
  get(key: K): unknown;
  delete(key: K): unknown;
};
type Trees<K> = Libraries<() => Tree<K>>;
type Ours = TreeMap<number, number>;

const SDSL_NAMES = { set: 'setElement', get: 'getElementByKey', delete: 'eraseElementByKey' };
rename('js-sdsl', peer.OrderedMap, SDSL_NAMES);
rename('splaytree', peer, { set: 'add' });

/** Peers always get `compare`, written by hand. We get what a user of the manual would pass. */
const trees = <K>(compare: Compare<K>, sortkit: () => Tree<K>): Trees<K> => ({
  sortkit,
  'sorted-btree': () => new peer(undefined, compare, 128),
  'sorted-containers': () =>
    new peer.SortedMap(undefined, { comparator: compare, loadFactor: 100 }),
  'js-sdsl': () => new peer.OrderedMap([], compare),
});

const natural = <K>(by: Compare<K>): Trees<K> => trees(by, () => new kit.TreeMap<never, number>());
const compared = <K>(by: Compare<K>): Trees<K> => trees(by, () => new kit.TreeMap(by));
const plain = <K>(by: Compare<K>): Trees<K> => trees(by, () => new kit.RedBlackMap(by));
const described = <K>(
  by: Compare<K>,
  key: (key: K) => number,
  order = once(() => kit.comparing(key)),
): Trees<K> => trees(by, () => new kit.TreeMap(order()));
const NUMBERS = natural(subtract);

function build<K>(create: () => Tree<K>, keys: K[]): Tree<K> {
  const tree = create();
  for (let i = 0; i < keys.length; i++) tree.set(keys[i], i);
  return tree;
}

/** Sets all the keys. Then, in another order, it deletes all but the first `kept`, and gets those. */
function row<K>(
  id: string,
  title: string,
  libraries: Trees<K>,
  keysOf: Input<K[]>,
  kept = Infinity,
): Workload {
  const input: Input<K[][]> = (n, random, keys = keysOf(n, random)) => [
    keys,
    shuffled(keys, random),
  ];
  const prepare =
    (create: () => Tree<K>, [keys, probes]: K[][]) =>
    (): number => {
      const tree = build(create, keys);
      let sum = 0;
      for (let i = probes.length - 1; i >= 0; i--) {
        if (i < kept) sum = mix(sum, tree.get(probes[i]) as number);
        else tree.delete(probes[i]);
      }
      return sum;
    };
  return rowsOf('tree', prepare)(id, title, libraries, input);
}

const dates = keysLike((ms) => new Date(Date.UTC(2026, 0) + ms));
const byTime: Compare<Date> = (a, b) => a.getTime() - b.getTime();
const tuples = keysLike((n, _, random): [number, string] => [below(1000, random), nameOf(n)]);
const byParts: Compare<[number, string]> = (a, b) => a[0] - b[0] || byCodeUnit(a[1], b[1]);

type Event = { date: Date };
const events = keysLike((ms): Event => ({ date: new Date(Date.UTC(2026, 0) + ms) }));
// TypeScript wants numbers here, but JavaScript programs subtract the dates themselves.
const byDate: Compare<Event> = (a, b) => (a.date as never) - (b.date as never);

const grouped = keysLike((n, _, random): Item => ({ key: below(5000, random), id: n }));
const byKeyThenId: Compare<Item> = (a, b) => a.key - b.key || a.id - b.id;
const bySign: Compare<Item> = (a, b) => (a.key < b.key ? -1 : a.key > b.key ? 1 : 0);

type Optional = { key: number | null; id: number };
const optionals = keysLike((n, id): Optional => ({ key: id % 100 === 50 ? null : n, id }));
const nullsLast: Compare<Optional> = (a, b) => {
  if (a.key === null) return b.key === null ? a.id - b.id : 1;
  return b.key === null ? -1 : a.key - b.key;
};

/** Sets every key of a full tree again, through an equal object and in another order. */
const overwriting = rowsOf('tree', (create: () => Tree<Item>, keys: Item[]) => {
  const tree = build(create, keys);
  const copies = shuffled(keys, seeded(1)).map(({ key, id }) => ({ key, id }));
  return () => {
    for (let i = 0; i < copies.length; i++) tree.set(copies[i], i);
    return tree.get(keys[7]);
  };
});

const withSeveral = (quiet: Workload, ofKeys = natural, ofRecords = compared): Workload[] =>
  aloneAndAfter(quiet, [
    row('', '', ofKeys(byCodeUnit), strings),
    row('', '', ofKeys(byTime), dates),
    row(
      '',
      '',
      ofRecords<Item>((a, b) => b.key - a.key),
      items,
    ),
  ]);

// One visitor for all, so that each library's call site sees a single function.
const visited = new Int32Array(1);
const visit = (value: number): void => void (visited[0] = mix(visited[0], value));

/** Each library's fastest way to read a tree at or from `key`, and how to make the tree for that. */
type Reader = [() => Tree<number>, (tree: never, key: number, end: number) => unknown];

/** A read for each `stride` keys, each with an end that is 50 keys on, or half of fewer. */
function reading(id: string, title: string, stride: number, readers: Libraries<Reader>): Workload {
  const input: Input<number[][]> = (size, random) => {
    const [keys, length] = [ascending(size, random), Math.min(50, size >> 1)];
    const starts = generate(Math.max(size / stride, 2), () => below(size - length, random));
    return [shuffled(keys, random), ...[0, length].map((n) => starts.map((i) => keys[i + n]))];
  };
  const prepare = ([create, read]: Reader, [keys, starts, ends]: number[][]): (() => number) => {
    const tree = build(create, keys) as never;
    return () => {
      visited[0] = 0;
      for (let i = 0; i < starts.length; i++) read(tree, starts[i], ends[i]);
      return visited[0];
    };
  };
  return rowsOf('tree', prepare)(id, title, readers, input);
}

const { sortkit: ours, 'sorted-btree': btree, 'sorted-containers': containers } = NUMBERS;
const ranks: Libraries<Reader> = {
  sortkit: [ours, (tree: Ours, key) => visit(tree.rank(key))],
  'sorted-containers': [containers, (tree: typeof peer, key) => visit(tree.bisectLeft(key))],
  'js-sdsl': [
    () => new peer.OrderedMap([], subtract, true),
    (tree: typeof peer, key) => visit(tree.lowerBound(key).index),
  ],
};
const passes: Libraries<Reader> = {
  sortkit: [ours, (tree: Ours) => tree.forEach(visit)],
  'sorted-btree': [btree, (tree: BTree) => tree.forEachPair((_, value) => visit(value))],
  'sorted-containers': [containers, (tree: Ours) => tree.forEach(visit)],
};
const scans: Libraries<Reader> = {
  sortkit: [ours, (tree: Ours, gte, lt) => tree.range({ gte, lt }).forEach(visit)],
  'sorted-btree': [
    btree,
    (tree: BTree, from, to) => tree.forRange(from, to, false, (_, n) => visit(n)),
  ],
};

const bulkLoad = once(() => required('sorted-btree/extended/bulkLoad.js').bulkLoad);
const loaders: Libraries<(keys: number[]) => () => unknown> = {
  sortkit:
    (keys, pairs = keys.map((key) => [key, key] as const)) =>
    () =>
      new kit.TreeMap(pairs).get(keys[7]),
  'sorted-btree':
    (keys, values = keys.slice()) =>
    () =>
      bulkLoad()(keys, values, 64, subtract).get(keys[7]),
};

const loading = rowsOf('tree', (load: typeof loaders.sortkit, keys: number[]) => load(keys));
const adding = rowsOf(
  'tree',
  (make: typeof ours, keys: number[]) => () => build(make, keys).get(keys[7]),
);
const weighed = rowsOf(
  'memory',
  (make: typeof ours, keys: number[]) => () => build(make, keys),
  MEMORY,
);
const withSplay = { ...plain(subtract), splaytree: () => new peer(subtract) };

export const treeJobs = [
  ...[
    ...withSeveral(row('plain', '`RedBlackMap` of objects', plain(byKey), items), plain, plain),
    row('plain-delete', 'the same, deleting all but five', plain(byKey), items, 5),
    weighed('plain', '`RedBlackMap` of integers', withSplay, integers),
  ].map((job): Workload => ({ ...job, needs: 'RedBlackMap' })),
  ...withSeveral(row('records', '`TreeMap` of objects', compared(byKey), items)),
  row('object-dates', 'objects under `a.date - b.date`', compared(byDate), events),
  row(
    'two-keys',
    'objects by two keys, the first with 5,000 values',
    compared(byKeyThenId),
    grouped,
  ),
  row('signs', 'objects under a comparator that returns only signs', compared(bySign), items),
  row('nulls', 'objects with 1% of nulls, sorted last', compared(nullsLast), optionals),
  overwriting('overwrite', 'overwriting every key of a map of objects', compared(byKey), items),
  ...withSeveral(row('comparing', 'objects under `comparing`', described(byKey, keyOf), items)),
  ...withSeveral(row('integers', 'integers', NUMBERS, integers)),
  row('strings', 'strings', natural(byCodeUnit), strings),
  row('dates', 'dates', natural(byTime), dates),
  row('tuples', '`[number, string]`, 1,000 distinct numbers', natural(byParts), tuples),
  row('delete', 'integers, deleting all but five', NUMBERS, integers, 5),
  adding('ascending', 'ascending integers, `set` alone', NUMBERS, ascending),
  loading('build', 'building from sorted entries, beside `bulkLoad`', loaders, ascending),
  reading('rank', '`rank`', 1, ranks),
  reading('iterate', '`forEach`', Infinity, passes),
  reading('ranges', '`range(…).forEach` over 50 entries, or half of fewer', 5, scans),
  weighed('tree', '`TreeMap` of integers', NUMBERS, integers),
  weighed(
    'tree-hints',
    'the same under `comparing`',
    described(subtract, (n) => n),
    integers,
  ),
];
