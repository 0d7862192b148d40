import { comparing } from '@sortkit/compare';
import { nthElement, smallest, sortBy, stableSort, unstableSort } from '@sortkit/sort';
import { sort as d3Sort } from 'd3-array';
import { inPlaceSort } from 'fast-sort';
import { Heap } from 'mnemonist';
import quickselect from 'quickselect';
import timsort from 'timsort';
import { below, distinctIntegers, generate, itemsOf, type Item, type Random } from '../inputs.js';
import { mix, OURS, workload, type Workload } from '../workload.js';
import { hpc } from './hpc-algorithms.js';
import { stringSortWorkloads } from './sort-strings.js';

const byKey = (a: Item, b: Item): number => a.key - b.key;
const keyOf = (item: Item): number => item.key;
const described = comparing(keyOf);
const sumIds = (items: Item[]): number => items.reduce((sum, item) => mix(sum, item.id), 0);

type Sorters = Record<string, (items: Item[]) => () => Item[]>;

const comparatorSorts: Sorters = {
  [OURS]: (items) => () => stableSort(items, byKey),
  timsort: (items) => () => (timsort.sort(items, byKey), items),
  native: (items) => () => items.sort(byKey),
};

// Those that can sort in place do, which spares them the copy that `sortBy` makes.
const keySorts: Sorters = {
  ...comparatorSorts,
  [OURS]: (items) => () => sortBy(items, keyOf),
  'd3-array': (items) => () => d3Sort(items, keyOf),
  'fast-sort': (items) => () => inPlaceSort(items).asc(keyOf),
};

const integerSorts: Sorters = {
  ...comparatorSorts,
  [OURS]: keySorts[OURS],
  'hpc-algorithms': (items) => () => hpc.RadixSortLsdUdtUInt32(items, keyOf),
};

function records(
  id: string,
  title: string,
  bar: number | undefined,
  contenders: Sorters,
  key: (random: Random, index: number, size: number) => number,
): Workload {
  return workload({
    id,
    title,
    bar,
    input: (size, random) => itemsOf(generate(size, (i) => key(random, i, size))),
    contenders,
    checksum: sumIds,
  });
}

interface Row extends Item {
  group: number;
}

const groupOf = (row: Row): number => row.group;
const byGroupThenKey = (a: Row, b: Row): number => a.group - b.group || a.key - b.key;

function twoKeys(
  id: string,
  title: string,
  bar: Workload['bar'],
  ours: (rows: Row[]) => Row[],
): Workload {
  return workload({
    id,
    title,
    bar,
    input: (size, random) =>
      generate(size, (id): Row => ({ group: below(50, random), key: random(), id })),
    contenders: {
      [OURS]: (rows) => () => ours(rows),
      timsort: (rows) => () => (timsort.sort(rows, byGroupThenKey), rows),
      native: (rows) => () => rows.sort(byGroupThenKey),
    },
    checksum: sumIds,
  });
}

function selection(id: string, title: string, contenders: Sorters): Workload {
  const input = (size: number, random: Random): Item[] => itemsOf(distinctIntegers(size, random));
  return workload({ id, title, bar: 1, input, contenders, checksum: sumIds });
}

function median(id: string, title: string, ourOrder: typeof byKey): Workload {
  const job = selection(id, title, {
    [OURS]: (items) => () => [nthElement(items, items.length >> 1, ourOrder)],
    quickselect: (items) => () => {
      quickselect(items, items.length >> 1, 0, items.length - 1, byKey);
      return [items[items.length >> 1]];
    },
  });
  return { ...job, isErratic: true };
}

const nsmallest = (
  Heap as unknown as { nsmallest: (c: typeof byKey, k: number, items: Item[]) => Item[] }
).nsmallest;

const countFor = (items: Item[]): number => Math.min(100, items.length >> 1);

function least(id: string, title: string, ourOrder: typeof byKey): Workload {
  return selection(id, title, {
    [OURS]: (items) => () => smallest(items, countFor(items), ourOrder),
    mnemonist: (items) => () => nsmallest(byKey, countFor(items), items),
  });
}

// Peers always get a hand-written comparator, also where we are given `comparing`.
export const sortWorkloads: Workload[] = [
  records('sort/random', '`stableSort`, random records', 1.3, comparatorSorts, (random) =>
    below(2 ** 30, random),
  ),
  records('sort/nearly', '`stableSort`, 2% out of place', 1, comparatorSorts, (random, i, size) =>
    random() < 0.02 ? below(size, random) : i,
  ),
  records('sort/few', '`stableSort`, 10 distinct keys', 1, comparatorSorts, (random) =>
    below(10, random),
  ),
  records(
    'sort/comparing',
    '`stableSort` with `comparing`, a numeric key',
    3.5,
    { ...comparatorSorts, [OURS]: (items) => () => stableSort(items, described) },
    (random) => random(),
  ),
  records(
    'sort/unstable',
    '`unstableSort` with `comparing`',
    1,
    { ...comparatorSorts, [OURS]: (items) => () => unstableSort(items, described) },
    (random) => random(),
  ),
  ...stringSortWorkloads,
  {
    ...records('sort/by-number', '`sortBy` a numeric key', 4, keySorts, (random) => random()),
    goesLarge: true,
  },
  records('sort/by-small', '`sortBy` integers from 0 to 99', 1, integerSorts, (random) =>
    below(100, random),
  ),
  records('sort/by-integer', '`sortBy` 30-bit integers', 1, integerSorts, (random) =>
    below(2 ** 30, random),
  ),
  records('sort/by-skewed', '`sortBy` keys over 17 magnitudes', undefined, keySorts, (random) =>
    Math.exp(40 * random()),
  ),
  twoKeys('sort/by-two', '`sortBy` two keys, the first of 50 values', 1, (rows) =>
    sortBy(rows, groupOf, keyOf),
  ),
  workload({
    id: 'sort/float64',
    title: '`stableSort` of a `Float64Array`',
    bar: 2,
    input: (size, random) => Float64Array.from(generate(size, () => (random() - 0.5) * 1e9)),
    contenders: {
      [OURS]: (numbers) => () => stableSort(numbers),
      native: (numbers) => () => numbers.sort(),
    },
    checksum: (numbers: Float64Array) => numbers.reduce(mix, 0),
  }),
  workload({
    id: 'sort/int32',
    title: '`stableSort` of an `Int32Array`',
    bar: 1.5,
    input: (size, random) => Int32Array.from(generate(size, () => random() * 2 ** 32)),
    contenders: {
      [OURS]: (numbers) => () => stableSort(numbers),
      native: (numbers) => () => numbers.sort(),
    },
    checksum: (numbers: Int32Array) => numbers.reduce(mix, 0),
  }),
  median('sort/median', '`nthElement`, the median of records', byKey),
  median('sort/median-key', '`nthElement` with `comparing`', described),
  least('sort/least', '`smallest`, 100 records or half of fewer', byKey),
  least('sort/least-key', '`smallest` with `comparing`', described),
];
