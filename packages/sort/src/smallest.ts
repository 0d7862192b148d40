import { checkIterable } from '@sortkit/internal';
import { checkCount, readOrder } from './checks/arguments.js';
import { topK } from './core/selection/top-k.js';
import { largestFirst } from './core/selection/largest-first.js';
import type { Order } from './core/shared/order.js';
import type { ItemComparator, Natural } from './types.js';

/**
 * The least `k` items as a new array, least first, with ties in input order. A `k` above the
 * count gives all; `undefined` comes last. Reads any iterable once, in O(n log k) time at worst,
 * about O(n) on random input, and O(k) memory.
 */
export function smallest<T>(items: Iterable<T>, k: number, compare: ItemComparator<T>): T[];
/** The least `k` items, by default in natural order, where `NaN` comes last. */
export function smallest<T extends Natural>(
  items: Iterable<T>,
  k: number,
  compare?: ItemComparator<T>,
): T[];
export function smallest<T>(items: Iterable<T>, k: number, compare?: unknown): T[] {
  return topK(items, k, readSelection('smallest', items, k, compare));
}

/**
 * As {@link smallest}, but the greatest `k`, greatest first. Ties are still in input order, and a
 * missing key of `comparing` still comes last. A key that states `nulls` is taken at its word:
 * `'last'` makes missing keys the greatest.
 */
export function largest<T>(items: Iterable<T>, k: number, compare: ItemComparator<T>): T[];
/** The greatest `k` items. In natural order, `NaN` and invalid dates come last here too. */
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
