import { countBefore } from './node.js';
import { remove } from './remove.js';
import { rankOf } from './search.js';
import type { Span } from './span.js';
import type { Tree } from './tree.js';

/** The ranks `[start, end)` of the span's entries that tie with `key`. */
export function findTies<K, V>(span: Span<K, V>, key: K): [start: number, end: number] {
  const node = span.find(key);
  if (node === null) return [0, 0];
  const end = countBefore(node) + span.tree.index;
  // The minimum matters only to a comparator that contradicts itself.
  return [Math.min(rankOf(span.tree, key, false), end), end];
}

/** The values of the entries with ranks in `[start, end)`. */
export function valuesBetween<K, V>(tree: Tree<K, V>, start: number, end: number): V[] {
  const values: V[] = [];
  if (start >= end) return values;
  for (let node = tree.select(start), { index } = tree; start < end; start++, index++) {
    if (index === node.size) {
      node = node.next!;
      index = 0;
    }
    values.push(node.values![index]);
  }
  return values;
}

/**
 * Removes the first entry with a rank in `[start, end)` whose key or value is `wanted`, as a `Set`
 * tells items apart. Returns whether there was one.
 */
export function removeIdentical<K, V>(
  tree: Tree<K, V>,
  start: number,
  end: number,
  column: 'keys' | 'values',
  wanted: unknown,
): boolean {
  if (start >= end) return false;
  for (let node = tree.select(start), { index } = tree; start < end; start++, index++) {
    if (index === node.size) {
      node = node.next!;
      index = 0;
    }
    const found = column === 'keys' ? node.keyAt(index) : node.values![index];
    if (found === wanted || Object.is(found, wanted)) {
      remove(tree, node, index);
      return true;
    }
  }
  return false;
}
