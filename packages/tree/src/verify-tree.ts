import { describe } from '@sortkit/internal';
import type { TreeCollection } from './collection.js';
import type { Node } from './core/node.js';
import { order } from './comparator-checks.js';
import type { Tree } from './core/tree.js';
import { treeOf } from './tree-of.js';

/**
 * Checks a tree's colours, black heights, counts, links and order. Use it to find out whether a key
 * or the comparator has changed since the keys went in. A view checks its whole tree. O(n).
 *
 * @throws TypeError that names the first fault found.
 */
export function verifyTree<K, V>(tree: TreeCollection<K, V, unknown, unknown>): void {
  const core = treeOf('verifyTree', tree);
  verifyNodes(core);
  verifyOrder(core);
}

function check(holds: boolean, fault: string): void {
  if (!holds) throw new TypeError(`verifyTree: ${fault}; rebuild the tree from its items`);
}

function verifyNodes<K, V>(tree: Tree<K, V>): void {
  let previous: Node<K, V> | null = null;
  let count = 0;

  /** Visits a subtree in order, and returns its black height. */
  function visit(node: Node<K, V> | null, parent: Node<K, V> | null): number {
    if (!node) return 0;
    check(node.parent === parent, 'a node has the wrong parent');
    check(!node.red || parent?.red === false, 'a red node has no black parent');
    const countBefore = count;
    const blackHeight = visit(node.left, node);
    check(node.leftCount === count - countBefore, 'a subtree count is wrong');
    const linked = node.previous === previous && (previous ? previous.next : tree.first) === node;
    check(linked, 'a node has the wrong neighbour');
    verifyRun(tree, node);
    previous = node;
    count += node.size;
    check(visit(node.right, node) === blackHeight, 'black heights differ');
    return node.red ? blackHeight : blackHeight + 1;
  }

  visit(tree.root, null);
  check(!tree.last?.next && tree.last === previous, 'the last node is wrong');
  check(tree.size === count, 'the size is wrong');
}

function verifyRun<K, V>(tree: Tree<K, V>, node: Node<K, V>): void {
  const { size, hints, keys, values, stamps, next } = node;
  const whole = [hints, keys, values, stamps].every((column) => !column || column.length >= size);
  check(whole && size >= 1 && size <= tree.nodeSize, 'a run has the wrong length');
  const isAlike = !keys === !tree.root!.keys && !hints === !(tree.exact || tree.hinter);
  check(isAlike && !!(keys ?? hints), 'a run has the wrong columns');
  const isLow = Object.is(node.low, node.keyAt(0)) && (!hints || Object.is(node.lowHint, hints[0]));
  check(isLow, 'a node has the wrong first key');
  for (let i = 0; hints && !tree.exact && i < size; i++) {
    check(hints[i] <= (i + 1 < size ? hints[i + 1] : (next?.lowHint ?? Infinity)), 'hints fall');
  }
}

function verifyOrder<K, V>(tree: Tree<K, V>): void {
  let rank = 0;
  let previousKey!: K;
  let previousStamp = 0;
  for (let node = tree.first; node; node = node.next) {
    for (let index = 0; index < node.size; index++, rank++) {
      const key = node.keyAt(index);
      const stamp = node.stamps?.[index] ?? 0;
      if (rank > 0 && (order(tree, key, previousKey) || stamp - previousStamp) <= 0) {
        const keys = `${describe(previousKey)} and ${describe(key)}`;
        check(
          false,
          `the keys at ${rank - 1} and ${rank} (${keys}) are out of order, so a key or the comparator has changed`,
        );
      }
      previousKey = key;
      previousStamp = stamp;
    }
  }
}
