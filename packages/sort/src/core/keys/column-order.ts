import { compareResult, type OrderKey } from '@sortkit/internal';
import type { Order } from '../shared/order.js';

/** Marks a key that is not read yet, since `undefined` is a key like any other. */
export const UNREAD = {};

/**
 * Compares item indexes by `keys`, of which the first has been read into `values`. A later key is
 * read once, when a comparison first gets to it, or at the start if `readsAll`.
 *
 * The keys cannot be sorted one after the other, as floats and strings are: a user's comparator may
 * leave pairs undecided that are no true ties, for a later key to settle.
 */
export function columnOrder<T>(
  items: T[],
  values: unknown[],
  keys: readonly OrderKey<T>[],
  readsAll: boolean,
  where: string,
): Order<number> {
  const first = keys[0].compare;
  if (keys.length === 1) return { where, compare: (i, j) => first(values[i], values[j]) };

  const columns = keys.map(({ read }, depth): unknown[] | undefined => {
    if (depth === 0) return values;
    if (!read) return items;
    return readsAll ? items.map((item) => read(item)) : undefined;
  });
  const valueOf = (depth: number, index: number): unknown => {
    const column = (columns[depth] ??= new Array(items.length).fill(UNREAD));
    if (column[index] !== UNREAD) return column[index];
    const { read } = keys[depth];
    return (column[index] = read!(items[index]));
  };
  const compare = (i: number, j: number): number => {
    // A pivot meets itself, which is no tie that a later key must be ready for.
    if (i === j) return 0;
    let result = compareResult(where, first(values[i], values[j]));
    for (let depth = 1; !result && depth < keys.length; depth++) {
      const { compare } = keys[depth];
      result = compareResult(where, compare(valueOf(depth, i), valueOf(depth, j)));
    }
    return result;
  };
  return { where, compare };
}
