import { inspect } from 'node:util';
import {
  asyncSources,
  Down,
  impostors,
  isCollected,
  retainedBytes,
  withExtendedPrototype,
} from '@sortkit/internal/testing';
import { describe, expect, test } from 'vitest';
import {
  AsyncPriorityQueue,
  DelayQueue,
  IndexedPriorityQueue,
  MinMaxPriorityQueue,
  NumericPriorityQueue,
  PriorityQueue,
} from '../src/index.js';
import { ascending, byKey } from './helpers/model.js';

const push = (queue, item) => queue.push(item, item?.key ?? 0);
const pop = (queue) => queue.pop();
const kinds = [
  ['PriorityQueue', (items) => new PriorityQueue(items, byKey), push, pop],
  [
    'stable PriorityQueue',
    (items) => new PriorityQueue(items, { compare: byKey, stable: true }),
    push,
    pop,
  ],
  ['NumericPriorityQueue', (items) => new NumericPriorityQueue(items), push, pop],
  [
    'IndexedPriorityQueue',
    (items) => new IndexedPriorityQueue(items),
    (q, item) => q.set(item, item?.key ?? 0),
    pop,
  ],
  [
    'MinMaxPriorityQueue',
    (items) => new MinMaxPriorityQueue(items, byKey),
    push,
    (q) => q.popMin(),
  ],
  ['AsyncPriorityQueue', (items) => new AsyncPriorityQueue(items, byKey), push, pop],
  ['DelayQueue', (items) => new DelayQueue(items), (q, item) => q.set(item, item?.key ?? 0), pop],
];

describe.each(kinds)('%s', (name, create, add, remove) => {
  const filled = (keys = [10, 5, 15, 3]) => {
    const queue = create();
    for (const key of keys) add(queue, { key });
    return queue;
  };

  test('iterating never consumes', () => {
    const queue = filled();
    expect([[...queue].length, [...queue].length, queue.size]).toEqual([4, 4, 4]);
    expect(queue.toArray()).toEqual([...queue]);
  });

  test('its iterator inherits from the built-in prototype', () => {
    const builtin = Object.getPrototypeOf(Object.getPrototypeOf([].values()));
    expect(Object.prototype.isPrototypeOf.call(builtin, filled()[Symbol.iterator]())).toBe(true);
  });

  test('a change stops its iterator, unless that is a snapshot', () => {
    for (const change of [(q) => add(q, { key: 1 }), remove, (q) => q.clear()]) {
      const queue = filled();
      const iterator = queue[Symbol.iterator]();
      change(queue);
      if (/^(Async|Delay)/.test(name)) expect([...iterator]).toHaveLength(4);
      else expect(() => iterator.next()).toThrow(/changed while iterating/);
    }
  });

  test('once cleared it returns undefined, and is usable', () => {
    const queue = filled();
    expect(queue.isEmpty()).toBe(false);
    queue.clear();
    expect([queue.isEmpty(), remove(queue), queue.toArray()]).toEqual([true, undefined, []]);
    add(queue, { key: 1 });
    expect(remove(queue)).toEqual({ key: 1 });
  });

  test('says that async items are async', () => {
    for (const source of asyncSources) expect(() => create(source())).toThrow(/an async iterable/);
  });

  test('is made while Object.prototype has members', () => {
    expect(withExtendedPrototype(() => filled().size)).toBe(4);
  });

  test('rejects undefined', () => {
    expect(() => add(create(), undefined)).toThrow(/undefined means "empty"/);
  });

  test('opens its stored form', () => {
    const queue = create(JSON.parse(JSON.stringify(filled())));
    expect([1, 2, 3, 4].map(() => remove(queue).key)).toEqual([3, 5, 10, 15]);
  });

  test('a removed item is collectable', async () => {
    const queue = filled();
    const refs = [1, 2, 3].map(() => new WeakRef(remove(queue)));
    for (const ref of refs) expect(await isCollected(ref)).toBe(true);
    expect(queue.size).toBe(1);
  });

  test('releases memory as it empties, and stays in order', () => {
    const before = retainedBytes();
    const queue = filled(Array.from({ length: 200_000 }, (_, i) => (i * 7919) % 200_000));
    let inOrder = 0;
    while (queue.size > 10) if (remove(queue).key === inOrder) inOrder++;
    expect(retainedBytes() - before).toBeLessThan(500_000);
    expect([inOrder, remove(queue).key]).toEqual([199_990, 199_990]);
  });
});

