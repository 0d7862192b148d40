/**
 * A node of the red-black tree. It holds a run: a sorted, non-empty stretch of entries, kept as
 * parallel arrays.
 */
export class Node<K, V> {
  // What a search reads comes first, to share a cache line.
  /** `keys[0]`, so that a descent need not open the run. */
  low = undefined as K;
  /** `prefixOf(low)`, in a tree of strings. */
  lowPrefix = 0;
  left: Node<K, V> | null = null;
  right: Node<K, V> | null = null;
  parent: Node<K, V> | null = null;
  /** Entries in the left subtree. Unlike a total, it is not changed by appending to the tree. */
  leftCount = 0;
  /** Entries in the run. */
  size = 0;
  keys: K[];
  /** Only in maps. */
  values: V[] | null;
  /** Arrival numbers, which tell ties apart. Only in the multi classes. */
  stamps: number[] | null;
  previous: Node<K, V> | null = null;
  next: Node<K, V> | null = null;
  red = true;

  constructor(keys: K[], values: V[] | null, stamps: number[] | null) {
    this.keys = keys;
    this.values = values;
    this.stamps = stamps;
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
