import { compareResult } from '@sortkit/internal';
import { keysIn, type Order } from '../shared/order.js';

/**
 * The cached first sort key of a pivot, which is an item that many others are compared with. Keys
 * may change between calls of the public functions, so it must not be kept after a call.
 */
export interface PivotKey<T> {
  read: (item: T) => unknown;
  direction: number;
  /**
   * The key multiplied by `direction` if it is a number, and otherwise `NaN`. If two such values
   * differ, they give the order of their items without a call of the comparator.
   */
  bound: number;
  /**
   * Compares an item with the pivot. `key` is the first key of the item, which was already read.
   */
  compareRead(item: T, key: unknown): number;
}

/** Reads the first key of a pivot. Returns `undefined` if the order has no key function. */
export function readPivotKey<T>(pivot: T, order: Order<T>): PivotKey<T> | undefined {
  const { where, compare } = order;
  const keys = keysIn(order);
  if (!keys?.[0].read) return undefined;
  const { read, direction, compare: compareKeys } = keys[0];
  const value = read(pivot);
  const compareRead = (item: T, key: unknown): number => {
    const result = compareResult(where, compareKeys(key, value));
    // A pivot is compared with itself. Do not read its later keys, which may be valid only for
    // items that are equal to another item.
    if (result || keys.length === 1 || Object.is(item, pivot)) return result;
    return compareResult(where, compare(item, pivot));
  };
  const bound = typeof value === 'number' ? direction * value : NaN;
  return { read, direction, bound, compareRead };
}

/** Returns an order that compares its first argument with the pivot, and ignores its second. */
export function orderAgainst<T>(pivot: PivotKey<T>, { where }: Order<T>): Order<T> {
  const { read, direction, bound, compareRead } = pivot;
  const compare = (item: T): number => {
    const key = read(item);
    // The result is 0 for equal keys, missing keys, and keys with a comparator of their own.
    const result =
      typeof key === 'number' ? +(direction * key > bound) - +(direction * key < bound) : 0;
    return result || compareRead(item, key);
  };
  return { where, compare };
}
