import { runInNewContext } from 'node:vm';
import { expect, test } from 'vitest';
import { naturalOrder, reverseOrder } from './index.js';

const version = (n) => ({ n, compareTo: (other) => n - other.n });

// Each inner list ties, and the lists rise.
test.each([
  [
    'numbers',
    [[-Infinity], [-1, -1n], [0, -0, 0n], [0.5], [2 ** 53], [2n ** 53n + 1n], [Infinity], [NaN]],
  ],
  ['strings', [[''], ['10'], ['9'], ['Z'], ['a'], ['ab'], ['😀'], ['\uffff']]],
  ['booleans', [[false], [true]]],
  ['dates', [[new Date(-1)], [new Date(0), runInNewContext('new Date(0)')], [new Date(NaN)]]],
  ['arrays', [[[]], [[1], [1n]], [[1, 'a']], [[1, 'a', [0]]], [[1, 'b']], [[2]], [[NaN]]]],
  ['objects with compareTo', [[version(1), version(1)], [version(2)]]],
])('orders %s, and reverseOrder mirrors it', (_, groups) => {
  const ranked = groups.flatMap((group, rank) => group.map((value) => ({ value, rank })));
  for (const a of ranked) {
    for (const b of ranked) {
      expect(Math.sign(naturalOrder(a.value, b.value))).toBe(Math.sign(a.rank - b.rank));
      expect(Math.sign(reverseOrder(a.value, b.value))).toBe(Math.sign(b.rank - a.rank));
    }
  }
});

test.each([[null], [undefined], [{}], [Symbol()], [() => {}], [[{}]], [Object.create(null)]])(
  'refuses %o',
  (value) => {
    expect(() => naturalOrder(value, value)).toThrow(/has no natural order; pass a comparator/);
  },
);

test.each([
  [1, '1'],
  [true, 1],
  [new Date(0), 0],
  [[1], 1],
  [[1], ['1']],
  [version(1), 1],
])('refuses %o with %o', (a, b) => {
  expect(() => naturalOrder(a, b)).toThrow(/cannot compare/);
  expect(() => naturalOrder(b, a)).toThrow(TypeError);
});

test('refuses a boolean from compareTo', () => {
  const item = { compareTo: () => true };
  expect(() => naturalOrder(item, item)).toThrow(/boolean/);
});

test('a cyclic array is an error, not an overflow', () => {
  const cyclic = [];
  cyclic.push(cyclic);
  expect(() => naturalOrder(cyclic, cyclic)).toThrow(/cyclic/);
});

test('a NaN from compareTo does not hide the later elements of an array', () => {
  const far = version(Infinity);
  expect([naturalOrder([far, 1], [far, 2]), naturalOrder([far, 1], [far, 1])]).toEqual([-1, NaN]);
});
