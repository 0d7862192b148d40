import type { Sortable } from '../../types.js';

/** Moves `undefined` and then holes to the end of a range; returns where the other items end. */
export function moveUndefinedLast<T>(a: Sortable<T>, from: number, to: number): number {
  if (!Array.isArray(a)) return to;
  // The built-in scan is quicker, but cannot stop short of the end.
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
