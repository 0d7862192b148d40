import { reverseOrder } from '@sortkit/compare';
import {
  counting,
  failingAt,
  isCollected,
  PlannedFailure,
  retainedBytes,
  seededRandom,
  shuffled,
} from '@sortkit/internal/testing';
import { describe, expect, test } from 'vitest';
import { IndexedPriorityQueue } from '../src/index.js';
import { ascending, byKey, popAll, SortedModel } from './helpers/model.js';

test('items are told apart as Map keys are, and the last pair counts', () => {
  const queue = new IndexedPriorityQueue([
    [NaN, 9],
    [1, 2],
    ['1', 3],
    [NaN, 1],
    [null, 4],
  ]);
  expect([queue.get(NaN), queue.has('1'), queue.get(2)]).toEqual([1, true, undefined]);
  expect(popAll(queue)).toEqual([NaN, 1, '1', null]);
});

test('with stable, a changed priority is a new arrival and an unchanged one is not', () => {
  const queue = new IndexedPriorityQueue(
    [
      ['a', 1],
      ['b', 1],
      ['c', 1],
    ],
    { stable: true },
  );
  queue.set('a', 2).set('a', 1).set('b', 1);
  expect(popAll(new IndexedPriorityQueue(queue))).toEqual(['b', 'c', 'a']);
  expect(popAll(queue)).toEqual(['b', 'c', 'a']);
});

test('a priority changed in place moves when it is set again', () => {
  const priority = { key: 1 };
  const queue = new IndexedPriorityQueue(
    [
      ['a', priority],
      ['b', { key: 2 }],
    ],
    byKey,
  );
  priority.key = 3;
  expect(queue.set('a', priority).peek()).toBe('b');
});

test('building from numbers orders them', () => {
  expect(popAll(new IndexedPriorityQueue(shuffled(99).map((n) => [n, n])))).toEqual([
    ...Array(99).keys(),
  ]);
});

test('finds integer items as it grows and shrinks', () => {
  const items = shuffled(5000).map((n) => (n - 2500) * 65_536);
  const queue = new IndexedPriorityQueue(items.map((item, i) => [item, i]));
  expect(queue.get(-0)).toBe(items.indexOf(0));
  expect(
    items.filter((item, i) => queue.get(item) !== i || queue.pop() !== item || queue.has(item)),
  ).toEqual([]);
});

test('a copy keeps the order', () => {
  expect(new IndexedPriorityQueue(new IndexedPriorityQueue(reverseOrder)).compare).toBe(
    reverseOrder,
  );
});

test('rejects a missing or unordered priority', () => {
  const queue = new IndexedPriorityQueue([['a', 1]]);
  expect(() => queue.set('b')).toThrow(/priority/);
  expect(() => queue.set('a', {})).toThrow(/no natural order/);
  expect(() => new IndexedPriorityQueue(['ab'])).toThrow(/pair/);
  expect(queue.toArray()).toEqual([['a', 1]]);
});

test('priorities that are not numbers may join later', () => {
  const queue = new IndexedPriorityQueue(shuffled(30).map((n) => [n, n]));
  queue.set(0, NaN).set(1, Infinity).set(29, -1n);
  expect(popAll(queue)).toEqual([29, ...[...Array(29).keys()].slice(2), 1, 0]);
});

const kinds = [{}, { compare: ascending }, { stable: true }];

test.each(kinds)('agrees with a sorted array, given %o', (options) => {
  const { stable } = options;
  for (let seed = 0; seed < 20; seed++) {
    const random = seededRandom(seed);
    const queue = new IndexedPriorityQueue(options);
    const model = new SortedModel(byKey);
    for (let step = 0; step < 400; step++) {
      const item = random(50);
      const old = model.items.find((entry) => entry.item === item);
      const action = random(10);
      expect(queue.get(item)).toBe(old?.key);
      if (random(25) === 0) {
        const isDoomed = (other, key) => (other + Math.floor(key)) % 4 === item % 4;
        const doomed = model.items.filter((entry) => isDoomed(entry.item, entry.key));
        expect(queue.deleteWhere(isDoomed)).toBe(doomed.length);
        for (const entry of doomed) model.delete(entry);
      } else if (action < 7) {
        const key = stable ? random(8) : random(100) + item / 50;
        queue.set(item, key);
        if (old?.key !== key) {
          model.delete(old);
          model.push({ item, key });
        }
      } else if (action < 9) expect(queue.delete(item)).toBe(model.delete(old));
      else expect(queue.pop()).toBe(model.items.shift()?.item);
      const [first] = model.items;
      expect([queue.size, queue.peek(), queue.peekPriority()]).toEqual([
        model.items.length,
        first?.item,
        first?.key,
      ]);
    }
    expect(popAll(queue)).toEqual(model.items.map(({ item }) => item));
  }
});

