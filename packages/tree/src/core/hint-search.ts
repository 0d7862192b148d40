import type { Place } from './node.js';
import { isEarlier, searchRun } from './order-search.js';
import type { Tree } from './tree.js';

/**
 * Finds a gap by the hints, or gives `null` if they mislead. Of a guess it trusts only the very key,
 * or a gap between two entries that the comparator saw. A stored NaN is up to nothing, so it is last.
 */
export function searchByHint<K, V>(
  tree: Tree<K, V>,
  key: K,
  stamp: number,
  hint: number,
): Place<K, V> | null {
  let run = tree.first!;
  let start = 0;
  for (let node = tree.root, before = 0; node !== null;) {
    if (node.lowHint < hint || (node.lowHint === hint && isEarlier(node, 0, stamp))) {
      run = node;
      start = before + node.leftCount;
      before = start + node.size;
      node = node.right;
    } else {
      node = node.left;
    }
  }
  const { keys, size } = run;
  const hints = run.hints!;
  const end = countUpTo(hints, size, hint);
  let index = end;
  if (keys === null) {
    while (index > 0 && hints[index - 1] === hint && !isEarlier(run, index - 1, stamp)) index--;
    return { node: run, index, rank: start + index, tied: index > 0 && hints[index - 1] === hint };
  }
  // Not for 0, which a comparator may tell from -0.
  if (end > 0 && keys[end - 1] === key && key !== 0 && run.stamps === null && stamp > 0) {
    return { node: run, index, rank: start + index, tied: true };
  }
  while (index > 0 && hints[index - 1] === hint) index--;
  const low = Math.max(index - 1, 0);
  const high = Math.min(end + 1, size);
  const place = searchRun(tree, key, stamp, tree.compare, run, start, low, high, false);
  return (place.index > low || place.rank === 0) && (place.index < high || place.rank === tree.size)
    ? place
    : null;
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
