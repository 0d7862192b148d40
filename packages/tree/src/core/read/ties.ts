import { beside, type Node } from '../nodes/node.js';
import { AFTER_TIES, BEFORE_TIES } from '../search/by-comparator.js';
import { rankOf } from '../search/find.js';
import { Span } from './range.js';
import { MANY_TIES, SCANS_PER_INDEX } from '../thresholds.js';
import type { Tree } from '../nodes/tree.js';
import { readBetween, Walk } from './range-iterator.js';

/** The ranks `[start, end)` of the span's entries that tie with `key`. */
export function findTies<K, V>(span: Span<K, V>, key: K): [start: number, end: number] {
  const place = span.find(key);
  if (place === null) return [0, 0];
  const end = span.tree.rankAt(place);
  // The minimum matters only to a comparator that contradicts itself.
  return [Math.min(span.clampedRank(key, BEFORE_TIES), end), end];
}

/** The values of the entries with ranks in `[start, end)`. */
export function valuesBetween<K, V>(tree: Tree<K, V>, start: number, end: number): V[] {
  return readBetween(new Span(tree), start, end, (node, index) => node.valueAt(index));
}

/** Iterates the span's runs of ties. After a change it goes on beyond the last key that it gave. */
export function* groupsOf<K, V>(span: Span<K, V>): Generator<[K, V[]], undefined> {
  const { tree, backward } = span;
  const beyond = backward ? BEFORE_TIES : AFTER_TIES;
  for (const walk = new Walk(span); walk.step();) {
    const gap = span.clampedRank(walk.key, beyond);
    // A group has at least its first entry, whatever the comparator says.
    const start = backward ? Math.min(gap, walk.rank) : walk.rank;
    const end = backward ? walk.rank + 1 : Math.max(gap, walk.rank + 1);
    const { node, index } = tree.select(start);
    walk.goTo(backward ? start : end - 1);
    walk.stamp = beyond;
    yield [node.keyAt(index), valuesBetween(tree, start, end)];
  }
}

/**
 * The rank of the oldest entry with `value` among the ties of `key`, which are in `[start, end)`; or
 * -1. Once scanning has cost as much as an index of their values would, it makes one.
 */
export function findValue<K, V>(
  tree: Tree<K, V>,
  key: K,
  value: V,
  start: number,
  end: number,
): number {
  const stamp = tree.stampOf?.get(value);
  // Later entries get later stamps, so the noted one is the oldest for as long as it is there.
  let rank = stamp === undefined ? -1 : rankOf(tree, key, stamp);
  if (rank >= start && rank < end) {
    const { node, index } = tree.select(rank);
    if (node.stamps![index] === stamp) return rank;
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
  const stampOf = (tree.stampOf ??= new Map());
  const walk = new Walk(new Span(tree));
  try {
    for (walk.goTo(end - 1); ; walk.move(-1)) {
      stampOf.set(walk.node!.valueAt(walk.index), walk.stamp);
      if (walk.rank === start) break;
    }
  } catch {
    // The `Map` is full. Scanning goes on, as half an index could name a later entry than the oldest.
    tree.stampOf = null;
  }
}

/** The first rank in `[start, end)` at which a column holds `wanted`, as a `Set` tells; or -1. */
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
    node = beside(node, 1), from = 0
  ) {
    if (node === null) ({ node, index: from } = tree.select(start));
    const column = columnOf(node);
    // `indexOf` is several times as fast as a loop, but misses `NaN`.
    const index =
      wanted === wanted
        ? column.indexOf(wanted, from)
        : column.findIndex((item, i) => i >= from && item !== item);
    if (index >= 0 && index < node.size) return (start += index - from) < end ? start : -1;
    start += node.size - from;
  }
  return -1;
}
