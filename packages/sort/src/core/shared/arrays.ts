// Throughout `core/`, a range is the indexes from `from` up to, but not including, `to`.
import type { Sortable } from '../../types.js';

export function swap<T>(a: Sortable<T>, i: number, j: number): void {
  const item = a[i];
  a[i] = a[j];
  a[j] = item;
}

export function reverse<T>(a: Sortable<T>, from: number, to: number): void {
  while (from < --to) swap(a, from++, to);
}

/**
 * Whether `a` is an `Array` and not a subclass. On a subclass, `slice` would call its constructor.
 */
export function isPlainArray<T>(a: Sortable<T>): a is T[] {
  return Array.isArray(a) && a.constructor === Array;
}

/** Copies a range into a new plain array. */
export function copyOf<T>(a: Sortable<T>, from: number, to: number): T[] {
  if (isPlainArray(a)) return a.slice(from, to);
  const copy: T[] = [];
  for (let i = from; i < to; i++) copy.push(a[i]);
  return copy;
}

/**
 * Moves `undefined` and then holes to the end of a range, and returns the index after the last of
 * the other items. Those items keep their order.
 */
export function moveUndefinedLast<T>(a: Sortable<T>, from: number, to: number): number {
  if (!Array.isArray(a)) return to;
  // The built-in `includes` is faster than a loop, but it always scans to the end of the array.
  if (to === a.length && !a.includes(undefined, from)) return to;
  let end = from;
  while (end < to && a[end] !== undefined) end++;
  if (end === to) return to;

  let holes = 0;
  for (let i = end; i < to; i++) {
    if (a[i] !== undefined) a[end++] = a[i];
    else if (!(i in a)) holes++;
  }
  a.fill(undefined, end, to - holes);
  for (let i = to - holes; i < to; i++) delete a[i];
  return end;
}

/** Writes `items` to the range in the order of `indexes`. */
export function writeInOrder<T>(
  items: T[],
  indexes: Int32Array,
  a: Sortable<T>,
  from: number,
  to: number,
): void {
  for (let i = from; i < to; i++) a[i] = items[indexes[i - from]];
}
