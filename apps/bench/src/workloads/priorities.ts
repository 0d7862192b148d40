import { IndexedPriorityQueue, NumericPriorityQueue } from '@sortkit/heap';
import FlatQueue from 'flatqueue';
import { Heap as HeapJs } from 'heap-js';
import { MinQueue } from 'heapify';
import { below, distinctIntegers, generate, itemsOf, type Item } from '../inputs.js';
import { each, keep, mix, OURS, workload, type Workload } from '../workload.js';

interface NumericQueue<T = number> {
  push(value: T, priority: number): void;
  pop(): T | undefined;
}

const numericQueues: Record<string, (capacity: number) => NumericQueue> = {
  [OURS]: (initialCapacity) => new NumericPriorityQueue({ initialCapacity }),
  flatqueue: () => new FlatQueue(),
  'flatqueue typed': (capacity) => new FlatQueue(capacity, Float64Array, Uint32Array),
  // Its types allow only Uint32Array, though it takes any typed array.
  heapify: (capacity) => new MinQueue(capacity, [], [], Uint32Array, Float64Array as never),
};

const objectQueues: Record<string, (capacity: number) => NumericQueue<Item>> = {
  [OURS]: (initialCapacity) => new NumericPriorityQueue({ initialCapacity }),
  flatqueue: () => new FlatQueue(),
};

/** Arcs per node; those of node `n` start at index `n * DEGREE`. */
const DEGREE = 8;

interface Graph {
  heads: Int32Array;
  costs: Int32Array;
  distances: Int32Array;
}

function indexedDijkstra({ heads, costs, distances }: Graph): Int32Array {
  const open = keep(new IndexedPriorityQueue<number>()).set(0, 0);
  for (let node = open.pop(); node !== undefined; node = open.pop()) {
    for (let arc = node * DEGREE; arc < (node + 1) * DEGREE; arc++) {
      const distance = distances[node] + costs[arc];
      if (distance < distances[heads[arc]])
        open.set(heads[arc], (distances[heads[arc]] = distance));
    }
  }
  return distances;
}

const byKey = (a: Item, b: Item): number => a.key - b.key;

function staleSkippingDijkstra({ heads, costs, distances }: Graph): Int32Array {
  const open = keep(new HeapJs(byKey));
  open.push({ key: 0, id: 0 });
  for (let next = open.pop(); next !== undefined; next = open.pop()) {
    if (next.key > distances[next.id]) continue;
    for (let arc = next.id * DEGREE; arc < (next.id + 1) * DEGREE; arc++) {
      const key = next.key + costs[arc];
      if (key >= distances[heads[arc]]) continue;
      distances[heads[arc]] = key;
      open.add({ key, id: heads[arc] });
    }
  }
  return distances;
}

export const priorityWorkloads: Workload[] = [
  workload({
    id: 'heap/priorities',
    title: '`NumericPriorityQueue` of integers',
    bar: 1,
    input: (size, random) => distinctIntegers(size, random).map((key) => key / 7),
    contenders: each(numericQueues, (create) => (priorities: number[]) => () => {
      const queue = keep(create(priorities.length));
      for (let i = 0; i < priorities.length; i++) queue.push(i, priorities[i]);
      let sum = 0;
      for (let i = 0; i < priorities.length; i++) sum = mix(sum, queue.pop()!);
      return sum;
    }),
    checksum: Number,
  }),
  workload({
    id: 'heap/objects',
    title: '`NumericPriorityQueue` of objects',
    bar: 1,
    input: (size, random) => itemsOf(distinctIntegers(size, random)),
    contenders: each(objectQueues, (create) => (items: Item[]) => () => {
      const queue = keep(create(items.length));
      for (let i = 0; i < items.length; i++) queue.push(items[i], items[i].key / 7);
      let sum = 0;
      for (let i = 0; i < items.length; i++) sum = mix(sum, queue.pop()!.id);
      return sum;
    }),
    checksum: Number,
  }),
  workload({
    id: 'heap/dijkstra',
    title: '`IndexedPriorityQueue` in Dijkstra’s algorithm',
    input: (size, random): Graph => ({
      heads: Int32Array.from(generate(size * DEGREE, () => below(size, random))),
      costs: Int32Array.from(generate(size * DEGREE, () => 1 + below(10_000, random))),
      distances: new Int32Array(size).fill(2 ** 30, 1),
    }),
    contenders: {
      [OURS]: (graph) => () => indexedDijkstra(graph),
      'heap-js': (graph) => () => staleSkippingDijkstra(graph),
    },
    checksum: (distances: Int32Array) => distances.reduce(mix, 0),
  }),
];
