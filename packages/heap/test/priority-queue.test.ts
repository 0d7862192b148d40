import { naturalOrder, reverseOrder } from '@sortkit/compare';
import {
  counting,
  failingAt,
  PlannedFailure,
  seededRandom,
  shuffled,
} from '@sortkit/internal/testing';
import { describe, expect, test } from 'vitest';
import {
  AsyncPriorityQueue,
  IndexedPriorityQueue,
  MinMaxPriorityQueue,
  PriorityQueue,
} from '../src/index.js';
import { ascending, byKey, popAll, SortedModel } from './helpers/model.js';

describe('order', () => {
  test.each([
    [
      [3, NaN, 1, 2],
      [1, 2, 3, NaN],
    ],
    [
      [Infinity, 1, Infinity, -Infinity, 0.5],
      [-Infinity, 0.5, 1, Infinity, Infinity],
    ],
    [
      [3, 1, 2n],
      [1, 2n, 3],
    ],
    [
      ['b', 'a', 'B'],
      ['B', 'a', 'b'],
    ],
  ])('natural order of %o', (input, sorted) => {
    const queue = new PriorityQueue();
    for (const item of input) queue.push(item);
    expect(popAll(queue)).toEqual(sorted);
    expect(new PriorityQueue(input).drain()).toEqual(sorted);
  });

  test('Infinity - Infinity is a tie', () => {
    const queue = new PriorityQueue((a, b) => a.d - b.d);
    for (const d of [5, Infinity, Infinity, 1]) queue.push({ d });
    expect(queue.drain().map(({ d }) => d)).toEqual([1, 5, Infinity, Infinity]);
  });

  test.each([(a, b) => (a < b ? -1 : 1), (a, b) => (a > b ? 1 : -1), (a, b) => a - b || undefined])(
    'a comparator that never returns 0 still sorts: %s',
    (compare) => {
      const items = shuffled(200).map((n) => n % 7);
      expect(new PriorityQueue(items, compare).drain()).toEqual(items.toSorted(ascending));
    },
  );

  test('a large queue sorts, past the cached levels', () => {
    expect(new PriorityQueue(shuffled(40_000), ascending).drain()).toEqual(
      shuffled(40_000).sort(ascending),
    );
  });

  test.each([undefined, ascending])('a deletion moves the last item up when it must', (compare) => {
    const queue = new PriorityQueue([1, 10, 2, 11, 12, 3, 4], compare);
    expect(queue.delete(11)).toBe(true);
    expect(queue.drain()).toEqual([1, 2, 3, 4, 10, 12]);
  });

  test('has and delete go by identity, and take one instance', () => {
    const item = { key: 1 };
    const queue = new PriorityQueue([item, item], byKey);
    expect([queue.has({ key: 1 }), queue.delete({ key: 1 })]).toEqual([false, false]);
    expect([queue.delete(item), queue.has(item), queue.size]).toEqual([true, true, 1]);
    expect(new PriorityQueue([1, NaN]).delete(NaN)).toBe(true);
    expect(new PriorityQueue([1]).has(Infinity)).toBe(false);
  });

  test('deleteWhere asks once about each item, and may read the queue', () => {
    const queue = new PriorityQueue([1, 1, 2, 7, 4, 2, 3]);
    const asked = [];
    expect(queue.deleteWhere((n) => (asked.push(n), n === queue.peek() + 1))).toBe(2);
    expect(asked.sort()).toEqual([1, 1, 2, 2, 3, 4, 7]);
    expect(queue.drain()).toEqual([1, 1, 3, 4, 7]);
  });

  test.each([undefined, ascending])(
    'pushAll takes a million items, or the queue itself',
    (compare) => {
      const queue = new PriorityQueue([], compare);
      queue.pushAll(shuffled(1_000_000));
      queue.pushAll(queue);
      expect([queue.size, ...queue.drain(3)]).toEqual([2_000_000, 0, 0, 1]);
    },
  );

  test('reorder follows changed priorities or a new comparator', () => {
    const items = [{ key: 1 }, { key: 2 }, { key: 3 }];
    const queue = new PriorityQueue(items, byKey);
    items[2].key = 0;
    queue.reorder();
    expect(queue.peek()).toBe(items[2]);
    const numbers = new PriorityQueue([5, 2, 8]);
    numbers.reorder(reverseOrder);
    expect([numbers.compare, numbers.toSorted()]).toEqual([reverseOrder, [8, 5, 2]]);
    numbers.reorder(naturalOrder);
    expect(numbers.drain()).toEqual([2, 5, 8]);
  });
});

