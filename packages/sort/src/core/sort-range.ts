import { keysOf, naturalDirection, type OrderKey } from '@sortkit/internal';
import type { Order, Sortable } from '../types.js';
import { floatKindOf } from './column.js';
import { placeItems, sortByKeys } from './key-sort.js';
import { copyOf, isPlainArray, reverse } from './moves.js';
import { sortIfNumbers } from './number-sort.js';
import { runSort } from './run-sort.js';
import { borrowScratch, returnScratch } from './scratch.js';
import { takeStringRun } from './string-run.js';
import { RADIX_MIN, suitsRadix } from './string-sample.js';
import { compareRepeats } from './string-sort.js';

/** Stably sorts a range that holds no `undefined`, in the quickest way that its order allows. */
export function sortRange<T>(a: Sortable<T>, from: number, to: number, order: Order<T>): void {
  if (to - from < 2) return;
  const keys = keysOf(order.compare);
  if (keys) {
    const direction = naturalDirection(order.compare);
    if (direction !== 0 && sortIfNumbers(a, from, to, direction)) return;
    const isText = direction !== 0 && typeof a[from] === 'string';
    if (isText && takeStringRun(a as T[], from, to, direction)) return;
    if (paysToReadKeys(a, from, to, keys[0]))
      return sortRangeByKeys(a, from, to, keys, order.where);
    if (isText && to - from >= RADIX_MIN) order = forRepeats(order, direction);
  }
  if (isPlainArray(a)) return runSort(a, from, to, order);
  // Sorting a plain copy keeps eleven kinds of typed array out of the hot loops' type feedback.
  const copy = copyOf(a, from, to);
  runSort(copy, 0, copy.length, order);
  for (let i = from; i < to; i++) a[i] = copy[i - from];
}

function forRepeats<T>({ where, compare }: Order<T>, direction: number): Order<T> {
  return {
    where,
    compare: (x, y) =>
      typeof x === 'string' && typeof y === 'string'
        ? compareRepeats(x, y, direction)
        : compare(x, y),
  };
}

/** Items that are their own key have none to read, so they gain only from a radix sort. */
function paysToReadKeys<T>(a: Sortable<T>, from: number, to: number, key: OrderKey<T>): boolean {
  if (key.read) return true;
  if (key.direction === 0) return false;
  if (typeof a[from] === 'string') return suitsRadix((place) => a[place], from, to);
  return floatKindOf(a[from]) !== undefined;
}

function sortRangeByKeys<T>(
  a: Sortable<T>,
  from: number,
  to: number,
  keys: readonly OrderKey<T>[],
  where: string,
): void {
  // Input that turns out to be in order is never copied.
  const items = isPlainArray(a) && to - from === a.length ? a : copyOf(a, from, to);
  const scratch = borrowScratch(to - from);
  const outcome = sortByKeys(items, keys, false, where, scratch);
  if (outcome === 'reverse') reverse(a, from, to);
  if (outcome === 'place') placeItems(items === a ? items.slice() : items, scratch, a, from, to);
  returnScratch(scratch);
}
