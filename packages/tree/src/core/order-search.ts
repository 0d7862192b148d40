import type { Node } from './node.js';
import { order } from './order.js';
import type { Tree } from './tree.js';

/** Whether `key` is a string among strings in natural order. */
export function isText<K, V>(tree: Tree<K, V>, key: K): boolean {
  return tree.natural && typeof key === 'string' && typeof tree.root!.low === 'string';
}

/** As `seek`, without hints. */
export function seekByOrder<K, V>(tree: Tree<K, V>, key: K, afterTies: boolean): Node<K, V> {
  if (isText(tree, key)) return seekText(tree, key, afterTies);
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

/** The same search with one `<` a step, which is a sixth faster on paths and URLs. */
function seekText<K, V>(tree: Tree<K, V>, key: K, afterTies: boolean): Node<K, V> {
  let run = tree.first!;
  let low = 0;
  for (let node = tree.root; node !== null;) {
    if (afterTies ? node.low <= key : node.low < key) {
      run = node;
      low = 1;
      node = node.right;
    } else {
      node = node.left;
    }
  }
  const keys = run.keys!;
  for (let high = low && run.size; low < high;) {
    const middle = (low + high) >> 1;
    if (afterTies ? keys[middle] <= key : keys[middle] < key) low = middle + 1;
    else high = middle;
  }
  tree.index = low;
  tree.tied = low > 0 && keys[low - 1] === key;
  return run;
}

/** The index of the gap, which is in `[low, high]`. `tied` is about the entry before `low`. */
export function searchRun<K, V>(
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
export function isBefore(result: number, afterTies: boolean): boolean {
  return afterTies ? result >= 0 : result > 0;
}
