import { Node } from './node.js';
import type { Tree } from './tree.js';

/*
 * Moving entries within and between runs. V8 boxes an array of numbers wherever one line of code has
 * also indexed other arrays, so hints never share a line with the other columns.
 */

/** The first node of a tree, with no entry yet. Its literals fix the kind of each array. */
export function newRoot<K, V>({ owner, exact, layout }: Tree<K, V>): Node<K, V> {
  return new Node<K, V>(
    owner,
    exact ? [0.5] : null,
    exact ? null : [null as K],
    layout.hasValues ? [null as V] : null,
    layout.keepsTies ? [null as unknown as number] : null,
  );
}

/** An unlinked node of size 0, whose columns are copies of `[from, to)` of this one's. */
export function sliceOf<K, V>(
  tree: Tree<K, V>,
  { hints, keys, values, stamps }: Node<K, V>,
  from: number,
  to?: number,
): Node<K, V> {
  const slice = new Node(tree.owner, hints, keys, values, stamps);
  copyColumns(tree, slice, from, to);
  return slice;
}

/** Gives a node columns of its own. If the tree has ended its hints, this is where they go. */
export function copyColumns<K, V>(
  tree: Tree<K, V>,
  node: Node<K, V>,
  from: number = 0,
  to?: number,
): void {
  const { hints, keys, values, stamps } = node;
  node.hints = tree.exact || tree.hinter !== null ? hints!.slice(from, to) : null;
  if (keys !== null) node.keys = keys.slice(from, to);
  else if (!tree.exact) node.keys = [null, ...hints!.slice(from, to)].slice(1) as K[];
  if (values !== null) node.values = values.slice(from, to);
  if (stamps !== null) node.stamps = stamps.slice(from, to);
}

/** Copies the entries in `[from, to)` of `source` to `target`, from index `at` on. */
export function copyEntries<K, V>(
  source: Node<K, V>,
  from: number,
  to: number,
  target: Node<K, V>,
  at: number,
): void {
  const { hints, keys, values, stamps } = source;
  for (; from < to; from++, at++) {
    if (hints !== null) target.hints![at] = hints[from];
    if (keys !== null) target.keys![at] = keys[from];
    if (values !== null) target.values![at] = values[from];
    if (stamps !== null) target.stamps![at] = stamps[from];
  }
}

/** Lets go of the keys and values in `[from, to)`. */
export function release<K, V>({ keys, values }: Node<K, V>, from: number, to: number): void {
  for (let i = from; i < to; i++) {
    if (keys !== null) keys[i] = undefined as K;
    if (values !== null) values[i] = undefined as V;
  }
}

/** Puts an entry at `index`, and moves the later ones up. */
export function insertEntry<K, V>(
  node: Node<K, V>,
  index: number,
  hint: number,
  key: K,
  value: V,
  stamp: number,
): void {
  const { hints, keys, values, stamps, size } = node;
  if (hints !== null) {
    for (let i = size; i > index; i--) hints[i] = hints[i - 1];
    hints[index] = hint;
  }
  if (keys !== null) insertItem(keys, size, index, key);
  if (values !== null) insertItem(values, size, index, value);
  if (stamps !== null) insertItem(stamps, size, index, stamp);
}

function insertItem<T>(items: T[], size: number, index: number, item: T): void {
  for (let i = size; i > index; i--) items[i] = items[i - 1];
  items[index] = item;
}

/** Removes `count` entries from `index` on, and moves the later ones down. */
export function removeEntries<K, V>(node: Node<K, V>, index: number, count: number): void {
  copyEntries(node, index + count, node.size, node, index);
  release(node, node.size - count, node.size);
}
