import { dropLast } from './drop-last.js';
import type { Order } from './order.js';
import { heapify, rise, sift } from './sift.js';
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
  entries: Node<T, P>[];
  peak = 0;
  readonly #order: Order<Node<T, P>>;

  constructor(nodes: Node<T, P>[], order: Order<Node<T, P>>) {
    this.#order = order;
    this.entries = heapify(nodes, order);
    nodes.forEach((node, index) => (node.index = index));
  }

  add(node: Node<T, P>): void {
    const { entries } = this;
    const last = entries.length;
    const key = last > 0 ? this.#order.keyOf(node) : undefined;
    this.#number(last, rise(entries, last, node, key, this.#order));
  }

  /** Moves a node whose key has changed. */
  place(node: Node<T, P>): void {
    this.#put(node.index, node, this.entries.length);
  }

  remove({ index }: Node<T, P>): void {
    const last = this.entries.length - 1;
    if (index < last) this.#put(index, this.entries[last], last);
    dropLast(this);
  }

  #put(index: number, node: Node<T, P>, size: number): void {
    this.#number(index, sift(this.entries, index, node, size, this.#order));
  }

  /** Tells the nodes on the path between two places where they now are. */
  #number(from: number, to: number): void {
    const top = Math.min(from, to);
    for (let i = Math.max(from, to); i >= top; i = (i - 1) >> 1) this.entries[i].index = i;
  }
}
