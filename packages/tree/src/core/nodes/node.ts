/**
 * A node of the red-black tree. It holds a block: a sorted, non-empty sequence of entries. The
 * block is stored in parallel arrays, called columns, which may be longer than the block so that it
 * can grow in place.
 */
export class Node<K, V> {
  // The fields that a search reads on its way down come first, so that they share a cache line.
  /**
   * The hint of the first entry. If it started as 0, V8 would box it in every node once one is a
   * fraction.
   */
  firstHint = undefined as unknown as number;
  left: Node<K, V> | null = null;
  right: Node<K, V> | null = null;
  /**
   * The number of entries in the left subtree. Unlike a subtree total, appending never changes it.
   */
  leftCount = 0;
  /** The number of entries in the block. */
  size = 0;
  /**
   * A copy of the first key, so that a search does not have to read the columns of every node it
   * passes.
   */
  firstKey = undefined as K;
  /**
   * The numeric hints, or `null` if there are none (see hints/index.ts). They have their own array
   * because V8 leaves floats unboxed only in an array that holds nothing else.
   */
  hints: number[] | null;
  /** The keys, or `null` if each key is a number that is its own hint. */
  keys: K[] | null;
  /** The values, or `null` in a set. */
  values: V[] | null;
  /**
   * Sequence numbers, which order equal keys by when they were added. `null` if keys are unique.
   */
  sequences: number[] | null;
  /** The IDs of the trees that may change the node and its columns. See copy-on-write.ts. */
  owner: number;
  blockOwner: number;
  /**
   * The parent, which is the same in every tree that holds this node. It is `null` for the root,
   * and for a shared node that has different parents in different trees.
   */
  parent: Node<K, V> | null = null;
  red = true;
  /** The cached totals of the block and of the whole subtree. See read/summary.ts. */
  blockMemo: Memo | null = null;
  memo: Memo | null = null;

  constructor(
    owner: number,
    hints: number[] | null,
    keys: K[] | null,
    values: V[] | null,
    sequences: number[] | null,
  ) {
    this.hints = hints;
    this.keys = keys;
    this.values = values;
    this.sequences = sequences;
    this.owner = this.blockOwner = owner;
  }

  /** The column that holds the keys. */
  keyColumn(): K[] {
    return this.keys ?? (this.hints as K[]);
  }

  keyAt(index: number): K {
    return this.keys === null ? (this.hints![index] as K) : this.keys[index];
  }

  /** The value at `index`. In a set, the value is the key. */
  valueAt(index: number): V {
    return this.values === null ? (this.keyAt(index) as unknown as V) : this.values[index];
  }

  /** An entry as a collection returns it: a `[key, value]` pair in a map, and the key in a set. */
  itemAt<Item>(index: number): Item {
    const key = this.keyAt(index);
    return (this.values === null ? key : [key, this.values[index]]) as Item;
  }

  /** Updates `firstKey` and `firstHint`. Call it whenever the block has a new first entry. */
  cacheFirstKey(): void {
    this.firstKey = this.keyAt(0);
    if (this.hints !== null) this.firstHint = this.hints[0];
  }

  /**
   * Clears every reference of a node that has left its tree. The lookup table may still point to
   * the node.
   */
  discard(): void {
    this.hints = this.keys = this.values = this.sequences = null;
    this.left = this.right = this.parent = this.blockMemo = this.memo = null;
    this.firstKey = undefined as K;
  }
}

/** A total that one summary computed, in a linked list with those of other summaries. */
export interface Memo {
  readonly summaryId: object;
  readonly total: unknown;
  next: Memo | null;
}

/**
 * Drops the cached totals of an owned node's subtree and of its ancestors. It can stop at the first
 * node without one, because a subtree has a total only if its children have.
 */
export function dropMemos<K, V>(node: Node<K, V> | null): void {
  for (; node !== null && node.memo !== null; node = node.parent) node.memo = null;
}

/** The position of an entry. It is valid until the tree's version changes. */
export interface Position<K, V> {
  readonly node: Node<K, V>;
  /** The index in the node's block. */
  readonly index: number;
  /** The number of entries before that block. */
  readonly start: number;
}

/**
 * Returns the next node in order, or the previous one if `direction` is -1. Returns `null` if there
 * is none, and also if the way leads through a shared node that has no `parent`.
 */
export function adjacentNode<K, V>(node: Node<K, V>, direction: number): Node<K, V> | null {
  let near = direction > 0 ? node.right : node.left;
  if (near === null) {
    while ((near = node.parent) !== null && (direction > 0 ? near.right : near.left) === node)
      node = near;
    return near;
  }
  for (; near !== null; near = direction > 0 ? near.left : near.right) node = near;
  return node;
}
