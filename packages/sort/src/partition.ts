import { checkFunction, testResult } from '@sortkit/internal';
import { checkArray, readRange } from './checks/arguments.js';
import { swap } from './core/shared/arrays.js';
import { moveUndefinedLast } from './core/shared/undefined-last.js';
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
  let edge = from;
  for (let i = from; i < to; i++)
    if (testResult('partition', test(array[i] as Exclude<T, undefined>))) swap(array, i, edge++);
  return edge;
}

/** As {@link partition}, but both groups keep their order. O(n), with O(n) scratch memory. */
export function stablePartition<T>(
  array: Sortable<T>,
  test: (item: Exclude<T, undefined>) => unknown,
  range?: IndexRange,
): number {
  const [from, to] = prepare('stablePartition', array, test, range);
  const failed: T[] = [];
  let edge = from;
  try {
    for (let i = from; i < to; i++) {
      const item = array[i];
      if (testResult('stablePartition', test(item as Exclude<T, undefined>))) array[edge++] = item;
      else failed.push(item);
    }
  } finally {
    for (let i = 0; i < failed.length; i++) array[edge + i] = failed[i];
  }
  return edge;
}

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
