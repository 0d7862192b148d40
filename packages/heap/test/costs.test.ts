import { comparing } from '@sortkit/compare';
import { counting, seededRandom, shuffled } from '@sortkit/internal/testing';
import { describe, expect, test } from 'vitest';
import { BinaryHeap, PriorityQueue } from '../src/index.js';
import { ascending } from './helpers/model.js';

const SIZE = 400_000;

const by = (keyOf) => () => (a, b) => keyOf(a) - keyOf(b);

/**
 * McIlroy's quicksort adversary. It assigns values as late as possible, to make every pivot a
 * minimum.
 */
function adversary() {
  const values = new Int32Array(SIZE).fill(SIZE);
  let [fixed, candidate] = [0, 0];
  return (a, b) => {
    if (values[a] === SIZE && values[b] === SIZE) values[a === candidate ? a : b] = fixed++;
    if (values[a] === SIZE) candidate = a;
    else if (values[b] === SIZE) candidate = b;
    return values[a] - values[b];
  };
}

/**
 * Each function creates a comparator for the numbers below `SIZE`, which are pushed in ascending
 * order.
 */
const orders = {
  'all equal': by(() => 0),
  'two values': by((n) => n & 1),
  rising: by((n) => n),
  falling: by((n) => -n),
  'organ pipes': by((n) => Math.min(n, SIZE - n)),
  'an adversary': adversary,
  'an adversary of largest pivots':
    (compare = adversary()) =>
    (a, b) =>
      compare(b, a),
};
const brokenOrders = {
  'never 0': () => (a, b) => (a % 3 < b % 3 ? -1 : 1),
  'always less': () => () => -1,
  'at random':
    (random = seededRandom(1)) =>
    () =>
      random(3) - 1,
  'at random, with a bias':
    (random = seededRandom(1)) =>
    () =>
      random(12) - 1,
};

/**
 * Pushes and pops every number, checks the bounds on comparisons, and returns the popped numbers.
 */
function pushAndPop(order, { stable = false, built = 0 } = {}) {
  const compare = counting(order);
  const queue = new PriorityQueue(Array(built).keys(), { compare, stable });
  const popped = [];
  let most = 0;
  for (let n = built; n < 2 * SIZE; n++) {
    const before = compare.calls;
    if (n < SIZE) queue.push(n);
    else popped.push(queue.pop());
    most = Math.max(most, compare.calls - before);
  }
  expect(most).toBeLessThanOrEqual(60_000);
  expect(compare.calls).toBeLessThanOrEqual(4 * SIZE * Math.log2(SIZE));
  expect(
    Int32Array.from(popped)
      .sort()
      .findIndex((n, i) => n !== i),
  ).toBe(-1);
  return popped;
}

const firstFault = (items, compare) =>
  items.findIndex((n, i) => i > 0 && compare(items[i - 1], n) > 0);

describe('no push or pop does much work in a queue of 400,000', () => {
  test.each(Object.keys(orders))('%s', (name) => {
    const order = orders[name]();
    expect(firstFault(pushAndPop(order), order)).toBe(-1);
  });

  test.each(['all equal', 'two values', 'an adversary'])('%s, stable', (name) => {
    const order = orders[name]();
    expect(firstFault(pushAndPop(order, { stable: true }), (a, b) => order(a, b) || a - b)).toBe(
      -1,
    );
  });

  test.each(Object.keys(brokenOrders))('a comparator that returns %s', (name) => {
    expect(pushAndPop(brokenOrders[name]())).toHaveLength(SIZE);
  });

  test.each([4000, SIZE - 10])('after building from %i', (built) => {
    const order = adversary();
    expect(firstFault(pushAndPop(order, { built }), order)).toBe(-1);
  });
});

test('reorder is O(n) and peek is free, however many tiers there are', () => {
  const compare = counting(ascending);
  const queue = new PriorityQueue(compare);
  for (const n of shuffled(50_000)) queue.push(n);
  for (let n = 0; n < 1000; n++, queue.pop()) {
    compare.calls = 0;
    expect([queue.peek(), compare.calls]).toEqual([n, 0]);
  }
  compare.calls = 0;
  queue.reorder();
  expect(compare.calls).toBeLessThan(2 * queue.size);
});

test.each([false, true])('under comparing, a large queue reads few keys (stable: %s)', (stable) => {
  const readsUnder = (wrap) => {
    let reads = 0;
    const queue = new PriorityQueue({ compare: wrap(comparing((n) => (reads++, n))), stable });
    for (const n of shuffled(50_000)) queue.push(n);
    expect(firstFault(queue.drain(), ascending)).toBe(-1);
    return reads;
  };
  const hidden = readsUnder((compare) => (a, b) => compare(a, b));
  expect(readsUnder((compare) => compare)).toBeLessThan(0.8 * hidden);
});

test('a small queue makes the comparisons of a BinaryHeap, and no more', () => {
  const [ours, plain] = [PriorityQueue, BinaryHeap].map((Kind) => {
    const compare = counting(ascending);
    const queue = new Kind(compare);
    for (const n of shuffled(2000)) queue.push(n);
    while (queue.pop() !== undefined);
    return compare.calls;
  });
  expect(ours).toBe(plain);
});
