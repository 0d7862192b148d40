import { gapToAddAt } from '../hints/index.js';
import { emptyLike, gapAt, snapshotOf, type Tree } from '../nodes/tree.js';
import { checkTie } from '../search/compare.js';
import { Match } from '../read/merge-join.js';
import { Span } from '../read/range.js';
import { Walk } from '../read/range-iterator.js';
import { insert, overwriteKey } from './insert.js';
import { removeRanks } from './remove.js';

/** Which keys a merge keeps: those of the left alone, those of both, and those of the right alone. */
export type Kept = readonly [left: boolean, both: boolean, right: boolean];

/**
 * A new tree with the left's options. If the larger side's own keys are kept, it starts as a clone of
 * that, so that only the smaller side's keys cost time. Of a tie, the left key stays.
 */
export function merge<K, V>(
  left: Tree<K, V>,
  right: Tree<K, V>,
  [keepsLeft, keepsBoth, keepsRight]: Kept,
  combine?: (leftValue: V, rightValue: V, key: K) => V,
): Tree<K, V> {
  // `combine` may write to either.
  const match = combine ? new Match(snapshotOf(left), snapshotOf(right)) : new Match(left, right);
  const { large, walk, isLeftSmall } = match;
  const keepsLarge = isLeftSmall ? keepsRight : keepsLeft;
  const keepsSmall = isLeftSmall ? keepsLeft : keepsRight;
  const result = emptyLike(left);
  if (keepsLarge) fill(result, large);
  while (match.step()) {
    const rank = keepsLarge ? match.rank + result.size - large.size : result.size;
    let { key } = walk;
    let value = walk.node!.valueAt(walk.index);
    if (!match.tied) {
      if (keepsSmall) addAt(result, rank, key, value);
    } else if (keepsBoth) {
      const index = match.rank - match.start;
      const other = match.node!.valueAt(index);
      const tie = match.node!.keyAt(index);
      // A union drops one of the two.
      if (keepsRight) checkTie(large, tie, key);
      if (!isLeftSmall) key = tie;
      if (combine) value = isLeftSmall ? combine(value, other, key) : combine(other, value, key);
      if (!keepsLarge) addAt(result, rank, key, value);
      else if (combine || isLeftSmall) {
        const gap = gapAt(result, rank + 1)!;
        const { values } = overwriteKey(result, gap, key);
        if (values) values[gap.index - 1] = value;
      }
    } else if (keepsLarge) {
      removeRanks(result, rank, rank + 1);
    }
  }
  return result;
}

/** Gives an empty tree all the entries of another: in O(1), unless their nodes differ in kind. */
function fill<K, V>(tree: Tree<K, V>, source: Tree<K, V>): unknown {
  if (source.layout === tree.layout && source.nodeSize === tree.nodeSize)
    return source.shareWith(tree);
  return new Walk(new Span(source)).forEach((value, key) => addAt(tree, tree.size, key, value), 0);
}

function addAt<K, V>(tree: Tree<K, V>, rank: number, key: K, value: V): void {
  insert(tree, gapToAddAt(tree, key, rank), key, value, 0);
}
