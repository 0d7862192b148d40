import { isOtherKind } from '../comparator-checks.js';
import { searchExact } from './hint-search.js';
import { tryGuess } from './hints.js';
import type { Place } from './node.js';
import { AFTER_TIES, searchByOrder } from './order-search.js';
import type { Tree } from './tree.js';

/**
 * The gap where `key` belongs, in a tree that is not empty. If the entry before it is `tied`, that
 * is in the same run. A caller that has the key's hint passes it.
 */
export function search<K, V>(tree: Tree<K, V>, key: K, stamp: number, hint?: number): Place<K, V> {
  let place = null;
  if (tree.hinter !== null) place = tryGuess(tree, key, stamp, hint);
  else if (tree.exact === true && typeof key === 'number' && key === key)
    place = searchExact(tree, key, stamp);
  return place ?? searchByOrder(tree, key, stamp, tree.compare);
}

/** How many entries come before that gap. */
export function rankOf<K, V>(tree: Tree<K, V>, key: K, stamp: number): number {
  return tree.root === null ? 0 : tree.rankAt(search(tree, key, stamp));
}

/** The gap after the newest entry that ties with `key`, or `null` if none does. */
export function find<K, V>(tree: Tree<K, V>, key: K): Place<K, V> | null {
  if (tree.root === null) return null;
  const mayBeStranger = tree.natural === true && !(tree.exact === true && typeof key === 'number');
  const place = mayBeStranger ? searchNatural(tree, key) : search(tree, key, AFTER_TIES);
  return place !== null && place.tied === true ? place : null;
}

/** Under natural order a key of another kind misses: the common ones without the cost of an error. */
function searchNatural<K, V>(tree: Tree<K, V>, key: K): Place<K, V> | null {
  if (
    tree.exact === true
      ? typeof key !== 'bigint'
      : typeof key !== 'string' && typeof tree.root!.low === 'string'
  )
    return null;
  try {
    return search(tree, key, AFTER_TIES);
  } catch (error) {
    if (isOtherKind(tree, error)) return null;
    throw error;
  }
}
