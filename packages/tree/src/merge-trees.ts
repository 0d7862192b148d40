import { checkFunction } from '@sortkit/internal';
import { TreeRange } from './core/read/range.js';
import { merge } from './core/write/merge.js';
import { TreeMap } from './tree-map.js';
import { readTwoTrees } from './arguments/trees.js';

/**
 * A new map with the keys of both, and the left's options. Of a tie, the left key stays, with what
 * `combine` gives: by default the right value. For sizes m ≤ n, whichever side is the larger, it takes
 * O(m log(n/m + 1)) comparisons and O(m log n) time; O(n) more if a larger right side has another `nodeSize`.
 *
 * @example
 * const total = mergeTrees(january, february, (a, b) => a + b);
 * @throws TypeError unless both are whole `TreeMap`s with one comparator.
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
