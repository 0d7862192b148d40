import { refuse } from '@sortkit/internal';
import type { TreeCollection } from './collection/tree-collection.js';
import type { Tree } from './core/nodes/tree.js';
import { checkSameVersion } from './errors/callbacks.js';
import { SPAN } from './collection/internal-keys.js';

/** The tree behind a collection or a view. Not by `instanceof`, which fails across module formats. */
export function treeOf<K, V>(
  where: string,
  collection: TreeCollection<K, V, unknown, unknown>,
): Tree<K, V> {
  const tree = collection?.[SPAN]?.tree;
  if (!tree) checkSameVersion(where, collection);
  return tree ?? refuse(where, 'tree', 'a collection from @sortkit/tree', collection);
}
