import { checkFunction, refuse } from './checks.js';
import { compareResult } from './compare-result.js';
import { isMissing } from './missing.js';
import { checkOptions, methodOf } from './options.js';
import { naturalDirection, type OrderKey } from './order-keys.js';
import type { Comparable, Comparator, SortKey } from './types.js';

/** A checked `SortKey`. */
export interface KeySpec<T> {
  key: (item: T) => unknown;
  compare: Comparator<unknown> | undefined;
  descending: boolean;
  nulls: 'first' | 'last' | undefined;
}

/** Checks the keys of `comparing` or `sortBy`. Without any, the items are their own key. */
export function readKeySpecs<T>(where: string, keys: readonly SortKey<T>[]): KeySpec<T>[] {
  return (keys.length ? keys : [(item: T) => item as Comparable]).map((given) => {
    if (typeof given === 'function') {
      return { key: given, compare: undefined, descending: false, nulls: undefined };
    }
    if (typeof given !== 'object' || !given) {
      refuse(where, 'a key', 'a function such as (item) => item.name, or { key }', given);
    }
    checkOptions(where, given, ['key', 'compare', 'descending', 'nulls']);
    const { descending = false, nulls } = given;
    const key = methodOf(given, 'key');
    const compare = methodOf(given, 'compare') as Comparator<unknown> | undefined;
    checkFunction(where, 'key', key);
    if (compare !== undefined) checkFunction(where, 'compare', compare);
    if (typeof descending !== 'boolean') refuse(where, 'descending', 'a boolean', descending);
    if (nulls !== undefined && nulls !== 'first' && nulls !== 'last') {
      refuse(where, 'nulls', '"first" or "last"', nulls);
    }
    return { key, compare, descending, nulls };
  });
}

/** The keys of `comparing` or `sortBy`, as the steps of an order. Each has a `read`. */
export function readKeys<T>(
  where: string,
  keys: readonly SortKey<T>[],
  naturalOrder: Comparator<never>,
): OrderKey<T>[] {
  return readKeySpecs(where, keys).map(({ key, compare: given, descending, nulls }) => {
    const compare = given ?? (naturalOrder as Comparator<unknown>);
    const direction = given ? naturalDirection(given) : 1;
    const missingSide = nulls === 'first' ? -1 : 1;
    return {
      read: key,
      compare(x, y) {
        if (isMissing(x)) return isMissing(y) ? 0 : missingSide;
        if (isMissing(y)) return -missingSide;
        return compareResult(where, descending ? compare(y, x) : compare(x, y));
      },
      direction: descending ? 0 - direction : direction,
      missing: nulls ? 'stated' : 'default',
    };
  });
}
