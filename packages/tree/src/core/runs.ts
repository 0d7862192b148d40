import { copyEntries, release, sliceOf } from './columns.js';
import { beside, countBefore, type Node } from './node.js';
import { link, resize, unlink } from './red-black.js';
import { ownRunAt } from './sharing.js';
import type { Tree } from './tree.js';

// Splitting and merging. The run of each node given to a function here is owned.

/** A tree of this many entries outgrows the CPU's cache, so that saving memory saves time too. */
const LARGE = 30_000;

/** Makes room in a full run for an entry at `index`, by moving its tail to the next node. */
export function makeRoom<K, V>(tree: Tree<K, V>, node: Node<K, V>, index: number): Node<K, V> {
  const { size } = node;
  // At either end the run is left whole, so that sorted input fills every node.
  if (index === 0 || (index === size && node === tree.last)) return split(tree, node, index);
  // Giving to a short neighbour leaves runs fuller, which pays for hints beside the keys.
  const next = tree.size >= LARGE && tree.hinter !== null ? beside(node, 1) : null;
  const share = next === null ? 0 : (size - next.size) >> 1;
  if (share <= size >> 4) return split(tree, node, size - (size >> 1));
  const tail = split(tree, node, size - share);
  drop(tree, takeNext(tree, tail));
  return tail;
}

/** Moves the entries from `index` on into a new next node. */
function split<K, V>(tree: Tree<K, V>, node: Node<K, V>, index: number): Node<K, V> {
  // Copies are the quickest way to arrays of the right kind with room for a full run.
  const next = sliceOf(tree, node, 0, node.size);
  release(next, 0, node.size);
  link(tree, node, next);
  moveTail(tree, node, index, next);
  return next;
}

/** Moves the entries of `source` from `index` on to the end of `target`'s run. */
function moveTail<K, V>(
  tree: Tree<K, V>,
  source: Node<K, V>,
  index: number,
  target: Node<K, V>,
): void {
  const { size } = source;
  copyEntries(source, index, size, target, target.size);
  release(source, index, size);
  target.noteLow();
  resize(tree, target, size - index);
  resize(tree, source, index - size);
}

/** After a run has shrunk: drops it if empty, or merges it with a neighbour if both are short. */
export function compact<K, V>(tree: Tree<K, V>, node: Node<K, V>): void {
  const { nodeSize } = tree;
  if (node.size === 0) {
    const side = node === tree.first ? 'first' : node === tree.last ? 'last' : null;
    drop(tree, node);
    // A full run at an end would split for the next key added there, and be back for the next pop.
    if (side && nodeSize > 1 && tree[side]?.size === nodeSize) {
      split(tree, ownRunAt(tree, side === 'first' ? 0 : tree.size - 1), nodeSize >> 1);
    }
    return;
  }
  // A merged run keeps a quarter free, so that it does not split again at once.
  const room = nodeSize - (nodeSize >> 2) - node.size;
  if (node.size > room) return;
  if (node !== tree.first && beside(node, -1)!.size <= room) {
    drop(tree, takeNext(tree, ownRunAt(tree, countBefore(node) - 1)));
  } else if (node !== tree.last && beside(node, 1)!.size <= room) {
    drop(tree, takeNext(tree, node));
  }
}

function drop<K, V>(tree: Tree<K, V>, empty: Node<K, V>): void {
  // A node with two children stays, and takes over from its successor, which has no left child.
  unlink(tree, empty.left && empty.right ? takeNext(tree, empty) : empty);
}

/** Appends the next node's run to this node's, and returns that node, now empty. */
function takeNext<K, V>(tree: Tree<K, V>, node: Node<K, V>): Node<K, V> {
  const next = ownRunAt(tree, countBefore(node) + node.size);
  moveTail(tree, next, 0, node);
  return next;
}
