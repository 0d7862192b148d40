import type { Comparable, Comparator, SortKey } from '@sortkit/compare';
import { checkFunction, checkOptions, refuse } from './checks.js';

/** A `SortKey` with its defaults filled in. */
export interface KeySpec<T> {
  key: (item: T) => unknown;
  compare: Comparator<unknown> | undefined;
  descending: boolean;
  nulls: 'first' | 'last';
}

/** A date's milliseconds, or `undefined` for any other value. */
export function timeOf(value: unknown): number | undefined {
  // The tag also knows a date from another realm, which `instanceof` does not.
  return value instanceof Date || Object.prototype.toString.call(value) === '[object Date]'
    ? (value as Date).getTime()
    : undefined;
}

/** Whether a key is `null`, `undefined`, `NaN` or an invalid date. */
export function isMissing(key: unknown): boolean {
  if (typeof key !== 'object') return key === undefined || key !== key;
  return key === null || Number.isNaN(timeOf(key));
}

/** Checks the keys of `comparing` or `sortBy`. Without any, the items are their own key. */
export function readKeys<T>(where: string, keys: readonly SortKey<T>[]): KeySpec<T>[] {
  return (keys.length ? keys : [(item: T) => item as Comparable]).map((given) => {
    if (typeof given !== 'function' && (typeof given !== 'object' || !given)) {
      refuse(where, 'a key', 'a function such as (item) => item.name, or { key }', given);
    }
    const options = typeof given === 'function' ? { key: given } : given;
    checkOptions(where, options, ['key', 'compare', 'descending', 'nulls']);
    const { key, compare, descending = false, nulls = 'last' } = options as Partial<KeySpec<T>>;
    checkFunction(where, 'key', key);
    if (compare !== undefined) checkFunction(where, 'compare', compare);
    if (typeof descending !== 'boolean') refuse(where, 'descending', 'a boolean', descending);
    if (nulls !== 'first' && nulls !== 'last') refuse(where, 'nulls', '"first" or "last"', nulls);
    return { key: key!, compare, descending, nulls };
  });
}
