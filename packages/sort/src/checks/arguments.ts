import { naturalOrder, type Comparator } from '@sortkit/compare';
import { checkFunction, checkOptions, refuse } from '@sortkit/internal';
import type { Order } from '../core/shared/order.js';
import type { IndexRange } from '../types.js';

/** Checks a `compare` argument, which defaults to natural order. */
export function readOrder<T>(where: string, compare: unknown = naturalOrder): Order<T> {
  checkFunction(where, 'compare', compare);
  return { where, compare: compare as Comparator<T> };
}

export function checkArray(where: string, array: unknown): void {
  if (!Array.isArray(array) && !(ArrayBuffer.isView(array) && 'length' in array)) {
    refuse(where, 'the first argument', 'an array or a typed array', array);
  }
}

/** Checks a `{ from, to }` argument against the length of the array, and fills in its defaults. */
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

/** The checked arguments of a call: an order, and the range of indexes that it applies to. */
interface Call<T> extends Order<T> {
  from: number;
  to: number;
}

/**
 * Checks the arguments `(array, compare?, range?)`. The function is kept short so that the engine
 * inlines it, and then does not need to allocate the object that it returns.
 */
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

/** The less common cases of `readCall`. A range may be passed in place of the comparator. */
function readCallWithRange<T>(
  where: string,
  length: number,
  compare: unknown,
  range: unknown,
): Call<T> {
  if (typeof compare === 'object' && range === undefined) {
    // An object such as an `Intl.Collator` was meant as the comparator, not as a range.
    if (compare && 'compare' in compare && !('from' in compare || 'to' in compare)) {
      refuse(where, 'compare', 'a function such as (a, b) => order.compare(a, b)', compare);
    }
    [compare, range] = [undefined, compare];
  }
  const order = readOrder<T>(where, compare);
  const { from, to } = readRange(where, length, range);
  return { where, compare: order.compare, from, to };
}

/** Throws unless `index` is an integer from `min` to `max`, both included. */
export function checkIndex(
  where: string,
  name: string,
  index: number,
  min: number,
  max: number,
): void {
  if (!Number.isInteger(index) || index < min || index > max) {
    const expected =
      min > max ? 'inside the range, which is empty' : `an integer from ${min} to ${max}`;
    refuse(where, name, expected, index, RangeError);
  }
}

/** Throws unless `k` is a valid number of items. `Infinity` means all of them. */
export function checkCount(where: string, k: number): void {
  if (!(k >= 0 && (Number.isInteger(k) || k === Infinity))) {
    refuse(where, 'k', 'an integer of 0 or more', k, RangeError);
  }
}
