import { below, byKey, generate, type Item, items } from '../inputs.js';
import { kit, peer } from '../kit.js';
import { type Input, type Libraries, mix, rowsOf } from '../workload.js';

type Create = (room: number) => { push(value: unknown, priority: number): void; pop(): unknown };

const ofObjects: Libraries<Create> = {
  sortkit: (initialCapacity) => new kit.NumericPriorityQueue({ initialCapacity }),
  flatqueue: () => new peer(),
};

const ofIntegers: Libraries<Create> = {
  ...ofObjects,
  'flatqueue typed': (room) => new peer(room, Float64Array, Uint32Array),
  heapify: (room) => new peer.MinQueue(room, [], [], Uint32Array, Float64Array),
};

function pushThenPop(create: Create, list: Item[], isWhole: boolean): number {
  const queue = create(list.length);
  for (let i = 0; i < list.length; i++) queue.push(isWhole ? list[i] : i, list[i].key / 7);
  let sum = 0;
  for (let i = 0; i < list.length; i++)
    sum = mix(sum, isWhole ? (queue.pop() as Item).id : (queue.pop() as number));
  return sum;
}

/** Arcs per node; those of node `n` start at index `n * DEGREE`. */
const DEGREE = 8;

const graph: Input<number[][]> = (size, random) =>
  [size, 10_000].map((limit) => generate(size * DEGREE, () => below(limit, random)));

const searches: Libraries<(heads: number[], costs: number[], best: Int32Array) => Int32Array> = {
  sortkit(heads, costs, best) {
    const open = new kit.IndexedPriorityQueue<number>().set(0, 0);
    for (let node = open.pop(); node !== undefined; node = open.pop()) {
      for (let arc = node * DEGREE; arc < (node + 1) * DEGREE; arc++) {
        const distance = best[node] + costs[arc];
        if (distance < best[heads[arc]]) open.set(heads[arc], (best[heads[arc]] = distance));
      }
    }
    return best;
  },
  'heap-js'(heads, costs, best) {
    const open = new peer(byKey);
    for (let next = { key: 0, id: 0 }; next !== undefined; next = open.pop()) {
      if (next.key > best[next.id]) continue;
      for (let arc = next.id * DEGREE; arc < (next.id + 1) * DEGREE; arc++) {
        const key = next.key + costs[arc];
        if (key < best[heads[arc]]) open.add({ key: (best[heads[arc]] = key), id: heads[arc] });
      }
    }
    return best;
  },
};

function dijkstra(search: typeof searches.sortkit, [heads, costs]: number[][]): () => Int32Array {
  const best = new Int32Array(heads.length / DEGREE);
  return () => search(heads, costs, best.fill(2 ** 30, 1));
}

const ids = rowsOf('heap', (make: Create, list: Item[]) => () => pushThenPop(make, list, false));
const whole = rowsOf('heap', (make: Create, list: Item[]) => () => pushThenPop(make, list, true));
const paths = rowsOf('heap', dijkstra, { checksum: (best) => best.reduce(mix, 0) });

export const priorityJobs = [
  ids('numeric', '`NumericPriorityQueue` of integers', ofIntegers, items),
  whole('numeric-objects', 'the same with objects', ofObjects, items),
  paths('dijkstra', '`IndexedPriorityQueue` in Dijkstra’s algorithm', searches, graph),
];
