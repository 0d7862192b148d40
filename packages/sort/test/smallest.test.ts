import { chain, comparing, naturalOrder, nullsLast, reversed } from '@sortkit/compare';
import { counting, isCollected } from '@sortkit/internal/testing';
import { describe, expect, test } from 'vitest';
import { largest, smallest } from '../src/index.js';
import { byKey, firstDifference, patterns, objectsOf } from './helpers/patterns.js';

test.each(patterns)('smallest and largest return the start of a stable sort of %s', (pattern) => {
  for (const n of [0, 1, 17, 100, 1000]) {
    const objects = objectsOf(pattern, n);
    for (const k of [0, 1, 2, 16, 99, 2000, Infinity]) {
      expect(
        firstDifference(smallest(objects, k, byKey), objects.toSorted(byKey).slice(0, k)),
      ).toBe(-1);
      expect(
        firstDifference(
          largest(objects.values(), k, byKey),
          objects.toSorted((a, b) => byKey(b, a)).slice(0, k),
        ),
      ).toBe(-1);
    }
  }
});

test.each(patterns)(
  'smallest and largest match a stable sort under comparing, with a second key or a late unusual key: %s',
  (pattern) => {
    const objects = [
      ...objectsOf(pattern, 2000),
      { key: null, id: 1 },
      { key: 0n, id: 2 },
      ...objectsOf(pattern, 999),
    ];
    for (const reads of [[(r) => r.key], [(r) => r.key, (r) => r.id % 7]]) {
      const order = comparing(...reads);
      const sorted = objects.toSorted(order);
      const opposite = objects.toSorted(
        comparing(...reads.map((key) => ({ key, descending: true }))),
      );
      for (const k of [1, 5, 40, 300]) {
        expect(firstDifference(smallest(objects, k, order), sorted.slice(0, k))).toBe(-1);
        expect(firstDifference(largest(objects.values(), k, order), opposite.slice(0, k))).toBe(-1);
      }
    }
  },
);

test('input in the opposite order costs few comparisons an item', () => {
  const compare = counting(byKey);
  largest(objectsOf('sorted', 10_000), 100, compare);
  expect(compare.calls).toBeLessThan(40_000);
});

test('NaN and then undefined come last in both', () => {
  const items = [undefined, NaN, 1, 10, 9];
  expect(smallest(items, 9)).toStrictEqual([1, 9, 10, NaN, undefined]);
  expect(largest(items, 9)).toStrictEqual([10, 9, 1, NaN, undefined]);
  expect(largest([new Date(NaN), new Date(1)], 1)).toEqual([new Date(1)]);
});

describe('largest and missing keys', () => {
  const rows = [{ ms: 12 }, {}, { ms: 910 }, { ms: null }, { ms: NaN }];
  const ms = (row) => row.ms;

  test.each([
    ['a plain key', comparing(ms), [910, 12]],
    ['a descending key', comparing({ key: ms, descending: true }), [12, 910]],
    ['its own comparator', comparing({ key: ms, compare: (a, b) => a - b }), [910, 12]],
    ['a later key', comparing(() => 0, ms), [910, 12]],
    ['a chain', chain(() => 0, comparing(ms)), [910, 12]],
    ['a reversed order', reversed(comparing(ms)), [12, 910]],
    ['an order reversed twice', reversed(reversed(comparing(ms))), [910, 12]],
    ["nulls: 'first'", comparing({ key: ms, nulls: 'first' }), [910, 12]],
  ])('they come last under %s', (_, order, present) => {
    expect(largest(rows, 9, order).map(ms)).toEqual([...present, undefined, null, NaN]);
    expect(largest([...Array(50).fill({}), ...rows], 2, order).map(ms)).toEqual(present);
  });

  test('an explicit nulls option is respected', () => {
    const stated = [
      comparing({ key: ms, nulls: 'last' }),
      reversed(comparing({ key: ms, nulls: 'first' })),
    ];
    for (const order of stated) expect(largest(rows, 2, order).map(ms)).toEqual([undefined, null]);
    expect(largest([1, null, 2], 2, nullsLast())).toEqual([null, 2]);
  });

  test('naming natural order changes nothing', () => {
    expect(largest([NaN, 1, 2], 3, naturalOrder)).toEqual([2, 1, NaN]);
    expect(() => largest([1, null], 1, naturalOrder)).toThrow(/null has no natural order/);
  });
});

test('the result holds no other item', async () => {
  let ref;
  function* items() {
    for (let key = 100; key > 0; key--) {
      const item = { key };
      if (key === 2) ref = new WeakRef(item);
      yield item;
    }
  }
  const result = smallest(items(), 1, byKey);
  expect([await isCollected(ref), result]).toEqual([true, [{ key: 1 }]]);
});

test('rejects bad arguments', () => {
  expect(() => smallest([1], -1)).toThrow(RangeError);
  expect(() => largest(5, 1)).toThrow(/largest: items must be iterable/);
  expect(() => largest([1, 2], 1, (a, b) => a > b)).toThrow(/fromLess/);
});
