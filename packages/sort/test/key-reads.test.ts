import * as ownCopy from '@sortkit/compare';
import { shuffled } from '@sortkit/internal/testing';
import { describe, expect, test, vi } from 'vitest';
import {
  largest,
  nthElement,
  partialSort,
  smallest,
  stableSort,
  unstableSort,
} from '../src/index.js';

// As when a program loads both the ESM and the CommonJS build.
vi.resetModules();
const otherCopy = await import('@sortkit/compare');

const N = 10_000;

function counted(key) {
  const read = (item) => (read.calls++, key(item));
  read.calls = 0;
  return read;
}

test('the two copies are distinct', () => {
  expect(otherCopy.comparing).not.toBe(ownCopy.comparing);
});

describe.each(Object.entries({ ownCopy, otherCopy }))('orders of %s', (_, copy) => {
  const { chain, comparing, naturalOrder, reversed, reverseOrder } = copy;
  const kinds = Object.entries({
    numbers: (n) => n,
    strings: String,
    'sorted strings': () => 'same',
    dates: (n) => new Date(n),
    tuples: (n) => [n],
  });

  test.each(kinds)('the sorts read %s once each', (_, make) => {
    for (const sort of [stableSort, unstableSort]) {
      for (const wrap of [(order) => order, reversed, chain]) {
        const key = counted(make);
        sort(shuffled(N), wrap(comparing(key)));
        expect(key.calls).toBe(N);
      }
    }
  });

  test('a key with its own comparator is read once too', () => {
    const [first, second] = [counted((n) => n >> 1), counted((n) => n)];
    stableSort(shuffled(N), comparing({ key: first, compare: (a, b) => a - b }, second));
    expect([first.calls, second.calls]).toEqual([N, N]);
  });

  test.each([(n) => n, String, (n) => [n]])('a later key is read only for ties of %s', (make) => {
    const second = counted((n) => n);
    stableSort(
      shuffled(N),
      comparing((n) => make(Math.max(n, 9)), second),
    );
    expect(second.calls).toBe(10);
  });

  test.each([smallest, largest])('%o caches the key of its threshold', (pick) => {
    for (const make of [(n) => n, String]) {
      for (const items of [shuffled(N), new Set(shuffled(N))]) {
        const key = counted(make);
        pick(items, 10, comparing(key));
        expect(key.calls).toBeLessThan(1.2 * N);
      }
    }
  });

  test.each(
    Object.entries({
      nthElement: (a, order) => nthElement(a, N, order),
      partialSort: (a, order) => partialSort(a, 100, order),
      unstableSort,
    }),
  )('%s caches the key of its pivot', (_, reorder) => {
    const [seen, wrapped] = [counted((n) => n), counted((n) => n)];
    const order = comparing(wrapped);
    reorder(shuffled(4 * N), comparing(seen));
    reorder(shuffled(4 * N), (a, b) => order(a, b));
    expect(seen.calls).toBeLessThan(0.6 * wrapped.calls);
  });

  test.each([naturalOrder, reverseOrder])('%o asks each date for its time a few times', (order) => {
    let calls = 0;
    class CountingDate extends Date {
      getTime() {
        calls++;
        return super.getTime();
      }
    }
    stableSort(
      shuffled(N).map((n) => new CountingDate(n)),
      order,
    );
    expect(calls).toBeLessThan(3 * N);
  });
});
