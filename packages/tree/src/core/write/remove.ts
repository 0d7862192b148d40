import { removeEntries } from '../nodes/columns.js';
import type { Node, Position } from '../nodes/node.js';
import { addToCounts } from '../nodes/red-black.js';
import { compact } from './blocks.js';
import { ownBlock } from '../nodes/copy-on-write.js';
import type { Tree } from '../nodes/tree.js';

/** Removes the entry that `find` has just found, if it found one. Returns whether it did. */
export function removeFound<K, V>(tree: Tree<K, V>, found: Node<K, V> | null): boolean {
  if (found !== null) remove(tree, found, tree.foundStart, tree.foundIndex - 1, 1);
  return found !== null;
}

/** Removes the entry at a position. */
export function removeAt<K, V>(tree: Tree<K, V>, { node, start, index }: Position<K, V>): void {
  remove(tree, node, start, index, 1);
}

/** Removes `count` entries of a block, from `index` on. `start` is as for `ownBlock`. */
function remove<K, V>(
  tree: Tree<K, V>,
  found: Node<K, V>,
  start: number,
  index: number,
  count: number,
): void {
  const node = ownBlock(tree, found, start);
  if (tree.sequenceOf !== null)
    for (let i = 0; i < count; i++) tree.sequenceOf.delete(node.valueAt(index + i));
  removeEntries(node, index, count);
  addToCounts(tree, node, -count);
  if (index === 0) node.cacheFirstKey();
  tree.size -= count;
  tree.removedAt = ++tree.version;
  compact(tree, node);
}

/** Removes the entries with ranks in `[start, end)`, one block at a time. */
export function removeRanks<K, V>(tree: Tree<K, V>, start: number, end: number): void {
  if (end - start === tree.size) {
    tree.root = tree.first = tree.last = tree.sequenceOf = null;
    tree.size = 0;
    tree.removedAt = ++tree.version;
    return tree.markNodesShared();
  }
  while (start < end) {
    const { node, index } = tree.select(start);
    const count = Math.min(node.size - index, end - start);
    remove(tree, node, start - index, index, count);
    end -= count;
  }
}