test('a queue of plain numbers releases memory, and fails fast', () => {
  const before = retainedBytes();
  const queue = new PriorityQueue();
  for (let i = 300_000; i > 0; i--) queue.push(i);
  while (queue.size > 2) queue.pop();
  expect(retainedBytes() - before).toBeLessThan(500_000);
  for (const change of [
    () => queue.push(1),
    () => queue.replaceTop(2),
    () => queue.delete(2),
    () => queue.pop(),
  ]) {
    const iterator = queue[Symbol.iterator]();
    change();
    expect(() => iterator.next()).toThrow(TypeError);
  }
  expect(queue.drain()).toEqual([300_000]);
});

describe.each([
  [PriorityQueue, (queue, key) => queue.push(key)],
  [MinMaxPriorityQueue, (queue, key) => queue.push(key)],
  [AsyncPriorityQueue, (queue, key) => queue.push(key)],
  [IndexedPriorityQueue, (queue, key) => queue.set(Symbol(), key)],
])('the order of %o', (Kind, add) => {
  test.each([{}, null, Symbol(), [{}]])('if natural, rejects %o on the first push', (item) => {
    const queue = new Kind();
    expect(() => add(queue, item)).toThrow(/no natural order; pass a comparator/);
    expect(queue.size).toBe(0);
    expect(() => new Kind([Kind === IndexedPriorityQueue ? ['a', item] : item])).toThrow(TypeError);
  });

  test.each([
    [(a, b) => a > b, /fromLess/],
    [async (a, b) => a - b, /promise/],
  ])('cannot be %s', (compare, message) => {
    const queue = new Kind(compare);
    expect(() => [3, 1, 2].forEach((key) => add(queue, key))).toThrow(message);
    expect(queue.size).toBe(1);
  });

  test('if natural, rejects an array with an unordered element on any push', () => {
    const queue = new Kind();
    for (const key of [[1], [2], [3]]) add(queue, key);
    expect(() => add(queue, [4, {}])).toThrow(/no natural order/);
    expect(queue.size).toBe(3);
  });

  test('may be a comparator object, whose method is called on it', () => {
    for (const queue of [new Kind(new Down()), new Kind([], new Down())]) {
      for (const key of [1, 3, 2]) add(queue, key);
      expect(queue.peekPriority?.() ?? queue.peek?.() ?? queue.peekMin()).toBe(3);
    }
  });

  test('reads back', () => {
    expect(new Kind(ascending).compare).toBe(ascending);
    expect(new Kind(null, { compare: ascending }).compare).toBe(ascending);
  });
});

test.each([
  PriorityQueue,
  MinMaxPriorityQueue,
  AsyncPriorityQueue,
  IndexedPriorityQueue,
  NumericPriorityQueue,
  DelayQueue,
])('nothing meant as something else passes for the options of %o', (Kind) => {
  for (const impostor of impostors) {
    expect(() => new Kind(impostor)).toThrow(TypeError);
    expect(() => new Kind([], impostor)).toThrow(TypeError);
  }
});

test('a numeric queue rejects a comparator object', () => {
  expect(() => new NumericPriorityQueue(new Down())).toThrow(TypeError);
});

test('console.log shows the contents', () => {
  expect(inspect(new PriorityQueue([2, 1]))).toBe('PriorityQueue(2) { 1, 2 }');
  expect(inspect(new AsyncPriorityQueue())).toBe('AsyncPriorityQueue(0) {}');
  expect(inspect(new IndexedPriorityQueue([['a', 1]]))).toBe(
    "IndexedPriorityQueue(1) { 'a' => 1 }",
  );
  expect(inspect(new PriorityQueue([1, 2, 3]), { maxArrayLength: 1 })).toBe(
    'PriorityQueue(3) { 1, ... 2 more }',
  );
  const cyclic = new NumericPriorityQueue();
  cyclic.push(cyclic, 1);
  expect(inspect(cyclic, { depth: null })).toBe(
    'NumericPriorityQueue(1) { [NumericPriorityQueue] => 1 }',
  );
});

test('a tiered queue that grew at its front releases the memory of its tiers', () => {
  const queue = new PriorityQueue(ascending);
  const before = retainedBytes();
  for (let n = 3_000_000; n > 0; n--) queue.push(n);
  while (queue.size > 1) queue.pop();
  expect(retainedBytes() - before).toBeLessThan(250_000);
  expect(queue.pop()).toBe(3_000_000);
});
