import { reverseOrder } from '@sortkit/compare';
import { expectDifferent, expectSame } from '@sortkit/internal/testing';
import { inspect } from 'node:util';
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

const withTag = (Class, tag) =>
  class extends Class {
    get [Symbol.toStringTag]() {
      return tag;
    }
  };

describe.each(['Jobs', 'SharedJobs', 'NumericJobs', 'IndexedJobs'])('with the tag %s', (tag) => {
  test.each([PriorityQueue, AsyncPriorityQueue, MinMaxPriorityQueue])(
    'a subclass of %o prints its items',
    (Class) => {
      const Tagged = withTag(Class, tag);
      expect(inspect(new Tagged([1]))).toBe(`${tag}(1) { 1 }`);
      expect(inspect(new Tagged([[1, 2]]))).toBe(`${tag}(1) { [ 1, 2 ] }`);
    },
  );

  test.each([NumericPriorityQueue, IndexedPriorityQueue, DelayQueue])(
    'a subclass of %o prints its pairs',
    (Class) => {
      expect(inspect(new (withTag(Class, tag))([['a', 1]]))).toBe(`${tag}(1) { 'a' => 1 }`);
    },
  );

  test.each([PriorityQueue, AsyncPriorityQueue, MinMaxPriorityQueue])(
    'a copy of a subclass of %o inherits its comparator',
    (Class) => {
      const source = new (withTag(Class, tag))([1, 2, 3], reverseOrder);
      expect(new PriorityQueue(source).drain()).toEqual([3, 2, 1]);
    },
  );

  test('a copy of a subclass of IndexedPriorityQueue inherits its comparator', () => {
    const source = new (withTag(IndexedPriorityQueue, tag))(reverseOrder).set('a', 1).set('b', 2);
    expect(new IndexedPriorityQueue(source).pop()).toBe('b');
  });

  test('a subclass of SharedPriorityQueue prints its pairs', () => {
    const queue = new (withTag(SharedPriorityQueue, tag))({ capacity: 1 });
    queue.push(7, 1);
    expect(inspect(queue)).toBe(`${tag}(1) { 7 => 1 }`);
  });
});

describe("a shared queue's value whose class has its own tag", () => {
  const roundTrip = (value) => {
    const queue = new SharedPriorityQueue({ capacity: 1, maxValueBytes: 64 });
    queue.push(value, 0);
    return queue.pop();
  };

  test('is stored as bytes if it is a Uint8Array', () => {
    expect(roundTrip(new (withTag(Uint8Array, 'Packet'))([1, 2]))).toStrictEqual(
      Uint8Array.of(1, 2),
    );
  });

  test.each(['Samples', 'Uint8Array'])('is rejected if it is a Float64Array tagged %s', (tag) => {
    expect(() => roundTrip(new (withTag(Float64Array, tag))([0.5]))).toThrow(/JSON would lose/);
  });

  test('is still stored as JSON if it has a toJSON method', () => {
    const toJSON = () => 'text';
    for (const Class of [Uint8Array, Float64Array]) {
      expect(roundTrip(Object.assign(new (withTag(Class, 'Packet'))(1), { toJSON }))).toBe('text');
    }
  });

  test('is still stored as JSON if it is plain data', () => {
    expect(roundTrip(Object.assign(new (withTag(Object, 'Job'))(), { id: 1 }))).toEqual({ id: 1 });
  });
});
