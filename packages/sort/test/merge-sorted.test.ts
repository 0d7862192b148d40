import fc from 'fast-check';
import { expect, test } from 'vitest';
import { mergeSorted } from '../src/index.js';
import { byKey } from './helpers/patterns.js';

function* multiples(step, closed) {
  try {
    for (let n = step; ; n += step) yield n;
  } finally {
    closed.push(step);
  }
}

test('returns the stable sort of its sources', () => {
  const property = fc.property(fc.array(fc.array(fc.nat(5))), (lists) => {
    const sources = lists.map((keys, source) => keys.sort().map((key, i) => ({ key, source, i })));
    expect([...mergeSorted(sources, byKey)]).toEqual(sources.flat().sort(byKey));
  });
  fc.assert(property, { seed: 1 });
});

test('undefined goes last', () => {
  expect([...mergeSorted([[1, undefined], [2]])]).toStrictEqual([1, 2, undefined]);
});

test('is lazy, and closes its sources on early exit', () => {
  const closed = [];
  const [a, b, c] = mergeSorted([multiples(2, closed), multiples(3, closed)]);
  expect([[a, b, c], closed]).toEqual([
    [2, 3, 4],
    [2, 3],
  ]);
});

test('closes every source on an error, and throws that error rather than one from closing', () => {
  const closed = [];
  const failsToClose = {
    [Symbol.iterator]: () => ({ next: () => ({ value: 'text' }), return: () => null.fail }),
  };
  expect(() => [...mergeSorted([failsToClose, multiples(2, closed)])]).toThrow(/cannot compare/);
  expect(closed).toEqual([2]);
});

test('checks its arguments at the call', () => {
  expect(() => mergeSorted([1, 2])).toThrow(/each source must be iterable/);
  expect(() => mergeSorted([[1]], [2])).toThrow(/compare must be a function/);
});
