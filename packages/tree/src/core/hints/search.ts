import type { Node } from '../nodes/node.js';
import type { Tree } from '../nodes/tree.js';
import { cellOf, rebuildTable } from './lookup-table.js';

/**
 * Finds the insertion point after all hints that are at most `hint`, and reports it as `search`
 * does. `foundEqual` is about the hints, not the keys. A stored `NaN` counts as the largest hint.
 */
export function searchHints<K, V>(tree: Tree<K, V>, hint: number): Node<K, V> {
  if (tree.version >= tree.rebuildTableAt) rebuildTable(tree);
  const { table } = tree;
  const cell = table === null ? 0 : cellOf(table, hint);
  let found = table === null ? null : table.nodes[cell];
  let start = -1;
  // The table's node may be the wrong one, or may have left the tree and be empty. Then descend.
  if (!(
    found !== null &&
    found.size > 0 &&
    found.firstHint <= hint &&
    hint < found.hints![found.size - 1]
  )) {
    found = tree.first!;
    start = 0;
    for (let node = tree.root, before = 0; node !== null;) {
      if (node.firstHint <= hint) {
        found = node;
        start = before + node.leftCount;
        before = start + node.size;
        node = node.right;
      } else {
        node = node.left;
      }
    }
    if (table !== null && found.owner === tree.owner) table.nodes[cell] = found;
  }
  const hints = found.hints!;
  const index = countUpTo(hints, found.size, hint);
  tree.setFound(index, start, index > 0 && hints[index - 1] === hint);
  return found;
}

/** Returns how many of the first `size` hints are at most `hint`. */
function countUpTo(hints: number[], size: number, hint: number): number {
  let index = 0;
  // The result is always in [index, index + width]. Each step compares three hints and keeps a
  // quarter of the range. It uses arithmetic in place of unpredictable branches, and the CPU can
  // load the three hints in parallel.
  for (let width = size; width > 1; width = (width + 3) >> 2) {
    const quarters =
      +(hints[index + (width >> 2)] <= hint) +
      +(hints[index + (width >> 1)] <= hint) +
      +(hints[index + ((3 * width) >> 2)] <= hint);
    index += (quarters * width) >> 2;
  }
  return index + +(hints[index] <= hint);
}
