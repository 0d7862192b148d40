import { comparing } from '@sortkit/compare';
import { seededRandom, shuffled } from '@sortkit/internal/testing';
import { expect, test, vi } from 'vitest';
import { sortBy } from '../src/index.js';
import { byKey, firstDifference, patterns, objectsOf, sizes } from './helpers/patterns.js';

const key = (object) => object.key;

test('returns a new array from any iterable', () => {
  const input = Object.freeze(['ccc', 'a', 'bb']);
  expect(sortBy(input, (word) => word.length)).toEqual(['a', 'bb', 'ccc']);
  expect(sortBy(new Set([10, 9]).values())).toEqual([9, 10]);
});

test('missing keys go last, also descending', () => {
  expect(sortBy([1, null, 2, NaN], { key: (n) => n, descending: true })).toEqual([2, 1, null, NaN]);
});

test('undefined items go last and reach no key', () => {
  expect(sortBy([undefined, { key: 2 }, , { key: 1 }], { key, nulls: 'first' })).toStrictEqual([
    { key: 1 },
    { key: 2 },
    undefined,
    undefined,
  ]);
});

test.each(patterns)('is stable on %s', (pattern) => {
  for (const n of [...sizes, 40_000]) {
    const objects = objectsOf(pattern, n);
    expect(firstDifference(sortBy(objects, key), objects.toSorted(byKey))).toBe(-1);
  }
});

test('sorts a million timestamps from one hour', () => {
  const sorted = sortBy(objectsOf('timestamps', 1_000_000), key);
  expect(sorted).toHaveLength(1_000_000);
  expect(
    sorted.findIndex((b, i) => i > 0 && (byKey(sorted[i - 1], b) || sorted[i - 1].id - b.id) >= 0),
  ).toBe(-1);
});

// If keys that share a radix digit were finished by insertion, each of these would take about 10^10
// steps.
test.each(
  Object.entries({
    'one outlier': (i) => (i === 0 ? 1e300 : -i),
    'an outlier for each magnitude': (i) => (i < 2000 ? 2 ** (i - 1000) : -i * Number.MIN_VALUE),
    'outliers on both sides': (i) => (i < 2000 ? (-2) ** (i >> 1) + (i & 1) : 1 - i * 2 ** -52),
    infinities: (i) => (i < 2 ? (i - 0.5) / 0 : -i),
  }),
)('skewed keys stay quick: %s', (_, keyAt) => {
  const objects = Array.from({ length: 300_000 }, (_, i) => ({ key: keyAt(i) }));
  expect(firstDifference(sortBy(objects, key), objects.toSorted(byKey))).toBe(-1);
});

test('sorts so many items that an index needs more than 21 bits', () => {
  const n = 2 ** 21 + 1;
  const sorted = sortBy(new Int32Array(n).keys(), (i) => (i * 7) % n);
  expect(
    sorted.findIndex((i, place) => place > 0 && (i * 7) % n < (sorted[place - 1] * 7) % n),
  ).toBe(-1);
  expect(sorted.reduce((sum, i) => sum + i)).toBe((n * (n - 1)) / 2);
});

test('agrees with comparing on keys of every kind, and reads each once per item', () => {
  const random = seededRandom(1);
  const kinds = [
    () => random(3),
    () => [0, -0, 0.5, -Infinity][random(4)],
    () => random(1e6),
    () => new Date(random(4)),
    () => 'abc'[random(3)],
    () => random(2) === 0,
    () => (random(99) ? random(3) : 1n),
    () => [random(2), random(2)],
  ];
  const missing = [null, undefined, NaN, new Date(NaN)];
  for (let run = 0; run < 300; run++) {
    const columns = Array.from({ length: 1 + random(3) }, () => kinds[random(kinds.length)]);
    const gaps = random(3);
    const rows = Array.from({ length: random(600) }, () =>
      columns.map((make) => (random(8) < gaps ? missing[random(4)] : make())),
    );
    let reads = 0;
    const keys = columns.map((_, i) => ({
      key: (row) => (reads++, row[i]),
      descending: random(2) === 0,
      nulls: random(2) ? 'first' : 'last',
      compare: random(8) ? undefined : (a, b) => String(a).length - String(b).length,
    }));
    const sorted = sortBy(rows, ...keys);
    expect(reads).toBe(rows.length * keys.length);
    expect(firstDifference(sorted, rows.toSorted(comparing(...keys)))).toBe(-1);
  }
});

test.each([
  [1, new Date(1)],
  [new Date(1), 1],
  [1, '1'],
])('rejects many %o and one %o', (many, one) => {
  expect(() => sortBy([...Array(100).fill(many), one], (value) => value)).toThrow(/cannot compare/);
});

test('checks its keys before it reads an item', () => {
  const first = vi.fn();
  expect(() => sortBy([1, 2], first, 'name')).toThrow(/sortBy: a key must be/);
  expect(first).not.toHaveBeenCalled();
});

test.each([5, 20_000])('a key that changes an input of %i loses no item', (n) => {
  const input = shuffled(n).map((i) => i + 1);
  const expected = input.toSorted((a, b) => a - b);
  const sorted = sortBy(input, (i) => (input.pop(), i));
  expect(firstDifference(sorted, expected)).toBe(-1);
});
