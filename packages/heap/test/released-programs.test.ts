import { comparing } from '@sortkit/compare';
import { expect, test } from 'vitest';
import {
  AsyncPriorityQueue,
  IndexedPriorityQueue,
  MinMaxPriorityQueue,
  PriorityQueue,
} from '../src/index.js';

test('no key is read of an item that has nothing to be compared with', () => {
  let isReady = false;
  const compare = comparing((n) => (isReady ? n : expect.fail('a lone key was read')));
  const plain = new PriorityQueue([1], compare);
  const stable = new PriorityQueue({ compare, stable: true });
  const indexed = new IndexedPriorityQueue(compare).set('a', 3).set('a', 1);
  const ends = new MinMaxPriorityQueue(compare);
  stable.push(1);
  ends.push(1);
  expect([plain.replaceTop(1), stable.replaceTop(1)]).toEqual([1, 1]);

  isReady = true;
  for (const queue of [plain, stable, ends]) queue.push(2);
  indexed.set('b', 2);
  isReady = false;
  expect([plain.pop(), stable.pop(), ends.popMin(), indexed.pop()]).toEqual([1, 1, 1, 'a']);
  expect([plain.pop(), stable.pop(), ends.popMax(), indexed.pop()]).toEqual([2, 2, 2, 'b']);
});

test('a stack overflow inside a push or a pop does not lock the queue', () => {
  for (let padding = 0; padding < 20; padding++) {
    const queue = new PriorityQueue([0], (a, b) => a - b);
    const walk = (...args) => (queue.push(1), queue.pop(), walk(...args), padding);
    expect(() => walk(...Array(padding))).toThrow(RangeError);
    queue.clear();
    expect(queue.size).toBe(0);
  }
});

test('only a subclass may assign capacity, as a field of its own', () => {
  class Bounded extends AsyncPriorityQueue {
    constructor() {
      super();
      this.capacity = 1;
    }
  }
  const queue = new Bounded();
  for (const n of [1, 2]) queue.push(n);
  expect([queue.capacity, queue.size]).toEqual([1, 2]);
  expect(() => (new AsyncPriorityQueue().capacity = 1)).toThrow(/give it to the constructor/);
});

test('a comparator may read the queue during peekMax, and peekMax may be read during a push', () => {
  let read = () => {};
  const queue = new MinMaxPriorityQueue([1, 2, 3], (a, b) => (read(), a - b));
  read = () => queue.peekMin();
  expect(queue.peekMax()).toBe(3);
  read = () => ((read = () => {}), queue.peekMax());
  queue.push(4);
  expect(queue.peekMax()).toBe(4);
});
