import type { Node } from './node-table.js';
import { leastOfFour } from '../numeric/sift-floats.js';

// The heap of sift-floats.ts, with a node beside each key. It repeats those loops, as moving the
// nodes in a second pass is a tenth slower in Dijkstra's search.

/** Orders nodes whose keys are plain numbers, in O(n), and gives those keys. */
export function heapifyNodes<T, P>(nodes: Node<T, P>[]): number[] {
  const keys = [Infinity, Infinity, Infinity];
  nodes.forEach((node, index) => {
    keys.push(Infinity);
    put(nodes, keys, index, node, node.key as number);
  });
  for (let i = (nodes.length - 2) >> 2; i >= 0; i--) sink(nodes, keys, i, nodes[i]);
  return keys;
}

/** Puts a node in the place of the one at `hole`, and then up or down. */
export function placeNode<T, P>(
  nodes: Node<T, P>[],
  keys: number[],
  hole: number,
  node: Node<T, P>,
): void {
  const key = node.key as number;
  if (!(key < keys[hole])) return sink(nodes, keys, hole, node);
  for (let parent; hole > 0 && key < keys[(parent = (hole - 1) >> 2)]; hole = parent) {
    put(nodes, keys, hole, nodes[parent], keys[parent]);
  }
  put(nodes, keys, hole, node, key);
}

function sink<T, P>(nodes: Node<T, P>[], keys: number[], hole: number, node: Node<T, P>): void {
  const key = node.key as number;
  for (let first = 4 * hole + 1; first < nodes.length; first = 4 * hole + 1) {
    const least =
      first + leastOfFour(keys[first], keys[first + 1], keys[first + 2], keys[first + 3]);
    if (!(keys[least] < key)) break;
    put(nodes, keys, hole, nodes[least], keys[least]);
    hole = least;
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
