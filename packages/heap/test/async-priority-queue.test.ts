import { getEventListeners } from 'node:events';
import { failingAt, PlannedFailure, retainedBytes, seededRandom } from '@sortkit/internal/testing';
import { AbortController as Polyfill } from 'abort-controller';
import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest';
import { AsyncPriorityQueue, QueueClosedError } from '../src/index.js';
import { ascending, byKey, SortedModel } from './helpers/model.js';

const listeners = (signal) => getEventListeners(signal, 'abort').length;

describe('under fake timers', () => {
  beforeEach(() => vi.useFakeTimers());
  afterEach(() => vi.useRealTimers());

  test('a burst of pushes is ordered before waiters are served, in the order they came', async () => {
    const queue = new AsyncPriorityQueue();
    const takes = [queue.take(), queue.takeWithin(10)];
    for (const n of [5, 2, 8, 1, 7]) queue.push(n);
    takes.push(queue.take());
    expect([queue.waiting, queue.pop()]).toEqual([3, 1]);
    expect(await Promise.all(takes)).toEqual([2, 5, 7]);
    expect([queue.waiting, queue.drain(), vi.getTimerCount()]).toEqual([0, [8], 0]);
  });

  test('a time-out in the same tick as a push leaves the item queued', async () => {
    const queue = new AsyncPriorityQueue();
    const take = queue.takeWithin(10);
    queue.push(1);
    vi.advanceTimersByTime(10);
    expect([await take, queue.pop()]).toEqual([undefined, 1]);
  });

  test('takeWithin(0) returns an available item', async () => {
    expect(await new AsyncPriorityQueue([1]).takeWithin(0)).toBe(1);
  });

  test('long waits keep waiting', async () => {
    const queue = new AsyncPriorityQueue();
    const [long, endless] = [queue.takeWithin(2 ** 31), queue.takeWithin(Infinity)];
    await vi.advanceTimersByTimeAsync(2 ** 31 - 1);
    expect(queue.waiting).toBe(2);
    await vi.advanceTimersByTimeAsync(1);
    queue.push(1);
    expect([await long, await endless]).toEqual([undefined, 1]);
  });

  test('an abort rejects with its reason and takes nothing', async () => {
    const queue = new AsyncPriorityQueue();
    const controller = new AbortController();
    const { signal } = controller;
    const waits = [
      queue.take({ signal }),
      queue.takeWithin(5, { signal }),
      queue.consume({ signal }).next(),
    ];
    expect(listeners(signal)).toBe(1);
    queue.push(1);
    controller.abort('stop');
    waits.push(queue.take({ signal }), queue.takeWithin(5, { signal }));
    expect(await Promise.allSettled(waits)).toEqual(
      Array(5).fill({ status: 'rejected', reason: 'stop' }),
    );
    expect([queue.size, queue.waiting, listeners(signal), vi.getTimerCount()]).toEqual([
      1, 0, 0, 0,
    ]);
  });

  test("a signal without a reason, as React Native's, rejects with an AbortError", async () => {
    const [empty, full] = [[], [1]].map((items) => new AsyncPriorityQueue(items, { capacity: 1 }));
    const controller = new Polyfill();
    const { signal } = controller;
    const start = () => [
      empty.take({ signal }),
      empty.takeWithin(5, { signal }),
      empty.consume({ signal }).next(),
      full.put(2, { signal }),
    ];
    const waits = start();
    controller.abort();
    const outcomes = await Promise.allSettled([...waits, ...start()]);
    expect(outcomes.map(({ reason }) => reason instanceof Error && reason.name)).toEqual(
      Array(8).fill('AbortError'),
    );
    expect([empty.waiting, full.drain(), full.size, vi.getTimerCount()]).toEqual([0, [1], 0, 0]);
  });

  test('a signal of null means none', async () => {
    const queue = new AsyncPriorityQueue([1, 2]);
    const options = { signal: null };
    await queue.put(3, options);
    expect([
      await queue.take(options),
      await queue.takeWithin(5, options),
      (await queue.consume(options).next()).value,
    ]).toEqual([1, 2, 3]);
  });

  test('after close the remaining items are still delivered, and then each kind of wait ends', async () => {
    const queue = new AsyncPriorityQueue();
    const [first, second] = [queue.take(), queue.take()];
    queue.push(1);
    queue.close();
    expect(queue.closed).toBe(true);
    expect(() => queue.push(2)).toThrow(QueueClosedError);
    await expect(second).rejects.toMatchObject({ name: 'QueueClosedError' });
    expect([await first, await queue.takeWithin(Infinity)]).toEqual([1, undefined]);
    expect(await queue.consume().next()).toEqual({ done: true, value: undefined });
  });

  test('consume takes no item ahead, so a break loses none', async () => {
    const queue = new AsyncPriorityQueue([3, 1, 2, 4]);
    const seen = [];
    for await (const n of queue.consume()) if (seen.push(n) === 2) break;
    queue.close();
    for await (const n of queue.consume()) seen.push(n);
    expect(seen).toEqual([1, 2, 3, 4]);
  });

  test('returning from a consumer ends its pending wait', async () => {
    const queue = new AsyncPriorityQueue();
    const consumer = queue.consume();
    const pending = consumer.next();
    await consumer.return();
    queue.push(1);
    expect([(await pending).done, (await consumer.next()).done, queue.size]).toEqual([
      true,
      true,
      1,
    ]);
  });

  test('a comparator that throws while a waiter is served rejects only that waiter', async () => {
    const compare = failingAt();
    const queue = new AsyncPriorityQueue([4, 3, 2, 1], compare);
    compare.arm(1);
    const [first, second] = [queue.take(), queue.take()];
    await expect(first).rejects.toThrow(PlannedFailure);
    expect([await second, queue.drain()]).toEqual([1, [2, 3, 4]]);
  });

  test('rejects bad input', async () => {
    const queue = new AsyncPriorityQueue(ascending);
    expect(() => queue.push({ then() {} })).toThrow(/thenable/);
    expect(() => new AsyncPriorityQueue([Promise.resolve()], ascending)).toThrow(/thenable/);
    expect(() => new AsyncPriorityQueue({ stable: true })).toThrow(/unknown option/);
    for (const ms of [-1, NaN]) await expect(queue.takeWithin(ms)).rejects.toThrow(RangeError);
    await expect(queue.takeWithin('5')).rejects.toThrow(TypeError);
    for (const options of [{ timeout: 5 }, { signal: 1 }, new AbortController().signal]) {
      await expect(queue.take(options)).rejects.toThrow(TypeError);
    }
    expect([queue.size, queue.waiting]).toEqual([0, 0]);
  });

  test('without waiters it agrees with a sorted array, ties included', () => {
    const random = seededRandom(1);
    const queue = new AsyncPriorityQueue(byKey);
    const model = new SortedModel(byKey);
    for (let id = 0; id < 2000; id++) {
      const action = random(8);
      const item = action === 0 ? model.items[random(9)] : { key: random(5), id };
      expect(queue.has(item)).toBe(model.items.includes(item));
      if (action === 0) expect(queue.delete(item)).toBe(model.delete(item));
      else if (action === 1) expect(queue.pop()).toBe(model.items.shift());
      else if (action === 2) expect(queue.drain(2)).toEqual(model.items.splice(0, 2));
      else [queue, model].forEach((target) => target.push(item));
      expect([queue.size, queue.peek()]).toEqual([model.items.length, model.items[0]]);
    }
  });

  test('in any interleaving, each item is delivered once or still queued', async () => {
    for (let seed = 0; seed < 100; seed++) {
      const random = seededRandom(seed);
      const queue = new AsyncPriorityQueue();
      const controllers = [new AbortController()];
      const [pushed, delivered, waits, servedTurns] = [[], [], [], []];
      const wait = (start) => {
        const turn = waits.length;
        const onItem = (item) =>
          item === undefined || (delivered.push(item), servedTurns.push(turn));
        const onError = (error) => expect(['AbortError', 'QueueClosedError']).toContain(error.name);
        waits.push(
          start({ signal: random(2) ? controllers.at(-1).signal : undefined }).then(
            onItem,
            onError,
          ),
        );
      };
      const push = (item) => queue.closed || (queue.push(item), pushed.push(item));
      const steps = [
        push,
        push,
        () => wait((options) => queue.take(options)),
        () => wait((options) => queue.takeWithin(random(20), options)),
        () => delivered.push(...queue.drain(random(2))),
        () => vi.advanceTimersByTime(random(10)),
        () => vi.advanceTimersByTimeAsync(random(10)),
        () => (controllers.at(-1).abort(), controllers.push(new AbortController())),
        () => random(15) || queue.close(),
      ];
      for (let step = 0; step < 80; step++) {
        const result = steps[random(steps.length)](random(100) + step / 100);
        if (result instanceof Promise) await result;
      }
      queue.close();
      await Promise.all(waits);
      expect([...delivered, ...queue].sort(ascending)).toEqual(pushed.sort(ascending));
      expect(servedTurns).toEqual(servedTurns.toSorted(ascending));
      expect([queue.waiting, vi.getTimerCount(), listeners(controllers.at(-1).signal)]).toEqual([
        0, 0, 0,
      ]);
    }
  });
});

test('a million time-outs and aborts on shared signals leave nothing behind', async () => {
  const queue = new AsyncPriorityQueue();
  const { signal } = new AbortController();
  const round = async () => {
    const controller = new AbortController();
    const ignore = () => {};
    const waits = Array.from({ length: 20_000 }, (_, i) =>
      i % 2
        ? queue.takeWithin(0, { signal })
        : queue.take({ signal: controller.signal }).catch(ignore),
    );
    controller.abort();
    await Promise.all(waits);
  };
  await round();
  const before = retainedBytes();
  for (let i = 0; i < 50; i++) await round();
  expect(retainedBytes() - before).toBeLessThan(2_000_000);
  expect([queue.waiting, listeners(signal)]).toEqual([0, 0]);
});
