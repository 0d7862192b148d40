import { dropLast } from './drop-last.js';
import { FloatHeap } from './float-heap.js';
import type { Node } from './indexed-heap.js';

/**
 * The indexed heap for keys that are all numbers other than `NaN`. The keys are sifted side by side,
 * so that choosing a child opens no node, and the nodes then follow.
 */
export class IndexedNumberHeap<T, P> {
  entries: Node<T, P>[];
  peak = 0;
  readonly #floats: FloatHeap;

  /** Builds in O(n). */
  constructor(nodes: Node<T, P>[]) {
    this.entries = nodes;
    this.#floats = new FloatHeap(nodes.length, (i) => nodes[i].key as number);
    for (let i = nodes.length - 1; i >= 0; i--) {
      this.#follow(nodes[i], i, this.#floats.sink(i, nodes[i].key as number));
    }
  }

  add(node: Node<T, P>): void {
    this.#follow(node, this.entries.push(node) - 1, this.#floats.add(node.key as number));
  }

  /** Moves a node whose key has changed. */
  place(node: Node<T, P>): void {
    this.#follow(node, node.index, this.#floats.replace(node.index, node.key as number));
  }

  remove({ index }: Node<T, P>): void {
    const last = this.entries[this.entries.length - 1];
    const key = this.#floats.takeLast();
    dropLast(this);
    if (index < last.index) this.#follow(last, index, this.#floats.replace(index, key));
  }

  /** Moves a node as its key has moved, and each node on the way one step the other way. */
  #follow(node: Node<T, P>, from: number, to: number): void {
    for (; from > to; from = (from - 1) >> 2) this.#put(from, this.entries[(from - 1) >> 2]);
    for (; to > from; to = (to - 1) >> 2) {
      const displaced = this.entries[to];
      this.#put(to, node);
      node = displaced;
    }
    this.#put(to, node);
  }

  #put(index: number, node: Node<T, P>): void {
    this.entries[index] = node;
    node.index = index;
  }
}
