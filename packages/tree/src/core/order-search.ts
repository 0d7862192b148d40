import type { Comparator } from '@sortkit/compare';
import { readOddResult } from '../comparator-checks.js';
import type { Node, Place } from './node.js';
import type { Tree } from './tree.js';

// Among the ties of its key, a search ends after those whose stamp is below its own `stamp`.
export const BEFORE_TIES = 0;
export const AFTER_TIES = Infinity;

/** Whether a tie is before the gap sought. An entry without a stamp has 0. */
export function isEarlier<K, V>({ stamps }: Node<K, V>, index: number, stamp: number): boolean {
  return (stamps === null ? 0 : stamps[index]) < stamp;
}

// Both loops spell out `order`, which is a tenth faster.

/** Finds a gap by asking `compare`, in a tree that is not empty. */
export function searchByOrder<K, V>(
  tree: Tree<K, V>,
  key: K,
  stamp: number,
  compare: Comparator<K>,
): Place<K, V> {
  const { version } = tree;
  let run = tree.first!;
  let start = 0;
  let low = 0;
  let high = run.size;
  let tied = false;
  if (run !== tree.last) {
    high = 0;
    for (let node = tree.root, before = 0; node !== null;) {
      let result = compare(key, node.low);
      if (typeof result !== 'number' || result !== result || tree.version !== version)
        result = readOddResult(tree, key, node.low, result, version);
      if (result > 0 || (result === 0 && isEarlier(node, 0, stamp))) {
        run = node;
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
  return searchRun(tree, key, stamp, compare, run, start, low, high, tied);
}

/** Finds the gap within `[low, high]` of a run, which has `start` entries before it. */
export function searchRun<K, V>(
  tree: Tree<K, V>,
  key: K,
  stamp: number,
  compare: Comparator<K>,
  node: Node<K, V>,
  start: number,
  low: number,
  high: number,
  tied: boolean,
): Place<K, V> {
  const { version } = tree;
  while (low < high) {
    const middle = (low + high) >> 1;
    const stored = node.keyAt(middle);
    let result = compare(key, stored);
    if (typeof result !== 'number' || result !== result || tree.version !== version)
      result = readOddResult(tree, key, stored, result, version);
    if (result > 0) {
      low = middle + 1;
      tied = false;
    } else if (result < 0 || !isEarlier(node, middle, stamp)) {
      high = middle;
    } else {
      low = middle + 1;
      tied = true;
      // A stored key ties with no other, but a stranger may, as an interval does.
      if (stored === key && node.stamps === null) break;
    }
  }
  return { node, index: low, start, tied };
}
