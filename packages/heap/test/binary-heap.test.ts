import {
  counting,
  expectDifferent,
  failingAt,
  isCollected,
  PlannedFailure,
  seededRandom,
  shuffled,
} from '@sortkit/internal/testing';
import { expect, test } from 'vitest';
import { BinaryHeap, PriorityQueue } from '../src/index.js';
import { ascending, byKey, popAll, SortedModel } from './helpers/model.js';

test('it agrees with a sorted array, and a comparator that throws changes nothing', () => {
  let failures = 0;
  for (let seed = 0; seed < 20; seed++) {
    const random = seededRandom(seed);
    const compare = failingAt(byKey);
    const model = new SortedModel(byKey);
    let heap = new BinaryHeap(compare);
    const take = (item) => {
      expect(item?.key).toBe(model.items[0]?.key);
      model.delete(item);
    };
    const push = (item) => (heap.push(item), model.push(item));
    const steps = [
      ...Array(4).fill(push),
      () => take(heap.pop()),
      () => take(heap.pop()),
      (item) => (take(heap.replaceTop(item)), model.push(item)),
      () => random(9) || (heap = new BinaryHeap(heap.toJSON().reverse(), compare)),
      () => random(40) || (heap.clear(), (model.items = [])),
    ];
    for (let step = 0; step < 300; step++) {
      const before = heap.toArray();
      compare.arm(1 + random(30));
      try {
        steps[random(steps.length)]({ key: random(seed % 2 ? 5 : 500), step });
      } catch (error) {
        if (!(error instanceof PlannedFailure)) throw error;
        expect(heap.toArray()).toEqual(before);
        failures++;
      }
      const slots = [...heap];
      expect(slots.filter(({ key }, i) => key < slots[(i - 1) >> 1]?.key)).toEqual([]);
      expect(new Set(slots)).toEqual(new Set(model.items));
      expect([heap.size, heap.isEmpty(), heap.peek()?.key]).toEqual([
        model.items.length,
        model.items.length === 0,
        model.items[0]?.key,
      ]);
    }
  }
  expect(failures).toBeGreaterThan(100);
});

test('building is O(n), from any iterable, which it leaves alone', () => {
  const [items, compare] = [shuffled(10_000), counting()];
  const heap = new BinaryHeap(items, compare);
  expect(compare.calls).toBeLessThan(2 * items.length);
  expect([items, popAll(heap)]).toEqual([shuffled(10_000), items.toSorted(ascending)]);
  expect(new BinaryHeap(new Set([2, 1]), ascending).pop()).toBe(1);
  expect(new BinaryHeap(null, ascending).size).toBe(0);
});

test.each([[[]], [[[2, 1]]], [[{ compare: ascending }]], [[[1], { compare: ascending }]]])(
  'it needs a comparator: %j',
  (args) =>
    expect(() => new BinaryHeap(...args)).toThrow(new TypeError('BinaryHeap: pass a comparator')),
);

test('it rejects undefined, and a result that is not a number', () => {
  const heap = new BinaryHeap([1], (a, b) => a > b);
  expect(() => heap.push(undefined)).toThrow(/undefined means "empty"/);
  expect(() => heap.replaceTop(undefined)).toThrow(TypeError);
  expect(() => new BinaryHeap([1, , 2], ascending)).toThrow(TypeError);
  expect(() => heap.push(2)).toThrow(/must return a number, got boolean/);
  expect(heap.toArray()).toEqual([1]);
});

test('NaN and undefined are ties, as in a PriorityQueue', () => {
  for (const tie of [NaN, undefined]) {
    const heap = new BinaryHeap([3, 1, 2], (a, b) => (a < b ? -1 : tie));
    expect(popAll(heap)).toEqual([1, 2, 3]);
  }
});

test('the top may change before replaceTop, and a loop that pushes ends', () => {
  const heap = new BinaryHeap([{ key: 1 }, { key: 2 }], byKey);
  heap.peek().key = 3;
  heap.replaceTop(heap.peek());
  for (const { key } of heap) heap.push({ key: key + 10 });
  expect(popAll(heap).map(({ key }) => key)).toEqual([2, 3, 12, 13]);
});

test('its stored form opens in a PriorityQueue too, and other contents differ', () => {
  const heap = new BinaryHeap([3, 1, 2], ascending);
  expect(new PriorityQueue(JSON.parse(JSON.stringify(heap))).drain()).toEqual([1, 2, 3]);
  expectDifferent(heap, new BinaryHeap([3, 1, 4], ascending));
});

test('a removed item is collectable', async () => {
  const heap = new BinaryHeap([{ key: 1 }, { key: 2 }], byKey);
  expect([await isCollected(new WeakRef(heap.pop())), heap.size]).toEqual([true, 1]);
});
