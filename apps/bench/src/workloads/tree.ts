import type { Comparator } from '@sortkit/compare';
import {
  ascendingIntegers,
  below,
  distinctIntegers,
  distinctStrings,
  generate,
  shuffle,
  type Random,
} from '../inputs.js';
import { each, keep, mix, workload, type MemoryCase, type Workload } from '../workload.js';
import { trees, type Key, type TreeAdapter } from './tree-adapters.js';

const subtract = ((a: number, b: number) => a - b) as Comparator<Key>;
const byCodeUnit: Comparator<Key> = (a, b) => (a < b ? -1 : a === b ? 0 : 1);

/** Whole passes over a tree, and entries in one range scan. */
const PASSES = 10;
const SCAN = 50;

interface Keys {
  keys: Key[];
  /** The same keys in another order. */
  probes: Key[];
}

function withProbes(make: (size: number, random: Random) => Key[]) {
  return (size: number, random: Random): Keys => {
    const keys = make(size, random);
    return { keys, probes: shuffle(keys.slice(), random) };
  };
}

function build(adapter: TreeAdapter, keys: Key[], needsRank = false): unknown {
  const tree = keep(adapter.create(typeof keys[0] === 'string' ? byCodeUnit : subtract, needsRank));
  for (let i = 0; i < keys.length; i++) adapter.set(tree, keys[i], i);
  return tree;
}

function setAndGet(adapter: TreeAdapter) {
  return ({ keys, probes }: Keys) =>
    (): number => {
      const tree = build(adapter, keys);
      let sum = 0;
      for (let i = 0; i < probes.length; i++) sum = mix(sum, adapter.get(tree, probes[i])!);
      return sum;
    };
}

// One visitor for all, so that each library's call site sees a single function.
const visited = new Int32Array(1);
const visit = (value: number): void => void (visited[0] = mix(visited[0], value));

function sumVisits(work: () => unknown): number {
  visited[0] = 0;
  work();
  return visited[0];
}

/** Leaves the reading back of a tree to the untimed checksum. */
function contents(adapter: TreeAdapter, tree: unknown): () => number {
  return () => sumVisits(() => adapter.forEach(tree, visit));
}

export const treeWorkloads: Workload[] = [
  workload({
    id: 'tree/set-get',
    title: 'integers: set, then get',
    bar: 1.3,
    input: withProbes(distinctIntegers),
    contenders: each(trees, setAndGet),
    checksum: Number,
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
    contenders: each(trees, setAndGet),
    checksum: Number,
  }),
  workload({
    id: 'tree/rank',
    title: 'rank',
    bar: 1.3,
    input: withProbes(distinctIntegers),
    contenders: each(
      Object.fromEntries(Object.entries(trees).filter(([, adapter]) => adapter.rank)),
      (adapter) =>
        ({ keys, probes }: Keys) => {
          const tree = build(adapter, keys, true);
          return () => {
            let sum = 0;
            for (let i = 0; i < probes.length; i++) sum = mix(sum, adapter.rank!(tree, probes[i]));
            return sum;
          };
        },
    ),
    checksum: Number,
  }),
  workload({
    id: 'tree/set-delete',
    title: 'integers: set, then delete all but ten',
    bar: 1.2,
    input: withProbes(distinctIntegers),
    contenders: each(trees, (adapter) => ({ keys, probes }: Keys) => () => {
      const tree = build(adapter, keys);
      for (let i = 10; i < probes.length; i++) adapter.delete(tree, probes[i]);
      return contents(adapter, tree);
    }),
    checksum: (read: () => number) => read(),
  }),
  workload({
    id: 'tree/strings',
    title: 'strings: set, then get',
    bar: 1,
    input: withProbes(distinctStrings),
    contenders: each(trees, setAndGet),
    checksum: Number,
  }),
  workload({
    id: 'tree/ascending',
    title: 'ascending inserts',
    bar: 1,
    input: ascendingIntegers,
    contenders: each(
      trees,
      (adapter) => (keys: number[]) => () => contents(adapter, build(adapter, keys)),
    ),
    checksum: (read: () => number) => read(),
  }),
  workload({
    id: 'tree/iterate',
    title: 'iteration by callback',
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
    title: `range scans of ${SCAN} entries`,
    bar: 1,
    operations: (size) => size * PASSES,
    input(size, random) {
      const sorted = ascendingIntegers(size, random);
      const starts = generate((size * PASSES) / SCAN, () => below(size - SCAN, random));
      return {
        keys: shuffle(sorted.slice(), random),
        from: starts.map((start) => sorted[start]),
        to: starts.map((start) => sorted[start + SCAN]),
      };
    },
    contenders: each(
      trees,
      (adapter) =>
        ({ keys, from, to }: Record<'keys' | 'from' | 'to', number[]>) => {
          const tree = build(adapter, keys);
          return () =>
            sumVisits(() => {
              for (let i = 0; i < from.length; i++) adapter.scan(tree, from[i], to[i], visit);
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
