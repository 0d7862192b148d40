import { compareResult } from '@sortkit/internal';
import type { Order } from '../shared/order.js';

/** From this length on, a larger sample saves more comparisons than it costs. */
const WIDE_SAMPLE = 64;

/** A split is unbalanced if it removes less than 1/8 of the range from its larger part. */
const UNBALANCED_SHARE = 8;

/**
 * Returns the index of an item that is probably near the median. It is the median of three items
 * or, in a long range, the median of three such medians.
 */
export function choosePivot<T>(a: ArrayLike<T>, from: number, to: number, order: Order<T>): number {
  // The offsets are uneven so that the sample does not fall in step with periodic input.
  const step = (to - from) >>> 3;
  let i = from;
  let j = from + 4 * step;
  let k = from + 7 * step;
  if (step * 8 >= WIDE_SAMPLE) {
    i = choosePivot(a, i, i + step, order);
    j = choosePivot(a, j, j + step, order);
    k = choosePivot(a, k, k + step, order);
  }
  const { where, compare } = order;
  const beforeJ = compareResult(where, compare(a[i], a[j])) < 0;
  if (beforeJ !== compareResult(where, compare(a[i], a[k])) < 0) return i;
  return beforeJ === compareResult(where, compare(a[j], a[k])) < 0 ? j : k;
}

/**
 * How many unbalanced splits a quicksort accepts, about log2(length), before it falls back to a
 * sort that has no quadratic worst case.
 */
export function unbalancedLimit(length: number): number {
  return 32 - Math.clz32(length);
}

export function isUnbalanced(part: number, whole: number): boolean {
  return (whole - part) * UNBALANCED_SHARE < whole;
}