describe('stable', () => {
  const options = { compare: () => 0, stable: true };
  test.each([
    ['as it is', (queue) => queue],
    ['cloned', (queue) => queue.clone()],
    ['copied', (queue) => new PriorityQueue(queue)],
    [
      'copied by way of an async queue',
      (queue) => new PriorityQueue(new AsyncPriorityQueue(queue)),
    ],
    ['stored', (queue) => new PriorityQueue(JSON.parse(JSON.stringify(queue)), options)],
    ['reordered', (queue) => (queue.reorder(() => NaN), queue)],
    ['filtered', (queue) => (queue.push('x'), queue.deleteWhere((item) => item === 'x'), queue)],
  ])('ties are first in, first out: %s', (_, change) => {
    const original = new PriorityQueue(['a'], options);
    original.pushAll('bcd');
    expect(original.pop()).toBe('a');
    const queue = change(original);
    queue.push('e');
    expect(queue.drain()).toEqual(['b', 'c', 'd', 'e']);
  });
});

describe('copies', () => {
  test.each([PriorityQueue, MinMaxPriorityQueue, AsyncPriorityQueue])(
    'take the order of a %o',
    (Source) => {
      const source = new Source([1, 3, 2], reverseOrder);
      expect(new PriorityQueue(source).drain()).toEqual([3, 2, 1]);
      expect(new PriorityQueue(source, naturalOrder).drain()).toEqual([1, 2, 3]);
      expect(new Source(new PriorityQueue(source)).compare).toBe(reverseOrder);
    },
  );

  test('do not take an order of priorities for one of items', () => {
    const source = new IndexedPriorityQueue([['a', 1]], ascending);
    expect(new PriorityQueue(source).compare).toBe(naturalOrder);
  });
});

describe('against a sorted array', () => {
  const kinds = {
    numbers: [{}, naturalOrder, (random) => [random(40), random(40) / 8, Infinity][random(9) % 3]],
    'numbers that meet a NaN': [{}, naturalOrder, (random) => (random(60) ? random(40) : NaN)],
    'numbers, largest first': [
      { compare: reverseOrder },
      reverseOrder,
      (random) => [random(40) - 20, -Infinity, Infinity][Math.max(0, random(20) - 17)],
    ],
    'largest first with a NaN': [
      { compare: reverseOrder },
      reverseOrder,
      (random) => (random(60) ? random(40) : NaN),
    ],
    comparator: [{ compare: ascending }, ascending, (random) => random(40)],
    stable: [{ compare: byKey, stable: true }, byKey, (random, id) => ({ key: random(6), id })],
  };
  test.each(Object.keys(kinds))('%s', (kind) => {
    const [options, compare, make] = kinds[kind];
    for (let seed = 0; seed < 20; seed++) {
      const random = seededRandom(seed);
      let id = 0;
      const next = () => make(random, id++);
      const model = new SortedModel(compare);
      let queue = new PriorityQueue(options);
      const push = (item) => (queue.push(item), model.push(item));
      const steps = [
        ...Array(5).fill(() => push(next())),
        () => expect(queue.pop()).toBe(model.items.shift()),
        () => {
          const items = Array.from({ length: random(8) }, next);
          queue.pushAll(items);
          for (const item of items) model.push(item);
        },
        (item = next()) =>
          expect(queue.pushPop(item)).toBe((model.push(item), model.items.shift())),
        (item = next()) => {
          expect(queue.replaceTop(item)).toBe(model.items.shift());
          model.push(item);
        },
        (item = model.items[random(model.items.length + 1)] ?? next()) => {
          expect(queue.has(item)).toBe(model.items.includes(item));
          if (item === item) expect(queue.delete(item)).toBe(model.delete(item));
        },
        (unlucky = random(40)) => {
          const before = model.items.length;
          const test = (item) => (item.id ?? item) % 40 === unlucky;
          model.items = model.items.filter((item) => !test(item));
          expect(queue.deleteWhere(test)).toBe(before - model.items.length);
        },
        (max = random(8)) => expect(queue.drain(max)).toEqual(model.items.splice(0, max)),
        () => queue.reorder(),
        () => (queue = queue.clone()),
        () => random(10) || (queue.clear(), (model.items = [])),
      ];
      for (let step = 0; step < 200; step++) {
        steps[random(steps.length)]();
        expect([queue.size, queue.peek(), queue.toSorted()]).toEqual([
          model.items.length,
          model.items[0],
          model.items,
        ]);
        expect(queue.toArray().sort(compare)).toEqual(model.items);
      }
    }
  });
});

