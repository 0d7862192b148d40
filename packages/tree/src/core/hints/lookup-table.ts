import type { Node } from '../nodes/node.js';
import { GUIDE_FROM } from '../thresholds.js';
import type { Guide, Tree } from '../nodes/tree.js';

/** Entries to a cell, at most. Finer cells straddle two runs less often, and each costs a pointer. */
const PER_CELL = 12;

/** Hints outside the span wrap round, as the number of cells is a power of two. */
export function cellOf<K, V>({ runs, least, scale }: Guide<K, V>, hint: number): number {
  return ((hint - least) * scale) & (runs.length - 1);
}

/**
 * Makes a new guide, to last for as many changes as the tree has entries. That is amortised O(1),
 * follows keys that drift, and lets go of runs that have left the tree.
 */
export function refitGuide<K, V>(tree: Tree<K, V>): void {
  const { size } = tree;
  tree.guide = null;
  tree.guideAt = tree.version + (size < GUIDE_FROM ? GUIDE_FROM - size : size);
  if (size < GUIDE_FROM) return;
  const cells = 2 ** Math.ceil(Math.log2(size / PER_CELL));
  // Not by the very ends, where missing keys and outliers gather.
  const low = tree.select(size >> 3).node.lowHint;
  const scale = (0.75 * cells) / (tree.select(size - (size >> 3)).node.lowHint - low);
  const least = low - cells / 8 / scale;
  const runs: Node<K, V>[] = new Array(cells);
  for (let cell = 0, rank = 0, run = tree.first!; cell < cells; cell++) {
    while (rank < size && run.hints![run.size - 1] < least + (cell + 0.5) / scale) {
      run = tree.select(rank).node;
      rank += run.size;
    }
    runs[cell] = run.owner === tree.owner ? run : tree.root!;
  }
  tree.guide = { runs, least, scale };
}
