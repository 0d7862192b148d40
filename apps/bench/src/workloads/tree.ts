import { TreeMap } from '@sortkit/tree';
import { bulkLoad } from 'sorted-btree/extended/bulkLoad.js';
import {
  ascendingIntegers,
  below,
  distinctIntegers,
  distinctStrings,
  generate,
  shuffle,
} from '../inputs.js';
import { each, keep, mix, OURS, workload, type MemoryCase, type Workload } from '../workload.js';
import { trees, type TreeAdapter } from './tree-adapters.js';
import {
  build,
  byCodeUnit,
  contents,
  INTEGERS,
  orderOf,
  setAndDelete,
  setAndGet,
  subtract,
  sumVisits,
  visit,
  withProbes,
  type Keys,
} from './tree-jobs.js';

/** Whole passes over a tree, and entries in one range scan. */
const PASSES = 10;
const SCAN = 50;

const treesWith = (job: keyof TreeAdapter): typeof trees =>
  Object.fromEntries(Object.entries(trees).filter(([, adapter]) => adapter[job]));

export const treeWorkloads: Workload[] = [
  workload({
    id: 'tree/set-get',
    title: 'integers: `set`, then `get`',
    bar: 1.3,
    goesLarge: true,
    input: withProbes(distinctIntegers),
    ...setAndGet(INTEGERS),
  }),
  workload({
    id: 'tree/bunched',
    title: 'the same, keys in 100 tight clusters',
    input: withProbes((size, random) => {
      const starts = generate(100, (i) => i * 1e7 + below(9e6, random));
      return shuffle(
        generate(size, (i) => starts[i % 100] + Math.floor(i / 100)),
        random,
      );
    }),
    ...setAndGet(INTEGERS),
  }),
  workload({
    id: 'tree/rank',
    title: 'integers: `rank`',
    bar: 1.3,
    input: withProbes(distinctIntegers),
    contenders: each(treesWith('rank'), (adapter) => ({ keys, probes }: Keys) => {
      const tree = build(adapter, keys, INTEGERS, true);
      return () => {
        let sum = 0;
        for (let i = 0; i < probes.length; i++) sum = mix(sum, adapter.rank!(tree, probes[i]));
        return sum;
      };
    }),
    checksum: Number,
  }),
  workload({
    id: 'tree/set-delete',
    title: 'integers: `set`, then `delete` all but five',
    bar: 1.2,
    input: withProbes(distinctIntegers),
    ...setAndDelete(INTEGERS),
  }),
  workload({
    id: 'tree/strings',
    title: 'strings: `set`, then `get`',
    bar: 1,
    input: withProbes(distinctStrings),
    ...setAndGet(orderOf(byCodeUnit)),
  }),
  workload({
    id: 'tree/ascending',
    title: 'ascending integers: `set`',
    bar: 1,
    input: ascendingIntegers,
    contenders: each(
      trees,
      (adapter) => (keys: number[]) => () => contents(adapter, build(adapter, keys)),
    ),
    checksum: (read: () => number) => read(),
  }),
  workload({
    id: 'tree/build',
    title: 'building from sorted entries, beside `bulkLoad` on ready columns',
    bar: 0.67,
    input: ascendingIntegers,
    contenders: {
      [OURS](keys: number[]) {
        const entries = keys.map((key, i) => [key, i] as const);
        return () => contents(trees[OURS], keep(new TreeMap(entries)));
      },
      'sorted-btree'(keys: number[]) {
        const values = keys.map((_, i) => i);
        return () => contents(trees['sorted-btree'], keep(bulkLoad(keys, values, 64, subtract)));
      },
    },
    checksum: (read: () => number) => read(),
  }),
  workload({
    id: 'tree/iterate',
    title: '`forEach`',
    bar: 1,
    operations: (size) => size * PASSES,
    input: distinctIntegers,
    contenders: each(trees, (adapter) => (keys: number[]) => {
      const tree = build(adapter, keys);
      return () =>
        sumVisits(() => {
          for (let pass = 0; pass < PASSES; pass++) adapter.forEach(tree, visit);
        });
    }),
    checksum: Number,
  }),
  workload({
    id: 'tree/ranges',
    title: `\`range(…).forEach\` over ${SCAN} entries, or half of fewer`,
    bar: 1,
    operations: (size) => size * PASSES,
    input(size, random) {
      const sorted = ascendingIntegers(size, random);
      const length = Math.min(SCAN, size >> 1);
      const starts = generate((size * PASSES) / length, () => below(size - length, random));
      return {
        keys: shuffle(sorted.slice(), random),
        from: starts.map((start) => sorted[start]),
        to: starts.map((start) => sorted[start + length]),
      };
    },
    contenders: each(
      treesWith('scan'),
      (adapter) =>
        ({ keys, from, to }: Record<'keys' | 'from' | 'to', number[]>) => {
          const tree = build(adapter, keys);
          return () =>
            sumVisits(() => {
              for (let i = 0; i < from.length; i++) adapter.scan!(tree, from[i], to[i], visit);
            });
        },
    ),
    checksum: Number,
  }),
];

export const treeMemory: MemoryCase = {
  id: 'tree/memory',
  title: 'tree map of integers',
  bar: 30,
  contenders: each(trees, (adapter) => (keys) => build(adapter, keys)),
};
