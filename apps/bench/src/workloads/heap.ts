import { comparing, type Comparator } from '@sortkit/compare';
import { BinaryHeap, PriorityQueue } from '@sortkit/heap';
import FastPriorityQueue from 'fastpriorityqueue';
import { Heap as HeapJs } from 'heap-js';
import { PriorityQueue as SdslQueue } from 'js-sdsl';
import { Heap as MnemonistHeap } from 'mnemonist';
import TinyQueue from 'tinyqueue';
import { below, distinctIntegers, generate, itemsOf, type Item, type Random } from '../inputs.js';
import { each, keep, mix, OURS, workload, type MemoryCase, type Workload } from '../workload.js';

interface Order<T> {
  compare: Comparator<T>;
  less: (a: T, b: T) => boolean;
  /** Our queue, where the manual would not write `new PriorityQueue(compare)`. */
  ours?: () => Queue<T>;
}

interface Job {
  items: Item[];
  order: Order<Item>;
}

interface Queue<T> {
  push(item: T): unknown;
  pop(): T | undefined;
}

/** Its own methods under the common names, so that no wrapper stands between. */
class FastQueue<T> extends FastPriorityQueue<T> {}
Object.assign(FastQueue.prototype, {
  push: FastQueue.prototype.add,
  pop: FastQueue.prototype.poll,
});

function queues<T>(): Record<string, (order: Order<T>) => Queue<T>> {
  return {
    [OURS]: ({ compare, ours }) => ours?.() ?? new PriorityQueue(compare),
    mnemonist: ({ compare }) => new MnemonistHeap(compare),
    tinyqueue: ({ compare }) => new TinyQueue([], compare),
    'js-sdsl': ({ compare }) => new SdslQueue<T>([], compare, false),
    'heap-js': ({ compare }) => new HeapJs(compare),
    fastpriorityqueue: ({ less }) => new FastQueue(less) as unknown as Queue<T>,
  };
}

// Five separate functions of equal cost: V8 inlines a comparator only while it has seen just one.
const orders: Order<Item>[] = [
  { compare: (a, b) => a.key - b.key, less: (a, b) => a.key < b.key },
  { compare: (a, b) => a.key - b.key, less: (a, b) => a.key < b.key },
  { compare: (a, b) => a.key - b.key, less: (a, b) => a.key < b.key },
  { compare: (a, b) => a.key - b.key, less: (a, b) => a.key < b.key },
  { compare: (a, b) => a.key - b.key, less: (a, b) => a.key < b.key },
];

/** Peers keep their hand-written comparators. */
const describedOrders: Order<Item>[] = [
  comparing<Item>((item) => item.key),
  comparing<Item>((item) => item.key),
  comparing<Item>((item) => item.key),
  comparing<Item>((item) => item.key),
  comparing<Item>((item) => item.key),
].map((compare, i) => ({ ...orders[i], ours: () => new PriorityQueue(compare) }));

/** Items are pushed in the order of their ids, so peers get their sequence number for free. */
const stableOrder: Order<Item> = {
  compare: (a, b) => a.key - b.key || a.id - b.id,
  less: (a, b) => a.key < b.key || (a.key === b.key && a.id < b.id),
  ours: () => new PriorityQueue({ compare: orders[0].compare, stable: true }),
};

const leastFirst: Order<number> = {
  compare: (a, b) => a - b,
  less: (a, b) => a < b,
  ours: () => new PriorityQueue<number>(),
};

const binaryOrder: Order<Item> = { ...orders[0], ours: () => new BinaryHeap(orders[0].compare) };

type Row = Pick<Workload, 'id' | 'title' | 'bar' | 'goesLarge'>;

interface Variation {
  keys?: (size: number, random: Random) => number[];
  /** The share of the items that is popped. */
  popped?: number;
}

function pushThenPop(
  row: Row,
  inUse: Order<Item>[],
  { keys = distinctIntegers, popped = 1 }: Variation = {},
): Workload {
  return workload({
    ...row,
    input: (size, random, index) => ({
      items: itemsOf(keys(size, random)),
      order: inUse[index % inUse.length],
    }),
    contenders: each(queues<Item>(), (create) => ({ items, order }: Job) => () => {
      const queue = keep(create(order));
      for (let i = 0; i < items.length; i++) queue.push(items[i]);
      let sum = 0;
      for (let i = Math.ceil(items.length * popped); i > 0; i--) sum = mix(sum, queue.pop()!.id);
      return sum;
    }),
    checksum: Number,
  });
}

