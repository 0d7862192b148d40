import { limitMaps } from '@sortkit/internal/testing';
import { describe, expect, test, vi } from 'vitest';
import {
  AsyncPriorityQueue,
  DelayQueue,
  IndexedPriorityQueue,
  MinMaxPriorityQueue,
  NumericPriorityQueue,
  PriorityQueue,
} from '../src/index.js';

// The real limits take gigabytes to reach.
vi.mock('../src/arguments/limits.js', () => ({ MAX_SIZE: 3, MAX_INDEXED_SIZE: 3 }));

const pairs = (items) => [...items].map((item) => [item, 0]);

describe.each([
  [PriorityQueue, (items) => items, (queue, item) => queue.push(item)],
  [AsyncPriorityQueue, (items) => items, (queue, item) => queue.push(item)],
  [MinMaxPriorityQueue, (items) => items, (queue, item) => queue.push(item)],
  [NumericPriorityQueue, pairs, (queue, item) => queue.push(item, 0)],
  [IndexedPriorityQueue, pairs, (queue, item) => queue.set(item, 0)],
  [DelayQueue, pairs, (queue, item) => queue.set(item, 0)],
])('%o', (Kind, entriesOf, add) => {
  test('rejects an item past its limit, and keeps the rest', () => {
    const queue = new Kind(entriesOf('ab'));
    add(queue, 'c');
    expect(() => add(queue, 'd')).toThrow(RangeError);
    expect(() => add(queue, 'd')).toThrow(/the limit is 3 items/);
    expect(queue.toArray().sort()).toEqual([...entriesOf('abc')]);
  });
});

test('building and pushAll have the same limit', () => {
  for (const Kind of [AsyncPriorityQueue, MinMaxPriorityQueue])
    expect(() => new Kind('abcd')).toThrow(RangeError);
  for (const Kind of [NumericPriorityQueue, IndexedPriorityQueue, DelayQueue])
    expect(() => new Kind(pairs('abcd'))).toThrow(RangeError);
  expect(() => new PriorityQueue('abcd')).toThrow(RangeError);
  expect(() => new PriorityQueue('ab').pushAll('cd')).toThrow(RangeError);
});

test('at the limit, what does not grow a queue still works', () => {
  expect(new IndexedPriorityQueue(pairs('abc')).set('c', -1).peek()).toBe('c');
  expect(new DelayQueue(pairs('abc')).set('c', -1).peek()).toBe('c');
  expect(new MinMaxPriorityQueue('bcd', { limit: 3 }).push('a')).toBe('d');
  expect(new PriorityQueue('abc').replaceTop('d')).toBe('a');
});

test('what lives in typed arrays alone has no limit', () => {
  const numbers = new PriorityQueue([1, 2, 3, 4]);
  numbers.push(5);
  expect(numbers.size).toBe(5);
  expect(() => numbers.push(6n)).toThrow(RangeError);
  expect(new NumericPriorityQueue(pairs([1, 2, 3, 4])).size).toBe(4);
});

test('an indexed queue stays whole when its Map rejects an item', () => {
  const lift = limitMaps(2);
  const queue = new IndexedPriorityQueue(pairs('ab'));
  lift();
  expect(() => queue.set('c', -1)).toThrow(RangeError);
  expect([queue.size, queue.has('c'), queue.toArray().sort()]).toEqual([2, false, pairs('ab')]);
});
