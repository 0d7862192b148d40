import { throwNotEqualToItself } from '../../errors/callbacks.js';
import { rebuildHintsIfDue } from '../hints/index.js';
import { ownBlock } from '../nodes/copy-on-write.js';
import type { Node } from '../nodes/node.js';
import type { Tree } from '../nodes/tree.js';
import { AFTER_TIES, NO_SEQUENCE } from '../search/by-comparator.js';
import { checkedCompare, checkEqualBothWays } from '../search/compare.js';
import { search, searchEnd } from '../search/search.js';
import { insert, overwriteKey, storedKey, tryAppend } from './insert.js';

/*
 * Adding a key takes two steps:
 *
 * 1. `findInsertionPoint` finds where the key belongs. It makes all the calls to the user's code, and
 *    changes no entry.
 * 2. `insert` adds the entry, or the caller overwrites the equal entry. This step cannot fail.
 *
 * A comparator that throws therefore leaves the entries as they were.
 *
 * Even where keys are unique, the search goes past an equal key (`AFTER_TIES`), so that key is at
 * `foundIndex - 1`. by-comparator.ts explains ties and sequence numbers.
 */

/** Sets the value of `key` in a map. An equal key that is already there is kept. */
export function put<K, V>(tree: Tree<K, V>, key: K, value: V): void {
  if (tree.appending === true && tryAppend(tree, key, value)) return;
  const node = findInsertionPoint(tree, key, AFTER_TIES);
  if (tree.foundEqual !== true) insert(tree, node, key, value, NO_SEQUENCE);
  else ownBlock(tree, node!, tree.foundStart).values![tree.foundIndex - 1] = value;
}

/** Adds an entry, unless the tree has unique keys and already holds an equal one. */
export function add<K, V>(tree: Tree<K, V>, key: K, value: V): void {
  if (tree.appending === true && tryAppend(tree, key, value)) return;
  const node = findInsertionPoint(tree, key, AFTER_TIES);
  // The version increases with every insertion, so it serves as the sequence number.
  if (tree.foundEqual !== true) insert(tree, node, key, value, tree.version);
}

/**
 * Finds where `key` is to be added, and reports it as `search` does. Returns `null` if the tree is
 * empty. `foundEqual` is true only if an equal key prevents the insertion.
 */
export function findInsertionPoint<K, V>(
  tree: Tree<K, V>,
  key: K,
  sequence: number,
): Node<K, V> | null {
  // A search may never reach a tuple's later elements, which must be comparable too.
  if (tree.root === null || (tree.natural === true && Array.isArray(key))) checkKey(tree, key);
  if (tree.root === null) {
    tree.foundEqual = false;
    return null;
  }
  // This can replace nodes, so it comes before the search.
  rebuildHintsIfDue(tree);
  const atEnd = tree.appending === true && sequence === AFTER_TIES ? searchEnd(tree, key) : null;
  const node = atEnd ?? search(tree, key, sequence);
  if (tree.foundEqual !== true) return node;
  // In a tree that keeps ties, an equal key does not prevent the insertion.
  if (tree.layout.keepsTies) tree.foundEqual = false;
  else {
    // The comparator might search the tree, so restore the result afterwards.
    const { foundIndex, foundStart } = tree;
    checkEqualBothWays(tree, node.keyAt(foundIndex - 1), key);
    tree.setFound(foundIndex, foundStart, true);
  }
  return node;
}

/** Checks that a key can be compared, by comparing it with itself. */
export function checkKey<K, V>(tree: Tree<K, V>, key: K): void {
  if (checkedCompare(tree, key, key) !== 0) throwNotEqualToItself(tree.layout.name, key);
}

/** Returns the value of `key` in a map. An absent key is first set to `compute(key)`. */
export function getOrPut<K, V>(tree: Tree<K, V>, key: K, compute: (key: K) => V): V {
  const node = findInsertionPoint(tree, key, AFTER_TIES);
  const { version, foundIndex, foundStart, keyHint } = tree;
  if (tree.foundEqual === true) return node!.values![foundIndex - 1];
  const value = compute(storedKey(tree, key));
  if (tree.version !== version) {
    put(tree, key, value);
  } else {
    // The insertion point is still valid, but `compute` may have searched for other keys.
    tree.setFound(foundIndex, foundStart, false);
    tree.keyHint = keyHint;
    insert(tree, node, key, value, NO_SEQUENCE);
  }
  return value;
}

/** Adds a key to a set. If the set holds an equal key, replaces that key and returns it. */
export function replaceKey<K>(tree: Tree<K, K>, key: K): K | undefined {
  const node = findInsertionPoint(tree, key, AFTER_TIES);
  if (tree.foundEqual !== true) return void insert(tree, node, key, key, NO_SEQUENCE);
  const old = node!.keyAt(tree.foundIndex - 1);
  overwriteKey(tree, node!, storedKey(tree, key));
  return old;
}
