import { nthElement, smallest, sortBy, stableSort } from '@sortkit/sort';
import { sort as d3Sort } from 'd3-array';
import { inPlaceSort } from 'fast-sort';
import { Heap } from 'mnemonist';
import quickselect from 'quickselect';
import timsort from 'timsort';
import {
  below,
  distinctIntegers,
  distinctStrings,
  generate,
  itemsOf,
  type Item,
  type Random,
} from '../inputs.js';
import { mix, OURS, workload, type Workload } from '../workload.js';

const byKey = (a: Item, b: Item): number => a.key - b.key;
const keyOf = (item: Item): number => item.key;
const byCodeUnit = (a: string, b: string): number => (a < b ? -1 : a === b ? 0 : 1);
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

const nsmallest = (
  Heap as unknown as { nsmallest: (c: typeof byKey, k: number, items: Item[]) => Item[] }
).nsmallest;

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
  workload({
    id: 'sort/strings',
    title: '`stableSort`, strings',
    bar: 1,
    input: distinctStrings,
    contenders: {
      [OURS]: (words) => () => stableSort(words),
      timsort: (words) => () => (timsort.sort(words, byCodeUnit), words),
      native: (words) => () => words.sort(),
    },
    checksum: (words: string[]) =>
      words.reduce((sum, word) => mix(sum, parseInt(word.slice(5), 36)), 0),
  }),
  records('sort/by-number', '`sortBy` a numeric key', 4, keySorts, (random) => random()),
  records(
    'sort/by-time',
    '`sortBy` timestamps of one hour',
    4,
    keySorts,
    (random) => 1.7e12 + below(3_600_000, random),
  ),
  records('sort/by-skewed', '`sortBy` keys over 17 magnitudes', undefined, keySorts, (random) =>
    Math.exp(40 * random()),
  ),
  workload({
    id: 'sort/float64',
    title: '`Float64Array`',
    bar: 2,
    input: (size, random) => Float64Array.from(generate(size, () => (random() - 0.5) * 1e9)),
    contenders: {
      [OURS]: (numbers) => () => stableSort(numbers),
      native: (numbers) => () => numbers.sort(),
    },
    checksum: (numbers: Float64Array) => numbers.reduce(mix, 0),
  }),
  workload({
    id: 'sort/median',
    title: 'median of records',
    bar: 1,
    input: (size, random) => itemsOf(distinctIntegers(size, random)),
    contenders: {
      [OURS]: (items) => () => nthElement(items, items.length >> 1, byKey),
      quickselect: (items) => () => {
        quickselect(items, items.length >> 1, 0, items.length - 1, byKey);
        return items[items.length >> 1];
      },
    },
    checksum: (item: Item) => item.id,
  }),
  workload({
    id: 'sort/least',
    title: 'least 100 records',
    bar: 1,
    input: (size, random) => itemsOf(distinctIntegers(size, random)),
    contenders: {
      [OURS]: (items) => () => smallest(items, 100, byKey),
      mnemonist: (items) => () => nsmallest(byKey, 100, items),
    },
    checksum: sumIds,
  }),
];
