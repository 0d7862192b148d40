import { clampHint, dropHints } from '../hints/index.js';
import { newRoot, shiftIn } from '../nodes/columns.js';
import { beginEdit, ownBlock } from '../nodes/copy-on-write.js';
import type { Node } from '../nodes/node.js';
import { addToCounts } from '../nodes/red-black.js';
import type { Tree } from '../nodes/tree.js';
import { makeRoom } from './blocks.js';

/**
 * Inserts an entry where the last search ended. `found` is the node that the search returned, or
 * `null` if the tree is empty. It calls none of the user's code.
 */
export function insert<K, V>(
  tree: Tree<K, V>,
  found: Node<K, V> | null,
  key: K,
  value: V,
  sequence: number,
): void {
  key = storedKey(tree, key);
  if (found === null) found = startTree(tree, key);
  else if (tree.hintFunction !== null) clampHint(tree, found, key);
  else if (tree.numeric === true && typeof key !== 'number') dropHints(tree);

  let node = ownBlock(tree, found, tree.foundStart);
  tree.appending = node === tree.last && tree.foundIndex === node.size;
  if (node.size === tree.nodeSize) node = makeRoom(tree, node);

  const index = tree.foundIndex;
  const hint = node.keys === null ? (key as number) : tree.keyHint;
  shiftIn(node, index, node.size, hint, key, value, sequence);
  if (index === 0) node.cacheFirstKey();
  addToCounts(tree, node, 1);
  tree.size++;
  tree.addedAt = ++tree.version;
}

/**
 * The fast path for ascending numbers, such as IDs and timestamps. It appends `key` if that is the
 * largest number and the last block has room, and returns whether it did.
 */
export function tryAppend<K, V>(tree: Tree<K, V>, key: K, value: V): boolean {
  const node = tree.last;
  if (
    tree.numeric !== true ||
    typeof key !== 'number' ||
    node === null ||
    node.blockOwner !== tree.owner
  )
    return false;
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

/** Gives an empty tree a root for its first key, which decides whether the tree is numeric. */
function startTree<K, V>(tree: Tree<K, V>, key: K): Node<K, V> {
  tree.numeric = tree.natural && typeof key === 'number';
  tree.hintFunction = tree.wait = null;
  tree.emptyAt = tree.version;
  tree.setFound(0, 0, false);
  const root = (tree.root = tree.first = tree.last = newRoot(tree));
  root.red = false;
  return root;
}

/** Under natural order, `-0` is stored as `0`, as in a `Map`. Another comparator may tell them apart. */
export function storedKey<K, V>(tree: Tree<K, V>, key: K): K {
  return tree.natural === true && typeof key === 'number' && key === 0 ? (0 as K) : key;
}

/**
 * Replaces the key just before the point where the last search ended with an equal key. Returns the
 * owned node that holds it.
 */
export function overwriteKey<K, V>(tree: Tree<K, V>, found: Node<K, V>, key: K): Node<K, V> {
  const index = tree.foundIndex - 1;
  const isSame = Object.is(found.keyAt(index), key);
  // A different key cannot take the place of one that is also a hint.
  if (!isSame && found.keys === null) dropHints(tree);
  // This counts as a write even for the same key, because a field that a summary reads may have changed.
  const node = ownBlock(tree, found, tree.foundStart);
  if (!isSame) node.keys![index] = key;
  node.cacheFirstKey();
  return node;
}
