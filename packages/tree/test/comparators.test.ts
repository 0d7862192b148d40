import { comparing } from '@sortkit/compare';
import { itemKey, withKeys } from '@sortkit/internal';
import { failingAt, PlannedFailure, seededRandom } from '@sortkit/internal/testing';
import { describe, expect, test } from 'vitest';
import { TreeMap, TreeMultiMap, TreeMultiSet } from '../src/index.js';
import { inspectTree, verifyTree } from '../src/inspect.js';
import { addTo, CLASSES, filled, upTo } from './helpers/model.js';

const subtract = (a, b) => a - b;

test('a - b ties Infinity with itself', () => {
  const map = new TreeMap(subtract).set(Infinity, 'a').set(1, 'x').set(Infinity, 'b');
  expect([map.size, map.get(Infinity)]).toEqual([2, 'b']);
});

test('a - b rejects NaN, and overwrites nothing', () => {
  const map = new TreeMap(subtract).set(1, 'one');
  expect(() => map.set(NaN, 'x')).toThrow('TreeMap: the comparator returned NaN for NaN and 1');
  expect([...map]).toEqual([[1, 'one']]);
});

test('the multi classes count no ties of another kind', () => {
  const map = new TreeMultiMap([[1, 'a']]);
  expect([map.get('1'), map.count('1'), map.deleteAll('1'), map.size]).toEqual([[], 0, 0, 1]);
  expect(new TreeMultiSet([1]).range({ gt: 0 }).count('1')).toBe(0);
});

test('a key of another kind misses under the naturalOrder of an older release', () => {
  const older = (a, b) => {
    if (typeof a !== typeof b) throw new TypeError('naturalOrder: cannot compare');
    return a - b;
  };
  const map = new TreeMap(withKeys(older, [itemKey(older, 1)])).set(new Date(0), 'a');
  expect([map.has('0'), map.get(new Date(0))]).toEqual([false, 'a']);
  expect(map.clone().compare).toBe(older);
});

test("a compareTo's own error is no miss, whatever it says", () => {
  const error = new TypeError('naturalOrder: not for drafts');
  const compareTo = (other) => {
    if (other.isDraft) throw error;
    return 0;
  };
  const map = new TreeMap([[{ compareTo }, 'a']]);
  const draft = { isDraft: true, compareTo: () => compareTo(draft) };
  expect(() => map.has(draft)).toThrow(error);
});

