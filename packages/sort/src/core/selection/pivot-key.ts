import { compareResult } from '@sortkit/internal';
import { keysIn, type Order } from '../shared/order.js';

/** The first key of a pivot or a bound. Keys may drift, so it must not outlive the call. */
export interface HeldKey<T> {
  read: (item: T) => unknown;
  direction: number;
  /** The key times its direction if it is a number, else `NaN`. Such floats that differ are in order. */
  bound: number;
  /** Compares an item, whose first key has been read, with the held one. */
  compareRead(item: T, key: unknown): number;
}

/** Reads the first key of an item that many will be compared with, if the order shows one. */
export function holdKey<T>(held: T, order: Order<T>): HeldKey<T> | undefined {
  const { where, compare } = order;
  const keys = keysIn(order);
  if (!keys?.[0].read) return undefined;
  const { read, direction, compare: compareKeys } = keys[0];
  const value = read(held);
  const compareRead = (item: T, key: unknown): number => {
    const result = compareResult(where, compareKeys(key, value));
    // A pivot meets itself, which is no tie that a later key must be ready for.
    if (result || keys.length === 1 || Object.is(item, held)) return result;
    return compareResult(where, compare(item, held));
  };
  const bound = typeof value === 'number' ? direction * value : NaN;
  return { read, direction, bound, compareRead };
}

/** An order for calls whose second argument is the held item. */
export function orderAgainst<T>(held: HeldKey<T>, { where }: Order<T>): Order<T> {
  const { read, direction, bound, compareRead } = held;
  const compare = (item: T): number => {
    const key = read(item);
    // Ties, missing keys and a user's own order of keys leave 0.
    const result =
      typeof key === 'number' ? +(direction * key > bound) - +(direction * key < bound) : 0;
    return result || compareRead(item, key);
  };
  return { where, compare };
}
