import { below, byKey, generate, integers, type Item, items, keyOf, subtract } from '../inputs.js';
import { kit, once, peer, rename } from '../kit.js';
import { type Input, type Libraries, MEMORY, mix, aloneAndAfter, rowsOf } from '../workload.js';
import type { Workload } from '../workload.js';

type Queue<T> = { push(item: T): unknown; pop(): T | undefined };
type Create<T> = () => Queue<T>;

/**
 * A key function, with its comparator and its less-than function. Peers always get handwritten
 * ones.
 */
type Order<T> = [key: (item: T) => number, (a: T, b: T) => number, (a: T, b: T) => boolean];

rename('fastpriorityqueue', peer, { push: 'add', pop: 'poll' });

const queues = <T>([, compare, less]: Order<T>, sortkit: Create<T>): Libraries<Create<T>> => ({
  sortkit,
  mnemonist: () => new peer.Heap(compare),
  tinyqueue: () => new peer([], compare),
  'js-sdsl': () => new peer.PriorityQueue([], compare, false),
  fastpriorityqueue: () => new peer(less),
});

const BY_KEY: Order<Item> = [keyOf, byKey, (a, b) => a.key < b.key];
const NUMBERS: Order<number> = [Number, subtract, (a, b) => a < b];
/**
 * Items are pushed in the order of their ids, so peers can use the id as a free sequence number.
 */
const BY_KEY_THEN_ID: Order<Item> = [
  keyOf,
  (a, b) => a.key - b.key || a.id - b.id,
  (a, b) => a.key < b.key || (a.key === b.key && a.id < b.id),
];
const OTHERS: Order<Item>[] = [
  [(item) => -item.key, (a, b) => b.key - a.key, (a, b) => b.key < a.key],
  [(item) => item.id, (a, b) => a.id - b.id, (a, b) => a.id < b.id],
];

type Field<T = Item> = (order: Order<T>) => Libraries<Create<T>>;
const plain: Field = (order) => queues(order, () => new kit.BinaryHeap(order[1]));
const full: Field = (order) => queues(order, () => new kit.PriorityQueue(order[1]));
const described: Field = (order, compare = once(() => kit.comparing(order[0]))) =>
  queues(order, () => new kit.PriorityQueue(compare()));
const stable = queues(
  BY_KEY_THEN_ID,
  () => new kit.PriorityQueue({ compare: byKey, stable: true }),
);
const natural = queues(NUMBERS, () => new kit.PriorityQueue<number>());
const compared = queues(NUMBERS, () => new kit.PriorityQueue(subtract));

function filled<T>(create: Create<T>, list: T[]): Queue<T> {
  const queue = create();
  for (let i = 0; i < list.length; i++) queue.push(list[i]);
  return queue;
}

function pushThenPop<T extends Item | number>(create: Create<T>, list: T[], count: number): number {
  const queue = filled(create, list);
  let sum = 0;
  for (let i = 0, item; i < count; i++)
    sum = mix(sum, typeof (item = queue.pop()!) === 'number' ? item : item.id);
  return sum;
}

/** The hold model of an event simulation: pop the next event, and push it again for later. */
function hold(create: Create<Item>, [starts, delays]: number[][]): () => number {
  const events = generate(starts.length, (id) => ({ key: starts[id], id }));
  return () => {
    const queue = filled(create, events);
    let sum = 0;
    for (let i = 0; i < delays.length; i++) {
      const event = queue.pop()!;
      sum = mix(sum, event.key);
      event.key += delays[i];
      queue.push(event);
    }
    return sum;
  };
}

const drain = rowsOf(
  'heap',
  (make: Create<never>, all: unknown[]) => () => pushThenPop(make, all as never[], all.length),
) as <T>(id: string, title: string, libraries: Libraries<Create<T>>, input: Input<T[]>) => Workload;
const popFew = rowsOf(
  'heap',
  (create: Create<Item>, list: Item[]) => () => pushThenPop(create, list, list.length / 100),
);
const steady = rowsOf('heap', hold, { consumes: true, operations: (size) => 2 * size });
const weighed = rowsOf(
  'memory',
  (create: Create<number>, keys: number[]) => () => filled(create, keys),
  MEMORY,
);

function withSeveral(id: string, title: string, field: Field): Workload[] {
  const [job, ...others] = [BY_KEY, ...OTHERS].map((each) => drain(id, title, field(each), items));
  return aloneAndAfter(job, others);
}

const fractions: Input<number[]> = (size, random) => generate(size, () => random() * 1e9);
const tenToAKey: Input<Item[]> = (size, random) =>
  generate(size, (id) => ({ key: below(size / 10, random), id }));
const events: Input<number[][]> = (size, random) =>
  [size, 2 * size].map((count) => generate(count, () => below(2 ** 26, random)));
const timers: Input<number[][]> = (size, random) =>
  events(size, random).map((list, i) => (i ? list.fill(2 ** 26) : list));

export const heapJobs = [
  ...withSeveral('binary', '`BinaryHeap` of objects', plain),
  ...withSeveral('records', '`PriorityQueue` of objects', full),
  ...withSeveral('comparing', 'objects under `comparing`', described),
  drain('stable', '`stable`, ten objects to a priority', stable, tenToAKey),
  popFew('push-heavy', 'objects: push all, pop 1%', full(BY_KEY), items),
  steady('steady', 'objects: pop, change, push', full(BY_KEY), events),
  steady('timers', 'the same, each new item the latest', full(BY_KEY), timers),
  drain('numbers', '`PriorityQueue` of numbers', natural, fractions),
  weighed('heap', '`PriorityQueue` of integers', natural, integers),
  weighed('heap-compared', 'the same with a comparator', compared, integers),
];
