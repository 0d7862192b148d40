import { releasing } from '@sortkit/internal';
import { type CompareContext, checkedCompare } from './core/search/compare.js';
import type { Node } from './core/nodes/node.js';
import type { Tree } from './core/nodes/tree.js';
import type { TreeMap } from './tree-map.js';
import type { TreeSet } from './tree-set.js';
import { readTwoTrees } from './arguments/trees.js';

/**
 * One difference that {@link diffTrees} reports. `change` says whether the key was added, removed
 * or changed. `before` and `after` are the key's values in the two maps, or the items themselves in
 * two sets.
 *
 * @typeParam K - The type of the keys.
 * @typeParam V - The type of the values.
 */
export type TreeChange<K, V> =
  | { change: 'added'; key: K; before: undefined; after: V }
  | { change: 'removed'; key: K; before: V; after: undefined }
  | { change: 'changed'; key: K; before: V; after: V };

/**
 * Iterates over the differences between two maps, in key order. Values are compared with
 * `Object.is`.
 *
 * The differences are found lazily, but they describe the maps as they were when you called this
 * function. You may modify either map during the loop.
 *
 * The function skips the nodes that the maps share. It takes O(d log n) time for clones that are d
 * writes apart, and O(n) for unrelated maps.
 *
 * @param before - The old map.
 * @param after - The new map.
 * @returns An iterator of the changes that turn `before` into `after`.
 * @throws `TypeError` unless both arguments are `TreeMap`s with the same comparator function. To
 * compare a view, clone it first.
 *
 * @example
 * ```ts
 * const stock = new TreeMap<string, number>().set('bag', 4).set('pen', 9);
 * const saved = stock.clone();
 * stock.set('pen', 8).delete('bag');
 * for (const change of diffTrees(saved, stock)) console.log(change);
 * // → { change: 'removed', key: 'bag', before: 4, after: undefined }
 * // → { change: 'changed', key: 'pen', before: 9, after: 8 }
 * ```
 */
export function diffTrees<K, V>(
  before: TreeMap<K, V>,
  after: TreeMap<K, V>,
): IteratorObject<TreeChange<K, V>, undefined>;
/**
 * Iterates over the differences between two sets, in order. An item is reported as changed if an
 * item that compares equal, but is not the same by `Object.is`, has replaced it.
 *
 * The differences are found lazily, but they describe the sets as they were when you called this
 * function. It takes O(d log n) time for clones that are d writes apart, and O(n) for unrelated
 * sets.
 *
 * @param before - The old set.
 * @param after - The new set.
 * @returns An iterator of the changes that turn `before` into `after`.
 * @throws `TypeError` unless both arguments are `TreeSet`s with the same comparator function. To
 * compare a view, clone it first.
 *
 * @example
 * ```ts
 * const changes = diffTrees(new TreeSet([1, 2]), new TreeSet([2, 3]));
 * for (const { change, key } of changes) console.log(change, key);
 * // → removed 1
 * // → added 3
 * ```
 */
export function diffTrees<T>(
  before: TreeSet<T>,
  after: TreeSet<T>,
): IteratorObject<TreeChange<T, T>, undefined>;
export function diffTrees<K, V>(
  before: TreeMap<K, V> | TreeSet<K>,
  after: TreeMap<K, V> | TreeSet<K>,
): IteratorObject<TreeChange<K, V>, undefined> {
  const [a, b] = readTwoTrees<K, V>('diffTrees', ['TreeMap', 'TreeSet'], before, after);
  const context = { compare: a.compare, layout: a.layout, version: 0 };
  return releasing(changes(context, partsOf(a), partsOf(b)));
}

/**
 * A subtree or a block that has not been read yet. The unread part of each tree is a stack of
 * these.
 */
interface Part<K, V> {
  readonly node: Node<K, V>;
  /** The number of entries in the node's subtree, or 0 if the part is only the node's block. */
  readonly count: number;
  /** The index of the next entry to read in the block. */
  index: number;
}

function partsOf<K, V>(tree: Tree<K, V>): Part<K, V>[] {
  // Later writes then copy the nodes, so the diff sees the tree as it is now.
  tree.markNodesShared();
  return tree.root ? [{ node: tree.root, count: tree.size, index: 0 }] : [];
}

/**
 * Replaces the subtree on top of the stack with its left subtree, its block and its right subtree.
 */
function open<K, V>(parts: Part<K, V>[]): void {
  const { node, count } = parts.pop()!;
  const { left, leftCount, right, size } = node;
  if (right) parts.push({ node: right, count: count - leftCount - size, index: 0 });
  parts.push({ node, count: 0, index: 0 });
  if (left) parts.push({ node: left, count: leftCount, index: 0 });
}

/**
 * Whether two parts are shared by the trees. Two blocks share their columns only until one is
 * written.
 */
function isShared<K, V>(a: Part<K, V>, b: Part<K, V>): boolean {
  if (a.count || b.count) return a.node === b.node && a.count === b.count;
  return a.index === b.index && a.node.keyColumn() === b.node.keyColumn();
}

/** Reads the next value of the block on top of the stack. */
function take<K, V>(parts: Part<K, V>[]): V {
  const part = parts[parts.length - 1];
  if (++part.index === part.node.size) parts.pop();
  return part.node.valueAt(part.index - 1);
}

function* changes<K, V>(
  context: CompareContext<K>,
  olds: Part<K, V>[],
  news: Part<K, V>[],
): Generator<TreeChange<K, V>, undefined> {
  while (olds.length > 0 || news.length > 0) {
    const a: Part<K, V> | undefined = olds[olds.length - 1];
    const b: Part<K, V> | undefined = news[news.length - 1];
    if (a && b && isShared(a, b)) {
      olds.pop();
      news.pop();
    } else if (a?.count || b?.count) {
      // Open the larger subtree, because the smaller one may be shared as a part of it.
      open((a?.count ?? 0) > (b?.count ?? 0) ? olds : news);
    } else {
      const oldKey = a?.node.keyAt(a.index);
      const key = b?.node.keyAt(b.index);
      const side = !a
        ? 1
        : !b
          ? -1
          : Object.is(oldKey, key)
            ? 0
            : checkedCompare(context, oldKey, key);
      if (side < 0) {
        yield { change: 'removed', key: oldKey, before: take(olds), after: undefined };
      } else if (side > 0) {
        yield { change: 'added', key, before: undefined, after: take(news) };
      } else {
        const before = take(olds);
        const after = take(news);
        if (!Object.is(before, after)) yield { change: 'changed', key, before, after };
      }
    }
  }
}
