import { naturalDirection, type OrderKey } from '@sortkit/internal';
import type { Sortable } from '../../types.js';
import { floatKindOf } from '../keys/column.js';
import { SHORT } from '../comparison/insertion-sort.js';
import { sortIfPresorted } from '../keys/presorted.js';
import { sortByKeys } from '../keys/key-sort.js';
import { emptyKeyCache } from '../keys/key-cache.js';
import { copyOf, isPlainArray } from '../shared/arrays.js';
import { sortIfShortIntegerArray, sortIfNumbers } from '../radix/number-sort.js';
import { keysIn, type Order } from '../shared/order.js';
import { adaptiveSort } from '../comparison/adaptive-sort.js';
import { RADIX_MIN, suitsRadix } from '../radix/string-sample.js';
import { compareStrings } from '../radix/string-sort.js';
import { distanceSort } from './distance-sort.js';

/**
 * Stably sorts a range that contains no `undefined`. This function only chooses the algorithm, and
 * takes the first of these that applies:
 *
 * 1. A short typed array of integers in natural order goes to the built-in sort.
 * 2. Numbers or strings in natural order that are already sorted or reversed need only a scan.
 * 3. Other numbers in natural order are radix sorted directly.
 * 4. If the comparator lists its keys, as `comparing(key)` does, and reading them first is faster
 *    than calling it, they are sorted by `sortByKeys`.
 * 5. Everything else, including every hand-written comparator, goes to `adaptiveSort`. That sorts
 *    the parts that have no runs by distance if it can, and otherwise by a quicksort.
 *
 * "Natural order" includes its reverse. A function named `sortIf…` returns `false`, with the array
 * unchanged, when it does not apply.
 */
export function sortRange<T>(a: Sortable<T>, from: number, to: number, order: Order<T>): void {
  if (to - from < 2) return;
  const keys = keysIn(order);
  if (keys) {
    // 1 if the items themselves are in natural order, -1 for its reverse, and otherwise 0.
    const itemDirection = keys[0].read ? 0 : naturalDirection(order.compare);
    if (itemDirection !== 0) {
      if (sortIfShortIntegerArray(a, from, to, itemDirection)) return;
      if (to - from > SHORT) {
        if (sortIfPresorted(a, from, to, keys[0], emptyKeyCache())) return;
        if (sortIfNumbers(a, from, to, itemDirection)) return;
      }
    }
    if (paysToReadKeys(a, from, to, keys[0], itemDirection)) {
      return sortByKeys(a, from, to, { where: order.where, keys, readsAll: false });
    }
    const isText = itemDirection !== 0 && typeof a[from] === 'string';
    if (isText && to - from >= RADIX_MIN) order = equalityFirst(order, itemDirection);
  }
  if (isPlainArray(a)) return adaptiveSort(a, from, to, order, distanceSort);
  // Sort a plain copy. If the hot loops saw all eleven kinds of typed array, the engine would
  // compile them to slower, generic code.
  const copy = copyOf(a, from, to);
  adaptiveSort(copy, 0, copy.length, order, distanceSort);
  for (let i = from; i < to; i++) a[i] = copy[i - from];
}

/**
 * Returns an order that tests strings for equality first. On repeated strings this halves the time
 * in JavaScriptCore, where `<` scans every character even when a string is compared with itself.
 */
function equalityFirst<T>({ where, compare }: Order<T>, itemDirection: number): Order<T> {
  return {
    where,
    compare: (x, y) =>
      typeof x === 'string' && typeof y === 'string'
        ? compareStrings(x, y, itemDirection)
        : compare(x, y),
  };
}

/** Whether reading the keys into a separate array is faster than calling the comparator. */
function paysToReadKeys<T>(
  a: Sortable<T>,
  from: number,
  to: number,
  key: OrderKey<T>,
  itemDirection: number,
): boolean {
  // A few items in natural order are faster to compare than to copy out as keys. That does not hold
  // for a typed array, which the comparison sort would have to copy too.
  if (to - from <= SHORT) return itemDirection === 0 || !Array.isArray(a);
  if (key.read) return true;
  // The items are their own keys, so there are no key reads to save. Only a radix sort can gain.
  if (key.direction === 0) return false;
  if (typeof a[from] === 'string') return suitsRadix((place) => a[place], from, to);
  return floatKindOf(a[from]) !== undefined;
}
