import { keysOf } from '@sortkit/internal';
import { ownAt, ownBlockAt } from '../nodes/copy-on-write.js';
import type { HintFunction, Tree } from '../nodes/tree.js';
import { checkUnchanged } from '../search/compare.js';
import { hintOfValue, sharedLength, textOf } from './hint-function.js';

/** Where more entries than this share a hint on average, too many searches miss. */
const MAX_CROWD = 8;

/** Keys that show what start all strings share. The two ends do not, for second elements. */
const SAMPLES = 8;

/** Looks for a way of guessing that suits all the keys there are now. O(n), once in O(n) writes. */
export function rebuildHints<K, V>(tree: Tree<K, V>): void {
  const { size, version } = tree;
  const { read, direction } = keysOf(tree.compare)?.[0] ?? {};
  let hintFunction: HintFunction<K> | undefined;
  let columns: number[][] | undefined;
  tree.wait!.writes = size >> 1;
  try {
    const text = textOf(read, tree.first!.firstKey);
    let skip = Infinity;
    for (let rank = size - 1; rank >= 0; rank -= Math.ceil(size / SAMPLES)) {
      const { node, index } = tree.select(rank);
      skip = Math.min(skip, sharedLength(text, textOf(read, node.keyAt(index))));
    }
    // A known direction is tried with and without folding, and an unknown one both ways.
    columns =
      guessAll(
        tree,
        (hintFunction = {
          read,
          sign: direction || 1,
          skip,
          fold: !!direction,
          keysAreHints: true,
        }),
      ) ??
      guessAll(
        tree,
        (hintFunction = { read, sign: direction || -1, skip, fold: false, keysAreHints: false }),
      );
  } catch {
    // The call at hand may never need the key that threw. If it does, it will throw again.
  }
  checkUnchanged(tree, version);
  if (!columns) return;
  let rank = 0;
  for (const hints of columns) {
    let node = ownAt(tree, rank);
    if (hintFunction!.keysAreHints) node.keys = null;
    else if (node.keys === null) node = ownBlockAt(tree, rank);
    node.hints = hints;
    node.cacheFirstKey();
    rank += node.size;
  }
  tree.hintFunction = hintFunction!;
  tree.missScore = tree.rebuildTableAt = 0;
}

/** The hints of each run, unless those would fall or be too few to help. */
function guessAll<K, V>(tree: Tree<K, V>, hintFunction: HintFunction<K>): number[][] | undefined {
  const { root, size } = tree;
  // Saves reading all the records under a hand-written comparator.
  if (Number.isNaN(hintOfValue(hintFunction, root!.firstKey))) return undefined;
  const columns: number[][] = [];
  let previous = -Infinity;
  let distinct = 0;
  for (let rank = 0; rank < size;) {
    const { node } = tree.select(rank);
    const hints = [0.5];
    // The spare places of the run get one too, so that the columns grow together.
    for (let i = 0; i < (node.keys?.length ?? node.size); i++) {
      let hint = i < node.size ? hintOfValue(hintFunction, node.keyAt(i)) : previous;
      if (hint !== hint) hint = distinct === 0 ? -Infinity : Infinity;
      if (i < node.size && (hintFunction.read || !Object.is(hint, node.keyAt(i))))
        hintFunction.keysAreHints = false;
      if (hint < previous) return undefined;
      if (hint > previous) distinct++;
      hints[i] = previous = hint;
    }
    columns.push(hints.slice());
    rank += node.size;
  }
  return distinct * MAX_CROWD < size ? undefined : columns;
}
