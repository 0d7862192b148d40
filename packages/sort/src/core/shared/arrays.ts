import type { Sortable } from '../../types.js';

export function swap<T>(a: Sortable<T>, i: number, j: number): void {
  const item = a[i];
  a[i] = a[j];
  a[j] = item;
}

export function reverse<T>(a: Sortable<T>, from: number, to: number): void {
  while (from < --to) swap(a, from++, to);
}

/** Not a subclass, whose own constructor `slice` would call. */
export function isPlainArray<T>(a: Sortable<T>): a is T[] {
  return Array.isArray(a) && a.constructor === Array;
}

/** Whether a range is all of a plain array. */
export function isWhole<T>(a: Sortable<T>, from: number, to: number): a is T[] {
  return to - from === a.length && isPlainArray(a);
}

/** A range as a plain array. */
export function copyOf<T>(a: Sortable<T>, from: number, to: number): T[] {
  if (isPlainArray(a)) return a.slice(from, to);
  const copy: T[] = [];
  for (let i = from; i < to; i++) copy.push(a[i]);
  return copy;
}
