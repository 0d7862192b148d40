import { expect, test } from 'vitest';
import { chain, fromLess, naturalOrder, nullsFirst, nullsLast, reversed } from '../src/index.js';

const byLength = (a, b) => a.length - b.length;

test('reversed flips the order, and equal items stay equal', () => {
  expect(['a', 'cc', 'b'].sort(reversed(byLength))).toEqual(['cc', 'a', 'b']);
});

test('chain breaks ties with later comparators', () => {
  expect(['bb', 'c', 'aa'].sort(chain(byLength, naturalOrder))).toEqual(['c', 'aa', 'bb']);
  expect(chain()(1, 2)).toBe(0);
});

test('chain skips NaN, but returns NaN rather than 0 if nothing else decides', () => {
  expect(chain(() => NaN, naturalOrder)(1, 2)).toBe(-1);
  expect(chain(() => NaN, naturalOrder)(1, 1)).toBeNaN();
});

test('chain throws for a boolean result', () => {
  expect(() => chain((a, b) => a > b, naturalOrder)(1, 2)).toThrow(/fromLess/);
});

test('nullsFirst and nullsLast accept null and undefined', () => {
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

test('fromLess throws for a numeric comparator', () => {
  expect(() => fromLess((a, b) => a - b)(1, 2)).toThrow(/must be a boolean/);
});

test.each([chain, fromLess, nullsFirst, nullsLast, reversed])(
  '%o throws if its argument is not a function',
  (make) => {
    expect(() => make('name')).toThrow(/must be a function, got "name"/);
  },
);
