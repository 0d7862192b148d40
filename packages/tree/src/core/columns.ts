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

/** Copies the entries of `source` in `[from, to)` to `target`, from index `at` on. */
export function copyEntries<K, V>(
  target: Node<K, V>,
  at: number,
  { hints, keys, values, stamps }: Node<K, V>,
  from: number,
  to: number,
): void {
  if (hints !== null) copyNumbers(target.hints!, at, hints, from, to);
  if (keys !== null) copyItems(target.keys!, at, keys, from, to);
  if (values !== null) copyItems(target.values!, at, values, from, to);
  if (stamps !== null) copyItems(target.stamps!, at, stamps, from, to);
}

function copyNumbers(
  target: number[],
  at: number,
  source: number[],
  from: number,
  to: number,
): void {
  while (from < to) target[at++] = source[from++];
}

function copyItems<T>(target: T[], at: number, source: T[], from: number, to: number): void {
  while (from < to) target[at++] = source[from++];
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
  if (keys === null) moveUpNumbers(hints!, values, index, size);
  else if (hints === null) moveUpItems(keys, values, index, size);
  else moveUpBoth(hints, keys, values, index, size);
  if (hints !== null) hints[index] = hint;
  if (keys !== null) keys[index] = key;
  if (values !== null) values[index] = value;
  if (stamps === null) return;
  moveUpItems(stamps, null, index, size);
  stamps[index] = stamp;
}

// These move `[from, to)` up by one. A loop for each set of columns, with two places a turn, adds an
// entry a tenth faster than one loop for all.

function moveUpNumbers<V>(hints: number[], values: V[] | null, from: number, to: number): void {
  for (; to > from + 1; to -= 2) {
    hints[to] = hints[to - 1];
    hints[to - 1] = hints[to - 2];
    if (values === null) continue;
    values[to] = values[to - 1];
    values[to - 1] = values[to - 2];
  }
  hints[to] = hints[from];
  if (values !== null) values[to] = values[from];
}

function moveUpItems<K, V>(keys: K[], values: V[] | null, from: number, to: number): void {
  for (; to > from + 1; to -= 2) {
    keys[to] = keys[to - 1];
    keys[to - 1] = keys[to - 2];
    if (values === null) continue;
    values[to] = values[to - 1];
    values[to - 1] = values[to - 2];
  }
  keys[to] = keys[from];
  if (values !== null) values[to] = values[from];
}

function moveUpBoth<K, V>(
  hints: number[],
  keys: K[],
  values: V[] | null,
  from: number,
  to: number,
): void {
  for (; to > from + 1; to -= 2) {
    hints[to] = hints[to - 1];
    hints[to - 1] = hints[to - 2];
    keys[to] = keys[to - 1];
    keys[to - 1] = keys[to - 2];
    if (values === null) continue;
    values[to] = values[to - 1];
    values[to - 1] = values[to - 2];
  }
  hints[to] = hints[from];
  keys[to] = keys[from];
  if (values !== null) values[to] = values[from];
}

/** Removes the entry at `index`, and moves the later ones down. */
export function removeEntry<K, V>(node: Node<K, V>, index: number): void {
  const { hints, keys, values, stamps, size } = node;
  if (hints !== null) moveDownNumbers(hints, keys === null ? values : null, index, size - 1);
  if (keys !== null) moveDownItems(keys, values, index, size - 1);
  if (stamps !== null) moveDownItems(stamps, null, index, size - 1);
  if (keys !== null) keys[size - 1] = undefined as K;
  if (values !== null) values[size - 1] = undefined as V;
}

// These move `(to, last]` down by one.

function moveDownNumbers<V>(hints: number[], values: V[] | null, to: number, last: number): void {
  for (; to < last - 1; to += 2) {
    hints[to] = hints[to + 1];
    hints[to + 1] = hints[to + 2];
    if (values === null) continue;
    values[to] = values[to + 1];
    values[to + 1] = values[to + 2];
  }
  hints[to] = hints[last];
  if (values !== null) values[to] = values[last];
}

function moveDownItems<K, V>(keys: K[], values: V[] | null, to: number, last: number): void {
  for (; to < last - 1; to += 2) {
    keys[to] = keys[to + 1];
    keys[to + 1] = keys[to + 2];
    if (values === null) continue;
    values[to] = values[to + 1];
    values[to + 1] = values[to + 2];
  }
  keys[to] = keys[last];
  if (values !== null) values[to] = values[last];
}
