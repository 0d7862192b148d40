import { runInNewContext } from 'node:vm';
import { Temporal } from '@js-temporal/polyfill';
import { expect, test } from 'vitest';
import { naturalOrder, reverseOrder } from '../src/index.js';

const bytes = (...values) => Uint8Array.from(values);
const withOrder = (value, n) => Object.assign(value, version(n));
const version = (n) => ({ n, compareTo: (other) => n - other.n });

// The values of each inner list compare equal, and the lists are in ascending order.
test.each([
  [
    'numbers',
    [[-Infinity], [-1, -1n], [0, -0, 0n], [0.5], [2 ** 53], [2n ** 53n + 1n], [Infinity], [NaN]],
  ],
  ['strings', [[''], ['10'], ['9'], ['Z'], ['a'], ['ab'], ['😀'], ['\uffff']]],
  ['booleans', [[false], [true]]],
  ['dates', [[new Date(-1)], [new Date(0), runInNewContext('new Date(0)')], [new Date(NaN)]]],
  ['arrays', [[[]], [[1], [1n]], [[1, 'a']], [[1, 'a', [0]]], [[1, 'b']], [[2]], [[NaN]]]],
  ['bigints', [[-(2n ** 70n)], [2n ** 70n, 2n ** 70n], [2n ** 70n + 1n]]],
  [
    'bytes',
    [
      [bytes(), Buffer.alloc(0)],
      [bytes(9), Buffer.from([9]), runInNewContext('Uint8Array.of(9)')],
      [bytes(9, 0)],
      [bytes(9, 200)],
      [bytes(10)],
    ],
  ],
  ['arrays of bytes', [[[bytes(1), 2]], [[bytes(1), 3]], [[bytes(2), 0]]]],
  ...[
    ['Instant', '1969-01-01T00:00Z', '2026-01-01T00:00Z'],
    ['PlainDate', '0999-12-31', '2026-01-01'],
    ['PlainDateTime', '2026-01-01T09:00', '2026-01-01T10:00'],
    ['PlainTime', '09:00', '10:00'],
    ['PlainYearMonth', '2025-12', '2026-01'],
    ['ZonedDateTime', '2026-01-01T10:00+09:00[Asia/Tokyo]', '2026-01-01T09:00+00:00[UTC]'],
    ['Duration', 'PT90M', 'PT2H'],
  ].map(([type, ...texts]) => [
    `Temporal.${type}`,
    texts.map((text) => [Temporal[type].from(text), Temporal[type].from(text)]),
  ]),
  ['dates by their compareTo', [[withOrder(new Date(2), 1)], [withOrder(new Date(1), 2)]]],
  ['arrays by their compareTo', [[withOrder([2], 1)], [withOrder([1], 2)]]],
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
  'throws for %o',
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
  [bytes(1), [1]],
  [Temporal.PlainDate.from('2026-01-01'), Temporal.PlainDateTime.from('2026-01-01')],
  [Temporal.Instant.fromEpochMilliseconds(0), new Date(0)],
])('throws for %o with %o', (a, b) => {
  expect(() => naturalOrder(a, b)).toThrow(/cannot compare/);
  expect(() => naturalOrder(b, a)).toThrow(TypeError);
});

class Decimal {
  valueOf() {
    return '10';
  }
}

test.each([
  [new Decimal(), 'Decimal'],
  [Int8Array.of(1), 'Int8Array'],
  [Temporal.PlainMonthDay.from('01-01'), 'PlainMonthDay'],
])('the error for %o names its class and suggests a key', (value, name) => {
  expect(() => naturalOrder(value, value)).toThrow(`an instance of ${name} has no natural order`);
  expect(() => naturalOrder(value, value)).toThrow('comparing((d) => +d)');
});

test('throws for a boolean from compareTo', () => {
  const item = { compareTo: () => true };
  expect(() => naturalOrder(item, item)).toThrow(/boolean/);
});

test('a cyclic array throws an error instead of overflowing the stack', () => {
  const cyclic = [];
  cyclic.push(cyclic);
  expect(() => naturalOrder(cyclic, cyclic)).toThrow(/cyclic/);
});

test('a NaN from compareTo does not hide the later elements of an array', () => {
  const far = version(Infinity);
  expect([naturalOrder([far, 1], [far, 2]), naturalOrder([far, 1], [far, 1])]).toEqual([-1, NaN]);
});

test.each(['weeks', 'months', 'years'])(
  'throws for a duration of %s, even when compared with itself',
  (unit) => {
    const duration = Temporal.Duration.from({ [unit]: 1 });
    expect(() => naturalOrder(duration, duration)).toThrow(/Duration has no natural order/);
    expect(naturalOrder(Temporal.Duration.from('P2D'), Temporal.Duration.from('PT47H'))).toBe(1);
  },
);
