import { expectDifferent, expectSame } from '@sortkit/internal/testing';
import { inspect } from 'node:util';
import { expect, test } from 'vitest';
import { AsyncPriorityQueue, MinMaxPriorityQueue, PriorityQueue } from '../src/index.js';

test.each([PriorityQueue, AsyncPriorityQueue, MinMaxPriorityQueue])(
  'a subclass may use any name: %o',
  (Class) => {
    class Jobs extends Class {
      constructor(items) {
        super(items);
        this.isStable = 'mine';
      }
      peekPriority() {}
    }
    expect(inspect(new Jobs([1]))).toMatch(/\(1\) \{ 1 \}/);
    expect(new PriorityQueue(new Jobs([2, 1])).drain()).toEqual([1, 2]);
    expectSame(new Jobs([1, 2, 3]), new Jobs([3, 2, 1]), { sameIteration: false });
    expectDifferent(new Jobs([1, 2]), new Jobs([1, 3]));
  },
);
