import { cellOf, rebuildTable } from './lookup-table.js';
import type { Position } from '../nodes/node.js';
import { AFTER_TIES, searchBlock } from '../search/by-comparator.js';
import type { Tree } from '../nodes/tree.js';

/** Finds a gap among numbers that are their own hints; `null` if its ties may start in an earlier run. */
export function searchExact<K, V>(
  tree: Tree<K, V>,
  key: number,
  sequence: number,
): Position<K, V> | null {
  const position = searchHints(tree, key);
  if (sequence === AFTER_TIES || position.tied !== true) return position;
  const { node, start } = position;
  let { index } = position;
  while (
    index > 0 &&
    node.hints![index - 1] === key &&
    (node.sequences?.[index - 1] ?? 0) >= sequence
  )
    index--;
  if (index === 0 && node.sequences !== null) return null;
  return { node, index, start, tied: index > 0 && node.hints![index - 1] === key };
}

/**
 * Finds a gap by a guess, or gives `null` if that misleads. It trusts only the very key, or a gap
 * between two entries that the comparator saw.
 */
export function searchByGuess<K, V>(
  tree: Tree<K, V>,
  key: K,
  sequence: number,
  hint: number,
): Position<K, V> | null {
  const guess = searchHints(tree, hint);
  const { node, index: end } = guess;
  // Not for 0, which a comparator may tell from -0.
  const isKey = guess.tied === true && node.keyAt(end - 1) === key && key !== 0;
  if (isKey && sequence === AFTER_TIES && node.sequences === null) return guess;
  let low = end - 1;
  while (low > 0 && node.hints![low] === hint) low--;
  const high = Math.min(end + 1, node.size);
  const position = searchBlock(
    tree,
    key,
    sequence,
    tree.compare,
    node,
    guess.start,
    Math.max(low, 0),
    high,
    false,
  );
  const { index } = position;
  const isAfterSeen = index > 0 ? index > low : node === tree.first;
  return isAfterSeen && (index < high || (index === node.size && node === tree.last))
    ? position
    : null;
}

/** The gap after all hints up to `hint`. A stored NaN is up to nothing, which leaves it last. */
function searchHints<K, V>(tree: Tree<K, V>, hint: number): Position<K, V> {
  if (tree.version >= tree.rebuildTableAt) rebuildTable(tree);
  const { table } = tree;
  const cell = table === null ? 0 : cellOf(table, hint);
  let block = table === null ? null : table.nodes[cell];
  let start = -1;
  // A run that has left the tree is empty.
  if (!(
    block !== null &&
    block.size > 0 &&
    block.firstHint <= hint &&
    hint < block.hints![block.size - 1]
  )) {
    block = tree.first!;
    start = 0;
    for (let node = tree.root, before = 0; node !== null;) {
      if (node.firstHint <= hint) {
        block = node;
        start = before + node.leftCount;
        before = start + node.size;
        node = node.right;
      } else {
        node = node.left;
      }
    }
    if (table !== null && block.owner === tree.owner) table.nodes[cell] = block;
  }
  const hints = block.hints!;
  const index = countUpTo(hints, block.size, hint);
  return { node: block, index, start, tied: index > 0 && hints[index - 1] === hint };
}

/** How many of a run's `size` hints are up to `hint`. */
function countUpTo(hints: number[], size: number, hint: number): number {
  let index = 0;
  // The gap is in [index, index + width]. Arithmetic takes the place of unpredictable branches, and
  // three probes at a time wait for memory together.
  for (let width = size; width > 1; width = (width + 3) >> 2) {
    const quarters =
      +(hints[index + (width >> 2)] <= hint) +
      +(hints[index + (width >> 1)] <= hint) +
      +(hints[index + ((3 * width) >> 2)] <= hint);
    index += (quarters * width) >> 2;
  }
  return index + +(hints[index] <= hint);
}