const operations = [
  (q) => q.set('new', -1),
  (q) => q.set(20, -1),
  (q) => q.set(1, 99),
  (q) => q.delete(2),
  (q) => q.pop(),
];

const deleteSome = (q) => q.deleteWhere((item) => item % 3 === 0);

test.each([...operations, deleteSome])(
  'a comparator that throws in %s changes nothing',
  (operation) => {
    for (const stable of [false, true]) {
      for (let call = 1; ; call++) {
        const compare = failingAt();
        const queue = new IndexedPriorityQueue(
          shuffled(25).map((n) => [n, n]),
          { compare, stable },
        );
        const before = queue.toArray();
        compare.arm(call);
        try {
          operation(queue);
          expect(call).toBeGreaterThan(1);
          break;
        } catch (error) {
          expect(error).toBeInstanceOf(PlannedFailure);
        }
        expect([queue.size, queue.toArray()]).toEqual([25, before]);
        expect(popAll(queue)).toEqual([...Array(25).keys()]);
      }
    }
  },
);

test('building is O(n), and an update O(log n)', () => {
  const compare = counting();
  const n = 1 << 14;
  const queue = new IndexedPriorityQueue(
    Array.from({ length: n }, (_, i) => [i, n - i]),
    compare,
  );
  expect(compare.calls).toBeLessThan(2 * n);
  for (const operation of operations) {
    compare.calls = 0;
    operation(queue);
    expect(compare.calls).toBeLessThanOrEqual(2 * 14 + 1);
  }
});

test('nine million integers take no more memory each than a few do', () => {
  const before = retainedBytes();
  const queue = new IndexedPriorityQueue();
  for (let n = 0; n <= 9_000_000; n++) queue.set(n, n);
  expect((retainedBytes() - before) / queue.size).toBeLessThan(130);
  expect([queue.get(9_000_000), queue.pop()]).toEqual([9_000_000, 0]);
}, 180_000);

describe.each(kinds)('deleteWhere, given %o', (options) => {
  const create = () => new IndexedPriorityQueue(Object.entries({ a: 3, b: 1, c: 2 }), options);

  test('calls the test once for each item, and counts truthy results', () => {
    const queue = create();
    const calls = [];
    expect(queue.deleteWhere((...args) => (calls.push(args), args[1] - 2))).toBe(2);
    expect(calls.sort()).toEqual(Object.entries({ a: 3, b: 1, c: 2 }));
    expect([queue.has('a'), queue.get('b'), popAll(queue)]).toEqual([false, undefined, ['c']]);
  });

  test.each([
    ['is not a function', () => 'a', /test must be a function/],
    ['is async', () => async () => true, /synchronous/],
    ['changes the queue', (queue) => () => queue.pop(), /own callback/],
    ['throws', () => (item) => item !== 'c' || expect.fail('planned'), /planned/],
  ])('changes nothing if the test %s', (_, testOf, message) => {
    const queue = create();
    expect(() => queue.deleteWhere(testOf(queue))).toThrow(message);
    expect(popAll(queue)).toEqual(['b', 'c', 'a']);
  });

  test('invalidates iterators only if it removes something', () => {
    const queue = create();
    const iterator = queue[Symbol.iterator]();
    expect(queue.deleteWhere(() => false)).toBe(0);
    expect(iterator.next().done).toBe(false);
    expect(queue.deleteWhere(() => true)).toBe(3);
    expect(() => iterator.next()).toThrow(/changed while iterating/);
    expect(queue.set('d', 1).toArray()).toEqual([['d', 1]]);
  });

  test('releases the removed items', async () => {
    const queue = create().set({}, 9);
    const refs = [];
    queue.deleteWhere((item, priority) => priority === 9 && refs.push(new WeakRef(item)));
    expect([await isCollected(refs[0]), queue.size]).toEqual([true, 3]);
  });
});

test('deleteWhere takes a linear number of comparisons', () => {
  const compare = counting();
  const queue = new IndexedPriorityQueue(
    shuffled(4000).map((n) => [n, n]),
    compare,
  );
  compare.calls = 0;
  expect(queue.deleteWhere((item) => item < 2000)).toBe(2000);
  expect(compare.calls).toBeLessThan(4000);
});
