/**
 * A node of the red-black tree. It holds a run: a sorted, non-empty stretch of entries, kept as
 * parallel arrays. An array may be longer than the run, so that the run can grow without allocating.
 */
export class Node<K, V> {
  // What a search reads comes first, to share a cache line.
  /** The first key and its hint, so that a descent need not open the run. */
  low = undefined as K;
  // Not 0, which would make V8 box every later value once one is a fraction.
  lowHint = undefined as unknown as number;
  left: Node<K, V> | null = null;
  right: Node<K, V> | null = null;
  next: Node<K, V> | null = null;
  /** Entries in the run. */
  size = 0;
  /** See hints.ts. They have an array of their own, as V8 keeps only such numbers unboxed. */
  hints: number[] | null;
  /** `null` where the keys are numbers, and each is `sign` times its hint. */
  keys: K[] | null;
  sign = 1;
  /** Only in maps. */
  values: V[] | null;
  /** Arrival numbers, which tell ties apart. Only in the multi classes. */
  stamps: number[] | null;
  parent: Node<K, V> | null = null;
  /** Entries in the left subtree. Unlike a total, it is not changed by appending to the tree. */
  leftCount = 0;
  previous: Node<K, V> | null = null;
  red = true;

  constructor(
    hints: number[] | null,
    keys: K[] | null,
    values: V[] | null,
    stamps: number[] | null,
  ) {
    this.hints = hints;
    this.keys = keys;
    this.values = values;
    this.stamps = stamps;
  }

  keyAt(index: number): K {
    const { keys } = this;
    return keys === null ? ((this.sign * this.hints![index]) as K) : keys[index];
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
}

/** The ways into a tree of nodes. All are `null` while it is empty. */
export interface Nodes<K, V> {
  root: Node<K, V> | null;
  first: Node<K, V> | null;
  last: Node<K, V> | null;
}

/** Records that a run grew by `change` entries. */
export function resize<K, V>(node: Node<K, V>, change: number): void {
  node.size += change;
  // The last node is in no left subtree.
  if (node.next === null) return;
  // The mask avoids a branch that would be mispredicted at every other level.
  for (let parent = node.parent; parent !== null; node = parent, parent = node.parent) {
    parent.leftCount += change & (0 - +(parent.left === node));
  }
}

/** How many entries come before a node's run. */
export function countBefore<K, V>(node: Node<K, V>): number {
  let count = node.leftCount;
  for (let parent = node.parent; parent !== null; node = parent, parent = node.parent) {
    count += (parent.leftCount + parent.size) * +(parent.right === node);
  }
  return count;
}
