import { inspect } from 'node:util';
import { comparing } from '@sortkit/compare';
import { counting, shuffled } from '@sortkit/internal/testing';
import { describe, expect, test } from 'vitest';
import { TreeMultiMap, TreeMultiSet, TreeSet } from '../src/index.js';
import { verifyTree } from '../src/inspect.js';
import { addTo, CLASSES, filled, upTo } from './helpers/model.js';

describe.each(CLASSES)('a cursor of a $name', (Class) => {
  test('moves and deletes without a comparison', () => {
    const compare = counting();
    const tree = filled(Class, shuffled(1000), compare);
    const cursor = tree.range({ gte: 100, lt: 900 }).reversed().cursor();
    compare.calls = 0;
    while (cursor.valid)
      if (cursor.key % 2) cursor.delete();
      else cursor.next();
    while (cursor.previous());
    expect([compare.calls, tree.size, cursor.index]).toEqual([0, 600, -1]);
  });

  test('is beyond the end of an empty tree, and comes back to what is added', () => {
    const tree = new Class();
    const cursor = tree.cursor();
    expect([cursor.valid, cursor.key, cursor.index, cursor.delete()]).toEqual([
      false,
      undefined,
      0,
      false,
    ]);
    addTo(tree, 5, 5);
    expect([cursor.next(), cursor.previous(), cursor.value]).toEqual([false, true, 5]);
  });

  test.each([1, 64])('deletes an item whose key has changed, at nodeSize %i', (nodeSize) => {
    for (const meanwhile of [
      () => {},
      (tree) => addTo(tree, { y: 999 }, 0),
      (tree) => (tree.clone(), tree.popLast()),
    ]) {
      const items = upTo(300).map((y) => ({ y }));
      const tree = filled(Class, items, { compare: comparing((item) => item.y), nodeSize });
      const cursor = tree.cursor();
      cursor.seek(items[290]);
      items[290].y = 7;
      meanwhile(tree);
      expect([cursor.delete(), cursor.key]).toEqual([true, items[291]]);
      expect([...tree.keys()]).toContain(items[7]);
      verifyTree(tree);
    }
  });
});

test('a cursor deletes the very entry among ties', () => {
  const bag = new TreeMultiSet(['b', 'a', 'c'], () => 0);
  const cursor = bag.cursor();
  cursor.next();
  bag.add('d');
  cursor.delete();
  expect([bag.toArray(), cursor.key]).toEqual([['b', 'c', 'd'], 'c']);
});

test('a cursor does not delete through a bound that is NaN', () => {
  const set = new TreeSet([1, 2]);
  expect(() => set.range({ lt: NaN }).cursor().delete()).toThrow(RangeError);
  expect(set.size).toBe(2);
});

test('a cursor prints on one line', () => {
  expect(inspect(new TreeSet([1]).cursor())).toBe('[TreeCursor]');
});

test.each([10, 1000])('a cursor does not follow its item out of its view, among %i', (count) => {
  const set = new TreeSet(
    upTo(count).map((t) => ({ t })),
    (a, b) => a.t - b.t,
  );
  const view = set.range({ lt: { t: 5 } });
  const cursor = view.cursor();
  const item = set.popFirst();
  item.t = 5000;
  set.add(item);
  expect([cursor.valid, cursor.delete(), view.size, set.size]).toEqual([false, false, 4, count]);
});

test('a loop that deletes and adds each item does not scan for it', () => {
  const set = new TreeSet(
    upTo(20_000).map((id) => ({ id })),
    (a, b) => a.id - b.id,
  );
  const { indexOf } = Array.prototype;
  let scans = 0;
  Array.prototype.indexOf = function (...args) {
    return (scans++, indexOf.apply(this, args));
  };
  try {
    for (const cursor = set.cursor(); cursor.valid; cursor.next()) {
      const old = cursor.key;
      set.delete(old);
      set.add({ ...old });
    }
  } finally {
    Array.prototype.indexOf = indexOf;
  }
  expect(scans / set.size).toBeLessThan(10);
});

test.each([false, true])('a cursor stays with what replaced its item; cloned: %s', (isCloned) => {
  const set = new TreeSet([{ id: 1 }, { id: 2 }, { id: 3 }], (a, b) => a.id - b.id);
  const cursor = set.cursor();
  cursor.next();
  if (isCloned) set.clone();
  const old = set.replace({ id: 2, v: 1 });
  expect(cursor.key).toEqual({ id: 2, v: 1 });
  old.id = 9;
  set.add(old);
  expect([cursor.delete(), set.toArray().map(({ id }) => id)]).toEqual([true, [1, 3, 9]]);
});

describe.each(CLASSES)('a cursor of a range of a $name', (Class) => {
  test.each([10, 1000])('deletes an item whose key has left the range, among %i', (count) => {
    for (const id of [-5, 5000]) {
      const items = upTo(count).map((id) => ({ id }));
      const tree = filled(Class, items, (a, b) => a.id - b.id);
      const cursor = tree.range({ gte: { id: 3 }, lt: { id: 6 } }).cursor();
      const item = cursor.key;
      addTo(tree, { id: 4.5 });
      item.id = id;
      expect(cursor.delete()).toBe(true);
      expect([tree.size, [...tree.keys()].includes(item)]).toEqual([count, false]);
      verifyTree(tree);
    }
  });
});

test('setValue changes this very entry, among ties too, and leaves clones alone', () => {
  const map = new TreeMultiMap(upTo(300).map((i) => [7, i]));
  const saved = map.clone();
  const cursor = map.reversed().cursor();
  cursor.moveTo(100);
  expect([cursor.setValue('new'), cursor.value, map.get(7).indexOf('new')]).toEqual([
    true,
    'new',
    199,
  ]);
  expect([map.delete(7, 199), map.delete(7, 'new')]).toEqual([false, true]);
  expect([cursor.setValue('late'), map.get(7).includes('late')]).toEqual([false, false]);
  expect(saved.get(7)).toEqual(upTo(300));
  expect(new TreeSet([1]).cursor().setValue).toBeUndefined();
});
