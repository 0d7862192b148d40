// The fast path of the set methods, for two whole `TreeSet`s with the same comparator. Its cost
// depends on the size of the smaller set.
import { TreeCollection } from './tree-collection.js';
import type { Tree } from '../core/nodes/tree.js';
import { isKindMismatch } from '../core/search/compare.js';
import { MergeJoin } from '../core/read/merge-join.js';
import type { TreeRange } from '../core/read/range.js';
import { RANGE } from './internal-keys.js';
import type { SetRecord } from '../arguments/set-like.js';
import { haveSameOrder } from '../arguments/trees.js';

/**
 * Calls `work` with the trees of the two sets, and returns its result.
 *
 * Returns `undefined` if the caller must use the general algorithm instead. That happens if `other`
 * is not such a set, if it overrides `has`, `keys` or `size`, or if natural order cannot compare
 * the items of the two sets, which `has` treats as absent.
 * @internal
 */
export function betweenTrees<T, R>(
  range: TreeRange<T, T>,
  other: unknown,
  { size, methods }: SetRecord<T>,
  work: (left: Tree<T, T>, right: Tree<T, T>) => R,
): R | undefined {
  const { has, keys } = TreeCollection.prototype;
  if (!range.isWhole || methods[0] !== has || methods[1] !== keys) return undefined;
  const { tree, isWhole } = (other as { [RANGE]: TreeRange<T, T> })[RANGE];
  if (!isWhole || tree.size !== size || tree.layout.name !== 'TreeSet') return undefined;
  try {
    return haveSameOrder(range.tree, tree) ? work(range.tree, tree) : undefined;
  } catch (error) {
    if (isKindMismatch(tree, error)) return undefined;
    throw error;
  }
}

/**
 * Returns a test of whether every item of the smaller tree is in the larger one, or if `tied` is
 * false, whether none is.
 * @internal
 */
export function everyTieIs(tied: boolean): <T>(left: Tree<T, T>, right: Tree<T, T>) => boolean {
  return (left, right) => {
    for (const join = new MergeJoin(left, right); join.step();)
      if (join.tied !== tied) return false;
    return true;
  };
}
