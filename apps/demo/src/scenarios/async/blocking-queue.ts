import { AsyncPriorityQueue } from '@sortkit/heap';
import { sortBy } from '@sortkit/sort';

type Result = Record<'drained' | 'snapshotSorted' | 'rest', number[]> & {
  taken: number;
  timedOut: boolean;
  aborted?: string;
  afterClose?: string;
};

export const input = [5, 2, 8, 1, 7];

function rejection(promise: Promise<unknown>): Promise<string | undefined> {
  return promise.then(
    () => undefined,
    (error: Error) => error.name,
  );
}

export async function run(numbers: number[]): Promise<Result> {
  const queue = new AsyncPriorityQueue<number>();
  const consumer = queue.take();
  // The waiting consumer is served after all these pushes, so it receives the smallest item.
  for (const number of numbers) queue.push(number);
  const taken = await consumer;
  const drained = queue.drain(2);

  const snapshot = queue[Symbol.iterator]();
  queue.push(9);
  const snapshotSorted = sortBy(snapshot, (number) => number);
  const rest = queue.drain();

  const timedOut = (await queue.takeWithin(10)) === undefined;

  const controller = new AbortController();
  const waiting = queue.take({ signal: controller.signal });
  controller.abort();
  const aborted = await rejection(waiting);

  queue.close();
  const afterClose = await rejection(queue.take());
  return { taken, drained, snapshotSorted, rest, timedOut, aborted, afterClose };
}
