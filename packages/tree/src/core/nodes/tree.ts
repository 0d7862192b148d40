import { type Comparator, naturalOrder } from '@sortkit/compare';
import { adjacentNode, type Node, type Position } from './node.js';

/*
 * `TreeMap`, `TreeSet`, their multi classes, `ValueSortedMap` and `IntervalMap` share this structure:
 * a red-black tree whose nodes each hold a sorted block of up to `nodeSize` entries.
 *
 * A search follows a few pointers and ends in one array, which is kinder to the CPU's cache than
 * a node for each key.
 *
 *                  [40 45 50]            leftCount = 4
 *                 /          \
 *      [10 20 25 30]        [60 70]
 *
 * The invariants are:
 *
 * - A block is sorted and never empty. Its keys come after those of the node's left subtree, and
 *   before those of its right subtree.
 * - Each node counts the entries in its left subtree, so an entry can be found by its rank.
 * - The nodes follow the red-black rules, so the height is O(log n).
 *
 * The folders of core/ are nodes/ (this structure), search/ and hints/ (finding a key), write/
 * (adding and removing) and read/ (ranges, iteration and summaries). To follow `TreeMap.set`, start
 * in write/add.ts.
 */

/** What distinguishes the tree of one collection class from that of another. */
export interface Layout {
  /** The name of the class, for error messages. */
  readonly name: string;
  readonly hasValues: boolean;
  /** Whether the tree can hold several entries whose keys compare equal (ties). */
  readonly keepsTies: boolean;
  /**
   * Whether items are returned as `[value, key]`. A `ValueSortedMap` uses its values as the tree's
   * keys.
   */
  readonly isByValue?: boolean;
  /**
   * Matches the tags of the collections whose comparator a copy inherits. The default is the tree
   * classes.
   */
  readonly sources?: RegExp;
}

/** How a tree computes the numeric hint of a key. See hints/hint-function.ts. */
export interface HintFunction<K> {
  /** Whether hints come from the comparator (see hints/distance.ts). The other fields are then unused. */
  readonly byDistance: boolean;
  /** The first key function of a comparator that was made by `comparing`, if there is one. */
  readonly read: ((key: K) => unknown) | undefined;
  /** 1 for an ascending order, and -1 for a descending one. */
  readonly sign: number;
  /** The length of the prefix that all string keys seem to share, which the hint skips. */
  readonly skip: number;
  /**
   * Whether a tuple's second element is known to decide the order when the first elements are
   * equal.
   */
  readonly fold: boolean;
  /** Whether each key is a number that is its own hint, so that blocks need no column of keys. */
  readonly keysAreHints: boolean;
}

/** Maps a hint directly to the node that probably holds it. See hints/lookup-table.ts. */
export interface LookupTable<K, V> {
  /** For each cell, an owned node that holds hints in that cell, or once did. */
  readonly nodes: Node<K, V>[];
  /** The hint at which the first cell starts. */
  readonly least: number;
  /** The number of cells per unit of hint. */
  readonly scale: number;
}

/** What a tree remembers between its attempts to build hints. */
interface HintWait {
  /** The number of writes until the next attempt. */
  writes: number;
  /** A distance between two keys at the last attempt, which shows whether keys drift. */
  distance: number;
}

let owners = 0;

/**
 * The state behind one collection and its views. The functions in the rest of core/ operate on it.
 */
export class Tree<K, V> {
  root: Node<K, V> | null = null;
  first: Node<K, V> | null = null;
  last: Node<K, V> | null = null;
  size = 0;
  /**
   * Increases whenever an entry is added or removed, or a node is copied. Positions are then
   * invalid.
   */
  version = 0;
  /** Increases whenever a block is written, even if only a value changes. */
  edits = 0;
  /**
   * The versions at which an entry was last added, an entry was last removed, and the tree was last
   * empty.
   */
  addedAt = 0;
  removedAt = 0;
  emptyAt = 0;
  /** The ID on the nodes that this tree may change. See copy-on-write.ts. */
  owner = ++owners;
  /** Whether the last entry was added at the end. If so, the next insertion tries the end first. */
  appending = true;

  // Where the last search ended, within the node that it returned. See search/search.ts.
  /** The index of the insertion point in the node's block. */
  foundIndex = 0;
  /** The number of entries before that block, or -1 if the search did not count them. */
  foundStart = 0;
  /**
   * Whether the entry before the insertion point is equal to the key. Two functions narrow that:
   * `searchHints` compares only hints, and `findInsertionPoint` clears it if the tree keeps ties.
   */
  foundEqual = false;

  // The state of the numeric hints. See hints/index.ts.
  /**
   * Whether the keys are numbers in natural order. Each key is then its own hint, and is never
   * wrong.
   */
  numeric = false;
  /** Computes the hints of any other keys. `null` if the tree has no such hints at present. */
  hintFunction: HintFunction<K> | null = null;
  /** The hint of the key that was last searched for, which an insertion stores. */
  keyHint = NaN;
  /** Rises when a hint leads to the wrong place, and falls when one leads to the right place. */
  missScore = 0;
  /** When to try to build hints. Clones share it, or each of them could pay for an O(n) attempt. */
  wait: HintWait | null = null;
  table: LookupTable<K, V> | null = null;
  /** The version at which the lookup table is next rebuilt. */
  rebuildTableAt = 0;

