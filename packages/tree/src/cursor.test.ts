import { inspect } from 'node:util';
import { comparing } from '@sortkit/compare';
import { counting, shuffled } from '@sortkit/internal/testing';
import { describe, expect, test } from 'vitest';
import { TreeMultiSet, TreeSet } from './index.js';
import { verifyTree } from './inspect.js';
import { addTo, CLASSES, filled, upTo } from './testing/model.js';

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
