import { describe } from './describe.js';

export function isThenable(value: unknown): boolean {
  return typeof (value as PromiseLike<unknown> | undefined)?.then === 'function';
}

/**
 * Returns a comparator's result as a number. `undefined` becomes `NaN`, which heaps and sorts treat
 * as equal and trees reject. Any other result that is not a number throws a `TypeError`.
 */
export function compareResult(where: string, result: unknown): number {
  return typeof result === 'number' ? result : readResult(where, result);
}

/** The slow half of {@link compareResult}, for hot loops that make the `typeof` test themselves. */
export function readResult(where: string, result: unknown): number {
  if (result === undefined) return NaN;
  const fault =
    typeof result === 'boolean'
      ? 'a boolean; wrap it in fromLess() or'
      : isThenable(result)
        ? 'a promise; await the keys first and'
        : `${describe(result)};`;
  throw new TypeError(`${where}: the comparator returned ${fault} return a number`);
}

/**
 * Returns a predicate's result as a boolean. A promise throws a `TypeError`, because promises are
 * truthy and every item would pass the test.
 */
export function testResult(where: string, result: unknown): boolean {
  if (isThenable(result))
    throw new TypeError(`${where}: the test must be synchronous; await first`);
  return Boolean(result);
}
