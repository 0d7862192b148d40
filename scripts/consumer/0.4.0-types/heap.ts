import { AsyncPriorityQueue, BinaryHeap, IndexedPriorityQueue, PriorityQueue } from '@sortkit/heap';
import { MinMaxPriorityQueue, NumericPriorityQueue, type WaitOptions } from '@sortkit/heap';
import { finish } from '../0.2.0/check.js';
import { inferred } from './check.js';

type Job = { due: number };
const byDue = (a: Readonly<Job>, b: Readonly<Job>, scale = 1) => (a.due - b.due) * scale;
const isLate = (job: Job, limit: number = 5) => job.due > limit;

const queue = new PriorityQueue<Job>(byDue);
const indexed = new IndexedPriorityQueue<string>();
const waiting = new AsyncPriorityQueue<Job>(byDue);

inferred(queue.pop()).is<Job | undefined>();
inferred(queue.clone()).is<PriorityQueue<Job>>();
inferred(queue.drain()).is<Job[]>();
inferred(queue.deleteWhere(isLate)).is<number>();
inferred(queue[Symbol.iterator]()).is<IteratorObject<Job, undefined>>();
inferred(indexed.toArray()).is<[string, number][]>();
inferred(waiting.consume()).is<AsyncIteratorObject<Job, undefined>>();
inferred(new BinaryHeap<Job>(byDue).peek()).is<Job | undefined>();
inferred(new MinMaxPriorityQueue<Job>(byDue).push({ due: 1 })).is<Job | undefined>();
inferred(new NumericPriorityQueue<Job>().peekPriority()).is<number | undefined>();

export const wrappedPush: typeof queue.push = (job: Job) => queue.push(job);
export const wrappedSet: typeof indexed.set = (id: string, due: number) => indexed.set(id, due);
export const wrappedTake: typeof waiting.take = (options?: WaitOptions) => waiting.take(options);
export const wrappedDeleteWhere: typeof queue.deleteWhere = (test: (job: Job) => unknown) =>
  queue.deleteWhere(test);

export const methodsOf = <T>(items: PriorityQueue<T>, later: AsyncPriorityQueue<T>) => ({
  compare: items.compare,
  reorder: items.reorder.bind(items),
  take: later.take.bind(later),
  consumer: later.consume(),
});

finish();
