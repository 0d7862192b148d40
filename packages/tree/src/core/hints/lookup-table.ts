import type { Node } from '../nodes/node.js';
import { MIN_SIZE_FOR_TABLE } from '../thresholds.js';
import type { LookupTable, Tree } from '../nodes/tree.js';

/** Entries to a cell, at most. Finer cells straddle two runs less often, and each costs a pointer. */
const PER_CELL = 12;

/** Hints outside the span wrap round, as the number of cells is a power of two. */
export function cellOf<K, V>({ nodes, least, scale }: LookupTable<K, V>, hint: number): number {
  return ((hint - least) * scale) & (nodes.length - 1);
}

/**
 * Makes a new guide, to last for as many changes as the tree has entries. That is amortised O(1),
 * follows keys that drift, and lets go of runs that have left the tree.
 */
export function rebuildTable<K, V>(tree: Tree<K, V>): void {
  const { size } = tree;
  tree.table = null;
  tree.rebuildTableAt =
    tree.version + (size < MIN_SIZE_FOR_TABLE ? MIN_SIZE_FOR_TABLE - size : size);
  if (size < MIN_SIZE_FOR_TABLE) return;
  const cells = 2 ** Math.ceil(Math.log2(size / PER_CELL));
  // Not by the very ends, where missing keys and outliers gather.
  const low = tree.select(size >> 3).node.firstHint;
  const scale = (0.75 * cells) / (tree.select(size - (size >> 3)).node.firstHint - low);
  const least = low - cells / 8 / scale;
  const nodes: Node<K, V>[] = new Array(cells);
  for (let cell = 0, rank = 0, block = tree.first!; cell < cells; cell++) {
    while (rank < size && block.hints![block.size - 1] < least + (cell + 0.5) / scale) {
      block = tree.select(rank).node;
      rank += block.size;
    }
    nodes[cell] = block.owner === tree.owner ? block : tree.root!;
  }
  tree.table = { nodes, least, scale };
}
