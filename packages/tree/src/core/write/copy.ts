import { copyOfBlock } from '../nodes/columns.js';
import { link, addToCounts } from '../nodes/red-black.js';
import { TreeRange } from '../read/range.js';
import { emptyLike, snapshotOf } from '../nodes/tree.js';

/**
 * Copies the entries of a range to a new tree, and returns the whole range of that tree. Takes O(1)
 * time for a whole tree, and O(k) for k entries otherwise.
 */
export function copyRange<K, V>(range: TreeRange<K, V>): TreeRange<K, V> {
  const { tree } = range;
  if (range.isWhole === true) return new TreeRange(snapshotOf(tree));
  const copy = emptyLike(tree);
  copy.size = range.measure();
  copy.numeric = tree.numeric;
  copy.hintFunction = tree.hintFunction;
  // Sequence numbers are taken from the version, and new ones must be larger than the copied ones.
  copy.version = tree.version;
  for (let rank = range.start; rank < range.end; rank += copy.last!.size) {
    const { node, index } = tree.select(rank);
    const count = Math.min(range.end - rank, node.size - index);
    const slice = copyOfBlock(copy, node, index, index + count);
    link(copy, copy.last, slice);
    addToCounts(copy, slice, count);
    slice.cacheFirstKey();
  }
  return new TreeRange(copy);
}
