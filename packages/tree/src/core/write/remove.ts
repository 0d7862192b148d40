import { removeEntries } from '../nodes/columns.js';
import type { Place } from '../nodes/node.js';
import { resize } from '../nodes/red-black.js';
import { compact } from './blocks.js';
import { ownRun } from '../nodes/copy-on-write.js';
import type { Tree } from '../nodes/tree.js';

/** Removes `count` entries, from `index` on, in the run of `place`. */
export function remove<K, V>(
  tree: Tree<K, V>,
  place: Place<K, V>,
  index: number,
  count: number,
): void {
  const node = ownRun(tree, place);
  if (tree.stampOf !== null)
    for (let i = 0; i < count; i++) tree.stampOf.delete(node.valueAt(index + i));
  removeEntries(node, index, count);
  resize(tree, node, -count);
  if (index === 0) node.noteLow();
  tree.size -= count;
  tree.removedAt = ++tree.version;
  compact(tree, node);
}

/** Removes the entries with ranks in `[start, end)`, a run at a time. */
export function removeRanks<K, V>(tree: Tree<K, V>, start: number, end: number): void {
  if (end - start === tree.size) {
    tree.root = tree.first = tree.last = tree.stampOf = null;
    tree.size = 0;
    tree.removedAt = ++tree.version;
    return tree.disown();
  }
  while (start < end) {
    const place = tree.select(start);
    const count = Math.min(place.node.size - place.index, end - start);
    remove(tree, place, place.index, count);
    end -= count;
  }
}
