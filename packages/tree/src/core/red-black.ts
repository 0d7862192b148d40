import type { Node, Nodes } from './node.js';

/** Links a node whose `size` is still 0 right after `previous`, or as the only node. */
export function link<K, V>(tree: Nodes<K, V>, previous: Node<K, V> | null, node: Node<K, V>): void {
  const next = previous && previous.next;
  join(tree, previous, node);
  join(tree, node, next);
  // Of two neighbours, one always has no child on the side that faces the other.
  if (!previous) tree.root = node;
  else if (previous.right) (node.parent = next!).left = node;
  else (node.parent = previous).right = node;
  balanceAfterLink(tree, node);
}

/** Takes out a node whose `size` is 0 and that has at most one child. */
export function unlink<K, V>(tree: Nodes<K, V>, node: Node<K, V>): void {
  const child = node.left ?? node.right;
  // An only child is red, and its parent black.
  if (child) child.red = false;
  else if (!node.red) balanceBeforeUnlink(tree, node);
  replace(tree, node, child);
  join(tree, node.previous, node.next);
}

function join<K, V>(tree: Nodes<K, V>, previous: Node<K, V> | null, next: Node<K, V> | null): void {
  if (previous) previous.next = next;
  else tree.first = next;
  if (next) next.previous = previous;
  else tree.last = previous;
}

function replace<K, V>(tree: Nodes<K, V>, node: Node<K, V>, heir: Node<K, V> | null): void {
  const { parent } = node;
  if (!parent) tree.root = heir;
  else if (parent.left === node) parent.left = heir;
  else parent.right = heir;
  if (heir) heir.parent = parent;
}

/** Rotates a node above its parent. The two swap colours, so the place keeps its colour. */
function rotateUp<K, V>(tree: Nodes<K, V>, node: Node<K, V>): void {
  const parent = node.parent!;
  let inner;
  replace(tree, parent, node);
  if (parent.left === node) {
    inner = parent.left = node.right;
    node.right = parent;
    parent.leftCount -= node.leftCount + node.size;
  } else {
    inner = parent.right = node.left;
    node.left = parent;
    node.leftCount += parent.leftCount + parent.size;
  }
  if (inner) inner.parent = parent;
  parent.parent = node;
  [node.red, parent.red] = [parent.red, node.red];
}

function siblingOf<K, V>(node: Node<K, V>): Node<K, V> | null {
  const { left, right } = node.parent!;
  return left === node ? right : left;
}

function isLeft<K, V>(node: Node<K, V>): boolean {
  return node.parent!.left === node;
}

function balanceAfterLink<K, V>(tree: Nodes<K, V>, node: Node<K, V>): void {
  // `node` is red, and the only fault is that its parent may be too.
  while (node.parent?.red) {
    const { parent } = node;
    const uncle = siblingOf(parent);
    if (uncle?.red) {
      parent.red = uncle.red = false;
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

function balanceBeforeUnlink<K, V>(tree: Nodes<K, V>, node: Node<K, V>): void {
  // Paths through `node` are about to have one black node too few.
  while (node.parent && !node.red) {
    if (siblingOf(node)!.red) rotateUp(tree, siblingOf(node)!);
    const sibling = siblingOf(node)!;
    const near = isLeft(node) ? sibling.left : sibling.right;
    const far = isLeft(node) ? sibling.right : sibling.left;
    if (far?.red) {
      rotateUp(tree, sibling);
      far.red = false;
      return;
    }
    if (near?.red) {
      // Gives the new sibling a red far child, for the next round.
      rotateUp(tree, near);
    } else {
      sibling.red = true;
      node = node.parent;
    }
  }
  node.red = false;
}
