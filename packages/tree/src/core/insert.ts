import { checkKey, checkTie, order } from '../comparator-checks.js';
import { insertEntry, newItems, newNumbers } from './columns.js';
import { hintOf, hintToStore, noteMiss } from './hints.js';
import { Node, resize } from './node.js';
import { link } from './red-black.js';
import { makeRoom } from './runs.js';
import { seekWith } from './search.js';
import { FIRST_WAIT, type Tree } from './tree.js';

/** Adds an entry. Where ties are not kept, a tie only gets the new value. */
export function put<K, V>(tree: Tree<K, V>, key: K, value: V): void {
  const hint = hintOf(tree, key);
  const node = seekPlace(tree, key, hint);
  const { index } = tree;
  if (node === null || !tree.tied || node.stamps !== null) {
    insert(tree, node, index, hint, key, value);
  } else {
    checkTie(tree, node.keyAt(index - 1), key);
    if (node.values !== null) node.values[index - 1] = value;
  }
}

/** The value of `key` in a map, which first gets `compute(key)`, or else `value`, if it has none. */
export function getOrPut<K, V>(tree: Tree<K, V>, key: K, value: V, compute?: (key: K) => V): V {
  const hint = hintOf(tree, key);
  const node = seekPlace(tree, key, hint);
  const { index, version } = tree;
  if (node !== null && tree.tied) {
    checkTie(tree, node.keyAt(index - 1), key);
    return node.values![index - 1];
  }
  if (compute) value = compute(storedKey(tree, key));
  if (tree.version === version) insert(tree, node, index, hint, key, value);
  else put(tree, key, value);
  return value;
}

/** Seeks the gap after the ties of a key to be added, in one comparison while keys ascend. */
function seekPlace<K, V>(tree: Tree<K, V>, key: K, hint: number): Node<K, V> | null {
  const { last } = tree;
  // A search may never reach an array's later elements, which must have an order too.
  if (last === null || (tree.natural && Array.isArray(key))) checkKey(tree, key);
  if (last === null) return null;
  if (tree.appending) {
    const end = last.size - 1;
    const result = tree.exact && hint > last.hints![end] ? 1 : order(tree, key, last.keyAt(end));
    if (result >= 0) {
      if (tree.hinter !== null && hint < last.hints![end]) noteMiss(tree);
      tree.index = last.size;
      tree.tied = result === 0;
      return last;
    }
  }
  return seekWith(tree, key, hint, true);
}

/** As in a `Map`, `-0` is stored as `0`; but a comparator may tell the two apart. */
function storedKey<K, V>(tree: Tree<K, V>, key: K): K {
  return tree.natural && typeof key === 'number' && key === 0 ? (0 as K) : key;
}

/** Puts an entry in the gap that {@link seekPlace} found. Runs none of the user's code. */
function insert<K, V>(
  tree: Tree<K, V>,
  node: Node<K, V> | null,
  index: number,
  hint: number,
  key: K,
  value: V,
): void {
  if (node === null) {
    node = plant(tree, key);
    index = 0;
  }
  key = storedKey(tree, key);
  if (node.hints !== null) hint = hintToStore(tree, node, index, hint, key);
  const appending = node.next === null && index === node.size;
  if (node.size === tree.nodeSize) {
    node = makeRoom(tree, node, index);
    index = tree.index;
  }
  insertEntry(node, index, hint, key, value, tree.version);
  if (index === 0) node.noteLow();
  resize(node, 1);
  tree.appending = appending;
  tree.noteChange(1);
}

/** Gives an empty tree a root, laid out for keys like this one, and forgets all about earlier keys. */
function plant<K, V>(tree: Tree<K, V>, key: K): Node<K, V> {
  tree.exact = tree.natural && typeof key === 'number';
  tree.hinter = tree.guide = null;
  tree.wait = FIRST_WAIT;
  tree.emptyAt = tree.version;
  const root = new Node<K, V>(
    tree.exact ? newNumbers() : null,
    tree.exact ? null : newItems(),
    tree.layout.hasValues ? newItems() : null,
    tree.layout.rankAmongTies ? newItems() : null,
  );
  link(tree, null, root);
  return root;
}
