import { comparing, reverseOrder } from '@sortkit/compare';
import { counting, isCollected, seededRandom, shuffled } from '@sortkit/internal/testing';
import { describe, expect, test } from 'vitest';
import { TreeMultiMap, TreeMultiSet, TreeSet } from '../src/index.js';
import { verifyTree } from '../src/inspect.js';
import { CLASSES, filled, upTo } from './helpers/model.js';

describe.each([undefined, reverseOrder])('a prefix, in the order %o', (order) => {
  const bytes = (...parts) => Uint8Array.from(parts);

  test.each([
    [
      'strings',
      ['', 'a', 'a\uffff', 'a\uffff\uffff', 'a\uffffb', 'ab', 'b', '\uffff', '😀', '\ud83d'],
    ],
    [
      'bytes',
      [
        bytes(),
        bytes(254, 255),
        bytes(255),
        bytes(255, 255),
        bytes(255, 255, 0),
        bytes(255, 255, 255),
      ],
    ],
    ['arrays', [[], [1], [1, 'a'], [1, 'a', 0], [1, 'ab'], [2], [2, 'a']]],
  ])('holds exactly the %s that start with it', (_, keys) => {
    const set = new TreeSet(keys, order);
    for (const prefix of keys) {
      const starts = (key) => upTo(prefix.length).every((i) => key[i] === prefix[i]);
      expect(set.range({ prefix }).toArray()).toEqual(set.toArray().filter(starts));
    }
  });
});

test('a prefix combines with bounds, and takes a Buffer', () => {
  const words = new TreeSet(['a', 'ba', 'bb', 'bc', 'c']);
  expect(words.range({ prefix: 'b', gt: 'ba', lt: 'z' }).toArray()).toEqual(['bb', 'bc']);
  expect(
    new TreeSet([Buffer.from('ab'), Buffer.from('b')]).range({ prefix: Buffer.from('a') }).size,
  ).toBe(1);
});

test('a prefix is rejected in another order, or of another kind', () => {
  expect(() => new TreeSet(['a'], counting()).range({ prefix: 'a' })).toThrow(/rangeBy/);
  expect(() => new TreeSet([1]).range({ prefix: 1 })).toThrow(/rangeBy/);
  expect(() => new TreeSet([1]).range({ prefix: '1' })).toThrow(TypeError);
});

describe.each(CLASSES)('rangeBy of a $name', (Class) => {
  test('asks O(log n) times', () => {
    let calls = 0;
    const view = filled(Class, upTo(8192)).rangeBy((key) => (calls++, (key >> 10) - 3));
    expect([view.size, view.keys().next().value]).toEqual([1024, 3072]);
    expect(calls).toBeLessThan(40);
  });

  test.each([NaN, undefined, true, '0'])('rejects the result %o', (result) => {
    expect(() => filled(Class, [1]).rangeBy(() => result)).toThrow(/rangeBy: the result of locate/);
  });

  test('rejects what is no function', () => {
    expect(() => new Class().rangeBy({ gte: 1 })).toThrow(TypeError);
  });

  test('ends, and clears only what it shows, if locate contradicts itself', () => {
    const random = seededRandom(1);
    for (let round = 0; round < 200; round++) {
      const tree = filled(Class, upTo(100), { nodeSize: 4 });
      const view = tree.range({ gte: 20, lt: 80 }).rangeBy(() => random(3) - 1);
      const shown = [...view.keys()];
      view.clear();
      expect(shown.every((key) => key >= 20 && key < 80)).toBe(true);
      expect([...tree.keys()]).toEqual(upTo(100).filter((key) => !shown.includes(key)));
    }
  });
});

test('a set returns and replaces the record that ties', () => {
  const [old, fresh] = [
    { id: 1, name: 'old' },
    { id: 1, name: 'new' },
  ];
  const set = new TreeSet(
    [old],
    comparing((row) => row.id),
  );
  const before = set.clone();
  expect(set.replace(fresh)).toBe(old);
  expect([set.get({ id: 1 }), before.get({ id: 1 }), set.replace({ id: 2 })]).toEqual([
    fresh,
    old,
    undefined,
  ]);
  expect(set.range({ gt: old }).get(old)).toBeUndefined();
});

test.each([
  ['a bigint', undefined, 700n, 700],
  ['another number', (a, b) => Math.floor(a) - Math.floor(b), 700.5, 700],
])('among many numbers, %s may replace one', (_, order, item, old) => {
  const set = new TreeSet(shuffled(999), order);
  expect([set.replace(item), set.get(old)]).toEqual([old, item]);
  verifyTree(set);
});

test('groups go on after a change, beyond the last key given', () => {
  const book = new TreeMultiMap([
    [1, 'a'],
    [1, 'b'],
    [3, 'c'],
  ]);
  const seen = [];
  for (const group of book.groups()) {
    if (seen.push(group) === 1) book.add(1, 'late').add(2, 'new');
    else book.deleteAll(group[0]);
  }
  expect(seen).toEqual([
    [1, ['a', 'b']],
    [2, ['new']],
    [3, ['c']],
  ]);
});

test('deleting among many ties takes few comparisons', () => {
  let calls = 0;
  const orders = upTo(50_000).map((id) => ({ id }));
  const bag = new TreeMultiSet(orders, () => (calls++, 0));
  calls = 0;
  expect(bag.delete(orders[49_000])).toBe(true);
  expect([calls < 60, bag.at(49_000)]).toEqual([true, orders[49_001]]);
});

test('after many deletions among ties, the oldest of equal values still goes first, and none is held', async () => {
  const book = new TreeMultiMap([
    [5, 'twin'],
    ...upTo(3000).map((id) => [5, { id }]),
    [5, 'twin'],
    [6, 'twin'],
  ]);
  for (let id = 2999; id >= 2500; id--) book.delete(5, book.at(id + 1)[1]);
  expect([book.delete(6, 'twin'), book.delete(5, 'twin'), book.delete(5, {})]).toEqual([
    true,
    true,
    false,
  ]);
  expect([book.size, book.first()[1], book.last()]).toEqual([2501, { id: 0 }, [5, 'twin']]);
  expect(await isCollected(new WeakRef(book.popFirst()[1]))).toBe(true);
  expect(book.delete(5, 'twin')).toBe(true);
});
