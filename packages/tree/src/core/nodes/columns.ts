import { Node } from './node.js';
import { LARGE_TREE } from '../thresholds.js';
import type { Tree } from './tree.js';

/*
 * Moves entries within a block and between blocks.
 *
 * V8 converts an array of unboxed numbers to boxed ones when a line of code has indexed both that
 * array and an array of objects. So no line here handles both the hints and another column.
 */

/**
 * Creates the first node of a tree, with room for 12 entries. The 0.5 makes V8 use an array of
 * floats.
 */
export function newRoot<K, V>({ owner, numeric, layout }: Tree<K, V>): Node<K, V> {
  return new Node<K, V>(
    owner,
    numeric ? [0.5, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0] : null,
    numeric ? null : newItems(),
    layout.hasValues ? newItems() : null,
    layout.keepsTies ? newItems() : null,
  );
}

/**
 * Creates an array of 12 `undefined`s. V8 would share a literal of constants and copy it at the
 * first write, which slows down every line that writes to such arrays.
 */
function newItems<T>(x?: T): T[] {
  return [x, x, x, x, x, x, x, x, x, x, x, x] as T[];
}

/**
 * Whether a full block moves entries to a neighbour that has room, instead of splitting. Fuller
 * blocks make up for the memory that the extra column of hints takes.
 */
export function prefersFullBlocks<K, V>(tree: Tree<K, V>): boolean {
  return tree.size >= LARGE_TREE && tree.hintFunction !== null;
}

/**
 * Creates an unlinked node of size 0, whose columns are copies of `[from, to)` of another node's.
 */
export function copyOfBlock<K, V>(
  tree: Tree<K, V>,
  { hints, keys, values, sequences }: Node<K, V>,
  from: number,
  to: number,
): Node<K, V> {
  const slice = new Node(tree.owner, hints, keys, values, sequences);
  copyColumns(tree, slice, from, to);
  return slice;
}

/**
 * Replaces a node's columns with copies of `[from, to)`. If the tree has dropped its hints, the
 * node loses them here. Hints that also served as keys are then copied to an ordinary array: the
 * leading `null` stops V8 from making it an array of floats.
 */
export function copyColumns<K, V>(
  tree: Tree<K, V>,
  node: Node<K, V>,
  from: number,
  to: number,
): void {
  const { hints, keys, values, sequences } = node;
  node.hints = tree.numeric || tree.hintFunction !== null ? hints!.slice(from, to) : null;
  if (keys !== null) node.keys = keys.slice(from, to);
  else if (node.hints === null) node.keys = [null, ...hints!.slice(from, to)].slice(1) as K[];
  if (values !== null) node.values = values.slice(from, to);
  if (sequences !== null) node.sequences = sequences.slice(from, to);
}

/** Copies the entries in `[from, to)` of `source` to `target`, from index `at` on. */
export function copyEntries<K, V>(
  source: Node<K, V>,
  from: number,
  to: number,
  target: Node<K, V>,
  at: number,
): void {
  const { hints, keys, values, sequences } = source;
  for (; from < to; from++, at++) {
    if (hints !== null) target.hints![at] = hints[from];
    if (keys !== null) target.keys![at] = keys[from];
    if (values !== null) target.values![at] = values[from];
    if (sequences !== null) target.sequences![at] = sequences[from];
  }
}

/** Clears the keys and values in `[from, to)`, so that they can be garbage collected. */
export function clearSlots<K, V>({ keys, values }: Node<K, V>, from: number, to: number): void {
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
  sequence: number,
): void {
  const { hints, keys, values, sequences, size } = node;
  // Grow the arrays here, because a loop whose writes may grow an array is slower.
  if (hints !== null) hints[size] = hint;
  if (keys !== null) keys[size] = key;
  if (values !== null) values[size] = value;
  if (sequences !== null) sequences[size] = sequence;
  if (index === size) return;
  shiftEntries(node, size, index, -1);
  if (hints !== null) hints[index] = hint;
  if (keys !== null) keys[index] = key;
  if (values !== null) values[index] = value;
  if (sequences !== null) sequences[index] = sequence;
}

/** Removes `count` entries from `index` on, and moves the later ones down. */
export function removeEntries<K, V>(node: Node<K, V>, index: number, count: number): void {
  if (count === 1) shiftEntries(node, index, node.size - 1, 1);
  else copyEntries(node, index + count, node.size, node, index);
  clearSlots(node, node.size - count, node.size);
}

/**
 * Moves the empty slot at `from` to `to` by shifting the entries in between. `step` is 1 or -1.
 * Shifting two columns in one loop is a fifth faster than a loop for each.
 */
function shiftEntries<K, V>(
  { hints, keys, values, sequences }: Node<K, V>,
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
  if (sequences !== null)
    for (let i = from; i !== to; i += step) sequences[i] = sequences[i + step];
}
