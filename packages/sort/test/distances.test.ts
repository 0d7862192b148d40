import {
  counting,
  failingAt,
  PlannedFailure,
  seededRandom,
  shuffled,
} from '@sortkit/internal/testing';
import { describe, expect, test } from 'vitest';
import { largest, partialSort, smallest, stableSort, unstableSort } from '../src/index.js';
import { ascending, byKey, firstDifference, objectsOf, patterns } from './helpers/patterns.js';

const N = 10_000;
const random = seededRandom(1);
const list = (length, make) => Array.from({ length }, (_, id) => ({ id, ...make(id) }));
const randomKeys = (length) => list(length, () => ({ key: random(1e9) }));
const subtract = (a, b) => a.key - b.key;

/** A comparator that returns `side` for a `null` key, whatever the other key is. */
const withNulls = (side) => (a, b) =>
  a.key === null ? (b.key === null ? 0 : side) : b.key === null ? -side : a.key - b.key;

/** Checks the result of `stableSort`, and returns the number of comparisons for each item. */
function comparisonsPerItem(items, compare) {
  const counted = counting(compare);
  expect(firstDifference(stableSort([...items], counted), items.toSorted(compare))).toBe(-1);
  return counted.calls / items.length;
}

describe('the number of comparisons', () => {
  test.each(
    Object.entries({
      integers: () => random(1e9),
      fractions: () => random(1e9) / 7e9,
      dates: () => new Date(1.7e12 + random(1e9)),
      'integers that repeat': () => random(N),
    }),
  )('is under 3n for random %s', (_, key) => {
    const items = list(N, () => ({ key: key() }));
    expect(comparisonsPerItem(items, subtract)).toBeLessThan(3);
  });

  test.each([64, 1000, N])('is n - 1 for %i items that are sorted or reversed', (n) => {
    const sorted = randomKeys(n).sort(subtract);
    for (const items of [sorted, sorted.toReversed()]) {
      expect(comparisonsPerItem(items, subtract)).toBe((n - 1) / n);
    }
  });

  test('is under 2n for sorted input with a few outliers', () => {
    expect(comparisonsPerItem(objectsOf('nearly sorted', N), subtract)).toBeLessThan(2);
  });

  test('is under 3n for sorted input with a random tail', () => {
    const items = list(N, (id) => ({ key: id < 0.8 * N ? id * 1e5 : random(1e9) }));
    expect(comparisonsPerItem(items, subtract)).toBeLessThan(3);
  });

  test.each([1, -1])(
    'is under 3n with a few nulls, for which the comparator returns %i',
    (side) => {
      const items = list(N, (id) => ({ key: id % 997 === 500 ? null : random(1e9) }));
      expect(comparisonsPerItem(items, withNulls(side))).toBeLessThan(3);
    },
  );

  test('is under 7n for two keys joined by ||', () => {
    const items = list(N, () => ({ key: random(5000), second: random(5000) }));
    const compare = (a, b) => a.key - b.key || a.second - b.second;
    expect(comparisonsPerItem(items, compare)).toBeLessThan(7);
  });

  test('shows no wasted pass for signs only, or for few distinct keys', () => {
    // Sorting by distance would compare every item with one of the first few.
    for (const [items, compare] of [
      [randomKeys(N), byKey],
      [objectsOf('few distinct', N), subtract],
    ]) {
      let withFirst = 0;
      stableSort([...items], (a, b) => ((withFirst += +(b.id < 8)), compare(a, b)));
      expect(withFirst).toBeLessThan(N / 2);
    }
  });

  test.each(
    Object.entries({
      unstableSort,
      partialSort: (items, compare) => partialSort(items, N, compare),
      smallest: (items, compare) => smallest(items, N, compare),
      largest: (items, compare) => largest(items, N, compare),
      'stableSort of a typed array': (items, compare) =>
        stableSort(Int32Array.from(items.keys()), (i, j) => compare(items[i], items[j])),
    }),
  )('is under 3n in %s', (_, sort) => {
    const compare = counting(subtract);
    sort(randomKeys(N), compare);
    expect(compare.calls).toBeLessThan(3 * N);
  });
});

/** Whether an item is one of the few that get a misleading magnitude, which a sample often misses. */
const isRare = (item) => item.id % 61 === 1;
const sign = (a, b) => ascending(a.key, b.key);
const scaledForRare = (factor) => (a, b) =>
  isRare(a) || isRare(b) ? sign(a, b) * factor() : a.key - b.key;

/** Valid comparators. Only the signs of their results can be trusted. */
const comparators = Object.entries({
  'plain subtraction': subtract,
  'cubed distances': (a, b) => (a.key - b.key) ** 3,
  'random magnitudes': (a, b) => sign(a, b) * (1 + random(1e6)),
  'distances that overflow': (a, b) => (a.key - b.key) * 1e301,
  'distances with a cap': (a, b) => Math.max(-4.5e8, Math.min(4.5e8, a.key - b.key)),
  'random magnitudes for a few items': scaledForRare(() => 1 + random(1e9)),
  'signs for a few items': scaledForRare(() => 1),
  'tiny results for a few items': scaledForRare(() => Number.MIN_VALUE),
  'infinities for a few items, and NaN for their ties': scaledForRare(() => Infinity),
  'slightly different distances for equal items': (a, b) =>
    (a.key - b.key) * (1 + ((a.id * b.id + a.id) % 7) * 1e-12),
  'undefined for equal items': (a, b) => a.key - b.key || undefined,
  'a second key': (a, b) => a.key - b.key || (b.id % 5) * 1e6 - (a.id % 5) * 1e6,
  'a few items pinned to the front': (a, b) => isRare(b) - isRare(a) || a.key - b.key,
  'a few items that are all equal and last': (a, b) =>
    isRare(a) || isRare(b) ? 0.5 * (isRare(a) - isRare(b)) : a.key - b.key,
});

