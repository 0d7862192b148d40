import { comparing } from '@sortkit/compare';
import { retainedBytes, shuffled } from '@sortkit/internal/testing';
import { expect, test, vi } from 'vitest';
import { sortBy, stableSort, unstableSort } from '../src/index.js';
import { ascending, firstDifference } from './helpers/patterns.js';

const sorts = Object.entries({
  sortBy,
  stableSort: (items, ...keys) => stableSort(items, comparing(...keys)),
  unstableSort: (items, ...keys) => unstableSort(items, comparing(...keys)),
});
const range = (n) => [...Array(n).keys()];

/**
 * Waits until every target has been collected. One collection is not enough: while V8 optimises a
 * closure on a background thread, it holds on to the variables that the closure uses.
 */
const expectCollected = (refs) =>
  vi.waitFor(async () => {
    await new Promise(setImmediate);
    globalThis.gc();
    expect(refs.filter((ref) => ref.deref()).length).toBe(0);
  }, 10_000);

test('sorting by distance keeps no item alive', async () => {
  const refs = [];
  const track = (value) => (refs.push(new WeakRef(value)), value);
  stableSort(
    shuffled(1000).map((id) => track({ id })),
    (a, b) => a.id - b.id,
  );
  await expectCollected(refs);
});

test.each(sorts)('%s keeps no item or key alive', async (_, sort) => {
  const refs = [];
  const track = (value) => (refs.push(new WeakRef(value)), value);
  sort(
    shuffled(100).map((id) => track({ id })),
    ({ id }) => id % 3,
    ({ id }) => track([id]),
  );
  await expectCollected(refs);
});

test.each(sorts)('%s holds nothing large once it returns', (_, sort) => {
  const items = shuffled(500_000);
  const before = retainedBytes();
  sort(items, (n) => n);
  stableSort(Float64Array.from(items));
  expect(retainedBytes() - before).toBeLessThan(1_000_000);
  expect(items).toHaveLength(500_000);
});

test.each(sorts)('a key of %s may itself sort', (_, sort) => {
  const inner = shuffled(300);
  const sorting = (key) => (n) => {
    expect(
      firstDifference(
        sortBy(
          inner,
          (i) => i >> 4,
          (i) => i,
        ),
        range(300),
      ),
    ).toBe(-1);
    expect(firstDifference(stableSort([...inner]), range(300))).toBe(-1);
    return key(n);
  };
  const keys = [(n) => n >> 6, (n) => String((n >> 3) & 7), (n) => [n]].map(sorting);
  expect(sort(shuffled(200), ...keys)).toEqual(range(200));
});

test.each(sorts)(
  'a key of %s that throws loses nothing, and does not affect later sorts',
  (_, sort) => {
    for (let failAt = 1; failAt <= 180; failAt++) {
      let calls = 0;
      const failing = (key) => (n) => (++calls === failAt ? null.fail : key(n));
      const keys = [(n) => n >> 4, (n) => String((n >> 2) & 3), (n) => [n]];
      const items = shuffled(60);
      expect(() => sort(items, ...keys.map(failing))).toThrow(/fail/);
      expect(items.toSorted(ascending)).toEqual(range(60));
      expect(sort(items, ...keys)).toEqual(range(60));
    }
  },
);
