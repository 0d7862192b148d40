import type { TreeCollection } from './collection/tree-collection.js';
import type { Node } from './core/nodes/node.js';
import { treeOf } from './arguments/trees.js';

/** One node of a tree, as it was when {@link inspectTree} was called. */
export interface NodeSnapshot<K, V> {
  /** The node's colour. */
  readonly color: 'red' | 'black';
  /** The keys of the node's run, in order. There is at least one. */
  readonly keys: readonly K[];
  /** The values of those keys. In a set, the keys again. */
  readonly values: readonly V[];
  /** The number of entries in this node and below it. */
  readonly count: number;
  /** The subtree of earlier entries, or `null`. */
  readonly left: NodeSnapshot<K, V> | null;
  /** The subtree of later entries, or `null`. */
  readonly right: NodeSnapshot<K, V> | null;
}

/** The shape of a tree, as it was when {@link inspectTree} was called. */
export interface TreeSnapshot<K, V> {
  /** The top node, or `null` if the tree is empty. */
  readonly root: NodeSnapshot<K, V> | null;
  /** The number of entries. */
  readonly size: number;
  /** The most entries that one node holds. */
  readonly nodeSize: number;
  /** The number of nodes on the longest path down from the root; 0 if empty. */
  readonly height: number;
  /** The number of black nodes on every path down from the root, the root included. */
  readonly blackHeight: number;
}

/**
 * A frozen copy of a tree's nodes, for drawing or study. A view gives its whole tree. The shape
 * is no promise, and may differ between versions. O(n).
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
