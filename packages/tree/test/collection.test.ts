import { inspect } from 'node:util';
import { naturalOrder, reverseOrder } from '@sortkit/compare';
import { describe, expect, test } from 'vitest';
import { TreeMap, TreeMultiMap, TreeMultiSet, TreeSet } from '../src/index.js';
import { inspectTree, verifyTree } from '../src/inspect.js';
import { addTo, CLASSES, filled, upTo } from './helpers/model.js';

describe.each(CLASSES)('$name', (Class) => {
  test('returns undefined when empty', () => {
    const tree = new Class();
    for (const name of 'first last popFirst popLast floor ceiling lower higher at'.split(' ')) {
      expect(tree[name](0)).toBeUndefined();
    }
    expect([tree.size, tree.rank(1), tree.has(1), tree.delete(1)]).toEqual([0, 0, false, false]);
  });

  test('takes its order as a comparator or in options, and reads it back', () => {
    expect(new Class().compare).toBe(naturalOrder);
    expect(new Class(reverseOrder).compare).toBe(reverseOrder);
    expect(new Class(null, { compare: reverseOrder }).reversed().compare).toBe(reverseOrder);
  });

  test('hands its order to a copy, also from a view', () => {
    const source = filled(Class, [1, 2, 3], reverseOrder);
    expect([...new Class(source).keys()]).toEqual([3, 2, 1]);
    expect([...new Class(source.reversed(), { nodeSize: 1 }).keys()]).toEqual([3, 2, 1]);
    expect([...new Class(source, naturalOrder).keys()]).toEqual([1, 2, 3]);
  });

  test('rejects bad arguments', () => {
    expect(() => new Class({ size: 4 })).toThrow(/unknown option "size"/);
    expect(() => new Class(5)).toThrow(/items must be iterable/);
    expect(() => new Class({ nodeSize: '4' })).toThrow(TypeError);
    for (const nodeSize of [0, -1, 1.5, NaN, Infinity]) {
      expect(() => new Class({ nodeSize })).toThrow(RangeError);
    }
    expect(() => new Class().forEach()).toThrow(/callback must be a function/);
  });

  test('has a clone that is independent and keeps the node size', () => {
    const tree = filled(Class, upTo(9), { nodeSize: 2 });
    const clone = tree.clone();
    addTo(clone, 20);
    tree.popFirst();
    expect(clone).toBeInstanceOf(Class);
    expect([tree.size, clone.size, inspectTree(clone).nodeSize]).toEqual([8, 10, 2]);
  });

  test('reopens from its JSON', () => {
    const tree = filled(Class, ['b', 'a', 'b']);
    expect(new Class(JSON.parse(JSON.stringify(tree))).toArray()).toEqual([...tree]);
  });

  test('is tagged with its name, and has views that cannot add', () => {
    const view = new Class().range();
    expect(String(new Class())).toBe(`[object ${Class.name}]`);
    expect(String(view)).toBe(`[object ${Class.name}View]`);
    expect([view.add, view.set, view.getOrInsert]).toEqual([undefined, undefined, undefined]);
  });

  test('returns forEach the value, the key, itself and thisArg', () => {
    const tree = filled(Class, [7]);
    const calls = [];
    tree.forEach(function (value, key, collection) {
      calls.push([this, value, key, collection === tree]);
    }, 'context');
    expect(calls).toEqual([['context', 7, 7, true]]);
    expect([[...tree.values()], [...tree.entries()]]).toEqual([[7], [[7, 7]]]);
  });

  test('stores -0 as 0 and NaN last under natural order', () => {
    const tree = filled(Class, [NaN, -0, Infinity, -1]);
    expect([...tree.keys()]).toEqual([-1, 0, Infinity, NaN]);
    expect([tree.has(NaN), tree.has(-0), tree.rank(NaN)]).toEqual([true, true, 3]);
  });
});

