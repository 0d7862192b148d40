import { counting } from '@sortkit/internal/testing';
import { expect, test } from 'vitest';
import { stableSort } from './index.js';
import {
  ascending,
  byKey,
  firstDifference,
  keysOf,
  patterns,
  recordsOf,
  sizes,
} from './testing/patterns.js';

test.each(patterns)('gives the native stable order on %s, on every path', (pattern) => {
  for (const n of [...sizes, 32_768, 32_769]) {
    const records = recordsOf(pattern, n);
    const expected = records.toSorted(byKey);
    const keys = expected.map(({ key }) => key);
    expect(firstDifference(stableSort(records, byKey), expected)).toBe(-1);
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

test('a late bigint or string is noticed among numbers', () => {
  const numbers = keysOf('random', 200);
  expect(stableSort([...numbers, 5n])).toEqual([...numbers, 5n].sort(ascending));
  expect(() => stableSort([...numbers, '5'])).toThrow(TypeError);
});

test('is stable across the stretches of a long input', () => {
  const records = recordsOf('timestamps', 600_000);
  expect(firstDifference(stableSort([...records], byKey), records.sort(byKey))).toBe(-1);
});
