import { comparing, naturalOrder, reverseOrder } from '@sortkit/compare';
import { expect, test } from 'vitest';
import { sortBy, stableSort } from '../src/index.js';
import { firstDifference } from './helpers/patterns.js';

const shapes = Object.entries({
  rising: (i) => i,
  falling: (i, n) => n - i,
  level: () => 7,
  'rising with ties': (i) => i >> 2,
  'falling with ties': (i, n) => (n - i) >> 2,
  'level, then falling': (i, n) => Math.min(n - i, n - 1),
  'level until the last falls': (i, n) => +(i < n - 1),
  'falling until the last ties': (i, n) => Math.max(n - i, 2),
  'rising until the last': (i, n) => (i + 1) % n,
  'falling until the last': (i, n) => (i < n - 1 ? n - i : n),
  'rising, then falling': (i, n) => Math.min(i, n - i),
});
const kinds = [(n) => n, (n) => n / 3, (n) => String(n).padStart(5, '0')];

// Keys are cached in chunks of 4,096, so the longer inputs end around that boundary.
const lengths = [2, 3, 4, 50, 4096, 4097, 4098];

function expectModel(keys) {
  const objects = keys.map((key) => ({ key }));
  for (const descending of [false, true]) {
    let reads = 0;
    const key = { key: (object) => (reads++, object.key), descending };
    const order = comparing(key);
    const expected = objects.toSorted(order);
    reads = 0;
    expect(firstDifference(sortBy(objects, key), expected)).toBe(-1);
    expect(firstDifference(stableSort([...objects], order), expected)).toBe(-1);
    const padded = stableSort([0, ...objects, 0], order, { from: 1, to: keys.length + 1 });
    expect(firstDifference(padded, [0, ...expected, 0])).toBe(-1);
    expect(reads).toBe(3 * keys.length);
  }
}

test.each(shapes)('keys that are %s sort stably, and are read once', (_, shape) => {
  for (const kind of kinds) {
    for (const n of lengths) expectModel(Array.from({ length: n }, (_, i) => kind(shape(i, n))));
  }
});

test.each([undefined, null, NaN])('a run may break at a key of %s', (missing) => {
  for (const kind of kinds) {
    for (const at of [0, 1, 4095, 4096, 4099]) {
      expectModel(Array.from({ length: 4100 }, (_, i) => (i === at ? missing : kind(i))));
    }
  }
});

test('a run of numbers keeps the order of 0 and -0, and puts NaN in its place', () => {
  for (const numbers of [
    [2, 1, 0, -0, -0, -1],
    [-0, 0, -1],
    [-1, -0, 0, 0, 1],
    [NaN, 1, 2],
    [3, NaN, 1],
    [3, 2, NaN],
  ]) {
    for (const order of [naturalOrder, reverseOrder]) {
      expect(stableSort([...numbers], order)).toEqual(numbers.toSorted(order));
    }
  }
});

test('a run of strings throws if it contains a number', () => {
  for (const keys of [
    ['a', 'a', 1],
    ['b', 'a', 1],
    [2, 2, '1'],
    [1, 2, '3'],
  ]) {
    expect(() => sortBy(keys, (key) => key)).toThrow(/cannot compare/);
    expect(() => stableSort(keys)).toThrow(/cannot compare/);
  }
});

test('a key that throws in a falling run leaves the array as it was', () => {
  const items = [5, 4, 4, 3, 2];
  const order = comparing((n) => (n === 2 ? null.fail : n));
  expect(() => stableSort(items, order)).toThrow(/fail/);
  expect(items).toEqual([5, 4, 4, 3, 2]);
});
