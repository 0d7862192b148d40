import type { Node } from './node.js';
import { NUMBER_KEYS, type Tree } from './tree.js';

/** A smaller tree is descended as quickly as the guide is read. */
const MIN_NODES = 8;

/** Finer cells straddle two runs less often. Each costs one pointer. */
const CELLS_PER_NODE = 4;

/**
 * A short cut past the descent, for number keys. It cuts their span into even cells, and notes for
 * each the run that a search last ended in. It is only ever a hint: a search checks it, and
 * descends if it is stale or the keys are bunched.
 */
export interface Guide<K, V> {
  runs: Node<K, V>[];
  least: number;
  /** Cells per unit of key. */
  scale: number;
  /** The tree's size and version when it was made. */
  size: number;
  version: number;
}

/** Keys outside the span wrap round, as the number of cells is a power of two. */
export function cellOf<K, V>({ runs, least, scale }: Guide<K, V>, key: number): number {
  return ((key - least) * scale) & (runs.length - 1);
}

/**
 * Makes a new guide once the tree has halved, or has had as many changes as it had entries. That is
 * amortised O(1), follows keys that drift, and lets go of runs that have left the tree.
 */
export function refitGuide<K, V>(tree: Tree<K, V>): void {
  const { size, version, nodeSize, guide: old } = tree;
  if (old !== null && version - old.version < old.size && 2 * size > old.size) return;
  tree.guide = null;
  if (tree.keyKind !== NUMBER_KEYS || size < MIN_NODES * nodeSize) return;

  const cells = 2 ** Math.ceil(Math.log2((2 * CELLS_PER_NODE * size) / Math.max(nodeSize, 16)));
  let run = tree.first!;
  const least = run.low as number;
  const scale = cells / ((tree.last!.low as number) - least);
  const runs = new Array<Node<K, V>>(cells);
  for (let cell = 0; cell < cells; cell++) {
    const middle = least + (cell + 0.5) / scale;
    while (run.next !== null && (run.next.low as number) <= middle) run = run.next;
    runs[cell] = run;
  }
  tree.guide = { runs, least, scale, size, version };
}
