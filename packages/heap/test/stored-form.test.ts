import { describe, expect, test } from 'vitest';
import {
  AsyncPriorityQueue,
  DelayQueue,
  IndexedPriorityQueue,
  MinMaxPriorityQueue,
  NumericPriorityQueue,
  PriorityQueue,
  SharedPriorityQueue,
} from '../src/index.js';
// These fixtures were written by past releases and must never be regenerated. `stored` is
// `JSON.stringify(queue)`, and `order` is the order in which that queue's items were removed. A
// later file contains only the cases that differ.
import released from './fixtures/stored-0.1.0.json';
import releasedNext from './fixtures/stored-0.2.0.json';
import releasedDelay from './fixtures/stored-0.5.0.json';

const byRank = (a, b) => a.rank - b.rank;
const pop = (queue) => queue.pop();
const popPair = (queue) => [queue.peekPriority(), queue.pop()].reverse();
const empty = (queue, take) => Array.from({ length: queue.size }, () => take(queue));

const kinds = {
  'PriorityQueue of numbers': [(data) => new PriorityQueue(data), pop],
  'PriorityQueue of strings': [(data) => new PriorityQueue(data), pop],
  'stable PriorityQueue': [
    (data) => new PriorityQueue(data, { compare: byRank, stable: true }),
    pop,
  ],
  AsyncPriorityQueue: [(data) => new AsyncPriorityQueue(data, byRank), pop],
  MinMaxPriorityQueue: [(data) => new MinMaxPriorityQueue(data), (queue) => queue.popMin()],
  NumericPriorityQueue: [(data) => new NumericPriorityQueue(data), popPair],
  IndexedPriorityQueue: [(data) => new IndexedPriorityQueue(data), popPair],
  'stable IndexedPriorityQueue': [
    (data) => new IndexedPriorityQueue(data, { stable: true }),
    popPair,
  ],
  DelayQueue: [
    (data) => new DelayQueue(data, { now: () => 2 ** 53 }),
    (queue) => [queue.nextDueAt, queue.pop()].reverse(),
  ],
  SharedPriorityQueue: [
    (data) => {
      const queue = new SharedPriorityQueue({ capacity: data.length, maxValueBytes: 20 });
      for (const pair of data) queue.push(...pair);
      return queue;
    },
    popPair,
  ],
};

describe.each([
  ...Object.entries(released).map(([name, form]) => [name, '0.1.0', form]),
  ...Object.entries(releasedNext).map(([name, form]) => [name, '0.2.0', form]),
  ...Object.entries(releasedDelay).map(([name, form]) => [name, '0.5.0', form]),
])('%s, as stored by %s', (name, _, { stored, order }) => {
  const [open, take] = kinds[name];

  test('opens whole, and empties in the order of the original', () => {
    expect(empty(open(JSON.parse(stored)), take)).toEqual(JSON.parse(order));
  });

  test('survives being stored and opened again', () => {
    const again = JSON.stringify(open(JSON.parse(stored)));
    expect(empty(open(JSON.parse(again)), take)).toEqual(JSON.parse(order));
  });
});

test('a new arrival comes after the stored items that it ties with', () => {
  const { stored, order } = released['stable PriorityQueue'];
  const queue = new PriorityQueue(JSON.parse(stored), { compare: byRank, stable: true });
  const late = { rank: 2, id: -1 };
  queue.push(late);
  expect(queue.drain()).toEqual([...JSON.parse(order), late].sort(byRank));
});
