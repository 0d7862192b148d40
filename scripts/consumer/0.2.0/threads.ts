// SharedPriorityQueue on real threads. This file is also the script of each worker.
import { QueueClosedError, SharedPriorityQueue, type SharedQueueHandle } from '@sortkit/heap';
import { finish, same, throws } from './check.js';

interface Job {
  id: number;
  text: string;
}

interface Task {
  role: keyof typeof roles;
  jobs: SharedQueueHandle;
  results: SharedQueueHandle;
}

interface Thread {
  on(event: 'error', listener: (error: Error) => void): void;
  terminate(): Promise<unknown>;
}

interface WorkerThreads {
  isMainThread: boolean;
  workerData: Task;
  Worker: new (file: string, options: { workerData: Task }) => Thread;
}

interface Timers {
  setTimeout(callback: () => void, ms: number): { unref(): void };
}

declare const process: { argv: [runtime: string, file: string] };
declare const AbortController: new () => { signal: never; abort(reason: string): void };

const COUNT = 2000;

const roles = {
  blocking(jobs: SharedPriorityQueue<Job>, results: SharedPriorityQueue): void {
    for (let job = jobs.takeSync(); job; job = jobs.takeSync()) results.putSync(job.id, 0);
  },
  async awaiting(jobs: SharedPriorityQueue<Job>, results: SharedPriorityQueue): Promise<void> {
    for await (const job of jobs.consume()) await results.put(job.id, 0);
  },
  churning(jobs: SharedPriorityQueue<Job>, results: SharedPriorityQueue): void {
    results.push(0, 0);
    for (let job = jobs.takeSync(); job; job = jobs.takeSync()) jobs.push(job, job.id);
  },
};

async function main({ Worker }: WorkerThreads): Promise<void> {
  const start = (workerData: Task): Thread => {
    const thread = new Worker(process.argv[1], { workerData });
    thread.on('error', (error) => {
      throw error;
    });
    return thread;
  };
  await passEachJobOnce(start);
  for (let round = 0; round < 3; round++) await outliveAWorker(start);
  await waitAlone();
}

async function passEachJobOnce(start: (task: Task) => Thread): Promise<void> {
  const jobs = new SharedPriorityQueue<Job>({ capacity: 3, maxValueBytes: 40 });
  const results = new SharedPriorityQueue({ capacity: 3 });
  const threads = (['blocking', 'awaiting'] as const).map((role) =>
    start({ role, jobs: jobs.share(), results: results.share() }),
  );
  const ids = [...Array(COUNT).keys()];
  const taken = Promise.all(ids.map(() => results.take()));
  for (const id of ids) await jobs.put({ id, text: 'é😀' }, id % 5);
  jobs.close();
  same(
    (await taken).sort((a, b) => a - b),
    ids,
  );
  throws(() => jobs.push({ id: 0, text: '' }, 0), QueueClosedError);
  // @ts-expect-error Without maxValueBytes and a type, values are numbers.
  throws(() => results.push('text', 0), TypeError);
  await Promise.all(threads.map((thread) => thread.terminate()));
}

async function outliveAWorker(start: (task: Task) => Thread): Promise<void> {
  const jobs = new SharedPriorityQueue<Job>({ capacity: COUNT, maxValueBytes: 40 });
  const results = new SharedPriorityQueue({ capacity: 1 });
  for (let id = 0; id < COUNT; id++) jobs.push({ id, text: '' }, id);
  const handle = jobs.share();
  const thread = start({ role: 'churning', jobs: handle, results: results.share() });
  await results.take();
  await results.takeWithin(5);
  // Deno lets a busy thread run on, so there this tests a reclaim that comes too early.
  await thread.terminate();
  jobs.reclaim(handle);
  const ids = jobs.drain().map(({ id }) => id);
  same(ids.length >= COUNT - 1, true);
  same(
    ids,
    [...new Set(ids)].sort((a, b) => a - b),
  );
}

/** With no thread left, a wait alone keeps the process alive, and one that ended lets it exit. */
async function waitAlone(): Promise<void> {
  const queue = new SharedPriorityQueue({ capacity: 1 });
  const timers: Timers = await import('node:timers' as string);
  timers.setTimeout(() => SharedPriorityQueue.attach(queue.share()).push(7, 0), 50).unref();
  same(await queue.take(), 7);

  const controller = new AbortController();
  timers.setTimeout(() => controller.abort('stop'), 50).unref();
  same(await queue.take({ signal: controller.signal }).catch(String), 'stop');
  same(queue.takeSync(1), undefined);
}

void import('node:worker_threads' as string).then(async (threads: WorkerThreads) => {
  if (threads.isMainThread) return main(threads).then(finish);
  const { role, jobs, results } = threads.workerData;
  return roles[role](SharedPriorityQueue.attach<Job>(jobs), SharedPriorityQueue.attach(results));
});
