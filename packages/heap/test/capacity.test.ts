import { getEventListeners } from 'node:events';
import { failingAt, isCollected, PlannedFailure, seededRandom } from '@sortkit/internal/testing';
import { expect, test } from 'vitest';
import { AsyncPriorityQueue, QueueClosedError } from '../src/index.js';
import { byKey, SortedModel } from './helpers/model.js';

const listeners = (signal) => getEventListeners(signal, 'abort').length;
const settle = () => new Promise((resolve) => setImmediate(resolve));

test('the capacity reads back, is unbounded by default, and is not copied', () => {
  const queue = new AsyncPriorityQueue([1], { capacity: 2 });
  expect(queue.capacity).toBe(2);
  expect(new AsyncPriorityQueue(queue).capacity).toBe(Infinity);
  expect(new AsyncPriorityQueue(queue, { capacity: 1 }).capacity).toBe(1);
});

test.each([
  [0, RangeError],
  [2.5, RangeError],
  [NaN, RangeError],
  [1, RangeError],
  ['2', TypeError],
  [null, TypeError],
])('rejects a capacity of %o for two items', (capacity, Kind) => {
  expect(() => new AsyncPriorityQueue([1, 2], { capacity })).toThrow(Kind);
  expect(() => new AsyncPriorityQueue([1, 2], { capacity })).toThrow(/capacity must be/);
});

test('a push to a full queue names put', () => {
  const queue = new AsyncPriorityQueue([2], { capacity: 1 });
  expect(() => queue.push(1)).toThrow(RangeError);
  expect(() => queue.push(1)).toThrow(/full; await put/);
  expect(queue.toArray()).toEqual([2]);
});

test.each([
  ['pop', (queue) => queue.pop()],
  ['delete', (queue) => queue.delete(5)],
  ['drain', (queue) => queue.drain()],
  ['clear', (queue) => queue.clear()],
  ['take', (queue) => queue.take()],
  ['takeWithin', (queue) => queue.takeWithin(Infinity)],
  ['consume', (queue) => queue.consume().next()],
])('the room made by %s goes to the producer who came first', async (_, remove) => {
  const queue = new AsyncPriorityQueue([5], { capacity: 1 });
  const added = [];
  for (const n of [9, 1]) queue.put(n).then(() => added.push(n));
  await remove(queue);
  expect(() => queue.push(0)).toThrow(RangeError);
  await settle();
  expect([added, queue.toArray()]).toEqual([[9], [9]]);
});

test('an abort adds nothing, with or without room', async () => {
  const queue = new AsyncPriorityQueue([5], { capacity: 1 });
  const controller = new AbortController();
  const { signal } = controller;
  // This listener runs first, and makes room for a producer whose signal is already aborted.
  signal.addEventListener('abort', () => queue.pop(), { once: true });
  const puts = [queue.put(1, { signal }), queue.put(2, { signal })];
  controller.abort('stop');
  puts.push(queue.put(3, { signal }));
  expect(await Promise.allSettled(puts)).toEqual(
    Array(3).fill({ status: 'rejected', reason: 'stop' }),
  );
  expect([queue.size, listeners(signal)]).toEqual([0, 0]);
});

test('an aborted item is collectable', async () => {
  const queue = new AsyncPriorityQueue([{ key: 1 }], { compare: byKey, capacity: 1 });
  const controller = new AbortController();
  const ref = new WeakRef({ key: 2 });
  queue.put(ref.deref(), { signal: controller.signal }).catch(() => {});
  controller.abort('stop');
  expect([await isCollected(ref), queue.size]).toEqual([true, 1]);
});

test('close rejects waiting and later producers, and keeps the items', async () => {
  const queue = new AsyncPriorityQueue([5], { capacity: 1 });
  const waiting = queue.put(1);
  queue.close();
  await expect(waiting).rejects.toThrow(QueueClosedError);
  await expect(queue.put(2)).rejects.toThrow(QueueClosedError);
  expect([await queue.take(), queue.size]).toEqual([5, 0]);
});

