import { naturalOrder, reverseOrder } from '@sortkit/compare';
import { counting, seededRandom } from '@sortkit/internal/testing';
import { expect, test } from 'vitest';
import { stableSort } from '../src/index.js';
import {
  ascending,
  byKey,
  firstDifference,
  keysOf,
  patterns,
  objectsOf,
  sizes,
} from './helpers/patterns.js';

test.each(patterns)('produces the native stable order on %s, on every path', (pattern) => {
  for (const n of [...sizes, 32_768, 32_769]) {
    const objects = objectsOf(pattern, n);
    const expected = objects.toSorted(byKey);
    const keys = expected.map(({ key }) => key);
    expect(firstDifference(stableSort(objects, byKey), expected)).toBe(-1);
    expect(firstDifference(stableSort(keysOf(pattern, n)), keys)).toBe(-1);
    expect(firstDifference(stableSort(Float64Array.from(keysOf(pattern, n))), keys)).toBe(-1);
  }
});

test.each(['sorted', 'reversed', 'reversed with ties', 'equal'])(
  'is linear on %s input',
  (pattern) => {
    const compare = counting(ascending);
    stableSort(keysOf(pattern, 10_000), compare);
    expect(compare.calls).toBe(9999);
  },
);

test.each(['organ pipe', 'nearly sorted', 'few distinct'])('adapts to %s input', (pattern) => {
  const compare = counting(ascending);
  stableSort(keysOf(pattern, 10_000), compare);
  expect(compare.calls).toBeLessThan(60_000);
});

test('a few outliers cost few comparisons beyond one an item', () => {
  const compare = counting(ascending);
  stableSort(keysOf('nearly sorted', 10_000), compare);
  expect(compare.calls).toBeLessThan(20_000);
});

test('outliers keep their place among ties', () => {
  const random = seededRandom(1);
  for (let run = 0; run < 3000; run++) {
    const [n, rarity, width] = [13 + random(300), 2 + random(12), 1 + random(8)];
    const objects = Array.from({ length: n }, (_, i) => ({
      key: Math.floor((random(rarity) ? i : random(n)) / width),
    }));
    const expected = objects.toSorted(byKey);
    expect(firstDifference(stableSort(objects, byKey), expected)).toBe(-1);
  }
});

test.each(patterns)(
  'plain numbers keep -0 and NaN in place in both directions, on %s',
  (pattern) => {
    for (const n of [2, 21, 500, 16_384, 16_385]) {
      const keys = keysOf(pattern, n).map((key, i) => (i % 97 === 1 ? NaN : key));
      for (const order of [naturalOrder, reverseOrder]) {
        const expected = keys.toSorted(order);
        expect(firstDifference(stableSort([...keys], order), expected)).toBe(-1);
        const padded = stableSort(Float64Array.from([7, ...keys, 7]), order, {
          from: 1,
          to: n + 1,
        });
        expect(firstDifference(padded, [7, ...expected, 7])).toBe(-1);
      }
    }
  },
);

test('a late bigint or string is noticed among numbers', () => {
  const numbers = keysOf('random', 200);
  expect(stableSort([...numbers, 5n])).toEqual([...numbers, 5n].sort(ascending));
  expect(() => stableSort([...numbers, '5'])).toThrow(TypeError);
});

test('is stable across the segments of a long input', () => {
  const objects = objectsOf('timestamps', 600_000);
  expect(firstDifference(stableSort([...objects], byKey), objects.sort(byKey))).toBe(-1);
});

test('a frozen array of numbers that is in order needs no write', () => {
  expect(stableSort(Object.freeze([1, 2, 3]))).toEqual([1, 2, 3]);
});
