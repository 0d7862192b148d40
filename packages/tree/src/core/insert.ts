import { insertItem, insertNumber, newItems, newNumbers } from './columns.js';
import { Node, resize } from './node.js';
import { checkKey, checkTie, order } from './order.js';
import { link } from './red-black.js';
import { split } from './runs.js';
import { seek } from './search.js';
import { ANY_KEYS, NUMBER_KEYS, STRING_KEYS, type Tree } from './tree.js';

/** Adds an entry. Where ties are not kept, a tie only gets the new value. */
export function put<K, V>(tree: Tree<K, V>, key: K, value: V): void {
  const node = seekPlace(tree, key);
  if (node === null || !tree.tied || node.stamps !== null)
    insert(tree, node, tree.index, key, value);
  else if (node.values !== null) node.values[tree.index - 1] = value;
}

/** Seeks the gap after the ties of a key to be added, in one comparison while keys ascend. */
export function seekPlace<K, V>(tree: Tree<K, V>, key: K): Node<K, V> | null {
  const { last } = tree;
  // A search may never reach an array's later elements, which must have an order too.
  if (last === null || (tree.natural && Array.isArray(key))) checkKey(tree, key);
  const node = seekEnd(tree, key) ?? seek(tree, key, true);
  if (node !== null && tree.tied && !tree.natural && node.stamps === null) {
    const { index } = tree;
    checkTie(tree, tree.keyAt(node, index - 1), key);
    // The comparator may have searched the tree.
    tree.index = index;
    tree.tied = true;
  }
  return node;
}

/** The last node, if keys have been ascending and this one goes at the end too. */
function seekEnd<K, V>(tree: Tree<K, V>, key: K): Node<K, V> | null {
  const { last } = tree;
  if (last !== null && tree.appending) {
    const greatest = tree.keyAt(last, last.size - 1);
    const result =
      tree.keyKind === NUMBER_KEYS && typeof key === 'number' && key > (greatest as number)
        ? 1
        : order(tree, key, greatest);
    if (result >= 0) {
      tree.index = last.size;
      tree.tied = result === 0;
      return last;
    }
  }
  return null;
}

/** As in a `Map`, `-0` is stored as `0`; but a comparator may tell the two apart. */
export function storedKey<K, V>(tree: Tree<K, V>, key: K): K {
  return tree.natural && key === 0 ? (0 as K) : key;
}

/** Puts an entry in the gap that {@link seekPlace} found. Runs none of the user's code. */
export function insert<K, V>(
  tree: Tree<K, V>,
  node: Node<K, V> | null,
  index: number,
  key: K,
  value: V,
): void {
  if (node === null) {
    node = plant(tree, key);
    index = 0;
  }
  const appending = node.next === null && index === node.size;
  if (node.size === tree.nodeSize) {
    // At either end the run is left whole, so that sorted input fills every node.
    const cut = appending || index === 0 ? index : (node.size + 1) >> 1;
    split(tree, node, cut);
    if (index > cut || cut === tree.nodeSize) {
      node = node.next!;
      index -= cut;
    }
  }
  // A bigint may join numbers, but cannot be stored or sought as one.
  if (typeof key === 'bigint') tree.keyKind = ANY_KEYS;
  if (typeof key === 'number') key = storedKey(tree, key);
  if (tree.keyKind === NUMBER_KEYS)
    insertNumber(node.keys, node.values, node.size, index, key, value);
  else insertItem(node.keys, node.values, node.size, index, key, value);
  if (node.stamps !== null) insertItem(node.stamps, null, node.size, index, tree.version, null);
  if (index === 0) tree.noteLow(node);
  resize(node, 1);
  tree.appending = appending;
  tree.noteChange(1);
}

/** Gives an empty tree a root, laid out for keys like this one. */
function plant<K, V>(tree: Tree<K, V>, key: K): Node<K, V> {
  const type = tree.natural && typeof key;
  tree.keyKind = type === 'number' ? NUMBER_KEYS : type === 'string' ? STRING_KEYS : ANY_KEYS;
  tree.emptyAt = tree.version;
  const root = new Node<K, V>(
    type === 'number' ? newNumbers() : newItems(),
    tree.layout.hasValues ? newItems() : null,
    tree.layout.keepsTies ? newItems() : null,
  );
  link(tree, null, root);
  return root;
}
