import { dropMemos, type Node } from './node.js';
import { own, ownAt, replace } from './copy-on-write.js';
import type { Tree } from './tree.js';

// Keeps the tree balanced. In a red-black tree, a red node has a black parent, and every path from
// a node down to a missing child has the same number of black nodes. red-black-map.ts explains each
// rebalancing case on the textbook tree.
//
// Every node that is passed to a function in this file must be owned (see copy-on-write.ts).

/** Adds `change` to the size of a block, and to the `leftCount` of each ancestor that counts it. */
export function addToCounts<K, V>(tree: Tree<K, V>, node: Node<K, V>, change: number): void {
  node.size += change;
  // The last node is not in any left subtree, so no count includes it.
  if (node === tree.last) return;
  // The mask avoids a branch that would be mispredicted at every other level.
  for (let parent = node.parent; parent !== null; node = parent, parent = node.parent) {
    parent.leftCount += change & (0 - +(parent.left === node));
  }
}

/**
 * Links a node whose `size` is still 0 directly after `previous`, or as the first node if that is
 * `null`.
 */
export function link<K, V>(tree: Tree<K, V>, previous: Node<K, V> | null, node: Node<K, V>): void {
  if (tree.first === null) tree.root = tree.first = node;
  else if (previous === null) tree.first = (node.parent = tree.first).left = node;
  else if (previous.right === null) (node.parent = previous).right = node;
  else (node.parent = ownAt(tree, tree.startOf(previous) + previous.size)).left = node;
  if (previous === tree.last) tree.last = node;
  dropMemos(node.parent);
  // `node` is red. The only rule that may be broken is that its parent may be red too.
  while (node.parent?.red) {
    const { parent } = node;
    if (siblingOf(parent)?.red) {
      parent.red = ownSibling(tree, parent).red = false;
      node = parent.parent!;
      node.red = true;
    } else {
      if (isLeft(node) === isLeft(parent)) node = parent;
      else rotateUp(tree, node);
      rotateUp(tree, node);
      break;
    }
  }
  tree.root!.red = false;
}

/** Unlinks a node whose `size` is 0 and that has at most one child. */
export function unlink<K, V>(tree: Tree<K, V>, node: Node<K, V>): void {
  let child = node.left ?? node.right;
  // An only child is always red, and its parent is black. The child takes over that black.
  if (child) (child = own(tree, node, child)).red = false;
  else if (!node.red) balanceBeforeUnlink(tree, node);
  replace(tree, node.parent, node, child);
  if (node === tree.first) tree.first = child ?? node.parent;
  if (node === tree.last) tree.last = child ?? node.parent;
}

function balanceBeforeUnlink<K, V>(tree: Tree<K, V>, node: Node<K, V>): void {
  // Paths through `node` are about to have one black node too few.
  while (node.parent && !node.red) {
    if (siblingOf(node)!.red) rotateUp(tree, ownSibling(tree, node));
    const sibling = ownSibling(tree, node);
    const near = isLeft(node) ? sibling.left : sibling.right;
    const far = isLeft(node) ? sibling.right : sibling.left;
    if (far?.red) {
      own(tree, sibling, far).red = false;
      return rotateUp(tree, sibling);
    }
    if (near?.red) {
      // After this rotation the new sibling has a red far child, which the next iteration handles.
      rotateUp(tree, own(tree, sibling, near));
    } else {
      sibling.red = true;
      node = node.parent;
    }
  }
  node.red = false;
}

/**
 * Rotates a node above its parent. The two swap colours, so the top of the subtree keeps its
 * colour.
 */
function rotateUp<K, V>(tree: Tree<K, V>, node: Node<K, V>): void {
  const parent = node.parent!;
  let inner;
  dropMemos(node);
  replace(tree, parent.parent, parent, node);
  if (parent.left === node) {
    inner = parent.left = node.right;
    node.right = parent;
    parent.leftCount -= node.leftCount + node.size;
  } else {
    inner = parent.right = node.left;
    node.left = parent;
    node.leftCount += parent.leftCount + parent.size;
  }
  if (inner?.owner === tree.owner) inner.parent = parent;
  parent.parent = node;
  [node.red, parent.red] = [parent.red, node.red];
}

function isLeft<K, V>(node: Node<K, V>): boolean {
  return node.parent!.left === node;
}

function siblingOf<K, V>(node: Node<K, V>): Node<K, V> | null {
  return isLeft(node) ? node.parent!.right : node.parent!.left;
}

function ownSibling<K, V>(tree: Tree<K, V>, node: Node<K, V>): Node<K, V> {
  return own(tree, node.parent, siblingOf(node)!);
}
