import { isCollected } from '@sortkit/internal/testing';
import { describe, expect, test } from 'vitest';
import {
  diffTrees,
  TreeMap,
  TreeMultiMap,
  TreeMultiSet,
  TreeSet,
  ValueSortedMap,
} from '../src/index.js';
import { addTo, CLASSES, filled, upTo } from './helpers/model.js';

describe.each(CLASSES)('an iterator of $name', (Class) => {
  test.each(['forward', 'backward'])('visits every key while each is deleted, %s', (direction) => {
    const tree = filled(Class, upTo(10), { nodeSize: 3 });
    const seen = [];
    for (const key of (direction === 'forward' ? tree : tree.reversed()).keys()) {
      seen.push(key);
      tree.delete(key, key);
    }
    expect(seen).toEqual(direction === 'forward' ? upTo(10) : upTo(10).reverse());
    expect(tree.size).toBe(0);
  });

  test('starts at its first step, and stays done once done', () => {
    const tree = new Class();
    const keys = tree.keys();
    addTo(tree, 1);
    expect([...keys]).toEqual([1]);
    addTo(tree, 2);
    expect(keys.next()).toEqual({ value: undefined, done: true });
  });

  test('goes on after its last key across clear', () => {
    const tree = filled(Class, [5, 6]);
    const keys = tree.keys();
    keys.next();
    tree.clear();
    for (const key of [4, 7]) addTo(tree, key);
    expect([...keys]).toEqual([7]);
  });

  test('returns every entry of a tree refilled with another kind of key', () => {
    const tree = filled(Class, [5, 6]);
    const keys = tree.keys();
    keys.next();
    tree.clear();
    for (const key of 'ba') addTo(tree, key);
    expect([...keys]).toEqual(['a', 'b']);
  });

  test('inherits from the built-in iterator prototype', () => {
    const builtin = Object.getPrototypeOf(Object.getPrototypeOf([].values()));
    for (const name of ['keys', 'values', 'entries', Symbol.iterator]) {
      expect(Object.prototype.isPrototypeOf.call(builtin, new Class()[name]())).toBe(true);
    }
  });
});

test('an iterator sees a value that was set ahead of it', () => {
  const map = filled(TreeMap, [1, 2]);
  const values = map.values();
  values.next();
  map.set(2, 'new');
  expect([...values]).toEqual(['new']);
});

test('an iterator keeps its place among identical ties', () => {
  const bag = new TreeMultiSet([1, 1, 1, 1]);
  let visits = 0;
  for (const item of bag) if (++visits <= 2) bag.delete(item);
  expect([visits, bag.size]).toEqual([4, 2]);
});

test('a tie added after clear is ahead of a forward iterator, and behind a backward one', () => {
  const map = new TreeMultiMap().add(1, 'a').add(1, 'b');
  const [forward, backward] = [map.values(), map.reversed().values()];
  forward.next();
  backward.next();
  map.clear();
  map.add(1, 'c');
  expect([[...forward], [...backward]]).toEqual([['c'], []]);
});

test('breaking out of a loop leaves the iterator usable, as with a Set', () => {
  const items = new TreeSet([1, 2, 3]).values();
  const [first] = items;
  expect([first, ...items]).toEqual([1, 2, 3]);
});

describe.each([
  ['a ValueSortedMap', (entries) => new ValueSortedMap(entries, () => 0), (map) => map.keys()],
  ['groups', (entries) => new TreeMultiMap(entries), (map) => map.groups()],
  ['a diff', (entries) => new TreeMap(entries), (map) => diffTrees(new TreeMap(), map)],
])('an iterator of %s', (_, make, iterate) => {
  test.each([
    ['has finished', (iterator) => [...iterator].length],
    ['was left', ([first]) => +!!first],
  ])('holds no value once it %s', async (_, use) => {
    const map = make(upTo(3).map((n) => [n + 1, { n }]));
    const value = new WeakRef(map.at(1)[1]);
    const iterator = iterate(map);
    expect(use(iterator)).toBeGreaterThan(0);
    map.clear();
    expect([await isCollected(value), iterator.next().done]).toEqual([true, true]);
  });
});
