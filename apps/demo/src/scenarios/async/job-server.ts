import { comparing } from '@sortkit/compare';
import { AsyncPriorityQueue } from '@sortkit/heap';
import { LruCache } from '@sortkit/lru';
import { largest, sortBy } from '@sortkit/sort';
import { TreeMap } from '@sortkit/tree';

type Job = [name: string, priority: number, input: number];
type Outcome = [name: string, result: number];
type Result = Record<'ran' | 'topTwo' | 'byResult', string[]> & {
  computed: number;
  results: Outcome[];
};

export const input: Job[] = [
  ['j1', 3, 4],
  ['j2', 1, 9],
  ['j3', 2, 9],
  ['j4', 1, 2],
  ['j5', 3, 2],
];

export async function run(jobs: Job[]): Promise<Result> {
  const queue = new AsyncPriorityQueue(comparing<Job>(([, priority]) => priority));
  const cache = new LruCache<number, number>(2);
  const results = new TreeMap<string, number>();
  const ran: string[] = [];
  let computed = 0;

  async function square(value: number): Promise<number> {
    computed++;
    return value * value;
  }

  async function work(): Promise<void> {
    for await (const [name, , value] of queue.consume()) {
      ran.push(name);
      results.set(name, await cache.fetch(value, square));
    }
  }

  const worker = work();
  for (const job of jobs) queue.push(job);
  queue.close(); // The worker finishes what is queued, and then its loop ends.
  await worker;

  const resultOf = ([, result]: Outcome): number => result;
  return {
    ran,
    computed,
    results: [...results],
    topTwo: largest(results, 2, comparing(resultOf)).map(([name]) => name),
    byResult: sortBy(results, resultOf).map(([name]) => name),
  };
}
