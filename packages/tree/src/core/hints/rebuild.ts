import { keysOf } from '@sortkit/internal';
import { ownAt, ownBlockAt } from '../nodes/copy-on-write.js';
import type { HintFunction, Tree } from '../nodes/tree.js';
import { checkUnchanged } from '../search/compare.js';
import { MAX_KEYS_PER_HINT, MIN_SIZE_FOR_DISTANCES, SAMPLES } from '../thresholds.js';
import { tryDistances } from './distance.js';
import { hintOfValue, sharedLength, textOf } from './hint-function.js';

/**
 * Looks for a hint function that suits the present keys, and stores their hints if it finds one. It
 * takes O(n) time, and the tree then waits for O(n) writes before it tries again.
 */
export function rebuildHints<K, V>(tree: Tree<K, V>, mayCompare: boolean): void {
  const { size, version } = tree;
  const { read, direction } = keysOf(tree.compare)?.[0] ?? {};
  const hintFunction = {
    byDistance: false,
    read,
    sign: direction || 1,
    skip: Infinity,
    fold: !!direction,
    keysAreHints: !read,
  };
  const byValue = (key: K): number => {
    const hint = hintOfValue(hintFunction, key);
    hintFunction.keysAreHints &&= Object.is(hint, key);
    return hint;
  };
  let columns;
  tree.wait!.writes = size >> 1;
  try {
    // Sample all over the tree, because the second elements of tuples are not in order.
    const text = textOf(read, tree.first!.firstKey);
    for (let rank = size - 1; rank >= 0; rank -= Math.ceil(size / SAMPLES)) {
      const length = sharedLength(text, textOf(read, tree.keyAtRank(rank)));
      hintFunction.skip = Math.min(hintFunction.skip, length);
    }
    columns = hintColumns(tree, byValue);
    if (!columns) {
      // If the direction is known, try without a tuple's second element. If not, try descending.
      hintFunction.sign = direction || -1;
      hintFunction.fold = hintFunction.keysAreHints = false;
      columns = hintColumns(tree, byValue);
    }
  } catch {
    // A key function threw for a key that this write may never need. If it does, it throws again.
  }
  checkUnchanged(tree, version);
  if (!columns && mayCompare && size >= MIN_SIZE_FOR_DISTANCES) {
    const byDistance = tryDistances(tree);
    columns = byDistance && hintColumns(tree, byDistance);
    hintFunction.byDistance = true;
    hintFunction.keysAreHints = false;
  }
  if (columns) storeHints(tree, hintFunction, columns);
}

/** Returns the hints of each block, or `undefined` if they would decrease or be too few to help. */
function hintColumns<K, V>(tree: Tree<K, V>, hintOf: (key: K) => number): number[][] | undefined {
  const { root, size } = tree;
  // If a key in the middle has no hint, the others probably have none either.
  if (Number.isNaN(hintOf(root!.firstKey))) return undefined;
  const columns: number[][] = [];
  let previous = -Infinity;
  let distinct = 0;
  for (let rank = 0; rank < size;) {
    const { node } = tree.select(rank);
    // The 0.5 makes V8 use an array of floats.
    const hints = [0.5];
    // Fill the block's spare slots too, so that all its columns have the same length.
    for (let i = 0; i < (node.keys?.length ?? node.size); i++) {
      let hint = i < node.size ? hintOf(node.keyAt(i)) : previous;
      // Keys without a hint are missing values, which sort first or last.
      if (hint !== hint) hint = distinct === 0 ? -Infinity : Infinity;
      if (hint < previous) return undefined;
      if (hint > previous) distinct++;
      hints[i] = previous = hint;
    }
    // The copy has none of the spare capacity that growing left behind.
    columns.push(hints.slice());
    rank += node.size;
  }
  return distinct * MAX_KEYS_PER_HINT < size ? undefined : columns;
}

function storeHints<K, V>(
  tree: Tree<K, V>,
  hintFunction: HintFunction<K>,
  columns: number[][],
): void {
  let rank = 0;
  for (const hints of columns) {
    let node = ownAt(tree, rank);
    if (hintFunction.keysAreHints) node.keys = null;
    // The node's old hints are its keys. Copying the block gives it a column of keys.
    else if (node.keys === null) node = ownBlockAt(tree, rank);
    node.hints = hints;
    node.cacheFirstKey();
    rank += node.size;
  }
  tree.hintFunction = hintFunction;
  tree.missScore = tree.rebuildTableAt = 0;
}
