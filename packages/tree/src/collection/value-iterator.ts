import { releasing } from '@sortkit/internal';
import { snapshotOf } from '../core/nodes/tree.js';
import { Span } from '../core/read/range.js';
import { Walk } from '../core/read/range-iterator.js';
import type { ValueIndex } from './value-index.js';

/** Walks a clone of the tree. In the tree itself, an entry that is set to a later value would come again. */
export function iterate<K, V, T>(
  index: ValueIndex<K, V>,
  span: Span<V, K>,
  give: (key: K, value: V) => T,
): IteratorObject<T, undefined> {
  const { tree, backward } = span;
  const count = span.measure();
  const walk = new Walk(new Span(snapshotOf(tree), backward));
  if (count > 0) walk.goTo(backward ? span.end - 1 : span.start);
  return releasing(steps(index, walk, count, give));
}

function* steps<K, V, T>(
  { rows, tree }: ValueIndex<K, V>,
  walk: Walk<V, K>,
  count: number,
  give: (key: K, value: V) => T,
): Generator<T, undefined> {
  for (let i = 0; i < count; i++) {
    if (i > 0) walk.move(walk.direction);
    const key = walk.node!.values![walk.index];
    if (tree.version === walk.version) yield give(key, walk.key);
    else if (rows.get(key)?.stamp === walk.stamp) yield give(key, rows.get(key)!.value);
  }
}
