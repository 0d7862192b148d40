import { checkFunction, refuse } from './checks.js';
import { compareResult } from './compare-result.js';
import { isMissing } from './missing.js';
import { whyNoOrder } from './no-order.js';
import { checkOptions, methodOf } from './options.js';
import { naturalDirection, type OrderKey } from './order-keys.js';
import type { Comparable, Comparator, SortKey } from './types.js';

/**
 * Validates the keys passed to `comparing` or `sortBy`, and converts each to an `OrderKey` that has
 * a `read` function. If no keys were passed, each item is its own key.
 */
export function readKeys<T>(
  where: string,
  keys: readonly SortKey<T>[],
  naturalOrder: Comparator<never>,
): OrderKey<T>[] {
  const natural = naturalOrder as Comparator<unknown>;
  return keys.length
    ? keys.map((key) => readKey(where, key, natural))
    : [readKey(where, (item: T) => item as Comparable, missingKey(where, natural))];
}

/** Wraps natural order so that its error asks the user for a key instead of a comparator. */
function missingKey(where: string, natural: Comparator<unknown>): Comparator<unknown> {
  return (a, b) => {
    try {
      return natural(a, b);
    } catch (error) {
      const reason = whyNoOrder(error);
      if (reason) {
        (error as Error).message =
          `${where}: no key was given, and ${reason}; pass one, such as (item) => item.name`;
      }
      throw error;
    }
  };
}

function readKey<T>(where: string, options: SortKey<T>, natural: Comparator<unknown>): OrderKey<T> {
  if (typeof options === 'function') return keyOf(where, options, natural, 1);
  if (typeof options !== 'object' || !options) {
    refuse(where, 'a key', 'a function such as (item) => item.name, or { key }', options);
  }
  checkOptions(where, options, ['key', 'compare', 'descending', 'nulls']);
  const { descending = false, nulls } = options;
  const read = methodOf(options, 'key');
  const own = methodOf(options, 'compare') as Comparator<unknown> | undefined;
  checkFunction(where, 'key', read);
  if (own !== undefined) checkFunction(where, 'compare', own);
  if (typeof descending !== 'boolean') refuse(where, 'descending', 'a boolean', descending);
  if (nulls !== undefined && nulls !== 'first' && nulls !== 'last') {
    refuse(where, 'nulls', '"first" or "last"', nulls);
  }
  return keyOf(where, read, own ?? natural, own ? naturalDirection(own) : 1, descending, nulls);
}

function keyOf<T>(
  where: string,
  read: (item: T) => unknown,
  compare: Comparator<unknown>,
  direction: number,
  descending?: boolean,
  nulls?: 'first' | 'last',
): OrderKey<T> {
  const missingSide = nulls === 'first' ? -1 : 1;
  return {
    read,
    compare(x, y) {
      if (isMissing(x)) return isMissing(y) ? 0 : missingSide;
      if (isMissing(y)) return -missingSide;
      return compareResult(where, descending ? compare(y, x) : compare(x, y));
    },
    direction: descending ? 0 - direction : direction,
    missing: nulls ? 'stated' : 'default',
    inner: compare,
  };
}
