import {
  copyEntries,
  clearSlots,
  removeEntries,
  copyOfBlock,
  prefersFullBlocks,
} from '../nodes/columns.js';
import { adjacentNode, type Node } from '../nodes/node.js';
import { link, addToCounts, unlink } from '../nodes/red-black.js';
import { ownBlockAt } from '../nodes/copy-on-write.js';
import type { Tree } from '../nodes/tree.js';

// Splits full blocks and merges small ones. Every node that is passed to a function in this file
// must have an owned block (see nodes/copy-on-write.ts).

/**
 * Makes room for an entry at `tree.foundIndex` in a full block. Returns the node that the entry now
 * belongs in, and sets `tree.foundIndex` to its index there.
 */
export function makeRoom<K, V>(tree: Tree<K, V>, node: Node<K, V>): Node<K, V> {
  const { size } = node;
  const index = tree.foundIndex;
  // At either end of the tree, start an empty block, so that sorted input fills every block. A
  // search ends at index 0 only in the first node.
  if (index === 0) {
    const first = copyOfBlock(tree, node, 0, size);
    clearSlots(first, 0, size);
    link(tree, null, first);
    return first;
  }
  if (index === size && node === tree.last) {
    tree.foundIndex = 0;
    return split(tree, node, size);
  }
  const next =
    (prefersFullBlocks(tree) && shareWithNeighbour(tree, node)) ||
    split(tree, node, size - (size >> 1));
  // The entry goes in the next node if it comes after what stayed in this one. At a node size of 1,
  // nothing has moved, and the next node is empty.
  if (tree.foundIndex <= node.size && node.size < size) return node;
  tree.foundIndex -= node.size;
  return next;
}

/**
 * Moves some entries of a full block to a neighbour, if one has enough room to make that worthwhile,
 * and keeps `tree.foundIndex` up to date. Returns the node that now holds the block's last entry, or
 * `null` if nothing moved.
 */
function shareWithNeighbour<K, V>(tree: Tree<K, V>, node: Node<K, V>): Node<K, V> | null {
  const { size } = node;
  // At least one entry stays before the insertion point, which therefore stays in this node.
  let count = Math.min((size - (adjacentNode(node, -1)?.size ?? size)) >> 1, tree.foundIndex - 1);
  if (count > size >> 3) {
    const previous = ownBlockAt(tree, tree.startOf(node) - 1);
    copyEntries(node, 0, count, previous, previous.size);
    addToCounts(tree, previous, count);
    removeEntries(node, 0, count);
    addToCounts(tree, node, -count);
    node.cacheFirstKey();
    tree.foundIndex -= count;
    return node;
  }
  count = (size - (adjacentNode(node, 1)?.size ?? size)) >> 1;
  if (count <= size >> 4) return null;
  // Split off the last few entries, and merge the next block into them.
  const tail = split(tree, node, size - count);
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
  addToCounts(tree, target, size - index);
  addToCounts(tree, source, index - size);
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
