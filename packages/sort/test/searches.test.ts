import fc from 'fast-check';
import { expect, test } from 'vitest';
import { binarySearch, insertSorted, isSorted, lowerBound, upperBound } from '../src/index.js';
import { ascending, byKey } from './helpers/patterns.js';

test('the searches agree with a scan', () => {
  const small = fc.integer({ min: 0, max: 9 });
  const property = fc.property(fc.array(small, { maxLength: 30 }), small, (keys, item) => {
    expect(isSorted(keys)).toBe(keys.join() === keys.sort().join());
    const less = keys.filter((key) => key < item).length;
    for (const array of [keys, Uint8Array.from(keys)]) {
      expect(lowerBound(array, item)).toBe(less);
      expect(upperBound(array, item, ascending)).toBe(keys.filter((key) => key <= item).length);
      expect(binarySearch(array, item)).toBe(keys.includes(item) ? less : -less - 1);
    }
  });
  fc.assert(property, { seed: 1, numRuns: 300 });
});

test('a target of another type is always the second argument', () => {
  const users = [10, 20, 20, 30].map((id) => ({ id }));
  const byId = (user, id) => user.id - id;
  const search = (id) => [lowerBound, upperBound, binarySearch].map((f) => f(users, id, byId));
  expect([search(20), search(25)]).toEqual([
    [1, 3, 1],
    [3, 3, -4],
  ]);
});

test('a range bounds the search, and indexes are those of the whole array', () => {
  const array = [9, 1, 2, 3, 0];
  const range = { from: 1, to: 3 };
  expect([lowerBound(array, 0, range), upperBound(array, 9, range)]).toEqual([1, 3]);
  expect([binarySearch(array, 2, range), binarySearch(array, 3, range)]).toEqual([2, -4]);
});

test('undefined and holes count as last, and never reach the comparator', () => {
  const compare = (a, b) => a.valueOf() - b.valueOf();
  const array = [1, 3, undefined, ,];
  expect([binarySearch(array, 5, compare), binarySearch(array, undefined, compare)]).toEqual([
    -3, 2,
  ]);
  expect([insertSorted(array, undefined, compare), insertSorted(array, 2, compare)]).toEqual([
    3, 1,
  ]);
  expect([array, [undefined, 1], [1, , undefined]].map((a) => isSorted(a, compare))).toEqual([
    true,
    false,
    false,
  ]);
});

test('insertSorted goes after ties, and appends', () => {
  const array = [{ key: 1 }, { key: 2 }];
  expect([1, 3, 0].map((key) => insertSorted(array, { key, isNew: true }, byKey))).toEqual([
    1, 3, 0,
  ]);
  expect(array.map(({ key, isNew }) => (isNew ? `${key}'` : `${key}`)).join()).toBe("0',1,1',2,3'");
});

test('insertSorted rejects a typed array, and an item of another kind', () => {
  expect(() => insertSorted(new Int8Array(1), 1)).toThrow(/can grow/);
  const array = [1];
  expect(() => insertSorted(array, 'a')).toThrow(TypeError);
  expect(array).toEqual([1]);
});

test.each([(a, b) => (a < b ? -1 : 1), (a, b) => (a > b ? 1 : -1)])(
  'isSorted accepts ties under %s',
  (compare) => {
    expect([isSorted([1, 1, 2], compare), isSorted([2, 1], compare)]).toEqual([true, false]);
  },
);
