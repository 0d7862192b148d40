import { Temporal } from '@js-temporal/polyfill';
import {
  chain,
  comparing,
  naturalOrder,
  nullsFirst,
  nullsLast,
  reversed,
  reverseOrder,
} from '@sortkit/compare';
import { seededRandom, shuffled } from '@sortkit/internal/testing';
import { describe, expect, test } from 'vitest';
import {
  binarySearch,
  isSorted,
  largest,
  mergeSorted,
  nthElement,
  partialSort,
  smallest,
  sortBy,
  stableSort,
  unstableSort,
} from '../src/index.js';
import { ascending, firstDifference } from './helpers/patterns.js';

const random = seededRandom(1);
const oneOf = (values) => values[random(values.length)];
const days = shuffled(20).map((day) => new Temporal.PlainDate(2024, 1, day + 1));

class Version {
  constructor(number) {
    this.number = number;
  }
  compareTo(other) {
    return this.number - other.number;
  }
}

class Backwards extends Date {
  compareTo(other) {
    return other - this;
  }
}

const kinds = {
  'few numbers': () => random(3),
  numbers: () => random(1e6) / 7,
  'zeros and infinities': () => oneOf([0, -0, 0.5, Infinity, -Infinity]),
  bigints: () => BigInt(random(50)),
  'bigints that round to the same float': () => 2n ** 53n + BigInt(random(5) - 2),
  'numbers with a rare large bigint': () =>
    random(60) ? random(9) : 2n ** 70n + BigInt(random(2)),
  booleans: () => random(2) === 0,
  dates: () => new Date(random(40)),
  'dates with their own order': () => new Backwards(random(9)),
  letters: () => oneOf(['', 'a', 'b']),
  strings: () => `item ${random(500)}`,
  tuples: () => [random(2), oneOf('ab')],
  bytes: () => Uint8Array.from({ length: random(3) }, () => oneOf([0, 9, 10, 255])),
  'Temporal values': () => oneOf(days),
  objects: () => new Version(random(9)),
};
const missing = [null, undefined, NaN, new Date(NaN)];
const byLength = (a, b) => String(a).length - String(b).length;

/** Checks every function that reorders items against the built-in sort with the same comparator. */
function expectModel(items, order, largestFirst = (a, b) => order(b, a)) {
  const sorted = items.toSorted(order);
  const k = oneOf([1, 3, 20, random(items.length + 1)]);
  const differ = (a, b) => !Object.is(a, b) && Boolean(order(a, b));
  const expectSame = (actual, expected) => expect(firstDifference(actual, expected)).toBe(-1);
  const expectTies = (actual, count) => {
    expect(sorted.slice(0, count).findIndex((item, i) => differ(item, actual[i]))).toBe(-1);
    const left = new Map();
    for (const item of items) left.set(item, (left.get(item) ?? 0) + 1);
    for (const item of actual) left.set(item, left.get(item) - 1);
    expect([...left.values()].some((count) => count !== 0)).toBe(false);
  };

  expectSame(stableSort([...items], order), sorted);
  expectSame(stableSort([...sorted], order), sorted);
  expectSame(stableSort([0, ...items], order, { from: 1 }), [0, ...sorted]);
  expectTies(unstableSort([...items], order), items.length);
  expectTies(partialSort([...items], k, order), k);
  if (k < items.length) expect(differ(nthElement([...items], k, order), sorted[k])).toBe(false);
  for (const source of [() => items, () => items.values()]) {
    expectSame(smallest(source(), k, order), sorted.slice(0, k));
    expectSame(largest(source(), k, order), items.toSorted(largestFirst).slice(0, k));
  }
}

test('every function agrees with the comparator, whatever its keys', () => {
  for (let run = 0; run < 500; run++) {
    const columns = Array.from({ length: 1 + random(3) }, () => oneOf(Object.values(kinds)));
    const gaps = oneOf([0, 0, 1, 7]);
    const rows = Array.from({ length: random(oneOf([5, 60, 300])) }, () =>
      columns.map((make) => (random(8) < gaps ? oneOf(missing) : make())),
    );
    const keys = columns.map((_, i) => ({
      key: (row) => row[i],
      descending: random(2) === 0,
      nulls: oneOf([undefined, undefined, 'first', 'last']),
      compare: oneOf([undefined, undefined, undefined, reverseOrder, nullsFirst(), byLength]),
    }));
    // For each key, its comparator and the order that `largest` is expected to use for it.
    const steps = keys.map((key) => {
      const step = comparing(key);
      const opposite = key.nulls
        ? reversed(step)
        : comparing({ ...key, descending: !key.descending });
      return oneOf([
        [step, opposite],
        [step, opposite],
        [reversed(step), step],
        [(a, b) => step(a, b), reversed(step)],
      ]);
    });
    expectModel(
      rows,
      chain(...steps.map(([step]) => step)),
      chain(...steps.map(([, step]) => step)),
    );
    expect(firstDifference(sortBy(rows, ...keys), rows.toSorted(comparing(...keys)))).toBe(-1);
  }
});

