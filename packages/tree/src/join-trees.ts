import { releasing } from '@sortkit/internal';
import { snapshotOf } from './core/nodes/tree.js';
import { MergeJoin } from './core/read/merge-join.js';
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
  return releasing(rows(new MergeJoin(snapshotOf(a), snapshotOf(b))));
}

function* rows<K, V>(join: MergeJoin<K, V>): Generator<[K, V, V], undefined> {
  const { iterator } = join;
  while (join.step()) {
    if (!join.tied) continue;
    const index = join.rank - join.start;
    const [small, large] = [iterator.node!.valueAt(iterator.index), join.node!.valueAt(index)];
    yield join.isLeftSmall ? [iterator.key, small, large] : [join.node!.keyAt(index), large, small];
  }
}
