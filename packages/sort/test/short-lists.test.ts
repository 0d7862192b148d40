import { chain, comparing, naturalOrder, reverseOrder } from '@sortkit/compare';
import { seededRandom } from '@sortkit/internal/testing';
import { expect, test } from 'vitest';
import { isSorted, largest, sortBy, stableSort } from '../src/index.js';

const random = seededRandom(1);
const list = (length, make) => Array.from({ length }, (_, i) => make(i));

test('a short list reads each key once, and keeps its items if a key or the order throws', () => {
  const items = [3, 1, 'a', 2];
  const read = [];
  expect(() =>
    stableSort(
      items,
      comparing((item) => (read.push(item), item)),
    ),
  ).toThrow(TypeError);
  expect([new Set(read).size, items.toSorted()]).toEqual([read.length, [1, 2, 3, 'a']]);
  expect(
    largest(
      [
        [1, 2],
        [1, null],
        [1, 3],
        [0, 9],
      ],
      2,
      comparing(
        (pair) => pair[0],
        (pair) => pair[1],
      ),
    ),
  ).toEqual([
    [1, 3],
    [1, 2],
  ]);
});

test('a short reversed list takes one comparison an item', () => {
  let calls = 0;
  const key = { key: (n) => n, compare: (a, b) => (calls++, a - b) };
  expect([sortBy([9, 8, 7, 6, 5, 4, 3, 2], key), calls]).toEqual([[2, 3, 4, 5, 6, 7, 8, 9], 7]);
});

test('several keys order a range as their comparator does, and later ones are read only for ties', () => {
  const values = [
    [0, -0, 1, Infinity, NaN, null],
    ['a', 'b', undefined],
    [new Date(1), new Date(2)],
  ];
  for (let round = 0; round < 600; round++) {
    const rows = list(random(16), (id) => [...values.map((some) => some[random(some.length)]), id]);
    if (round % 4 === 0) rows.sort((a, b) => b[0] - a[0] || 0);
    const reads = [];
    const keys = list(1 + random(3), (at) => ({
      key: (row) => (reads.push(`${at} ${row[3]}`), row[at]),
      descending: random(2) === 1,
    }));
    const order = chain(comparing(...keys), ...(round % 2 ? [(a, b) => b[3] - a[3]] : []));
    const expected = ['start', ...rows.toSorted(order)];
    const byKeys = rows.toSorted(comparing(...keys));

    reads.length = 0;
    expect(stableSort(['start', ...rows], order, { from: 1 })).toEqual(expected);
    expect(new Set(reads).size).toBe(reads.length);
    const isAlone = (row) => rows.filter((other) => (other[0] ?? NaN) === row[0]).length === 1;
    for (const row of rows.filter(isAlone)) expect(reads).not.toContain(`1 ${row[3]}`);

    reads.length = 0;
    expect(sortBy(rows, ...keys)).toEqual(byKeys);
    expect(reads).toEqual(keys.flatMap((_, at) => rows.map((row) => `${at} ${row[3]}`)));
  }
});

test('a later key that throws loses no item, and a sorted list is not written to', () => {
  const items = [5, 4, 7, 2, 3, 9];
  const failing = comparing(
    (n) => n % 2,
    (n) => (n === 9 ? JSON.parse('{') : n),
  );
  expect(() => stableSort(items, failing)).toThrow(SyntaxError);
  expect(items.toSorted()).toEqual([2, 3, 4, 5, 7, 9]);
  expect(stableSort(Object.freeze([2, 4, 1, 3]), failing)).toEqual([2, 4, 1, 3]);
});

test.each([Int8Array, Uint8ClampedArray, Uint32Array, BigInt64Array, Float32Array])(
  '%o sorts whole or in part, also from the `sort` of a subclass',
  (Kind) => {
    class Own extends Kind {
      sort(...order) {
        return stableSort(this, ...order);
      }
    }
    const make = Kind === BigInt64Array ? BigInt : (n) => n || (random(2) ? 0 : -0);
    for (const length of [2, 12, 13, 100, 101]) {
      for (const order of [naturalOrder, reverseOrder]) {
        const items = [...Kind.from(list(length, () => make(random(9) - 4)))];
        expect([...Own.from(items).sort(order)]).toEqual(items.toSorted(order));
        expect([...Own.from(items).sort(order, { from: 1 })]).toEqual([
          items[0],
          ...items.slice(1).sort(order),
        ]);
      }
    }
  },
);

test("a subclass's own tag and `reverse` do not change the order", () => {
  class Vector extends Float64Array {
    get [Symbol.toStringTag]() {
      return 'Vector';
    }
  }
  class Ids extends Int32Array {
    reverse() {
      return this.slice();
    }
  }
  expect([...stableSort(Vector.of(0, -0, -1))]).toEqual([-1, 0, -0]);
  expect([...stableSort(Ids.of(1, 3, 2), reverseOrder)]).toEqual([3, 2, 1]);
});

test('isSorted agrees with natural order on every triple of special numbers', () => {
  const odd = [-Infinity, -0, 0, 1n, 1.5, Infinity, NaN];
  for (const items of odd.flatMap((a) => odd.flatMap((b) => odd.map((c) => [a, b, c])))) {
    expect(isSorted(items)).toBe(isSorted(items, (a, b) => naturalOrder(a, b)));
  }
});
