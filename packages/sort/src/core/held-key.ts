import { compareResult, keysOf, type OrderKey } from '@sortkit/internal';
import type { Order } from '../types.js';

/** A pivot or a bound with its first key. Keys may drift, so it must not outlive the call. */
export interface HeldKey<T> {
  item: T;
  value: unknown;
  read: (item: T) => unknown;
  direction: number;
  keys: readonly OrderKey<T>[];
  order: Order<T>;
}

/** Reads the first key of an item that many will be compared with, if the order shows one. */
export function holdKey<T>(item: T, order: Order<T>): HeldKey<T> | undefined {
  const keys = keysOf(order.compare);
  if (!keys?.[0].read) return undefined;
  const { read, direction } = keys[0];
  return { item, value: read(item), read, direction, keys, order };
}

/** As `compare(item, held.item)`, with one key call unless the first keys tie. */
export function compareWithHeld<T>(item: T, held: HeldKey<T>): number {
  const { read, value, direction } = held;
  const key = read(item);
  if (typeof key === 'number' && typeof value === 'number') {
    const result = direction * (key - value);
    // Ties, missing keys and a user's own order of keys leave 0 or NaN.
    if (Math.abs(result) > 0) return result;
  }
  return compareKeyWithHeld(item, key, held);
}

/** The same, for an item whose first key has been read. */
export function compareKeyWithHeld<T>(item: T, key: unknown, held: HeldKey<T>): number {
  const { keys, order } = held;
  const { where, compare } = order;
  const result = compareResult(where, keys[0].compare(key, held.value));
  // A pivot meets itself, which is no tie that a later key must be ready for.
  if (result || keys.length === 1 || Object.is(item, held.item)) return result;
  return compareResult(where, compare(item, held.item));
}
