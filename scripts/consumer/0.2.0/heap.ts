import { comparing, reverseOrder, type Comparator } from '@sortkit/compare';
import {
  AsyncPriorityQueue,
  IndexedPriorityQueue,
  MinMaxPriorityQueue,
  NumericPriorityQueue,
  PriorityQueue,
  QueueClosedError,
} from '@sortkit/heap';
import { finish, same, throws } from './check.js';

type Job = { cost: number };

same(new PriorityQueue([10, 9, 1]).drain(), [1, 9, 10]);
same(new PriorityQueue<Job>([{ cost: 2 }, { cost: 1 }], (a, b) => a.cost - b.cost).pop()?.cost, 1);
same(new IndexedPriorityQueue<string>().set('a', 2).set('b', 3).set('b', 1).pop(), 'b');
same(new MinMaxPriorityQueue([1, 3, 2]).popMax(), 3);

const numeric = new NumericPriorityQueue<number>();
for (let value = 0; value < 1000; value++) numeric.push(value, -value);
same([numeric.pop(), numeric.peekPriority()], [999, -998]);

const tiered = new PriorityQueue(comparing<Job>((job) => job.cost));
for (let n = 0; n < 10_000; n++) tiered.push({ cost: (n * 7919) % 10_000 });
same(
  tiered.drain().findIndex((job, n) => job.cost !== n),
  -1,
);

// @ts-expect-error A job has no natural order, so the comparator is missing.
throws(() => new PriorityQueue<Job>().push({ cost: 1 }), TypeError);

const least = <T extends number>(items: T[]): T | undefined => new PriorityQueue(items).peek();
same(least([2, 1]), 1);

// Each of these needs the constructor's overloads in their order.
const greatestFirst: PriorityQueue<number> = new PriorityQueue(reverseOrder);
same(greatestFirst.pushPop(1), 1);
const jobs: Job[] = [{ cost: 2 }, { cost: 1 }];
same(new IndexedPriorityQueue(jobs.map((job) => [job, job.cost])).pop()?.cost, 1);
same(new NumericPriorityQueue(jobs.map((job) => [job, job.cost])).pop()?.cost, 1);
const byCost = new PriorityQueue<Job>((a, b) => a.cost - b.cost);
same(new MinMaxPriorityQueue(byCost).peekMin()?.cost, undefined);
const inOrder = (compare?: Comparator<number>): number => new PriorityQueue<number>(compare).size;
same([inOrder(), new PriorityQueue<number>((a, b) => b - a).size], [0, 0]);
same(new AsyncPriorityQueue<number>({ compare: (a, b) => b - a }).size, 0);

const inferred = [
  new PriorityQueue<Job>(comparing((job) => job.cost)),
  new MinMaxPriorityQueue<Job>(comparing((job) => job.cost)),
  new AsyncPriorityQueue<Job>(comparing((job) => job.cost)),
  new IndexedPriorityQueue<string, Job>(comparing((job) => job.cost)),
];
for (const { compare } of inferred) same(compare({ cost: 2 }, { cost: 1 }), 1);

async function waitForItems(): Promise<void> {
  const queue = new AsyncPriorityQueue<number>();
  same(await queue.takeWithin(1), undefined);
  const taken = queue.take();
  queue.push(2);
  queue.push(1);
  same(await taken, 1);
  queue.close();
  throws(() => queue.push(3), QueueClosedError);

  const bounded = new AsyncPriorityQueue<number>({ capacity: 1 });
  await bounded.put(2, { signal: null });
  throws(() => bounded.push(1), RangeError);
  const waiting = bounded.put(1);
  same(await bounded.take(), 2);
  await waiting;
  same([bounded.capacity, bounded.peek()], [1, 1]);
}

void waitForItems().then(finish);
