import { Node } from './node.js';

/*
 * Moving entries within and between runs. V8 boxes an array of numbers wherever one line of code has
 * also indexed other arrays, so hints never share a line with the other columns.
 */

export function newNumbers(): number[] {
  return [0.5].slice(1);
}

export function newItems<T>(): T[] {
  return [null].slice(1) as T[];
}

/** An unlinked node of size 0, whose arrays are copies of `[from, to)` of this one's. */
export function sliceOf<K, V>(node: Node<K, V>, from: number, to: number): Node<K, V> {
  const { hints, keys, values, stamps } = node;
  const slice = new Node(
    hints && hints.slice(from, to),
    keys && keys.slice(from, to),
    values && values.slice(from, to),
    stamps && stamps.slice(from, to),
  );
  slice.sign = node.sign;
  return slice;
}

/** Copies the entry at `index` in `source` to index `at` in `target`. */
export function copyEntry<K, V>(
  target: Node<K, V>,
  at: number,
  source: Node<K, V>,
  index: number,
): void {
  const { hints, keys, values, stamps } = source;
  if (hints !== null) target.hints![at] = hints[index];
  if (keys !== null) target.keys![at] = keys[index];
  if (values !== null) target.values![at] = values[index];
  if (stamps !== null) target.stamps![at] = stamps[index];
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

/** Removes the entry at `index`, and moves the later ones down. */
export function removeEntry<K, V>(node: Node<K, V>, index: number): void {
  const { size } = node;
  moveGap(node, index, size - 1, 1);
  release(node, size - 1, size);
}

/** Moves a free place from one index to another, a `step` of 1 or -1 at a time. */
function moveGap<K, V>(
  { hints, keys, values, stamps }: Node<K, V>,
  from: number,
  to: number,
  step: number,
): void {
  if (hints !== null) moveNumbers(hints, keys === null ? values : null, from, to, step);
  if (keys !== null) moveItems(keys, values, from, to, step);
  if (stamps !== null) moveItems(stamps, null, from, to, step);
}

// The same loop for the two kinds of array. Two columns at once, and two places a turn, add an entry
// a fifth faster than a plain loop for each column.

function moveNumbers<V>(
  hints: number[],
  values: V[] | null,
  at: number,
  to: number,
  step: number,
): void {
  for (let turns = Math.abs(to - at) >> 1; turns > 0; turns--, at += 2 * step) {
    hints[at] = hints[at + step];
    hints[at + step] = hints[at + 2 * step];
    if (values === null) continue;
    values[at] = values[at + step];
    values[at + step] = values[at + 2 * step];
  }
  hints[at] = hints[to];
  if (values !== null) values[at] = values[to];
}

function moveItems<K, V>(
  keys: K[],
  values: V[] | null,
  at: number,
  to: number,
  step: number,
): void {
  for (let turns = Math.abs(to - at) >> 1; turns > 0; turns--, at += 2 * step) {
    keys[at] = keys[at + step];
    keys[at + step] = keys[at + 2 * step];
    if (values === null) continue;
    values[at] = values[at + step];
    values[at + step] = values[at + 2 * step];
  }
  keys[at] = keys[to];
  if (values !== null) values[at] = values[to];
}
