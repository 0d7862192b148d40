import { type Comparator, naturalOrder } from '@sortkit/compare';
import type { Node, Place } from './node.js';

/** What is fixed for a class. */
export interface Layout {
  /** For error messages. */
  readonly name: string;
  readonly hasValues: boolean;
  readonly keepsTies: boolean;
  /** Whether an item is `[value, key]`, as the tree of a `ValueSortedMap` has them the other way round. */
  readonly isByValue?: boolean;
  /** The tags of the collections that hand their order on, if not those of the trees. */
  readonly sources?: RegExp;
}

/** How a tree guesses a key's place. */
export interface Guesser<K> {
  /** The first key of a described order. */
  readonly read: ((key: K) => unknown) | undefined;
  /** -1 if the order falls. */
  readonly sign: number;
  /** How many characters all strings seem to start with. */
  readonly skip: number;
  /** Whether an array's second element is known to decide where the first ones tie. */
  readonly fold: boolean;
  /** Whether each key is its own hint, so that runs need no column of keys. */
  keysAreHints: boolean;
}

/** Even cells over the span of the hints, each with an owned run that holds some of it, or once did. */
export interface Guide<K, V> {
  readonly runs: Node<K, V>[];
  readonly least: number;
  /** Cells per unit of hint. */
  readonly scale: number;
}

let owners = 0;

/** The state behind one collection and its views. The rest of the core works on it. */
export class Tree<K, V> {
  root: Node<K, V> | null = null;
  first: Node<K, V> | null = null;
  last: Node<K, V> | null = null;
  size = 0;
  /** Goes up whenever an entry comes or goes, or a node is copied. */
  version = 0;
  /** Goes up whenever a run is written, if only with a value. */
  edits = 0;
  /** The versions at which an entry last came, one last went, and the tree last held nothing. */
  addedAt = 0;
  removedAt = 0;
  emptyAt = 0;
  /** The mark of the nodes that it may change. See sharing.ts. */
  owner = ++owners;
  /** Whether the last entry added went to the end, so that the next may well too. */
  appending = true;

  // See hints/index.ts.
  /** Whether the keys are numbers in natural order, and so their own hints. */
  exact = false;
  /** Where the hints come from, if they are guesses. */
  guesser: Guesser<K> | null = null;
  /** The hint for the gap that was found last. In the place itself, a float would cost an allocation. */
  nextHint = NaN;
  /** Rises with each guess that misses. */
  missScore = 0;
  /** Writes to go until hints may be renewed. Clones share it, or each might pay for that anew. */
  wait: { writes: number } | null = null;
  guide: Guide<K, V> | null = null;
  /** The version from which a new guide is worth making. */
  guideAt = 0;

  // See ties.ts.
  /** For some values among many ties, the stamp of their oldest entry there. */
  stampOf: Map<V, number> | null = null;
  /** Entries scanned since values were last noted in it. */
  scanned = 0;

  /** What it calls. Not the `naturalOrder` of an older release, whose refusals bear no mark. */
  readonly compare: Comparator<K>;

  constructor(
    readonly layout: Layout,
    readonly given: Comparator<K>,
    readonly natural: boolean,
    readonly nodeSize: number,
  ) {
    this.compare = natural ? (naturalOrder as Comparator<K>) : given;
  }

  /** Whether each entry is still at the rank that it had at `version`, if in a copied node. */
  hasSameRanks(version: number): boolean {
    return this.addedAt <= version && this.removedAt <= version;
  }

  /** Gives an empty tree of the same kind all the entries, in O(1). */
  shareWith(copy: Tree<K, V>): Tree<K, V> {
    this.disown();
    copy.root = this.root;
    copy.first = this.first;
    copy.last = this.last;
    copy.size = this.size;
    // New stamps must exceed the old.
    copy.version = copy.addedAt = this.version;
    copy.appending = this.appending;
    copy.exact = this.exact;
    copy.guesser = this.guesser;
    copy.wait = this.wait ??= { writes: 0 };
    copy.guideAt = this.guideAt;
    return copy;
  }

  /** From now on, each of the present nodes is copied before it is changed. */
  disown(): void {
    this.owner = ++owners;
    this.guide = null;
    this.guideAt = this.version + (this.size >> 3);
  }

  /** The entry at `rank`, which must exist. */
  select(rank: number): Place<K, V> {
    let node = this.last!;
    let index = rank - this.size + node.size;
    if (index < 0) {
      node = rank < this.first!.size ? this.first! : this.root!;
      for (let rest = rank; (index = rest - node.leftCount) < 0 || index >= node.size;) {
        if (index > 0) rest = index - node.size;
        node = index < 0 ? node.left! : node.right!;
      }
    }
    return { node, index, start: rank - index, tied: false };
  }

  /** How many entries come before a place. */
  rankAt({ node, index, start }: Place<K, V>): number {
    return (start < 0 ? this.startOf(node) : start) + index;
  }

  /** How many entries come before a node's run. O(log n) if the node is owned. */
  startOf(node: Node<K, V>): number {
    let start = node.leftCount;
    let top = node;
    for (let parent = top.parent; parent !== null; top = parent, parent = top.parent) {
      start += (parent.leftCount + parent.size) * +(parent.right === top);
    }
    if (top === this.root) return start;
    // A callback has cloned the tree since the node was found, and the clone's write cut the links.
    start = 0;
    for (let run; (run = this.select(start).node) !== node;) start += run.size;
    return start;
  }
}

/** An empty tree of the same kind. It is of the same module format, whose marks its clones bear. */
export function emptyLike<K, V>(tree: Tree<K, V>): Tree<K, V> {
  return new (tree.constructor as typeof Tree)(
    tree.layout,
    tree.given,
    tree.natural,
    tree.nodeSize,
  );
}

/** A tree that keeps the present entries, in O(1). */
export function snapshotOf<K, V>(tree: Tree<K, V>): Tree<K, V> {
  return tree.shareWith(emptyLike(tree));
}

/** The gap before the entry at `rank`, as a search would give it; `null` in an empty tree. */
export function gapAt<K, V>(tree: Tree<K, V>, rank: number): Place<K, V> | null {
  if (rank === 0) return tree.root && tree.select(0);
  const { node, index, start } = tree.select(rank - 1);
  return { node, index: index + 1, start, tied: false };
}
