import { dropHints } from '../hints/index.js';
import { insertEntry, newRoot } from '../nodes/columns.js';
import type { Node, Position } from '../nodes/node.js';
import { resize } from '../nodes/red-black.js';
import { beginEdit, ownBlock } from '../nodes/copy-on-write.js';
import type { Tree } from '../nodes/tree.js';
import { moveToPrevious, makeRoom } from './blocks.js';

/** Adds a number that is the greatest, if the last run has room. */
export function appendNumber<K, V>(tree: Tree<K, V>, key: K, value: V): boolean {
  const node = tree.last;
  if (node === null || typeof key !== 'number' || node.blockOwner !== tree.owner) return false;
  const { size, values, sequences } = node;
  if (!(size < tree.nodeSize && key > node.hints![size - 1])) return false;
  beginEdit(tree, node);
  // Adding 0 turns -0 into 0.
  node.hints![size] = key + 0;
  if (values !== null) values[size] = value;
  if (sequences !== null) sequences[size] = tree.version;
  node.size++;
  tree.size++;
  tree.addedAt = ++tree.version;
  return true;
}

/** As in a `Map`, `-0` is stored as `0`; but a comparator may tell the two apart. */
export function storedKey<K, V>(tree: Tree<K, V>, key: K): K {
  return tree.natural === true && typeof key === 'number' && key === 0 ? (0 as K) : key;
}

/** Puts an entry in the gap that `gapToAdd` has just given. Runs none of the user's code. */
export function insert<K, V>(
  tree: Tree<K, V>,
  position: Position<K, V> | null,
  key: K,
  value: V,
  sequence: number,
): void {
  let node;
  let index = 0;
  if (position === null) {
    node = tree.root = tree.first = tree.last = newRoot(tree);
    node.red = false;
    tree.emptyAt = tree.version;
    tree.appending = true;
  } else {
    node = ownBlock(tree, position);
    index = position.index;
    tree.appending = node === tree.last && index === node.size;
  }
  key = storedKey(tree, key);
  if (node.size === tree.nodeSize) index -= moveToPrevious(tree, node, index);
  if (node.size === tree.nodeSize) {
    const next = makeRoom(tree, node, index);
    if (index > node.size || next.size === 0) {
      index = Math.max(index - node.size, 0);
      node = next;
    }
  }
  insertEntry(
    node,
    index,
    node.keys === null ? (key as number) : tree.nextHint,
    key,
    value,
    sequence,
  );
  if (index === 0) node.cacheFirstKey();
  resize(tree, node, 1);
  tree.size++;
  tree.addedAt = ++tree.version;
}

/** Puts a key that ties in the place of the entry before a gap, and returns that entry's node. */
export function overwriteKey<K, V>(tree: Tree<K, V>, point: Position<K, V>, key: K): Node<K, V> {
  const isSame = Object.is(point.node.keyAt(point.index - 1), key);
  if (!isSame && point.node.keys === null) dropHints(tree);
  // Even for the same key, which may have changed in what a summary measures.
  const node = ownBlock(tree, point);
  if (!isSame) node.keys![point.index - 1] = key;
  node.cacheFirstKey();
  return node;
}
