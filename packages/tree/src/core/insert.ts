import { checkKey, checkTie, order } from '../comparator-checks.js';
import { insertEntry, newRoot } from './columns.js';
import { admit, endHints, hintToStore, hintToWrite, noteAppend } from './hints.js';
import type { Place } from './node.js';
import { AFTER_TIES } from './order-search.js';
import { resize } from './red-black.js';
import { giveToPrevious, makeRoom } from './runs.js';
import { search } from './search.js';
import { ownRun } from './sharing.js';
import type { Tree } from './tree.js';

/** Adds an entry, and returns `null`; or, where ties are not kept, returns the gap after its tie. */
export function add<K, V>(tree: Tree<K, V>, key: K, value: V): Place<K, V> | null {
  if (tree.appending === true && tree.exact === true && appendNumber(tree, key, value)) return null;
  const hint = hintToWrite(tree, key);
  const place = placeFor(tree, key, hint, AFTER_TIES);
  if (place !== null && place.tied === true && place.node.stamps === null) return place;
  insert(tree, place, hint, key, value, tree.version);
  return null;
}

/** Adds an entry among its ties, by a stamp that the caller gives. */
export function addStamped<K, V>(tree: Tree<K, V>, key: K, value: V, stamp: number): void {
  const hint = hintToWrite(tree, key);
  insert(tree, placeFor(tree, key, hint, stamp), hint, key, value, stamp);
}

/** Adds a number that is the greatest, if the last run has room: three times as fast as the long way. */
function appendNumber<K, V>(tree: Tree<K, V>, key: K, value: V): boolean {
  const node = tree.last;
  if (node === null || typeof key !== 'number' || node.runOwner !== tree.owner) return false;
  const { size, values, stamps } = node;
  if (!(size < tree.nodeSize && key > node.hints![size - 1])) return false;
  // Adding 0 turns -0 into 0.
  node.hints![size] = key + 0;
  if (values !== null) values[size] = value;
  if (stamps !== null) stamps[size] = tree.version;
  node.size++;
  tree.size++;
  tree.addedAt = ++tree.version;
  return true;
}

/** Adds an entry to a map, or gives its tie the new value. */
export function put<K, V>(tree: Tree<K, V>, key: K, value: V): void {
  const tie = add(tree, key, value);
  if (tie !== null) ownRun(tree, tie).values![tie.index - 1] = value;
}

/** Adds a key to a set, in the place of any tie, and returns that. */
export function replaceKey<K>(tree: Tree<K, K>, key: K): K | undefined {
  const tie = add(tree, key, key);
  if (tie === null) return undefined;
  const old = tie.node.keyAt(tie.index - 1);
  key = storedKey(tree, key);
  if (Object.is(old, key)) return old;
  if (tie.node.keys === null) endHints(tree);
  const node = ownRun(tree, tie);
  node.keys![tie.index - 1] = key;
  node.noteLow();
  return old;
}

/** The value of `key` in a map, which first gets `compute(key)` if it has none. */
export function getOrPut<K, V>(tree: Tree<K, V>, key: K, compute: (key: K) => V): V {
  const hint = hintToWrite(tree, key);
  const place = placeFor(tree, key, hint, AFTER_TIES);
  if (place?.tied) return place.node.values![place.index - 1];
  const { version } = tree;
  const value = compute(storedKey(tree, key));
  if (tree.version === version) insert(tree, place, hint, key, value, 0);
  else put(tree, key, value);
  return value;
}

/** The gap for a key to be added; `null` if the tree is empty. */
function placeFor<K, V>(tree: Tree<K, V>, key: K, hint: number, stamp: number): Place<K, V> | null {
  // A search may never reach an array's later elements, which must have an order too.
  if (tree.root === null || (tree.natural === true && Array.isArray(key))) checkKey(tree, key);
  if (tree.root === null) return null;
  const end = tree.appending === true && stamp === AFTER_TIES ? tryEnd(tree, key, hint) : null;
  const place = end ?? search(tree, key, stamp, hint);
  if (place.tied === true && place.node.stamps === null)
    checkTie(tree, place.node.keyAt(place.index - 1), key);
  return place;
}

/** Finds the gap in one comparison while keys ascend. */
function tryEnd<K, V>(tree: Tree<K, V>, key: K, hint: number): Place<K, V> | null {
  const node = tree.last!;
  const result = order(tree, key, node.keyAt(node.size - 1));
  if (result < 0) return null;
  if (tree.hinter !== null) noteAppend(tree, hint);
  return { node, index: node.size, start: tree.size - node.size, tied: result === 0 };
}

/** As in a `Map`, `-0` is stored as `0`; but a comparator may tell the two apart. */
function storedKey<K, V>(tree: Tree<K, V>, key: K): K {
  return tree.natural === true && typeof key === 'number' && key === 0 ? (0 as K) : key;
}

/** Puts an entry in a gap that a search found. Runs none of the user's code. */
export function insert<K, V>(
  tree: Tree<K, V>,
  place: Place<K, V> | null,
  hint: number,
  key: K,
  value: V,
  stamp: number,
): void {
  admit(tree, place, key);
  let node;
  let index = 0;
  if (place === null) {
    node = tree.root = tree.first = tree.last = newRoot(tree);
    node.red = false;
    tree.emptyAt = tree.version;
    tree.appending = true;
  } else {
    node = ownRun(tree, place);
    index = place.index;
    tree.appending = node === tree.last && index === node.size;
  }
  key = storedKey(tree, key);
  if (node.keys === null) hint = key as number;
  else if (node.hints !== null) hint = hintToStore(tree, node, index, hint);
  if (node.size === tree.nodeSize) index -= giveToPrevious(tree, node, index);
  if (node.size === tree.nodeSize) {
    const next = makeRoom(tree, node, index);
    if (index > node.size || next.size === 0) {
      index = Math.max(index - node.size, 0);
      node = next;
    }
  }
  insertEntry(node, index, hint, key, value, stamp);
  if (index === 0) node.noteLow();
  resize(tree, node, 1);
  tree.size++;
  tree.addedAt = ++tree.version;
}
