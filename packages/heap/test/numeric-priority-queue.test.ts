import { seededRandom } from '@sortkit/internal/testing';
import { expect, test } from 'vitest';
import { NumericPriorityQueue, PriorityQueue } from '../src/index.js';
import { popAll } from './helpers/model.js';

test('priorities are exact float64', () => {
  const priorities = [-Infinity, -1, 0.5, 2 ** 32, 2 ** 53 - 2, 2 ** 53 - 1, Infinity];
  const queue = new NumericPriorityQueue(priorities.toReversed().map((p) => [p, p]));
  expect(popAll(queue)).toEqual(priorities);
});

test.each([-0, -(2 ** 31), 2 ** 31, NaN, 1n, '1', null])('gives back the value %o', (value) => {
  expect(
    popAll(
      new NumericPriorityQueue([
        [7, 2],
        [value, 1],
      ]),
    ),
  ).toEqual([value, 7]);
});

test('keeps integer values as it shrinks', () => {
  const values = [...Array(5000).keys()];
  expect(popAll(new NumericPriorityQueue(values.map((n) => [n, -n])))).toEqual(values.reverse());
});

test.each([NaN, '1', 1n, undefined, null])('refuses the priority %o', (priority) => {
  const queue = new NumericPriorityQueue();
  expect(() => queue.push('a', priority)).toThrow(TypeError);
  expect([queue.size, queue.peek(), queue.peekPriority()]).toEqual([0, undefined, undefined]);
});

test.each([0, -1, 1.5, NaN, Infinity, 2 ** 40])('rejects a capacity of %o', (initialCapacity) => {
  expect(() => new NumericPriorityQueue({ initialCapacity })).toThrow(RangeError);
});

test.each([11, { capacity: 11 }, [1], (a, b) => a - b])('rejects the argument %o', (argument) => {
  expect(() => new NumericPriorityQueue(argument)).toThrow(TypeError);
});

test('agrees with a map of values to priorities, as it grows', () => {
  for (let seed = 0; seed < 20; seed++) {
    const random = seededRandom(seed);
    const queue = new NumericPriorityQueue({ initialCapacity: 1 + seed });
    const model = new Map();
    for (let step = 0; step < 300; step++) {
      if (random(10) < (step < 150 ? 7 : 3)) {
        // Integer values are stored differently, until a value of another type is pushed.
        const value = step < 15 * seed ? step : step + 0.5;
        model.set(value, random(5) ? random(20) / 2 : Infinity);
        queue.push(value, model.get(value));
      } else {
        const [value, priority] = [queue.peek(), queue.peekPriority()];
        expect([queue.pop(), priority]).toEqual([value, model.get(value)]);
        model.delete(value);
      }
      expect(queue.peekPriority()).toBe(model.size ? Math.min(...model.values()) : undefined);
      expect(queue.toArray().sort((a, b) => a[0] - b[0])).toEqual([...model]);
    }
  }
});

test('many small queues that grow alternately do not overwrite each other', () => {
  const queues = Array.from({ length: 300 }, (_, i) =>
    i % 2 ? new NumericPriorityQueue() : new PriorityQueue(),
  );
  for (let n = 200; n > 0; n--) queues.forEach((queue, i) => queue.push(1000 * i + n, n));
  queues.forEach((queue, i) => {
    expect(popAll(queue)).toEqual(Array.from({ length: 200 }, (_, n) => 1000 * i + n + 1));
  });
});
