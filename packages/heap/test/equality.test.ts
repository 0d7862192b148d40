import assert from 'node:assert';
import { inspect } from 'node:util';
import {
  expectDifferent,
  expectOrdinaryObject,
  expectSame,
  failingAt,
  shuffled,
} from '@sortkit/internal/testing';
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
import { byKey } from './helpers/model.js';

const pairs = (items) => items.map((item) => [item, item.key]);
const unstable = {
  PriorityQueue: (items) => new PriorityQueue(items, byKey),
  'PriorityQueue that has a comparator that never returns 0': (items) =>
    new PriorityQueue(items, (a, b) => (a.key > b.key ? 1 : -1)),
  MinMaxPriorityQueue: (items) => new MinMaxPriorityQueue(items, byKey),
  NumericPriorityQueue: (items) => new NumericPriorityQueue(pairs(items)),
  IndexedPriorityQueue: (items) => new IndexedPriorityQueue(pairs(items)),
};
const stable = {
  'stable PriorityQueue': (items) => new PriorityQueue(items, { compare: byKey, stable: true }),
  'stable IndexedPriorityQueue': (items) =>
    new IndexedPriorityQueue(pairs(items), { stable: true }),
  AsyncPriorityQueue: (items) => new AsyncPriorityQueue(items, byKey),
  DelayQueue: (items) => new DelayQueue(pairs(items)),
};
const objects = (keys) => keys.map((key) => ({ key }));
const ignoringIteration = { sameIteration: false };

describe.each(Object.entries({ ...unstable, ...stable }))('%s', (_, make) => {
  test('equals one of the same contents, however that was built', () => {
    expectSame(make([]), make([]));
    expectSame(make(objects([2, 1])), make(objects([2, 1])));
    expectSame(make(objects(shuffled(40, 1))), make(objects(shuffled(40, 2))), ignoringIteration);
  });

  test('differs from one of other contents, and the failure shows them', () => {
    expectDifferent(make(objects([1])), make(objects([2, 3])));
    expectDifferent(make(objects([1, 1, 2])), make(objects([1, 2, 2])));
    expectDifferent(make([]), make(objects([1])));
    expect(() => assert.deepStrictEqual(make(objects([123])), make(objects([456])))).toThrow(
      /123[^]*456/,
    );
  });

  test('survives freezing, spreading and printing, and rejects structuredClone', () => {
    expectOrdinaryObject(
      (count) => make(objects([...Array(count).keys()])),
      (queue, key) => (queue.set ?? queue.push).call(queue, { key }, key),
    );
  });

  test('is not changed by being compared', () => {
    const queue = make(objects(shuffled(20)));
    const [before, iterator] = [queue.toArray(), queue[Symbol.iterator]()];
    expectSame(queue, make(objects(shuffled(20))));
    expect([queue.toArray(), [...iterator], Object.keys(queue)]).toEqual([
      before,
      before,
      ['[[contents]]'],
    ]);
  });

  test("prints without the hook's later arguments, and through a Proxy", () => {
    const queue = make(objects([1]));
    const name = queue[Symbol.toStringTag];
    expect(queue[inspect.custom](2, {})).toContain(`${name}(1) {`);
    expect(queue[inspect.custom]()).toContain(`${name}(1) {`);
    expect(inspect(new Proxy(queue, {}))).toContain(name);
    expect(new Proxy(queue, {})[inspect.custom](2, {}, inspect)).toContain(name);
  });
});

const cyclic = (name) => {
  const node = { name };
  return Object.assign(node, { self: node });
};
const data = () => [
  ...[0, -0, 1, '1', 1n, NaN, true, null, undefined, Symbol.for('a'), Symbol.for('b'), {}],
  ...[new Date(1), new Date(2), [1, 2], [2, 1], new Set([1]), new Set([2])],
  ...[
    new Map([[1, 2]]),
    new Map([[1, 3]]),
    { a: { b: 1 } },
    { a: { b: 2 } },
    cyclic('a'),
    cyclic('b'),
  ],
];

test.each(Object.entries(unstable))('the ties of a %s are equal in any order', (_, make) => {
  const build = (seed, values = data()) =>
    make(
      shuffled(values.length, seed).map((i) =>
        seed % 2 ? { key: i % 2, data: values[i] } : { data: values[i], key: i % 2 },
      ),
    );
  for (let seed = 1; seed < 10; seed++)
    expectSame(build(0), build(seed), { ...ignoringIteration, hasCycles: true });
  const plain = data().slice(0, -2);
  expectDifferent(build(0, plain), build(0, plain.with(2, 7)));
});

test.each(Object.entries(stable))('the order of ties counts in a %s', (_, make) => {
  const [a, b, c] = [
    { key: 1, id: 'a' },
    { key: 1, id: 'b' },
    { key: 0, id: 'c' },
  ];
  expectDifferent(make([a, b]), make([b, a]));
  expectSame(make([a, b, c]), make([c, a, b]), ignoringIteration);
});

test('plain numbers and priorities count', () => {
  expectDifferent(new PriorityQueue([1]), new PriorityQueue([2, 3]));
  expectSame(new PriorityQueue([1, 3, 2]), new PriorityQueue([1, 2, 3]), ignoringIteration);
  for (const Kind of [NumericPriorityQueue, IndexedPriorityQueue]) {
    expectDifferent(new Kind([['a', 1]]), new Kind([['a', 2]]));
  }
});

test('a comparator that throws does not hide the assertion', () => {
  const compare = failingAt();
  const queue = new PriorityQueue([1, 2, 3], compare);
  compare.arm(1);
  expectDifferent(queue, new PriorityQueue([1, 2, 4]));
});

test('colours do not count towards the width of a line', () => {
  for (const Kind of [PriorityQueue, MinMaxPriorityQueue, AsyncPriorityQueue]) {
    expect(inspect(new Kind([1, 2, 3, 4, 5, 6]), { colors: true })).not.toContain('\n');
  }
});

test('shared queues are compared by their contents too', () => {
  const make = (count) => {
    const queue = new SharedPriorityQueue({ capacity: 500 });
    for (let n = 0; n < count; n++) queue.push(n, n);
    return queue;
  };
  expectOrdinaryObject(make, (queue, n) => queue.push(n, n));
});

test('a comparator counts by the order that it gives', () => {
  expectSame(new PriorityQueue([1, 2]), new PriorityQueue([1, 2], (a, b) => a - b));
  expectDifferent(new PriorityQueue([1, 2]), new PriorityQueue([1, 2], (a, b) => b - a));
});

test('iterators print on one line', () => {
  const queue = new AsyncPriorityQueue([1, 2]);
  const iterators = [queue.consume(), new PriorityQueue([1, 2])[Symbol.iterator]()];
  for (const iterator of iterators) expect(inspect(iterator)).not.toContain('\n');
});
