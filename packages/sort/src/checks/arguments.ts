import { naturalOrder, type Comparator } from '@sortkit/compare';
import { checkFunction, checkOptions, refuse } from '@sortkit/internal';
import type { Order } from '../core/shared/order.js';
import type { IndexRange } from '../types.js';

export function readOrder<T>(where: string, compare: unknown = naturalOrder): Order<T> {
  checkFunction(where, 'compare', compare);
  return { where, compare: compare as Comparator<T> };
}

export function checkArray(where: string, array: unknown): void {
  if (!Array.isArray(array) && !(ArrayBuffer.isView(array) && 'length' in array)) {
    refuse(where, 'the first argument', 'an array or a typed array', array);
  }
}

export function readRange(
  where: string,
  length: number,
  range: unknown,
): { from: number; to: number } {
  if (range === undefined) return { from: 0, to: length };
  checkOptions(where, range, ['from', 'to']);
  const { from = 0, to = length } = range as IndexRange;
  checkIndex(where, 'from', from, 0, length);
  checkIndex(where, 'to', to, from, length);
  return { from, to };
}

/** An order, and the range that it applies to. */
interface Call<T> extends Order<T> {
  from: number;
  to: number;
}

/** Reads `(array, compare?, range?)`. Short, so that it is inlined and makes no object. */
export function readCall<T>(
  where: string,
  array: ArrayLike<T>,
  compare: unknown = naturalOrder,
  range: unknown,
): Call<T> {
  checkArray(where, array);
  return typeof compare === 'function' && range === undefined
    ? { where, compare: compare as Comparator<T>, from: 0, to: array.length }
    : readCallWithRange(where, array.length, compare, range);
}

/** The range may stand in place of the comparator. */
function readCallWithRange<T>(
  where: string,
  length: number,
  compare: unknown,
  range: unknown,
): Call<T> {
  if (typeof compare === 'object' && range === undefined) {
    if (compare && 'compare' in compare && !('from' in compare || 'to' in compare)) {
      const expected =
        '{ from, to }, and a comparator a function such as (a, b) => order.compare(a, b)';
      refuse(where, 'options', expected, compare);
    }
    [compare, range] = [undefined, compare];
  }
  const order = readOrder<T>(where, compare);
  const { from, to } = readRange(where, length, range);
  return { where, compare: order.compare, from, to };
}

export function checkIndex(
  where: string,
  name: string,
  index: number,
  least: number,
  most: number,
): void {
  if (!Number.isInteger(index) || index < least || index > most) {
    const expected =
      least > most ? 'inside the range, which is empty' : `an integer from ${least} to ${most}`;
    refuse(where, name, expected, index, RangeError);
  }
}

export function checkCount(where: string, k: number): void {
  if (!(k >= 0 && (Number.isInteger(k) || k === Infinity))) {
    refuse(where, 'k', 'an integer of 0 or more', k, RangeError);
  }
}