test('every function agrees with the comparator on more items than the cached scratch memory holds', () => {
  const rows = shuffled(40_000).map(() => [random(9) ? random(50) : null, kinds.strings()]);
  const keys = [{ key: (row) => row[0], nulls: 'first' }, (row) => row[1]];
  expectModel(rows, comparing(...keys));
});

test.each(Object.entries(kinds))('%s sort as their own keys', (_, make) => {
  for (const n of [2, 30, 300]) {
    const items = Array.from({ length: n }, make);
    for (const order of [naturalOrder, reverseOrder, reversed(naturalOrder), comparing()]) {
      expectModel(items, order);
    }
    for (const order of [nullsFirst(), nullsLast(reverseOrder), chain(nullsLast(), byLength)]) {
      expectModel([...items, null, make(), null], order);
    }
    const sorted = sortBy(items);
    expect(firstDifference(sorted, items.toSorted(naturalOrder))).toBe(-1);
    expect(isSorted([...mergeSorted([sorted, sorted])])).toBe(true);
    expect(naturalOrder(sorted[binarySearch(sorted, items[0])], items[0])).toBe(0);
  }
});

test('nullsFirst does not take NaN for null', () => {
  expectModel([...shuffled(99), NaN, null, 5, NaN, null], nullsFirst());
});

test('a key may tell 0 from -0, also in a typed array', () => {
  const zeros = shuffled(99).map((n) => (n % 2 ? 0 : -0));
  const order = comparing((zero) => 1 / zero);
  expectModel(zeros, order);
  expect(firstDifference(stableSort(Float64Array.from(zeros), order), zeros.sort(order))).toBe(-1);
});

describe('what a comparator would never read or compare', () => {
  const fail = () => null.fail;

  test('the key of an only item', () => {
    for (const sort of [stableSort, unstableSort])
      expect(sort([1, undefined], comparing(fail))).toEqual([1, undefined]);
    for (const pick of [smallest, largest, partialSort])
      expect(pick([1], 1, comparing(fail))).toEqual([1]);
    expect(nthElement([1], 0, comparing(fail))).toBe(1);
  });

  test.each([30, 300])('a later key that is only valid on ties, among %i', (n) => {
    const rows = shuffled(n).map((i) => (i % 3 ? { rank: i } : { rank: -1, tie: { at: i } }));
    const order = comparing(
      (row) => row.rank,
      (row) => (row.rank < 0 ? row.tie.at : fail()),
    );
    expectModel(rows, order);
  });

  test('a later key of another kind in each group', () => {
    const makers = Object.values(kinds);
    const rows = shuffled(900).map((i) => [i % makers.length, makers[i % makers.length]()]);
    const keys = [(row) => row[0], (row) => row[1]];
    expectModel(rows, comparing(...keys));
    expect(firstDifference(sortBy(rows, ...keys), rows.toSorted(comparing(...keys)))).toBe(-1);
  });

  test('a key with no order, among missing ones', () => {
    const rows = [...Array(99).fill({}), { key: {} }];
    expect(
      stableSort(
        rows,
        comparing((row) => row.key),
      )[0],
    ).toEqual({ key: {} });
  });
});

test('a later key decides the pairs for which an earlier comparator returns NaN', () => {
  const rows = shuffled(300).map((i) => ({ due: i % 3 ? i : 'never' }));
  const due = { key: (row) => row.due, compare: (a, b) => a - b };
  const keys = [due, (row) => row.due === 'never'];
  expectModel(rows, comparing(...keys));
  expect(firstDifference(sortBy(rows, ...keys), rows.toSorted(comparing(...keys)))).toBe(-1);
});

test.each([
  [1, '1'],
  ['1', 1],
  [1, true],
  [true, 1],
  [1, new Date(1)],
  [new Date(1), 1],
  ['1', new Date(1)],
])('many keys like %o and one like %o throw', (many, one) => {
  const order = comparing((row) => row.key);
  for (const at of [0, 50, 99]) {
    const rows = () => Array.from({ length: 100 }, (_, i) => ({ key: i === at ? one : many }));
    for (const sort of [stableSort, unstableSort])
      expect(() => sort(rows(), order)).toThrow(/cannot compare/);
    for (const pick of [smallest, largest, partialSort, nthElement]) {
      expect(() => pick(rows(), 3, order)).toThrow(/cannot compare/);
    }
  }
});

test('no key is kept from one call to the next', () => {
  let sign = 1;
  const order = comparing((n) => sign * n);
  for (sign of [1, -1]) expectModel(shuffled(200), order);
});

test('thousands of keys do not overflow the stack', () => {
  const keys = [...Array(20_000).fill(() => 0), (n) => n];
  expect(stableSort(shuffled(50), comparing(...keys))).toEqual(shuffled(50).sort(ascending));
});
