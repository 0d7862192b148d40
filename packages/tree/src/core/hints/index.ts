import { beside, type Place } from '../nodes/node.js';
import { gapAt, type Tree } from '../nodes/tree.js';
import { AFTER_TIES, searchByOrder, searchEnd } from '../search/by-comparator.js';
import { checkUnchanged } from '../search/compare.js';
import { HINTS_FROM } from '../thresholds.js';
import { searchByGuess, searchExact } from './search.js';
import { guessHint } from './hint-function.js';
import { renewHints } from './rebuild.js';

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
export function search<K, V>(tree: Tree<K, V>, key: K, stamp: number, hint?: number): Place<K, V> {
  let place = null;
  if (tree.guesser !== null) place = tryGuess(tree, key, stamp, hint ?? hintOf(tree, key));
  else if (tree.exact === true && typeof key === 'number' && key === key)
    place = searchExact(tree, key, stamp);
  return place ?? searchByOrder(tree, key, stamp, tree.compare);
}

/** The same for a key to be added, or `null` in an empty tree. The hints are then ready for it. */
export function gapToAdd<K, V>(tree: Tree<K, V>, key: K, stamp: number): Place<K, V> | null {
  const hint = hintToAdd(tree, key);
  let gap = null;
  if (tree.root !== null) {
    if (tree.appending === true && stamp === AFTER_TIES) gap = searchEnd(tree, key);
    if (gap === null) gap = search(tree, key, stamp, hint);
    // A key that is appended without a search misses too, if its hint falls.
    else if (tree.guesser !== null && hint < gap.node.hints![gap.index - 1]) noteMiss(tree);
    if (gap.tied === true && gap.node.stamps === null) return gap;
  }
  readyGap(tree, gap, key, hint);
  return gap;
}

/** The same for a key whose rank is known. It makes no comparison. */
export function gapToAddAt<K, V>(tree: Tree<K, V>, key: K, rank: number): Place<K, V> | null {
  const hint = hintToAdd(tree, key);
  const gap = gapAt(tree, rank);
  readyGap(tree, gap, key, hint);
  return gap;
}

/** Readies the hints for a key that is about to go in a gap, or in an empty tree. */
export function readyGap<K, V>(
  tree: Tree<K, V>,
  gap: Place<K, V> | null,
  key: K,
  hint: number,
): void {
  if (gap === null) {
    tree.exact = tree.natural && typeof key === 'number';
    tree.guesser = tree.wait = null;
  } else if (tree.exact === true) {
    if (typeof key !== 'number') endHints(tree);
  } else if (tree.guesser !== null) {
    fitGuess(tree, gap, key, hint);
  }
}

/** Notes the hint to store: the guess, but not beyond the hints on either side of the gap. */
function fitGuess<K, V>(tree: Tree<K, V>, gap: Place<K, V>, key: K, hint: number): void {
  const { node, index } = gap;
  const least = index > 0 ? node.hints![index - 1] : -Infinity;
  let most = index < node.size ? node.hints![index] : Infinity;
  if (index === node.size && node !== tree.last)
    most = (beside(node, 1) ?? tree.select(tree.rankAt(gap)).node).lowHint;
  // Numbers under a comparator serve as their own guesses only while they rise.
  if (node.keys === null && !(typeof key === 'number' && least <= key && key <= most))
    endHints(tree);
  // Keys without a hint are missing ones, which gather at one end.
  else if (hint !== hint) tree.nextHint = least === -Infinity ? least : most;
  else tree.nextHint = hint < least ? least : hint > most ? most : hint;
}

/** In O(1): each run keeps its hints until it is next written. */
export function endHints<K, V>(tree: Tree<K, V>): void {
  tree.exact = false;
  tree.guesser = null;
  tree.disown();
}

/** Only a write renews the hints, as that changes every node. */
function hintToAdd<K, V>(tree: Tree<K, V>, key: K): number {
  if (tree.size >= HINTS_FROM && tree.exact !== true) {
    if ((tree.wait ??= { writes: 0 }).writes > 0) tree.wait.writes--;
    else if (tree.guesser === null) renewHints(tree);
  }
  return tree.guesser === null ? NaN : hintOf(tree, key);
}

/** The guess at a key's place, or `NaN` for none. May run the user's key function. */
function hintOf<K, V>(tree: Tree<K, V>, key: K): number {
  const { guesser, version } = tree;
  const hint = guessHint(guesser!, key);
  checkUnchanged(tree, version);
  return hint;
}

/** The gap that a guess leads to, or `null` if it does not. */
function tryGuess<K, V>(tree: Tree<K, V>, key: K, stamp: number, hint: number): Place<K, V> | null {
  // The key function may have searched the tree, and ended the hints.
  if (hint !== hint || tree.guesser === null) return null;
  const place = searchByGuess(tree, key, stamp, hint);
  if (place === null) noteMiss(tree);
  else if (tree.missScore > 0) tree.missScore--;
  return place;
}

function noteMiss<K, V>(tree: Tree<K, V>): void {
  if ((tree.missScore += SCORE_PER_MISS) >= MAX_MISS_SCORE) endHints(tree);
}
