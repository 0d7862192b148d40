/**
 * A node of the red-black tree. It holds a run: a sorted, non-empty row of entries, kept as
 * parallel arrays, its columns. Those may be longer than the run, so that it grows in place.
 */
export class Node<K, V> {
  // What a descent reads comes first, to share a cache line.
  /** Not 0 at first, which would make V8 box every later value once one is a fraction. */
  lowHint = undefined as unknown as number;
  left: Node<K, V> | null = null;
  right: Node<K, V> | null = null;
  /** Entries in the left subtree. Unlike a total, it is not changed by appending to the tree. */
  leftCount = 0;
  /** Entries in the run. */
  size = 0;
  /** The first key, so that a descent need not open the run. */
  low = undefined as K;
  /** See hints/index.ts. They have an array of their own, as V8 keeps only such numbers unboxed. */
  hints: number[] | null;
  /** `null` where the hints are the keys. */
  keys: K[] | null;
  /** Only in maps. */
  values: V[] | null;
  /** Arrival numbers, which order ties. Only where those are kept. */
  stamps: number[] | null;
  /** Who may change the node, and who its columns. See sharing.ts. */
  owner: number;
  runOwner: number;
  /** True in every tree that holds this node; or `null`, if it is the root or shared. */
  parent: Node<K, V> | null = null;
  red = true;
  /** What summaries made of the run, and of the subtree. See walk/summary.ts. */
  runMemo: Memo | null = null;
  memo: Memo | null = null;

  constructor(
    owner: number,
    hints: number[] | null,
    keys: K[] | null,
    values: V[] | null,
    stamps: number[] | null,
  ) {
    this.hints = hints;
    this.keys = keys;
    this.values = values;
    this.stamps = stamps;
    this.owner = this.runOwner = owner;
  }

  /** The column that holds the keys. */
  keyColumn(): K[] {
    return this.keys ?? (this.hints as K[]);
  }

  keyAt(index: number): K {
    return this.keys === null ? (this.hints![index] as K) : this.keys[index];
  }

  /** In a set, that is the key. */
  valueAt(index: number): V {
    return this.values === null ? (this.keyAt(index) as unknown as V) : this.values[index];
  }

  /** An entry as collections give it: a `[key, value]` pair in a map, the key in a set. */
  itemAt<Item>(index: number): Item {
    const key = this.keyAt(index);
    return (this.values === null ? key : [key, this.values[index]]) as Item;
  }

  /** Records that the run has a new first entry. */
  noteLow(): void {
    this.low = this.keyAt(0);
    if (this.hints !== null) this.lowHint = this.hints[0];
  }

  /** Lets go of everything, once it has left its tree: the guide may still hold on to it. */
  vacate(): void {
    this.hints = this.keys = this.values = this.stamps = null;
    this.left = this.right = this.parent = this.runMemo = this.memo = null;
    this.low = undefined as K;
  }
}

/** A total that one summary computed, in a linked list with those of other summaries. */
export interface Memo {
  readonly summaryId: object;
  readonly total: unknown;
  next: Memo | null;
}

/** Drops the memos of all subtrees that hold an owned node. A node has one only if its children do. */
export function dropMemos<K, V>(node: Node<K, V> | null): void {
  for (; node !== null && node.memo !== null; node = node.parent) node.memo = null;
}

/** An entry, or the gap before it. It holds until the tree's version changes. */
export interface Place<K, V> {
  readonly node: Node<K, V>;
  /** In the node's run. */
  readonly index: number;
  /** How many entries come before that run, or -1 if they were not counted. See `Tree.rankAt`. */
  readonly start: number;
  /** Whether the entry before the gap ties with the key that was sought. */
  readonly tied: boolean;
}

/** The next node, or with a `direction` of -1 the one before; `null` if no links lead there. */
export function beside<K, V>(node: Node<K, V>, direction: number): Node<K, V> | null {
  let near = direction > 0 ? node.right : node.left;
  if (near === null) {
    while ((near = node.parent) !== null && (direction > 0 ? near.right : near.left) === node)
      node = near;
    return near;
  }
  for (; near !== null; near = direction > 0 ? near.left : near.right) node = near;
  return node;
}
