import { once as event } from 'node:events';
import { isMainThread, parentPort, Worker } from 'node:worker_threads';
import { generate, integers } from '../inputs.js';
import { kit, once, peer } from '../kit.js';
import { type Input, type Libraries, rowsOf } from '../workload.js';

type Job = number | { id: number; kind: string; path: string };

/** Hands the jobs to two threads by priority, and gives the sum of ids that each got. */
type HandOut = (jobs: Job[], priorities: number[]) => Promise<number[]>;

// The threads run this file, which is built on its own too.
const workers = once(() => generate(2, () => new Worker(new URL('threads.js', import.meta.url))));

const ways: Libraries<HandOut> = {
  async sortkit(jobs, priorities) {
    const maxValueBytes = typeof jobs[0] === 'number' ? undefined : 64;
    const queue = new kit.SharedPriorityQueue<Job>({ capacity: jobs.length, maxValueBytes });
    for (const worker of workers()) worker.postMessage(queue.share());
    for (let i = 0; i < jobs.length; i++) queue.push(jobs[i], priorities[i]);
    queue.close();
    return (await Promise.all(workers().map((worker) => event(worker, 'message')))).flat();
  },
  // A worker gets one job at a time: any sent ahead could not be overtaken by a more urgent one.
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

/** A thread answers a job with `null`, to ask for the next, and anything else with its sum. */
function answer(message: Job | null | { buffer: SharedArrayBuffer }): number | null {
  if (Object(message).buffer) {
    const queue = kit.SharedPriorityQueue.attach<Job>(message as never);
    for (let job = queue.takeSync(); job !== undefined; job = queue.takeSync()) add(job);
  } else if (message !== null) return add(message as Job);
  return [sum, (sum = 0)][0];
}

if (!isMainThread) parentPort!.on('message', (message) => parentPort!.postMessage(answer(message)));

const row = rowsOf('threads', (way: HandOut, input: Parameters<HandOut>) => () => way(...input), {
  sizes: [10_000],
  // One input to a round, as the threads serve one queue at a time.
  operations: () => Number.MAX_VALUE,
  checksum: ([first, second]) => first + second,
});
const numbers: Input<Parameters<HandOut>> = (n, random) => [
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
