import { copyEntries, release, removeEntries, sliceOf, wantsFullRuns } from '../nodes/columns.js';
import { beside, type Node } from '../nodes/node.js';
import { link, resize, unlink } from '../nodes/red-black.js';
import { ownRunAt } from '../nodes/copy-on-write.js';
import type { Tree } from '../nodes/tree.js';

// Splitting and merging. The run of each node given to a function here is owned.

/** Gives a short previous run some of a full one's entries before `index`, and returns how many. */
export function giveToPrevious<K, V>(tree: Tree<K, V>, node: Node<K, V>, index: number): number {
  if (!wantsFullRuns(tree) || node === tree.first) return 0;
  const share = Math.min((node.size - beside(node, -1)!.size) >> 1, index - 1);
  if (share <= node.size >> 3) return 0;
  const previous = ownRunAt(tree, tree.startOf(node) - 1);
  copyEntries(node, 0, share, previous, previous.size);
  resize(tree, previous, share);
  removeEntries(node, 0, share);
  resize(tree, node, -share);
  node.noteLow();
  return share;
}

/** Makes room in a full run for an entry at `index`, and returns the node that it made for that. */
export function makeRoom<K, V>(tree: Tree<K, V>, node: Node<K, V>, index: number): Node<K, V> {
  const { size } = node;
  // At either end the run is left whole, so that sorted input fills every node.
  if (index === size && node === tree.last) return split(tree, node, index);
  if (index === 0) {
    const first = sliceOf(tree, node, 0, size);
    release(first, 0, size);
    link(tree, null, first);
    return first;
  }
  const next = wantsFullRuns(tree) ? beside(node, 1) : null;
  const share = next === null ? 0 : (size - next.size) >> 1;
  if (share <= size >> 4) return split(tree, node, size - (size >> 1));
  const tail = split(tree, node, size - share);
  drop(tree, takeNext(tree, tail));
  return tail;
}

/** Moves the entries from `index` on into a new next node. */
function split<K, V>(tree: Tree<K, V>, node: Node<K, V>, index: number): Node<K, V> {
  const { size } = node;
  // A full copy has room for a full run. Arrays that must grow make a large tree a tenth slower.
  const next = sliceOf(tree, node, 0, size);
  copyEntries(node, index, size, next, 0);
  release(next, size - index, size);
  link(tree, node, next);
  return noteMove(tree, node, index, next);
}

/** Records that the entries of `source` from `index` on are now at the end of `target`'s run. */
function noteMove<K, V>(
  tree: Tree<K, V>,
  source: Node<K, V>,
  index: number,
  target: Node<K, V>,
): Node<K, V> {
  const { size } = source;
  release(source, index, size);
  target.noteLow();
  resize(tree, target, size - index);
  resize(tree, source, index - size);
  return target;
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
    drop(tree, takeNext(tree, ownRunAt(tree, tree.startOf(node) - 1)));
  } else if (node !== tree.last && beside(node, 1)!.size <= room) {
    drop(tree, takeNext(tree, node));
  }
}

function drop<K, V>(tree: Tree<K, V>, empty: Node<K, V>): void {
  // A node with two children stays, and takes over from its successor, which has no left child.
  const leaving = empty.left && empty.right ? takeNext(tree, empty) : empty;
  unlink(tree, leaving);
  leaving.vacate();
  // A guide that has outgrown its tree would keep memory.
  if (tree.guide !== null && tree.guide.runs.length > tree.size) tree.guide = null;
}

/** Appends the next node's run to this node's, and returns that node, now empty. */
function takeNext<K, V>(tree: Tree<K, V>, node: Node<K, V>): Node<K, V> {
  const next = ownRunAt(tree, tree.startOf(node) + node.size);
  copyEntries(next, 0, next.size, node, node.size);
  noteMove(tree, next, 0, node);
  return next;
}
