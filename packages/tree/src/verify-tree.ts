import { describeKey } from '@sortkit/internal';
import type { TreeCollection } from './collection/tree-collection.js';
import type { Node } from './core/nodes/node.js';
import { checkedCompare } from './core/search/compare.js';
import type { Tree } from './core/nodes/tree.js';
import { treeOf } from './arguments/trees.js';

/**
 * Checks that a tree's keys are in order and that its structure is intact. Use it in a test or
 * while debugging, to find out whether a key or the comparator has changed since the keys were
 * added.
 *
 * To repair a tree whose keys have changed, build a new tree from its `toArray()`.
 *
 * Takes O(n) time.
 *
 * @param tree - A `TreeMap`, `TreeSet`, `TreeMultiMap` or `TreeMultiSet`. For a view, the whole
 * tree behind the view is checked.
 * @throws `TypeError` that describes the first fault. If keys are out of order, it gives their
 * indexes.
 *
 * @example
 * ```ts
 * const deadline = new Date('2030-01-01');
 * const dates = new TreeSet([deadline, new Date('2030-06-01')]);
 * verifyTree(dates);
 *
 * deadline.setFullYear(2031);
 * try {
 *   verifyTree(dates);
 * } catch (error) {
 *   console.log(error instanceof TypeError); // → true
 * }
 * ```
 */
export function verifyTree<K, V>(tree: TreeCollection<K, V, unknown, unknown>): void {
  const core = treeOf('verifyTree', tree);
  verifyOrder(core, verifyNodes(core));
}

function check(holds: boolean, fault: string): void {
  if (!holds) throw new TypeError(`verifyTree: ${fault}; rebuild the tree from its toArray()`);
}

/** Checks the structure of the tree, and returns its nodes in order. */
function verifyNodes<K, V>(tree: Tree<K, V>): Node<K, V>[] {
  const nodes: Node<K, V>[] = [];
  let count = 0;

  /** Visits a subtree in order, and returns its black height. */
  function visit(node: Node<K, V> | null, parent: Node<K, V> | null): number {
    if (!node) return 0;
    verifyOwner(tree, node, parent);
    check(!parent?.memo || !!(node.memo && node.blockMemo), 'a cached total is out of date');
    check(!node.red || parent?.red === false, 'a red node has no black parent');
    const countBefore = count;
    const blackHeight = visit(node.left, node);
    check(node.leftCount === count - countBefore, 'a subtree count is wrong');
    verifyBlock(tree, node, nodes.at(-1));
    nodes.push(node);
    count += node.size;
    check(visit(node.right, node) === blackHeight, 'black heights differ');
    return node.red ? blackHeight : blackHeight + 1;
  }

  visit(tree.root, null);
  check(tree.first === (nodes[0] ?? null), 'the first node is wrong');
  check(tree.last === (nodes.at(-1) ?? null), 'the last node is wrong');
  check(tree.size === count, 'the size is wrong');
  return nodes;
}

function verifyOwner<K, V>(
  { owner }: Tree<K, V>,
  node: Node<K, V>,
  parent: Node<K, V> | null,
): void {
  const isOwned = node.owner === owner;
  check(node.parent === parent || (!isOwned && !node.parent), 'a node has the wrong parent');
  check(!isOwned || !parent || parent.owner === owner, 'an owned node is below a shared one');
  check(isOwned || node.blockOwner !== owner, 'an owned block is in a shared node');
}

function verifyBlock<K, V>(tree: Tree<K, V>, node: Node<K, V>, previous?: Node<K, V>): void {
  const { size, hints, keys, values, sequences } = node;
  const whole = [hints, keys, values, sequences].every(
    (column) => !column || column.length >= size,
  );
  check(whole && size >= 1 && size <= tree.nodeSize, 'a block has the wrong length');
  // After the hints were dropped, a block keeps its old columns until it is next written.
  const isHinted = tree.numeric || !!tree.hintFunction;
  const isAlike =
    isHinted || node.blockOwner === tree.owner
      ? !keys === (tree.numeric || !!tree.hintFunction?.keysAreHints) && !!hints === isHinted
      : !!(keys ?? hints);
  check(isAlike, 'a block has the wrong columns');
  const isFirstKey =
    Object.is(node.firstKey, node.keyAt(0)) && (!hints || Object.is(node.firstHint, hints[0]));
  check(isFirstKey, 'a node has the wrong first key');
  for (let i = 0; tree.hintFunction && i < size; i++) {
    check(
      hints![i] >= (i > 0 ? hints![i - 1] : (previous?.hints![previous.size - 1] ?? -Infinity)),
      'the hints are not sorted',
    );
  }
}

function verifyOrder<K, V>(tree: Tree<K, V>, nodes: Node<K, V>[]): void {
  let rank = 0;
  let previousKey!: K;
  let previousSequence = 0;
  for (const node of nodes) {
    for (let index = 0; index < node.size; index++, rank++) {
      const key = node.keyAt(index);
      const sequence = node.sequences?.[index] ?? 0;
      if (
        rank > 0 &&
        (checkedCompare(tree, key, previousKey) || sequence - previousSequence) <= 0
      ) {
        const keys = `${describeKey(previousKey)} and ${describeKey(key)}`;
        check(
          false,
          `the keys at ${rank - 1} and ${rank} (${keys}) are out of order, so a key or the comparator has changed`,
        );
      }
      previousKey = key;
      previousSequence = sequence;
    }
  }
}
