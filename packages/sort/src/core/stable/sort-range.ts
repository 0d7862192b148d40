import { naturalDirection, type OrderKey } from '@sortkit/internal';
import type { Sortable } from '../../types.js';
import { floatKindOf } from '../keys/column.js';
import { SHORT } from '../comparison/insertion-sort.js';
import { sortIfRun } from '../keys/presorted.js';
import { sortByKeys } from '../keys/key-sort.js';
import { noKeys } from '../keys/key-cache.js';
import { copyOf, isPlainArray } from '../shared/arrays.js';
import { sortIfFewIntegers, sortIfNumbers } from '../radix/number-sort.js';
import { keysIn, type Order } from '../shared/order.js';
import { runSort } from '../comparison/adaptive-sort.js';
import { RADIX_MIN, suitsRadix } from '../radix/string-sample.js';
import { compareRepeats } from '../radix/string-sort.js';

/** Stably sorts a range that holds no `undefined`, in the quickest way that its order allows. */
export function sortRange<T>(a: Sortable<T>, from: number, to: number, order: Order<T>): void {
  if (to - from < 2) return;
  const keys = keysIn(order);
  if (keys) {
    const direction = keys[0].read ? 0 : naturalDirection(order.compare);
    if (direction !== 0 && sortIfFewIntegers(a, from, to, direction)) return;
    if (direction !== 0 && to - from > SHORT) {
      if (sortIfRun(a, from, to, keys[0], noKeys()) || sortIfNumbers(a, from, to, direction))
        return;
    }
    if (paysToReadKeys(a, from, to, keys[0], direction)) {
      return sortByKeys(a, from, to, { where: order.where, keys, readsAll: false });
    }
    const isText = direction !== 0 && typeof a[from] === 'string';
    if (isText && to - from >= RADIX_MIN) order = forRepeats(order, direction);
  }
  if (isPlainArray(a)) return runSort(a, from, to, order);
  // Sorting a plain copy keeps eleven kinds of typed array out of the hot loops' type feedback.
  const copy = copyOf(a, from, to);
  runSort(copy, 0, copy.length, order);
  for (let i = from; i < to; i++) a[i] = copy[i - from];
}

/** Halves the time on JavaScriptCore, where `<` scans even a string against itself. */
function forRepeats<T>({ where, compare }: Order<T>, direction: number): Order<T> {
  return {
    where,
    compare: (x, y) =>
      typeof x === 'string' && typeof y === 'string'
        ? compareRepeats(x, y, direction)
        : compare(x, y),
  };
}

/** Many items that are their own key have none to read, so they gain only from a radix sort. */
function paysToReadKeys<T>(
  a: Sortable<T>,
  from: number,
  to: number,
  key: OrderKey<T>,
  direction: number,
): boolean {
  // A few items in natural order are quicker to compare than to copy out as keys.
  if (to - from <= SHORT) return direction === 0 || !Array.isArray(a);
  if (key.read) return true;
  if (key.direction === 0) return false;
  if (typeof a[from] === 'string') return suitsRadix((place) => a[place], from, to);
  return floatKindOf(a[from]) !== undefined;
}
