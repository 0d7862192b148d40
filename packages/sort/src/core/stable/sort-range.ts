import { naturalDirection, type OrderKey } from '@sortkit/internal';
import type { Sortable } from '../../types.js';
import { floatKindOf } from '../keys/column.js';
import { SHORT } from '../comparison/insertion-sort.js';
import { sortIfPresorted } from '../keys/presorted.js';
import { sortByKeys } from '../keys/key-sort.js';
import { emptyKeyCache } from '../keys/key-cache.js';
import { copyOf, isPlainArray } from '../shared/arrays.js';
import { sortIfFewIntegers, sortIfNumbers } from '../radix/number-sort.js';
import { keysIn, type Order } from '../shared/order.js';
import { adaptiveSort } from '../comparison/adaptive-sort.js';
import { RADIX_MIN, suitsRadix } from '../radix/string-sample.js';
import { compareStrings } from '../radix/string-sort.js';

/**
 * Stably sorts a range that contains no `undefined`. This function only chooses the algorithm:
 *
 * - If the comparator lists its keys, as `comparing(key)` and `naturalOrder` do, the keys are read
 *   once and sorted without calling it, mostly by a radix sort. See `keys/key-sort.ts`.
 * - Otherwise the range goes to the comparison sort in `comparison/adaptive-sort.ts`.
 *
 * A function named `sortIf…` is a fast path. It returns `false`, with the array unchanged, when it
 * does not apply.
 */
export function sortRange<T>(a: Sortable<T>, from: number, to: number, order: Order<T>): void {
  if (to - from < 2) return;
  const keys = keysIn(order);
  if (keys) {
    // 1 if the items themselves are in natural order, -1 for its reverse, and otherwise 0.
    const direction = keys[0].read ? 0 : naturalDirection(order.compare);
    if (direction !== 0 && sortIfFewIntegers(a, from, to, direction)) return;
    if (direction !== 0 && to - from > SHORT) {
      if (
        sortIfPresorted(a, from, to, keys[0], emptyKeyCache()) ||
        sortIfNumbers(a, from, to, direction)
      )
        return;
    }
    if (paysToReadKeys(a, from, to, keys[0], direction)) {
      return sortByKeys(a, from, to, { where: order.where, keys, readsAll: false });
    }
    const isText = direction !== 0 && typeof a[from] === 'string';
    if (isText && to - from >= RADIX_MIN) order = equalityFirst(order, direction);
  }
  if (isPlainArray(a)) return adaptiveSort(a, from, to, order);
  // Sort a plain copy. If the hot loops saw all eleven kinds of typed array, the engine would
  // compile them to slower, generic code.
  const copy = copyOf(a, from, to);
  adaptiveSort(copy, 0, copy.length, order);
  for (let i = from; i < to; i++) a[i] = copy[i - from];
}

/**
 * Returns an order that tests strings for equality first. On repeated strings this halves the time
 * in JavaScriptCore, where `<` scans every character even when a string is compared with itself.
 */
function equalityFirst<T>({ where, compare }: Order<T>, direction: number): Order<T> {
  return {
    where,
    compare: (x, y) =>
      typeof x === 'string' && typeof y === 'string'
        ? compareStrings(x, y, direction)
        : compare(x, y),
  };
}

/** Whether reading the keys into a separate array is faster than calling the comparator. */
function paysToReadKeys<T>(
  a: Sortable<T>,
  from: number,
  to: number,
  key: OrderKey<T>,
  direction: number,
): boolean {
  // A few items in natural order are faster to compare than to copy out as keys.
  if (to - from <= SHORT) return direction === 0 || !Array.isArray(a);
  if (key.read) return true;
  // The items are their own keys, so there are no key reads to save. Only a radix sort can gain.
  if (key.direction === 0) return false;
  if (typeof a[from] === 'string') return suitsRadix((place) => a[place], from, to);
  return floatKindOf(a[from]) !== undefined;
}
