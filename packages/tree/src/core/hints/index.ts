import type { Node } from '../nodes/node.js';
import type { Tree } from '../nodes/tree.js';
import { checkUnchanged } from '../search/compare.js';
import { MIN_SIZE_FOR_HINTS } from '../thresholds.js';
import { hintByDistance } from './distance.js';
import { hintOfValue } from './hint-function.js';
import { rebuildHints } from './rebuild.js';

export { searchHints } from './search.js';

/*
 * A numeric hint is a float that is stored beside a key. The invariant is that the hints never
 * decrease from the first entry to the last, so they can be searched without calling the comparator.
 *
 *   keys   { time: 100 }  { time: 130 }  { time: 190 }
 *   hints        0             30             90
 *
 * A tree is in one of three states:
 *
 * - `numeric`: the keys are numbers in natural order. They are their own hints, and are never wrong.
 * - It has a `hintFunction`, which computes a hint from a key's value (hint-function.ts) or from the
 *   size of a comparator result (distance.ts). Such a hint is only a guess, which the comparator
 *   must confirm. A wrong hint costs time, but never changes a result.
 * - It has no hints, because it is small, its keys suit no hint function, or its hints kept missing.
 *   Now and then, a write tries to build them (rebuild.ts).
 *
 * The rest of the core imports only this file from this folder.
 */

/** A hit takes one point off the score, so eight misses in a row make the tree drop its hints. */
const SCORE_PER_MISS = 4;
const MAX_MISS_SCORE = 32;

/**
 * Returns the hint of `key`, or `NaN` if it has none, and keeps it in `tree.keyHint` for an insertion.
 * The tree must have a hint function and must not be empty. This may run the user's code.
 */
export function computeHint<K, V>(tree: Tree<K, V>, key: K): number {
  const { hintFunction, version } = tree;
  const hint =
    hintFunction!.byDistance === true ? hintByDistance(tree, key) : hintOfValue(hintFunction!, key);
  checkUnchanged(tree, version);
  return (tree.keyHint = hint);
}

export function recordHit<K, V>(tree: Tree<K, V>): void {
  if (tree.missScore > 0) tree.missScore--;
}

export function recordMiss<K, V>(tree: Tree<K, V>): void {
  if ((tree.missScore += SCORE_PER_MISS) >= MAX_MISS_SCORE) dropHints(tree);
}

/**
 * Stops using hints, in O(1) time. It treats every node as shared, so that the next write to a
 * block copies it, and `copyColumns` then leaves the hints out.
 */
export function dropHints<K, V>(tree: Tree<K, V>): void {
  tree.numeric = false;
  tree.hintFunction = null;
  tree.markNodesShared();
}

/**
 * Called before each write. If the tree has no hints and has waited for enough writes, it tries to
 * build them, which takes O(n) time and runs the user's code. Reads never do that, because it
 * changes every node. Without `mayCompare`, it does not try hints by distance.
 */
export function rebuildHintsIfDue<K, V>(tree: Tree<K, V>, mayCompare = true): void {
  if (tree.size < MIN_SIZE_FOR_HINTS || tree.numeric === true) return;
  if ((tree.wait ??= { writes: 0, distance: 0 }).writes > 0) tree.wait.writes--;
  else if (tree.hintFunction === null) rebuildHints(tree, mayCompare);
}

/**
 * Keeps the invariant for a key that is about to be inserted where a search ended, in `node`. It
 * clamps `tree.keyHint` between the hints on either side. The tree must have a hint function.
 */
export function clampHint<K, V>(tree: Tree<K, V>, node: Node<K, V>, key: K): void {
  const { foundIndex: index, keyHint: hint } = tree;
  const min = index > 0 ? node.hints![index - 1] : -Infinity;
  let max = index < node.size ? node.hints![index] : Infinity;
  if (index === node.size && node !== tree.last) max = tree.nodeAfterFound(node).firstHint;
  // A key that also serves as its hint cannot be clamped.
  if (node.keys === null && !(typeof key === 'number' && min <= key && key <= max)) dropHints(tree);
  // A key without a hint is a missing value, such as `null`, and those sort at one end.
  else if (hint !== hint) tree.keyHint = min === -Infinity ? min : max;
  else tree.keyHint = hint < min ? min : hint > max ? max : hint;
}
