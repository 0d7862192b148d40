import { checkIterable } from '@sortkit/internal';
import { checkCount, readOrder } from './checks/arguments.js';
import { topK } from './core/selection/top-k.js';
import { largestFirst } from './core/selection/largest-first.js';
import type { Order } from './core/shared/order.js';
import type { ItemComparator, Natural } from './types.js';

/**
 * Returns the `k` smallest items of any iterable as a new array, with the smallest first. Items
 * that compare equal keep their input order.
 *
 * Takes O(n log k) time in the worst case, and about O(n) on random input. It holds only O(k) items
 * at a time, so the input can be a generator that is too long to fit in memory.
 *
 * With {@link comparing}, the first key is read about once for each item. It is read more often if
 * most items are smaller than those before them. `undefined` items come last, and are not passed to
 * `compare`.
 *
 * @param items - Any iterable. It is read once, or not at all if `k` is 0.
 * @param k - How many items to return. If there are fewer items, all of them are returned.
 * @param compare - Returns a negative number if its first argument comes first, a positive number
 *   if its second argument comes first, and 0 if they are equal.
 * @returns A new array of at most `k` items.
 * @throws `TypeError` if `items` is not iterable.
 * @throws `TypeError` if `compare` is not a function, or if it returns a boolean, a promise or
 *   another value that is not a number. A result of `NaN` or `undefined` counts as 0.
 * @throws `RangeError` if `k` is negative or is not an integer. `Infinity` is allowed.
 *
 * @example
 * ```ts
 * const words = ['banana', 'fig', 'pear', 'plum'];
 * console.log(smallest(words, 2, (a, b) => a.length - b.length)); // → [ 'fig', 'pear' ]
 * ```
 */
export function smallest<T>(items: Iterable<T>, k: number, compare: ItemComparator<T>): T[];
/**
 * Returns the `k` smallest items of any iterable as a new array, in natural order by default. Equal
 * items keep their input order. `NaN` and invalid dates come last, followed by `undefined`.
 *
 * Takes O(n log k) time in the worst case, and O(k) memory.
 *
 * @param items - Any iterable. It is read once, or not at all if `k` is 0.
 * @param k - How many items to return. If there are fewer items, all of them are returned.
 * @param compare - The comparator. The default is {@link naturalOrder}.
 * @returns A new array of at most `k` items, with the smallest first.
 * @throws `TypeError` if two items have no natural order, such as a number and a string.
 * @throws `RangeError` if `k` is negative or is not an integer. `Infinity` is allowed.
 *
 * @example
 * ```ts
 * console.log(smallest(new Set([7, 2, 9, 4]), 2)); // → [ 2, 4 ]
 * ```
 */
export function smallest<T extends Natural>(
  items: Iterable<T>,
  k: number,
  compare?: ItemComparator<T>,
): T[];
export function smallest<T>(items: Iterable<T>, k: number, compare?: unknown): T[] {
  return topK(items, k, readSelection('smallest', items, k, compare));
}

/**
 * Returns the `k` largest items of any iterable as a new array, with the largest first (top-k).
 * Items that compare equal keep their input order.
 *
 * Takes O(n log k) time in the worst case, about O(n) on random input, and O(k) memory. Keys are
 * read as in {@link smallest}. `undefined` items come last, and are not passed to `compare`.
 *
 * With {@link comparing}, an item whose key is missing (`null`, `undefined`, `NaN` or an invalid
 * date) comes last in the result, as it does in `smallest`.
 *
 * Do not add `nulls: 'last'` to get that behaviour. An explicit `nulls` option describes the
 * ascending order, which `largest` reverses. So with `nulls: 'last'`, the items with a missing key
 * come **first** in the result, as the example shows. A hand-written comparator, {@link nullsFirst}
 * and {@link nullsLast} are reversed in the same way.
 *
 * @param items - Any iterable. It is read once, or not at all if `k` is 0.
 * @param k - How many items to return. If there are fewer items, all of them are returned.
 * @param compare - A comparator for ascending order, as you would pass to `smallest`. Do not
 *   reverse it.
 * @returns A new array of at most `k` items.
 * @throws `TypeError` if `items` is not iterable.
 * @throws `TypeError` if `compare` is not a function, or if it returns a boolean, a promise or
 *   another value that is not a number. A result of `NaN` or `undefined` counts as 0.
 * @throws `RangeError` if `k` is negative or is not an integer. `Infinity` is allowed.
 *
 * @example
 * ```ts
 * import { comparing } from '@sortkit/compare';
 *
 * type Run = { ms?: number };
 * const runs: Run[] = [{ ms: 12 }, {}, { ms: 910 }];
 * const time = (run: Run) => run.ms;
 *
 * console.log(largest(runs, 2, comparing(time))); // → [ { ms: 910 }, { ms: 12 } ]
 * console.log(largest(runs, 2, comparing({ key: time, nulls: 'last' }))); // → [ {}, { ms: 910 } ]
 * ```
 */
export function largest<T>(items: Iterable<T>, k: number, compare: ItemComparator<T>): T[];
/**
 * Returns the `k` largest items of any iterable as a new array, by default in reverse natural
 * order. Equal items keep their input order. `NaN` and invalid dates still come last, followed by
 * `undefined`.
 *
 * Takes O(n log k) time in the worst case, and O(k) memory.
 *
 * @param items - Any iterable. It is read once, or not at all if `k` is 0.
 * @param k - How many items to return. If there are fewer items, all of them are returned.
 * @param compare - A comparator for ascending order. The default is {@link naturalOrder}.
 * @returns A new array of at most `k` items, with the largest first.
 * @throws `TypeError` if two items have no natural order, such as a number and a string.
 * @throws `RangeError` if `k` is negative or is not an integer. `Infinity` is allowed.
 *
 * @example
 * ```ts
 * console.log(largest([7, NaN, 9, 4], 2)); // → [ 9, 7 ]
 * ```
 */
export function largest<T extends Natural>(
  items: Iterable<T>,
  k: number,
  compare?: ItemComparator<T>,
): T[];
export function largest<T>(items: Iterable<T>, k: number, compare?: unknown): T[] {
  return topK(items, k, largestFirst(readSelection('largest', items, k, compare)));
}

function readSelection<T>(
  where: string,
  items: Iterable<T>,
  k: number,
  compare: unknown,
): Order<T> {
  const order = readOrder<T>(where, compare);
  checkIterable(where, 'items', items);
  checkCount(where, k);
  return order;
}
