import { checkFunction, testResult } from '@sortkit/internal';
import { checkArray, readRange } from './checks/arguments.js';
import { moveUndefinedLast, swap } from './core/shared/arrays.js';
import type { IndexRange, Sortable } from './types.js';

/**
 * Moves the items that pass `test` to the front, and returns the index after the last of them.
 * Both groups end in any order. Tests each item once; `undefined` and holes go last untested.
 * O(n), in place.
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

/** As {@link partition}, but both groups keep their order. O(n), with O(n) scratch memory. */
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
