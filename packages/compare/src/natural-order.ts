import { compareResult, describe, timeOf } from '@sortkit/internal';
import type { Comparable } from './types.js';

/** Far deeper than any real key, and far shallower than the call stack. */
const MAX_DEPTH = 500;

/**
 * The default order of every sortkit package, least first:
 *
 * - numbers and bigints by value, also mixed; `-0` ties with `0`
 * - strings by UTF-16 code unit, `false` before `true`, dates by time
 * - arrays element by element, a prefix first
 * - objects by their `compareTo` method
 *
 * `NaN` and an invalid date tie with themselves and come after the rest of their kind.
 *
 * @throws TypeError for any other value, or for two values of different kinds.
 * @throws RangeError for arrays that are cyclic or nested over 500 deep.
 */
export function naturalOrder<T extends Comparable>(a: T, b: T): number {
  if (typeof a === 'number' && typeof b === 'number') return compareNumbers(a, b);
  if (typeof a === 'string' && typeof b === 'string') return a < b ? -1 : a === b ? 0 : 1;
  return compareAny(a, b, 0);
}

/** The exact opposite of {@link naturalOrder}: greatest first, so `NaN` leads. */
export function reverseOrder<T extends Comparable>(a: T, b: T): number {
  return naturalOrder(b, a);
}

function compareNumbers(a: number, b: number): number {
  // Arithmetic, so that inlining this leaves a branch-free loop branch-free.
  return +(a > b) - +(a < b) || +(a !== a) - +(b !== b);
}

type Ordered = { compareTo(other: unknown): number };

function kindOf(value: unknown): string | undefined {
  const type = typeof value;
  if (type === 'bigint') return 'number';
  if (type === 'number' || type === 'string' || type === 'boolean') return type;
  if (typeof (value as Ordered | undefined)?.compareTo === 'function') return 'object';
  if (Array.isArray(value)) return 'array';
  return timeOf(value) === undefined ? undefined : 'date';
}

function compareAny(a: unknown, b: unknown, depth: number): number {
  const kind = kindOf(a);
  const other = kindOf(b);
  if (!kind || kind !== other) {
    const fault =
      kind && other
        ? `cannot compare ${kind} with ${other} (${describe(a)}, ${describe(b)})`
        : `${describe(kind ? b : a)} has no natural order`;
    throw new TypeError(`naturalOrder: ${fault}; pass a comparator`);
  }
  if (kind === 'object') return compareResult('compareTo', (a as Ordered).compareTo(b));
  if (kind === 'array') return compareArrays(a as unknown[], b as unknown[], depth);
  // `<` is also right for bigints, strings and booleans.
  return compareNumbers(
    (kind === 'date' ? timeOf(a) : a) as number,
    (kind === 'date' ? timeOf(b) : b) as number,
  );
}

function compareArrays(a: unknown[], b: unknown[], depth: number): number {
  if (depth === MAX_DEPTH) {
    throw new RangeError('naturalOrder: an array is cyclic or too deep; pass a comparator');
  }
  // As in `chain`, a NaN from `compareTo` moves on, and is the answer if nothing else decides.
  let tie = 0;
  for (let i = 0; i < a.length && i < b.length; i++) {
    const order = compareAny(a[i], b[i], depth + 1);
    if (order) return order;
    tie += order;
  }
  return Math.sign(a.length - b.length) || tie;
}