describe('a comparator that throws', () => {
  const operations = {
    push: (queue) => queue.push(-1),
    pop: (queue) => queue.pop(),
    pushPop: (queue) => queue.pushPop(7),
    replaceTop: (queue) => queue.replaceTop(7),
    delete: (queue) => queue.delete(3),
    deleteWhere: (queue) => queue.deleteWhere((n) => n % 3 === 0),
    drain: (queue) => queue.drain(),
    toSorted: (queue) => queue.toSorted(),
    reorder: (queue) => queue.reorder(),
    'reorder anew': (queue, compare) => queue.reorder((a, b) => compare(b, a)),
    'pushAll of few': (queue) => queue.pushAll([-1, -2]),
    'pushAll of many': (queue) => queue.pushAll(Array(30).fill(-1)),
  };
  const cases = Object.keys(operations).flatMap((name) => [
    [name, false],
    [name, true],
  ]);
  test.each(cases)('at any call of %s loses nothing (stable: %s)', (name, stable) => {
    const order = (a, b) => (stable ? (a >> 1) - (b >> 1) : a - b);
    const items = shuffled(25);
    for (let call = 1; ; call++) {
      const compare = failingAt(order);
      const queue = new PriorityQueue(items, { compare, stable });
      compare.arm(call);
      try {
        operations[name](queue, compare);
        expect(call).toBeGreaterThan(1);
        return;
      } catch (error) {
        expect(error).toBeInstanceOf(PlannedFailure);
      }
      expect(queue.compare).toBe(compare);
      const left = queue.drain().filter((n) => n >= 0 || name !== 'pushAll of few');
      expect(left).toEqual(items.toSorted(order));
    }
  });

  test('in reorder is tried again on next use, and the culprit can be deleted', () => {
    const items = [3, 1, 2].map((key) => ({ key }));
    const queue = new PriorityQueue(items, (a, b) => naturalOrder(a.key, b.key));
    items[0].key = 0;
    items[2].key = null;
    expect(() => queue.reorder()).toThrow(TypeError);
    expect(() => queue.peek()).toThrow(TypeError);
    expect(queue.delete(items[2])).toBe(true);
    expect(queue.drain()).toEqual([{ key: 0 }, { key: 1 }]);
  });

  test('because kinds are mixed leaves the numbers in order', () => {
    const queue = new PriorityQueue([2, 1]);
    expect(() => queue.push('3')).toThrow(/cannot compare/);
    expect(queue.drain()).toEqual([1, 2]);
  });
});

test('a callback that changes the queue is rejected', () => {
  const queue = new PriorityQueue([3, 1, 2]);
  expect(() => queue.deleteWhere(() => queue.pop())).toThrow(/own callback/);
  expect(() => queue.reorder(() => (queue.push(0), 0))).toThrow(/own callback/);
  expect(queue.drain()).toEqual([1, 2, 3]);
});

test('building is O(n), and an update of what it built O(log n)', () => {
  const compare = counting();
  const n = 1 << 14;
  const queue = new PriorityQueue(
    shuffled(n).sort((a, b) => b - a),
    compare,
  );
  expect(compare.calls).toBeLessThan(2 * n);
  for (const update of [
    () => queue.push(-1),
    () => queue.pop(),
    () => queue.delete(99),
    () => queue.replaceTop(5),
  ]) {
    compare.calls = 0;
    update();
    expect(compare.calls).toBeLessThanOrEqual(2 * 14);
  }
});

test.each([
  [() => new PriorityQueue({ comparator: ascending }), TypeError, /unknown option "comparator"/],
  [() => new PriorityQueue({ stable: 'yes' }), TypeError, /stable/],
  [() => new PriorityQueue([1]).deleteWhere(async () => false), TypeError, /synchronous/],
  [() => new PriorityQueue(Promise.resolve([1])), TypeError, /got a promise/],
  [() => new PriorityQueue(11), TypeError, /iterable, got 11/],
  [() => new PriorityQueue(ascending, [1]), TypeError, /iterable/],
  [() => new PriorityQueue([1], { compare: 1 }), TypeError, /compare must be a function/],
  [() => new PriorityQueue([1, undefined]), TypeError, /undefined/],
  [() => new PriorityQueue([1]).drain(-1), RangeError, /max/],
  [() => new PriorityQueue(['a']).drain(1.5), RangeError, /max/],
  [() => new PriorityQueue().pushAll(1), TypeError, /pushAll/],
  [() => new PriorityQueue().pushPop({}), TypeError, /no natural order/],
  [() => new PriorityQueue([1]).replaceTop({}), TypeError, /no natural order/],
])('rejects %s', (action, Kind, message) => {
  expect(action).toThrow(Kind);
  expect(action).toThrow(message);
});

test('during a stable drain, a comparator finds a duplicate that is still queued', () => {
  const answers = [];
  const compare = (a, b) => (answers.push(queue.has('twin')), a.length - b.length);
  const queue = new PriorityQueue({ compare, stable: true });
  for (const item of ['twin', 'twin', 'longer', 'longest', 'the longest']) queue.push(item);
  // Repeated searches build an index.
  for (let i = 0; i < 100; i++) queue.has('absent');
  answers.length = 0;
  expect(queue.drain(2)).toEqual(['twin', 'twin']);
  expect(new Set(answers)).toEqual(new Set([true]));
});
