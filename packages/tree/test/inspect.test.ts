import { expect, test } from 'vitest';
import { RANGE } from '../src/collection/internal-keys.js';
import { TreeMap, TreeSet } from '../src/index.js';
import { inspectTree, verifyTree } from '../src/inspect.js';
import { upTo } from './helpers/model.js';

const draw = (node) =>
  node ? `(${draw(node.left)}${node.keys} ${node.color} ${node.count}${draw(node.right)})` : '';

test('nodeSize 1 returns the textbook tree', () => {
  const { root, ...rest } = inspectTree(new TreeSet([1, 2, 3, 4], { nodeSize: 1 }));
  expect(draw(root)).toBe('((1 black 1)2 black 4(3 black 2(4 red 1)))');
  expect(rest).toEqual({ size: 4, nodeSize: 1, height: 3, blackHeight: 2 });
});

test('an empty tree has no root', () => {
  expect(inspectTree(new TreeSet())).toMatchObject({ root: null, height: 0, blackHeight: 0 });
});

test('a snapshot is frozen, and does not follow the tree', () => {
  const map = new TreeMap([[1, 'a']]);
  const { root } = inspectTree(map.reversed());
  map.set(1, 'b').set(2, 'c');
  expect([root.keys, root.values]).toEqual([[1], ['a']]);
  expect([root, root.keys, root.values].every(Object.isFrozen)).toBe(true);
});

test.each([inspectTree, verifyTree])('$name rejects what is no tree', (use) => {
  for (const other of [new Map(), null]) expect(() => use(other)).toThrow(/tree must be/);
});

test.each([9, 2])('verifyTree finds a key that was changed to %i', (time) => {
  const dates = upTo(4).map((n) => new Date(n));
  const set = new TreeSet(dates);
  verifyTree(set);
  dates[1].setTime(time);
  expect(() => verifyTree(set)).toThrow(/keys at 1 and 2 .* out of order/);
});

// No public method can corrupt a node, so these tests change the internals directly.
test.each([
  ['red node', (tree) => (tree.root.red = true)],
  ['black heights', (tree) => (tree.last.red = false)],
  ['subtree count', (tree) => tree.root.leftCount++],
  ['wrong parent', (tree) => (tree.last.parent = tree.root)],
  ['below a shared one', (tree) => (tree.root.owner = tree.root.blockOwner = 0)],
  ['in a shared node', (tree) => (tree.last.owner = 0)],
  ['first node', (tree) => (tree.first = tree.root)],
  ['last node', (tree) => (tree.last = tree.root)],
  ['wrong length', (tree) => (tree.root.hints.length = 0)],
  ['first key', (tree) => (tree.root.firstKey = 9)],
  ['wrong columns', (tree) => (tree.last.keys = [4])],
  ['size', (tree) => tree.size++],
])('verifyTree reports a fault: %s', (fault, damage) => {
  const set = new TreeSet([1, 2, 3, 4], { nodeSize: 1 });
  damage(set[RANGE].tree);
  expect(() => verifyTree(set)).toThrow(fault);
});

test('verifyTree reports hints that are out of order', () => {
  const set = new TreeSet(upTo(500), (a, b) => a - b);
  set[RANGE].tree.root.hints[9] = 999;
  expect(() => verifyTree(set)).toThrow('the hints are not sorted');
});

test('with nodeSize 1, a new key is a new leaf on either side', () => {
  const shapeOf = (keys) => draw(inspectTree(new TreeSet(keys, { nodeSize: 1 })).root);
  expect(shapeOf([2, 1])).toBe('((1 red 1)2 black 2)');
  expect(shapeOf([4, 3, 2, 1])).toBe('(((1 red 1)2 black 2)3 black 4(4 black 1))');
  expect(shapeOf([5, 1, 9, 3, 7])).toBe('((1 black 2(3 red 1))5 black 5((7 red 1)9 black 2))');
});
