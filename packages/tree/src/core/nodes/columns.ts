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

/** Removes `count` entries from `index` on, and moves the later ones down. */
export function removeEntries<K, V>(node: Node<K, V>, index: number, count: number): void {
  // For one entry, shift an empty entry in from the end, which overwrites the one at `index`.
  if (count === 1) return shiftIn(node, node.size - 1, index, 0, undefined as K, undefined as V, 0);
  copyEntries(node, index + count, node.size, node, index);
  clearSlots(node, node.size - count, node.size);
}

/**
 * Writes an entry at index `from`. The entries from there on move by one slot towards `to`, and the
 * entry at `to` is overwritten. To insert an entry, pass the size of the block as `to`.
 *
 * The loops look alike, but one loop that tests for each column is a quarter slower. The write at `to`
 * is outside them because it may grow the array, which would also slow them down.
 */
export function shiftIn<K, V>(
  { hints, keys, values, sequences }: Node<K, V>,
  from: number,
  to: number,
  hint: number,
  key: K,
  value: V,
  sequence: number,
): void {
  const step = from < to ? 1 : -1;
  // The conversion lets V8 keep the hint as a float in the loops, instead of boxing each one.
  hint = +hint;
  if (hints !== null) {
    if (keys === null && values !== null) {
      for (let i = from; i !== to; i += step) {
        const nextHint = hints[i];
        const nextValue = values[i];
        hints[i] = hint;
        values[i] = value;
        hint = nextHint;
        value = nextValue;
      }
    } else {
      for (let i = from; i !== to; i += step) {
        const nextHint = hints[i];
        hints[i] = hint;
        hint = nextHint;
      }
    }
    hints[to] = hint;
  }
  if (keys !== null) {
    if (values !== null) {
      for (let i = from; i !== to; i += step) {
        const nextKey = keys[i];
        const nextValue = values[i];
        keys[i] = key;
        values[i] = value;
        key = nextKey;
        value = nextValue;
      }
    } else {
      for (let i = from; i !== to; i += step) {
        const nextKey = keys[i];
        keys[i] = key;
        key = nextKey;
      }
    }
    keys[to] = key;
  }
  if (values !== null) values[to] = value;
  if (sequences !== null) {
    for (let i = from; i !== to; i += step) {
      const nextSequence = sequences[i];
      sequences[i] = sequence;
      sequence = nextSequence;
    }
    sequences[to] = sequence;
  }
}
