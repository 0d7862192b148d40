import { compareResult } from '@sortkit/internal';
import type { Order } from '../types.js';
import { insertionSort, SHORT } from './insertion-sort.js';
import { mergeSort } from './merge.js';
import { choosePivot, isLopsided, lopsidedAllowance } from './pivot.js';

/**
 * Sorts input that has no runs. Unlike in a merge, no comparison waits for the one before, so the
 * loop needs no branch and the CPU still fetches records ahead. Ties with a pivot are done at once.
 */
export function stableQuicksort<T>(
  a: T[],
  from: number,
  to: number,
  buffer: T[],
  order: Order<T>,
  allowance: number = lopsidedAllowance(to - from),
): void {
  const { where, compare } = order;
  while (to - from > SHORT) {
    if (allowance === 0) return mergeSort(a, from, to, buffer, order);
    const length = to - from;
    const pivot = a[choosePivot(a, from, to, order)];
    let less = from;
    let greater = 0;
    let tied = length;
    let greaterFrom: number;
    try {
      // Lesser items close up in place. Greater ones fill the buffer's front, and ties its back.
      for (let i = from; i < to; i++) {
        const item = a[i];
        const result = compareResult(where, compare(item, pivot));
        const isLess = +(result < 0);
        const isGreater = +(result > 0);
        if (isLess + isGreater === 0) {
          buffer[--tied] = item;
        } else {
          a[less] = buffer[greater] = item;
          less += isLess;
          greater += isGreater;
        }
      }
    } finally {
      greaterFrom = less;
      for (let i = length - 1; i >= tied; i--) a[greaterFrom++] = buffer[i];
      for (let i = 0; i < greater; i++) a[greaterFrom + i] = buffer[i];
    }
    if (isLopsided(Math.max(less - from, greater), length)) allowance--;
    stableQuicksort(a, from, less, buffer, order, allowance);
    from = greaterFrom;
  }
  insertionSort(a, from, to, order);
}