test('a comparator that throws on a waiting item rejects that producer alone', async () => {
  const compare = failingAt();
  const queue = new AsyncPriorityQueue([1, 2], { compare, capacity: 2 });
  const [first, second] = [queue.put(3), queue.put(4)];
  compare.arm(1);
  expect(queue.pop()).toBe(1);
  await expect(first).rejects.toThrow(PlannedFailure);
  await second;
  expect(queue.drain()).toEqual([2, 4]);
});

test('put rejects bad input without waiting for room', async () => {
  const queue = new AsyncPriorityQueue([1], { capacity: 1 });
  await expect(queue.put(undefined)).rejects.toThrow(/undefined means "empty"/);
  await expect(queue.put(Promise.resolve(2))).rejects.toThrow(/thenable/);
  await expect(queue.put(2, { timeout: 1 })).rejects.toThrow(/unknown option/);
  expect([queue.pop(), queue.size]).toEqual([1, 0]);
});

test('in any interleaving it agrees with a sorted array and two wait lists', async () => {
  for (let seed = 0; seed < 60; seed++) {
    const random = seededRandom(seed);
    const capacity = 1 + random(4);
    const queue = new AsyncPriorityQueue({ compare: byKey, capacity });
    const model = new SortedModel(byKey);
    let [producers, takers, isClosed, controller] = [[], [], false, new AbortController()];
    const [outcomes, expected] = [{}, {}];

    const wait = (line, call, start) => {
      const signal = random(2) ? controller.signal : undefined;
      line.push({ ...call, signal });
      start({ signal }).then(
        (item) => (outcomes[call.id] = item ?? 'added'),
        (error) => (outcomes[call.id] = error.name),
      );
    };
    const dismiss = (line, outcome, test = () => true) =>
      line.filter((call) => !(test(call) && (expected[call.id] = outcome)));
    const admit = () => {
      if (isClosed) producers = dismiss(producers, 'QueueClosedError');
      while (producers.length > 0 && model.items.length < capacity) {
        expected[producers[0].id] = 'added';
        model.push(producers.shift());
      }
    };
    const idOf = (item) => item?.id;
    const put = (item) => wait(producers, item, (options) => queue.put(item, options));
    const take = (call) => wait(takers, call, (options) => queue.take(options).then(idOf));
    const steps = [
      ...[put, put, put, put, take, take],
      (item) => {
        if (isClosed) expect(() => queue.push(item)).toThrow(QueueClosedError);
        else if (model.items.length === capacity)
          expect(() => queue.push(item)).toThrow(RangeError);
        else [queue, model].forEach((target) => target.push(item));
      },
      () => expect(idOf(queue.pop())).toBe(idOf(model.items.shift())),
      () => expect(queue.drain(2).map(idOf)).toEqual(model.items.splice(0, 2).map(idOf)),
      () => random(4) || (queue.clear(), (model.items = [])),
      () => random(20) || (queue.close(), (isClosed = true)),
      () => {
        controller.abort();
        producers = dismiss(producers, 'AbortError', (call) => call.signal);
        takers = dismiss(takers, 'AbortError', (call) => call.signal);
        expect(listeners(controller.signal)).toBe(0);
        controller = new AbortController();
      },
    ];

    for (let id = 0; id < 120; id++) {
      steps[random(steps.length)]({ key: random(4), id });
      admit();
      if (random(3) === 0) {
        await settle();
        for (; takers.length > 0 && model.items.length > 0; admit()) {
          expected[takers.shift().id] = model.items.shift().id;
        }
        if (isClosed) takers = dismiss(takers, 'QueueClosedError');
        expect(outcomes).toEqual(expected);
      }
      expect([queue.toArray().sort(byKey).map(idOf), queue.waiting]).toEqual([
        model.items.map(idOf),
        takers.length,
      ]);
    }
  }
});
