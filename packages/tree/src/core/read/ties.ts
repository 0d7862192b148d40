import { adjacentNode, type Node } from '../nodes/node.js';
import { AFTER_TIES, BEFORE_TIES } from '../search/by-comparator.js';
import { rankOf } from '../search/search.js';
import { TreeRange } from './range.js';
import { MANY_TIES, SCANS_PER_INDEX } from '../thresholds.js';
import type { Tree } from '../nodes/tree.js';
import { readBetween, RangeIterator } from './range-iterator.js';

/** Returns the ranks `[start, end)` of the range's entries whose keys are equal to `key`. */
export function findTies<K, V>(range: TreeRange<K, V>, key: K): [start: number, end: number] {
  const node = range.find(key);
  if (node === null) return [0, 0];
  const end = range.tree.foundRank(node);
  // `Math.min` matters only if the comparator is inconsistent.
  return [Math.min(range.clampedRank(key, BEFORE_TIES), end), end];
}

/** Returns the values of the entries with ranks in `[start, end)`. */
export function valuesBetween<K, V>(tree: Tree<K, V>, start: number, end: number): V[] {
  return readBetween(new TreeRange(tree), start, end, (node, index) => node.valueAt(index));
}

/**
 * Iterates over the groups of equal keys in a range. If the tree changes, it continues after the
 * last key that it yielded.
 */
export function* groupsOf<K, V>(range: TreeRange<K, V>): Generator<[K, V[]], undefined> {
  const { tree, backward } = range;
  const beyond = backward ? BEFORE_TIES : AFTER_TIES;
  for (const iterator = new RangeIterator(range); iterator.step();) {
    const boundary = range.clampedRank(iterator.key, beyond);
    // A group includes at least its first entry, even if the comparator is inconsistent.
    const start = backward ? Math.min(boundary, iterator.rank) : iterator.rank;
    const end = backward ? iterator.rank + 1 : Math.max(boundary, iterator.rank + 1);
    iterator.goTo(backward ? start : end - 1);
    iterator.sequence = beyond;
    yield [tree.keyAtRank(start), valuesBetween(tree, start, end)];
  }
}

/**
 * Returns the rank of the oldest entry with `value` among the ties of `key`, or -1. The ties have
 * the ranks in `[start, end)`.
 *
 * It scans the ties. Once the scans have cost as much as building an index of their values would,
 * it builds that index.
 */
export function findValue<K, V>(
  tree: Tree<K, V>,
  key: K,
  value: V,
  start: number,
  end: number,
): number {
  const sequence = tree.sequenceOf?.get(value);
  // New entries get larger sequence numbers, so the indexed entry stays the oldest until it is
  // removed.
  let rank = sequence === undefined ? -1 : rankOf(tree, key, sequence);
  if (rank >= start && rank < end) {
    const { node, index } = tree.select(rank);
    if (node.sequences![index] === sequence) return rank;
  }
  rank = scan(tree, start, end, (node) => node.values ?? node.keyColumn(), value);
  if (end - start < MANY_TIES) return rank;
  tree.scanned += (rank < 0 ? end : rank) - start;
  if (tree.scanned > SCANS_PER_INDEX * (end - start)) {
    indexValues(tree, start, end);
    tree.scanned = 0;
  }
  return rank;
}

function indexValues<K, V>(tree: Tree<K, V>, start: number, end: number): void {
  const sequenceOf = (tree.sequenceOf ??= new Map());
  const iterator = new RangeIterator(new TreeRange(tree));
  try {
    for (iterator.goTo(end - 1); ; iterator.move(-1)) {
      sequenceOf.set(iterator.node!.valueAt(iterator.index), iterator.sequence);
      if (iterator.rank === start) break;
    }
  } catch {
    // The `Map` is full. Go back to scanning, because a partial index could point to a newer entry
    // than the oldest.
    tree.sequenceOf = null;
  }
}

/**
 * Returns the first rank in `[start, end)` at which a column holds `wanted`, or -1. It compares as
 * a `Set` does.
 */
export function scan<K, V>(
  tree: Tree<K, V>,
  start: number,
  end: number,
  columnOf: (node: Node<K, V>) => unknown[],
  wanted: unknown,
): number {
  for (
    let node: Node<K, V> | null = null, from = 0;
    start < end;
    node = adjacentNode(node, 1), from = 0
  ) {
    if (node === null) ({ node, index: from } = tree.select(start));
    const column = columnOf(node);
    // `indexOf` is several times as fast as a loop, but it cannot find `NaN`.
    const index =
      wanted === wanted
        ? column.indexOf(wanted, from)
        : column.findIndex((item, i) => i >= from && item !== item);
    if (index >= 0 && index < node.size) return (start += index - from) < end ? start : -1;
    start += node.size - from;
  }
  return -1;
}
