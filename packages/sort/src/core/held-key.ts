import { compareResult, keysOf, type Comparator } from '@sortkit/internal';
import type { Order } from '../types.js';

/** The first key of a pivot or a bound. Keys may drift, so it must not outlive the call. */
export interface HeldKey<T> {
  value: unknown;
  read: (item: T) => unknown;
  direction: number;
  /** Compares an item, whose first key has been read, with the held one. */
  compareRead(item: T, key: unknown): number;
}

/** Reads the first key of an item that many will be compared with, if the order shows one. */
export function holdKey<T>(held: T, { where, compare }: Order<T>): HeldKey<T> | undefined {
  const keys = keysOf(compare);
  if (!keys?.[0].read) return undefined;
  const { read, direction, compare: compareKeys } = keys[0];
  const value = read(held);
  const compareRead = (item: T, key: unknown): number => {
    const result = compareResult(where, compareKeys(key, value));
    // A pivot meets itself, which is no tie that a later key must be ready for.
    if (result || keys.length === 1 || Object.is(item, held)) return result;
    return compareResult(where, compare(item, held));
  };
  return { value, read, direction, compareRead };
}

/** A comparator for calls whose second argument is `pivot`. It reads that item's first key once. */
export function comparatorFor<T>(pivot: T, order: Order<T>): Comparator<T> {
  const held = holdKey(pivot, order);
  return held ? against(held) : order.compare;
}

function against<T>({ value, read, direction, compareRead }: HeldKey<T>): Comparator<T> {
  return (item) => {
    const key = read(item);
    if (typeof key === 'number' && typeof value === 'number') {
      // Ties, missing keys and a user's own order of keys leave 0.
      const result = (direction * (+(key > value) - +(key < value))) | 0;
      if (result !== 0) return result;
    }
    return compareRead(item, key);
  };
}
