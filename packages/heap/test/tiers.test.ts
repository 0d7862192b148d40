import { comparing, reversed } from '@sortkit/compare';
import {
  failingAt,
  isCollected,
  PlannedFailure,
  seededRandom,
  shuffled,
} from '@sortkit/internal/testing';
import { describe, expect, test, vi } from 'vitest';
import { AsyncPriorityQueue, PriorityQueue } from '../src/index.js';
import { byKey, SortedModel } from './helpers/model.js';

// With limits this small, a few dozen items reach every tier and every kind of split.
vi.mock('../src/core/tiered/tuning.js', () => ({
  FRONT_REFILL: 2,
  TIERS_FROM: 6,
  FRONT_MAX: 4,
  SPLIT_MAX: 9,
}));

const orders = {
  'a comparator': byKey,
  'one that never returns 0': (a, b) => (a.key > b.key ? 1 : -1),
  'one that only reports "less"': (a, b) => (a.key < b.key ? -1 : 0),
  comparing: comparing((item) => item.key),
  'a reversed key': reversed(comparing((item) => -item.key)),
  'two keys': comparing((item) => item.key >> 2, { key: (item) => -item.key, descending: true }),
  'a text key': comparing((item) => String(item.key).padStart(3, '0')),
  'a key with its own order': comparing({ key: (item) => -item.key, compare: (a, b) => b - a }),
  'a key that may be missing': comparing({ key: (item) => item.key || null, nulls: 'first' }),
  'a key that may be NaN': comparing({ key: (item) => item.key || NaN, nulls: 'first' }),
};
const cases = [
  ...Object.keys(orders).map((name) => [name, false]),
  ...['a comparator', 'comparing', 'two keys'].map((name) => [name, true]),
];

const keysOf = (items) => items.map((item) => item.key);

function filled(queue, keys) {
  keys.forEach((key, id) => queue.push({ key, id }));
  return queue;
}

test('with these limits, a queue of a few dozen items is no longer one binary heap', () => {
  const items = filled(new PriorityQueue(byKey), shuffled(40)).toArray();
  expect(items.some((item, i) => i > 0 && item.key < items[(i - 1) >> 1].key)).toBe(true);
});

test.each(cases)('under %s (stable: %s) it agrees with a sorted array', (name, stable) => {
  let largestSize = 0;
  for (let seed = 0; seed < 6; seed++) {
    const random = seededRandom(seed);
    const model = new SortedModel(byKey);
    let queue = new PriorityQueue({ compare: orders[name], stable });
    const nextKey = () => random([2, 12, 900][seed % 3]);
    const take = (item) => {
      if (stable) expect(item).toBe(model.items[0]);
      expect(item?.key).toBe(model.items[0]?.key);
      model.delete(item);
    };
    const push = (item = { key: nextKey() }) => (queue.push(item), model.push(item));
    const steps = [
      ...Array(7).fill(push),
      () => take(queue.pop()),
      () => queue.drain(random(5)).forEach(take),
      (item = { key: nextKey() }) => (model.push(item), take(queue.pushPop(item))),
      (item = { key: nextKey() }) => (take(queue.replaceTop(item)), model.push(item)),
      (top = queue.peek()) => {
        if (!top) return;
        take(top);
        top.key = nextKey();
        expect(queue.replaceTop(top)).toBe(top);
        model.push(top);
      },
      // Buckets are tiny here, so random deletions reach pivots often.
      ...Array(2).fill(() => {
        const item = model.items[random(queue.size)];
        if (!item) return;
        // The key may change first, because a deleted item is never compared.
        item.key = nextKey();
        expect([queue.delete(item), queue.has(item)]).toEqual([model.delete(item), false]);
        if (random(2)) push(item);
      }),
      () => {
        const items = Array.from({ length: random(4) }, () => ({ key: nextKey() }));
        queue.pushAll(items);
        for (const item of items) model.push(item);
      },
      () => (queue = queue.clone()),
      () => random(25) || queue.reorder(),
      () => random(6) || queue.drain(40).forEach(take),
    ];
    for (let step = 0; step < 400; step++) {
      steps[random(steps.length)]();
      largestSize = Math.max(largestSize, queue.size);
      if (step % 8 === 0) expect(keysOf(queue.toSorted())).toEqual(keysOf(model.items));
      expect([queue.size, queue.peek()?.key]).toEqual([model.items.length, model.items[0]?.key]);
    }
    expect(new Set(queue).size).toBe(model.items.length);
    queue.drain().forEach(take);
  }
  expect(largestSize).toBeGreaterThan(80);
});

