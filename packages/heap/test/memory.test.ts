import { isCollected, retainedBytes } from '@sortkit/internal/testing';
import { expect, test } from 'vitest';
import {
  IndexedPriorityQueue,
  MinMaxPriorityQueue,
  NumericPriorityQueue,
  PriorityQueue,
} from '../src/index.js';

test.each([PriorityQueue, NumericPriorityQueue])(
  'a few small queues, of many that were made, keep little alive: %o',
  (Class) => {
    retainedBytes();
    const before = process.memoryUsage().arrayBuffers;
    const kept = [];
    for (let i = 0; i < 200_000; i++) {
      const queue = new Class();
      queue.push(i, i);
      if (i % 100 === 0) kept.push(queue);
    }
    retainedBytes();
    expect((process.memoryUsage().arrayBuffers - before) / kept.length).toBeLessThan(1500);
  },
);

test.each([PriorityQueue, MinMaxPriorityQueue, IndexedPriorityQueue])(
  'a finished iterator holds none of the earlier items: %o',
  async (Class) => {
    const queue = new Class([
      [[1], 1],
      [[2], 2],
    ]);
    const item = new WeakRef(queue.toArray()[0][0]);
    const iterator = queue[Symbol.iterator]();
    expect([...iterator].length).toBe(2);
    queue.clear();
    expect([await isCollected(item), iterator.next().done]).toEqual([true, true]);
  },
);
