import { search } from '../hints/index.js';
import type { Position } from '../nodes/node.js';
import type { Tree } from '../nodes/tree.js';
import { AFTER_TIES } from './by-comparator.js';
import { isKindMismatch } from './compare.js';

/** How many entries come before the gap where `key` belongs. */
export function rankOf<K, V>(tree: Tree<K, V>, key: K, sequence: number): number {
  return tree.root === null ? 0 : tree.rankAt(search(tree, key, sequence));
}

/** The gap after the newest entry that ties with `key`, or `null` if none does. */
export function find<K, V>(tree: Tree<K, V>, key: K): Position<K, V> | null {
  if (tree.root === null) return null;
  const mayBeStranger =
    tree.natural === true && !(tree.numeric === true && typeof key === 'number');
  const position = mayBeStranger ? searchNatural(tree, key) : search(tree, key, AFTER_TIES);
  return position !== null && position.tied === true ? position : null;
}

/** Under natural order a key of another kind misses: the common ones without the cost of an error. */
function searchNatural<K, V>(tree: Tree<K, V>, key: K): Position<K, V> | null {
  if (
    tree.numeric === true
      ? typeof key !== 'bigint'
      : typeof key !== 'string' && typeof tree.root!.firstKey === 'string'
  )
    return null;
  try {
    return search(tree, key, AFTER_TIES);
  } catch (error) {
    if (isKindMismatch(tree, error)) return null;
    throw error;
  }
}
