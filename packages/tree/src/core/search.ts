import { cellOf } from './guide.js';
import { countBefore, type Node } from './node.js';
import { isOtherKind, order } from './order.js';
import { prefixOf } from './prefix.js';
import { ANY_KEYS, NUMBER_KEYS, STRING_KEYS, type Tree } from './tree.js';

/**
 * Finds the gap where `key` belongs: after its ties or before them. The gap is at `tree.index` in
 * the run of the node returned, and that index is 0 only at the very start of the tree. With
 * `afterTies`, `tree.tied` says whether the entry before the gap is one. `null` if the tree is empty.
 */
export function seek<K, V>(tree: Tree<K, V>, key: K, afterTies: boolean): Node<K, V> | null {
  if (tree.root === null) return null;
  if (typeof key === 'number') {
    if (tree.keyKind === NUMBER_KEYS && key === key) {
      return seekNumber(tree as unknown as Tree<number, V>, key, afterTies) as Node<K, V>;
    }
  } else if (typeof key === 'string' && tree.keyKind === STRING_KEYS) {
    return seekString(tree as unknown as Tree<string, V>, key, afterTies) as Node<K, V>;
  }
  return seekAny(tree, key, afterTies);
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
  const { keyKind } = tree;
  if (keyKind === NUMBER_KEYS && typeof key !== 'number' && typeof key !== 'bigint') return null;
  if (keyKind === STRING_KEYS && typeof key !== 'string') return null;
  try {
    const node = seek(tree, key, true);
    return tree.tied ? node : null;
  } catch (error) {
    if (keyKind === ANY_KEYS && isOtherKind(tree, error)) return null;
    throw error;
  }
}

// The same search three times over, so that numbers and strings are compared in place, each by
// code that has seen no other kind. Each descends to the last run that starts before the gap, then
// searches it.

function descendByNumber<V>(
  tree: Tree<number, V>,
  key: number,
  afterTies: boolean,
): Node<number, V> {
  let run = tree.first!;
  for (let node = tree.root; node !== null;) {
    if (afterTies ? node.low <= key : node.low < key) {
      run = node;
      node = node.right;
    } else {
      node = node.left;
    }
  }
  return run;
}

function findRun<V>(tree: Tree<number, V>, key: number, afterTies: boolean): Node<number, V> {
  const { guide } = tree;
  if (guide === null) return descendByNumber(tree, key, afterTies);
  const cell = cellOf(guide, key);
  const run = guide.runs[cell];
  // A run that has left the tree is empty.
  if (run.size > 0 && precedes(run.low, key, afterTies)) {
    if (run.next === null || !precedes(run.next.low, key, afterTies)) return run;
  }
  return (guide.runs[cell] = descendByNumber(tree, key, afterTies));
}

function seekNumber<V>(tree: Tree<number, V>, key: number, afterTies: boolean): Node<number, V> {
  const run = findRun(tree, key, afterTies);
  const { keys } = run;
  let index = 0;
  // The gap is in [index, index + width]. Arithmetic takes the place of unpredictable branches, and
  // three probes at a time wait for memory together.
  for (let width = run.size; width > 1; width = (width + 3) >> 2) {
    const quarters =
      precedes(keys[index + (width >> 2)], key, afterTies) +
      precedes(keys[index + (width >> 1)], key, afterTies) +
      precedes(keys[index + ((3 * width) >> 2)], key, afterTies);
    index += (quarters * width) >> 2;
  }
  const nearest = keys[index];
  tree.index = index + precedes(nearest, key, afterTies);
  tree.tied = nearest === key;
  return run;
}

/** 1 if `stored` is before the gap, else 0. NaN never is, which leaves it last, where it belongs. */
function precedes(stored: number, key: number, afterTies: boolean): number {
  return afterTies ? +(stored <= key) : +(stored < key);
}

function seekString<V>(tree: Tree<string, V>, key: string, afterTies: boolean): Node<string, V> {
  const prefix = prefixOf(key);
  let run = tree.first!;
  let low = 0;
  for (let node = tree.root; node !== null;) {
    const { lowPrefix } = node;
    if (lowPrefix !== prefix ? lowPrefix < prefix : afterTies ? node.low <= key : node.low < key) {
      run = node;
      low = 1;
      node = node.right;
    } else {
      node = node.left;
    }
  }
  const { keys } = run;
  // The gap is in [low, high].
  for (let high = low && run.size; low < high;) {
    const middle = (low + high) >> 1;
    if (afterTies ? keys[middle] <= key : keys[middle] < key) low = middle + 1;
    else high = middle;
  }
  tree.index = low;
  tree.tied = low > 0 && keys[low - 1] === key;
  return run;
}

function seekAny<K, V>(tree: Tree<K, V>, key: K, afterTies: boolean): Node<K, V> {
  let run = tree.first!;
  let low = 0;
  let tied = false;
  for (let node = tree.root; node !== null;) {
    const result = order(tree, key, node.low);
    if (afterTies ? result >= 0 : result > 0) {
      run = node;
      low = 1;
      tied = result === 0;
      node = node.right;
    } else {
      node = node.left;
    }
  }
  // The gap is in [low, high].
  for (let high = low && run.size; low < high;) {
    const middle = (low + high) >> 1;
    const result = order(tree, key, tree.keyAt(run, middle));
    if (afterTies ? result >= 0 : result > 0) {
      low = middle + 1;
      tied = result === 0;
    } else {
      high = middle;
    }
  }
  tree.index = low;
  tree.tied = tied;
  return run;
}
