import { cellOf } from './guide.js';
import type { Node } from './node.js';
import type { Tree } from './tree.js';

/** A few steps along the runs are quicker than a descent. */
const MAX_STEPS = 3;

// Searching by hints alone. A stored NaN is up to nothing, which leaves it last, where it belongs.

/** The last run that starts with a hint up to `hint`, or else the first. */
export function findRun<K, V>(tree: Tree<K, V>, hint: number): Node<K, V> {
  const { guide } = tree;
  if (guide === null) return descend(tree, hint);
  const cell = cellOf(guide, hint);
  let run = guide.runs[cell];
  // A run that has left the tree is empty.
  if (run.size > 0 && run.lowHint <= hint) {
    for (let steps = 0; steps < MAX_STEPS; steps++) {
      const { next } = run;
      if (next === null || !(next.lowHint <= hint)) return run;
      run = next;
      // After a split, the cell starts in the new run.
      if (cellOf(guide, run.lowHint) !== cell) guide.runs[cell] = run;
    }
  }
  return (guide.runs[cell] = descend(tree, hint));
}

function descend<K, V>(tree: Tree<K, V>, hint: number): Node<K, V> {
  let run = tree.first!;
  for (let node = tree.root; node !== null;) {
    if (node.lowHint <= hint) {
      run = node;
      node = node.right;
    } else {
      node = node.left;
    }
  }
  return run;
}

/** How many of a run's `size` hints are up to `hint`. */
export function countUpTo(hints: number[], size: number, hint: number): number {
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

/** Where the hints that equal `hint` start, given that they end at `end`. They are mostly few. */
export function startOfEqual(hints: number[], end: number, hint: number): number {
  while (end > 0 && hints[end - 1] === hint) end--;
  return end;
}
