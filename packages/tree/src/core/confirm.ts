import { startOfEqual } from './hint-search.js';
import { noteHit, noteMiss } from './hints.js';
import type { Node } from './node.js';
import { isBefore, isText, searchRun, seekByOrder } from './order-search.js';
import { order } from './order.js';
import type { Tree } from './tree.js';

// From the gap that the hints give, at `end` in `run`, to the true one. Answers are as of `seek`.

/** Asks the comparator whether the gap at `end` is right, as it is unless hints collide or fail. */
export function confirm<K, V>(
  tree: Tree<K, V>,
  run: Node<K, V>,
  end: number,
  key: K,
  hint: number,
  afterTies: boolean,
): Node<K, V> {
  if (end > 1 && end < run.size && run.hints![end - 2] !== hint) {
    const previous = run.keyAt(end - 1);
    const result = order(tree, key, previous);
    // A stored key ties with no other. Any other key may tie with many, as an interval does.
    const isOnlyTie = result === 0 && run.stamps === null && previous === key;
    if (
      isOnlyTie ||
      (isBefore(result, afterTies) && !isBefore(order(tree, key, run.keyAt(end)), afterTies))
    ) {
      noteHit(tree);
      tree.index = isOnlyTie && !afterTies ? end - 1 : end;
      tree.tied = result === 0;
      return run;
    }
  }
  return settle(tree, run, end, key, hint, afterTies);
}

/**
 * The hints pick out the entries that share the key's, and the comparator searches those and one
 * more on each side. A gap between two entries that it was asked about is the true one.
 */
export function settle<K, V>(
  tree: Tree<K, V>,
  run: Node<K, V>,
  end: number,
  key: K,
  hint: number,
  afterTies: boolean,
): Node<K, V> {
  const found = run;
  if (run.lowHint === hint) {
    // Strings whose hints collide from run to run are found sooner without.
    if (isText(tree, key)) return miss(tree, key, afterTies);
    run = descend(tree, key, hint, afterTies);
  }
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
      (index === size && (next === null || !isBefore(order(tree, key, next.low), afterTies))))
  ) {
    noteHit(tree);
    tree.index = index;
    tree.tied = tied;
    return run;
  }
  return miss(tree, key, afterTies);
}

function miss<K, V>(tree: Tree<K, V>, key: K, afterTies: boolean): Node<K, V> {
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
