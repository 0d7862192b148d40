import { copyColumns } from './columns.js';
import { dropMemos, Node, type Place } from './node.js';
import type { Tree } from './tree.js';

/*
 * Clones share nodes. A tree changes only those that bear its mark, and cloning gives both trees new
 * marks. Any other node is copied first, from the root down, so the ancestors of an owned node are
 * owned too. The copy shares the columns, until its run is written.
 */

/** The node of a place, made ready for its run to be changed. */
export function ownRun<K, V>(tree: Tree<K, V>, { node, start }: Place<K, V>): Node<K, V> {
  if (node.runOwner === tree.owner) return edit(tree, node);
  return ownRunAt(tree, start < 0 ? tree.startOf(node) : start);
}

/** The same, for the entry at `rank`. */
export function ownRunAt<K, V>(tree: Tree<K, V>, rank: number): Node<K, V> {
  const node = ownAt(tree, rank);
  if (node.runOwner !== tree.owner) {
    // Not all the spare room: most clones get one write.
    copyColumns(tree, node, 0, node.size + 1);
    node.runOwner = tree.owner;
    tree.version++;
  }
  return edit(tree, node);
}

/** Notes that an owned run is about to change. */
export function edit<K, V>(tree: Tree<K, V>, node: Node<K, V>): Node<K, V> {
  tree.edits++;
  if (node.runMemo !== null) {
    node.runMemo = null;
    dropMemos(node);
  }
  return node;
}

/** The node of the entry at `rank`, owned. It goes by counts, so that no user's code runs. */
export function ownAt<K, V>(tree: Tree<K, V>, rank: number): Node<K, V> {
  for (let node = own(tree, null, tree.root!); ;) {
    const index = rank - node.leftCount;
    if (index >= node.size) rank = index - node.size;
    else if (index >= 0) return node;
    node = own(tree, node, index < 0 ? node.left! : node.right!);
  }
}

/** A child of an owned node, or the root, owned. */
export function own<K, V>(
  tree: Tree<K, V>,
  parent: Node<K, V> | null,
  node: Node<K, V>,
): Node<K, V> {
  if (node.owner === tree.owner) return node;
  const copy = new Node(tree.owner, node.hints, node.keys, node.values, node.stamps);
  copy.runOwner = 0;
  copy.size = node.size;
  copy.leftCount = node.leftCount;
  copy.red = node.red;
  copy.low = node.low;
  copy.lowHint = node.lowHint;
  copy.runMemo = node.runMemo;
  dropMemos(parent);
  // The children now have two parents, and a link to the old one would keep its version alive.
  if ((copy.left = node.left) !== null) copy.left.parent = null;
  if ((copy.right = node.right) !== null) copy.right.parent = null;
  if (tree.first === node) tree.first = copy;
  if (tree.last === node) tree.last = copy;
  replace(tree, parent, node, copy);
  tree.version++;
  return copy;
}

/** Puts an owned node, or none, in the place of a child of `parent`. */
export function replace<K, V>(
  tree: Tree<K, V>,
  parent: Node<K, V> | null,
  node: Node<K, V>,
  heir: Node<K, V> | null,
): void {
  if (parent === null) tree.root = heir;
  else if (parent.left === node) parent.left = heir;
  else parent.right = heir;
  if (heir !== null) heir.parent = parent;
}
