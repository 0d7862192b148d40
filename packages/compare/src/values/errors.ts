import { describe, noOrder } from '@sortkit/internal';

/** For two values of different kinds. A kind is `undefined` if its value has no natural order. */
export function cannotCompare(a: unknown, b: unknown, kind?: string, other?: string): TypeError {
  const odd = kind ? b : a;
  // No `valueOf` is tried: that of a decimal class gives text, which would misorder silently.
  const example =
    Object(odd) === odd ? ', such as comparing((d) => +d) or comparing((r) => r.id)' : '';
  return kind && other
    ? noOrder(
        `cannot compare ${kind} with ${other} (${describe(a)}, ${describe(b)})`,
        'pass a comparator',
      )
    : noOrder(`${describe(odd)} has no natural order`, `pass a comparator${example}`);
}

export function tooDeep(): RangeError {
  return new RangeError('naturalOrder: an array is cyclic or too deep; pass a comparator');
}
