import { isDeepStrictEqual as same } from 'node:util';
import type { Comparator } from '@sortkit/compare';
import {
  IntervalMap,
  mergeTrees,
  RedBlackMap,
  TreeMap,
  TreeMultiMap,
  TreeSummary,
} from '@sortkit/tree';
import createFunctionalTree from 'functional-red-black-tree';
import { OrderedMap } from 'js-sdsl';
import btree from 'sorted-btree';
import { BTreeEx } from 'sorted-btree/extended';
import { forAll, hasMember, refuses, type Features, type Probe } from './feature.js';

type Pair = [number, number];
type Order = Comparator<number>;

// Node gives this CommonJS module's exports as the default import, and Vitest gives the class.
const BTree = (btree as unknown as { default?: typeof btree }).default ?? btree;

const sortkit = (pairs: Pair[], compare?: Order): TreeMap<number, number> =>
  new TreeMap(pairs, compare);
const sdsl = (pairs: Pair[], compare?: Order): OrderedMap<number, number> =>
  new OrderedMap(pairs, compare);
const sortedBtree = (pairs: Pair[], compare?: Order): btree<number, number> =>
  new BTree(pairs, compare);
const functional = (pairs: Pair[], compare?: Order): createFunctionalTree.Tree<number, number> =>
  pairs.reduce((tree, pair) => tree.insert(...pair), createFunctionalTree<number, number>(compare));

const builders = {
  sortkit,
  'functional-red-black-tree': functional,
  'js-sdsl': sdsl,
  'sorted-btree': sortedBtree,
};

const pairsOf = (keys: number[]): Pair[] => keys.map((key, index) => [key, index]);
const TENS = pairsOf([40, 10, 30, 20]);
const TWINS = pairsOf([7, 7]);

/** Given the keys from 15 to 35 of `TENS`, taken before 16 and 25 were added and read after. */
const followed = (keys: Iterable<number>): boolean => same([...keys], [16, 20, 25, 30]);

function bytesHeld(make: () => unknown): number {
  const used = (): number => {
    gc!();
    const { heapUsed, arrayBuffers } = process.memoryUsage();
    return heapUsed + arrayBuffers;
  };
  const held = [make()];
  const withIt = used();
  held.pop();
  return withIt - used();
}

/** Whether ten copies, each with a key of its own, take less than a byte for each entry. */
function sharesMemory<Tree>(
  build: (pairs: Pair[]) => Tree,
  copyWith: (tree: Tree, key: number) => Tree,
  count: (tree: Tree) => number,
): boolean {
  // A reading of the heap may be off by 300 kB, as the compiler works beside us.
  const [size, copies] = [100_000, 10];
  const tree = build(Array.from({ length: size }, (_, key) => [key, key]));
  const bytes = bytesHeld(() => Array.from({ length: copies }, (_, i) => copyWith(tree, size + i)));
  return bytes < size * copies && count(copyWith(tree, -1)) === count(tree) + 1;
}

/** A row for a feature of which the peers have, at most, a member with such a name. */
const unlike = (name: RegExp, sortkit: Probe): Record<keyof typeof builders, Probe> => ({
  ...forAll(builders, (build) => hasMember(build(TENS), name)),
  'sorted-btree': () => hasMember(new BTreeEx(TENS), name),
  sortkit,
});

/** Whether `act` gives `wanted` on 4,096 entries, with far fewer calls of `count` than that. */
function isCheap<T>(prepare: (pairs: Pair[], count: Order) => () => T, wanted: T): boolean {
  let calls = 0;
  const act = prepare(pairsOf([...Array(4096).keys()]), (a, b) => (calls++, a - b));
  act();
  calls = 0;
  return same(act(), wanted) && calls < 1000;
}

