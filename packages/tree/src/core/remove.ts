import { removeEntry } from './columns.js';
import { type Node, resize } from './node.js';
import { compact } from './runs.js';
import type { Tree } from './tree.js';

/** Removes the entry at `index` in a node's run. */
export function remove<K, V>(tree: Tree<K, V>, node: Node<K, V>, index: number): void {
  removeEntry(node, index);
  settle(tree, node, index, 1);
}

/** Removes the entries with ranks in `[start, end)`, a run at a time. */
export function removeRanks<K, V>(tree: Tree<K, V>, start: number, end: number): void {
  if (end - start === tree.size) {
    tree.root = tree.first = tree.last = tree.guide = null;
    return tree.noteChange(start - end);
  }
  while (start < end) {
    const node = tree.select(start);
    const { index } = tree;
    const count = Math.min(node.size - index, end - start);
    for (const column of [node.hints, node.keys, node.values, node.stamps])
      column?.splice(index, count);
    settle(tree, node, index, count);
    end -= count;
  }
}

function settle<K, V>(tree: Tree<K, V>, node: Node<K, V>, index: number, count: number): void {
  resize(node, -count);
  if (index === 0 && node.size > 0) node.noteLow();
  tree.noteChange(-count);
  compact(tree, node);
}
