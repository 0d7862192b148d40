import { checkFunction, testResult } from '@sortkit/internal';
import { checkArray, readRange } from './checks/arguments.js';
import { moveUndefinedLast, swap } from './core/shared/arrays.js';
import type { IndexRange, Sortable } from './types.js';

/**
 * Rearranges an array in place so that the items that pass a test come before those that do not.
 * The order within each group is unspecified; use {@link stablePartition} to keep it.
 *
 * Takes O(n) time and needs no buffer.
 *
 * `undefined` items and then holes go last, and are not passed to `test`. If `test` throws, the
 * array still holds all its items.
 *
 * @param array - The array or typed array to rearrange.
 * @param test - Returns a truthy value for the items that should come first. It is called once for
 *   each item.
 * @param range - The part of the array to rearrange. The default is the whole array.
 * @returns The index after the last item that passed. Without a range, this is the number of items
 *   that passed.
 * @throws `TypeError` if `array` is not an array or a typed array.
 * @throws `TypeError` if `test` is not a function, or if it returns a promise.
 * @throws `RangeError` if the range is not inside the array.
 *
 * @example
 * ```ts
 * const numbers = [7, 2, 9, 4, 1];
 * const count = partition(numbers, (n) => n % 2 === 0);
 * console.log(count); // → 2
 * console.log(stableSort(numbers.slice(0, count))); // → [ 2, 4 ]
 * ```
 */
export function partition<T>(
  array: Sortable<T>,
  test: (item: Exclude<T, undefined>) => unknown,
  range?: IndexRange,
): number {
  const [from, to] = prepare('partition', array, test, range);
  let boundary = from;
  for (let i = from; i < to; i++)
    if (testResult('partition', test(array[i] as Exclude<T, undefined>)))
      swap(array, i, boundary++);
  return boundary;
}

/**
 * Rearranges an array in place so that the items that pass a test come before those that do not.
 * Both groups keep their order.
 *
 * Takes O(n) time and O(n) extra memory.
 *
 * `undefined` items and then holes go last, and are not passed to `test`. If `test` throws, the
 * array still holds all its items.
 *
 * @param array - The array or typed array to rearrange.
 * @param test - Returns a truthy value for the items that should come first. It is called once for
 *   each item.
 * @param range - The part of the array to rearrange. The default is the whole array.
 * @returns The index after the last item that passed. Without a range, this is the number of items
 *   that passed.
 * @throws `TypeError` if `array` is not an array or a typed array.
 * @throws `TypeError` if `test` is not a function, or if it returns a promise.
 * @throws `RangeError` if the range is not inside the array.
 *
 * @example
 * ```ts
 * const numbers = [7, 2, 9, 4, 1];
 * console.log(stablePartition(numbers, (n) => n % 2 === 0)); // → 2
 * console.log(numbers); // → [ 2, 4, 7, 9, 1 ]
 * ```
 */
export function stablePartition<T>(
  array: Sortable<T>,
  test: (item: Exclude<T, undefined>) => unknown,
  range?: IndexRange,
): number {
  const [from, to] = prepare('stablePartition', array, test, range);
  const failed: T[] = [];
  let boundary = from;
  try {
    for (let i = from; i < to; i++) {
      const item = array[i];
      if (testResult('stablePartition', test(item as Exclude<T, undefined>)))
        array[boundary++] = item;
      else failed.push(item);
    }
  } finally {
    // This also runs if `test` throws, so that the array keeps every item.
    for (let i = 0; i < failed.length; i++) array[boundary + i] = failed[i];
  }
  return boundary;
}

/** Checks the arguments, moves `undefined` and holes last, and returns the range to partition. */
function prepare<T>(
  where: string,
  array: Sortable<T>,
  test: unknown,
  range: unknown,
): [from: number, to: number] {
  checkArray(where, array);
  const { from, to } = readRange(where, array.length, range);
  checkFunction(where, 'test', test);
  return [from, moveUndefinedLast(array, from, to)];
}
