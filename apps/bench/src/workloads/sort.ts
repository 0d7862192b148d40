import { readFileSync } from 'node:fs';
import { compileFunction } from 'node:vm';
import { ascending, below, byCodeUnit, byKey, generate, type Item, items } from '../inputs.js';
import { keyOf, keysLike, nameOf, shuffled, strings } from '../inputs.js';
import { kit, once, peer, required } from '../kit.js';
import { type Input, type Libraries, mix, aloneAndAfter, rowsOf } from '../workload.js';
import type { Workload } from '../workload.js';

type Sort<T = Item> = (list: T[]) => T[];
type Sorts<T = Item> = Libraries<Sort<T>>;

const numberOf = (item: unknown): number =>
  typeof item === 'string' ? parseInt(item.slice(-5), 36) : ((item as Item).id ?? item);

function row<T>(id: string, title: string, sorts: Sorts<T>, input: Input<T[]>): Workload {
  const prepare =
    (sort: Sort<T>, list: T[], copy = list.slice()) =>
    () =>
      sort(copy);
  const checksum = (list: T[]): number => list.reduce((sum, item) => mix(sum, numberOf(item)), 0);
  return rowsOf('sort', prepare, { consumes: true, checksum })(id, title, sorts, input);
}

/** Peers sort in place by a hand-written comparator, which spares them the copy of `sortBy`. */
const beside = <T>(compare: (a: T, b: T) => number, sortkit: Sort<T>): Sorts<T> => ({
  sortkit,
  timsort: (list) => (peer.sort(list, compare), list),
  native: (list) => list.sort(compare),
});

const groupOf = (item: Item): number => item.id % 50;
const byGroupThenKey = (a: Item, b: Item): number => groupOf(a) - groupOf(b) || a.key - b.key;
const order = once(() => kit.comparing(keyOf));
const stablyBy = <T>(compare: (a: T, b: T) => number): Sorts<T> =>
  beside(compare, (all) => kit.stableSort(all, compare));
const compared = (compare = byKey): Sorts => stablyBy(compare);
const keyed = (compare = byKey, key = keyOf): Sorts =>
  beside(compare, (all) => kit.sortBy(all, key));
const described = beside(byKey, (list) => kit.stableSort(list, order()));
const unstable = beside(byKey, (list) => kit.unstableSort(list, order()));
const byTwo = beside(byGroupThenKey, (list) => kit.sortBy(list, groupOf, keyOf));
const typed: Sorts<number> = { sortkit: (all) => kit.stableSort(all), native: (all) => all.sort() };
const ofStrings: Sorts<string> = {
  ...beside(byCodeUnit, (list) => kit.stableSort(list)),
  'native with no comparator': (list) => list.sort(),
};

type Page = { text: string; id: number };
const textOf = (page: Page): string => page.text;
const byText = beside<Page>(
  (a, b) => byCodeUnit(a.text, b.text),
  (all) => kit.sortBy(all, textOf),
);

/** A plain script that exports nothing. In a function, its variables are local, as in a bundle. */
const hpc = once(() => {
  const source = readFileSync(required.resolve('hpc-algorithms'), 'utf8');
  return compileFunction(`${source}\nreturn HpcAlgorithms.Sorting;`)();
});
const radix: Sorts = {
  ...keyed(),
  'hpc-algorithms': (all) => hpc().RadixSortLsdUdtUInt32(all, keyOf),
};

const median: Sorts = {
  sortkit: (all) => [kit.nthElement(all, all.length >> 1, byKey)],
  quickselect: (all) => (
    peer(all, all.length >> 1, 0, all.length - 1, byKey),
    [all[all.length >> 1]]
  ),
};

const fewOf = (list: Item[]): number => Math.min(100, list.length >> 1);
const least = (ours: () => typeof byKey): Sorts => ({
  sortkit: (list) => kit.smallest(list, fewOf(list), ours()),
  mnemonist: (list) => peer.Heap.nsmallest(byKey, fewOf(list), list),
});

