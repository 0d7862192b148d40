import { keysOf } from '@sortkit/internal';
import { checkUnchanged } from '../comparator-checks.js';
import { guessHint, type Hinter, sharedLength, textOf } from './hint-of.js';
import { searchByGuess } from './hint-search.js';
import { beside, type Node, type Place } from './node.js';
import { ownAt, ownRunAt } from './sharing.js';
import { HINTS_FROM } from './thresholds.js';
import type { Tree } from './tree.js';

/*
 * A hint is a float beside an entry. Hints never fall along the tree, so a search can go by them
 * without calling anything. Numbers in natural order are their own hints. Any other hint is a guess
 * that the comparator must confirm, and a tree whose guesses keep missing goes without for a while.
 */

/** Where more entries than this share a hint on average, too many searches miss. */
const MAX_CROWD = 8;

/** Keys that show what start all strings share. The two ends do not, for second elements. */
const SAMPLES = 8;

/** A search that hits pays off one point of doubt. So eight misses in a row end the hints. */
const DOUBT_PER_MISS = 4;
const MAX_DOUBT = 32;

/** The guess at a key's place, or `NaN` for none. May run the user's key function. */
export function hintOf<K, V>(tree: Tree<K, V>, key: K): number {
  const { hinter, version } = tree;
  if (hinter === null) return NaN;
  const hint = guessHint(hinter, key);
  checkUnchanged(tree, version);
  return hint;
}

/** The same for a key to be written. Only a write renews the hints, as that changes every node. */
export function hintToWrite<K, V>(tree: Tree<K, V>, key: K): number {
  if (tree.size >= HINTS_FROM && tree.exact !== true) {
    if ((tree.wait ??= { writes: 0 }).writes > 0) tree.wait.writes--;
    else if (tree.hinter === null) renewHints(tree);
  }
  return tree.hinter === null ? NaN : hintOf(tree, key);
}

/** The gap that a guess leads to, or `null` if it does not. */
export function tryGuess<K, V>(
  tree: Tree<K, V>,
  key: K,
  stamp: number,
  hint: number = hintOf(tree, key),
): Place<K, V> | null {
  // The key function may have searched the tree, and ended the hints.
  if (hint !== hint || tree.hinter === null) return null;
  const place = searchByGuess(tree, key, stamp, hint);
  if (place === null) noteMiss(tree);
  else if (tree.doubt > 0) tree.doubt--;
  return place;
}

/** Readies the hints for a key that is about to go in a gap, or in an empty tree. */
export function admit<K, V>(tree: Tree<K, V>, place: Place<K, V> | null, key: K): void {
  if (place === null) {
    tree.exact = tree.natural && typeof key === 'number';
    tree.hinter = tree.wait = null;
  } else if (tree.exact === true) {
    if (typeof key !== 'number') endHints(tree);
  } else if (place.node.keys === null && tree.hinter !== null) {
    // Numbers under a comparator serve as their own guesses only while they rise.
    const { node, index } = place;
    const rank = index < node.size ? tree.size : tree.rankAt(place);
    const next = rank < tree.size ? tree.select(rank).node.lowHint : Infinity;
    const most = index < node.size ? node.hints![index] : next;
    const least = index > 0 ? node.hints![index - 1] : -Infinity;
    if (!(typeof key === 'number' && least <= key && key <= most)) endHints(tree);
  }
}

/** The hint to store in a gap of an owned run: a guess is held between those on its two sides. */
export function hintToStore<K, V>(
  tree: Tree<K, V>,
  node: Node<K, V>,
  index: number,
  hint: number,
): number {
  const hints = node.hints!;
  const least = index > 0 ? hints[index - 1] : -Infinity;
  const most =
    index < node.size ? hints[index] : node === tree.last ? Infinity : beside(node, 1)!.lowHint;
  // Keys without a hint are missing ones, which gather at one end.
  if (hint !== hint) return least === -Infinity ? least : most;
  return hint < least ? least : hint > most ? most : hint;
}

/** A key that was appended without a search misses too, if its hint falls. */
export function noteAppend<K, V>(tree: Tree<K, V>, hint: number): void {
  if (hint < tree.last!.hints![tree.last!.size - 1]) noteMiss(tree);
}

function noteMiss<K, V>(tree: Tree<K, V>): void {
  if ((tree.doubt += DOUBT_PER_MISS) >= MAX_DOUBT) endHints(tree);
}

/** In O(1): each run keeps its hints until it is next written. */
export function endHints<K, V>(tree: Tree<K, V>): void {
  tree.exact = false;
  tree.hinter = null;
  tree.disown();
}

/** Looks for a way of guessing that suits all the keys there are now. O(n), once in O(n) writes. */
function renewHints<K, V>(tree: Tree<K, V>): void {
  const { size, version } = tree;
  const { read, direction } = keysOf(tree.compare)?.[0] ?? {};
  let hinter: Hinter<K> | undefined;
  let columns: number[][] | undefined;
  tree.wait!.writes = size >> 1;
  try {
    const text = textOf(read, tree.first!.low);
    let skip = Infinity;
    for (let rank = size - 1; rank >= 0; rank -= Math.ceil(size / SAMPLES)) {
      const { node, index } = tree.select(rank);
      skip = Math.min(skip, sharedLength(text, textOf(read, node.keyAt(index))));
    }
    // A known direction is tried with and without folding, and an unknown one both ways.
    columns =
      guessAll(
        tree,
        (hinter = { read, sign: direction || 1, skip, fold: !!direction, isBare: true }),
      ) ??
      guessAll(tree, (hinter = { read, sign: direction || -1, skip, fold: false, isBare: false }));
  } catch {
    // The call at hand may never need the key that threw. If it does, it will throw again.
  }
  checkUnchanged(tree, version);
  if (!columns) return;
  let rank = 0;
  for (const hints of columns) {
    let node = ownAt(tree, rank);
    if (hinter!.isBare) node.keys = null;
    else if (node.keys === null) node = ownRunAt(tree, rank);
    node.hints = hints;
    node.noteLow();
    rank += node.size;
  }
  tree.hinter = hinter!;
  tree.doubt = tree.guideAt = 0;
}

/** The hints of each run, unless those would fall or be too few to help. */
function guessAll<K, V>(tree: Tree<K, V>, hinter: Hinter<K>): number[][] | undefined {
  const { root, size } = tree;
  // Saves reading all the records under a hand-written comparator.
  if (Number.isNaN(guessHint(hinter, root!.low))) return undefined;
  const columns: number[][] = [];
  let previous = -Infinity;
  let distinct = 0;
  for (let rank = 0; rank < size;) {
    const { node } = tree.select(rank);
    const hints = [0.5];
    // The spare places of the run get one too, so that the columns grow together.
    for (let i = 0; i < (node.keys?.length ?? node.size); i++) {
      let hint = i < node.size ? guessHint(hinter, node.keyAt(i)) : previous;
      if (hint !== hint) hint = distinct === 0 ? -Infinity : Infinity;
      if (i < node.size && (hinter.read || !Object.is(hint, node.keyAt(i)))) hinter.isBare = false;
      if (hint < previous) return undefined;
      if (hint > previous) distinct++;
      hints[i] = previous = hint;
    }
    columns.push(hints.slice());
    rank += node.size;
  }
  return distinct * MAX_CROWD < size ? undefined : columns;
}
