import { execFile } from 'node:child_process';
import { getEventListeners } from 'node:events';
import { setImmediate as turn } from 'node:timers/promises';
import { promisify } from 'node:util';
import BareAbortController from 'abort-controller';
import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest';
import { STATE } from '../src/core/shared/memory.js';
import { QueueClosedError, SharedPriorityQueue } from '../src/index.js';
import { bundle } from './helpers/threads.js';

/** Returns a queue, and a second attachment that plays the part of another thread. */
function pair(options = {}) {
  const queue = new SharedPriorityQueue({ capacity: 2, ...options });
  return [queue, SharedPriorityQueue.attach(queue.share())];
}

describe.each(['waitAsync', 'polling'])('waiting by %s', (way) => {
  const { waitAsync } = Atomics;

  // Timers are faked, so only a real wake-up can serve a waiter. Polling is allowed exactly 16 ms.
  const settle = async (promise) => {
    promise.catch(() => {});
    if (way === 'polling') await vi.advanceTimersByTimeAsync(16);
    return promise;
  };

  beforeEach(() => {
    vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] });
    if (way === 'polling') delete Atomics.waitAsync;
  });

  afterEach(() => {
    const timers = vi.getTimerCount();
    Atomics.waitAsync = waitAsync;
    vi.useRealTimers();
    expect(timers).toBe(0);
  });

  test('a take gets the smallest of a burst, behind pop', async () => {
    const [queue] = pair({ capacity: 4 });
    const taken = queue.take();
    await turn();
    for (const n of [5, 2, 1, 8]) queue.push(n, n);
    expect(queue.pop()).toBe(1);
    expect(await taken).toBe(2);
  });

  test('a push elsewhere serves a take, however long it has waited', async () => {
    const [queue, other] = pair();
    const taken = queue.take();
    await vi.advanceTimersByTimeAsync(60_500);
    other.push(7, 0);
    expect(await settle(taken)).toBe(7);
  });

  test.each(['pop', 'drain', 'clear', 'takeSync', 'take'])('%s makes room', async (method) => {
    const [queue, other] = pair({ capacity: 1, maxValueBytes: 20 });
    await queue.put('first', 0);
    const job = { step: 1 };
    const put = queue.put(job, 0);
    job.step = 2;
    await turn();
    expect([queue.peek(), queue.putSync('overwrites', 0, 0)]).toEqual(['first', false]);
    await other[method]();
    await settle(put);
    expect(queue.drain()).toEqual([{ step: 1 }]);
  });

  test('takes and puts of one thread serve each other', async () => {
    const [queue] = pair({ capacity: 1 });
    const numbers = [...Array(50).keys()];
    const puts = numbers.map((n) => queue.put(n, 0));
    expect(await Promise.all(numbers.map(() => queue.take()))).toEqual(numbers);
    await Promise.all(puts);
  });

  test('an abort takes nothing, adds nothing and leaves no listener', async () => {
    const [queue, other] = pair({ capacity: 1 });
    const [empty] = pair();
    const controller = new AbortController();
    const { signal } = controller;
    queue.push(1, 0);
    const waits = [
      queue.put(2, 0, { signal }),
      empty.take({ signal }),
      empty.takeWithin(1e12, { signal }),
      empty.consume({ signal }).next(),
    ];
    await turn();
    other.pop();
    empty.push(3, 0);
    controller.abort('stop');
    waits.push(queue.put(4, 0, { signal }), empty.take({ signal }));
    const results = await Promise.allSettled(waits);
    expect(results).toEqual(Array(6).fill({ status: 'rejected', reason: 'stop' }));
    await turn();
    expect([queue.drain(), empty.drain()]).toEqual([[], [3]]);
    expect(getEventListeners(signal, 'abort')).toEqual([]);
  });

  test('a signal without a reason rejects with an AbortError, and null means no signal', async () => {
    const [queue] = pair();
    const controller = new BareAbortController();
    const { signal } = controller;
    const pending = queue.take({ signal });
    controller.abort();
    for (const wait of [pending, queue.take({ signal }), queue.put(1, 0, { signal })]) {
      await expect(wait).rejects.toMatchObject({ name: 'AbortError' });
    }
    await queue.put(1, 0, { signal: null });
    expect(await queue.take({ signal: null })).toBe(1);
  });

  test("an abandoned wait does not swallow another's wake-up", async () => {
    const [queue, other] = pair();
    const third = SharedPriorityQueue.attach(queue.share());
    const abandoned = queue.takeWithin(5);
    await turn();
    const taken = third.take();
    await vi.advanceTimersByTimeAsync(5);
    expect(await abandoned).toBeUndefined();
    other.push(7, 0);
    expect(await settle(taken)).toBe(7);
  });

  test('time-outs leave no waiter in the shared memory', async () => {
    const [queue] = pair();
    for (let round = 0; round < 20; round++) {
      const taken = queue.takeWithin(3);
      await vi.advanceTimersByTimeAsync(3);
      expect(await taken).toBeUndefined();
    }
    expect(Atomics.notify(new Int32Array(queue.share().buffer), STATE)).toBe(0);
  });

  test('takeWithin(0) gets an item that is there', async () => {
    const [queue, other] = pair();
    other.push(7, 0);
    expect(await queue.takeWithin(0)).toBe(7);
  });

  test('close ends each kind of wait in its own way', async () => {
    const [queue, other] = pair();
    const waits = [queue.take(), queue.takeWithin(Infinity), queue.consume().next()];
    await turn();
    other.close();
    expect(await settle(Promise.allSettled(waits))).toEqual([
      { status: 'rejected', reason: expect.any(QueueClosedError) },
      { status: 'fulfilled', value: undefined },
      { status: 'fulfilled', value: { done: true, value: undefined } },
    ]);
  });

  test('close rejects producers, and leaves the items to consumers', async () => {
    const [queue, other] = pair({ capacity: 1 });
    queue.push(1, 0);
    const put = queue.put(2, 0);
    await turn();
    other.close();
    await expect(settle(put)).rejects.toThrow(QueueClosedError);
    expect(await queue.take()).toBe(1);
    await expect(queue.put(3, 0)).rejects.toThrow(/put: the queue is closed/);
  });

  test('leaving consume loses nothing', async () => {
    const [queue, other] = pair();
    other.push(1, 1);
    other.push(2, 2);
    for await (const value of queue.consume()) if (value === 1) break;
    expect(queue.drain()).toEqual([2]);
    const iterator = queue.consume();
    const pending = iterator.next();
    await turn();
    other.push(3, 3);
    await iterator.return();
    expect([(await pending).done, queue.drain()]).toEqual([true, [3]]);
  });
});

test('a blocking call times out, under a frozen clock too', () => {
  const [queue] = pair({ capacity: 1 });
  vi.useFakeTimers();
  try {
    expect(queue.takeSync(5)).toBeUndefined();
    expect([queue.putSync(1, 0, 5), queue.putSync(2, 0, 5)]).toEqual([true, false]);
  } finally {
    vi.useRealTimers();
  }
  expect(queue.drain()).toEqual([1]);
});

describe('a process stays alive for a pending call, and then exits', () => {
  const script = bundle('shared-process.ts');

  test.each([
    ['served', 'waitAsync', '7'],
    ['aborted', 'waitAsync', 'AbortError'],
    ['closed', 'waitAsync', 'QueueClosedError'],
    ['early', 'waitAsync', '7'],
    ['late', 'waitAsync', 'undefined'],
    ['left', 'waitAsync', 'true'],
    ['room', 'waitAsync', 'put'],
    ['served', 'polling', '7'],
    ['aborted', 'polling', 'AbortError'],
  ])('%s, by %s', async (ending, way, printed) => {
    const run = promisify(execFile)(process.execPath, ['-', ending, way], { timeout: 30_000 });
    run.child.stdin.end(script);
    expect((await run).stdout).toBe(`${printed}\n`);
  });
});
