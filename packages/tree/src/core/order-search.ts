import { order } from '../comparator-checks.js';
import type { Node } from './node.js';
import type { Tree } from './tree.js';

/** As `seek`, without hints. */
export function seekByOrder<K, V>(tree: Tree<K, V>, key: K, afterTies: boolean): Node<K, V> {
  const run = descendByOrder(tree, key, NaN, afterTies);
  searchRun(tree, run, key, 0, run.size, afterTies);
  return run;
}

/** The last run that starts before the gap. The comparator is asked where `hint` does not decide. */
export function descendByOrder<K, V>(
  tree: Tree<K, V>,
  key: K,
  hint: number,
  afterTies: boolean,
): Node<K, V> {
  let run = tree.first!;
  for (let node = tree.root; node !== null;) {
    if (
      hint !== hint || node.lowHint === hint
        ? precedes(tree, node.low, key, afterTies)
        : node.lowHint < hint
    ) {
      run = node;
      node = node.right;
    } else {
      node = node.left;
    }
  }
  return run;
}

/** Finds the gap within `[low, high]` of a run, and leaves it in `tree.index` and `tree.tied`. */
export function searchRun<K, V>(
  tree: Tree<K, V>,
  run: Node<K, V>,
  key: K,
  low: number,
  high: number,
  afterTies: boolean,
): void {
  let tied = false;
  while (low < high) {
    const middle = (low + high) >> 1;
    const result = order(tree, key, run.keyAt(middle));
    if (afterTies ? result >= 0 : result > 0) {
      low = middle + 1;
      tied = result === 0;
    } else {
      high = middle;
    }
  }
  tree.index = low;
  tree.tied = tied;
}

/** Whether a stored key is before the gap of `key`. */
export function precedes<K, V>(tree: Tree<K, V>, stored: K, key: K, afterTies: boolean): boolean {
  // One `<` in place of a three-way answer is nearly a tenth faster on paths and URLs.
  if (tree.natural && typeof key === 'string' && typeof stored === 'string') {
    return afterTies ? stored <= key : stored < key;
  }
  const result = order(tree, key, stored);
  return afterTies ? result >= 0 : result > 0;
}