const fractions = keysLike((_, id, random) => ({ key: random(), id }));
/** In the order of their ids, their groups would be sorted runs. */
const scattered: Input<Item[]> = (size, random) => shuffled(fractions(size, random), random);
const tenKeys = keysLike((n, id) => ({ key: (n >> 12) % 10, id }));
const nearlySorted: Input<Item[]> = (size, random) =>
  generate(size, (id) => ({ key: random() < 0.02 ? below(size, random) : id, id }));
const numbersIn =
  (Class: typeof Float64Array | typeof Int32Array): Input<number[]> =>
  (size, random) =>
    new Class(generate(size, () => (random() - 0.5) * 1e9)) as never;
const paths = keysLike((n, _, random) =>
  [...Array(below(40, random)).fill('lib'), nameOf(n)].join('/'),
);
const urlOf = (n: number): string => ['https://example.com/shop', 2 ** 31 - n].join('/');
const fallingUrls: Input<Page[]> = (size, random) =>
  ascending(size, random).map((n, id) => ({ text: urlOf(n), id }));

type Dated = { date: Date; id: number };
type Pair = { first: number; second: number; id: number };
type Nullable = { key: number | null; id: number };

// The casts leave `a.date - b.date`, as JavaScript programs write it.
const byDate = stablyBy<Dated>((a, b) => (a.date as never) - (b.date as never));
const byPair = stablyBy<Pair>((a, b) => a.first - b.first || a.second - b.second);
const bySign = stablyBy<Item>((a, b) => (a.key < b.key ? -1 : a.key > b.key ? 1 : 0));
const nullsLast = stablyBy<Nullable>((a, b) => {
  if (a.key === null) return b.key === null ? 0 : 1;
  return b.key === null ? -1 : a.key - b.key;
});

const dates = keysLike((n, id): Dated => ({ date: new Date(1.7e12 + n), id }));
const pairs: Input<Pair[]> = (size, random) =>
  generate(size, (id) => ({ first: below(5000, random), second: below(5000, random), id }));
const someNulls = keysLike((n, id, random): Nullable => ({ key: random() < 0.01 ? null : n, id }));

const withSeveral = (id: string, title: string, sorts: typeof keyed, input = items): Workload[] =>
  aloneAndAfter(row(id, title, sorts(), input), [
    row(
      id,
      title,
      sorts(
        (a, b) => b.key - a.key,
        (item) => -item.key,
      ),
      items,
    ),
    row(id, title, sorts(byGroupThenKey, groupOf), items),
  ]);

export const sortJobs = [
  ...withSeveral('random', '`stableSort`, random objects', compared),
  row('dates', 'by `a.date - b.date`', byDate, dates),
  row('two-keys', 'by two keys, of 5,000 values each', byPair, pairs),
  row('signs', 'by a comparator that returns only -1, 0 or 1', bySign, items),
  row('nulls', 'by a comparator that puts 1% of nulls last', nullsLast, someNulls),
  row('nearly', '2% out of place', compared(), nearlySorted),
  row('few', '10 distinct keys', compared(), tenKeys),
  row('comparing', '`stableSort` with `comparing`', described, fractions),
  row('unstable', '`unstableSort` with `comparing`', unstable, fractions),
  row('strings', '`stableSort`, strings', ofStrings, strings),
  row('nested', 'paths with 0 to 39 repeats of one folder', ofStrings, paths),
  row('float64', '`stableSort` of a `Float64Array`', typed, numbersIn(Float64Array)),
  row('int32', '`stableSort` of an `Int32Array`', typed, numbersIn(Int32Array)),
  ...withSeveral('by-number', '`sortBy` a number', keyed, fractions),
  row('by-integer', '`sortBy` 30-bit integers', radix, items),
  row('by-two', '`sortBy` two keys, the first of 50 values', byTwo, scattered),
  row('by-urls', '`sortBy` reversed URLs', byText, fallingUrls),
  row('median', '`nthElement`, the median of objects', median, items),
  row(
    'least',
    '`smallest`, 100 objects or half of fewer',
    least(() => byKey),
    items,
  ),
  row('least-key', 'the same with `comparing`', least(order), items),
];
