import { isOtherKind } from '../comparator-checks.js';
import { confirm } from './confirm.js';
import { countUpTo, findRun, startOfEqual } from './hint-search.js';
import { hintOf } from './hints.js';
import { countBefore, type Node } from './node.js';
import { seekByOrder } from './order-search.js';
import type { Tree } from './tree.js';

/**
 * Finds the gap where `key` belongs: after its ties or before them. The gap is at `tree.index` in
 * the run of the node returned, and that index is 0 only at the very start of the tree. With
 * `afterTies`, `tree.tied` says whether the entry before the gap is one. `null` if the tree is empty.
 */
export function seek<K, V>(tree: Tree<K, V>, key: K, afterTies: boolean): Node<K, V> | null {
  return tree.root === null ? null : seekWith(tree, key, hintOf(tree, key), afterTies);
}

/** As {@link seek}, in a tree that is not empty, with the key's hint at hand. */
export function seekWith<K, V>(
  tree: Tree<K, V>,
  key: K,
  hint: number,
  afterTies: boolean,
): Node<K, V> {
  if (hint !== hint) return seekByOrder(tree, key, afterTies);
  const run = findRun(tree, hint);
  const { hints } = run;
  // The comparator may have searched the tree since the hint was taken, and ended the hints.
  if (hints === null) return seekByOrder(tree, key, afterTies);
  const end = countUpTo(hints, run.size, hint);
  if (!tree.exact) return confirm(tree, run, end, key, hint, afterTies);
  tree.tied = end > 0 && hints[end - 1] === hint;
  tree.index = afterTies || !tree.tied ? end : startOfEqual(hints, end - 1, hint);
  const { previous } = run;
  if (tree.index > 0 || previous === null) return run;
  // Ties may go on through any number of earlier runs.
  if (run.stamps !== null) return seekByOrder(tree, key, afterTies);
  tree.index = previous.size;
  return previous;
}

/** How many entries come before the gap that {@link seek} finds. */
export function rankOf<K, V>(tree: Tree<K, V>, key: K, afterTies: boolean): number {
  const node = seek(tree, key, afterTies);
  return node === null ? 0 : countBefore(node) + tree.index;
}

/** The node of the newest entry that ties with `key`, which is at `tree.index - 1`, or `null`. */
export function find<K, V>(tree: Tree<K, V>, key: K): Node<K, V> | null {
  const { root } = tree;
  if (root === null) return null;
  // The common strangers miss without the cost of an error.
  if (tree.exact && typeof key !== 'number' && typeof key !== 'bigint') return null;
  if (tree.natural && typeof root.low === 'string' && typeof key !== 'string') return null;
  try {
    const node = seekWith(tree, key, hintOf(tree, key), true);
    return tree.tied ? node : null;
  } catch (error) {
    if (isOtherKind(tree, error)) return null;
    throw error;
  }
}
