import { releasing } from '@sortkit/internal';
import { snapshotOf } from './core/nodes/tree.js';
import { Match } from './core/read/merge-join.js';
import type { TreeMap } from './tree-map.js';
import { readTwoTrees } from './arguments/trees.js';

/**
 * Iterates `[leftKey, leftValue, rightValue]` for each key that is in both maps, lazily and in order,
 * as they were at this call. For sizes m ≤ n, whichever side is the larger, it takes
 * O(m log(n/m + 1)) comparisons and O(m log n) time.
 *
 * @example
 * for (const [item, count, price] of joinTrees(cart, prices)) console.log(item, count * price);
 * @throws TypeError unless both are whole `TreeMap`s with one comparator.
 */
export function joinTrees<K, L, R>(
  left: TreeMap<K, L>,
  right: TreeMap<K, R>,
): IteratorObject<[leftKey: K, leftValue: L, rightValue: R], undefined> {
  const [a, b] = readTwoTrees<K, L & R>('joinTrees', ['TreeMap'], left, right);
  return releasing(rows(new Match(snapshotOf(a), snapshotOf(b))));
}

function* rows<K, V>(match: Match<K, V>): Generator<[K, V, V], undefined> {
  const { walk } = match;
  while (match.step()) {
    if (!match.tied) continue;
    const index = match.rank - match.start;
    const [small, large] = [walk.node!.valueAt(walk.index), match.node!.valueAt(index)];
    yield match.isLeftSmall ? [walk.key, small, large] : [match.node!.keyAt(index), large, small];
  }
}
