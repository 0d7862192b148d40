import { computeHint, rebuildHintsIfDue, dropHints } from '../hints/index.js';
import { emptyLike, snapshotOf, type Tree } from '../nodes/tree.js';
import { NO_SEQUENCE } from '../search/by-comparator.js';
import { checkEqualBothWays } from '../search/compare.js';
import { searchRank } from '../search/search.js';
import { MergeJoin } from '../read/merge-join.js';
import { TreeRange } from '../read/range.js';
import { forEachEntry } from '../read/range-iterator.js';
import { insert, overwriteKey } from './insert.js';
import { removeRanks } from './remove.js';

/**
 * Which keys a merge keeps: those only in the left tree, those in both, and those only in the right
 * tree.
 */
export type KeptKeys = readonly [left: boolean, both: boolean, right: boolean];

/**
 * Merges two trees into a new tree with the left tree's options. Of two equal keys, the left one is
 * kept.
 *
 * If the keys that are only in the larger tree are kept, the result starts as a clone of that tree.
 * The time then depends mainly on the size of the smaller tree.
 */
export function merge<K, V>(
  left: Tree<K, V>,
  right: Tree<K, V>,
  [keepsLeft, keepsBoth, keepsRight]: KeptKeys,
  combine?: (leftValue: V, rightValue: V, key: K) => V,
): Tree<K, V> {
  // `combine` may write to either tree, so work on clones.
  const join = combine
    ? new MergeJoin(snapshotOf(left), snapshotOf(right))
    : new MergeJoin(left, right);
  const { large, small, isLeftSmall } = join;
  const keepsLarge = isLeftSmall ? keepsRight : keepsLeft;
  const keepsSmall = isLeftSmall ? keepsLeft : keepsRight;
  const result = emptyLike(left);
  if (keepsLarge) fill(result, large);
  // A hint by distance costs a comparison for each added key, which is too much for a large merge.
  if (result.hintFunction?.byDistance && small.size > large.size / 8) dropHints(result);
  while (join.step()) {
    const rank = keepsLarge ? join.rank + result.size - large.size : result.size;
    let { key, value } = join;
    if (!join.tied) {
      if (keepsSmall) addAt(result, rank, key, value);
    } else if (keepsBoth) {
      const index = join.rank - join.start;
      const other = join.node!.valueAt(index);
      const tie = join.node!.keyAt(index);
      // A union drops one of the two keys, so confirm that they are equal in both directions.
      if (keepsRight) checkEqualBothWays(large, tie, key);
      if (!isLeftSmall) key = tie;
      if (combine) value = isLeftSmall ? combine(value, other, key) : combine(other, value, key);
      if (!keepsLarge) addAt(result, rank, key, value);
      else if (combine || isLeftSmall) {
        const { values } = overwriteKey(result, searchRank(result, rank + 1)!, key);
        if (values) values[result.foundIndex - 1] = value;
      }
    } else if (keepsLarge) {
      removeRanks(result, rank, rank + 1);
    }
  }
  return result;
}

/** Fills an empty tree with the entries of another. Takes O(1) time if the two can share nodes. */
function fill<K, V>(tree: Tree<K, V>, source: Tree<K, V>): unknown {
  if (source.layout === tree.layout && source.nodeSize === tree.nodeSize)
    return source.shareWith(tree);
  return forEachEntry(new TreeRange(source), (value, key) => addAt(tree, tree.size, key, value), 0);
}

/** Adds an entry whose rank is known, without searching for it. */
function addAt<K, V>(tree: Tree<K, V>, rank: number, key: K, value: V): void {
  // Building hints by distance would take more comparisons than a merge promises.
  rebuildHintsIfDue(tree, false);
  if (tree.hintFunction !== null && tree.root !== null) computeHint(tree, key);
  insert(tree, searchRank(tree, rank), key, value, NO_SEQUENCE);
}
