import { expect, test } from 'vitest';
import { chain, fromLess, naturalOrder, nullsFirst, nullsLast, reversed } from '../src/index.js';

const byLength = (a, b) => a.length - b.length;

test('reversed flips the order and keeps ties', () => {
  expect(['a', 'cc', 'b'].sort(reversed(byLength))).toEqual(['cc', 'a', 'b']);
});

test('chain breaks ties with later comparators', () => {
  expect(['bb', 'c', 'aa'].sort(chain(byLength, naturalOrder))).toEqual(['c', 'aa', 'bb']);
  expect(chain()(1, 2)).toBe(0);
});

test('chain passes over NaN, but does not turn it into a true tie', () => {
  expect(chain(() => NaN, naturalOrder)(1, 2)).toBe(-1);
  expect(chain(() => NaN, naturalOrder)(1, 1)).toBeNaN();
});

test('chain does not take false for a tie', () => {
  expect(() => chain((a, b) => a > b, naturalOrder)(1, 2)).toThrow(/fromLess/);
});

test('nullsFirst and nullsLast admit null and undefined', () => {
  expect(['b', null, 'a'].sort(nullsFirst())).toEqual([null, 'a', 'b']);
  expect(['aa', null, 'b'].sort(nullsLast(byLength))).toEqual(['b', 'aa', null]);
  expect([
    nullsFirst()(undefined, 0),
    nullsLast()(undefined, ''),
    nullsLast()(null, undefined),
  ]).toEqual([-1, 1, 0]);
});

test.each([(a, b) => a < b, (a, b) => a <= b])('fromLess makes a comparator of %s', (less) => {
  const compare = fromLess(less);
  expect([compare(1, 2), compare(2, 2), compare(2, 1)]).toEqual([-1, 0, 1]);
});

test('fromLess refuses a numeric comparator', () => {
  expect(() => fromLess((a, b) => a - b)(1, 2)).toThrow(/must be a boolean/);
});

test.each([chain, fromLess, nullsFirst, nullsLast, reversed])(
  '%o refuses what is no function',
  (make) => {
    expect(() => make('name')).toThrow(/must be a function, got "name"/);
  },
);
