import {
  counting,
  failingAt,
  PlannedFailure,
  seededRandom,
  shuffled,
} from '@sortkit/internal/testing';
import { describe, expect, test } from 'vitest';
import { nthElement, partialSort, stableSort, unstableSort } from '../src/index.js';
import {
  adversary,
  ascending,
  firstDifference,
  keysOf,
  patterns,
  sizes,
} from './helpers/patterns.js';

const inPlace = {
  stableSort,
  unstableSort,
  partialSort: (a, ...rest) => partialSort(a, Infinity, ...rest),
};
const reordering = {
  ...inPlace,
  partialSort: (a, compare) => partialSort(a, a.length >> 1, compare),
  nthElement: (a, compare) => nthElement(a, a.length >> 1, compare),
};

describe.each(Object.entries(inPlace))('%s', (name, sort) => {
  test('sorts numbers as numbers, in place', () => {
    const array = [10, 9, NaN, 1];
    expect(sort(array)).toBe(array);
    expect(array).toEqual([1, 9, 10, NaN]);
  });

  test('puts undefined and then holes last, without passing them to the comparator', () => {
    expect(sort([3, , undefined, 1], (a, b) => a.valueOf() - b.valueOf())).toStrictEqual([
      1,
      3,
      undefined,
      ,
    ]);
  });

  test('never calls the constructor of a subclass', () => {
    class List extends Array {
      constructor(items) {
        super(...items);
      }
    }
    const words = shuffled(99).map(String);
    expect([...sort(new List(words))]).toEqual(words.sort());
  });

  test.each([9, 20_000])(
    'never calls the constructor of a typed array subclass of length %i',
    (n) => {
      class Vector extends Float64Array {
        constructor(numbers) {
          super([...numbers]);
        }
      }
      const sorted = sort(new Vector([n, ...shuffled(n)]), { from: 1 });
      expect(firstDifference(sorted, [n, ...Array(n).keys()])).toBe(-1);
    },
  );

  test('stays within a range', () => {
    expect(sort([4, 3, 2, 1], { from: 1, to: 3 })).toEqual([4, 2, 3, 1]);
    expect(sort([4, , 2, 1], ascending, { to: 3 })).toStrictEqual([2, 4, , 1]);
    expect(sort([2, 1], undefined, { from: 0, to: 0 })).toEqual([2, 1]);
  });

  test.each([{ from: -1 }, { to: 3 }, { from: 2, to: 1 }, { from: 0.5 }, { to: NaN }, { to: '1' }])(
    'rejects %o',
    (range) => {
      expect(() => sort([2, 1], range)).toThrow(RangeError);
    },
  );

  test.each([
    [[[2, 1], { start: 1 }], /unknown option "start"/],
    [[[2, 1], 'desc'], /compare must be a function/],
    [[['b', 'a'], new Intl.Collator()], /compare must be a function/],
    [[new Set([1])], /an array or a typed array/],
    [['ba'], /an array or a typed array/],
    [[[2, 1], (a, b) => a > b], /fromLess/],
    [[[2, 1], async () => 0], /promise/],
  ])('rejects the arguments %o', (args, message) => {
    expect(() => sort(...args)).toThrow(message);
    expect(() => sort(...args)).toThrow(name);
  });

  test.each([
    Int8Array,
    Uint8ClampedArray,
    Uint16Array,
    Int32Array,
    Uint32Array,
    Float32Array,
    Float64Array,
    BigInt64Array,
    BigUint64Array,
  ])('sorts a view of a %o and nothing around it', (Kind) => {
    const convert = Kind.name.startsWith('Big') ? BigInt : (n) => (n % 50 ? n : NaN);
    for (const n of [20, 300]) {
      for (const compare of [undefined, (a, b) => ascending(a, b) || (a !== a) - (b !== b)]) {
        const whole = Kind.from(shuffled(n), (key) => convert(key - 9));
        const expected = whole.slice();
        expected.subarray(3, n - 2).sort();
        sort(whole.subarray(2, n - 2), compare, { from: 1 });
        expect(whole).toEqual(expected);
      }
    }
  });

  test.each(patterns)(
    'sorts %s, within 4 n log n comparisons, also if ties are never reported',
    (pattern) => {
      for (const n of [...sizes.slice(0, 30), 3000]) {
        const keys = keysOf(pattern, n).map((key) => key + 0);
        for (const order of [
          ascending,
          (a, b) => (a < b ? -1 : 1),
          (a, b) => (a > b ? 1 : -1),
          (a, b) => a - b || undefined,
        ]) {
          const compare = counting(order);
          expect(firstDifference(sort([...keys], compare), keys.toSorted(ascending))).toBe(-1);
          expect(compare.calls).toBeLessThanOrEqual(4 * n * Math.log2(n || 1));
        }
      }
    },
  );

  test('stays within 4 n log n comparisons against an adversary', () => {
    const n = 20_000;
    const { items, values, compare } = adversary(n);
    const sorted = sort(items, compare).map((i) => values[i]);
    expect(firstDifference(sorted, values.toSorted(ascending))).toBe(-1);
    expect(compare.calls).toBeLessThan(4 * n * Math.log2(n));
  });

  test('can be called from its own comparator', () => {
    const compare = (a, b) => (expect(sort(shuffled(30), ascending)[29]).toBe(29), a - b);
    expect(sort(shuffled(60), compare)).toEqual([...Array(60).keys()]);
  });
});

describe.each(Object.entries(reordering))('%s loses no item', (_, reorder) => {
  test.each([
    'random',
    'nearly sorted',
    'sorted with outliers that tie',
    'few distinct',
    'organ pipe',
    'reversed with ties',
  ])('if the comparator throws at any call, on %s', (pattern) => {
    const keys = keysOf(pattern, 200);
    const counted = counting(ascending);
    reorder([...keys], counted);
    for (let call = 1; call <= counted.calls; call++) {
      const compare = failingAt(ascending);
      const array = [...keys];
      compare.arm(call);
      expect(() => reorder(array, compare)).toThrow(PlannedFailure);
      expect(firstDifference(array.sort(ascending), keys.toSorted(ascending))).toBe(-1);
    }
  });

  test('if the comparator returns random or constant results', () => {
    const random = seededRandom(1);
    for (const answer of [
      () => random(3) - 1,
      () => random(30) - 1,
      () => 1 - random(30),
      () => 1,
      () => -1,
    ]) {
      for (const n of [5, 100, 5000]) {
        const compare = counting(answer);
        const array = shuffled(n);
        reorder(array, compare);
        expect(firstDifference(array.sort(ascending), [...Array(n).keys()])).toBe(-1);
        expect(compare.calls).toBeLessThan(8 * n * Math.log2(n));
      }
    }
  });
});
