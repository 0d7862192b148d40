import { describe, readResult, whyNoOrder } from '@sortkit/internal';
import type { Tree } from './core/tree.js';

/** Calls the tree's comparator, and refuses an answer or a side effect that could lose data. */
export function order<K, V>(tree: Tree<K, V>, a: K, b: K): number {
  const { compare, version } = tree;
  const result = compare(a, b);
  return typeof result === 'number' && result === result && tree.version === version
    ? result
    : readOddResult(tree, a, b, result, version);
}

/** The slow half of {@link order}. */
export function readOddResult<K, V>(
  tree: Tree<K, V>,
  a: K,
  b: K,
  result: unknown,
  version: number,
): number {
  checkUnchanged(tree, version);
  if (typeof result !== 'number') readResult(tree.layout.name, result);
  // Infinity - Infinity is NaN, yet a true tie.
  else if (a === b) return 0;
  return blame(tree, `returned ${result} for ${describe(a)} and ${describe(b)}; return a number`);
}

/** After the comparator or its key function has run. */
export function checkUnchanged<K, V>(tree: Tree<K, V>, version: number): void {
  if (tree.version !== version) blame(tree, 'changed the tree; let it only compare');
}

/** Checks a key that there is nothing else to compare with. */
export function checkKey<K, V>(tree: Tree<K, V>, key: K): void {
  if (order(tree, key, key) !== 0) {
    blame(tree, `does not tie ${describe(key)} with itself; return 0 for equal keys`);
  }
}

/** Asks the other way round before a tie overwrites: `a > b ? 1 : 0` ties in one direction only. */
export function checkTie<K, V>(tree: Tree<K, V>, stored: K, key: K): void {
  if (!tree.natural && stored !== key && order(tree, stored, key) !== 0) {
    blame(
      tree,
      `ties ${describe(key)} with ${describe(stored)} one way only; return a negative number too`,
    );
  }
}

/** Whether an error is natural order refusing a key that is not of the tree's kind. */
export function isOtherKind<K, V>(tree: Tree<K, V>, error: unknown): boolean {
  return tree.natural && whyNoOrder(error) !== undefined;
}

function blame<K, V>(tree: Tree<K, V>, fault: string): never {
  throw new TypeError(`${tree.layout.name}: the comparator ${fault}`);
}
