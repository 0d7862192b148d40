import { isDeepStrictEqual as same } from 'node:util';
import type { Comparator } from '@sortkit/compare';
import { AsyncPriorityQueue, IndexedPriorityQueue, PriorityQueue } from '@sortkit/heap';
import { Heap, HeapAsync } from 'heap-js';
import { PriorityQueue as SdslQueue } from 'js-sdsl';
import TinyQueue from 'tinyqueue';
import { forAll, hasMember, refuses, type Features } from './feature.js';

type Library = 'sortkit' | 'heap-js' | 'js-sdsl' | 'tinyqueue';
interface Queue<T> {
  push(item: T): unknown;
  pop(): T | undefined;
}
type MaybeAsyncQueue = { push(n: number): unknown; pop(): unknown };
type Create = <T>(compare: Comparator<T>) => Queue<T>;
type Job = { due: number };

const plain: Record<Library, Create> = {
  sortkit: (compare) => new PriorityQueue({ compare }),
  'heap-js': (compare) => new Heap(compare),
  'js-sdsl': (compare) => new SdslQueue([], compare),
  tinyqueue: (compare) => new TinyQueue([], compare),
};

const byDue = (a: Job, b: Job): number => a.due - b.due;
const NUMBERS = [5, 9, 2, 7, 1, 8, 3, 6, 4];

function drain<T>(queue: Queue<T>): T[] {
  const items: T[] = [];
  for (let item = queue.pop(); item !== undefined; item = queue.pop()) items.push(item);
  return items;
}

function keepsTies(create: Create): boolean {
  const queue = create<number>(() => 0);
  for (const n of NUMBERS) queue.push(n);
  return same(drain(queue), NUMBERS);
}

function movesUp<Q extends Queue<Job>>(queue: Q, update: (queue: Q, job: Job) => void): boolean {
  const jobs = NUMBERS.map((due) => ({ due }));
  for (const job of jobs) queue.push(job);
  jobs[1].due = 0;
  update(queue, jobs[1]);
  return same(drain(queue), jobs.sort(byDue));
}

/** Fails each comparison of a push and a pop in turn, until both get through. */
async function survivesThrow(create: Create): Promise<boolean> {
  for (let allowed = 0; ; allowed++) {
    let left = Infinity;
    const queue = create<number>((a, b) => {
      if (left-- === 0) throw new Error('planned failure');
      return a - b;
    });
    for (const n of NUMBERS) queue.push(n);
    left = allowed;
    const threw = await refuses(() => [queue.push(0), queue.pop()], /planned failure/);
    left = Infinity;
    const held = drain(queue);
    if (!NUMBERS.every((n) => held.includes(n))) return false;
    if (!threw) return true;
  }
}

async function waits(queue: MaybeAsyncQueue, take = () => queue.pop()): Promise<boolean> {
  const taken = take();
  await new Promise(setImmediate);
  await queue.push(7);
  return (await taken) === 7;
}

async function awaitsComparator(create: (compare: never) => MaybeAsyncQueue): Promise<boolean> {
  const popped: unknown[] = [];
  await refuses(async () => {
    const queue = create((async (a: number, b: number) => a - b) as never);
    for (const n of NUMBERS) await queue.push(n);
    while (popped.length < NUMBERS.length) popped.push(await queue.pop());
  }, /comparator/);
  return same(popped, [...NUMBERS].sort());
}

export const queues: Features<Library> = {
  'Equal priorities leave in arrival order': forAll<Library, Create>(
    { ...plain, sortkit: (compare) => new PriorityQueue({ compare, stable: true }) },
    keepsTies,
  ),
  'Change the priority of a queued item': {
    sortkit: () => {
      const indexed = new IndexedPriorityQueue<Job>();
      const queue = { push: (job: Job) => indexed.set(job, job.due), pop: () => indexed.pop() };
      return movesUp(queue, (_, job) => indexed.set(job, job.due));
    },
    'heap-js': () => movesUp(new Heap(byDue), (heap, job) => heap.remove(job) && heap.push(job)),
    'js-sdsl': () => movesUp(new SdslQueue([], byDue), (queue, job) => queue.updateItem(job)),
    tinyqueue: () => hasMember(new TinyQueue(), /update|change|set|remove|delete|heapify/i),
  },
  'No item is lost when a comparator throws': forAll(plain, survivesThrow),
  'Await the next item': {
    sortkit: () => {
      const queue = new AsyncPriorityQueue<number>();
      return waits(queue, () => queue.take());
    },
    'heap-js': () => waits(new HeapAsync<number>()),
    'js-sdsl': () => waits(new SdslQueue<number>()),
    tinyqueue: () => waits(new TinyQueue<number>()),
  },
  'Asynchronous comparator': forAll(
    {
      ...plain,
      sortkit: (compare: never) => new AsyncPriorityQueue<number>({ compare }),
      'heap-js': (compare: never) => new HeapAsync<number>(compare),
    },
    awaitsComparator,
  ),
};
