import { comparing } from '@sortkit/compare';
import {
  counting,
  isCollected,
  PlannedFailure,
  retainedBytes,
  shuffled,
} from '@sortkit/internal/testing';
import { describe, expect, test } from 'vitest';
import { RANGE } from '../src/collection/internal-keys.js';
import { diffTrees, TreeMap, TreeMultiMap, TreeMultiSet, TreeSet } from '../src/index.js';
import { verifyTree } from '../src/inspect.js';
import { addTo, CLASSES, filled, upTo } from './helpers/model.js';

function expectKeys(tree, keys) {
  verifyTree(tree);
  expect([...tree.keys()]).toEqual(keys);
}

describe.each(CLASSES)('$name', (Class) => {
  test('is cloned or copied, and written, in little memory', () => {
    const tree = filled(Class, upTo(100_000));
    const before = retainedBytes();
    const copies = upTo(100).map((n) =>
      addTo(n % 2 ? tree.clone() : new Class(tree), n * 999.5 + 0.25, n),
    );
    expect((retainedBytes() - before) / copies.length).toBeLessThan(20_000);
    expect([tree.size, copies[7].size]).toEqual([100_000, 100_001]);
  });

  test('shows each entry of a copied tree to a subclass that adds', () => {
    const name = Class === TreeMap ? 'set' : 'add';
    const seen = [];
    class Watched extends Class {
      [name](key, value) {
        seen.push(key);
        return super[name](key, value);
      }
    }
    new Watched(filled(Class, [1, 2]));
    expect(seen).toEqual([1, 2]);
  });

  test('is copied in another order entry by entry', () => {
    expectKeys(new Class(filled(Class, [1, 2]), (a, b) => b - a), [2, 1]);
  });

  test.each([1, 3, 64])('may be cloned inside its comparator, at nodeSize %i', (nodeSize) => {
    const clones = [];
    let onCompare;
    const compare = (a, b) => {
      const run = onCompare;
      onCompare = undefined;
      run?.();
      return a - b;
    };
    const tree = filled(Class, [0.5], { compare, nodeSize });
    for (const key of shuffled(700)) {
      onCompare = () => clones.push([addTo(tree.clone(), key + 0.25, 0), tree.size + 1, key]);
      addTo(tree, key, key);
    }
    tree.deleteAt(1);
    expectKeys(tree, upTo(700));
    for (const [clone, size, key] of clones) {
      verifyTree(clone);
      expect([clone.size, clone.has(key)]).toEqual([size, false]);
    }
  });

  test('may be cloned and changed inside forEach', () => {
    const tree = filled(Class, upTo(200), { nodeSize: 4 });
    const clones = [];
    tree.forEach(() => {
      clones.push(tree.clone());
      tree.popFirst();
    });
    expect(clones).toHaveLength(200);
    clones.forEach((clone, n) => expectKeys(clone, upTo(200).slice(n)));
  });

  test('leaves both trees whole if the comparator throws in the first write after a clone', () => {
    let isBroken = false;
    const tree = filled(Class, upTo(300), (a, b) => {
      if (isBroken) throw new PlannedFailure();
      return a - b;
    });
    const clone = tree.clone();
    isBroken = true;
    for (const each of [tree, clone]) expect(() => addTo(each, 7.5, 0)).toThrow(PlannedFailure);
    isBroken = false;
    clone.popLast();
    expectKeys(tree, upTo(300));
    expectKeys(clone, upTo(299));
  });

  test('runs a subclass that has its own cursor, get or rangeBy', () => {
    class Paged extends Class {
      cursor = 3;
      rangeBy = 'day';
      get() {
        return 'own';
      }
    }
    const tree = addTo(new Paged(filled(Class, [1, 2])), 3, 3);
    expect([tree.cursor, tree.get(), tree.has(2), tree.range({ gt: 1 }).size]).toEqual([
      3,
      'own',
      true,
      2,
    ]);
    expectKeys(tree.clone(), [1, 2, 3]);
  });
});