describe.each(CLASSES)('$name', (Class) => {
  test.each([
    ['a boolean', (a, b) => a > b, /fromLess/],
    ['a promise', async () => 0, /promise/],
    ['undefined', () => {}, /returned undefined/],
    ['a bigint', () => 0n, /returned 0n/],
    ['no tie', (a, b) => (a < b ? -1 : 1), /does not tie 1 with itself/],
  ])('rejects its first key if the comparator returns %s', (_, compare, message) => {
    const tree = new Class(compare);
    expect(() => addTo(tree, 1)).toThrow(TypeError);
    expect(() => addTo(tree, 1)).toThrow(message);
    expect(tree.size).toBe(0);
  });

  test.each([[{}], [null], [undefined], [Symbol()], [[{}]]])(
    'refuses %o, which has no order',
    (key) => {
      expect(() => addTo(new Class(), key)).toThrow(/has no natural order/);
    },
  );

  test.each([
    [1, '1'],
    ['1', 1],
    [1, undefined],
    [1n, '1'],
    [new Date(0), 0],
    [[1], ['1']],
  ])('holding %o, misses %o and rejects to add or navigate by it', (key, other) => {
    const tree = filled(Class, [key]);
    expect([tree.has(other), tree.delete(other, key)]).toEqual([false, false]);
    expect(() => addTo(tree, other)).toThrow(TypeError);
    for (const name of ['floor', 'ceiling', 'lower', 'higher', 'rank']) {
      expect(() => tree[name](other)).toThrow(TypeError);
    }
    expect([...tree.keys()]).toEqual([key]);
  });

  test('passes on what compareTo throws, even from has', () => {
    const broken = { compareTo: () => null.length };
    expect(() => filled(Class, [{ compareTo: () => 0 }]).has(broken)).toThrow(/null/);
  });

  describe.each([
    ['without hints', (compare) => (a, b) => compare(a.n, b.n), 4],
    ['with hints', (compare) => comparing({ key: (item) => item.n, compare }), 2],
  ])('%s', (_, orderBy, leastCalls) => {
    const [key, from, to] = [{ n: 11 }, { n: 6 }, { n: 20 }];
    test.each([
      ['add', (tree) => addTo(tree, { n: 10.5 })],
      ['delete', (tree) => tree.delete(key, 11)],
      ['a pop from a view', (tree) => tree.range({ gt: from }).popFirst()],
      ['clear of a view', (tree) => tree.range({ gt: from }).range({ gt: key, lt: to }).clear()],
    ])('is unchanged if the comparator throws at any call in %s', (_, operate) => {
      const compare = failingAt();
      const tree = new Class({ compare: orderBy(compare), nodeSize: 3 });
      for (const n of upTo(30)) addTo(tree, { n }, n);
      const before = inspectTree(tree);
      let call = 1;
      for (; ; call++) {
        compare.arm(call);
        try {
          operate(tree);
          break;
        } catch (error) {
          expect(error).toBeInstanceOf(PlannedFailure);
          expect(inspectTree(tree)).toEqual(before);
        }
      }
      expect(call).toBeGreaterThanOrEqual(leastCalls);
      expect(tree.size).not.toBe(30);
    });
  });

  test('rejects a comparator that changes it, and stays whole', () => {
    let meddle;
    const compare = (a, b) => {
      const once = meddle;
      meddle = undefined;
      once?.();
      return a - b;
    };
    const tree = filled(Class, upTo(30), { compare, nodeSize: 2 });
    meddle = () => tree.range({ gt: 2 }).clear();
    expect(() => addTo(tree, 20.5)).toThrow(/the comparator changed the tree/);
    verifyTree(tree);
    expect([...tree.keys()]).toEqual([0, 1, 2]);
  });

  test('allows a comparator that reads it', () => {
    let tree = undefined;
    tree = new Class({ compare: (a, b) => (tree.last(), a - b), nodeSize: 3 });
    for (const n of upTo(20)) addTo(tree, (n * 7) % 20);
    expect([...tree.keys()]).toEqual(upTo(20));
  });

  test('keeps its nodes sound under a comparator that answers at random', () => {
    const random = seededRandom(3);
    const tree = new Class({ compare: (a, b) => (a === b ? 0 : random(9) - 4), nodeSize: 3 });
    for (let key = 0; key < 2000; key++) {
      try {
        addTo(tree, key);
      } catch (error) {
        expect(error.message).toMatch(/in one direction only/);
      }
      if (key % 9 === 0) tree.delete(random(key), undefined);
      if (key % 99 === 0) tree.deleteAll?.(random(key));
      if (key % 499 === 0) tree.range({ gt: random(key), lt: random(key) }).clear();
    }
    expect(new Set(tree.keys()).size).toBe(tree.size);
    expect(() => verifyTree(tree)).toThrow(/out of order/);
  });
});

test('a tie in one direction only overwrites nothing', () => {
  const map = new TreeMap([[3, 'c']], (a, b) => (a > b ? 1 : 0));
  expect(() => map.set(2, 'b')).toThrow(/in one direction only/);
  expect(map.toArray()).toEqual([[3, 'c']]);
});

test.each([undefined, null, {}])(
  'an array key that ends in %o is refused, whenever it comes',
  (last) => {
    const map = new TreeMap([[['a', 'x'], 1]]);
    expect(() => map.set(['b', last], 2)).toThrow(/no natural order/);
    expect(map.size).toBe(1);
  },
);

test('errors about keys show the values of dates', () => {
  const [early, late] = [new Date('2026-01-02'), new Date('2026-03-04')];
  const oneWay = new TreeMap([[late, 1]], (a, b) => (a > b ? 1 : 0));
  expect(() => oneWay.set(early, 2)).toThrow(/2026-01-02.*2026-03-04/);
  expect(() => new TreeMap([[late, 1]], subtract).has(new Date(NaN))).toThrow(/Invalid Date.*2026/);
  expect(() => new TreeMap([[late, 1]], () => 1)).toThrow(/2026-03-04/);
});