export const trees: Features<keyof typeof builders> = {
  'Look up an entry by its position': {
    sortkit: () => sortkit(TENS).at(2)?.[0] === 30,
    'functional-red-black-tree': () => functional(TENS).at(2).key === 30,
    'js-sdsl': () => sdsl(TENS).getElementByPos(2)[0] === 30,
    'sorted-btree': () => hasMember(sortedBtree(TENS), /at$|pos|index|nth|select/i),
  },
  'Duplicate keys': {
    sortkit: () => new TreeMultiMap(TWINS).size === 2,
    'functional-red-black-tree': () => functional(TWINS).length === 2,
    'js-sdsl': () => sdsl(TWINS).size() === 2,
    'sorted-btree': () => sortedBtree(TWINS).size === 2,
  },
  'Live range views': {
    sortkit: () => {
      const tree = sortkit(TENS);
      const range = tree.range({ gte: 15, lt: 35 });
      tree.set(16, 0).set(25, 0);
      return followed(range.keys());
    },
    'functional-red-black-tree': () => {
      const tree = functional(TENS);
      const keys: number[] = [];
      const from = tree.ge(15);
      // Each insertion gives a new tree, and an iterator stays with the old one.
      tree.insert(16, 0).insert(25, 0);
      for (; from.key! < 35; from.next()) keys.push(from.key!);
      return followed(keys);
    },
    'js-sdsl': () => {
      const tree = sdsl(TENS);
      const keys: number[] = [];
      const [from, to] = [tree.lowerBound(15), tree.lowerBound(35)];
      for (const key of [16, 25]) tree.setElement(key, 0);
      for (; !from.equals(to); from.next()) keys.push(from.pointer[0]);
      return followed(keys);
    },
    'sorted-btree': () => {
      const tree = sortedBtree(TENS);
      const range = tree.getRange(15, 35);
      tree.setPairs(pairsOf([16, 25]));
      return followed(range.map(([key]) => key));
    },
  },
  'A boolean comparator throws an error': forAll(builders, (build) =>
    refuses(() => build(TENS, ((a: number, b: number) => a > b) as never), /boolean/),
  ),
  'Copy-on-write clones': {
    sortkit: () =>
      sharesMemory(
        sortkit,
        (tree, key) => tree.clone().set(key, 0),
        (tree) => tree.size,
      ),
    'functional-red-black-tree': () =>
      sharesMemory(
        functional,
        (tree, key) => tree.insert(key, 0),
        (tree) => tree.length,
      ),
    'js-sdsl': () =>
      sharesMemory(
        sdsl,
        (tree, key) => sdsl([...tree, [key, 0]]),
        (tree) => tree.size(),
      ),
    'sorted-btree': () =>
      sharesMemory(
        sortedBtree,
        (tree, key) => tree.with(key, 0),
        (tree) => tree.size,
      ),
  },
  'The sum of a range in O(log n)': unlike(/sum|aggregat|augment|measure/i, () =>
    isCheap((pairs, count) => {
      const [tree, sum] = [sortkit(pairs), new TreeSummary<number, number>((n) => count(n, 0))];
      return () => sum.of(tree.set(7, 7).range({ lte: 2000 }));
    }, 1000 * 2001),
  ),
  'Find overlapping intervals': unlike(/interval|overlap/i, () =>
    same(
      new IntervalMap([
        [1, 9, 'a'],
        [2, 3, 'b'],
      ]).overlapping(3, 4),
      [[1, 9, 'a']],
    ),
  ),
  'The cost of a merge depends on the smaller tree': {
    ...unlike(/union|merge|join/i, () =>
      isCheap((pairs, count) => {
        const [few, many] = [sortkit(TENS, count), sortkit(pairs, count)];
        return () => mergeTrees(few, many).size;
      }, 4096),
    ),
    'sorted-btree': () =>
      isCheap((pairs, count) => {
        const [few, many] = [new BTreeEx(TENS, count), new BTreeEx(pairs, count)];
        return () => few.union(many, (_, a) => a).size;
      }, 4096),
    'js-sdsl': () =>
      isCheap((pairs, count) => {
        const [few, many] = [sdsl(TENS, count), sdsl(pairs, count)];
        return () => few.union(many);
      }, 4096),
  },
  'Delete an entry through a handle, without comparisons': {
    ...unlike(/cursor|handle|(delete|remove)Node/i, () => {
      const map = new RedBlackMap<number[], number>((a, b) => a[0] - b[0]).set([1], 0);
      const node = map.addNode([2], 0);
      node.key[0] = NaN;
      return map.deleteNode(node) && map.size === 1;
    }),
    'functional-red-black-tree': () => functional(TENS).at(1).remove().length === 3,
    'js-sdsl': () => {
      const tree = sdsl(TENS);
      tree.eraseElementByIterator(tree.begin());
      return tree.size() === 3;
    },
  },
};
