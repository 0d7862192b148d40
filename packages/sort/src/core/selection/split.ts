import { compareResult } from '@sortkit/internal';
import type { Sortable } from '../../types.js';
import { holdKey, orderAgainst, type HeldKey } from './pivot-key.js';
import { swap } from '../shared/arrays.js';
import type { Order } from '../shared/order.js';

/** Gathering a pivot's ties takes a second pass, which pays if they are one part in this many. */
const TIE_SHARE = 16;

/** Where the items that are less than the pivot end, and how many of the others tie with it. */
type Pass = [edge: number, ties: number];

/**
 * Splits a range in place around the item at `pivotAt`. The part returned holds the pivot, and is
 * in its sorted place: nothing before it is greater and nothing after it is less.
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
  const held = holdKey(pivot, order);
  const [edge, ties] = held ? passByKey(a, from, to, held) : pass(a, from, to, order);
  swap(a, from, edge - 1);

  let end = edge;
  if (ties * TIE_SHARE > to - edge) {
    const { where, compare } = held ? orderAgainst(held, order) : order;
    for (let i = edge; i < to; i++) {
      if (!(compareResult(where, compare(a[i], pivot)) > 0)) swap(a, i, end++);
    }
  }
  return [edge - 1, end];
}

/** Moves up the items that are less than the pivot, which stays at `from`. */
function pass<T>(a: Sortable<T>, from: number, to: number, order: Order<T>): Pass {
  const pivot = a[from];
  const { where, compare } = order;
  let edge = from + 1;
  let ties = 0;
  // [from + 1, edge) is less than the pivot and [edge, i) is not. Always swapping spares a branch.
  for (let i = edge; i < to; i++) {
    const item = a[i];
    const result = compareResult(where, compare(item, pivot));
    const isLess = +(result < 0);
    a[i] = a[edge];
    a[edge] = item;
    edge += isLess;
    ties += 1 - isLess - +(result > 0);
  }
  return [edge, ties];
}

/** The same. Comparing numbers in the loop itself saves a fifth of the time. */
function passByKey<T>(a: Sortable<T>, from: number, to: number, held: HeldKey<T>): Pass {
  const { read, direction, bound, compareRead } = held;
  let edge = from + 1;
  let ties = 0;
  for (let i = edge; i < to; i++) {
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
    a[i] = a[edge];
    a[edge] = item;
    edge += isLess;
  }
  return [edge, ties];
}
