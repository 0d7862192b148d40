import type { Node } from './node.js';
import { LARGE, type Tree } from './tree.js';

/** A smaller tree is descended as quickly as the guide is read. */
const MIN_NODES = 8;

/** Finer cells straddle two runs less often. Each costs one pointer. */
const CELLS_PER_NODE = 4;

/** Shorter runs count as this long, or the cells would outnumber the entries. */
const MIN_RUN = 16;

/**
 * A short cut past the descent. It cuts the span of the hints into even cells, and notes for each
 * a run near its start. A search checks that run and the next few, and descends if the note is stale
 * or the hints are bunched.
 */
export interface Guide<K, V> {
  runs: Node<K, V>[];
  least: number;
  /** Cells per unit of hint. */
  scale: number;
  /** The tree's size and version when it was made. */
  size: number;
  version: number;
}

/** Hints outside the span wrap round, as the number of cells is a power of two. */
export function cellOf<K, V>({ runs, least, scale }: Guide<K, V>, hint: number): number {
  return ((hint - least) * scale) & (runs.length - 1);
}

/**
 * Makes a new guide once the tree has halved, or has had as many changes as it had entries. That is
 * amortised O(1), follows keys that drift, and lets go of runs that have left the tree.
 */
export function refitGuide<K, V>(tree: Tree<K, V>): void {
  const { size, version, nodeSize, guide: old } = tree;
  if (old !== null && version - old.version < old.size && 2 * size > old.size) return;
  tree.guide = null;
  if (size < MIN_NODES * nodeSize || tree.root!.hints === null) return;

  const perNode = size < LARGE ? CELLS_PER_NODE : CELLS_PER_NODE / 2;
  const cells = 2 ** Math.ceil(Math.log2((2 * perNode * size) / Math.max(nodeSize, MIN_RUN)));
  let run = tree.first!;
  let last = tree.last!;
  // Missing keys have infinite hints.
  while (run !== last && run.lowHint === -Infinity) run = run.next!;
  while (run !== last && last.lowHint === Infinity) last = last.previous!;
  const least = run.lowHint;
  const scale = cells / (last.lowHint - least);
  const runs = new Array<Node<K, V>>(cells);
  for (let cell = 0; cell < cells; cell++) {
    const start = least + cell / scale;
    while (run.next !== null && run.next.lowHint <= start) run = run.next;
    runs[cell] = run;
  }
  tree.guide = { runs, least, scale, size, version };
}
