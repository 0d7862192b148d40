import { compareResult } from '@sortkit/internal';
import type { Sortable } from '../../types.js';
import { readPivotKey, orderAgainst, type PivotKey } from './pivot-key.js';
import { swap } from '../shared/arrays.js';
import type { Order } from '../shared/order.js';

/**
 * Gathering the items that are equal to the pivot takes a second pass. That is worthwhile if they
 * are over 1/16 of the items that are not smaller.
 */
const TIE_SHARE = 16;

/** The index after the items that are smaller than the pivot, and the number of equal items. */
type Pass = [boundary: number, ties: number];

/**
 * Partitions a range in place around the item at `pivotAt`. Returns a range that holds the pivot,
 * and perhaps the items equal to it, in their final position: no item before that range is larger,
 * and no item after it is smaller.
 */
export function split<T>(
  a: Sortable<T>,
  from: number,
  to: number,
  pivotAt: number,
  order: Order<T>,
): [from: number, to: number] {
  swap(a, from, pivotAt);
  const pivot = a[from];
  const pivotKey = readPivotKey(pivot, order);
  const [boundary, ties] = pivotKey ? passByKey(a, from, to, pivotKey) : pass(a, from, to, order);
  swap(a, from, boundary - 1);

  let end = boundary;
  if (ties * TIE_SHARE > to - boundary) {
    const { where, compare } = pivotKey ? orderAgainst(pivotKey, order) : order;
    for (let i = boundary; i < to; i++) {
      if (!(compareResult(where, compare(a[i], pivot)) > 0)) swap(a, i, end++);
    }
  }
  return [boundary - 1, end];
}

/** Moves the items that are smaller than the pivot to the front. The pivot stays at `from`. */
function pass<T>(a: Sortable<T>, from: number, to: number, order: Order<T>): Pass {
  const pivot = a[from];
  const { where, compare } = order;
  let boundary = from + 1;
  let ties = 0;
  // The items in [from + 1, boundary) are smaller than the pivot, and those in [boundary, i) are
  // not. Swapping every item avoids an unpredictable branch.
  for (let i = boundary; i < to; i++) {
    const item = a[i];
    const result = compareResult(where, compare(item, pivot));
    const isLess = +(result < 0);
    a[i] = a[boundary];
    a[boundary] = item;
    boundary += isLess;
    ties += 1 - isLess - +(result > 0);
  }
  return [boundary, ties];
}

/** Like `pass`, with a cached pivot key. Comparing numbers inline saves a fifth of the time. */
function passByKey<T>(a: Sortable<T>, from: number, to: number, pivotKey: PivotKey<T>): Pass {
  const { read, direction, bound, compareRead } = pivotKey;
  let boundary = from + 1;
  let ties = 0;
  for (let i = boundary; i < to; i++) {
    const item = a[i];
    const key = read(item);
    let isLess = 0;
    let isGreater = 0;
    if (typeof key === 'number') {
      isLess = +(direction * key < bound);
      isGreater = +(direction * key > bound);
    }
    if (isLess + isGreater === 0) {
      const result = compareRead(item, key);
      isLess = +(result < 0);
      ties += 1 - isLess - +(result > 0);
    }
    a[i] = a[boundary];
    a[boundary] = item;
    boundary += isLess;
  }
  return [boundary, ties];
}
