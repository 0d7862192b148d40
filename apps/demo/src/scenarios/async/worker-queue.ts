import { SharedPriorityQueue } from '@sortkit/heap';
import { runInThread } from '../node-threads.js';
import type { takeAll } from './take-all.js';

interface Input {
  jobs: [job: string, priority: number][];
  count: number;
  capacity: number;
}

type Result = Record<'taken' | 'distinct' | 'sum', number> & { order: string[] };

export const input: Input = {
  jobs: [
    ['report', 3],
    ['payment', 1],
    ['email', 2],
    ['refund', 1],
  ],
  count: 1000,
  capacity: 8,
};

/** Starts a worker thread that runs `takeAll` on the queue. Each thread gets a handle of its own. */
function startWorker<T>(queue: SharedPriorityQueue<T>): Promise<T[]> {
  return runInThread<ReturnType<typeof takeAll<T>>>(queue.share());
}

async function produce(queue: SharedPriorityQueue, count: number): Promise<void> {
  // The queue is small, so put often waits for a worker to make room.
  for (let number = 0; number < count; number++) await queue.put(number, number);
  queue.close();
}

export async function run({ jobs, count, capacity }: Input): Promise<Result> {
  const named = new SharedPriorityQueue<string>({ capacity: jobs.length, maxValueBytes: 32 });
  for (const [job, priority] of jobs) named.push(job, priority);
  named.close();
  const order = await startWorker(named);

  const numbers = new SharedPriorityQueue({ capacity });
  const work = Promise.all([startWorker(numbers), startWorker(numbers), produce(numbers, count)]);
  // If a worker fails, closing releases everyone else.
  const [first, second] = await work.finally(() => numbers.close());
  const all = [...first, ...second];
  const sum = all.reduce((total, number) => total + number, 0);
  return { order, taken: all.length, distinct: new Set(all).size, sum };
}
