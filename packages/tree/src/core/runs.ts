import { copyItems, copyNumbers, releaseItems } from './columns.js';
import { refitGuide } from './guide.js';
import { Node, resize } from './node.js';
import { link, unlink } from './red-black.js';
import { NUMBER_KEYS, type Tree } from './tree.js';

/** Links a new node after `previous`, with a copy of a non-empty stretch of a run. */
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
  tree.noteLow(node);
  return node;
}

/** Moves the entries from `index` on into a new next node. */
export function split<K, V>(tree: Tree<K, V>, node: Node<K, V>, index: number): void {
  refitGuide(tree);
  // Copies are the quickest way to arrays of the right kind with room for a full run.
  const { keys, values, stamps, size } = node;
  const next = new Node(keys.slice(), values && values.slice(), stamps && stamps.slice());
  release(tree, next, 0, size);
  link(tree, node, next);
  moveTail(tree, node, index, next);
}

/** Moves the entries of `source` from `index` on to the end of `target`'s run. */
function moveTail<K, V>(
  tree: Tree<K, V>,
  source: Node<K, V>,
  index: number,
  target: Node<K, V>,
): void {
  const { size } = source;
  const at = target.size;
  if (index === size) return;
  if (tree.keyKind === NUMBER_KEYS) copyNumbers(target.keys, at, source.keys, index, size);
  else copyItems(target.keys, at, source.keys, index, size);
  if (target.values !== null) copyItems(target.values, at, source.values!, index, size);
  if (target.stamps !== null) copyItems(target.stamps, at, source.stamps!, index, size);
  release(tree, source, index, size);
  tree.noteLow(target);
  resize(target, size - index);
  resize(source, index - size);
}

function release<K, V>(tree: Tree<K, V>, node: Node<K, V>, from: number, to: number): void {
  if (tree.keyKind !== NUMBER_KEYS) releaseItems(node.keys, from, to);
  if (node.values !== null) releaseItems(node.values, from, to);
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
  refitGuide(tree);
}

/** Appends the next node's run to this node's, and returns that node, now empty. */
function takeNext<K, V>(tree: Tree<K, V>, node: Node<K, V>): Node<K, V> {
  const next = node.next!;
  moveTail(tree, next, 0, node);
  return next;
}
