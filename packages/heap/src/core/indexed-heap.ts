import { BinaryHeap } from './binary-heap.js';
import type { Order } from './order.js';
import type { Ticketed } from './tickets.js';

/** An item with its priority as the key, and its place in the heap. */
export interface Node<T, P> extends Ticketed<P> {
  item: T;
  index: number;
  /** The next node in its bucket of the node table. */
  next: Node<T, P> | undefined;
}

/** A binary heap whose nodes know their index. If the comparator throws, nothing has moved. */
export class IndexedHeap<T, P> {
  readonly #heap: BinaryHeap<Node<T, P>>;

  constructor(nodes: Node<T, P>[], order: Order<Node<T, P>>) {
    this.#heap = new BinaryHeap(nodes, order).heapify();
    nodes.forEach((node, index) => (node.index = index));
  }

  get entries(): Node<T, P>[] {
    return this.#heap.entries;
  }

  add(node: Node<T, P>): void {
    this.#number(this.entries.length, this.#heap.push(node));
  }

  /** Moves a node whose key has changed. */
  place(node: Node<T, P>): void {
    const { index } = node;
    const target = this.#heap.rise(index, 0, node);
    if (target < index) this.#number(index, target);
    else this.#number(this.#heap.sink(index, index, node), index);
  }

  remove(node: Node<T, P>): void {
    this.#number(this.#heap.remove(node.index), 0);
  }

  /** Tells the nodes on the path from `bottom` up to `top` where they now are. */
  #number(bottom: number, top: number): void {
    for (let i = bottom; i >= top; i = (i - 1) >> 1) this.entries[i].index = i;
  }
}
