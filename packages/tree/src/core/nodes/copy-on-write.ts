import { copyColumns } from './columns.js';
import { dropMemos, Node } from './node.js';
import type { Tree } from './tree.js';

/*
 * Clones share their nodes, and a node is copied before it is changed (copy-on-write).
 *
 * Each tree has an owner ID, and it "owns" the nodes that carry that ID. It may change only those.
 * Cloning gives both trees new IDs, so that neither owns any node. A write then copies the path
 * from the root down to its node, which means that the ancestors of an owned node are always owned
 * too.
 *
 * A copied node still shares its columns with the original. They are copied when the block itself
 * is written, and `blockOwner` records that.
 *
 * A tree that was never cloned can also give up its nodes, as `dropHints` and `diffTrees` make it do.
 */

/**
 * Returns `node`, or a copy of it if its block is shared, ready for the block to be changed.
 * `start` is the number of entries before the block, or -1 if that is not known.
 */
export function ownBlock<K, V>(tree: Tree<K, V>, node: Node<K, V>, start: number): Node<K, V> {
  if (node.blockOwner === tree.owner) return beginEdit(tree, node);
  return ownBlockAt(tree, start < 0 ? tree.startOf(node) : start);
}

/** Like `ownBlock`, for the node that holds the entry at `rank`. */
export function ownBlockAt<K, V>(tree: Tree<K, V>, rank: number): Node<K, V> {
  const node = ownAt(tree, rank);
  if (node.blockOwner !== tree.owner) {
    // Copy room for only one more entry, because most clones get a single write. The price is that
    // a later insertion must grow the columns, which copies them again. Copying every spare slot
    // avoids that, but allocates more, and made real programs no faster.
    copyColumns(tree, node, 0, node.size + 1);
    node.blockOwner = tree.owner;
    tree.version++;
  }
  return beginEdit(tree, node);
}

/**
 * Records that an owned block is about to change, and drops the totals that summaries cached for
 * it.
 */
export function beginEdit<K, V>(tree: Tree<K, V>, node: Node<K, V>): Node<K, V> {
  tree.edits++;
  if (node.blockMemo !== null) {
    node.blockMemo = null;
    dropMemos(node);
  }
  return node;
}

/**
 * Returns the node that holds the entry at `rank`, and copies the shared nodes on the way to it. It
 * finds the node by the subtree counts, so it never calls the comparator.
 */
export function ownAt<K, V>(tree: Tree<K, V>, rank: number): Node<K, V> {
  for (let node = own(tree, null, tree.root!); ;) {
    const index = rank - node.leftCount;
    if (index >= node.size) rank = index - node.size;
    else if (index >= 0) return node;
    node = own(tree, node, index < 0 ? node.left! : node.right!);
  }
}

/**
 * Returns `node` if it is owned, and otherwise replaces it with an owned copy. `parent` must be
 * owned, or `null` for the root.
 */
export function own<K, V>(
  tree: Tree<K, V>,
  parent: Node<K, V> | null,
  node: Node<K, V>,
): Node<K, V> {
  if (node.owner === tree.owner) return node;
  const copy = new Node(tree.owner, node.hints, node.keys, node.values, node.sequences);
  copy.blockOwner = 0;
  copy.size = node.size;
  copy.leftCount = node.leftCount;
  copy.red = node.red;
  copy.firstKey = node.firstKey;
  copy.firstHint = node.firstHint;
  copy.blockMemo = node.blockMemo;
  dropMemos(parent);
  // The children now have two parents. A link to the old parent would keep the old tree in memory.
  if ((copy.left = node.left) !== null) copy.left.parent = null;
  if ((copy.right = node.right) !== null) copy.right.parent = null;
  if (tree.first === node) tree.first = copy;
  if (tree.last === node) tree.last = copy;
  replace(tree, parent, node, copy);
  tree.version++;
  return copy;
}

/** Replaces `node`, a child of `parent`, with an owned node or with `null`. */
export function replace<K, V>(
  tree: Tree<K, V>,
  parent: Node<K, V> | null,
  node: Node<K, V>,
  replacement: Node<K, V> | null,
): void {
  if (parent === null) tree.root = replacement;
  else if (parent.left === node) parent.left = replacement;
  else parent.right = replacement;
  if (replacement !== null) replacement.parent = parent;
}
