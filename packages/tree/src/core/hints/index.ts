import { adjacentNode, type Position } from '../nodes/node.js';
import { insertionPointAt, type Tree } from '../nodes/tree.js';
import { AFTER_TIES, searchByComparator, searchEnd } from '../search/by-comparator.js';
import { checkUnchanged } from '../search/compare.js';
import { MIN_SIZE_FOR_HINTS } from '../thresholds.js';
import { searchByGuess, searchExact } from './search.js';
import { hintOfValue } from './hint-function.js';
import { rebuildHints } from './rebuild.js';

/*
 * The one door to this folder.
 *
 * A hint is a float beside an entry. Hints never fall along the tree, so a search can go by them
 * without calling anything. Numbers in natural order are their own hints. Any other hint is a guess
 * that the comparator must confirm, and a tree whose guesses keep missing goes without for a while.
 */

/** A search that hits takes one point off the score. So eight misses in a row end the hints. */
const SCORE_PER_MISS = 4;
const MAX_MISS_SCORE = 32;

/**
 * The gap where `key` belongs, in a tree that is not empty. If the entry before it is `tied`, that
 * is in the same run. A caller that has the key's hint passes it.
 */
export function search<K, V>(
  tree: Tree<K, V>,
  key: K,
  sequence: number,
  hint?: number,
): Position<K, V> {
  let position = null;
  if (tree.hintFunction !== null)
    position = tryGuess(tree, key, sequence, hint ?? hintOf(tree, key));
  else if (tree.numeric === true && typeof key === 'number' && key === key)
    position = searchExact(tree, key, sequence);
  return position ?? searchByComparator(tree, key, sequence, tree.compare);
}

/** The same for a key to be added, or `null` in an empty tree. The hints are then ready for it. */
export function gapToAdd<K, V>(tree: Tree<K, V>, key: K, sequence: number): Position<K, V> | null {
  const hint = hintToAdd(tree, key);
  let point = null;
  if (tree.root !== null) {
    if (tree.appending === true && sequence === AFTER_TIES) point = searchEnd(tree, key);
    if (point === null) point = search(tree, key, sequence, hint);
    // A key that is appended without a search misses too, if its hint falls.
    else if (tree.hintFunction !== null && hint < point.node.hints![point.index - 1])
      noteMiss(tree);
    if (point.tied === true && point.node.sequences === null) return point;
  }
  readyGap(tree, point, key, hint);
  return point;
}

/** The same for a key whose rank is known. It makes no comparison. */
export function gapToAddAt<K, V>(tree: Tree<K, V>, key: K, rank: number): Position<K, V> | null {
  const hint = hintToAdd(tree, key);
  const point = insertionPointAt(tree, rank);
  readyGap(tree, point, key, hint);
  return point;
}

/** Readies the hints for a key that is about to go in a gap, or in an empty tree. */
export function readyGap<K, V>(
  tree: Tree<K, V>,
  point: Position<K, V> | null,
  key: K,
  hint: number,
): void {
  if (point === null) {
    tree.numeric = tree.natural && typeof key === 'number';
    tree.hintFunction = tree.wait = null;
  } else if (tree.numeric === true) {
    if (typeof key !== 'number') dropHints(tree);
  } else if (tree.hintFunction !== null) {
    fitGuess(tree, point, key, hint);
  }
}

/** Notes the hint to store: the guess, but not beyond the hints on either side of the gap. */
function fitGuess<K, V>(tree: Tree<K, V>, point: Position<K, V>, key: K, hint: number): void {
  const { node, index } = point;
  const least = index > 0 ? node.hints![index - 1] : -Infinity;
  let most = index < node.size ? node.hints![index] : Infinity;
  if (index === node.size && node !== tree.last)
    most = (adjacentNode(node, 1) ?? tree.select(tree.rankAt(point)).node).firstHint;
  // Numbers under a comparator serve as their own guesses only while they rise.
  if (node.keys === null && !(typeof key === 'number' && least <= key && key <= most))
    dropHints(tree);
  // Keys without a hint are missing ones, which gather at one end.
  else if (hint !== hint) tree.nextHint = least === -Infinity ? least : most;
  else tree.nextHint = hint < least ? least : hint > most ? most : hint;
}

/** In O(1): each run keeps its hints until it is next written. */
export function dropHints<K, V>(tree: Tree<K, V>): void {
  tree.numeric = false;
  tree.hintFunction = null;
  tree.markNodesShared();
}

/** Only a write renews the hints, as that changes every node. */
function hintToAdd<K, V>(tree: Tree<K, V>, key: K): number {
  if (tree.size >= MIN_SIZE_FOR_HINTS && tree.numeric !== true) {
    if ((tree.wait ??= { writes: 0 }).writes > 0) tree.wait.writes--;
    else if (tree.hintFunction === null) rebuildHints(tree);
  }
  return tree.hintFunction === null ? NaN : hintOf(tree, key);
}

/** The guess at a key's place, or `NaN` for none. May run the user's key function. */
function hintOf<K, V>(tree: Tree<K, V>, key: K): number {
  const { hintFunction, version } = tree;
  const hint = hintOfValue(hintFunction!, key);
  checkUnchanged(tree, version);
  return hint;
}

/** The gap that a guess leads to, or `null` if it does not. */
function tryGuess<K, V>(
  tree: Tree<K, V>,
  key: K,
  sequence: number,
  hint: number,
): Position<K, V> | null {
  // The key function may have searched the tree, and ended the hints.
  if (hint !== hint || tree.hintFunction === null) return null;
  const position = searchByGuess(tree, key, sequence, hint);
  if (position === null) noteMiss(tree);
  else if (tree.missScore > 0) tree.missScore--;
  return position;
}

function noteMiss<K, V>(tree: Tree<K, V>): void {
  if ((tree.missScore += SCORE_PER_MISS) >= MAX_MISS_SCORE) dropHints(tree);
}
