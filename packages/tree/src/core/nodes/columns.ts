import { Node } from './node.js';
import { LARGE } from '../thresholds.js';
import type { Tree } from './tree.js';

/*
 * Moving entries within and between runs. V8 boxes an array of numbers wherever one line of code has
 * also indexed other arrays, so hints never share a line with the other columns.
 */

/** The first node of a tree, with room for a dozen entries. */
export function newRoot<K, V>({ owner, exact, layout }: Tree<K, V>): Node<K, V> {
  return new Node<K, V>(
    owner,
    exact ? [0.5, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0] : null,
    exact ? null : newItems(),
    layout.hasValues ? newItems() : null,
    layout.keepsTies ? newItems() : null,
  );
}

/** Not a constant literal, which V8 copies at the first write: that slows each line that writes. */
function newItems<T>(x?: T): T[] {
  return [x, x, x, x, x, x, x, x, x, x, x, x] as T[];
}

/** Whether a full run gives to a short neighbour. Fuller runs pay for hints beside the keys. */
export function wantsFullRuns<K, V>(tree: Tree<K, V>): boolean {
  return tree.size >= LARGE && tree.guesser !== null;
}

/** An unlinked node of size 0, whose columns are copies of `[from, to)` of this one's. */
export function sliceOf<K, V>(
  tree: Tree<K, V>,
  { hints, keys, values, stamps }: Node<K, V>,
  from: number,
  to: number,
): Node<K, V> {
  const slice = new Node(tree.owner, hints, keys, values, stamps);
  copyColumns(tree, slice, from, to);
  return slice;
}

/** Gives a node columns of its own. If the tree has ended its hints, this is where they go. */
export function copyColumns<K, V>(
  tree: Tree<K, V>,
  node: Node<K, V>,
  from: number,
  to: number,
): void {
  const { hints, keys, values, stamps } = node;
  node.hints = tree.exact || tree.guesser !== null ? hints!.slice(from, to) : null;
  if (keys !== null) node.keys = keys.slice(from, to);
  else if (node.hints === null) node.keys = [null, ...hints!.slice(from, to)].slice(1) as K[];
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
  if (keys !== null) for (let i = from; i < to; i++) keys[i] = undefined as K;
  if (values !== null) for (let i = from; i < to; i++) values[i] = undefined as V;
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
  // Only these lines may lengthen an array. A loop that might is slower.
  if (hints !== null) hints[size] = hint;
  if (keys !== null) keys[size] = key;
  if (values !== null) values[size] = value;
  if (stamps !== null) stamps[size] = stamp;
  if (index === size) return;
  moveGap(node, size, index, -1);
  if (hints !== null) hints[index] = hint;
  if (keys !== null) keys[index] = key;
  if (values !== null) values[index] = value;
  if (stamps !== null) stamps[index] = stamp;
}

/** Removes `count` entries from `index` on, and moves the later ones down. */
export function removeEntries<K, V>(node: Node<K, V>, index: number, count: number): void {
  if (count === 1) moveGap(node, index, node.size - 1, 1);
  else copyEntries(node, index + count, node.size, node, index);
  release(node, node.size - count, node.size);
}

/**
 * Moves a free place from one index to another, a `step` of 1 or -1 at a time. Two columns in one
 * loop are a fifth faster than a loop for each.
 */
function moveGap<K, V>(
  { hints, keys, values, stamps }: Node<K, V>,
  from: number,
  to: number,
  step: number,
): void {
  if (hints !== null) {
    const items = keys === null ? values : null;
    if (items === null) for (let i = from; i !== to; i += step) hints[i] = hints[i + step];
    else
      for (let i = from; i !== to; i += step) {
        hints[i] = hints[i + step];
        items[i] = items[i + step];
      }
  }
  if (keys !== null) {
    if (values === null) for (let i = from; i !== to; i += step) keys[i] = keys[i + step];
    else
      for (let i = from; i !== to; i += step) {
        keys[i] = keys[i + step];
        values[i] = values[i + step];
      }
  }
  if (stamps !== null) for (let i = from; i !== to; i += step) stamps[i] = stamps[i + step];
}
