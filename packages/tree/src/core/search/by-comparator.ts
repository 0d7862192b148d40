import type { Comparator } from '@sortkit/compare';
import type { Node } from '../nodes/node.js';
import type { Tree } from '../nodes/tree.js';
import { handleUnusualResult } from './compare.js';

// Keys that compare equal are called ties. A tree that keeps ties orders them by a sequence number,
// and a search ends after the ties whose number is smaller than the one that it was given. In a tree
// with unique keys, every entry counts as having `NO_SEQUENCE`.
export const NO_SEQUENCE = 0;
export const BEFORE_TIES = 0;
export const AFTER_TIES = Infinity;

// Both loops repeat the body of `checkedCompare`, because a call there would make the engine move
// their variables out of registers.

/**
 * The search that works for any key. It descends to the last node whose first key is before the
 * insertion point, and then searches that node's block. The tree must not be empty.
 */
export function searchByComparator<K, V>(
  tree: Tree<K, V>,
  key: K,
  sequence: number,
  compare: Comparator<K>,
): Node<K, V> {
  const { version } = tree;
  let found = tree.first!;
  // A tree of one node needs no descent.
  if (found === tree.last)
    return searchBlock(tree, key, sequence, compare, found, 0, 0, found.size, false);
  let start = 0;
  let high = 0;
  let isEqual = false;
  for (let node = tree.root; node !== null;) {
    let result = compare(key, node.firstKey);
    if (typeof result !== 'number' || result !== result || tree.version !== version)
      result = handleUnusualResult(tree, key, node.firstKey, result, version);
    if (
      result > 0 ||
      (result === 0 && (node.sequences === null ? NO_SEQUENCE : node.sequences[0]) < sequence)
    ) {
      found = node;
      start += high + node.leftCount;
      high = node.size;
      isEqual = result === 0;
      node = node.right;
    } else {
      node = node.left;
    }
  }
  // The first key of the block was compared above. If `key` is before every node, `high` is still 0.
  return searchBlock(tree, key, sequence, compare, found, start, high > 0 ? 1 : 0, high, isEqual);
}

/**
 * A binary search for the insertion point within `[low, high]` of a block. `start` is the rank of
 * the block's first entry, and `isEqual` is whether the entry before `low` is known to equal `key`.
 */
export function searchBlock<K, V>(
  tree: Tree<K, V>,
  key: K,
  sequence: number,
  compare: Comparator<K>,
  node: Node<K, V>,
  start: number,
  low: number,
  high: number,
  isEqual: boolean,
): Node<K, V> {
  const { version } = tree;
  while (low < high) {
    const middle = (low + high) >> 1;
    const stored = node.keyAt(middle);
    let result = compare(key, stored);
    if (typeof result !== 'number' || result !== result || tree.version !== version)
      result = handleUnusualResult(tree, key, stored, result, version);
    if (result > 0) {
      low = middle + 1;
      isEqual = false;
    } else if (
      result < 0 ||
      (node.sequences === null ? NO_SEQUENCE : node.sequences[middle]) >= sequence
    ) {
      high = middle;
    } else {
      low = middle + 1;
      isEqual = true;
      // A stored key equals no other stored key. Any other key may equal several of them, as an
      // interval does that overlaps them all, so its search goes on to the last one.
      if (stored === key && node.sequences === null) break;
    }
  }
  tree.setFound(low, start, isEqual);
  return node;
}
