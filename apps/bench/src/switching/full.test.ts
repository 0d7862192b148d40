import { createRequire } from 'node:module';
import { diffTrees, joinTrees, mergeTrees, TreeMap, TreeMultiMap, TreeSet } from '@sortkit/tree';
import createTree from 'functional-red-black-tree';
import { expect } from 'vitest';
import { beside, checkRows, collect, compare, PAIRS } from '../testing/rows.js';

const PAGE = 'docs/guides/migrating.md';
const BTree = createRequire(import.meta.url)('sorted-btree/extended').default;
const ours = () => new TreeMap(PAIRS);
const btree = beside(ours, () => new BTree(PAIRS));
const OTHER = [
  [20, 'a'],
  [25, 'b'],
];

checkRows(PAGE, 'sorted-btree', [
  () => [
    new BTree(PAIRS, compare, 4).toArray(),
    new TreeMap(PAIRS, { compare, nodeSize: 4 }).toArray(),
  ],
  () =>
    [new BTree(PAIRS), ours()].map((t) => {
      const copy = t.clone();
      return [t.get(20), t.has(25), t.delete(20), t.size, t.clear(), t.size, copy.size];
    }),
  btree(
    (t, key) => (t.set(20, null), t.get(key, 'x')),
    (m, key) => (m.set(20, null).has(key) ? m.get(key) : 'x'),
  ),
  btree(
    (t) => [t.isEmpty, (t.clear(), t.isEmpty), true],
    (m) => [m.isEmpty(), (m.clear(), m.isEmpty()), !!ours().isEmpty],
  ),
  () => {
    const [t, m] = [BTree, TreeMap].map(
      (Class) => new Class([['a', 1]], (a, b) => a.length - b.length),
    );
    expect([t.set('b', 2), t.minKey(), m.set('b', 2) === m, m.first()[0]]).toEqual([
      false,
      'b',
      true,
      'a',
    ]);
    return [t.get('c'), m.get('c')];
  },
  btree(
    (t, key) => (t.setIfNotPresent(key, 'x'), [t.get(key), t.size]),
    (m, key) => [m.getOrInsert(key, 'x'), m.size],
  ),
  btree(
    (t) => [t.minKey(), t.maxKey()],
    (m) => [m.first()?.[0], m.last()?.[0]],
  ),
  btree(
    (t, key) => [t.getPairOrNextLower(key), t.getPairOrNextHigher(key)],
    (m, key) => [m.floor(key), m.ceiling(key)],
  ),
  btree(
    (t, key) => [key, undefined].flatMap((k) => [t.nextLowerPair(k), t.nextHigherPair(k)]),
    (m, key) => [m.lower(key), m.higher(key), m.last(), m.first()],
  ),
  btree(
    (t, key) => [[...t.entries(key)], [...t.entriesReversed(key)]],
    (m, key) => [[...m.range({ gte: key })], [...m.range({ lte: key }).reversed()]],
  ),
  btree(
    (t, key) => [t.getRange(key, 40), (t.deleteRange(key, 40, false), t.toArray())],
    (m, key, part = m.range({ gte: key, lt: 40 })) => [part.toArray(), (part.clear(), [...m])],
  ),
  btree(
    (t, key) => {
      const stop = (k) => (k >= key ? { break: [k] } : undefined);
      return [t.forEachPair(stop)[0], t.forRange(0, 99, true, stop)[0]];
    },
    (m, key) => {
      let found;
      for (const [k] of m) if (k >= key && (found = k)) break;
      return [found, found];
    },
  ),
  btree(
    (t, key) => [t.with(key, 'x', true).toArray(), t.toArray()],
    (m, key) => [m.clone().set(key, 'x').toArray(), m.toArray()],
  ),
  btree(
    (t) => collect((note) => t.diffAgainst(new BTree(OTHER), note, note, note)).reverse(),
    (m) => [...diffTrees(m, new TreeMap(OTHER))].map(({ key }) => key),
  ),
  btree(
    (t, _, other = new BTree(OTHER)) => [
      t.union(other, (key, a, b) => a + b).toArray(),
      t.intersect(other, (key, a, b) => a + b).toArray(),
      t.subtract(other).keysArray(),
    ],
    (m, _, other = new TreeMap(OTHER)) => [
      mergeTrees(m, other, (a, b) => a + b).toArray(),
      [...joinTrees(m, other)].map(([key, a, b]) => [key, a + b]),
      new TreeSet(m.keys()).difference(new TreeSet(other.keys())).toArray(),
    ],
  ),
]);

const functional = beside(ours, () =>
  PAIRS.reduce((tree, pair) => tree.insert(...pair), createTree()),
);
const placeOf = (it) => it.valid && [it.key, it.index];
const moved = (map, move, cursor = map.cursor()) => (move(cursor), placeOf(cursor));

checkRows(PAGE, 'functional-red-black-tree', [
  functional(
    (t) => [t.insert(20, 'x').values.slice(1, 3).reverse(), 'x'],
    (m) => [new TreeMultiMap(PAIRS).add(20, 'x').get(20), m.set(20, 'x').get(20)],
  ),
  functional(
    (t, key) => [4, ...[1, 2, 3].map(() => t.remove(key).length)],
    (m, key) =>
      [
        (many) => many.delete(key),
        (many) => many.delete(key, `v${key}`),
        (many) => many.deleteAll(key),
      ]
        .map((remove, _, __, many = new TreeMultiMap(PAIRS)) => (remove(many), many.size))
        .concat((m.delete(key), m.size)),
  ),
  functional(
    (t) => t.begin.remove().begin.update('x').values,
    (m, _, cursor = m.cursor()) => (cursor.delete(), cursor.setValue('x'), [...m.values()]),
  ),
  functional(
    (t) => [t.length, t.keys, t.values],
    (m) => [m.size, [...m.keys()], [...m.values()]],
  ),
  functional(
    (t) => [t.begin, t.end].map(placeOf),
    (m) => [placeOf(m.cursor()), moved(m, (c) => c.moveTo(-1))],
  ),
  functional(
    (t, key) => [...[t.ge(key), t.at(2)].map(placeOf), t.at(-1).valid || placeOf(t.end)],
    (m, key) =>
      [(c) => c.seek(key), (c) => c.moveTo(2), (c) => c.moveTo(-1)].map((move) => moved(m, move)),
  ),
  functional(
    (t, key) => placeOf(t.gt(key)),
    (m, key) => {
      const own = m.range({ gt: 20 }).cursor();
      expect([own.index, own.previous()]).toEqual([0, false]);
      return moved(m, (c) => c.moveTo(m.range({ lte: key }).size));
    },
  ),
  functional(
    (t, key) => [t.lt(key), t.le(key)].map(placeOf),
    (m, key) => {
      const [ge, gt] = [(c) => c.seek(key), (c) => c.moveTo(m.range({ lte: key }).size)];
      return [ge, gt].map((move) => moved(m, (c) => (move(c), c.previous())));
    },
  ),
  functional(
    (t, _, it = t.begin) => [(t.insert(15, 'x'), it.next(), it.key), t.insert(15, 'x').keys[1]],
    (m, _, cursors = [m.clone().cursor(), m.cursor()]) => (
      m.set(15, 'x'),
      cursors.map((c) => (c.next(), c.key))
    ),
  ),
  functional(
    (t, key) => collect((note) => t.forEach(note, key, 40)),
    (m, key) => [...m.range({ gte: key, lt: 40 }).keys()],
  ),
]);
