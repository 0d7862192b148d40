// The set methods between two whole trees of one order, where the smaller side sets the cost.
import { TreeCollection } from './tree-collection.js';
import type { Tree } from '../core/nodes/tree.js';
import { isOtherKind } from '../core/search/compare.js';
import { Match } from '../core/read/merge-join.js';
import type { Span } from '../core/read/range.js';
import { SPAN } from './internal-keys.js';
import type { SetRecord } from '../arguments/set-like.js';
import { haveOneOrder } from '../arguments/trees.js';

/**
 * What `work` makes of the two trees; or `undefined`, unless `other` is such a set and answers as any
 * does. Nor if natural order meets two kinds of item, which to `has` are simply absent.
 * @internal
 */
export function betweenTrees<T, R>(
  span: Span<T, T>,
  other: unknown,
  { size, methods }: SetRecord<T>,
  work: (left: Tree<T, T>, right: Tree<T, T>) => R,
): R | undefined {
  const { has, keys } = TreeCollection.prototype;
  if (!span.isWhole || methods[0] !== has || methods[1] !== keys) return undefined;
  const { tree, isWhole } = (other as { [SPAN]: Span<T, T> })[SPAN];
  if (!isWhole || tree.size !== size || tree.layout.name !== 'TreeSet') return undefined;
  try {
    return haveOneOrder(span.tree, tree) ? work(span.tree, tree) : undefined;
  } catch (error) {
    if (isOtherKind(tree, error)) return undefined;
    throw error;
  }
}

/**
 * Gives a test of whether each item of the smaller tree has a tie in the larger, or whether none has.
 * @internal
 */
export function eachIs(tied: boolean): <T>(left: Tree<T, T>, right: Tree<T, T>) => boolean {
  return (left, right) => {
    for (const match = new Match(left, right); match.step();) if (match.tied !== tied) return false;
    return true;
  };
}