/** How many times each item is popped and pushed again. */
const TURNS = 3;

interface Events extends Job {
  delays: number[];
}

/** The hold model of an event simulation: pop the next event, and push it again for later. */
function steady(row: Row, delay: (random: Random) => number): Workload {
  return workload({
    ...row,
    operations: (size) => TURNS * size,
    input: (size, random) => ({
      items: itemsOf(generate(size, () => below(2 ** 26, random))),
      delays: generate(TURNS * size, () => delay(random)),
      order: orders[0],
    }),
    contenders: each(queues<Item>(), (create) => ({ items, delays, order }: Events) => () => {
      const queue = keep(create(order));
      for (let i = 0; i < items.length; i++) queue.push(items[i]);
      let sum = 0;
      for (let i = 0; i < delays.length; i++) {
        const item = queue.pop()!;
        sum = mix(sum, item.key);
        item.key += delays[i];
        queue.push(item);
      }
      return sum;
    }),
    checksum: Number,
  });
}

function plainNumbers(row: Row, order: Order<number>): Workload {
  return workload({
    ...row,
    input: (size, random) => generate(size, () => random() * 1e9),
    contenders: each(queues<number>(), (create) => (numbers: number[]) => () => {
      const queue = keep(create(order));
      for (let i = 0; i < numbers.length; i++) queue.push(numbers[i]);
      let sum = 0;
      for (let i = 0; i < numbers.length; i++) sum = mix(sum, queue.pop()!);
      return sum;
    }),
    checksum: Number,
  });
}

const one = orders.slice(0, 1);

export const heapWorkloads: Workload[] = [
  pushThenPop(
    {
      id: 'heap/records',
      title: '`PriorityQueue` of records: push all, pop all',
      bar: [1.35, 2, 2.5],
      goesLarge: true,
    },
    one,
  ),
  pushThenPop(
    {
      id: 'heap/records-five',
      title: 'the same, with five comparators in the program',
      bar: [1.1, 1.3, 1.5],
    },
    orders,
  ),
  pushThenPop(
    {
      id: 'heap/comparing',
      title: 'records under `comparing`: push all, pop all',
      bar: [1.35, 2, 2.5],
    },
    describedOrders.slice(0, 1),
  ),
  pushThenPop(
    {
      id: 'heap/comparing-five',
      title: 'the same, with five comparators in the program',
      bar: [1, 1.3, 1.5],
    },
    describedOrders,
  ),
  pushThenPop(
    { id: 'heap/stable', title: 'records with `stable`, ten to a priority: push all, pop all' },
    [stableOrder],
    {
      keys: (size, random) => generate(size, () => below(size / 10, random)),
    },
  ),
  pushThenPop(
    {
      id: 'heap/push-heavy',
      title: '`PriorityQueue` of records: push all, pop 1%',
      bar: [0.85, 1.6, 0.55],
    },
    one,
    { popped: 0.01 },
  ),
  steady(
    { id: 'heap/steady', title: '`PriorityQueue` of records: pop, change, push', bar: [1.2, 1.3] },
    (random) => below(2 ** 26, random),
  ),
  steady({ id: 'heap/timers', title: 'the same, with each new item the latest' }, () => 2 ** 26),
  pushThenPop({ id: 'heap/binary', title: '`BinaryHeap` of records: push all, pop all' }, [
    binaryOrder,
  ]),
  plainNumbers(
    { id: 'heap/numbers', title: '`PriorityQueue` of numbers: push all, pop all', bar: 1.5 },
    leastFirst,
  ),
];

function memoryCase(id: string, title: string, order: Order<number>): MemoryCase {
  return {
    id,
    title,
    contenders: each(queues<number>(), (create) => (keys) => {
      const queue = create(order);
      for (const key of keys) queue.push(key);
      return queue;
    }),
  };
}

export const heapMemory: MemoryCase[] = [
  memoryCase('heap/memory', 'heap of integers', leastFirst),
  memoryCase('heap/memory-tiers', 'heap with a comparator', { ...leastFirst, ours: undefined }),
];
