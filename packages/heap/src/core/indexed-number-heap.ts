import { dropLast } from './drop-last.js';
import type { Node } from './indexed-heap.js';
import { leastOfFour } from './sift-floats.js';

/**
 * The indexed heap for keys that are all numbers other than `NaN`: 4-ary, with no callback, and
 * with the keys side by side so that choosing a child opens no node. It repeats the loops of
 * `sift-floats.ts`, as moving the nodes in a second pass is a tenth slower in Dijkstra's search.
 */
export class IndexedNumberHeap<T, P> {
  entries: Node<T, P>[];
  peak = 0;
  /** The key of each entry, then three `Infinity`, so that every node has four children. */
  #keys = [Infinity, Infinity, Infinity];

  /** Builds in O(n). */
  constructor(nodes: Node<T, P>[]) {
    this.entries = nodes;
    for (let i = 0; i < nodes.length; i++) {
      this.#keys.push(Infinity);
      this.#put(i, nodes[i], nodes[i].key as number);
    }
    for (let i = (nodes.length - 2) >> 2; i >= 0; i--) this.#sink(i, nodes[i]);
  }

  add(node: Node<T, P>): void {
    this.#keys.push(Infinity);
    this.#rise(this.entries.push(node) - 1, node);
  }

  /** Moves a node whose key has changed. */
  place(node: Node<T, P>): void {
    this.#replace(node.index, node);
  }

  remove(node: Node<T, P>): void {
    const { entries } = this;
    const last = entries[entries.length - 1];
    this.#keys[last.index] = Infinity;
    this.#keys.pop();
    dropLast(this);
    if (this.entries !== entries) this.#keys = this.#keys.slice();
    if (last !== node) this.#replace(node.index, last);
  }

  #replace(index: number, node: Node<T, P>): void {
    if ((node.key as number) < this.#keys[index]) this.#rise(index, node);
    else this.#sink(index, node);
  }

  #rise(hole: number, node: Node<T, P>): void {
    const keys = this.#keys;
    const key = node.key as number;
    for (let parent = (hole - 1) >> 2; hole > 0 && key < keys[parent]; parent = (hole - 1) >> 2) {
      this.#put(hole, this.entries[parent], keys[parent]);
      hole = parent;
    }
    this.#put(hole, node, key);
  }

  #sink(hole: number, node: Node<T, P>): void {
    const { entries } = this;
    const keys = this.#keys;
    const key = node.key as number;
    for (let first = 4 * hole + 1; first < entries.length; first = 4 * hole + 1) {
      const least =
        first + leastOfFour(keys[first], keys[first + 1], keys[first + 2], keys[first + 3]);
      if (!(keys[least] < key)) break;
      this.#put(hole, entries[least], keys[least]);
      hole = least;
    }
    this.#put(hole, node, key);
  }

  #put(index: number, node: Node<T, P>, key: number): void {
    this.entries[index] = node;
    this.#keys[index] = key;
    node.index = index;
  }
}
