import { countUpTo, findRun, startOfEqual } from './hint-search.js';
import { hintOf, noteHit, noteMiss } from './hints.js';
import { countBefore, type Node } from './node.js';
import { isOtherKind, order } from './order.js';
import type { Tree } from './tree.js';

/**
 * Finds the gap where `key` belongs: after its ties or before them. The gap is at `tree.index` in
 * the run of the node returned, and that index is 0 only at the very start of the tree. With
 * `afterTies`, `tree.tied` says whether the entry before the gap is one. `null` if the tree is empty.
 */
export function seek<K, V>(tree: Tree<K, V>, key: K, afterTies: boolean): Node<K, V> | null {
  return tree.root === null ? null : seekWith(tree, key, hintOf(tree, key), afterTies);
}

/** As {@link seek}, in a tree that is not empty, with the key's hint at hand. */
export function seekWith<K, V>(
  tree: Tree<K, V>,
  key: K,
  hint: number,
  afterTies: boolean,
): Node<K, V> {
  if (hint !== hint) return seekByOrder(tree, key, afterTies);
  const run = findRun(tree, hint);
  const { hints } = run;
  // The comparator may have searched the tree since the hint was taken, and ended the hints.
  if (hints === null) return seekByOrder(tree, key, afterTies);
  const end = countUpTo(hints, run.size, hint);
  if (!tree.exact) return confirm(tree, run, end, key, hint, afterTies);
  tree.tied = end > 0 && hints[end - 1] === hint;
  if (!afterTies && run.lowHint === hint) return settle(tree, run, end, key, hint, afterTies);
  tree.index = afterTies ? end : startOfEqual(hints, end, hint);
  return run;
}

/** How many entries come before the gap that {@link seek} finds. */
export function rankOf<K, V>(tree: Tree<K, V>, key: K, afterTies: boolean): number {
  const node = seek(tree, key, afterTies);
  if (node === null) return 0;
  // The two ends of a short range are often in one run, or in neighbours.
  const { finger } = tree;
  if (finger !== null && node.next === finger) tree.fingerRank -= node.size;
  else if (node !== finger) tree.fingerRank = countBefore(node);
  tree.finger = node;
  return tree.fingerRank + tree.index;
}

/** The node of the newest entry that ties with `key`, which is at `tree.index - 1`, or `null`. */
export function find<K, V>(tree: Tree<K, V>, key: K): Node<K, V> | null {
  const { root } = tree;
  if (root === null) return null;
  // The common strangers miss without the cost of an error.
  if (tree.exact && typeof key !== 'number' && typeof key !== 'bigint') return null;
  if (tree.natural && typeof root.low === 'string' && typeof key !== 'string') return null;
  try {
    const node = seekWith(tree, key, hintOf(tree, key), true);
    return tree.tied ? node : null;
  } catch (error) {
    if (isOtherKind(tree, error)) return null;
    throw error;
  }
}

/** Asks the comparator whether the gap at `end` is right, as it is unless hints collide or fail. */
function confirm<K, V>(
  tree: Tree<K, V>,
  run: Node<K, V>,
  end: number,
  key: K,
  hint: number,
  afterTies: boolean,
): Node<K, V> {
  if (end > 1 && end < run.size && run.hints![end - 2] !== hint) {
    const result = order(tree, key, run.keyAt(end - 1));
    const isOnlyTie = result === 0 && run.stamps === null;
    if (isOnlyTie || (result > 0 && order(tree, key, run.keyAt(end)) < 0)) {
      noteHit(tree);
      tree.index = isOnlyTie && !afterTies ? end - 1 : end;
      tree.tied = isOnlyTie;
      return run;
    }
  }
  return settle(tree, run, end, key, hint, afterTies);
}

/**
 * The hints pick out the entries that share the key's, and the comparator searches those and one
 * more on each side. A gap between two entries that it was asked about is the true one.
 */
function settle<K, V>(
  tree: Tree<K, V>,
  run: Node<K, V>,
  end: number,
  key: K,
  hint: number,
  afterTies: boolean,
): Node<K, V> {
  const found = run;
  if (run.lowHint === hint) run = descend(tree, key, hint, afterTies);
  const { hints, size, next } = run;
  if (hints === null) return seekByOrder(tree, key, afterTies);
  if (run !== found) end = size;
  const start = startOfEqual(hints, end, hint);
  const low = Math.max(start - 1, 0);
  const high = Math.min(end + 1, size);
  const index = searchRun(tree, run, key, low, high, false, afterTies);
  const { tied } = tree;
  if (
    (index > low || (index === 0 && run.previous === null)) &&
    (index < high ||
      (tied && run.stamps === null) ||
      (index === size && (next === null || !isBefore(order(tree, key, next.low), afterTies))))
  ) {
    noteHit(tree);
    tree.index = index;
    tree.tied = tied;
    return run;
  }
  noteMiss(tree);
  return seekByOrder(tree, key, afterTies);
}

/** The last run that starts before the gap. The comparator is asked only where hints are equal. */
function descend<K, V>(tree: Tree<K, V>, key: K, hint: number, afterTies: boolean): Node<K, V> {
  let run = tree.first!;
  for (let node = tree.root; node !== null;) {
    const { lowHint } = node;
    if (lowHint === hint ? isBefore(order(tree, key, node.low), afterTies) : lowHint < hint) {
      run = node;
      node = node.right;
    } else {
      node = node.left;
    }
  }
  return run;
}

function seekByOrder<K, V>(tree: Tree<K, V>, key: K, afterTies: boolean): Node<K, V> {
  let run = tree.first!;
  let low = 0;
  let tied = false;
  for (let node = tree.root; node !== null;) {
    const result = order(tree, key, node.low);
    if (isBefore(result, afterTies)) {
      run = node;
      low = 1;
      tied = result === 0;
      node = node.right;
    } else {
      node = node.left;
    }
  }
  tree.index = searchRun(tree, run, key, low, low && run.size, tied, afterTies);
  return run;
}

/** The index of the gap, which is in `[low, high]`. `tied` is about the entry before `low`. */
function searchRun<K, V>(
  tree: Tree<K, V>,
  run: Node<K, V>,
  key: K,
  low: number,
  high: number,
  tied: boolean,
  afterTies: boolean,
): number {
  while (low < high) {
    const middle = (low + high) >> 1;
    const result = order(tree, key, run.keyAt(middle));
    if (result === 0 && run.stamps === null) {
      // There can be no second tie.
      tree.tied = afterTies;
      return afterTies ? middle + 1 : middle;
    }
    if (isBefore(result, afterTies)) {
      low = middle + 1;
      tied = result === 0;
    } else {
      high = middle;
    }
  }
  tree.tied = tied;
  return low;
}

/** Whether an entry is before the gap, given the order of the key to it. */
function isBefore(result: number, afterTies: boolean): boolean {
  return afterTies ? result >= 0 : result > 0;
}
