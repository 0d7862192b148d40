import { Cursor } from './cursor.js';
import { countBefore } from './node.js';
import { remove } from './remove.js';
import { rankOf } from './search.js';
import { Span } from './span.js';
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
  for (const cursor = walk(tree, start, end); cursor.step();) values.push(cursor.value());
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
  for (const cursor = walk(tree, start, end); cursor.step();) {
    const found = column === 'keys' ? cursor.key : cursor.value();
    if (found === wanted || Object.is(found, wanted)) {
      remove(tree, cursor.node!, cursor.index);
      return true;
    }
  }
  return false;
}

/** The rank of the gap before the oldest tie of `key` whose stamp is at least `stamp`. */
export function rankAmongTies<K, V>(tree: Tree<K, V>, key: K, stamp: number): number {
  let low = rankOf(tree, key, false);
  for (let high = rankOf(tree, key, true); low < high;) {
    const middle = (low + high) >>> 1;
    if (tree.select(middle).stamps![tree.index] < stamp) low = middle + 1;
    else high = middle;
  }
  return low;
}

function walk<K, V>(tree: Tree<K, V>, start: number, end: number): Cursor<K, V> {
  const cursor = new Cursor(new Span(tree));
  cursor.moveTo(start, end - start);
  return cursor;
}
