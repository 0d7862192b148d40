import { releasing } from '@sortkit/internal';
import { snapshotOf } from './core/nodes/tree.js';
import { MergeJoin } from './core/read/merge-join.js';
import type { TreeMap } from './tree-map.js';
import { readTwoTrees } from './arguments/trees.js';

/**
 * Iterates over the keys that two maps have in common, with the value from each map. This is an
 * inner join.
 *
 * The rows are found lazily and in key order, but they describe the maps as they were when you
 * called this function.
 *
 * If the smaller map has m entries and the larger map has n, it takes O(m log(n/m + 1)) comparisons
 * and O(m log n) time. It does not matter which argument is the larger.
 *
 * @param left - The first map. The keys in the result come from this map.
 * @param right - The second map.
 * @returns An iterator of `[key, leftValue, rightValue]` rows.
 * @throws `TypeError` unless both arguments are `TreeMap`s with the same comparator function. To
 * join a view, clone it first.
 *
 * @example
 * ```ts
 * const cart = new TreeMap<string, number>().set('pen', 3);
 * const prices = new TreeMap<string, number>().set('bag', 40).set('pen', 2);
 * for (const [name, count, price] of joinTrees(cart, prices)) console.log(name, count * price);
 * // → pen 6
 * ```
 */
export function joinTrees<K, L, R>(
  left: TreeMap<K, L>,
  right: TreeMap<K, R>,
): IteratorObject<[leftKey: K, leftValue: L, rightValue: R], undefined> {
  const [a, b] = readTwoTrees<K, L & R>('joinTrees', ['TreeMap'], left, right);
  return releasing(rows(new MergeJoin(snapshotOf(a), snapshotOf(b))));
}

function* rows<K, V>(join: MergeJoin<K, V>): Generator<[K, V, V], undefined> {
  while (join.step()) {
    if (!join.tied) continue;
    const index = join.rank - join.start;
    const [small, large] = [join.value, join.node!.valueAt(index)];
    yield join.isLeftSmall ? [join.key, small, large] : [join.node!.keyAt(index), large, small];
  }
}
