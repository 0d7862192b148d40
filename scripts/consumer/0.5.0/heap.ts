import {
  DelayQueue,
  IndexedPriorityQueue,
  QueueClosedError,
  type DelayQueueOptions,
} from '@sortkit/heap';
import { finish, same, throws } from '../0.2.0/check.js';

const open = new IndexedPriorityQueue<string>().set('a', 3).set('b', 1).set('c', 2);
const removed: number = open.deleteWhere((item, priority) => item.startsWith('b') || priority > 2);
same([removed, open.toArray()], [2, [['c', 2]]]);

let time = 0;
const options: DelayQueueOptions = { now: () => time };
const jobs = new DelayQueue(
  [
    ['a', 20],
    ['b', new Date(10)],
    ['c', 20],
    ['d', 30],
  ],
  options,
);
const next: [string | undefined, number | undefined] = [jobs.peek(), jobs.nextDueAt];
same(next, ['b', 10]);
same(
  [jobs.pop(), jobs.set('a', 20).get('a'), jobs.delete('d'), jobs.has('d')],
  [undefined, 20, true, false],
);
const entries: [string, number][] = jobs.toJSON();
time = 20;
same(new DelayQueue(entries, options).drain(), ['b', 'c', 'a']);
same(new DelayQueue<string>({ now: undefined }).isEmpty(), true);
throws(() => jobs.set('e', NaN), RangeError);
// @ts-expect-error A due time is a number or a date.
throws(() => jobs.set('e', '2040-01-01'), TypeError);

async function runOnRealTimers(): Promise<void> {
  const start = Date.now();
  const dueAt = (delay: number): number => start + delay;
  const queue = new DelayQueue<number>();
  for (const delay of [30, 10, 20, 2 ** 32]) queue.set(delay, dueAt(delay));
  same([await queue.take({ signal: undefined }), Date.now() >= dueAt(10)], [10, true]);
  queue.close();
  throws(() => queue.set(0, 0), QueueClosedError);

  const taken: number[] = [];
  for await (const delay of queue.consume()) {
    same(Date.now() >= dueAt(delay), true);
    if (taken.push(delay) === 2) break;
  }
  same(taken, [20, 30]);

  // Cancelling the last item must clear the timer, or this program would never exit.
  const last = queue.take().catch((error: unknown) => error instanceof QueueClosedError);
  queue.delete(2 ** 32);
  same(await last, true);
}

void runOnRealTimers().then(finish);
