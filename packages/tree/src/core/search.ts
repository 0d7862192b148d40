import { isOtherKind } from '../comparator-checks.js';
import { hintOf, tryHint } from './hints.js';
import type { Place } from './node.js';
import { AFTER_TIES, searchByOrder } from './order-search.js';
import type { Tree } from './tree.js';

/**
 * The gap where `key` belongs, in a tree that is not empty. Its index is 0 only at the very start,
 * so the entry before it is in the same run.
 */
export function search<K, V>(tree: Tree<K, V>, key: K, stamp: number, hint: number): Place<K, V> {
  return (
    (hint === hint ? tryHint(tree, key, stamp, hint) : null) ??
    searchByOrder(tree, key, stamp, tree.compare)
  );
}

/** How many entries come before that gap. */
export function rankOf<K, V>(tree: Tree<K, V>, key: K, stamp: number): number {
  return tree.root === null ? 0 : search(tree, key, stamp, hintOf(tree, key)).rank;
}

/** The gap after the newest entry that ties with `key`, or `null` if none does. */
export function find<K, V>(tree: Tree<K, V>, key: K): Place<K, V> | null {
  const { root } = tree;
  if (root === null) return null;
  if (tree.natural === true) {
    // The common strangers miss without the cost of an error.
    if (
      tree.exact === true
        ? typeof key !== 'number' && typeof key !== 'bigint'
        : typeof key !== 'string' && typeof root.low === 'string'
    )
      return null;
  }
  try {
    const place = search(tree, key, AFTER_TIES, hintOf(tree, key));
    return place.tied === true ? place : null;
  } catch (error) {
    if (isOtherKind(tree, error)) return null;
    throw error;
  }
}
