import type { Comparator } from '@sortkit/compare';
import { isNaturalOrder } from '@sortkit/internal';
import { dropLast } from '../common/shrink.js';
import { Guard, tryKey } from '../common/guard.js';
import { heapifyNodes, placeNode } from './sift-nodes.js';
import { isNumber } from '../common/keys.js';
import { NodeTable, type Node } from './node-table.js';
import { heapify, rise, sift } from '../binary/sift.js';
import { byTicket } from '../common/sequence.js';

/** A heap whose nodes know their index. If the comparator throws, nothing has changed. */
export class IndexedHeap<T, P> extends Guard {
  entries: Node<T, P>[] = [];
  peak = 0;
  nodes = new NodeTable<T, P>();
  /** While all keys are plain numbers in natural order, the heap is that of indexed-floats.ts. */
  private floats: number[] | undefined = undefined;
  private readonly order: Comparator<Node<T, P>>;
  private tickets = 0;

  constructor(
    readonly compare: Comparator<P>,
    readonly isStable: boolean,
  ) {
    super();
    this.order = isStable ? byTicket(compare, this) : (a, b) => compare(a.key, b.key);
    if (this.takesFloats()) this.floats = [Infinity, Infinity, Infinity];
  }

  /** As {@link set}, but it leaves the order to a later {@link build}. */
  note(item: T, key: P): void {
    tryKey(key, this.compare, this.entries.length < 2);
    const node = this.nodes.get(item);
    if (node) {
      node.ticket = this.ticketAfter(node, key);
      node.key = key;
    } else {
      this.entries.push(this.register(item, key));
    }
  }

  /** Orders the entries in O(n). */
  build(): void {
    const { entries } = this;
    if (this.takesFloats() && entries.every(({ key }) => isNumber(key)))
      this.floats = heapifyNodes(entries);
    else this.buildByOrder();
  }

  /** `node` is the item's, if it has one. */
  set(node: Node<T, P> | undefined, item: T, key: P): void {
    const size = this.entries.length;
    if (this.floats === undefined || !isNumber(key)) {
      tryKey(key, this.compare, size < 2);
      if (this.floats) this.buildByOrder();
      return node ? this.update(node, key) : this.add(this.register(item, key));
    }
    if (node) node.key = key;
    else {
      this.entries.push((node = this.register(item, key)));
      this.floats.push(Infinity);
    }
    placeNode(this.entries, this.floats, node.index, node);
  }

  remove(node: Node<T, P>): void {
    const { entries, floats } = this;
    const size = entries.length - 1;
    const last = entries[size];
    if (floats === undefined) {
      if (last !== node) this.move(node.index, size, last);
      dropLast(this);
    } else {
      floats[size] = Infinity;
      floats.pop();
      dropLast(this);
      if (this.entries !== entries) this.floats = floats.slice();
      if (last !== node) placeNode(this.entries, this.floats!, node.index, last);
    }
    this.nodes.delete(node);
  }

  clear(): void {
    this.nodes = new NodeTable();
    this.entries = [];
    this.build();
  }

  private takesFloats(): boolean {
    return !this.isStable && isNaturalOrder(this.compare);
  }

  private buildByOrder(): void {
    this.entries = heapify(this.entries.slice(), this.order, this);
    this.entries.forEach((node, index) => (node.index = index));
    this.floats = undefined;
  }

  /** Comes before the heap is touched, since a full `Map` throws. */
  private register(item: T, key: P): Node<T, P> {
    if (item === 0) item = 0 as T; // A Map also turns -0 into 0.
    const node = { item, key, ticket: this.tickets++, index: this.entries.length, next: undefined };
    this.nodes.add(node);
    return node;
  }

  private add(node: Node<T, P>): void {
    try {
      this.number(node.index, rise(this.entries, node.index, node, this.order, this));
    } catch (error) {
      this.nodes.delete(node);
      throw error;
    }
  }

  private update(node: Node<T, P>, newKey: P): void {
    const { key, ticket } = node;
    node.ticket = this.ticketAfter(node, newKey);
    node.key = newKey;
    try {
      this.move(node.index, this.entries.length, node);
    } catch (error) {
      node.key = key;
      node.ticket = ticket;
      throw error;
    }
  }

  /** A changed key counts as a new arrival, and one that ties with the old does not. */
  private ticketAfter(node: Node<T, P>, key: P): number {
    return this.isStable && this.order({ ...node, key }, node) ? this.tickets++ : node.ticket;
  }

  private move(index: number, size: number, node: Node<T, P>): void {
    this.number(index, sift(this.entries, index, size, node, this.order, this));
  }

  /** Tells the nodes on the path between two places where they now are. */
  private number(from: number, to: number): void {
    const top = Math.min(from, to);
    for (let i = Math.max(from, to); i >= top; i = (i - 1) >> 1) this.entries[i].index = i;
  }
}