  // The index that finds a value among many ties. See read/ties.ts.
  /**
   * Maps a value to the sequence number of its oldest entry among the ties. It need not hold every
   * value.
   */
  sequenceOf: Map<V, number> | null = null;
  /** The number of entries that were scanned since values were last added to `sequenceOf`. */
  scanned = 0;

  /**
   * The comparator that the tree calls. It is `userCompare`, except that the `naturalOrder` of
   * another release is replaced with ours, whose errors `isKindMismatch` can recognise.
   */
  readonly compare: Comparator<K>;

  constructor(
    readonly layout: Layout,
    readonly userCompare: Comparator<K>,
    readonly natural: boolean,
    readonly nodeSize: number,
  ) {
    this.compare = natural ? (naturalOrder as Comparator<K>) : userCompare;
  }

  /** Whether no entry was added or removed since `version`. Nodes may still have been copied. */
  hasSameRanks(version: number): boolean {
    return this.addedAt <= version && this.removedAt <= version;
  }

  /**
   * Makes `copy`, an empty tree of the same kind, share all of this tree's nodes. Takes O(1) time.
   */
  shareWith(copy: Tree<K, V>): Tree<K, V> {
    this.markNodesShared();
    copy.root = this.root;
    copy.first = this.first;
    copy.last = this.last;
    copy.size = this.size;
    // Sequence numbers are taken from the version, and new ones must be larger than the existing
    // ones.
    copy.version = copy.addedAt = this.version;
    copy.appending = this.appending;
    copy.numeric = this.numeric;
    copy.hintFunction = this.hintFunction;
    copy.wait = this.wait ??= { writes: 0, distance: 0 };
    copy.rebuildTableAt = this.rebuildTableAt;
    return copy;
  }

  /** Gives up ownership of all nodes, so that each one is copied before it is next changed. */
  markNodesShared(): void {
    this.owner = ++owners;
    this.table = null;
    this.rebuildTableAt = this.version + (this.size >> 3);
  }

  /**
   * Returns the position of the entry at `rank`, which must exist. An entry's rank is its index in
   * the whole tree.
   */
  select(rank: number): Position<K, V> {
    let node = this.last!;
    let index = rank - this.size + node.size;
    if (index < 0) {
      node = rank < this.first!.size ? this.first! : this.root!;
      for (let rest = rank; (index = rest - node.leftCount) < 0 || index >= node.size;) {
        if (index > 0) rest = index - node.size;
        node = index < 0 ? node.left! : node.right!;
      }
    }
    return { node, index, start: rank - index };
  }

  keyAtRank(rank: number): K {
    const { node, index } = this.select(rank);
    return node.keyAt(index);
  }

  setFound(index: number, start: number, isEqual: boolean): void {
    this.foundIndex = index;
    this.foundStart = start;
    this.foundEqual = isEqual;
  }

  /** Returns the number of entries before the point where the last search ended, in `node`. */
  foundRank(node: Node<K, V>): number {
    return (this.foundStart < 0 ? this.startOf(node) : this.foundStart) + this.foundIndex;
  }

  /** Returns the node after `node`, which must exist. The last search must have ended at the end of `node`. */
  nodeAfterFound(node: Node<K, V>): Node<K, V> {
    return adjacentNode(node, 1) ?? this.select(this.foundRank(node)).node;
  }

  /**
   * Returns the number of entries before a node's block. Takes O(log n) time if the node is owned.
   */
  startOf(node: Node<K, V>): number {
    let start = node.leftCount;
    let top = node;
    for (let parent = top.parent; parent !== null; top = parent, parent = top.parent) {
      start += (parent.leftCount + parent.size) * +(parent.right === top);
    }
    if (top === this.root) return start;
    // A callback cloned the tree after the node was found, and a write to the clone cleared the
    // parent links. Find the node by going through all the blocks.
    start = 0;
    for (let block; (block = this.select(start).node) !== node;) start += block.size;
    return start;
  }
}

/**
 * Creates an empty tree of the same kind. It uses the class of `tree`, because the ESM and CommonJS
 * builds count owner IDs separately, and trees that share nodes must use the same counter.
 */
export function emptyLike<K, V>(tree: Tree<K, V>): Tree<K, V> {
  return new (tree.constructor as typeof Tree)(
    tree.layout,
    tree.userCompare,
    tree.natural,
    tree.nodeSize,
  );
}

/** Returns a clone of the tree, in O(1) time. */
export function snapshotOf<K, V>(tree: Tree<K, V>): Tree<K, V> {
  return tree.shareWith(emptyLike(tree));
}
