import type { Comparator } from '@sortkit/compare';
import type { Node, Position } from '../nodes/node.js';
import type { Tree } from '../nodes/tree.js';
import { checkedCompare, handleUnusualResult } from './compare.js';

// Among the ties of its key, a search ends after those whose stamp is below its own `stamp`.
// An entry without a stamp has 0.
export const BEFORE_TIES = 0;
export const AFTER_TIES = Infinity;

// Both loops spell out `order` and the test of a stamp, as a call there spills their variables.

/** Finds a gap by asking `compare`, in a tree that is not empty. */
export function searchByComparator<K, V>(
  tree: Tree<K, V>,
  key: K,
  sequence: number,
  compare: Comparator<K>,
): Position<K, V> {
  const { version } = tree;
  let block = tree.first!;
  let start = 0;
  let low = 0;
  let high = block.size;
  let tied = false;
  if (block !== tree.last) {
    high = 0;
    for (let node = tree.root, before = 0; node !== null;) {
      let result = compare(key, node.firstKey);
      if (typeof result !== 'number' || result !== result || tree.version !== version)
        result = handleUnusualResult(tree, key, node.firstKey, result, version);
      if (
        result > 0 ||
        (result === 0 && (node.sequences === null ? 0 : node.sequences[0]) < sequence)
      ) {
        block = node;
        start = before + node.leftCount;
        low = 1;
        high = node.size;
        tied = result === 0;
        before = start + high;
        node = node.right;
      } else {
        node = node.left;
      }
    }
  }
  return searchBlock(tree, key, sequence, compare, block, start, low, high, tied);
}

/** Finds the gap within `[low, high]` of a run, which has `start` entries before it. */
export function searchBlock<K, V>(
  tree: Tree<K, V>,
  key: K,
  sequence: number,
  compare: Comparator<K>,
  node: Node<K, V>,
  start: number,
  low: number,
  high: number,
  tied: boolean,
): Position<K, V> {
  const { version } = tree;
  while (low < high) {
    const middle = (low + high) >> 1;
    const stored = node.keyAt(middle);
    let result = compare(key, stored);
    if (typeof result !== 'number' || result !== result || tree.version !== version)
      result = handleUnusualResult(tree, key, stored, result, version);
    if (result > 0) {
      low = middle + 1;
      tied = false;
    } else if (result < 0 || (node.sequences === null ? 0 : node.sequences[middle]) >= sequence) {
      high = middle;
    } else {
      low = middle + 1;
      tied = true;
      // A stored key ties with no other, but a stranger may, as an interval does.
      if (stored === key && node.sequences === null) break;
    }
  }
  return { node, index: low, start, tied };
}

/** The gap at the end, in one comparison, unless `key` is before the last. */
export function searchEnd<K, V>(tree: Tree<K, V>, key: K): Position<K, V> | null {
  const node = tree.last!;
  const result = checkedCompare(tree, key, node.keyAt(node.size - 1));
  return result < 0
    ? null
    : { node, index: node.size, start: tree.size - node.size, tied: !result };
}