describe.each([false, true])('a comparator that throws (stable: %s)', (stable) => {
  const operations = {
    push: (queue, item) => queue.push(item),
    pop: (queue) => queue.pop(),
    pushPop: (queue, item) => queue.pushPop(item),
    replaceTop: (queue, item) => queue.replaceTop(item),
    delete: (queue, item) => queue.delete(queue.toArray()[item.key % queue.size]),
  };
  test.each(Object.keys(operations))('at any call of %s has no effect', (name) => {
    const random = seededRandom(1);
    const compare = failingAt(byKey);
    const queue = new PriorityQueue({ compare, stable });
    let failures = 0;
    for (let step = 0; step < 300; step++) {
      while (queue.size < 40) queue.push({ key: random(60) });
      const item = { key: random(60), step };
      const snapshot = () => JSON.stringify([queue.toArray(), queue.toSorted()]);
      const [before, iterator] = [snapshot(), queue[Symbol.iterator]()];
      for (let call = 1; ; call++, failures++) {
        compare.arm(call);
        try {
          operations[name](queue, item);
          break;
        } catch (error) {
          expect(error).toBeInstanceOf(PlannedFailure);
        }
        compare.arm(1);
        queue.peek();
        iterator.next();
        compare.disarm();
        expect(snapshot()).toBe(before);
      }
      compare.disarm();
      expect(keysOf(queue.toSorted())).toEqual(keysOf(queue.toArray().sort(byKey)));
      while (queue.size > 50) queue.pop();
    }
    expect(failures).toBeGreaterThan(100);
  });

  test.each([
    (queue) => queue.drain(),
    (queue) => queue.reorder(),
    (queue) => queue.deleteWhere(({ id }) => id === 0),
  ])('at any call of %s loses nothing', (operation) => {
    const keys = shuffled(30).map((n) => (stable ? n >> 2 : n));
    for (let call = 1; ; call++) {
      const compare = failingAt(byKey);
      const queue = filled(new PriorityQueue({ compare, stable }), keys);
      const sorted = queue.toSorted();
      compare.arm(call);
      try {
        operation(queue);
        return expect(call).toBeGreaterThan(20);
      } catch (error) {
        expect(error).toBeInstanceOf(PlannedFailure);
      }
      expect([queue.toSorted(), queue.drain()]).toEqual([sorted, sorted]);
    }
  });
});

test.each([
  (options, items) => new PriorityQueue(items, { ...options, stable: true }),
  (options, items) => new AsyncPriorityQueue(items, options),
])('a stable queue lists its items in insertion order, and reopens with its ties: %s', (make) => {
  const queue = filled(
    make({ compare: byKey }),
    shuffled(60).map((n) => n % 5),
  );
  expect(queue.toArray().map(({ id }) => id)).toEqual([...Array(60).keys()]);
  expect(make({ compare: byKey }, JSON.parse(JSON.stringify(queue))).drain()).toEqual(
    queue.drain(),
  );
});

test('a comparator may read the queue in the middle of a split, but not change it', () => {
  let touch = () => [queue.peek(), queue.size, queue.toArray()];
  const queue = new PriorityQueue((a, b) => (touch(), a.key - b.key));
  filled(queue, shuffled(60));
  expect(queue.drain(30).map(({ key }) => key)).toEqual([...Array(30).keys()]);
  touch = () => queue.clear();
  expect(() => queue.push({ key: 99 })).toThrow(/own callback/);
  expect(() => queue.drain()).toThrow(/own callback/);
  touch = () => {};
  expect(queue.drain().map(({ key }) => key - 30)).toEqual([...Array(30).keys()]);
});

test('removed items are collectable, pivots too', async () => {
  const queue = filled(new PriorityQueue(comparing((item) => item.key)), shuffled(60));
  const remove = () => {
    // No bucket holds more than nine items, so twenty consecutive keys include a pivot.
    const deleted = queue.toArray().filter((item) => item.key >= 30 && item.key < 50);
    for (const item of deleted) queue.delete(item);
    return [...deleted, ...queue.drain(20)].map((item) => new WeakRef(item));
  };
  const refs = remove();
  await isCollected(refs[0]);
  expect(refs.filter((ref) => ref.deref())).toEqual([]);
  expect(queue.size).toBe(60 - refs.length);
});

test.each([
  (compare) => new PriorityQueue({ compare, stable: true }),
  (compare) => new AsyncPriorityQueue(compare),
])('a stable queue deletes the oldest instance, however many searches there are: %s', (make) => {
  const random = seededRandom(1);
  const items = [NaN, ...Array.from({ length: 60 }, (_, id) => ({ id, key: id % 3 }))];
  const compare = (a, b) => (a.key ?? 1) - (b.key ?? 1);
  const queue = make(compare);
  const arrivals = [];
  const leave = (item) => {
    const index = arrivals.findIndex((other) => Object.is(other, item));
    return index >= 0 && arrivals.splice(index, 1).length > 0;
  };
  for (let step = 0; step < 5000; step++) {
    const [item, roll] = [items[random(items.length)], random(100)];
    if (roll < 50) queue.push(arrivals[arrivals.push(item) - 1]);
    else if (roll < 80) expect(queue.delete(item)).toBe(leave(item));
    else if (roll < 90) expect(queue.has(item)).toBe(arrivals.includes(item));
    else if (roll < 97) leave(queue.pop());
    else queue.drain(3).forEach(leave);
    expect(queue.toArray()).toEqual(arrivals);
  }
});

test('what a stable queue has looked up is collectable once it has left', async () => {
  const queue = filled(new PriorityQueue({ compare: byKey, stable: true }), shuffled(60));
  const refs = queue.toArray().map((item) => new WeakRef(item));
  for (let n = 0; n < 100; n++) queue.has({});
  queue.delete(refs[0].deref());
  queue.pop();
  queue.replaceTop({ key: 99 });
  queue.drain(20);
  await isCollected(refs[0]);
  expect(refs.filter((ref) => ref.deref())).toHaveLength(queue.size - 1);
});
