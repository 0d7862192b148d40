import {
  counting,
  failingAt,
  PlannedFailure,
  seededRandom,
  shuffled,
} from '@sortkit/internal/testing';
import { expect, test } from 'vitest';
import { MinMaxPriorityQueue } from '../src/index.js';
import { ascending, byKey, popAll, SortedModel } from './helpers/model.js';

test('a limit keeps the smallest, and push returns what it dropped', () => {
  const queue = new MinMaxPriorityQueue({ limit: 2 });
  expect([1, 3, 2, 9].map((n) => queue.push(n))).toEqual([undefined, undefined, 3, 9]);
  expect(popAll(queue, 'popMin')).toEqual([1, 2]);
});

test('at the limit, a tie with the largest is the one dropped', () => {
  const late = { key: 1 };
  expect(new MinMaxPriorityQueue([{ key: 1 }], { compare: byKey, limit: 1 }).push(late)).toBe(late);
});

test.each([0, -1, 1.5, NaN])('rejects a limit of %o', (limit) => {
  expect(() => new MinMaxPriorityQueue({ limit })).toThrow(RangeError);
});

test.each([1, 2, 3, 10, Infinity])('agrees with a sorted array (limit: %o)', (limit) => {
  for (let seed = 0; seed < 40; seed++) {
    const random = seededRandom(seed);
    const items = Array.from({ length: 2 * seed }, () => random(50));
    const queue = new MinMaxPriorityQueue(items, { limit });
    const model = new SortedModel(ascending);
    model.items = items.sort(ascending).slice(0, limit);
    for (let step = 0; step < 100; step++) {
      const action = random(4);
      if (action === 0) expect(queue.popMin()).toBe(model.items.shift());
      else if (action === 1) expect(queue.popMax()).toBe(model.items.pop());
      else {
        const item = random(50);
        model.push(item);
        expect(queue.push(item)).toBe(model.items.length > limit ? model.items.pop() : undefined);
      }
      expect([queue.peekMin(), queue.peekMax()]).toEqual([model.items[0], model.items.at(-1)]);
      expect(queue.toArray().sort(ascending)).toEqual(model.items);
    }
  }
});

const operations = [
  (q) => q.push(-1),
  (q) => q.push(99),
  (q) => q.push(20),
  (q) => q.popMin(),
  (q) => q.popMax(),
];

test.each(operations)('a comparator that throws in %s changes nothing', (operation) => {
  for (const limit of [70, Infinity]) {
    for (let call = 1; ; call++) {
      const compare = failingAt();
      const queue = new MinMaxPriorityQueue(shuffled(70), { compare, limit });
      const before = queue.toArray();
      compare.arm(call);
      try {
        operation(queue);
        expect(call).toBeGreaterThan(1);
        break;
      } catch (error) {
        expect(error).toBeInstanceOf(PlannedFailure);
      }
      expect(queue.toArray()).toEqual(before);
      expect(popAll(queue, 'popMin')).toEqual(before.sort(ascending));
    }
  }
});

test('building is O(n), and an update O(log n)', () => {
  const compare = counting();
  const n = 1 << 14;
  const queue = new MinMaxPriorityQueue(shuffled(n), compare);
  expect(compare.calls).toBeLessThan(3 * n);
  for (const operation of operations) {
    compare.calls = 0;
    operation(queue);
    expect(compare.calls).toBeLessThanOrEqual(3 * 14);
  }
});

test('a comparator cannot change the queue during peekMax', () => {
  let meddle = () => {};
  const queue = new MinMaxPriorityQueue([1, 2, 3], (a, b) => (meddle(), a - b));
  meddle = () => queue.clear();
  expect(() => queue.peekMax()).toThrow(/changed from its own callback/);
  expect(queue.size).toBe(3);
});
