import { shuffled } from '@sortkit/internal/testing';
import { describe, expect, test, vi } from 'vitest';
import { partition, stablePartition } from '../src/index.js';
import { ascending } from './helpers/patterns.js';

const isEven = (n) => n % 2 === 0;

describe.each([partition, stablePartition])('%o', (split) => {
  test('puts passing items first, and tests each once', () => {
    const array = Int32Array.from(shuffled(101));
    const spy = vi.fn(isEven);
    expect(split(array, spy)).toBe(51);
    expect([...array].map(isEven)).toEqual([...Array(51).fill(true), ...Array(50).fill(false)]);
    expect(spy.mock.calls.flat().sort(ascending)).toEqual([...Array(101).keys()]);
  });

  test('stays within a range, with undefined and holes last', () => {
    const array = [1, , undefined, 3, 4, 6];
    expect(split(array, isEven, { from: 1, to: 5 })).toBe(2);
    expect(array).toStrictEqual([1, 4, 3, undefined, , 6]);
  });

  test('loses nothing if the test throws', () => {
    for (let bad = 0; bad < 9; bad++) {
      const array = shuffled(9);
      expect(() => split(array, (n) => (n === bad ? null.fail : isEven(n)))).toThrow(TypeError);
      expect(array.sort()).toEqual([...Array(9).keys()]);
    }
  });

  test('rejects an async test', () => {
    expect(() => split([1], async () => false)).toThrow(/synchronous/);
  });
});

test('stablePartition keeps the order of both groups', () => {
  const array = [7, 2, 9, 4, 1, 8];
  stablePartition(array, isEven);
  expect(array).toEqual([2, 4, 8, 7, 9, 1]);
});
