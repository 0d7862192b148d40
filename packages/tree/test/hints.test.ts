import { chain, comparing, reversed } from '@sortkit/compare';
import {
  counting,
  isCollected,
  PlannedFailure,
  retainedBytes,
  shuffled,
} from '@sortkit/internal/testing';
import { describe, expect, test, vi } from 'vitest';
import { TreeMap, TreeMultiSet, TreeSet } from '../src/index.js';
import { inspectTree, verifyTree } from '../src/inspect.js';
import { upTo } from './helpers/model.js';

const COUNT = 8192;
const LOG = Math.log2(COUNT);

const numbers = shuffled(COUNT);
const records = numbers.map((n) => ({ n }));

function countingKey(read = (record) => record.n) {
  const key = (record) => (key.calls++, read(record));
  key.calls = 0;
  return key;
}

/** Returns the mean and the largest number of calls that a lookup takes. */
function lookUp(tree, keys, counter) {
  const calls = keys.map((key) => {
    counter.calls = 0;
    expect(tree.has(key)).toBe(true);
    return counter.calls;
  });
  return { mean: calls.reduce((a, b) => a + b) / keys.length, most: Math.max(...calls) };
}

const byCodeUnit = (a, b) => (a < b ? -1 : a > b ? 1 : 0);

describe('looking up a stored key takes about one comparison', () => {
  test.each([
    ['ascending numbers', numbers, (a, b) => a - b],
    ['descending numbers', numbers, (a, b) => b - a],
    ['sorted numbers', upTo(COUNT), (a, b) => a - b],
    ['dates', numbers.map((n) => new Date(n)), (a, b) => a - b],
    ['bigints', numbers.map(BigInt), byCodeUnit],
    ['tuples', numbers.map((n) => [n, 'x']), (a, b) => a[0] - b[0]],
    ['strings', numbers.map((n) => `https://host/users/${n}`), byCodeUnit],
    ['sorted strings', upTo(COUNT).map((n) => String(n).padStart(12, '0')), byCodeUnit],
  ])('among %s under a hand-written comparator', (_, keys, order) => {
    const compare = counting(order);
    expect(lookUp(new TreeSet(keys, compare), keys, compare).mean).toBeLessThan(1.5);
  });

  // One read for the hint, and two for the comparison.
  test.each([
    ['comparing', (key) => comparing(key)],
    ['a descending key', (key) => comparing({ key, descending: true })],
    ['reversed', (key) => reversed(comparing(key))],
    ['chain', (key) => chain(comparing(key), () => 0)],
  ])('under %s, in a clone too', (_, orderBy) => {
    const key = countingKey();
    const set = new TreeSet(records, orderBy(key));
    expect(lookUp(set, records, key).mean).toBeLessThan(4);
    expect(lookUp(set.clone(), records, key).mean).toBeLessThan(4);
  });

  test.each([
    ['strings', (n) => [n % 40, `user:${n.toString(36)}`]],
    ['numbers', (n) => [(n % 40) - 20, n - 99]],
    ['times', (n) => [n % 40, 1.7e12 + 1000 * n]],
  ])('among pairs of a few whole numbers and many %s', (_, pairOf) => {
    for (const descending of [false, true]) {
      const key = countingKey((record) => pairOf(record.n));
      const set = new TreeSet(records, comparing({ key, descending }));
      expect(lookUp(set, records, key).mean).toBeLessThan(4);
      verifyTree(set);
    }
  });

  test('among pairs whose first elements leave no room for the second', () => {
    const key = countingKey((record) => [record.n / 8, 'z']);
    const set = new TreeSet(records, comparing(key));
    for (let pass = 0; pass < 5; pass++) lookUp(set, records, key);
    expect(lookUp(set, records, key).mean).toBeLessThan(4);
  });

  test('under the comparators of another copy of their package', async () => {
    vi.resetModules();
    const other = await import('@sortkit/compare');
    const key = countingKey();
    expect(other.comparing).not.toBe(comparing);
    expect(lookUp(new TreeSet(records, other.comparing(key)), records, key).mean).toBeLessThan(4);
    expect(new TreeSet([1], other.naturalOrder).has('1')).toBe(false);
  });

  test('again, once keys that drifted have come to rest and it has been written to', () => {
    let x = 0;
    const key = countingKey((record) => record.n + x);
    const set = new TreeSet(records, comparing(key));
    x = 1e6;
    for (const record of records) set.add(record);
    expect(lookUp(set, records, key).mean).toBeLessThan(4);
  });
});

test.each([
  ['bigints above 2^53', numbers.map((n) => 2n ** 62n + BigInt(n)), (n) => n],
  ['tuples with few first elements', numbers.map((n) => [n % 10, n]), (pair) => pair],
  ['one crowded first element', numbers.map((n) => [n % 16 ? 99 : n, n]), (pair) => pair],
  ['missing keys', numbers, (n) => (n % 2 ? null : n)],
])('hints that collide keep a lookup logarithmic: %s', (_, keys, read) => {
  const key = countingKey(read);
  const set = new TreeSet(
    keys,
    comparing(key, (item) => item),
  );
  verifyTree(set);
  expect(set.size).toBe(COUNT);
  expect(lookUp(set, keys, key).most).toBeLessThan(4 * LOG);
});

