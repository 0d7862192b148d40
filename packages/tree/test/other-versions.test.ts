import { expect, test, vi } from 'vitest';
import { diffTrees, joinTrees, mergeTrees, TreeMap, TreeSummary } from '../src/index.js';
import { inspectTree, verifyTree } from '../src/inspect.js';

/** A `TreeMap` of another version has the same tag, but none of this version's internal members. */
class OtherTreeMap extends Map {
  get [Symbol.toStringTag]() {
    return 'TreeMap';
  }
}

const [ours, theirs] = [new TreeMap([[1, 1]]), new OtherTreeMap([[1, 1]])];
const MESSAGE = /come from different copies of @sortkit\/tree/;

test.each([diffTrees, joinTrees, mergeTrees])('$name names a tree of another version', (use) => {
  expect(() => use(theirs, theirs)).toThrow(MESSAGE);
  expect(() => use(ours, theirs)).toThrow(MESSAGE);
  expect(() => use(theirs, ours)).toThrow(TypeError);
  expect(() => use(ours, new Map())).toThrow(/got TreeMap and Map/);
});

test.each([
  ['inspectTree', inspectTree],
  ['verifyTree', verifyTree],
  ['TreeSummary.of', (tree) => new TreeSummary(Number).of(tree)],
  ['TreeSummary.find', (tree) => new TreeSummary(Number).find(tree, Boolean)],
])('%s names a tree of another version', (_, use) => {
  expect(() => use(theirs)).toThrow(MESSAGE);
});

test('trees from a second copy of the same version are accepted', async () => {
  vi.resetModules();
  const second = await import('../src/index.js');
  const other = new second.TreeMap([[2, 2]]);
  expect(second.TreeMap).not.toBe(TreeMap);
  expect([...diffTrees(ours, other)].map(({ change }) => change)).toEqual(['removed', 'added']);
  expect(new TreeSummary(Number).of(other)).toBe(2);
});
