/*
 * The B+ tree behind `WeightedList`. The items are in the leaves, in list order, and all leaves are
 * at the same depth. Every node stores the running totals of its children's weights, and a branch
 * also stores the running totals of their item counts:
 *
 *                     offsets [0, 30, 75]
 *                     starts  [0,  2,  5]
 *                     /                 \
 *       children [a,  b]              children [c,  d,  e]
 *       weights  [10, 20]             weights  [15, 5,  25]
 *       offsets  [0,  10, 30]         offsets  [0,  15, 20, 45]
 *
 * A search by index or by offset is therefore one binary search on each level. After an edit, the
 * totals are summed again from the stored weights. They are never adjusted by a difference, so
 * rounding errors do not accumulate.
 */

export interface Node {
  /** The items of a leaf, or the child nodes of a branch. */
  children: unknown[];
  /** The weight of each item, or the total weight of each child node. */
  weights: number[];
  /** `offsets[i]` is the sum of the weights before child `i`. It ends with the node's total. */
  readonly offsets: number[];
  /** `starts[i]` is the number of items before child `i`. It is `null` in a leaf. */
  readonly starts: number[] | null;
  /** The number of items in this subtree. */
  size: number;
}

export function createNode(children: unknown[], weights: number[], isBranch: boolean): Node {
  const node = { children, weights, offsets: [0], starts: isBranch ? [0] : null, size: 0 };
  recount(node, 0);
  return node;
}

export function childOf(branch: Node, position: number): Node {
  return branch.children[position] as Node;
}

export function totalOf(node: Node): number {
  return node.offsets[node.weights.length];
}

/** Updates the offsets after the weights have changed from position `from` onwards. */
export function sumWeights({ weights, offsets }: Node, from: number): void {
  for (let i = from, sum = offsets[from]; i < weights.length; i++) {
    offsets[i + 1] = sum += weights[i];
  }
}

/** Updates all the totals after the children have changed from position `from` onwards. */
export function recount(node: Node, from: number): void {
  const { starts } = node;
  const { length } = node.children;
  sumWeights(node, from);
  if (starts) for (let i = from; i < length; i++) starts[i + 1] = starts[i] + childOf(node, i).size;
  node.size = starts ? starts[length] : length;
}
