import type { Node } from '../nodes/node.js';
import { LARGE_TREE, MIN_SIZE_FOR_TABLE } from '../thresholds.js';
import type { LookupTable, Tree } from '../nodes/tree.js';

/*
 * The lookup table lets a search skip the descent from the root. It divides the range of the hints
 * into equal cells, and remembers a node for each cell. A search checks that the node really holds
 * its hint, and corrects the cell if it does not.
 */

/**
 * The largest average number of entries per cell, which is doubled in a large tree. Smaller cells
 * span two blocks less often, but each cell costs a pointer.
 */
const PER_CELL = 6;

/** Returns the cell of a hint. A hint outside the table's range wraps around to some other cell. */
export function cellOf<K, V>({ nodes, least, scale }: LookupTable<K, V>, hint: number): number {
  return ((hint - least) * scale) & (nodes.length - 1);
}

/**
 * Builds a new table, which lasts for as many changes as the tree has entries. That takes amortised
 * O(1) time per change. Rebuilding follows the keys as their range moves, and releases the nodes
 * that have left the tree.
 */
export function rebuildTable<K, V>(tree: Tree<K, V>): void {
  const { size } = tree;
  tree.table = null;
  tree.rebuildTableAt =
    tree.version + (size < MIN_SIZE_FOR_TABLE ? MIN_SIZE_FOR_TABLE - size : size);
  if (size < MIN_SIZE_FOR_TABLE) return;
  const cells = 2 ** Math.ceil(Math.log2(size / PER_CELL / (size < LARGE_TREE ? 1 : 2)));
  // Fit the cells to the middle three quarters of the entries, because missing values and outliers
  // are at the ends.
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
