import { compareResult } from '@sortkit/internal';
import type { Order } from '../shared/order.js';

/** From this length on, a better pivot saves more comparisons than it costs. */
const WIDE_SAMPLE = 64;

/** A split that takes off less than one part in this many has made too little headway. */
const LOPSIDED_SHARE = 8;

/** The index of an item near the median: of three items, or of three such medians. */
export function choosePivot<T>(a: ArrayLike<T>, from: number, to: number, order: Order<T>): number {
  // Uneven offsets keep the sample out of step with periodic input.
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

/** How many lopsided splits a quicksort accepts before it turns to a sort with no bad case. */
export function lopsidedAllowance(length: number): number {
  return 32 - Math.clz32(length);
}

export function isLopsided(part: number, whole: number): boolean {
  return whole - part < Math.floor(whole / LOPSIDED_SHARE);
}
