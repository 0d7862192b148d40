import { whyNoOrder } from '@sortkit/internal';
import {
  throwComparatorChangedTree,
  throwBadResult,
  throwOneWayTie,
} from '../../errors/callbacks.js';
import type { Tree } from '../nodes/tree.js';

/** As much of a tree as it takes to call its comparator. */
export type CompareContext<K> = Pick<Tree<K, unknown>, 'compare' | 'layout' | 'version'>;

/** Calls the tree's comparator, and refuses an answer or a side effect that could lose data. */
export function checkedCompare<K>(tree: CompareContext<K>, a: K, b: K): number {
  const { compare, version } = tree;
  const result = compare(a, b);
  return typeof result === 'number' && result === result && tree.version === version
    ? result
    : handleUnusualResult(tree, a, b, result, version);
}

/** The slow half of {@link order}. `Infinity - Infinity` is `NaN`, yet a true tie. */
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

/** Asks the other way round before a tie overwrites: `a > b ? 1 : 0` ties in one direction only. */
export function checkTie<K, V>(tree: Tree<K, V>, stored: K, key: K): void {
  if (tree.natural !== true && stored !== key && checkedCompare(tree, stored, key) !== 0)
    throwOneWayTie(tree.layout.name, key, stored);
}

/** After the comparator or its key function has run. */
export function checkUnchanged<K>(tree: CompareContext<K>, version: number): void {
  if (tree.version !== version) throwComparatorChangedTree(tree.layout.name);
}

/** Whether an error bears natural order's mark for a key that is not of the tree's kind. */
export function isKindMismatch<K, V>(tree: Tree<K, V>, error: unknown): boolean {
  return tree.natural && whyNoOrder(error) !== undefined;
}
