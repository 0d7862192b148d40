import { setTimeout as pause } from 'node:timers/promises';
import { seededRandom } from '@sortkit/internal/testing';
import { expect, test } from 'vitest';
import { SharedPriorityQueue } from '../src/index.js';
import { checkInvariants } from './helpers/shared-memory.js';
import { startThread } from './helpers/threads.js';

const upTo = (count) => [...Array(count).keys()];
const sorted = (numbers) => numbers.toSorted((a, b) => a - b);
const resultsOf = (threads) => Promise.all(threads.map(({ result }) => result));

test.each([
  { adds: ['produceSync', 'produceSync'], takes: ['consumeSync', 'consumeSync'], count: 10_000 },
  { adds: ['produce', 'produce'], takes: ['consume', 'consume'], count: 3000 },
  { adds: ['produce', 'produceSync'], takes: ['consume', 'consumeSync'], count: 3000, json: true },
  { adds: ['produce', 'produce'], takes: ['consume', 'consume'], count: 300, polls: true },
])('each item once through a capacity of 3: %j', async ({ adds, takes, count, ...settings }) => {
  const maxValueBytes = settings.json ? 128 : undefined;
  const queue = new SharedPriorityQueue({ capacity: 3, maxValueBytes });
  const consumers = takes.map((job) => startThread(queue, job, settings));
  await resultsOf(
    adds.map((job, i) =>
      startThread(queue, job, { ...settings, from: i * count, to: (i + 1) * count }),
    ),
  );
  queue.close();
  const taken = (await resultsOf(consumers)).flat();
  expect(sorted(taken.map((value) => value.id ?? value))).toEqual(upTo(2 * count));
  if (settings.json)
    expect(taken.filter(({ id, text }) => text !== 'é'.repeat(id % 50))).toEqual([]);
  checkInvariants(queue);
});

test('each of two workers takes in order', async () => {
  const queue = new SharedPriorityQueue({ capacity: 20_000 });
  for (const id of upTo(20_000)) queue.push(id, id % 7);
  queue.close();
  const lists = await resultsOf(['consume', 'consumeSync'].map((job) => startThread(queue, job)));
  for (const list of lists)
    expect(list).toEqual(list.toSorted((a, b) => (a % 7) - (b % 7) || a - b));
  expect(sorted(lists.flat())).toEqual(upTo(20_000));
});

test('close releases blocked producers and consumers', async () => {
  const [empty, full] = [1, 1].map((capacity) => new SharedPriorityQueue({ capacity }));
  full.push(1, 0);
  const threads = [
    ...['takeSync', 'takeSync', 'take'].map((job) => startThread(empty, job)),
    ...['putSync', 'putSync', 'put'].map((job) => startThread(full, job, { value: 2 })),
  ];
  await Promise.all(threads.map(({ asleep }) => asleep));
  empty.close();
  full.close();
  const closed = 'QueueClosedError';
  expect(await resultsOf(threads)).toEqual([undefined, undefined, closed, false, false, closed]);
  expect(full.drain()).toEqual([1]);
});

test('no push slips in behind a close', async () => {
  for (let round = 0; round < 8; round++) {
    const queue = new SharedPriorityQueue({ capacity: 1 << 20 });
    const { result } = startThread(queue, 'pushUntilClosed');
    await queue.take();
    queue.close();
    const { size } = queue;
    expect([await result, queue.drain().length]).toEqual([size + 1, size]);
  }
});

test('time-outs and aborts that race with pushes lose nothing', async () => {
  const random = seededRandom(1);
  const queue = new SharedPriorityQueue({ capacity: 3 });
  const rival = startThread(queue, 'consumeSync', { ms: 0.05 });
  // The producer polls, so its pushes come in bursts, with gaps in which consumers time out.
  const producer = startThread(queue, 'produce', { from: 0, to: 1500, polls: true });
  void producer.result.then(() => queue.close());
  const taken = [];
  const misses = { timeOuts: 0, aborts: 0 };
  const takeImpatiently = async () => {
    while (!(queue.closed && queue.isEmpty())) {
      const controller = new AbortController();
      const wait = queue.takeWithin(random(2), { signal: controller.signal });
      const abort = () => controller.abort();
      [queueMicrotask, setImmediate, (call) => call(), () => {}][random(4)](abort);
      await wait.then(
        (value) => (value === undefined ? misses.timeOuts++ : taken.push(value)),
        () => misses.aborts++,
      );
    }
  };
  await Promise.all([takeImpatiently(), takeImpatiently()]);
  expect(sorted([...taken, ...(await rival.result)])).toEqual(upTo(1500));
  expect(Math.min(misses.timeOuts, misses.aborts)).toBeGreaterThan(0);
});

test('a put that races with its abort adds its item, or rejects', async () => {
  const random = seededRandom(2);
  const queue = new SharedPriorityQueue({ capacity: 1 });
  const consumer = startThread(queue, 'consumeSync');
  await consumer.asleep;
  const added = [];
  for (const id of upTo(2000)) {
    const controller = new AbortController();
    const put = queue.put(id, 0, { signal: controller.signal });
    [queueMicrotask, setImmediate, (call) => call()][random(3)](() => controller.abort());
    await put.then(
      () => added.push(id),
      (error) => expect(error.name).toBe('AbortError'),
    );
  }
  queue.close();
  expect(await consumer.result).toEqual(added);
});

test("a pending take of a busy thread does not hold up another thread's", async () => {
  const queue = new SharedPriorityQueue({ capacity: 1 });
  const pending = queue.takeWithin(Infinity);
  await pause(0);
  await startThread(queue, 'consumeSync').asleep;
  const other = SharedPriorityQueue.attach(queue.share());
  // This thread blocks, so only the worker can make room.
  expect([1, 2, 3].map((n) => other.putSync(n, 0, 30_000))).toEqual([true, true, true]);
  queue.close();
  await pending;
});
