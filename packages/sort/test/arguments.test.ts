import {
  asyncSources,
  blankOptions,
  Down,
  impostors,
  withExtendedPrototype,
} from '@sortkit/internal/testing';
import { describe, expect, test } from 'vitest';
import * as sort from '../src/index.js';

/** Each function, called up to where its comparator, test or key goes. */
const calls = {
  stableSort: (a, ...rest) => sort.stableSort(a, ...rest),
  unstableSort: (a, ...rest) => sort.unstableSort(a, ...rest),
  partialSort: (a, ...rest) => sort.partialSort(a, 2, ...rest),
  nthElement: (a, ...rest) => sort.nthElement(a, 1, ...rest),
  lowerBound: (a, ...rest) => sort.lowerBound(a, 1, ...rest),
  upperBound: (a, ...rest) => sort.upperBound(a, 1, ...rest),
  binarySearch: (a, ...rest) => sort.binarySearch(a, 1, ...rest),
  partition: (a, ...rest) => sort.partition(a, ...rest),
  stablePartition: (a, ...rest) => sort.stablePartition(a, ...rest),
  insertSorted: (a, ...rest) => sort.insertSorted(a, 1, ...rest),
  isSorted: (a, ...rest) => sort.isSorted(a, ...rest),
  mergeSorted: (a, ...rest) => sort.mergeSorted([a], ...rest),
  mergeSortedAsync: (a, ...rest) => sort.mergeSortedAsync([a], ...rest),
  smallest: (a, ...rest) => sort.smallest(a, 2, ...rest),
  largest: (a, ...rest) => sort.largest(a, 2, ...rest),
  sortBy: (a, ...rest) => sort.sortBy(a, ...rest),
};
const withRange = Object.keys(calls).slice(0, 9);
const invalidValues = [
  new Down(),
  { compare: () => 0 },
  new Intl.Collator(),
  [],
  new Map(),
  null,
  ...impostors,
];
const callback = () => 0;

test('every function is listed', () => {
  expect(Object.keys(calls).sort()).toEqual(Object.keys(sort).sort());
});

test.each(Object.keys(calls))('%s throws if its callback is not a function', (name) => {
  for (const invalid of invalidValues) {
    const array = [3, undefined, 1, 2];
    expect(() => calls[name](array, invalid)).toThrow(TypeError);
    expect(() => calls[name](array, invalid)).toThrow(`${name}: `);
    expect(array).toEqual([3, undefined, 1, 2]);
  }
});

test('the error for a comparator object shows what to pass', () => {
  expect(() => sort.stableSort([1, 2], new Down())).toThrow(
    'a function such as (a, b) => order.compare(a, b), got an instance of Down',
  );
});

describe.each(withRange)('the range of %s', (name) => {
  test('must be an object with from and to', () => {
    for (const invalid of [...invalidValues, callback, 1]) {
      expect(() => calls[name]([3, 1, 2], callback, invalid)).toThrow(TypeError);
    }
  });

  test("may be empty, or an instance of a user's class", () => {
    class Tail {
      get from() {
        return 1;
      }
    }
    const outcome = (range) => {
      const array = [3, 2, 1, 0];
      return [calls[name](array, (a, b = 1) => a - b, range), array];
    };
    for (const blank of blankOptions) expect(outcome(blank)).toEqual(outcome(undefined));
    expect(outcome(new Tail())).toEqual(outcome({ from: 1 }));
  });
});

test.each([
  ['mergeSorted', (source) => sort.mergeSorted([source])],
  ['mergeSorted', (source) => sort.mergeSorted(source)],
  ['sortBy', (source) => sort.sortBy(source)],
  ['smallest', (source) => sort.smallest(source, 1)],
  ['stableSort', (source) => sort.stableSort(source)],
])('%s says that async items are async', (name, call) => {
  for (const source of asyncSources) {
    expect(() => call(source())).toThrow(new RegExp(`^${name}: .* got an async iterable`));
  }
});

test('sortBy without a key names the key as what is missing', () => {
  expect(() => sort.sortBy([{ n: 2 }, { n: 1 }], ...[])).toThrow(
    'sortBy: no key was given, and an object has no natural order; pass one',
  );
  const failing = { compareTo: () => JSON.parse('{') };
  expect(() => sort.sortBy([failing, failing])).toThrow(SyntaxError);
});

test('members added to Object.prototype are not read as options', () => {
  const use = () => [sort.stableSort([3, 2, 1], { from: 1 }), sort.sortBy([2, 1], { key: Number })];
  expect(withExtendedPrototype(use)).toEqual([
    [3, 1, 2],
    [1, 2],
  ]);
});
