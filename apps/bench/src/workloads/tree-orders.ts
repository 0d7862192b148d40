import { comparing } from '@sortkit/compare';
import { below, distinctIntegers, distinctStrings, itemsOf, type Item } from '../inputs.js';
import { each, workload, type MemoryCase, type Workload } from '../workload.js';
import { trees } from './tree-adapters.js';
import { build, byCodeUnit, orderOf, setAndGet, subtract, withProbes } from './tree-jobs.js';

type Pair = [number, string];

const byKey = (a: Item, b: Item): number => a.key - b.key;
const byMagnitude = (a: number, b: number): number => Math.abs(a) - Math.abs(b);
const records = withProbes((size, random) => itemsOf(distinctIntegers(size, random)));

/** The first elements of the tuples, as in a leaderboard where scores tie. */
const SCORES = 1000;

/** Set, then get, under the orders that programs write. */
export const treeOrderWorkloads: Workload[] = [
  workload({
    id: 'tree/comparing',
    title: 'records under `comparing`: `set`, then `get`',
    bar: [1.3, 2.2],
    input: records,
    ...setAndGet(
      orderOf(
        byKey,
        comparing((item) => item.key),
      ),
    ),
  }),
  workload({
    id: 'tree/records',
    title: 'records under a hand-written comparator: `set`, then `get`',
    input: records,
    ...setAndGet(orderOf(byKey, byKey)),
  }),
  workload({
    id: 'tree/dates',
    title: 'dates: `set`, then `get`',
    bar: [1.5, 2],
    input: withProbes((size, random) =>
      distinctIntegers(size, random).map((ms) => new Date(Date.UTC(2026, 0) + ms)),
    ),
    ...setAndGet(orderOf((a: Date, b: Date) => a.getTime() - b.getTime())),
  }),
  workload({
    id: 'tree/tuples',
    title: '`[number, string]` with 1,000 distinct numbers: `set`, then `get`',
    bar: [0.9, 1],
    input: withProbes((size, random) =>
      distinctStrings(size, random).map((name): Pair => [below(SCORES, random), name]),
    ),
    ...setAndGet(orderOf((a: Pair, b: Pair) => a[0] - b[0] || byCodeUnit(a[1], b[1]))),
  }),
  workload({
    id: 'tree/subtract',
    title: 'integers under `(a, b) => a - b`: `set`, then `get`',
    bar: [1.15, 1.5],
    input: withProbes(distinctIntegers),
    ...setAndGet(orderOf(subtract, subtract)),
  }),
  workload({
    id: 'tree/magnitude',
    title: 'integers by `Math.abs`, which no hint follows: `set`, then `get`',
    input: withProbes((size, random) =>
      distinctIntegers(size, random).map((key) => (key & 1 ? -key : key)),
    ),
    ...setAndGet(orderOf(byMagnitude, byMagnitude)),
  }),
];

export const hintMemory: MemoryCase = {
  id: 'tree/hint-memory',
  title: 'tree map of integers under `comparing`',
  bar: 40,
  contenders: each(
    trees,
    (adapter) => (keys) =>
      build(
        adapter,
        keys,
        orderOf(
          subtract,
          comparing((key) => key),
        ),
      ),
  ),
};
