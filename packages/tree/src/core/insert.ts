import { checkKey, checkTie, order } from '../comparator-checks.js';
import { insertEntry, newRoot } from './columns.js';
import { admit, hintToStore, hintToWrite, noteAppend } from './hints.js';
import type { Place } from './node.js';
import { AFTER_TIES } from './order-search.js';
import { resize } from './red-black.js';
import { makeRoom } from './runs.js';
import { search } from './search.js';
import { ownRun } from './sharing.js';
import type { Tree } from './tree.js';

/** Adds an entry, and returns `null`; or, where ties are not kept, returns the gap after its tie. */
export function add<K, V>(tree: Tree<K, V>, key: K, value: V): Place<K, V> | null {
  const hint = hintToWrite(tree, key);
  const place = placeFor(tree, key, hint);
  if (place !== null && place.tied === true && place.node.stamps === null) return place;
  insert(tree, place, hint, key, value, tree.version);
  return null;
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
  admit(tree, key);
  const node = ownRun(tree, tie);
  // Numbers that tie are the same.
  if (node.keys !== null) node.keys[tie.index - 1] = storedKey(tree, key);
  node.noteLow();
  return old;
}

/** The value of `key` in a map, which first gets `compute(key)` if it has none. */
export function getOrPut<K, V>(tree: Tree<K, V>, key: K, compute: (key: K) => V): V {
  const hint = hintToWrite(tree, key);
  const place = placeFor(tree, key, hint);
  if (place?.tied) return place.node.values![place.index - 1];
  const { version } = tree;
  const value = compute(storedKey(tree, key));
  if (tree.version === version) insert(tree, place, hint, key, value, 0);
  else put(tree, key, value);
  return value;
}

/** The gap after the ties of a key to be added, in one comparison while keys ascend; `null` if empty. */
function placeFor<K, V>(tree: Tree<K, V>, key: K, hint: number): Place<K, V> | null {
  const { last } = tree;
  // A search may never reach an array's later elements, which must have an order too.
  if (last === null || (tree.natural === true && Array.isArray(key))) checkKey(tree, key);
  if (last === null) return null;
  const result =
    tree.appending === true ? order(tree, key, last.keyAt(last.size - 1), tree.compare) : -1;
  if (result >= 0 && tree.hinter !== null) noteAppend(tree, hint);
  const place =
    result < 0
      ? search(tree, key, AFTER_TIES, hint)
      : { node: last, index: last.size, rank: tree.size, tied: result === 0 };
  if (place.tied === true && place.node.stamps === null)
    checkTie(tree, place.node.keyAt(place.index - 1), key);
  return place;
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
  admit(tree, key);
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
    tree.appending = place.rank === tree.size;
  }
  key = storedKey(tree, key);
  if (node.keys === null) hint = key as number;
  else if (node.hints !== null) hint = hintToStore(tree, node, index, hint);
  if (node.size === tree.nodeSize) {
    const next = makeRoom(tree, node, index);
    if (index > node.size || next.size === 0) {
      index -= node.size;
      node = next;
    }
  }
  insertEntry(node, index, hint, key, value, stamp);
  if (index === 0) node.noteLow();
  resize(tree, node, 1);
  tree.size++;
  tree.version++;
}
