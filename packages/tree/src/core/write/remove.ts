import { removeEntries } from '../nodes/columns.js';
import type { Position } from '../nodes/node.js';
import { resize } from '../nodes/red-black.js';
import { compact } from './blocks.js';
import { ownBlock } from '../nodes/copy-on-write.js';
import type { Tree } from '../nodes/tree.js';

/** Removes `count` entries, starting at `index`, from the block of `position`. */
export function remove<K, V>(
  tree: Tree<K, V>,
  position: Position<K, V>,
  index: number,
  count: number,
): void {
  const node = ownBlock(tree, position);
  if (tree.sequenceOf !== null)
    for (let i = 0; i < count; i++) tree.sequenceOf.delete(node.valueAt(index + i));
  removeEntries(node, index, count);
  resize(tree, node, -count);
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
    const position = tree.select(start);
    const count = Math.min(position.node.size - position.index, end - start);
    remove(tree, position, position.index, count);
    end -= count;
  }
}
