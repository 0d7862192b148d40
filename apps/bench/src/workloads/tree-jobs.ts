import type { Comparator } from '@sortkit/compare';
import { shuffle, type Random } from '../inputs.js';
import { each, keep, mix, type Workload } from '../workload.js';
import { trees, type Key, type Order, type TreeAdapter } from './tree-adapters.js';

export const subtract = (a: number, b: number): number => a - b;
export const byCodeUnit = (a: string, b: string): number => (a < b ? -1 : a === b ? 0 : 1);

/** Without `ours`, we use natural order. */
export function orderOf<K>(peers: Comparator<K>, ours?: Comparator<K>): Order {
  return { peers, ours } as Order;
}

export const INTEGERS = orderOf(subtract);

export interface Keys {
  keys: Key[];
  /** The same keys in another order. */
  probes: Key[];
}

export function withProbes(make: (size: number, random: Random) => Key[]) {
  return (size: number, random: Random): Keys => {
    const keys = make(size, random);
    return { keys, probes: shuffle(keys.slice(), random) };
  };
}

export function build(
  adapter: TreeAdapter,
  keys: Key[],
  order: Order = INTEGERS,
  needsRank = false,
): unknown {
  const tree = keep(adapter.create(order, needsRank));
  for (let i = 0; i < keys.length; i++) adapter.set(tree, keys[i], i);
  return tree;
}

// One visitor for all, so that each library's call site sees a single function.
const visited = new Int32Array(1);
export const visit = (value: number): void => void (visited[0] = mix(visited[0], value));

export function sumVisits(work: () => unknown): number {
  visited[0] = 0;
  work();
  return visited[0];
}

/** Leaves the reading back of a tree to the untimed checksum. */
export function contents(adapter: TreeAdapter, tree: unknown): () => number {
  return () => sumVisits(() => adapter.forEach(tree, visit));
}

type Job = Pick<Workload<Keys, () => number>, 'contenders' | 'checksum'>;

export function setAndGet(order: Order): Pick<Workload<Keys, number>, keyof Job> {
  return {
    contenders: each(trees, (adapter) => ({ keys, probes }: Keys) => (): number => {
      const tree = build(adapter, keys, order);
      let sum = 0;
      for (let i = 0; i < probes.length; i++) sum = mix(sum, adapter.get(tree, probes[i])!);
      return sum;
    }),
    checksum: Number,
  };
}

export function setAndDelete(order: Order): Job {
  return {
    contenders: each(trees, (adapter) => ({ keys, probes }: Keys) => () => {
      const tree = build(adapter, keys, order);
      for (let i = 5; i < probes.length; i++) adapter.delete(tree, probes[i]);
      return contents(adapter, tree);
    }),
    checksum: (read) => read(),
  };
}
