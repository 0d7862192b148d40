import { copyEntry, release, sliceOf } from './columns.js';
import { refitGuide } from './guide.js';
import { type Node, resize } from './node.js';
import { link, unlink } from './red-black.js';
import { LARGE, type Tree } from './tree.js';

/**
 * Makes room for an entry in a full run. Returns the node that the gap at `index` is then in, and
 * sets `tree.index` to its place there.
 */
export function makeRoom<K, V>(tree: Tree<K, V>, node: Node<K, V>, index: number): Node<K, V> {
  const { previous, next, size } = node;
  // At either end the run is left whole, so that sorted input fills every node.
  const isAtEnd = index === 0 || (next === null && index === size);
  // Sharing leaves runs fuller than splitting does, which pays for a column of hints beside the keys.
  const mayShare = !isAtEnd && tree.size >= LARGE && node.hints !== null && node.keys !== null;
  const toPrevious = mayShare ? shareWith(previous, size) : 0;
  const toNext = mayShare && toPrevious === 0 ? shareWith(next, size) : 0;
  let cut = isAtEnd ? index : toPrevious || size - (toNext || size >> 1);
  split(tree, node, cut);
  if (toPrevious > 0) {
    node = previous!;
    cut += node.size;
    index += node.size;
    drop(tree, takeNext(node));
  } else if (toNext > 0) {
    drop(tree, takeNext(node.next!));
  }
  const isInNext = index > cut || cut === size;
  tree.index = isInNext ? index - cut : index;
  return isInNext ? node.next! : node;
}

/** How many entries a full run should give a neighbour: none, unless that one is clearly shorter. */
function shareWith<K, V>(neighbour: Node<K, V> | null, size: number): number {
  const share = neighbour === null ? 0 : (size - neighbour.size) >> 1;
  return share > size >> 3 ? share : 0;
}

/** Moves the entries from `index` on into a new next node. */
function split<K, V>(tree: Tree<K, V>, node: Node<K, V>, index: number): void {
  refitGuide(tree);
  // Copies are the quickest way to arrays of the right kind with room for a full run.
  const next = sliceOf(node, 0, node.size);
  release(next, 0, node.size);
  link(tree, node, next);
  moveTail(node, index, next);
}

/** Moves the entries of `source` from `index` on to the end of `target`'s run. */
function moveTail<K, V>(source: Node<K, V>, index: number, target: Node<K, V>): void {
  const { size } = source;
  if (index === size) return;
  for (let i = index; i < size; i++) copyEntry(target, target.size + i - index, source, i);
  release(source, index, size);
  target.noteLow();
  resize(target, size - index);
  resize(source, index - size);
}

/** After a run has shrunk: drops it if empty, or merges it with a neighbour if both are short. */
export function compact<K, V>(tree: Tree<K, V>, node: Node<K, V>): void {
  const { previous, next } = node;
  if (node.size === 0) {
    drop(tree, node);
    // A full run at an end would split for the next key added there, and be back for the next pop.
    const end = previous === null ? tree.first : next === null ? tree.last : null;
    if (end?.size === tree.nodeSize && end.size > 1) split(tree, end, end.size >> 1);
    return;
  }
  // A merged run keeps a quarter free, so that it does not split again at once.
  const room = tree.nodeSize - (tree.nodeSize >> 2) - node.size;
  if (node.size > room) return;
  if (previous && previous.size <= room) drop(tree, takeNext(previous));
  else if (next && next.size <= room) drop(tree, takeNext(node));
}

function drop<K, V>(tree: Tree<K, V>, empty: Node<K, V>): void {
  // A node with two children stays, and takes over from its successor, which has no left child.
  const leaving = empty.left && empty.right ? takeNext(empty) : empty;
  unlink(tree, leaving);
  // The guide may hold on to the node, but need not keep its arrays.
  leaving.low = undefined as K;
  leaving.hints = leaving.keys = leaving.values = null;
  refitGuide(tree);
}

/** Appends the next node's run to this node's, and returns that node, now empty. */
function takeNext<K, V>(node: Node<K, V>): Node<K, V> {
  const next = node.next!;
  moveTail(next, 0, node);
  return next;
}
