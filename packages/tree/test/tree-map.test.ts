import { describe, expect, test } from 'vitest';
import { TreeMap, TreeMultiMap } from '../src/index.js';
import { verifyTree } from '../src/inspect.js';
import { upTo } from './helpers/model.js';

test('a key that ties keeps the first key and takes the new value', () => {
  const map = new TreeMap((a, b) => a.length - b.length).set('a', 1).set('b', 2);
  expect([...map]).toEqual([['a', 2]]);
});

test('undefined is a value like any other', () => {
  const map = new TreeMap([[1, undefined]]);
  expect([map.has(1), map.getOrInsert(1, 'x'), map.first()]).toEqual([
    true,
    undefined,
    [1, undefined],
  ]);
});

test.each([TreeMap, TreeMultiMap])('$name rejects an item that is no pair', (Class) => {
  expect(() => new Class(['ab'])).toThrow('each item must be a [key, value] pair, got "ab"');
});

test('getOrInsert sets only an absent key', () => {
  const map = new TreeMap();
  expect([map.getOrInsert(2, 'a'), map.getOrInsert(1, 'b'), map.getOrInsert(2, 'c')]).toEqual([
    'a',
    'b',
    'a',
  ]);
  expect([...map.values()]).toEqual(['b', 'a']);
});

describe('getOrInsertComputed', () => {
  test('computes once, from the key as stored', () => {
    const map = new TreeMap();
    expect(map.getOrInsertComputed(-0, (key) => 1 / key)).toBe(Infinity);
    expect(map.getOrInsertComputed(0, () => 'again')).toBe(Infinity);
  });

  test('checks its callback even for a key that is there', () => {
    expect(() => new TreeMap([[1, 1]]).getOrInsertComputed(1, 5)).toThrow(TypeError);
  });

  test('adds nothing if the callback throws', () => {
    const map = new TreeMap();
    expect(() => map.getOrInsertComputed(1, () => JSON.parse('{'))).toThrow(SyntaxError);
    expect(map.size).toBe(0);
  });

  test.each([
    ['reads the map', (map) => map.get(0), 10],
    ['sets the same key', (map) => map.set(4.5, 'inner'), 10],
    ['splits the node', (map) => map.set(4.1, 0).set(4.2, 0), 12],
    ['clears the map', (map) => map.clear(), 1],
  ])('stores the result of a callback that %s', (_, meddle, size) => {
    const map = new TreeMap(upTo(9).entries(), { nodeSize: 3 });
    map.getOrInsertComputed(4.5, () => (meddle(map), 'outer'));
    verifyTree(map);
    expect([map.get(4.5), map.size]).toEqual(['outer', size]);
  });
});
