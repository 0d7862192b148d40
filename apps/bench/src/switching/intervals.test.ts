import { createRequire } from 'node:module';
import FlattenTree from '@flatten-js/interval-tree';
import { IntervalMap } from '@sortkit/tree';
import { expect } from 'vitest';
import { beside, checkRows } from '../testing/rows.js';

const PAGE = 'docs/guides/migrating.md';
const NodeTree = createRequire(import.meta.url)('node-interval-tree').default;

// The probe keys fall before, on, inside and after the ends of these intervals.
const ENTRIES = [
  [20, 40, 'b'],
  [10, 20, 'a'],
  [25, 25, 'point'],
];
const ours = () => new IntervalMap(ENTRIES, { includeEnd: true });
const valuesOf = (entries) => entries.map(([, , value]) => value);

/** Checks that the end of an interval is found only with `includeEnd`. */
function valuesAtEnd() {
  expect(new IntervalMap().add(1, 5, 'a').containing(5)).toEqual([]);
  return valuesOf(new IntervalMap({ includeEnd: true }).add(1, 5, 'a').containing(5));
}

const node = beside(ours, () =>
  ENTRIES.reduce((tree, entry) => (tree.insert(...entry), tree), new NodeTree()),
);

checkRows(PAGE, 'node-interval-tree', [
  (_, tree = new NodeTree()) => (tree.insert(1, 5, 'a'), [tree.search(5, 5), valuesAtEnd()]),
  node(
    (t, key) => [(t.insert(key, 50, 'x'), t.count), (t.insert(key, 50, 'x'), t.count + 1)],
    (m, key) => [m.add(key, 50, 'x').size, m.add(key, 50, 'x').size],
  ),
  node(
    (t, key) => [t.remove(key, 45, 'x'), t.remove(key, 45, 'b'), t.remove(20, 40, 'b'), t.count],
    (m, key) => [m.delete(key, 45, 'x'), m.delete(key, 45, 'b'), m.delete(20, 40, 'b'), m.size],
  ),
  node(
    (t, key) => t.search(key, key + 5),
    (m, key) => valuesOf(m.overlapping(key, key + 5)),
  ),
  node(
    (t, key) => t.search(key, key),
    (m, key) => valuesOf(m.containing(key)),
  ),
  node(
    (t) => t.count,
    (m) => m.size,
  ),
  node(
    (t) => [...t.inOrder()].map(({ low, high, data }) => [low, high, data]),
    (m) => [...m],
  ),
]);

const flatten = beside(ours, () =>
  ENTRIES.reduce(
    (tree, [low, high, value]) => (tree.insert([low, high], value), tree),
    new FlattenTree(),
  ),
);
const entriesOf = (tree) => tree.items.map(({ key, value }) => [...key, value]);

checkRows(PAGE, '@flatten-js/interval-tree', [
  (_, tree = new FlattenTree()) => (tree.insert([1, 5], 'a'), [tree.search([5, 5]), valuesAtEnd()]),
  flatten(
    (t, key) => (t.insert([key, 50], 'x'), t.insert([key, 50], 'x'), entriesOf(t)),
    (m, key) => m.add(key, 50, 'x').add(key, 50, 'x').toArray(),
  ),
  flatten(
    (t, key) => (t.insert([50, key], 'x'), entriesOf(t)),
    (m, key) => {
      expect(() => m.add(50, key, 'x')).toThrow(RangeError);
      return m.add(key, 50, 'x').toArray();
    },
  ),
  flatten(
    (t, key) => [Boolean(t.remove([20, key + 20], 'b')), entriesOf(t)],
    (m, key) => [m.delete(20, key + 20, 'b'), m.toArray()],
  ),
  flatten(
    (t, key) => t.search([key, key + 5]),
    (m, key) => valuesOf(m.overlapping(key, key + 5)),
  ),
  flatten(
    (t, key) => t.intersect_any([key, key + 4]),
    (m, key) => m.overlaps(key, key + 4),
  ),
  flatten(
    (t, key) => t.exist([key, key + 20], 'b'),
    (m, key) =>
      m
        .containing(key)
        .some(([start, end, value]) => start === key && end === key + 20 && value === 'b'),
  ),
  () =>
    [new FlattenTree(), new IntervalMap()].map((t, i) => {
      if (i) t.add(1, 5, 'a');
      else t.insert([1, 5], 'a');
      return [t.size, t.isEmpty(), (t.clear(), t.size), t.isEmpty()];
    }),
  flatten(
    (t) => {
      const found = [t.keys, t.values, t.items.length];
      t.insert([20, 30], 'shorter');
      expect(t.values).toEqual(['a', 'shorter', 'b', 'point']);
      return found;
    },
    (m, _, all = m.toArray()) => {
      expect(valuesOf(m.add(20, 30, 'shorter').toArray())).toEqual(['a', 'b', 'shorter', 'point']);
      return [all.map(([start, end]) => [start, end]), valuesOf(all), all.length];
    },
  ),
]);
