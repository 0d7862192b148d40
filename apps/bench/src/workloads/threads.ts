import { once as event } from 'node:events';
import { isMainThread, parentPort, Worker } from 'node:worker_threads';
import { generate, integers } from '../inputs.js';
import { kit, once, peer } from '../kit.js';
import { type Input, type Libraries, rowsOf } from '../workload.js';

type Job = number | { id: number; kind: string; path: string };

/**
 * Distributes the jobs to two threads by priority, and returns the sum of the ids that each
 * received.
 */
type Distribute = (jobs: Job[], priorities: number[]) => Promise<number[]>;

// The worker threads run this file, which is also built as an entry point of its own.
const workers = once(() => generate(2, () => new Worker(new URL('threads.js', import.meta.url))));

const ways: Libraries<Distribute> = {
  async sortkit(jobs, priorities) {
    const maxValueBytes = typeof jobs[0] === 'number' ? undefined : 64;
    const queue = new kit.SharedPriorityQueue<Job>({ capacity: jobs.length, maxValueBytes });
    for (const worker of workers()) worker.postMessage(queue.share());
    for (let i = 0; i < jobs.length; i++) queue.push(jobs[i], priorities[i]);
    queue.close();
    return (await Promise.all(workers().map((worker) => event(worker, 'message')))).flat();
  },
  // A worker gets one job at a time, because a more urgent job could not overtake one already sent.
  'flatqueue and postMessage'(jobs, priorities) {
    const queue = new peer();
    for (let i = 0; i < jobs.length; i++) queue.push(jobs[i], priorities[i]);
    const feed = (worker: Worker, end: (sum: number) => void): void => {
      const ask = (): void => worker.postMessage(queue.pop() ?? null);
      worker.removeAllListeners('message').on('message', (n) => (n === null ? ask() : end(n)));
      ask();
    };
    return Promise.all(workers().map((worker) => new Promise<number>((end) => feed(worker, end))));
  },
};

let sum = 0;
const add = (job: Job): null => ((sum += typeof job === 'number' ? job : job.id), null);

/**
 * A worker replies to a job with `null`, to ask for the next job, and to anything else with its
 * sum.
 */
function answer(message: Job | null | { buffer: SharedArrayBuffer }): number | null {
  if (Object(message).buffer) {
    const queue = kit.SharedPriorityQueue.attach<Job>(message as never);
    for (let job = queue.takeSync(); job !== undefined; job = queue.takeSync()) add(job);
  } else if (message !== null) return add(message as Job);
  return [sum, (sum = 0)][0];
}

if (!isMainThread) parentPort!.on('message', (message) => parentPort!.postMessage(answer(message)));

const row = rowsOf(
  'threads',
  (way: Distribute, input: Parameters<Distribute>) => () => way(...input),
  {
    sizes: [10_000],
    // Use one input for each round, because the threads serve one queue at a time.
    operations: () => Number.MAX_VALUE,
    checksum: ([first, second]) => first + second,
  },
);
const numbers: Input<Parameters<Distribute>> = (n, random) => [
  generate(n, Number),
  integers(n, random),
];
const objects: typeof numbers = (size, random) => [
  generate(size, (id) => ({ id, kind: 'resize', path: `photos/${id}.jpg` })),
  integers(size, random),
];

export const threadJobs = [
  row('numbers', 'numbers from one producer to two workers', ways, numbers),
  row('json', 'the same with small JSON jobs', ways, objects),
];