test('the newest of many versions keeps no other alive', async () => {
  let map = new TreeMap(upTo(5000).map((key) => [key, {}]));
  const gone = new WeakRef(map.get(77));
  (map = map.clone()).delete(77);
  const before = retainedBytes();
  for (let n = 0; n < 200_000; n++) (map = map.clone()).set(100 + ((n * 7919) % 4900), n);
  expect(retainedBytes() - before).toBeLessThan(1e6);
  expect(await isCollected(gone)).toBe(true);
  verifyTree(map);
});

test('a clone keeps its hints when the other tree loses its own', () => {
  let drift = 0;
  let reads = 0;
  const items = shuffled(5000).map((n) => ({ n }));
  const tree = new TreeSet(
    items,
    comparing((item) => (reads++, item.n + drift)),
  );
  const clone = tree.clone();
  drift = 1e6;
  for (const item of items) expect(tree.delete(item)).toBe(true);
  drift = reads = 0;
  expect(items.every((item) => clone.has(item))).toBe(true);
  expect(reads).toBeLessThan(2 * items.length);

  const numbers = new TreeSet(upTo(999));
  expect(numbers.clone().add(2000n).last()).toBe(2000n);
  expectKeys(numbers, upTo(999));
});

describe('diffTrees', () => {
  test('returns each change in order, with the values', () => {
    const before = new TreeMap([
      [1, 'a'],
      [2, NaN],
      [3, 0],
    ]);
    const after = new TreeMap([
      [2, NaN],
      [3, -0],
      [4, undefined],
    ]);
    expect([...diffTrees(before, after)]).toStrictEqual([
      { change: 'removed', key: 1, before: 'a', after: undefined },
      { change: 'changed', key: 3, before: 0, after: -0 },
      { change: 'added', key: 4, before: undefined, after: undefined },
    ]);
  });

  test('works on the trees as they were at the call', () => {
    const [before, after] = [new TreeSet([1, 2]), new TreeSet([2, 3])];
    const changes = diffTrees(before, after);
    before.add(3);
    after.delete(2);
    expect([...changes].map(({ key }) => key)).toEqual([1, 3]);
  });

  test('does not read what two clones share', () => {
    const before = new TreeMap(shuffled(100_000).map((key) => [key, key]));
    const after = before.clone();
    for (const key of [5, 50_000, 99_000]) after.set(key + 0.5, 0).delete(key + 700);
    // Reading an entry calls none of the user's code, so the reads can be counted only from inside.
    const { prototype } = before[RANGE].tree.root.constructor;
    const { valueAt } = prototype;
    let reads = 0;
    prototype.valueAt = function (index) {
      reads++;
      return valueAt.call(this, index);
    };
    const changes = [...diffTrees(before, after)];
    prototype.valueAt = valueAt;
    expect(changes).toHaveLength(6);
    expect(reads).toBeLessThan(6 * 4 * 64);
  });

  test('rejects other kinds, views and different comparators, at the call', () => {
    const map = new TreeMap();
    for (const other of [new TreeSet(), new TreeMultiMap(), map.reversed(), new Map(), null]) {
      expect(() => diffTrees(map, other)).toThrow(/two TreeMaps or two TreeSets/);
      expect(() => diffTrees(other, map)).toThrow(TypeError);
    }
    expect(() => diffTrees(new TreeSet(counting()), new TreeSet(counting()))).toThrow(
      /different comparators/,
    );
  });
});

test('clones of one tree do not each search all its keys for hints', () => {
  let reads = 0;
  const compare = comparing((row) => (reads++, row.priority));
  const rows = shuffled(20_000).map((n) => ({ priority: n % 100 }));
  const base = new TreeMultiSet(rows, compare).range({ gte: { priority: 1 } }).clone();
  reads = 0;
  for (let i = 0; i < 200; i++) base.clone().add({ priority: 50 });
  expect(reads).toBeLessThan(3 * rows.length);
});

test('clones of one tree do not each build their own hints', () => {
  const base = new TreeSet(shuffled(50_000)).add(-1n).range({ gte: -5 }).clone();
  const before = retainedBytes();
  const clones = shuffled(100).map((n) => base.clone().add(n + 0.5));
  expect((retainedBytes() - before) / clones.length).toBeLessThan(40_000);
});
