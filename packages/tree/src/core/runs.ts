import { appendItems, appendNumbers } from './columns.js';
import { Node, resize } from './node.js';
import { link, unlink } from './red-black.js';
import { NUMBER_KEYS, type Tree } from './tree.js';

/** Links a new node after `previous`, with a copy of a stretch of `source`'s run. */
export function linkSlice<K, V>(
  tree: Tree<K, V>,
  previous: Node<K, V> | null,
  { keys, values, stamps }: Node<K, V>,
  from: number,
  to: number,
): Node<K, V> {
  const node = new Node(
    keys.slice(from, to),
    values && values.slice(from, to),
    stamps && stamps.slice(from, to),
  );
  link(tree, previous, node);
  resize(node, to - from);
  if (from < to) tree.noteLow(node);
  return node;
}

/** Moves the entries from `index` on into a new next node. */
export function split<K, V>(tree: Tree<K, V>, node: Node<K, V>, index: number): void {
  linkSlice(tree, node, node, index, node.size);
  truncate(node, index);
}

function truncate<K, V>(node: Node<K, V>, size: number): void {
  // Copying, unlike setting `length`, gives back the spare capacity.
  node.keys = node.keys.slice(0, size);
  node.values &&= node.values.slice(0, size);
  node.stamps &&= node.stamps.slice(0, size);
  resize(node, size - node.size);
}

/** After a run has shrunk: drops it if empty, or merges it with a neighbour if both are short. */
export function compact<K, V>(tree: Tree<K, V>, node: Node<K, V>): void {
  if (node.size === 0) return drop(tree, node);
  // A merged run keeps a quarter free, so that it does not split again at once.
  const room = tree.nodeSize - (tree.nodeSize >> 2) - node.size;
  if (node.size > room) return;
  const { previous, next } = node;
  if (previous && previous.size <= room) drop(tree, takeNext(tree, previous));
  else if (next && next.size <= room) drop(tree, takeNext(tree, node));
}

function drop<K, V>(tree: Tree<K, V>, empty: Node<K, V>): void {
  // A node with two children stays, and takes over from its successor, which has no left child.
  unlink(tree, empty.left && empty.right ? takeNext(tree, empty) : empty);
}

/** Appends the next node's run to this node's, and returns that node, now empty. */
function takeNext<K, V>(tree: Tree<K, V>, node: Node<K, V>): Node<K, V> {
  const next = node.next!;
  if (tree.keyKind === NUMBER_KEYS) appendNumbers(node.keys, next.keys);
  else appendItems(node.keys, next.keys);
  if (node.values !== null) appendItems(node.values, next.values!);
  if (node.stamps !== null) appendItems(node.stamps, next.stamps!);
  tree.noteLow(node);
  resize(node, next.size);
  truncate(next, 0);
  return next;
}
