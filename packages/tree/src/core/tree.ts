import type { Comparator } from '@sortkit/compare';
import { isNaturalOrder } from '@sortkit/internal';
import type { Guide } from './guide.js';
import type { Hinter } from './hint-of.js';
import type { Node, Nodes } from './node.js';

/** A tree of this many entries outgrows the CPU's cache, so that saving memory saves time too. */
export const LARGE = 30_000;

/** Searches and additions before a new tree tries hints. A few keys say little about the rest. */
export const FIRST_WAIT = 24;

/** What is fixed for a tree's life, and passed on to its clones. */
export interface Layout {
  /** The public class, for error messages. */
  readonly name: string;
  readonly hasValues: boolean;
  /** Only where ties are kept. It is passed in, so that the other classes do not carry its code. */
  readonly rankAmongTies?: <K, V>(tree: Tree<K, V>, key: K, stamp: number) => number;
}

/**
 * A view's way to its tree. Deep equality sees the collection and its order, but not the tree, among
 * whose nodes it would wander for minutes.
 */
export interface Handle<K, V> {
  collection: unknown;
  readonly compare: Comparator<K>;
  readonly tree: Tree<K, V>;
}

/** The state behind one collection and its views. The other files of this folder work on it. */
export class Tree<K, V> implements Nodes<K, V> {
  root: Node<K, V> | null = null;
  first: Node<K, V> | null = null;
  last: Node<K, V> | null = null;
  size = 0;
  /** Goes up whenever an entry comes or goes. A place in a run is good for one version. */
  version = 0;
  /** The version at which the tree last held nothing. */
  emptyAt = 0;
  /** Whether the last entry added went to the end, so that the next may well too. */
  appending = true;

  /** Whether the keys are numbers in natural order, and so their own hints. */
  exact = false;
  /** Where the hints come from, if they are guesses. */
  hinter: Hinter<K> | null = null;
  /** Rises with each guess that misses. */
  doubt = 0;
  /** Searches to go until hints may be renewed. */
  wait = FIRST_WAIT;
  guide: Guide<K, V> | null = null;

  // A function that finds a place returns its node and leaves the rest here, to allocate nothing. Its
  // caller, and those it returns the node to, may read these until the next search, `select` or
  // change, or until any user code runs, which may search too.
  index = 0;
  tied = false;

  readonly handle: Handle<K, V>;
  readonly natural: boolean;

  constructor(
    readonly layout: Layout,
    readonly compare: Comparator<K>,
    readonly nodeSize: number,
  ) {
    this.natural = isNaturalOrder(compare);
    const shown = { collection: undefined, compare };
    this.handle = Object.defineProperty(shown as unknown as Handle<K, V>, 'tree', {
      value: this,
      writable: true,
    });
  }

  /** Records that entries came or went. */
  noteChange(count: number): void {
    this.size += count;
    this.version++;
  }

  /** The node of the entry at `rank`, which must exist. Sets `index` to its place in the run. */
  select(rank: number): Node<K, V> {
    let node = this.last!;
    const lastStart = this.size - node.size;
    if (rank >= lastStart) {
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
