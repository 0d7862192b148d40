import { childOf, createNode, type Node, recount, sumWeights, totalOf } from './node.js';
import { positionOf } from './search.js';

/** The most children that a node keeps. Wider nodes make searches faster and edits slower. */
const MAX_WIDTH = 32;

/** A node with fewer children is merged. It is well below half, so a split is not undone at once. */
const MIN_WIDTH = 8;

/** Replaces the item at `index`, which must exist, and its weight. */
export function setItem(node: Node, index: number, item: unknown, weight: number): void {
  const position = node.starts ? positionOf(node, index) : index;
  if (node.starts) {
    const child = childOf(node, position);
    setItem(child, index - node.starts[position], item, weight);
    weight = totalOf(child);
  } else {
    node.children[position] = item;
  }
  node.weights[position] = weight;
  sumWeights(node, position);
}

/** Replaces `count` items from index `start` with `items`, and returns the new root. */
export function spliceTree(
  root: Node,
  start: number,
  count: number,
  items: unknown[],
  weights: number[],
): Node {
  spliceNode(root, start, count, items, weights);
  while (root.children.length > MAX_WIDTH) {
    const pieces = split(root);
    root = createNode(pieces, pieces.map(totalOf), true);
  }
  while (root.starts && root.children.length === 1) root = childOf(root, 0);
  return root;
}

/** Edits a subtree. It may leave `node` itself too wide or too narrow, for the caller to repair. */
function spliceNode(
  node: Node,
  start: number,
  count: number,
  items: unknown[],
  weights: number[],
): void {
  const { starts } = node;
  if (!starts) return replace(node, start, count, items, weights);
  const first = positionOf(node, start);
  const last = count > 1 ? positionOf(node, start + count - 1) : first;
  const head = childOf(node, first);
  const countInHead = Math.min(count, starts[first + 1] - start);
  spliceNode(head, start - starts[first], countInHead, items, weights);
  if (first < last) {
    // The children between the first and the last are dropped whole.
    const tail = childOf(node, last);
    spliceNode(tail, 0, start + count - starts[last], [], []);
    replaceNodes(node, first, last - first + 1, [head, tail]);
  } else {
    node.weights[first] = totalOf(head);
    recount(node, first);
  }
  const width = head.children.length;
  if (first < last || width < MIN_WIDTH || width > MAX_WIDTH) rebalance(node);
}

/** Splits the children of a branch that are too wide, and merges those that are too narrow. */
function rebalance(branch: Node): void {
  for (let i = 0; i < branch.children.length; i++) {
    const child = childOf(branch, i);
    if (child.children.length > MAX_WIDTH) {
      replaceNodes(branch, i, 1, split(child));
    } else if (child.children.length < MIN_WIDTH && branch.children.length > 1) {
      if (i > 0) i--;
      const left = childOf(branch, i);
      const right = childOf(branch, i + 1);
      replace(left, left.children.length, 0, right.children, right.weights);
      // An only child had no sibling to merge with until now.
      if (left.starts) rebalance(left);
      // The merged node is checked next, since it may be too wide or still too narrow.
      replaceNodes(branch, i--, 2, [left]);
    }
  }
}

/** Cuts a node that is too wide into the fewest nodes that fit, all of about the same width. */
function split({ children, weights, starts }: Node): Node[] {
  const pieces = [];
  for (let from = 0, left = Math.ceil(children.length / MAX_WIDTH); left > 0; left--) {
    const to = from + Math.ceil((children.length - from) / left);
    pieces.push(createNode(children.slice(from, to), weights.slice(from, to), !!starts));
    from = to;
  }
  return pieces;
}

function replaceNodes(branch: Node, start: number, count: number, nodes: Node[]): void {
  replace(branch, start, count, nodes, nodes.map(totalOf));
}

/** Replaces `count` children of one node from position `start`. */
function replace(
  node: Node,
  start: number,
  count: number,
  children: unknown[],
  weights: number[],
): void {
  node.children = spliceArray(node.children, start, count, children);
  node.weights = spliceArray(node.weights, start, count, weights);
  recount(node, start);
}

function spliceArray<T>(array: T[], start: number, count: number, added: T[]): T[] {
  // Spreading a long array into arguments would overflow the stack.
  if (added.length > MAX_WIDTH) {
    return array.slice(0, start).concat(added, array.slice(start + count));
  }
  array.splice(start, count, ...added);
  return array;
}
