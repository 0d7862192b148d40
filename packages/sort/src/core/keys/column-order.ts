import { compareResult, type OrderKey } from '@sortkit/internal';
import type { Order } from '../shared/order.js';

/**
 * Marks a key that has not been read yet. `undefined` cannot do that, because it is a valid key.
 */
export const UNREAD = {};

/**
 * Returns an order that compares item indexes by `keys`. The first key has already been read into
 * `values`. A later key is read once: when a comparison first needs it, or at the start if
 * `readsAll` is set.
 *
 * These keys cannot be sorted one after the other, as floats and strings are. A user's comparator
 * may return 0 or `NaN` for a pair that is not really equal, and rely on a later key to decide it.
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
    // A pivot is compared with itself. Do not read its later keys, which may be valid only for
    // items that are equal to another item.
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
