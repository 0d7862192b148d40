import type { Comparator } from '@sortkit/compare';
import { TreeMap } from '@sortkit/tree';
import createFunctionalTree from 'functional-red-black-tree';
import { OrderedMap } from 'js-sdsl';
import btree from 'sorted-btree';
import { SortedMap } from 'sorted-containers';
import { OURS } from '../workload.js';

export type Key = unknown;

/** Peers always get a comparator written by hand. We get what a user of the manual would pass. */
export interface Order {
  peers: Comparator<Key>;
  ours: Comparator<Key> | undefined;
}

type Visit = (value: number) => void;

/** Each library's fastest way to do each job. */
export interface TreeAdapter<Tree = unknown> {
  create(order: Order, needsRank: boolean): Tree;
  set(tree: Tree, key: Key, value: number): unknown;
  get(tree: Tree, key: Key): number | undefined | void;
  delete(tree: Tree, key: Key): unknown;
  rank?(tree: Tree, key: Key): number;
  forEach(tree: Tree, visit: Visit): unknown;
  /** Visits the values whose keys are in `[from, to)`. sorted-containers gives only keys so. */
  scan?(tree: Tree, from: Key, to: Key, visit: Visit): unknown;
}

const ours: TreeAdapter<TreeMap<Key, number>> = {
  create: ({ ours }) =>
    (ours ? new TreeMap(ours) : new TreeMap<number, number>()) as TreeMap<Key, number>,
  set: (tree, key, value) => tree.set(key, value),
  get: (tree, key) => tree.get(key),
  delete: (tree, key) => tree.delete(key),
  rank: (tree, key) => tree.rank(key),
  forEach: (tree, visit) => tree.forEach(visit),
  scan: (tree, gte, lt, visit) => tree.range({ gte, lt }).forEach(visit),
};

// Node gives a CommonJS module's `default` export one level down, and Bun does not.
export const BTree = (btree as unknown as { default?: typeof btree }).default ?? btree;

function sortedBtree(nodeSize: number): TreeAdapter<btree<Key, number>> {
  return {
    create: ({ peers }) => new BTree(undefined, peers, nodeSize),
    set: (tree, key, value) => tree.set(key, value),
    get: (tree, key) => tree.get(key),
    delete: (tree, key) => tree.delete(key),
    forEach: (tree, visit) => tree.forEachPair((_, value) => visit(value)),
    scan: (tree, from, to, visit) => tree.forRange(from, to, false, (_, value) => visit(value)),
  };
}

const sdsl: TreeAdapter<OrderedMap<Key, number>> = {
  create: ({ peers }, needsRank) => new OrderedMap([], peers, needsRank),
  set: (tree, key, value) => tree.setElement(key, value),
  get: (tree, key) => tree.getElementByKey(key),
  delete: (tree, key) => tree.eraseElementByKey(key),
  rank: (tree, key) => tree.lowerBound(key).index,
  forEach: (tree, visit) => tree.forEach((entry) => visit(entry[1])),
  scan(tree, from, to, visit) {
    const end = tree.lowerBound(to);
    for (const at = tree.lowerBound(from); !at.equals(end); at.next()) visit(at.pointer[1]);
  },
};

const functional: TreeAdapter<{ root: createFunctionalTree.Tree<Key, number> }> = {
  create: ({ peers }) => ({ root: createFunctionalTree(peers) }),
  set: (tree, key, value) => (tree.root = tree.root.insert(key, value)),
  get: (tree, key) => tree.root.get(key),
  delete: (tree, key) => (tree.root = tree.root.remove(key)),
  rank: (tree, key) => tree.root.ge(key).index,
  forEach: (tree, visit) => tree.root.forEach((_, value) => visit(value)),
  scan: (tree, from, to, visit) => tree.root.forEach((_, value) => visit(value), from, to),
};

const containers: TreeAdapter<SortedMap<Key, number>> = {
  create: ({ peers }) => new SortedMap(undefined, { comparator: peers, loadFactor: 100 }),
  set: (tree, key, value) => tree.set(key, value),
  get: (tree, key) => tree.get(key),
  delete: (tree, key) => tree.delete(key),
  rank: (tree, key) => tree.bisectLeft(key),
  forEach: (tree, visit) => tree.forEach(visit),
};

export const trees: Record<string, TreeAdapter> = {
  [OURS]: ours,
  'sorted-btree': sortedBtree(32),
  'sorted-btree 128': sortedBtree(128),
  'sorted-containers': containers,
  'js-sdsl': sdsl,
  'functional-red-black-tree': functional,
};
