import { releasing } from '@sortkit/internal';
import { snapshotOf } from '../core/nodes/tree.js';
import { TreeRange } from '../core/read/range.js';
import { RangeIterator } from '../core/read/range-iterator.js';
import type { ValueIndex } from './value-index.js';

/**
 * Iterates over a `ValueSortedMap`. It reads a clone of the tree, because in the tree itself a loop
 * would visit a key again after giving it a larger value.
 */
export function iterate<K, V, T>(
  index: ValueIndex<K, V>,
  range: TreeRange<V, K>,
  toItem: (key: K, value: V) => T,
): IteratorObject<T, undefined> {
  const { tree, backward } = range;
  const count = range.measure();
  const iterator = new RangeIterator(new TreeRange(snapshotOf(tree), backward));
  if (count > 0) iterator.goTo(backward ? range.end - 1 : range.start);
  return releasing(steps(index, iterator, count, toItem));
}

function* steps<K, V, T>(
  { rows, tree }: ValueIndex<K, V>,
  iterator: RangeIterator<V, K>,
  count: number,
  toItem: (key: K, value: V) => T,
): Generator<T, undefined> {
  for (let i = 0; i < count; i++) {
    if (i > 0) iterator.move(iterator.direction);
    const key = iterator.node!.values![iterator.index];
    if (tree.version === iterator.version) yield toItem(key, iterator.key);
    else if (rows.get(key)?.sequence === iterator.sequence) yield toItem(key, rows.get(key)!.value);
  }
}
