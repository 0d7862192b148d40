import { order } from '../comparator-checks.js';
import { startOfEqual } from './hint-search.js';
import { noteMiss } from './hints.js';
import type { Node } from './node.js';
import { descendByOrder, precedes, searchRun, seekByOrder } from './order-search.js';
import type { Tree } from './tree.js';

/**
 * As `seek`, from the gap that the hints give, at `end` in the run `found`. The comparator searches
 * the entries that share the key's hint, and one more on each side. A gap between two entries that
 * it was asked about is the true one.
 */
export function confirm<K, V>(
  tree: Tree<K, V>,
  found: Node<K, V>,
  end: number,
  key: K,
  hint: number,
  afterTies: boolean,
): Node<K, V> {
  // Looking up a stored key, which ties with no other, is up to a tenth faster for going first.
  const gap = afterTies ? end : end - 1;
  if (gap > 0 && found.stamps === null) {
    const stored = found.keyAt(end - 1);
    if (stored === key && order(tree, key, stored) === 0) return hit(tree, found, gap, true);
  }
  const run = found.lowHint === hint ? descendByOrder(tree, key, hint, afterTies) : found;
  const { hints, size, next } = run;
  // The comparator may have searched the tree, and ended the hints.
  if (hints !== null) {
    if (run !== found) end = size;
    const low = Math.max(startOfEqual(hints, end, hint) - 1, 0);
    const high = Math.min(end + 1, size);
    searchRun(tree, run, key, low, high, afterTies);
    const { index, tied } = tree;
    if (
      (index > low || (index === 0 && run.previous === null)) &&
      (index < high ||
        (index === size && (next === null || !precedes(tree, next.low, key, afterTies))))
    ) {
      return hit(tree, run, index, tied);
    }
    noteMiss(tree);
  }
  return seekByOrder(tree, key, afterTies);
}

/** Gives the answer of a search that the hints led well, which pays off a point of doubt. */
function hit<K, V>(tree: Tree<K, V>, run: Node<K, V>, index: number, tied: boolean): Node<K, V> {
  if (tree.doubt > 0) tree.doubt--;
  tree.index = index;
  tree.tied = tied;
  return run;
}