test.each([
  ['magnitudes', numbers.map((n) => (n % 2 ? -n : n)), (a, b) => Math.abs(a) - Math.abs(b)],
  ['a key set apart', numbers, (a, b) => (a === 4000) - (b === 4000) || a - b],
  [
    'a collator',
    numbers.map((n) => (n % 2 ? n.toString(36) : n.toString(36).toUpperCase())),
    new Intl.Collator('en', { sensitivity: 'base' }).compare,
  ],
])('an order in which hints are wrong costs no more comparisons: %s', (_, keys, order) => {
  const compare = counting(order);
  const set = new TreeSet(keys, compare);
  expect(compare.calls).toBeLessThan(LOG * COUNT);
  expect(lookUp(set, keys, compare).mean).toBeLessThan(LOG + 1);
  expect(set.toArray()).toEqual(keys.slice().sort(order));
});

test('keys that never stop drifting cost a tenth more reads at most', () => {
  let x = 0;
  const key = countingKey((record) => record.n + x);
  const readsUnder = (compare) => {
    key.calls = 0;
    const set = new TreeSet(compare);
    for (let step = 0; step < 7 * COUNT; step++) {
      x += 100;
      set[step < COUNT ? 'add' : 'has'](records[step % COUNT]);
    }
    return key.calls;
  };
  expect(readsUnder(comparing(key))).toBeLessThan(
    1.1 * readsUnder((a, b) => Math.sign(key(a) - key(b))),
  );
});

test('a key function that throws at any call leaves the entries as they were', () => {
  let left = Infinity;
  const compare = comparing((record) => {
    if (--left === 0) throw new PlannedFailure();
    return record.n;
  });
  const set = new TreeMultiSet({ compare, nodeSize: 3 });
  for (const n of shuffled(200)) {
    const before = inspectTree(set);
    for (let call = 1 + (n % 7); set.size === before.size; call += 2) {
      left = call;
      try {
        set.add({ n });
      } catch (error) {
        expect(error).toBeInstanceOf(PlannedFailure);
        expect(inspectTree(set)).toEqual(before);
      }
    }
    left = Infinity;
    verifyTree(set);
  }
});

test('a key function that changes the tree is rejected, at any call', () => {
  for (let call = 1; call < 400; call += 3) {
    let left = call;
    const set = new TreeSet(comparing((record) => (--left === 0 && set.popLast(), record.n)));
    const fill = () => shuffled(60).forEach((n) => set.add({ n }));
    if (call > 3) expect(fill).toThrow(/the comparator changed the tree/);
    verifyTree(set);
  }
});

test('a comparator may search the tree, even if that drops or rebuilds the hints', () => {
  let depth = 0;
  const compare = (a, b) => {
    if (depth++ === 0) for (let i = 0; i < 5; i++) set.has(a % 50 < 25 ? a : -a);
    depth--;
    return Math.abs(a) - Math.abs(b);
  };
  const set = new TreeSet({ compare, nodeSize: 4 });
  for (const n of shuffled(600)) set.add(n);
  expect(upTo(600).every((n) => set.rank(n) === n)).toBe(true);
  verifyTree(set);
});

test('a comparator may make the tree drop its hints at any call', () => {
  for (let call = 1; call < 5; call++) {
    let left = Infinity;
    const set = new TreeSet(upTo(100), (a, b) => {
      if (--left === 0) for (const n of upTo(20)) set.has(-50 - n);
      return Math.abs(a) - Math.abs(b);
    });
    left = call;
    expect(set.add(30.5).rank(31)).toBe(32);
    verifyTree(set);
  }
});

test.each([6, 300])('a key that ties with many of %i entries finds them all', (count) => {
  const overlap = (a, b) => (a[1] <= b[0] ? -1 : b[1] <= a[0] ? 1 : 0);
  const spans = upTo(count).map((n) => [10 * n, 10 * n + 5]);
  const map = new TreeMap(
    spans.map((span, n) => [span, n]),
    overlap,
  );
  for (let from = 0; from + 3 < count; from++) {
    // Lookups of stored keys succeed by hint, which stops the tree from dropping its hints.
    for (let i = 0; i < 30; i++) map.has(spans[(from + i) % count]);
    const wide = [10 * from, 10 * from + 33];
    expect(map.range({ gte: wide, lte: wide }).size).toBe(4);
    expect([map.rank(wide), map.ceiling(wide)[1]]).toEqual([from, from]);
    expect([map.get(wide), map.floor(wide)[1]]).toEqual([from + 3, from + 3]);
  }
});

test.each([
  ['pops', (set) => upTo(1200).forEach(() => set.popFirst())],
  ['deletes', (set) => shuffled(1200).forEach((n) => set.delete({ n }))],
  ['clear of a view', (set) => set.range({ lt: { n: 1200 } }).clear()],
])('no removed key stays referenced after %s', async (_, remove) => {
  for (const nodeSize of [1, 64]) {
    const set = new TreeSet(
      shuffled(3000).map((n) => ({ n })),
      { compare: comparing((record) => record.n), nodeSize },
    );
    const refs = set.slice(0, 1200).map((record) => new WeakRef(record));
    remove(set);
    await isCollected(refs[0]);
    expect([refs.filter((ref) => ref.deref()).length, set.size]).toEqual([0, 1800]);
  }
});

test('with hints, an entry takes at most 40 bytes', () => {
  const keys = shuffled(300_000);
  const before = retainedBytes();
  const map = new TreeMap(comparing((n) => n));
  for (const key of keys) map.set(key, key);
  expect((retainedBytes() - before) / keys.length).toBeLessThan(40);
  expect(map.size).toBe(keys.length);
});
