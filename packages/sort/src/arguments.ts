import { naturalOrder, type Comparator } from '@sortkit/compare';
import { checkFunction, checkOptions, refuse } from '@sortkit/internal';
import type { IndexRange, Order } from './types.js';

/** A checked call: what to order by, and which part of the array. */
export type Call<T> = Order<T> & Required<IndexRange>;

export function readCompare<T>(where: string, compare: unknown = naturalOrder): Comparator<T> {
  checkFunction(where, 'compare', compare);
  return compare as Comparator<T>;
}

/** Reads `(array, compare?, range?)`, where the range may stand in place of the comparator. */
export function readCall<T>(
  where: string,
  array: ArrayLike<T>,
  compare: unknown,
  range: unknown,
): Call<T> {
  if (!Array.isArray(array) && !(ArrayBuffer.isView(array) && 'length' in array)) {
    refuse(where, 'the first argument', 'an array or a typed array', array);
  }
  if (typeof compare === 'object' && range === undefined) {
    if (compare && 'compare' in compare && !('from' in compare || 'to' in compare)) {
      const expected =
        '{ from, to }, and a comparator a function such as (a, b) => order.compare(a, b)';
      refuse(where, 'options', expected, compare);
    }
    [compare, range] = [undefined, compare];
  }
  const call = { where, compare: readCompare<T>(where, compare), from: 0, to: array.length };
  if (range !== undefined) {
    checkOptions(where, range, ['from', 'to']);
    const { from = 0, to = array.length } = range as IndexRange;
    call.from = checkIndex(where, 'from', from, 0, array.length);
    call.to = checkIndex(where, 'to', to, from, array.length);
  }
  return call;
}

export function checkIndex(
  where: string,
  name: string,
  index: number,
  least: number,
  most: number,
): number {
  if (!Number.isInteger(index) || index < least || index > most) {
    const expected =
      least > most ? 'inside the range, which is empty' : `an integer from ${least} to ${most}`;
    refuse(where, name, expected, index, RangeError);
  }
  return index;
}

export function checkCount(where: string, k: number): void {
  if (!(k >= 0 && (Number.isInteger(k) || k === Infinity))) {
    refuse(where, 'k', 'an integer of 0 or more', k, RangeError);
  }
}
