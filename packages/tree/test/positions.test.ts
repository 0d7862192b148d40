import { comparing, reverseOrder } from '@sortkit/compare';
import { counting } from '@sortkit/internal/testing';
import { describe, expect, test } from 'vitest';
import { TreeMap, TreeMultiMap } from '../src/index.js';
import { CLASSES, filled, upTo } from './helpers/model.js';

const INDEXES = [undefined, null, NaN, -Infinity, -9, -2.5, -0.5, 0, 1.9, '3', 7, 99, Infinity];

describe.each(CLASSES)('$name', (Class) => {
  const viewsOf = (tree) => [tree, tree.reversed(), tree.range({ gt: 1, lt: 7 }).reversed()];

  test("slice reads its arguments as an array's does", () => {
    for (const view of viewsOf(filled(Class, upTo(8), { nodeSize: 3 }))) {
      for (const start of INDEXES) {
        for (const end of INDEXES) {
          expect(view.slice(start, end)).toEqual([...view].slice(start, end));
        }
      }
    }
  });

  test.each(INDEXES)('deleteAt(%o) removes what at returns', (index) => {
    const tree = filled(Class, upTo(8), { nodeSize: 3 });
    for (const view of viewsOf(tree)) {
      const [item, size] = [view.at(index), tree.size];
      expect(view.deleteAt(index)).toEqual(item);
      expect(tree.size).toBe(item === undefined ? size : size - 1);
      expect([...tree]).not.toContainEqual(item);
    }
  });

  test('slice and deleteAt compare nothing', () => {
    const compare = counting();
    const tree = filled(Class, upTo(1000), compare);
    compare.calls = 0;
    tree.deleteAt(500);
    expect([tree.reversed().slice(100, 110).length, compare.calls]).toEqual([10, 0]);
  });
});

test('deleteAt picks out one tie', () => {
  const map = new TreeMultiMap(['a', 'b', 'c'].map((value) => [1, value]));
  expect([map.deleteAt(1), map.get(1)]).toEqual([
    [1, 'b'],
    ['a', 'c'],
  ]);
});

describe('TreeMap.groupBy', () => {
  const words = ['pear', 'fig', 'plum', 'banana'];
  const lengthOf = (word) => word.length;

  test('sorts the groups, and keeps the order within each', () => {
    expect([...TreeMap.groupBy(new Set(words), lengthOf)]).toEqual([
      [3, ['fig']],
      [4, ['pear', 'plum']],
      [6, ['banana']],
    ]);
    expect(TreeMap.groupBy([], lengthOf).size).toBe(0);
  });

  test('passes the index, and stores -0 as 0', () => {
    expect([...TreeMap.groupBy('abc', (_, index) => -(index % 2))]).toEqual([
      [-1, ['b']],
      [0, ['a', 'c']],
    ]);
  });

  test('takes a comparator or options, and keeps the first of keys that tie', () => {
    expect([...TreeMap.groupBy(words, lengthOf, reverseOrder).keys()]).toEqual([6, 4, 3]);
    const groups = TreeMap.groupBy(words, (word) => word, { compare: comparing(lengthOf) });
    expect([...groups.keys()]).toEqual(['fig', 'pear', 'banana']);
  });

  test('rejects bad arguments, and closes the source on a bad key', () => {
    expect(() => TreeMap.groupBy(null, lengthOf)).toThrow(/groupBy: items must be iterable/);
    expect(() => TreeMap.groupBy([], 'length')).toThrow(/groupBy: keyOf must be a function/);
    expect(() => TreeMap.groupBy([], lengthOf, 'desc')).toThrow(TypeError);
    const source = (function* () {
      yield* words;
    })();
    expect(() => TreeMap.groupBy(source, () => ({}))).toThrow(/no natural order/);
    expect(source.next().done).toBe(true);
  });
});
