import type { Comparator } from '@sortkit/compare';
import { PriorityQueue } from '@sortkit/heap';
import FastPriorityQueue from 'fastpriorityqueue';
import { Heap as HeapJs } from 'heap-js';
import { PriorityQueue as SdslQueue } from 'js-sdsl';
import { Heap as MnemonistHeap } from 'mnemonist';
import TinyQueue from 'tinyqueue';
import { below, distinctIntegers, generate, itemsOf, type Item } from '../inputs.js';
import { each, keep, mix, OURS, workload, type MemoryCase, type Workload } from '../workload.js';

interface Order<T> {
  compare: Comparator<T>;
  less: (a: T, b: T) => boolean;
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
    [OURS]: ({ compare }) => new PriorityQueue(compare),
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

const numberOrder: Order<number> = { compare: (a, b) => a - b, less: (a, b) => a < b };
const numberQueues: ReturnType<typeof queues<number>> = {
  ...queues<number>(),
  [OURS]: () => new PriorityQueue<number>(),
};

function pushAllPopAll(id: string, title: string, comparators: number): Workload {
  return workload({
    id,
    title,
    bar: 1,
    input: (size, random, index) => ({
      items: itemsOf(distinctIntegers(size, random)),
      order: orders[index % comparators],
    }),
    contenders: each(queues<Item>(), (create) => ({ items, order }: Job) => () => {
      const queue = keep(create(order));
      for (let i = 0; i < items.length; i++) queue.push(items[i]);
      let sum = 0;
      for (let i = 0; i < items.length; i++) sum = mix(sum, queue.pop()!.id);
      return sum;
    }),
    checksum: Number,
  });
}

/** The hold model of an event simulation: pop the next event, and push it again for later. */
function steady(id: string, title: string, comparators: number): Workload {
  return workload({
    id,
    title,
    bar: 1,
    input: (size, random, index) => ({
      items: itemsOf(generate(size, () => below(2 ** 26, random))),
      delays: generate(size, () => below(2 ** 26, random)),
      order: orders[index % comparators],
    }),
    contenders: each(
      queues<Item>(),
      (create) =>
        ({ items, delays, order }: Job & { delays: number[] }) => {
          const queue = keep(create(order));
          for (const item of items) queue.push(item);
          return () => {
            let sum = 0;
            for (let i = 0; i < delays.length; i++) {
              const item = queue.pop()!;
              sum = mix(sum, item.key);
              item.key += delays[i];
              queue.push(item);
            }
            return sum;
          };
        },
    ),
    checksum: Number,
  });
}

export const heapWorkloads: Workload[] = [
  pushAllPopAll('heap/records', 'records: push all, pop all', 1),
  pushAllPopAll('heap/records-five', 'the same, five comparators in use', 5),
  steady('heap/steady', 'records: steady pop and push', 1),
  steady('heap/steady-five', 'the same, five comparators in use', 5),
  workload({
    id: 'heap/numbers',
    title: 'plain numbers, natural order',
    bar: 1.5,
    input: (size, random) => generate(size, () => random() * 1e9),
    contenders: each(numberQueues, (create) => (numbers: number[]) => () => {
      const queue = keep(create(numberOrder));
      for (let i = 0; i < numbers.length; i++) queue.push(numbers[i]);
      let sum = 0;
      for (let i = 0; i < numbers.length; i++) sum = mix(sum, queue.pop()!);
      return sum;
    }),
    checksum: Number,
  }),
];

export const heapMemory: MemoryCase = {
  id: 'heap/memory',
  title: 'heap of integers',
  contenders: each(numberQueues, (create) => (keys) => {
    const queue = create(numberOrder);
    for (const key of keys) queue.push(key);
    return queue;
  }),
};
