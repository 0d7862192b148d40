import { describe, noOrder } from '@sortkit/internal';

/**
 * Returns the error for two values that natural order cannot compare. `kind` and `other` are the
 * kinds of `a` and `b`. A kind is `undefined` if its value has no natural order.
 */
export function cannotCompare(a: unknown, b: unknown, kind?: string, other?: string): TypeError {
  const unordered = kind ? b : a;
  // Natural order never calls `valueOf`, so the advice shows how to convert an object explicitly.
  const example =
    Object(unordered) === unordered
      ? ', such as comparing((d) => +d) or comparing((r) => r.id)'
      : '';
  return kind && other
    ? noOrder(
        `cannot compare ${kind} with ${other} (${describe(a)}, ${describe(b)})`,
        'pass a comparator',
      )
    : noOrder(`${describe(unordered)} has no natural order`, `pass a comparator${example}`);
}

export function tooDeep(): RangeError {
  return new RangeError('naturalOrder: an array is cyclic or too deep; pass a comparator');
}
