import type { Comparator } from '@sortkit/compare';
import { isNaturalOrder } from '@sortkit/internal';
import { heapify, siftUp, sift } from '../binary/sift.js';
import { Guard } from '../common/guard.js';
import { checkComparable, isNumber } from '../common/keys.js';
import { stableOrder } from '../common/sequence.js';
import { removeLast } from '../common/shrink.js';
import { NodeTable, type Node } from './node-table.js';
import { heapifyNodes, placeNode } from './sift-nodes.js';

/**
 * A heap that can find any item, and so can change its priority (decrease-key) or remove it in
 * O(log n). Each item has a node. A hash table maps the item to its node, and the node records its
 * own position in the heap:
 *
 *     item ──`nodes`──▶ node ──`index`──▶ position in `entries`
 *
 * The invariant is that `entries[node.index] === node` for every node. If the comparator throws,
 * the heap is unchanged.
 *
 * `entries` is normally the binary heap of sift.ts. While all keys are numbers in natural order and
 * the queue is not stable, it is the faster 4-ary heap of sift-nodes.ts.
 */
export class IndexedHeap<T, P> extends Guard {
  entries: Node<T, P>[] = [];
  peak = 0;
  nodes = new NodeTable<T, P>();
  /** The keys in heap order, with padding, while the heap is 4-ary. Otherwise `undefined`. */
  private floats: number[] | undefined = undefined;
  private readonly order: Comparator<Node<T, P>>;
  nextSequence = 0;

  constructor(
    readonly compare: Comparator<P>,
    readonly isStable: boolean,
  ) {
    super();
    this.order = isStable ? stableOrder(compare, this) : (a, b) => compare(a.key, b.key);
    this.build(this.entries);
  }

  /** Like {@link set}, but does not maintain the heap order. Call {@link build} afterwards. */
  setUnordered(item: T, key: P): void {
    checkComparable(key, this.compare, this.entries.length < 2);
    const node = this.nodes.get(item);
    if (node) {
      node.sequence = this.sequenceAfter(node, key);
      node.key = key;
    } else {
      this.entries.push(this.newNode(item, key));
    }
  }

  /** Builds a heap from `entries` in O(n), and then makes it the contents. */
  build(entries: Node<T, P>[]): void {
    if (!this.isStable && isNaturalOrder(this.compare) && entries.every(({ key }) => isNumber(key)))
      this.floats = heapifyNodes((this.entries = entries));
    else this.buildBinary(entries);
  }

  /** Adds an item or changes its key. `node` is the item's existing node, if it has one. */
  set(node: Node<T, P> | undefined, item: T, key: P): void {
    const size = this.entries.length;
    if (this.floats === undefined || !isNumber(key)) {
      checkComparable(key, this.compare, size < 2);
      if (this.floats) this.buildBinary(this.entries);
      return node
        ? this.update(node, key, this.sequenceAfter(node, key))
        : this.add(this.newNode(item, key));
    }
    if (node) node.key = key;
    else {
      this.entries.push((node = this.newNode(item, key)));
      this.floats.push(Infinity);
    }
    placeNode(this.entries, this.floats, node.index, node);
  }

  /** Changes a node's key and sequence number in the binary heap, and moves it to its place. */
  update(node: Node<T, P>, newKey: P, newSequence: number): void {
    const { key, sequence } = node;
    node.sequence = newSequence;
    node.key = newKey;
    try {
      this.move(node.index, this.entries.length, node);
    } catch (error) {
      node.key = key;
      node.sequence = sequence;
      throw error;
    }
  }

  remove(node: Node<T, P>): void {
    const { entries, floats } = this;
    const size = entries.length - 1;
    const last = entries[size];
    if (floats === undefined) {
      if (last !== node) this.move(node.index, size, last);
      removeLast(this);
    } else {
      floats[size] = Infinity;
      floats.pop();
      removeLast(this);
      // If `removeLast` replaced the array to release memory, do the same for the keys.
      if (this.entries !== entries) this.floats = floats.slice();
      if (last !== node) placeNode(this.entries, this.floats!, node.index, last);
    }
    this.nodes.delete(node);
  }

  /** Removes the nodes for which `test` returns true, in O(n), and returns how many it removed. */
  deleteWhere(test: (node: Node<T, P>) => boolean): number {
    const kept: Node<T, P>[] = [];
    const removed: Node<T, P>[] = [];
    for (const node of this.entries) (test(node) ? removed : kept).push(node);
    if (removed.length > 0) {
      this.build(kept);
      for (const node of removed) this.nodes.delete(node);
      this.version++;
    }
    return removed.length;
  }

  clear(): void {
    this.nodes = new NodeTable();
    this.build([]);
  }

  /** Rebuilds the entries as a binary heap. It works on a copy, in case the comparator throws. */
  private buildBinary(entries: Node<T, P>[]): void {
    this.entries = heapify(entries.slice(), this.order, this);
    this.entries.forEach((node, index) => (node.index = index));
    this.floats = undefined;
  }

  /**
   * Creates an item's node and adds it to the table. Call this before changing the heap, because a
   * full `Map` throws.
   */
  private newNode(item: T, key: P): Node<T, P> {
    if (item === 0) item = 0 as T; // A Map also turns -0 into 0.
    const node = {
      item,
      key,
      sequence: this.nextSequence++,
      index: this.entries.length,
      next: undefined,
    };
    this.nodes.add(node);
    return node;
  }

  private add(node: Node<T, P>): void {
    try {
      this.reindex(node.index, siftUp(this.entries, node.index, node, this.order, this));
    } catch (error) {
      this.nodes.delete(node);
      throw error;
    }
  }

  /**
   * Returns the sequence number that a node should have with a new key. A different key counts as a
   * new insertion, and a key that compares equal to the old one does not.
   */
  private sequenceAfter(node: Node<T, P>, key: P): number {
    return this.isStable && this.order({ ...node, key }, node)
      ? this.nextSequence++
      : node.sequence;
  }

  private move(index: number, size: number, node: Node<T, P>): void {
    this.reindex(index, sift(this.entries, index, size, node, this.order, this));
  }

  /**
   * Updates `index` in the nodes that a sift has moved: those on the path between two positions.
   */
  private reindex(from: number, to: number): void {
    const top = Math.min(from, to);
    for (let i = Math.max(from, to); i >= top; i = (i - 1) >> 1) this.entries[i].index = i;
  }
}
