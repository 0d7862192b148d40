import { smallestOfFour } from '../numeric/sift-floats.js';
import type { Node } from './node-table.js';

// The 4-ary heap of sift-floats.ts, with a parallel array of nodes. The loops are repeated here
// because moving the nodes in a second pass makes Dijkstra's algorithm about 10% slower.

/** Turns nodes with numeric keys into a heap in O(n), and returns the parallel array of keys. */
export function heapifyNodes<T, P>(nodes: Node<T, P>[]): number[] {
  const keys = [Infinity, Infinity, Infinity];
  nodes.forEach((node, index) => {
    keys.push(Infinity);
    put(nodes, keys, index, node, node.key as number);
  });
  for (let i = (nodes.length - 2) >> 2; i >= 0; i--) siftDown(nodes, keys, i, nodes[i]);
  return keys;
}

/** Overwrites index `hole` with a node, and moves the node up or down to its place. */
export function placeNode<T, P>(
  nodes: Node<T, P>[],
  keys: number[],
  hole: number,
  node: Node<T, P>,
): void {
  const key = node.key as number;
  if (!(key < keys[hole])) return siftDown(nodes, keys, hole, node);
  for (let parent; hole > 0 && key < keys[(parent = (hole - 1) >> 2)]; hole = parent) {
    put(nodes, keys, hole, nodes[parent], keys[parent]);
  }
  put(nodes, keys, hole, node, key);
}

function siftDown<T, P>(nodes: Node<T, P>[], keys: number[], hole: number, node: Node<T, P>): void {
  const key = node.key as number;
  for (let first = 4 * hole + 1; first < nodes.length; first = 4 * hole + 1) {
    const smallest =
      first + smallestOfFour(keys[first], keys[first + 1], keys[first + 2], keys[first + 3]);
    if (!(keys[smallest] < key)) break;
    put(nodes, keys, hole, nodes[smallest], keys[smallest]);
    hole = smallest;
  }
  put(nodes, keys, hole, node, key);
}

function put<T, P>(
  nodes: Node<T, P>[],
  keys: number[],
  index: number,
  node: Node<T, P>,
  key: number,
): void {
  nodes[index] = node;
  keys[index] = key;
  node.index = index;
}
