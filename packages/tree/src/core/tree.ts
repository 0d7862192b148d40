import { type Comparator, naturalOrder } from '@sortkit/compare';
import { numberAt } from './columns.js';
import type { Guide } from './guide.js';
import type { Node, Nodes } from './node.js';
import { prefixOf } from './prefix.js';

/** Keys that only the comparator can order. */
export const ANY_KEYS = 0;
/** Natural order, and every key is a number. */
export const NUMBER_KEYS = 1;
/** Natural order, and every key is a string. */
export const STRING_KEYS = 2;

/** What is fixed for a tree's life, and passed on to its clones. */
export interface Layout {
  /** The public class, for error messages. */
  readonly name: string;
  readonly hasValues: boolean;
  readonly keepsTies: boolean;
}

/** The state behind one collection and its views. The other files of this folder work on it. */
export class Tree<K, V> implements Nodes<K, V> {
  root: Node<K, V> | null = null;
  first: Node<K, V> | null = null;
  last: Node<K, V> | null = null;
  size = 0;
  keyKind = ANY_KEYS;
  /** Goes up whenever an entry comes or goes. A place in a run is good for one version. */
  version = 0;
  /** The version at which the tree last held nothing. */
  emptyAt = 0;
  /** Whether the last entry added went to the end, so that the next may well too. */
  appending = true;

  /** The run last ranked, and its first rank: the next `select` is often in it. A change drops it. */
  finger: Node<K, V> | null = null;
  fingerRank = 0;

  guide: Guide<K, V> | null = null;

  // A search returns a node and leaves the rest of its answer here, to allocate nothing.
  index = 0;
  tied = false;

  readonly natural: boolean;

  constructor(
    readonly layout: Layout,
    readonly compare: Comparator<K>,
    readonly nodeSize: number,
  ) {
    this.natural = compare === naturalOrder;
  }

  keyAt(node: Node<K, V>, index: number): K {
    return this.keyKind === NUMBER_KEYS ? numberAt(node.keys, index) : node.keys[index];
  }

  /** Records that entries came or went. */
  noteChange(count: number): void {
    this.size += count;
    this.version++;
    this.finger = null;
  }

  /** Records that a run has a new first key. */
  noteLow(node: Node<K, V>): void {
    node.low = this.keyAt(node, 0);
    if (this.keyKind === STRING_KEYS) node.lowPrefix = prefixOf(node.low as string);
  }

  /** The node of the entry at `rank`, which must exist. Sets `index` to its place in the run. */
  select(rank: number): Node<K, V> {
    let node = this.last!;
    const lastStart = this.size - node.size;
    const { finger, fingerRank } = this;
    if (finger !== null && rank >= fingerRank && rank < fingerRank + finger.size) {
      node = finger;
      rank -= fingerRank;
    } else if (rank >= lastStart) {
      rank -= lastStart;
    } else if (rank < this.first!.size) {
      node = this.first!;
    } else {
      node = this.root!;
      for (;;) {
        if (rank < node.leftCount) {
          node = node.left!;
        } else {
          rank -= node.leftCount;
          if (rank < node.size) break;
          rank -= node.size;
          node = node.right!;
        }
      }
    }
    this.index = rank;
    return node;
  }
}
