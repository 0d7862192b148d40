import { comparing, type SortKey } from '@sortkit/compare';
import { checkIterable, readKeySpecs, type KeySpec } from '@sortkit/internal';
import { allIndexes, sortIndexesBy } from './core/indexes.js';
import { RADIX_MIN, radixSort } from './core/radix-sort.js';
import { isString, sortStrings } from './core/string-sort.js';
import { readColumn } from './key-column.js';
import type { Order } from './types.js';
import { moveUndefinedLast } from './undefined-last.js';

/** One key: how it is ordered, its value for each item, and the order of it and all later keys. */
interface Level {
  spec: KeySpec<number>;
  column: Float64Array | unknown[];
  /** Scratch space for the string sort, if the column suits that. */
  windows: Float64Array | undefined;
  order?: Order<number>;
}

/**
 * A new array of the items, in the order of `stableSort` with `comparing(...keys)`: by the first
 * key, then the next, with missing keys last and ties in input order. Without a key, the items are
 * their own. `undefined` items go last, and reach no key.
 *
 * Reads each key once per item. O(n log n); numbers, dates and strings take a radix sort.
 *
 * @example
 * ```ts
 * sortBy(orders, (o) => o.customer, { key: (o) => o.placed, descending: true });
 * ```
 */
export function sortBy<T>(items: Iterable<T>, ...keys: SortKey<Exclude<T, undefined>>[]): T[] {
  checkIterable('sortBy', 'items', items);
  const specs = readKeySpecs('sortBy', keys as SortKey<T>[]);
  const sorted = [...items];
  const count = moveUndefinedLast(sorted, 0, sorted.length);
  const defined = count < sorted.length ? sorted.slice(0, count) : sorted;
  const levels = specs.map((spec): Level => {
    const column = readColumn(defined, spec);
    // Numbers come already negated for a descending key.
    const descending = spec.descending && Array.isArray(column);
    const isText =
      count >= RADIX_MIN && !spec.compare && Array.isArray(column) && column.every(isString);
    const windows = isText ? new Float64Array(count) : undefined;
    return { spec: { ...spec, descending, key: (i) => column[i] }, column, windows };
  });
  const indexes = allIndexes(count);
  sortIndexes(indexes, 0, indexes.length, levels, 0);
  // An array that its keys left alone can stand in for a second copy.
  const source = holdsSame(items, sorted) ? items : sorted.slice();
  for (let i = 0; i < count; i++) sorted[i] = source[indexes[i]];
  return sorted;
}

function holdsSame<T>(items: Iterable<T>, copy: T[]): items is T[] {
  if (!Array.isArray(items)) return false;
  for (let i = 0; i < copy.length; i++) if (!Object.is(items[i], copy[i])) return false;
  return true;
}

/** Sorts a stretch of indexes that tie on every key before `depth`. */
function sortIndexes(
  indexes: Uint32Array,
  from: number,
  to: number,
  levels: Level[],
  depth: number,
): void {
  if (to - from < 2) return;
  const level = levels[depth];
  const { spec, column, windows } = level;
  if (to - from < RADIX_MIN || (Array.isArray(column) && !windows)) {
    const rest = (): SortKey<number>[] => levels.slice(depth).map((l) => l.spec as SortKey<number>);
    level.order ??= { where: 'sortBy', compare: comparing(...rest()) };
    return sortIndexesBy(indexes, from, to, level.order);
  }

  const part = indexes.subarray(from, to);
  if (windows) sortStrings(column as string[], part, spec.descending ? -1 : 1, windows);
  else sortByNumbers(part, column as Float64Array, spec);
  if (depth + 1 === levels.length) return;
  for (let start = from, end = from + 1; start < to; start = end++) {
    const key = column[indexes[start]];
    while (end < to && (column[indexes[end]] === key || Object.is(column[indexes[end]], key)))
      end++;
    sortIndexes(indexes, start, end, levels, depth + 1);
  }
}

function sortByNumbers(indexes: Uint32Array, column: Float64Array, spec: KeySpec<number>): void {
  const missing: number[] = [];
  let count = 0;
  for (let i = 0; i < indexes.length; i++) {
    const index = indexes[i];
    if (Number.isNaN(column[index])) missing.push(index);
    else indexes[count++] = index;
  }
  if (missing.length === 0) return radixSort(column, indexes);
  radixSort(column, indexes.subarray(0, count));
  if (spec.nulls === 'first') indexes.copyWithin(missing.length, 0, count).set(missing);
  else indexes.set(missing, count);
}
