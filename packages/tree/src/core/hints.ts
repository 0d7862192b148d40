import { keysOf } from '@sortkit/internal';
import { checkUnchanged } from '../comparator-checks.js';
import { newItems, newNumbers } from './columns.js';
import { refitGuide } from './guide.js';
import { guessHint, type Hinter, sharedLength, textOf } from './hint-of.js';
import type { Node } from './node.js';
import type { Tree } from './tree.js';

/*
 * A hint is a float beside an entry. Hints never fall along the tree, so a search can go by them
 * without calling anything. Numbers in natural order are their own hints. Any other hint is a guess
 * that the comparator must confirm, and a tree whose guesses keep missing goes without for a while.
 */

/** With fewer different hints, guessing and confirming costs more comparisons than it saves. */
const MIN_DISTINCT = 8;

/** Keys that show what start all strings share. The two ends do not, for second elements. */
const SAMPLES = 8;

/** A search that hits pays off one point of doubt. So eight misses in a row end the hints. */
const DOUBT_PER_MISS = 4;
const MAX_DOUBT = 32;

/** Searches to wait, so many that the next try at hints, which is O(n), adds little to each. */
const WAIT_PER_ENTRY = 4;
const MIN_WAIT = 128;

/** The hint of a key, or `NaN` for none. May run the user's key function, and renew all hints. */
export function hintOf<K, V>(tree: Tree<K, V>, key: K): number {
  if (tree.exact) return typeof key === 'number' ? key : NaN;
  if (tree.wait > 0) tree.wait--;
  else if (tree.hinter === null) renewHints(tree);
  const { hinter, version } = tree;
  if (hinter === null) return NaN;
  const hint = guessHint(hinter, key);
  checkUnchanged(tree, version);
  return hint;
}

/** The hint to store with a new key. One that its hint cannot stand for ends the hints for now. */
export function hintToStore<K, V>(
  tree: Tree<K, V>,
  node: Node<K, V>,
  index: number,
  hint: number,
  key: K,
): number {
  if (node.keys !== null) return holdInGap(node, index, hint);
  if (typeof key === 'number') {
    hint = node.sign * key;
    if (tree.exact || hint === holdInGap(node, index, hint)) return hint;
  }
  dropHints(tree);
  return NaN;
}

/** A hint, held between those on the two sides of a gap. */
function holdInGap<K, V>(node: Node<K, V>, index: number, hint: number): number {
  const hints = node.hints!;
  const least = index > 0 ? hints[index - 1] : -Infinity;
  const most = index < node.size ? hints[index] : (node.next?.lowHint ?? Infinity);
  // Keys without a hint are missing ones, which gather at one end.
  if (hint !== hint) return least === -Infinity ? least : most;
  return hint < least ? least : hint > most ? most : hint;
}

export function noteMiss<K, V>(tree: Tree<K, V>): void {
  if ((tree.doubt += DOUBT_PER_MISS) >= MAX_DOUBT) dropHints(tree);
}

function dropHints<K, V>(tree: Tree<K, V>): void {
  // Hints that served for long are renewed at once.
  if (tree.wait > 0) backOff(tree);
  for (let node = tree.first; node !== null; node = node.next) {
    if (node.keys === null) {
      const keys = newItems<K>();
      for (let i = 0; i < node.size; i++) keys[i] = node.keyAt(i);
      node.keys = keys.slice();
    }
    node.hints = null;
  }
  tree.exact = false;
  tree.hinter = tree.guide = null;
}

function backOff<K, V>(tree: Tree<K, V>): void {
  tree.wait = WAIT_PER_ENTRY * tree.size + MIN_WAIT;
}

/** Looks for a way of guessing that suits all the keys there are now. */
function renewHints<K, V>(tree: Tree<K, V>): void {
  const { first, size, version } = tree;
  backOff(tree);
  if (first === null) return;
  const { read, direction } = keysOf(tree.compare)?.[0] ?? {};
  try {
    const text = textOf(read, first.low);
    let skip = Infinity;
    for (let rank = size - 1; rank >= 0; rank -= Math.ceil(size / SAMPLES)) {
      skip = Math.min(skip, sharedLength(text, textOf(read, tree.select(rank).keyAt(tree.index))));
    }
    // A known direction is tried with and without folding, and an unknown one both ways.
    if (!tryHints(tree, { read, sign: direction || 1, skip, fold: !!direction })) {
      tryHints(tree, { read, sign: direction || -1, skip, fold: false });
    }
  } catch {
    // The call at hand may never need the key that threw. If it does, it will throw again.
  }
  checkUnchanged(tree, version);
}

/** Gives each entry its hint, unless those would fall or be too few to help. */
function tryHints<K, V>(tree: Tree<K, V>, hinter: Hinter<K>): boolean {
  const { version } = tree;
  // Saves reading all the records under a hand-written comparator.
  if (Number.isNaN(guessHint(hinter, tree.select(tree.size >> 1).keyAt(tree.index)))) return false;
  const columns: number[][] = [];
  let previous = -Infinity;
  let distinct = 0;
  let standForKeys = hinter.read === undefined;
  for (let node = tree.first; node !== null; node = node.next) {
    const hints = newNumbers();
    for (let i = 0; i < node.size; i++) {
      const key = node.keyAt(i);
      let hint = guessHint(hinter, key);
      standForKeys &&= typeof key === 'number' && hint === hint;
      if (hint !== hint) hint = distinct === 0 ? -Infinity : Infinity;
      if (hint < previous) return false;
      if (hint > previous) distinct++;
      hints[i] = previous = hint;
    }
    // The copy has no room to spare.
    columns.push(hints.slice());
  }
  if (distinct < MIN_DISTINCT || tree.version !== version) return false;

  for (let node = tree.first, i = 0; node !== null; node = node.next) {
    node.hints = columns[i++];
    node.sign = hinter.sign;
    if (standForKeys) node.keys = null;
    node.noteLow();
  }
  tree.hinter = hinter;
  tree.doubt = 0;
  tree.wait = tree.size >> 1;
  refitGuide(tree);
  return true;
}
