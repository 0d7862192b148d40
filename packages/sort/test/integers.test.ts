import { comparing, naturalOrder, reverseOrder } from '@sortkit/compare';
import { seededRandom } from '@sortkit/internal/testing';
import { describe, expect, test } from 'vitest';
import { sortBy, stableSort } from '../src/index.js';
import { firstDifference } from './helpers/patterns.js';

const random = seededRandom(1);
const LENGTHS = [2, 5, 12, 13, 21, 100, 3000, 20_000];
const around = (middle) => () => middle - 8 + random(16);
const once = (odd) => (i, n) => (i === n >> 1 ? odd : random(100));

describe.each(
  Object.entries({
    'two values': () => random(2),
    'both zeros': () => [0, -0, 1, -1][random(4)],
    'one fraction': once(49.5),
    'one tiny fraction': once(-5e-324),
    'one infinity': once(-Infinity),
    'one NaN': once(NaN),
    'around 2^31': around(2 ** 31),
    'around -2^31': around(-(2 ** 31)),
    'around 2^32': around(2 ** 32),
    'around 2^53': around(2 ** 53),
    'both ends of 32 bits': () => around(random(2) ? 2 ** 31 : -(2 ** 31))(),
    'powers of two, with either sign': () => (random(2) ? 1 : -1) * 2 ** random(1000),
    'small but for one': once(2 ** 52),
    ...Object.fromEntries(
      [255, 256, 1023, 1024, 65_535, 65_536, 2 ** 18, 2 ** 30].map((span) => [
        `a span of ${span}`,
        (i) => (i < 2 ? span * (1 - i) : random(span)) - 7,
      ]),
    ),
  }),
)('keys: %s', (_, make) => {
  test('sort like the comparator, as keys of objects and as items', () => {
    for (const n of LENGTHS) {
      const numbers = Array.from({ length: n }, (_, i) => make(i, n));
      const objects = numbers.map((key, i) => ({ key: i % 50 === 4 ? null : key, group: i % 2 }));
      const key = (object) => object.key;
      for (const keys of [[key], [{ key, descending: true }], [(object) => object.group, key]]) {
        expect(
          firstDifference(sortBy(objects, ...keys), objects.toSorted(comparing(...keys))),
        ).toBe(-1);
      }
      for (const order of [naturalOrder, reverseOrder]) {
        expect(stableSort([...numbers], order)).toEqual(numbers.toSorted(order));
        const integers = Int32Array.from(numbers);
        expect(stableSort(integers.slice(), order).join()).toBe(integers.sort(order).join());
      }
    }
  });
});
