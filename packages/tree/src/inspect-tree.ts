import type { TreeCollection } from './collection/tree-collection.js';
import type { Node } from './core/nodes/node.js';
import { treeOf } from './arguments/trees.js';

/**
 * One node of a tree, as it was when {@link inspectTree} was called. A node holds up to `nodeSize`
 * adjacent entries.
 *
 * @typeParam K - The type of the keys.
 * @typeParam V - The type of the values.
 */
export interface NodeSnapshot<K, V> {
  /** The colour of the node in the red-black tree. */
  readonly color: 'red' | 'black';
  /** The keys in the node, in order. There is at least one key. */
  readonly keys: readonly K[];
  /** The value of each key. In a set, the values are the keys. */
  readonly values: readonly V[];
  /** The number of entries in this node and in its two subtrees. */
  readonly count: number;
  /** The subtree of the entries before this node, or `null` if there is none. */
  readonly left: NodeSnapshot<K, V> | null;
  /** The subtree of the entries after this node, or `null` if there is none. */
  readonly right: NodeSnapshot<K, V> | null;
}

/**
 * The shape of a tree, as it was when {@link inspectTree} was called.
 *
 * @typeParam K - The type of the keys.
 * @typeParam V - The type of the values.
 */
export interface TreeSnapshot<K, V> {
  /** The root node, or `null` if the tree is empty. */
  readonly root: NodeSnapshot<K, V> | null;
  /** The number of entries in the tree. */
  readonly size: number;
  /** The largest number of entries that one node can hold. */
  readonly nodeSize: number;
  /** The number of nodes on the longest path down from the root. It is 0 for an empty tree. */
  readonly height: number;
  /** The number of black nodes on every path down from the root, including the root. */
  readonly blackHeight: number;
}

/**
 * Returns a frozen snapshot of a tree's nodes, so that you can draw or study the tree. The shape
 * that a tree has for given entries may differ between versions of this package.
 *
 * Takes O(n) time.
 *
 * @param tree - A `TreeMap`, `TreeSet`, `TreeMultiMap` or `TreeMultiSet`. For a view, the snapshot
 * shows the whole tree behind the view.
 * @returns The snapshot. Later changes to the tree do not affect it.
 * @throws `TypeError` if `tree` is not a tree from this version of the package.
 *
 * @example
 * ```ts
 * const { root, height } = inspectTree(new TreeSet([1, 2, 3], { nodeSize: 1 }));
 * console.log(height, root?.keys, root?.left?.color); // → 2 [ 2 ] red
 * ```
 */
export function inspectTree<K, V>(
  tree: TreeCollection<K, V, unknown, unknown>,
): TreeSnapshot<K, V> {
  const { root, size, nodeSize } = treeOf('inspectTree', tree);
  let blackHeight = 0;
  for (let node = root; node; node = node.left) if (!node.red) blackHeight++;
  return Object.freeze({ root: copy(root), size, nodeSize, height: heightOf(root), blackHeight });
}

function heightOf<K, V>(node: Node<K, V> | null): number {
  return node ? 1 + Math.max(heightOf(node.left), heightOf(node.right)) : 0;
}

function copy<K, V>(node: Node<K, V> | null): NodeSnapshot<K, V> | null {
  if (!node) return null;
  const keys = Object.freeze(Array.from({ length: node.size }, (_, i) => node.keyAt(i)));
  const right = copy(node.right);
  return Object.freeze({
    color: node.red ? 'red' : 'black',
    keys,
    values: Object.freeze(node.values?.slice(0, node.size) ?? (keys as unknown as V[])),
    count: node.leftCount + node.size + (right?.count ?? 0),
    left: copy(node.left),
    right,
  });
}
