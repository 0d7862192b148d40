import { limitMaps } from '@sortkit/internal/testing';
import { expect, test } from 'vitest';
import { TreeMultiMap, TreeMultiSet, ValueSortedMap } from '../src/index.js';
import { upTo } from './helpers/model.js';

test('a ValueSortedMap stays whole when its Map rejects a key', () => {
  const lift = limitMaps(2);
  const map = new ValueSortedMap([
    ['a', 1],
    ['b', 2],
  ]);
  lift();
  expect(() => map.set('c', 3)).toThrow(RangeError);
  map.set('a', 5);
  expect([map.size, map.popLast(), map.popLast(), map.popLast()]).toEqual([
    2,
    ['a', 5],
    ['b', 2],
    undefined,
  ]);
});

test('deleting among more ties than a Map holds succeeds', () => {
  const items = upTo(3000).map((id) => ({ id }));
  const map = new TreeMultiMap(items.map((item) => [0, item]));
  const bag = new TreeMultiSet(items, () => 0);
  const lift = limitMaps(100);
  const results = items
    .slice(2500)
    .reverse()
    .map((item) => map.delete(0, item) && bag.delete(item));
  lift();
  expect(results).not.toContain(false);
  expect([map.get(0), bag.toArray()]).toEqual([items.slice(0, 2500), items.slice(0, 2500)]);
});