test('a comparator may tell -0 from 0', () => {
  expect([...new TreeSet([0, -0], (a, b) => Math.atan2(a, -1) - Math.atan2(b, -1))]).toEqual([
    -0, 0,
  ]);
});

test('a map does not take the order of a set, nor a set that of a map', () => {
  expect(new TreeMap(new TreeSet([[1, 2]], reverseOrder)).compare).toBe(naturalOrder);
  expect(new TreeSet(new TreeMap([[1, 2]], reverseOrder)).compare).toBe(naturalOrder);
  expect(new TreeSet(new TreeMultiSet(reverseOrder)).compare).toBe(reverseOrder);
});

test('equal dates and arrays are the same key', () => {
  expect(new TreeMap().set(new Date(0), 'x').get(new Date(0))).toBe('x');
  expect(new TreeMap().set([1, 'a'], 'x').get([1, 'a'])).toBe('x');
});

test('at reads an index as an array does', () => {
  const set = new TreeSet();
  for (let batch = 0; batch < 60; batch += 10) {
    for (const n of upTo(10)) set.add(batch + n);
    expect(set.at(-1)).toBe(batch + 9);
  }
  for (const index of [1.9, -1.9, -0.5, NaN, undefined, '2', 60, -61, Infinity, -Infinity]) {
    expect(set.at(index)).toBe(upTo(60).at(index));
  }
});

test('console.log shows the contents', () => {
  expect(inspect(filled(TreeMultiMap, ['a', 'a']))).toBe(
    "TreeMultiMap(2) { 'a' => 'a', 'a' => 'a' }",
  );
  expect(inspect(new TreeSet([1, 2]).reversed())).toBe('TreeSetView(2) { 2, 1 }');
});

describe('range', () => {
  test('treats falsy bounds like any other, and undefined as none', () => {
    expect([...new TreeSet([-1, 0, 1]).range({ gte: 0, gt: undefined })]).toEqual([0, 1]);
    expect([...new TreeSet(['', 'a']).range({ gt: '' })]).toEqual(['a']);
    expect([...new TreeSet([true, false]).range({ lte: false })]).toEqual([false]);
  });

  test('is empty when the lower bound is above the upper', () => {
    const set = new TreeSet(upTo(9));
    const view = set.range({ gt: 7, lt: 2 });
    view.clear();
    expect([view.size, view.first(), view.floor(5), set.size]).toEqual([
      0,
      undefined,
      undefined,
      9,
    ]);
  });

  test('rejects bad bounds at once', () => {
    const set = new TreeSet([1]);
    expect(() => set.range({ gt: 1, gte: 1 })).toThrow('pass gt or gte, not both');
    expect(() => set.range({ lt: 1, lte: 1 })).toThrow('pass lt or lte, not both');
    expect(() => set.range({ from: 1 })).toThrow('unknown option "from"');
    expect(() => set.range(1, 5)).toThrow(TypeError);
    expect(() => set.range({ gt: 'a' })).toThrow(TypeError);
    expect(() => new TreeSet().range({ gt: null })).toThrow(TypeError);
  });

  test('nests to any depth, and keeps no hold on its argument', () => {
    const bounds = { gt: 0 };
    let view = new TreeSet([1, 50_000, 50_001]);
    for (; bounds.gt <= 50_000; bounds.gt++) view = view.range(bounds).reversed();
    expect([...view]).toEqual([50_001]);
  });

  test.each([
    ['one by one', (set, bounds) => set.range(bounds).forEach((key) => set.delete(key))],
    ['with clear', (set, bounds) => set.range(bounds).clear()],
  ])('removes the middle third of 25,000 keys %s', (_, remove) => {
    const set = new TreeSet(upTo(25_000));
    const clone = set.clone();
    remove(set, { gte: 8333, lt: 16_666 });
    verifyTree(set);
    expect([...set]).toEqual(upTo(25_000).filter((key) => key < 8333 || key >= 16_666));
    expect([...clone]).toEqual(upTo(25_000));
  });
});
