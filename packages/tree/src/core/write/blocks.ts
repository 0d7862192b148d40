import {
  copyEntries,
  clearSlots,
  removeEntries,
  copyOfBlock,
  prefersFullBlocks,
} from '../nodes/columns.js';
import { adjacentNode, type Node } from '../nodes/node.js';
import { link, resize, unlink } from '../nodes/red-black.js';
import { ownBlockAt } from '../nodes/copy-on-write.js';
import type { Tree } from '../nodes/tree.js';

// Splits full blocks and merges small ones. Every node that is passed to a function in this file
// must have an owned block (see nodes/copy-on-write.ts).

/**
 * Moves some entries of a full block to the previous block, if that has enough room to make it
 * worthwhile. Only entries before `index` move. Returns how many were moved.
 */
export function moveToPrevious<K, V>(tree: Tree<K, V>, node: Node<K, V>, index: number): number {
  if (!prefersFullBlocks(tree) || node === tree.first) return 0;
  const share = Math.min((node.size - adjacentNode(node, -1)!.size) >> 1, index - 1);
  if (share <= node.size >> 3) return 0;
  const previous = ownBlockAt(tree, tree.startOf(node) - 1);
  copyEntries(node, 0, share, previous, previous.size);
  resize(tree, previous, share);
  removeEntries(node, 0, share);
  resize(tree, node, -share);
  node.cacheFirstKey();
  return share;
}

/**
 * Makes room in a full block for an entry at `index`, and returns the new node that this creates.
 */
export function makeRoom<K, V>(tree: Tree<K, V>, node: Node<K, V>, index: number): Node<K, V> {
  const { size } = node;
  // At either end of the tree, start an empty block instead of splitting, so that sorted input
  // fills every block.
  if (index === size && node === tree.last) return split(tree, node, index);
  if (index === 0) {
    const first = copyOfBlock(tree, node, 0, size);
    clearSlots(first, 0, size);
    link(tree, null, first);
    return first;
  }
  const next = prefersFullBlocks(tree) ? adjacentNode(node, 1) : null;
  const share = next === null ? 0 : (size - next.size) >> 1;
  if (share <= size >> 4) return split(tree, node, size - (size >> 1));
  // The next block has room. Split off a few entries, and merge that block into them.
  const tail = split(tree, node, size - share);
  drop(tree, absorbNext(tree, tail));
  return tail;
}

/** Moves the entries from `index` on into a new node after this one, and returns the new node. */
function split<K, V>(tree: Tree<K, V>, node: Node<K, V>, index: number): Node<K, V> {
  const { size } = node;
  // Copy the columns at full length. Arrays that have to grow later make a large tree a tenth
  // slower.
  const next = copyOfBlock(tree, node, 0, size);
  copyEntries(node, index, size, next, 0);
  clearSlots(next, size - index, size);
  link(tree, node, next);
  return recordMove(tree, node, index, next);
}

/**
 * Updates the counts after the entries of `source` from `index` on were copied to the end of
 * `target`.
 */
function recordMove<K, V>(
  tree: Tree<K, V>,
  source: Node<K, V>,
  index: number,
  target: Node<K, V>,
): Node<K, V> {
  const { size } = source;
  clearSlots(source, index, size);
  target.cacheFirstKey();
  resize(tree, target, size - index);
  resize(tree, source, index - size);
  return target;
}

/**
 * Tidies up after a removal. Drops the node if it is empty, or merges it with a neighbour if both
 * are small.
 */
export function compact<K, V>(tree: Tree<K, V>, node: Node<K, V>): void {
  const { nodeSize } = tree;
  if (node.size === 0) {
    const side = node === tree.first ? 'first' : node === tree.last ? 'last' : null;
    drop(tree, node);
    // If the new end block is full, split it now. Otherwise, alternately adding and removing a key
    // at that end would create and drop a node every time.
    if (side && nodeSize > 1 && tree[side]?.size === nodeSize) {
      split(tree, ownBlockAt(tree, side === 'first' ? 0 : tree.size - 1), nodeSize >> 1);
    }
    return;
  }
  // Merge only if a quarter of the merged block stays free, so that it does not split again
  // immediately.
  const room = nodeSize - (nodeSize >> 2) - node.size;
  if (node.size > room) return;
  if (node !== tree.first && adjacentNode(node, -1)!.size <= room) {
    drop(tree, absorbNext(tree, ownBlockAt(tree, tree.startOf(node) - 1)));
  } else if (node !== tree.last && adjacentNode(node, 1)!.size <= room) {
    drop(tree, absorbNext(tree, node));
  }
}

/** Removes a node whose block is empty from the tree. */
function drop<K, V>(tree: Tree<K, V>, empty: Node<K, V>): void {
  // A node with two children stays in the tree and takes the entries of its successor. The
  // successor has no left child, so it can be unlinked instead.
  const leaving = empty.left && empty.right ? absorbNext(tree, empty) : empty;
  unlink(tree, leaving);
  leaving.discard();
  // Release a lookup table that has become too large for its tree.
  if (tree.table !== null && tree.table.nodes.length > tree.size) tree.table = null;
}

/**
 * Moves all entries of the next node to the end of this node's block. Returns the next node, now
 * empty.
 */
function absorbNext<K, V>(tree: Tree<K, V>, node: Node<K, V>): Node<K, V> {
  const next = ownBlockAt(tree, tree.startOf(node) + node.size);
  copyEntries(next, 0, next.size, node, node.size);
  recordMove(tree, next, 0, node);
  return next;
}