describe.each(comparators)('a comparator with %s', (_, compare) => {
  function expectSorted(items) {
    const sorted = items.toSorted(compare);
    const k = items.length - random(items.length >> 2);
    const expectSame = (actual, expected) => expect(firstDifference(actual, expected)).toBe(-1);
    expectSame(stableSort([...items], compare), sorted);
    const range = { from: 1, to: items.length + 1 };
    expectSame(stableSort([null, ...items, null], compare, range), [null, ...sorted, null]);
    expectSame(smallest(items, k, compare), sorted.slice(0, k));
    expectSame(largest(items, k, compare), items.toSorted((a, b) => compare(b, a)).slice(0, k));
    for (const [result, count] of [
      [unstableSort([...items], compare), items.length],
      [partialSort([...items], k, compare), k],
    ]) {
      expect(sorted.slice(0, count).findIndex((item, i) => compare(item, result[i]))).toBe(-1);
      expect(new Set(result).size).toBe(items.length);
    }
  }

  test('produces the same order as the built-in sort', () => {
    for (let run = 0; run < 24; run++) {
      const n = [63, 64, 65, 200, 700, 1500][run % 6];
      // A key has up to three items, so that a lack of stability shows.
      const keys = randomKeys(Math.ceil(n / (1 + (run >> 3))));
      expectSorted(shuffled(n, run).map((at, id) => ({ id, key: keys[at % keys.length].key })));
    }
  });
});

test.each(patterns)('subtraction sorts %s stably', (pattern) => {
  for (const n of [64, 300, 3000]) {
    const items = objectsOf(pattern, n);
    expect(firstDifference(stableSort([...items], subtract), items.toSorted(byKey))).toBe(-1);
  }
});

test('keys that are too close for their distances to differ are still sorted', () => {
  const items = list(1000, (id) => ({ key: id % 9 === 4 ? random(99) * 1e-20 : random(1e9) }));
  expect(firstDifference(stableSort([...items], subtract), items.toSorted(byKey))).toBe(-1);
});

test('unstableSort sorts more items than the cached scratch memory holds', () => {
  const sorted = unstableSort(shuffled(40_000), (a, b) => a - b);
  expect(firstDifference(sorted, [...Array(40_000).keys()])).toBe(-1);
});

test.each([Float64Array, Float32Array, Int32Array])(
  '%o is sorted stably by subtraction',
  (Kind) => {
    const odd = [0, -0, Infinity, -Infinity];
    const numbers = Kind.from(shuffled(2000), (n) => (n < 40 ? odd[n % 4] : n - 1000));
    const expected = [...numbers].sort(ascending);
    expect(
      firstDifference(
        stableSort(numbers, (a, b) => a - b),
        expected,
      ),
    ).toBe(-1);
  },
);

describe('a faulty comparator', () => {
  const expectAllItems = (items) =>
    expect(firstDifference(items.map(({ id }) => id).sort(ascending), [...items.keys()])).toBe(-1);

  test.each([subtract, scaledForRare(() => 7e8), withNulls(1)])(
    'loses no item if it throws at any call (%#)',
    (order) => {
      const items = list(100, (id) => ({ key: id === 77 ? null : random(2000) * 1e6 }));
      const counted = counting(order);
      stableSort([...items], counted);
      for (let call = 1; call <= counted.calls; call++) {
        const [copy, compare] = [[...items], failingAt(order)];
        compare.arm(call);
        expect(() => stableSort(copy, compare)).toThrow(PlannedFailure);
        expectAllItems(copy);
      }
    },
  );

  test.each([true, 1n, '1', null])('causes a TypeError if it returns %o for one item', (result) => {
    for (const sort of [stableSort, unstableSort]) {
      const items = randomKeys(1000);
      const compare = (a, b) => (a.id === 501 || b.id === 501 ? result : a.key - b.key);
      expect(() => sort(items, compare)).toThrow(
        new RegExp(`^${sort.name}: the comparator returned`),
      );
      expectAllItems(items);
    }
  });

  test.each([NaN, Infinity, -Infinity, 0, 1, -1, 1e9, 'noise'])(
    'ends with every item if it starts to return %s part of the way through',
    (result) => {
      for (const honestCalls of [200, 700, 1300, 2000]) {
        const items = randomKeys(1000);
        const lie = () => (result === 'noise' ? random(1e9) - 5e8 : result);
        const compare = counting((a, b) => (compare.calls > honestCalls ? lie() : a.key - b.key));
        expectAllItems(stableSort(items, compare));
        expect(compare.calls).toBeLessThan(8 * 1000 * Math.log2(1000));
      }
    },
  );

  test('ends with every item if a few keys are missing, so that it returns NaN', () => {
    expectAllItems(
      stableSort(
        list(1000, (id) => (id % 97 === 5 ? {} : { key: random(1e9) })),
        subtract,
      ),
    );
  });
});

test('the comparator may itself sort by distance', () => {
  const inner = shuffled(100);
  const compare = (a, b) => (expect(stableSort([...inner], (x, y) => x - y)[99]).toBe(99), a - b);
  expect(stableSort(shuffled(150), compare)).toEqual([...Array(150).keys()]);
});
