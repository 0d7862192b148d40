import { impostors } from '@sortkit/internal/testing';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { comparing, findComparatorFault, reverseOrder } from '../src/index.js';

const itself = (value) => value;
const sortedKeys = (keys, options) =>
  keys
    .map((key) => ({ key }))
    .sort(comparing({ key: (item) => item.key, ...options }))
    .map((item) => item.key);

test('later keys break ties', () => {
  const order = comparing((word) => word.length, { key: itself, descending: true });
  expect(['bb', 'a', 'cc', 'b'].sort(order)).toEqual(['b', 'a', 'cc', 'bb']);
});

test('missing keys compare equal, and go last in both directions by default', () => {
  const missing = [null, NaN, undefined, new Date(NaN)];
  const keys = [1, ...missing, 2];
  expect(sortedKeys(keys, {})).toEqual([1, 2, ...missing]);
  expect(sortedKeys(keys, { descending: true })).toEqual([2, 1, ...missing]);
  expect(sortedKeys(keys, { descending: true, nulls: 'first' })).toEqual([...missing, 2, 1]);
});

test("a key's comparator is never called with a missing key", () => {
  expect(sortedKeys(['b', null, 'a'], { compare: (a, b) => a.localeCompare(b) })).toEqual([
    'a',
    'b',
    null,
  ]);
});

test('without a key, each item is its own key', () => {
  expect([10, null, 9].sort(comparing())).toEqual([9, 10, null]);
});

test.each([
  ['name', /a function such as/],
  [{}, /key must be a function/],
  [{ key: itself, desc: true }, /unknown option "desc"/],
  [{ key: itself, descending: 'yes' }, /descending/],
  [{ key: itself, nulls: 'end' }, /nulls/],
  [{ key: itself, compare: 1 }, /compare/],
])('throws for the key %o', (key, message) => {
  expect(() => comparing(key)).toThrow(message);
});

test.each(impostors)('throws for %o as a key', (key) => {
  expect(() => comparing(key)).toThrow(TypeError);
});

test('the methods of a key object are called on it', () => {
  class ByField {
    #field = 'n';
    sign = -1;
    key(item) {
      return item[this.#field];
    }
    compare(a, b) {
      return this.sign * (a - b);
    }
  }
  expect([{ n: 1 }, { n: 2 }].sort(comparing(new ByField()))).toEqual([{ n: 2 }, { n: 1 }]);
});

test('descending with reverseOrder is ascending, and equal keys return 0 rather than -0', () => {
  const keys = [2, null, 1];
  expect(sortedKeys(keys, { compare: reverseOrder })).toEqual([2, 1, null]);
  expect(sortedKeys(keys, { compare: reverseOrder, descending: true })).toEqual([1, 2, null]);
  expect(comparing({ key: itself, descending: true })(Infinity, Infinity)).toBe(0);
});

test('any keys give a consistent order', () => {
  const value = fc.constantFrom(0, -0, 1, 2n, Infinity, NaN, null, undefined);
  const options = fc.record({ descending: fc.boolean(), nulls: fc.constantFrom('first', 'last') });
  const property = fc.property(
    fc.array(fc.tuple(value, value)),
    options,
    options,
    (rows, first, second) => {
      const order = comparing(
        { key: (row) => row[0], ...first },
        { key: (row) => row[1], ...second },
      );
      expect(findComparatorFault(order, rows)).toBeUndefined();
    },
  );
  fc.assert(property, { seed: 1 });
});

test('without a key, the error for objects asks for a key', () => {
  expect(() => comparing(...[])({}, {})).toThrow(/^comparing: no key was given/);
});
