import { childOf, type Node, totalOf } from './node.js';

/** Returns the position of the child that holds `index`, or of the last child if none does. */
export function positionOf(branch: Node, index: number): number {
  const starts = branch.starts!;
  let low = 0;
  for (let width = branch.children.length, half; (half = width >> 1); width -= half) {
    // Multiplying avoids a branch that the processor would mispredict half of the time.
    low += half * +(starts[low + half] <= index);
  }
  return low;
}

/** Returns the leaf that holds the item at `index`, and the item's position in that leaf. */
export function findLeaf(node: Node, index: number): [leaf: Node, position: number] {
  while (node.starts) {
    const position = positionOf(node, index);
    index -= node.starts[position];
    node = childOf(node, position);
  }
  return [node, index];
}

/*
 * Floating-point addition is not associative, so the end of a subtree can differ slightly depending
 * on whether it is summed in the subtree or in its parent. The two searches below agree exactly
 * because they add the same numbers in the same order, and both use the end that the parent has.
 */

/** Returns the sum of the weights before `index`, which may equal the size. */
export function offsetOf(node: Node, index: number): number {
  for (let start = 0, end = totalOf(node); ;) {
    const position = node.starts ? positionOf(node, index) : index;
    const offset = boundary(node, position, start, end);
    if (!node.starts) return offset;
    end = boundary(node, position + 1, start, end);
    start = offset;
    index -= node.starts[position];
    node = childOf(node, position);
  }
}

/** Returns the offset of a child of `node`, given the offsets at which `node` starts and ends. */
function boundary(node: Node, position: number, start: number, end: number): number {
  const offset = node.offsets[position];
  return offset < totalOf(node) ? Math.min(start + offset, end) : end;
}

/** Returns the index of the item that covers `offset`, which must be in `[0, total)`. */
export function indexAt(node: Node, offset: number): number {
  for (let start = 0, index = 0; ;) {
    const { offsets } = node;
    let low = 0;
    for (let width = node.children.length, half; (half = width >> 1); width -= half) {
      low += half * +(start + offsets[low + half] <= offset);
    }
    // Weightless children at the end of a node are at its end, which is beyond `offset`.
    while (offsets[low] === totalOf(node)) low--;
    if (!node.starts) return index + low;
    start += offsets[low];
    index += node.starts[low];
    node = childOf(node, low);
  }
}
