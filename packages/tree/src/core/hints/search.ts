import { cellOf, refitGuide } from './lookup-table.js';
import type { Place } from '../nodes/node.js';
import { AFTER_TIES, searchRun } from '../search/by-comparator.js';
import type { Tree } from '../nodes/tree.js';

/** Finds a gap among numbers that are their own hints; `null` if its ties may start in an earlier run. */
export function searchExact<K, V>(
  tree: Tree<K, V>,
  key: number,
  stamp: number,
): Place<K, V> | null {
  const place = searchHints(tree, key);
  if (stamp === AFTER_TIES || place.tied !== true) return place;
  const { node, start } = place;
  let { index } = place;
  while (index > 0 && node.hints![index - 1] === key && (node.stamps?.[index - 1] ?? 0) >= stamp)
    index--;
  if (index === 0 && node.stamps !== null) return null;
  return { node, index, start, tied: index > 0 && node.hints![index - 1] === key };
}

/**
 * Finds a gap by a guess, or gives `null` if that misleads. It trusts only the very key, or a gap
 * between two entries that the comparator saw.
 */
export function searchByGuess<K, V>(
  tree: Tree<K, V>,
  key: K,
  stamp: number,
  hint: number,
): Place<K, V> | null {
  const guess = searchHints(tree, hint);
  const { node, index: end } = guess;
  // Not for 0, which a comparator may tell from -0.
  const isKey = guess.tied === true && node.keyAt(end - 1) === key && key !== 0;
  if (isKey && stamp === AFTER_TIES && node.stamps === null) return guess;
  let low = end - 1;
  while (low > 0 && node.hints![low] === hint) low--;
  const high = Math.min(end + 1, node.size);
  const place = searchRun(
    tree,
    key,
    stamp,
    tree.compare,
    node,
    guess.start,
    Math.max(low, 0),
    high,
    false,
  );
  const { index } = place;
  const isAfterSeen = index > 0 ? index > low : node === tree.first;
  return isAfterSeen && (index < high || (index === node.size && node === tree.last))
    ? place
    : null;
}

/** The gap after all hints up to `hint`. A stored NaN is up to nothing, which leaves it last. */
function searchHints<K, V>(tree: Tree<K, V>, hint: number): Place<K, V> {
  if (tree.version >= tree.guideAt) refitGuide(tree);
  const { guide } = tree;
  const cell = guide === null ? 0 : cellOf(guide, hint);
  let run = guide === null ? null : guide.runs[cell];
  let start = -1;
  // A run that has left the tree is empty.
  if (!(run !== null && run.size > 0 && run.lowHint <= hint && hint < run.hints![run.size - 1])) {
    run = tree.first!;
    start = 0;
    for (let node = tree.root, before = 0; node !== null;) {
      if (node.lowHint <= hint) {
        run = node;
        start = before + node.leftCount;
        before = start + node.size;
        node = node.right;
      } else {
        node = node.left;
      }
    }
    if (guide !== null && run.owner === tree.owner) guide.runs[cell] = run;
  }
  const hints = run.hints!;
  const index = countUpTo(hints, run.size, hint);
  return { node: run, index, start, tied: index > 0 && hints[index - 1] === hint };
}

/** How many of a run's `size` hints are up to `hint`. */
function countUpTo(hints: number[], size: number, hint: number): number {
  let index = 0;
  // The gap is in [index, index + width]. Arithmetic takes the place of unpredictable branches, and
  // three probes at a time wait for memory together.
  for (let width = size; width > 1; width = (width + 3) >> 2) {
    const quarters =
      +(hints[index + (width >> 2)] <= hint) +
      +(hints[index + (width >> 1)] <= hint) +
      +(hints[index + ((3 * width) >> 2)] <= hint);
    index += (quarters * width) >> 2;
  }
  return index + +(hints[index] <= hint);
}
