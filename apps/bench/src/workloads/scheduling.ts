import { below, generate } from '../inputs.js';
import { kit } from '../kit.js';
import { type Input, type Libraries, rowsOf } from '../workload.js';

type Job = { id: number; delay: number };

interface Scheduler {
  schedule(job: Job): void;
  cancel(job: Job): void;
  /** Cancels the jobs that are still waiting, and returns how many there were. */
  stop(): number;
}

type Create = (run: (job: Job) => void) => Scheduler;

const schedulers: Libraries<Create> = {
  sortkit(run) {
    const queue = new kit.DelayQueue<Job>();
    void (async () => {
      for await (const job of queue.consume()) run(job);
    })();
    return {
      schedule: (job) => void queue.set(job, Date.now() + job.delay),
      cancel: (job) => void queue.delete(job),
      stop() {
        const { size } = queue;
        queue.clear();
        queue.close();
        return size;
      },
    };
  },
  // The cheapest way to use timers: one callback for all the jobs, and the handles in an array.
  'native setTimeout'(run) {
    const timers: (NodeJS.Timeout | undefined)[] = [];
    return {
      schedule: (job) => void (timers[job.id] = setTimeout(run, job.delay, job)),
      cancel(job) {
        clearTimeout(timers[job.id]);
        timers[job.id] = undefined;
      },
      stop() {
        const waiting = timers.filter((timer) => timer !== undefined);
        for (const timer of waiting) clearTimeout(timer);
        return waiting.length;
      },
    };
  },
};

function scheduleAll(create: Create, jobs: Job[], run: (job: Job) => void = () => {}): Scheduler {
  const scheduler = create(run);
  for (let i = 0; i < jobs.length; i++) scheduler.schedule(jobs[i]);
  return scheduler;
}

function cancelNineInTen(scheduler: Scheduler, jobs: Job[]): Scheduler {
  for (let i = 0; i < jobs.length; i++) if (i % 10 !== 0) scheduler.cancel(jobs[i]);
  return scheduler;
}

function scheduleAndCancel(create: Create, jobs: Job[]): () => Scheduler {
  return () => cancelNineInTen(scheduleAll(create, jobs), jobs);
}

/** The work resolves to the sum of the ids of the jobs that ran. */
function scheduleCancelAndRun(create: Create, jobs: Job[]): () => Promise<number> {
  return () =>
    new Promise((resolve) => {
      let [left, sum] = [Math.ceil(jobs.length / 10), 0];
      const run = (job: Job): void => {
        sum += job.id;
        if (--left === 0) resolve(sum);
      };
      cancelNineInTen(scheduleAll(create, jobs, run), jobs);
    });
}

/** Long enough that no job runs during a measurement. */
const HOUR = 3_600_000;

const withDelay =
  (delay: number): Input<Job[]> =>
  (size) =>
    generate(size, (id) => ({ id, delay }));
const spreadOverAnHour: Input<Job[]> = (size, random) =>
  generate(size, (id) => ({ id, delay: HOUR + below(HOUR, random) }));

const sizes = [100_000];
const weighed = { sizes, weighs: 'items' as const };

const cancelled = rowsOf('heap', scheduleAndCancel, {
  sizes,
  checksum: (scheduler) => scheduler.stop(),
});
const completed = rowsOf('heap', scheduleCancelAndRun, { sizes });
const weighedFull = rowsOf(
  'memory',
  (create: Create, jobs: Job[]) => () => scheduleAll(create, jobs),
  weighed,
);
const weighedAfter = rowsOf('memory', scheduleAndCancel, weighed);

export const schedulingJobs = [
  cancelled(
    'delay-spread',
    '`DelayQueue`: schedule jobs over an hour, cancel nine in ten',
    schedulers,
    spreadOverAnHour,
  ),
  cancelled('delay-same', 'the same, with one delay for all jobs', schedulers, withDelay(HOUR)),
  completed(
    'delay-run',
    'the same with no delay, and run the remaining jobs',
    schedulers,
    withDelay(0),
  ),
  weighedFull(
    'delay-queue',
    '`DelayQueue` of jobs that are spread over an hour',
    schedulers,
    spreadOverAnHour,
  ),
  weighedAfter(
    'delay-queue-cancelled',
    'the same after cancelling nine in ten, for each job scheduled',
    schedulers,
    spreadOverAnHour,
  ),
].map((job) => ({ ...job, needs: 'DelayQueue' as const }));
