// Adding to a tree: the checks of a key, and then the core's two steps, finding a gap and filling it.
import { gapToAdd } from '../hints/index.js';
import type { Position } from '../nodes/node.js';
import { ownBlock } from '../nodes/copy-on-write.js';
import type { Tree } from '../nodes/tree.js';
import { AFTER_TIES } from '../search/by-comparator.js';
import { checkTie, checkedCompare } from '../search/compare.js';
import { appendNumber, insert, overwriteKey, storedKey } from './insert.js';
import { throwNotEqualToItself } from '../../errors/callbacks.js';

/** Checks a key that there is nothing else to compare with. */
export function checkKey<K, V>(tree: Tree<K, V>, key: K): void {
  if (checkedCompare(tree, key, key) !== 0) throwNotEqualToItself(tree.layout.name, key);
}

/** The gap for a new key; `null` if the tree is empty. */
export function checkedGap<K, V>(
  tree: Tree<K, V>,
  key: K,
  sequence: number,
): Position<K, V> | null {
  // A search may never reach an array's later elements, which must have an order too.
  if (tree.root === null || (tree.natural === true && Array.isArray(key))) checkKey(tree, key);
  return gapToAdd(tree, key, sequence);
}

/** Whether a gap follows a tie that leaves no room for `key`. */
function isTaken<K, V>(tree: Tree<K, V>, point: Position<K, V> | null, key: K): boolean {
  if (point === null || point.tied !== true || point.node.sequences !== null) return false;
  checkTie(tree, point.node.keyAt(point.index - 1), key);
  return true;
}

/** Adds an entry, and returns `null`; or, where ties are not kept, returns the gap after its tie. */
export function add<K, V>(tree: Tree<K, V>, key: K, value: V): Position<K, V> | null {
  if (tree.appending === true && tree.numeric === true && appendNumber(tree, key, value))
    return null;
  const point = checkedGap(tree, key, AFTER_TIES);
  if (isTaken(tree, point, key)) return point;
  insert(tree, point, key, value, tree.version);
  return null;
}

/** Adds an entry to a map, or gives its tie the new value. */
export function put<K, V>(tree: Tree<K, V>, key: K, value: V): void {
  const tie = add(tree, key, value);
  if (tie !== null) ownBlock(tree, tie).values![tie.index - 1] = value;
}

/** The value of `key` in a map, which first gets `compute(key)` if it has none. */
export function getOrPut<K, V>(tree: Tree<K, V>, key: K, compute: (key: K) => V): V {
  const point = checkedGap(tree, key, AFTER_TIES);
  if (isTaken(tree, point, key)) return point!.node.values![point!.index - 1];
  const { version, hintFunction, nextHint } = tree;
  const value = compute(storedKey(tree, key));
  tree.nextHint = nextHint;
  if (tree.version === version && tree.hintFunction === hintFunction)
    insert(tree, point, key, value, 0);
  else put(tree, key, value);
  return value;
}

/** Adds a key to a set, in the place of any tie, and returns that. */
export function replaceKey<K>(tree: Tree<K, K>, key: K): K | undefined {
  const tie = add(tree, key, key);
  if (tie === null) return undefined;
  const old = tie.node.keyAt(tie.index - 1);
  overwriteKey(tree, tie, storedKey(tree, key));
  return old;
}
