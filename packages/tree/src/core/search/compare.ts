import { whyNoOrder } from '@sortkit/internal';
import {
  throwComparatorChangedTree,
  throwBadResult,
  throwOneWayTie,
} from '../../errors/callbacks.js';
import type { Tree } from '../nodes/tree.js';

/** The parts of a tree that are needed to call its comparator. */
export type CompareContext<K> = Pick<Tree<K, unknown>, 'compare' | 'layout' | 'version'>;

/**
 * Calls the tree's comparator. Throws if the result is not a number or the comparator changed the
 * tree, because either could lose data.
 */
export function checkedCompare<K>(tree: CompareContext<K>, a: K, b: K): number {
  const { compare, version } = tree;
  const result = compare(a, b);
  return typeof result === 'number' && result === result && tree.version === version
    ? result
    : handleUnusualResult(tree, a, b, result, version);
}

/**
 * The slow path of {@link checkedCompare}. It throws, unless the result is `NaN` for identical
 * keys: `Infinity - Infinity` is `NaN`, but the keys are equal.
 */
export function handleUnusualResult<K>(
  tree: CompareContext<K>,
  a: K,
  b: K,
  result: unknown,
  version: number,
): 0 {
  checkUnchanged(tree, version);
  return typeof result === 'number' && a === b ? 0 : throwBadResult(tree.layout.name, result, a, b);
}

/**
 * Confirms that two keys are equal by comparing them in the other direction, before one overwrites
 * the other. `a > b ? 1 : 0` returns 0 for a smaller key, but only in one direction.
 */
export function checkEqualBothWays<K, V>(tree: Tree<K, V>, stored: K, key: K): void {
  if (tree.natural !== true && stored !== key && checkedCompare(tree, stored, key) !== 0)
    throwOneWayTie(tree.layout.name, key, stored);
}

/** Throws if the comparator, or one of its key functions, has changed the tree since `version`. */
export function checkUnchanged<K>(tree: CompareContext<K>, version: number): void {
  if (tree.version !== version) throwComparatorChangedTree(tree.layout.name);
}

/** Whether natural order threw `error` because a key is not of the same kind as the tree's keys. */
export function isKindMismatch<K, V>(tree: Tree<K, V>, error: unknown): boolean {
  return tree.natural && whyNoOrder(error) !== undefined;
}
