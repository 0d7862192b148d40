import { search } from '../hints/index.js';
import type { Place } from '../nodes/node.js';
import type { Tree } from '../nodes/tree.js';
import { AFTER_TIES } from './by-comparator.js';
import { isOtherKind } from './compare.js';

/** How many entries come before the gap where `key` belongs. */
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
