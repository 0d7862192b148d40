import { once } from 'node:events';
import { Worker } from 'node:worker_threads';
import { SharedPriorityQueue } from '@sortkit/heap';
import { sum } from 'd3-array';
import FlatQueue from 'flatqueue';
import { distinctIntegers, generate, type Random } from '../inputs.js';
import { OURS, workload, type Workload } from '../workload.js';

export type Job = number | { id: number; kind: string; path: string };

/** How jobs reach a thread. */
export type Transport = 'queue' | 'messages';

interface Jobs {
  jobs: Job[];
  priorities: number[];
}

const WORKERS = 2;

let pool: Worker[] | undefined;

/** A process runs one contender, whose threads start in the warm-up and serve every round. */
function workersFor(workerData: Transport): Worker[] {
  const script = new URL('job-thread.js', import.meta.url);
  return (pool ??= generate(WORKERS, () => new Worker(script, { workerData })));
}

function throughQueue({ jobs, priorities }: Jobs, maxValueBytes?: number): () => Promise<number> {
  const workers = workersFor('queue');
  return async () => {
    const queue = new SharedPriorityQueue<Job>({ capacity: jobs.length, maxValueBytes });
    for (const worker of workers) worker.postMessage(queue.share());
    for (let i = 0; i < jobs.length; i++) queue.push(jobs[i], priorities[i]);
    queue.close();
    return sum((await Promise.all(workers.map((worker) => once(worker, 'message')))).flat());
  };
}

/** A worker gets one job at a time: any sent ahead could not be overtaken by a more urgent one. */
function throughMessages({ jobs, priorities }: Jobs): () => Promise<number> {
  const workers = workersFor('messages');
  return async () => {
    const queue = new FlatQueue<Job>();
    for (let i = 0; i < jobs.length; i++) queue.push(jobs[i], priorities[i]);
    const feed = (worker: Worker): Promise<number> =>
      new Promise((resolve) => {
        const answer = (total: number | null): void => {
          if (total === null) return worker.postMessage(queue.pop() ?? null);
          worker.off('message', answer);
          resolve(total);
        };
        worker.on('message', answer);
        answer(null);
      });
    return sum(await Promise.all(workers.map(feed)));
  };
}

function jobsOf(make: (id: number) => Job): (size: number, random: Random) => Jobs {
  return (size, random) => ({
    jobs: generate(size, make),
    priorities: distinctIntegers(size, random),
  });
}

const PEER = 'flatqueue and postMessage';

export const sharedWorkloads: Workload[] = [
  workload({
    id: 'heap/threads',
    title: 'numbers from one producer to two workers',
    bar: 10,
    size: 100_000,
    isErratic: true,
    input: jobsOf((id) => id),
    contenders: { [OURS]: (jobs) => throughQueue(jobs), [PEER]: throughMessages },
    checksum: Number,
  }),
  workload({
    id: 'heap/threads-json',
    title: 'small JSON jobs from one producer to two workers',
    size: 100_000,
    isErratic: true,
    input: jobsOf((id) => ({ id, kind: 'resize', path: `photos/${id}.jpg` })),
    contenders: { [OURS]: (jobs) => throughQueue(jobs, 64), [PEER]: throughMessages },
    checksum: Number,
  }),
];
