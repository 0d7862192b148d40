import { comparing } from '@sortkit/compare';
import { counting, isCollected, retainedBytes, shuffled } from '@sortkit/internal/testing';
import { describe, expect, test } from 'vitest';
import { TreeMap, TreeMultiMap, TreeMultiSet, TreeSet } from '../src/index.js';
import { inspectTree, verifyTree } from '../src/inspect.js';
import { CLASSES, filled, upTo } from './helpers/model.js';

const COUNT = 8192;
const LOG = Math.log2(COUNT);

const blockSizes = (node) =>
  node ? [...blockSizes(node.left), node.keys.length, ...blockSizes(node.right)] : [];

function callsIn(compare, work) {
  compare.calls = 0;
  work();
  return compare.calls;
}

describe.each([1, 2, 3, undefined])('comparisons at nodeSize %s', (nodeSize) => {
  test.each(CLASSES)('$name builds from sorted input with one for each key', (Class) => {
    const compare = counting();
    filled(
      Class,
      upTo(COUNT).map((n) => n >> 1),
      { compare, nodeSize },
    );
    expect(compare.calls).toBe(COUNT);
  });

  test.each([
    ['ascending', upTo(COUNT), 1],
    ['descending', upTo(COUNT).reverse(), 2 * LOG],
    ['random', shuffled(COUNT), LOG],
  ])('stay logarithmic on %s keys', (_, keys, perAdd) => {
    const compare = counting();
    const set = new TreeSet(keys, { compare, nodeSize });
    expect(compare.calls).toBeLessThanOrEqual(perAdd * COUNT);
    const lookups = keys.map((key) => callsIn(compare, () => set.has(key)));
    expect(Math.max(...lookups)).toBeLessThanOrEqual(2 * LOG + 2);
    expect(lookups.reduce((a, b) => a + b) / COUNT).toBeLessThan(LOG + 2);
  });

  test('are not needed to clone, index or iterate, and few to count', () => {
    const compare = counting();
    const bag = new TreeMultiSet(
      upTo(COUNT).map((n) => n % 4),
      { compare, nodeSize },
    );
    expect(callsIn(compare, () => [bag.clone(), bag.at(99), ...bag.reversed()])).toBe(0);
    expect(callsIn(compare, () => [...bag.range({ gt: 0, lt: 3 })])).toBeLessThan(4 * LOG);
    expect(callsIn(compare, () => bag.count(2))).toBeLessThan(4 * LOG);
  });
});

describe('memory', () => {
  test.each([
    ['ascending', upTo(COUNT)],
    ['descending', upTo(COUNT).reverse()],
  ])('%s keys leave full nodes', (_, keys) => {
    const { root, nodeSize } = inspectTree(new TreeSet(keys));
    expect(new Set(blockSizes(root))).toEqual(new Set([nodeSize]));
  });

  test('shrinks with the count, as nodes merge', () => {
    const before = retainedBytes();
    const map = new TreeMap();
    for (let key = 0; key < 1e6; key++) map.set(key, key);
    const full = retainedBytes() - before;
    for (let key = 0; key < 1e6; key++) if (key % 64) map.delete(key);
    expect(retainedBytes() - before).toBeLessThan(full / 20);
    expect(blockSizes(inspectTree(map).root).length).toBeLessThan(map.size / 16);
    verifyTree(map);
  });

  test('does not grow while a window of keys slides on', () => {
    const map = new TreeMap(Array.from({ length: 5000 }, (_, key) => [key, key]));
    const before = retainedBytes();
    for (let key = 5000; key < 1e6; key++) map.set(key, key).popFirst();
    expect(retainedBytes() - before).toBeLessThan(1e6);
    expect([map.get(999_000), map.get(4000), map.rank(999_000)]).toEqual([
      999_000,
      undefined,
      4000,
    ]);
  });

  test('is at most 30 bytes an entry for random integers', () => {
    const keys = shuffled(300_000);
    const before = retainedBytes();
    const map = new TreeMap();
    for (const key of keys) map.set(key, key);
    expect((retainedBytes() - before) / keys.length).toBeLessThan(30);
    expect(map.size).toBe(keys.length);
  });

  test.each([
    ['delete', (map) => map.delete([4])],
    ['a pop', (map) => map.range({ gte: [4] }).popFirst()],
    ['clear of a view', (map) => map.range({ gte: [4], lt: [6] }).clear()],
    ['clear', (map) => map.clear()],
  ])('releases an entry after %s', async (_, remove) => {
    const map = new TreeMap(
      upTo(12).map((n) => [[n], {}]),
      { nodeSize: 4 },
    );
    const refs = map.at(4).map((part) => new WeakRef(part));
    remove(map);
    for (const ref of refs) expect(await isCollected(ref)).toBe(true);
    expect(map.has([4])).toBe(false);
  });
});

describe.each([4, 12, 64])('at nodeSize %i', (nodeSize) => {
  const nodeCount = (tree) => blockSizes(inspectTree(tree).root).length;

  test.each([
    ['ascending', upTo(5 * nodeSize)],
    ['descending', upTo(5 * nodeSize).reverse()],
    ['random', shuffled(5 * nodeSize)],
  ])('a key that comes and goes among %s keys stops making nodes', (_, keys) => {
    for (let gap = -0.5; gap < keys.length; gap++) {
      const set = new TreeSet(keys, { nodeSize });
      for (let turn = 0; turn < 3; turn++) set.add(gap).delete(gap);
      expect(nodeCount(set.add(gap))).toBe((set.delete(gap), nodeCount(set)));
    }
  });
});

test.each([3, 12, 64])(
  'large trees, whose blocks pass entries to their neighbours, stay in order at nodeSize %i',
  (nodeSize) => {
    const bag = new TreeMultiMap({ compare: comparing((item) => item.n), nodeSize });
    const items = shuffled(170_000).map((id) => ({ n: id >> 1, id }));
    for (const item of items) bag.add(item, item.id);
    verifyTree(bag);
    const sorted = items.slice().sort((a, b) => a.n - b.n);
    expect(bag.toArray().every(([key, value], i) => key === sorted[i] && value === key.id)).toBe(
      true,
    );
  },
);
