import { expect, test } from 'vitest';
import { TreeMap, TreeMultiMap, TreeMultiSet, TreeSet } from '../src/index.js';
import { verifyTree } from '../src/inspect.js';
// `JSON.stringify(tree)` as 0.1.0 wrote it. Never to be regenerated.
import released from './fixtures/stored-0.1.0.json';

const open = {
  'TreeSet of numbers': (data) => new TreeSet(data),
  'TreeSet of strings': (data) => new TreeSet(data),
  'TreeSet of tuples': (data) => new TreeSet(data),
  TreeMap: (data) => new TreeMap(data),
  'descending TreeMap': (data) => new TreeMap(data, (a, b) => b - a),
  TreeMultiSet: (data) => new TreeMultiSet(data, (a, b) => a.rank - b.rank),
  TreeMultiMap: (data) => new TreeMultiMap(data),
};

test.each(Object.entries(released))('%s, as stored by 0.1.0, opens whole', (name, stored) => {
  const items = JSON.parse(stored);
  const tree = open[name](JSON.parse(stored));
  verifyTree(tree);
  expect(tree.size).toBe(items.length);
  expect([...tree]).toEqual(items);
  const keys = name.endsWith('Map') ? items.map(([key]) => key) : items;
  expect(keys.filter((key) => !tree.has(key))).toEqual([]);
  expect(JSON.stringify(tree)).toBe(stored);
});

test('a new value comes after the stored values of its key', () => {
  const pairs = JSON.parse(released.TreeMultiMap);
  const values = pairs.filter(([key]) => key === 1).map(([, value]) => value);
  expect(new TreeMultiMap(pairs).add(1, 'late').get(1)).toEqual([...values, 'late']);
});
