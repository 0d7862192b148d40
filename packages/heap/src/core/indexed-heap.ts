import type { Comparator } from '@sortkit/compare';
import { dropLast } from './drop-last.js';
import { append, heapify, rise, sink } from './sift.js';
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
  readonly #compare: Comparator<Node<T, P>>;

  constructor(nodes: Node<T, P>[], compare: Comparator<Node<T, P>>, where: string) {
    this.#compare = compare;
    this.entries = heapify(nodes, compare, where);
    nodes.forEach((node, index) => (node.index = index));
  }

  add(node: Node<T, P>, where: string): void {
    this.#number(this.entries.length, append(this.entries, node, this.#compare, where));
  }

  /** Moves a node whose key has changed. */
  place(node: Node<T, P>, where: string): void {
    const { entries } = this;
    const { index } = node;
    const target = rise(entries, index, 0, node, this.#compare, where);
    if (target < index) this.#number(index, target);
    else
      this.#number(sink(entries, entries.length, index, index, node, this.#compare, where), index);
  }

  remove({ index }: Node<T, P>, where: string): void {
    const { entries } = this;
    const last = entries.length - 1;
    if (index < last) {
      this.#number(sink(entries, last, index, 0, entries[last], this.#compare, where), 0);
    }
    dropLast(this);
  }

  /** Tells the nodes on the path from `bottom` up to `top` where they now are. */
  #number(bottom: number, top: number): void {
    for (let i = bottom; i >= top; i = (i - 1) >> 1) this.entries[i].index = i;
  }
}
