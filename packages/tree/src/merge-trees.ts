import { checkFunction } from '@sortkit/internal';
import { TreeRange } from './core/read/range.js';
import { merge } from './core/write/merge.js';
import { TreeMap } from './tree-map.js';
import { readTwoTrees } from './arguments/trees.js';

/**
 * Creates a map that has the keys of both maps. Neither argument is modified. If both maps have a
 * key, the result has the key object of `left` and the value that `combine` returns.
 *
 * If the smaller map has m entries and the larger map has n, it takes O(m log(n/m + 1)) comparisons
 * and O(m log n) time. It takes O(n) more time if `right` is the larger map and has a different
 * `nodeSize`.
 *
 * @param left - The first map. The result has its comparator and node size.
 * @param right - The second map.
 * @param combine - Returns the value for a key that is in both maps. By default, the value from
 * `right` is used.
 * @returns The new map.
 * @throws `TypeError` unless both arguments are `TreeMap`s with the same comparator function. To
 * merge a view, clone it first.
 *
 * @example
 * ```ts
 * const shop = new TreeMap<string, number>().set('bag', 4).set('pen', 9);
 * const van = new TreeMap<string, number>().set('pen', 1);
 * console.log(mergeTrees(shop, van, (a, b) => a + b)); // → TreeMap(2) { 'bag' => 4, 'pen' => 10 }
 * ```
 */
export function mergeTrees<K, V>(
  left: TreeMap<K, V>,
  right: TreeMap<K, V>,
  combine: (leftValue: V, rightValue: V, key: K) => V = (_, rightValue) => rightValue,
): TreeMap<K, V> {
  const [a, b] = readTwoTrees<K, V>('mergeTrees', ['TreeMap'], left, right);
  checkFunction('mergeTrees', 'combine', combine);
  return new TreeMap<K, V>(new TreeRange(merge(a, b, [true, true, true], combine)) as never);
}
