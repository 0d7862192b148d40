import { computeHint, recordHit, recordMiss, searchHints } from '../hints/index.js';
import type { Node } from '../nodes/node.js';
import type { Tree } from '../nodes/tree.js';
import { AFTER_TIES, searchBlock, searchByComparator } from './by-comparator.js';
import { checkedCompare, isKindMismatch } from './compare.js';

/*
 * Finding a key is the first step of every lookup, insertion and deletion.
 *
 * A search finds the key's insertion point. To avoid allocating a result, it returns the node and
 * leaves the rest in the tree's `foundIndex`, `foundStart` and `foundEqual`. If the key is in the
 * tree, its entry is just before the insertion point, in the same node:
 *
 *   block [10 20 30], key 20  →  foundIndex = 2, foundEqual = true
 *   block [10 20 30], key 25  →  foundIndex = 2, foundEqual = false
 *
 * A point between two blocks is reported as the end of the earlier one, so `foundIndex` is 0 only in
 * the first node.
 *
 * A comparator may itself search the tree, so read those fields before calling any of the user's code.
 */

/**
 * Finds the insertion point of `key` in a tree that is not empty. `sequence` chooses the point
 * among equal keys: `BEFORE_TIES`, `AFTER_TIES` or a sequence number.
 */
export function search<K, V>(tree: Tree<K, V>, key: K, sequence: number): Node<K, V> {
  if (tree.numeric === true && typeof key === 'number' && key === key) {
    // Numbers in natural order are their own hints, so the comparator is not needed.
    const node = searchHints(tree, key);
    if (sequence === AFTER_TIES || stepBackOverTies(tree, node, key, sequence)) return node;
  } else if (tree.hintFunction !== null) {
    const node = searchWithHint(tree, key, sequence);
    if (node !== null) return node;
  }
  return searchByComparator(tree, key, sequence, tree.compare);
}

/** Returns the node of the newest entry that is equal to `key`, or `null` if there is none. */
export function find<K, V>(tree: Tree<K, V>, key: K): Node<K, V> | null {
  const { root } = tree;
  if (root === null) return null;
  if (tree.numeric === true ? typeof key === 'number' : tree.natural !== true)
    return findComparable(tree, key);
  // Under natural order, a key of another kind is absent rather than an error. Catching the error
  // is slow, so rule out the common cases first.
  if (
    tree.numeric === true
      ? typeof key !== 'bigint'
      : typeof key !== 'string' && typeof root.firstKey === 'string'
  )
    return null;
  try {
    return findComparable(tree, key);
  } catch (error) {
    if (isKindMismatch(tree, error)) return null;
    throw error;
  }
}

function findComparable<K, V>(tree: Tree<K, V>, key: K): Node<K, V> | null {
  const node = search(tree, key, AFTER_TIES);
  return tree.foundEqual === true ? node : null;
}

/** Returns the number of entries before the insertion point of `key`. */
export function rankOf<K, V>(tree: Tree<K, V>, key: K, sequence: number): number {
  return tree.root === null ? 0 : tree.foundRank(search(tree, key, sequence));
}

/**
 * Finds the insertion point at the end of the tree with one comparison, which makes sorted input
 * fast. Returns `null` if `key` is before the last key.
 */
export function searchEnd<K, V>(tree: Tree<K, V>, key: K): Node<K, V> | null {
  const node = tree.last!;
  const last = node.size - 1;
  const result = checkedCompare(tree, key, node.keyAt(last));
  if (result < 0) return null;
  // The new entry needs a hint. One that is smaller than the last would have misled a search.
  if (tree.hintFunction !== null && computeHint(tree, key) < node.hints![last]) recordMiss(tree);
  tree.setFound(node.size, tree.size - node.size, result === 0);
  return node;
}

/** Finds the insertion point before the entry at `rank`. Returns `null` if the tree is empty. */
export function searchRank<K, V>(tree: Tree<K, V>, rank: number): Node<K, V> | null {
  if (tree.root === null) return null;
  const { node, start } = tree.select(Math.max(rank - 1, 0));
  tree.setFound(rank - start, start, false);
  return node;
}

/**
 * In a numeric tree, moves the insertion point from after the equal keys back to the one that
 * `sequence` chooses. Returns `false` if that point may be in an earlier block.
 */
function stepBackOverTies<K, V>(
  tree: Tree<K, V>,
  node: Node<K, V>,
  key: number,
  sequence: number,
): boolean {
  const { hints, sequences } = node;
  let index = tree.foundIndex;
  while (index > 0 && hints![index - 1] === key && (sequences?.[index - 1] ?? 0) >= sequence)
    index--;
  tree.setFound(index, tree.foundStart, index > 0 && hints![index - 1] === key);
  return index > 0 || sequences === null;
}

/**
 * Goes to the place that the key's hint suggests, and has the comparator confirm it. Returns `null`
 * if the key has no hint or the hint was wrong.
 */
function searchWithHint<K, V>(tree: Tree<K, V>, key: K, sequence: number): Node<K, V> | null {
  const hint = computeHint(tree, key);
  // Computing the hint ran the user's code, which may have searched the tree and dropped its hints.
  if (hint !== hint || tree.hintFunction === null) return null;
  const node = searchHints(tree, hint);
  // The identical key needs no confirmation. `===` cannot tell 0 from -0, but a comparator can.
  const isIdentical =
    tree.foundEqual === true && node.keyAt(tree.foundIndex - 1) === key && key !== 0;
  const isCertain = isIdentical && sequence === AFTER_TIES && node.sequences === null;
  if (isCertain || confirmNearby(tree, key, sequence, node, hint)) {
    recordHit(tree);
    return node;
  }
  recordMiss(tree);
  return null;
}

/**
 * Searches with the comparator among the few entries around the point where the search by hint ended.
 * Returns whether it found the insertion point there.
 */
function confirmNearby<K, V>(
  tree: Tree<K, V>,
  key: K,
  sequence: number,
  node: Node<K, V>,
  hint: number,
): boolean {
  // Include the entries with the same hint, one entry before them, and two after them. The second
  // allows for a hint by distance, which rounding can make slightly smaller than the stored one.
  let low = Math.max(tree.foundIndex - 1, 0);
  while (low > 0 && node.hints![low] === hint) low--;
  const high = Math.min(tree.foundIndex + 2, node.size);
  searchBlock(tree, key, sequence, tree.compare, node, tree.foundStart, low, high, false);

  // The point is certain only if the comparator saw a key on each side of it, or the tree ends there.
  const index = tree.foundIndex;
  const isLeftCertain = index > low || (index === 0 && node === tree.first);
  if (!isLeftCertain) return false;
  return index < high || (index === node.size && isBeforeNextBlock(tree, key, node));
}

/** Whether `key` is before every key that follows the block of `node`. It keeps the search result. */
function isBeforeNextBlock<K, V>(tree: Tree<K, V>, key: K, node: Node<K, V>): boolean {
  if (node === tree.last) return true;
  const { foundIndex, foundStart, foundEqual } = tree;
  const isBefore = checkedCompare(tree, key, tree.nodeAfterFound(node).firstKey) < 0;
  tree.setFound(foundIndex, foundStart, foundEqual);
  return isBefore;
}
