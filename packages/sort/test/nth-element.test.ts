import { counting } from '@sortkit/internal/testing';
import { expect, test } from 'vitest';
import { nthElement, partialSort } from '../src/index.js';
import {
  adversary,
  ascending,
  firstDifference,
  keysOf,
  patterns,
  sizes,
} from './helpers/patterns.js';

const orders = [ascending, (a, b) => (a < b ? -1 : 1), (a, b) => (a > b ? 1 : -1)];

test.each(patterns)('splits %s at the index, and partialSort sorts up to it', (pattern) => {
  for (const length of sizes.slice(1)) {
    const keys = keysOf(pattern, length).map((key) => key + 0);
    const sorted = keys.toSorted(ascending);
    for (const [i, n] of [0, length >> 3, length >> 1, length - 1].entries()) {
      const array = [...keys];
      const compare = orders[(length + i) % 3];
      expect(nthElement(array, n, compare)).toBe(sorted[n]);
      expect(array.every((key, at) => (at < n ? key <= sorted[n] : key >= sorted[n]))).toBe(true);
      expect(
        firstDifference(partialSort([...keys], n, compare).slice(0, n), sorted.slice(0, n)),
      ).toBe(-1);
    }
  }
});

test('indexes are those of the whole array, and k counts from the range', () => {
  expect(nthElement([0, 9, 8, 7], 1, { from: 1 })).toBe(7);
  expect(partialSort([9, 3, 1, 2, 0], 2, { from: 1, to: 4 })).toEqual([9, 1, 2, 3, 0]);
  expect(nthElement([undefined, 2, 1], 2)).toBeUndefined();
  expect(() => nthElement([0, 9], 0, { from: 1 })).toThrow(RangeError);
});

test.each([5, 3, -1, NaN, 1.5, undefined])('rejects the index %o and leaves the array', (n) => {
  const array = [3, 1, 2];
  expect(() => nthElement(array, n)).toThrow(RangeError);
  expect(array).toEqual([3, 1, 2]);
});

test.each([-1, NaN, 1.5, '1'])('partialSort rejects the count %o', (k) => {
  expect(() => partialSort([3, 1, 2], k)).toThrow(RangeError);
});

test('comparisons per item do not grow against an adversary', () => {
  const [small, large] = [5000, 160_000].map((n) => {
    const { items, values, compare } = adversary(n);
    expect(values[nthElement(items, n >> 1, compare)]).toBe(n >> 1);
    return compare.calls / n;
  });
  expect(large).toBeLessThan(1.15 * small);
});

test.each(orders)('all ties take linear work under %s', (order) => {
  const compare = counting(order);
  expect(nthElement(Array(100_000).fill(1), 50_000, compare)).toBe(1);
  expect(compare.calls).toBeLessThan(20 * 100_000);
  expect(nthElement([1, 1, 1], 1, order)).toBe(1);
});
