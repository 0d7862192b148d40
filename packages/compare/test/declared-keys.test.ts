import { isMissing, keysOf, naturalDirection } from '@sortkit/internal';
import fc from 'fast-check';
import { expect, test, vi } from 'vitest';
import * as compare from '../src/index.js';

const { chain, comparing, fromLess, naturalOrder, nullsFirst, nullsLast, reversed, reverseOrder } =
  compare;

const key = fc.record(
  {
    key: fc.constantFrom(
      (n) => n,
      (n) => n % 3,
      (n) => (n > 2 ? null : String(n)),
    ),
    compare: fc.constantFrom(undefined, naturalOrder, reverseOrder, nullsFirst()),
    descending: fc.boolean(),
    nulls: fc.constantFrom('first', 'last'),
  },
  { requiredKeys: ['key'] },
);

const { order } = fc.letrec((tie) => ({
  order: fc.oneof(
    { maxDepth: 3 },
    fc.constantFrom(naturalOrder, reverseOrder, (a, b) => (a & 1) - (b & 1)),
    fc.array(key, { maxLength: 3 }).map((keys) => comparing(...keys)),
    fc.array(tie('order'), { maxLength: 3 }).map((orders) => chain(...orders)),
    fc.tuple(fc.constantFrom(reversed, nullsFirst, nullsLast), tie('order')).map(([f, c]) => f(c)),
  ),
}));

test('the keys that a comparator declares produce the same order as the comparator', () => {
  const item = fc.constantFrom(-0, 0, 1, 2, 3, 4, Infinity, NaN);
  const property = fc.property(order, item, item, (comparator, a, b) => {
    let result = 0;
    for (const { read = (n) => n, compare, direction } of keysOf(comparator) ?? []) {
      const [x, y] = [read(a), read(b)];
      result ||= compare(x, y);
      if (direction !== 0 && !isMissing(x) && !isMissing(y)) {
        expect(Math.sign(compare(x, y)) + 0).toBe(direction * naturalOrder(x, y) + 0);
      }
    }
    if (keysOf(comparator)) expect(Math.sign(result) + 0).toBe(Math.sign(comparator(a, b)) + 0);
  });
  fc.assert(property, { seed: 1, numRuns: 2000 });
});

test('reversed and chain pass the keys on', () => {
  const byLength = comparing((word) => word.length);
  const combined = reversed(
    chain(
      byLength,
      reverseOrder,
      fromLess((a, b) => a < b),
    ),
  );
  expect(keysOf(combined).map(({ direction }) => direction)).toEqual([-1, 1, 0]);
});

test('the comparators of another copy of the package are recognised', async () => {
  vi.resetModules();
  const other = await import('../src/index.js');
  expect(other.naturalOrder).not.toBe(naturalOrder);
  const orders = [other.naturalOrder, other.reverseOrder, other.nullsLast(), other.comparing()];
  expect(orders.map(naturalDirection)).toEqual([1, -1, 0, 0]);
  expect(keysOf(reversed(other.comparing()))[0].direction).toBe(-1);
});

test('a wrapper, or a description of an unknown version, declares no keys', () => {
  const negated = new Proxy(naturalOrder, { apply: (target, _, [a, b]) => -target(a, b) });
  expect(keysOf(negated)).toBeUndefined();
  const future = (a, b) => a - b;
  future[Symbol.for('sortkit.order')] = { version: 2, of: future, keys: [] };
  expect(keysOf(future)).toBeUndefined();
});
