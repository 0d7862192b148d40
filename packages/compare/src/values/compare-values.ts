// The implementation of natural order. Every value belongs to one kind, such as 'number' or 'date',
// and only two values of the same kind can be compared. `compareByKind` holds the complete rules.
// `compareValues` and `compareOthers` are fast paths in front of it, and return the same results.
import { compareResult, timeOf } from '@sortkit/internal';
import { cannotCompare, tooDeep } from './errors.js';

/** The limit on nested arrays. It is far above any real key, and far below a stack overflow. */
const MAX_DEPTH = 500;

interface HasCompareTo {
  compareTo(other: unknown): number;
}

interface TemporalValue {
  constructor: { compare(a: unknown, b: unknown): number };
  years?: number;
  months?: number;
  weeks?: number;
}

/**
 * Compares two values in natural order. `depth` is the number of arrays that enclose them.
 * The function is kept small so that V8 inlines it.
 */
export function compareValues(a: unknown, b: unknown, depth: number): number {
  if (typeof a === 'number' && typeof b === 'number') return compareNumbers(a, b);
  if (typeof a === 'string' && typeof b === 'string') return a < b ? -1 : a === b ? 0 : 1;
  return compareOthers(a, b, depth);
}

function compareNumbers(a: number, b: number): number {
  // Arithmetic on booleans adds no branches to a branch-free loop that inlines this function.
  // The second half puts NaN last.
  return +(a > b) - +(a < b) || +(a !== a) - +(b !== b);
}

/** Tests for arrays, bigints and dates directly, which is several times faster than `kindOf`. */
function compareOthers(a: unknown, b: unknown, depth: number): number {
  if (Array.isArray(a)) {
    if (Array.isArray(b) && !('compareTo' in a || 'compareTo' in b)) {
      return compareArrays(a, b, depth);
    }
  } else if (typeof a === 'bigint') {
    if (typeof b === 'bigint') return a < b ? -1 : a > b ? 1 : 0;
  } else if (a instanceof Date && b instanceof Date && !('compareTo' in a || 'compareTo' in b)) {
    return compareNumbers(a.getTime(), b.getTime());
  }
  return compareByKind(a, b, depth);
}

/** Returns the name of a value's kind, or `undefined` if the value has no natural order. */
function kindOf(value: unknown): string | undefined {
  const type = typeof value;
  if (type === 'bigint') return 'number';
  if (type === 'number' || type === 'string' || type === 'boolean') return type;
  if (typeof (value as HasCompareTo | undefined)?.compareTo === 'function') return 'object';
  if (Array.isArray(value)) return 'array';
  // Unlike `instanceof`, the tag also identifies values from another realm or from a polyfill.
  const tag = (value as { [Symbol.toStringTag]?: string } | undefined)?.[Symbol.toStringTag];
  if (tag === 'Uint8Array') return tag;
  if (tag?.startsWith?.('Temporal.')) {
    const { constructor, years, months, weeks } = value as TemporalValue;
    // The length of a duration in these units depends on the date on which it starts.
    return 'compare' in constructor && !(years || months || weeks) ? tag : undefined;
  }
  return timeOf(value) === undefined ? undefined : 'date';
}

function compareByKind(a: unknown, b: unknown, depth: number): number {
  const kind = kindOf(a);
  const other = kindOf(b);
  if (!kind || kind !== other) throw cannotCompare(a, b, kind, other);
  if (kind === 'object') return compareResult('compareTo', (a as HasCompareTo).compareTo(b));
  if (kind === 'array') return compareArrays(a as unknown[], b as unknown[], depth);
  if (kind === 'Uint8Array') return compareBytes(a as Uint8Array, b as Uint8Array);
  if (kind === 'date') return compareNumbers(timeOf(a)!, timeOf(b)!);
  if (typeof a === 'object') return (a as unknown as TemporalValue).constructor.compare(a, b);
  // Only booleans, or a bigint and a number, are left. This repeats `compareNumbers`, because V8
  // keeps that function fast only while it is called with nothing but numbers.
  return +(a! > b!) - +(a! < b!) || +(a !== a) - +(b !== b);
}

function compareArrays(a: unknown[], b: unknown[], depth: number): number {
  if (depth === MAX_DEPTH) throw tooDeep();
  // As in `chain`, NaN from a `compareTo` method moves on to the next element, and is returned if
  // nothing else decides the order.
  let undecided = 0;
  for (let i = 0; i < a.length && i < b.length; i++) {
    const order = compareValues(a[i], b[i], depth + 1);
    if (order) return order;
    undecided += order;
  }
  return Math.sign(a.length - b.length) || undecided;
}

function compareBytes(a: Uint8Array, b: Uint8Array): number {
  const shared = Math.min(a.length, b.length);
  let i = 0;
  while (i < shared && a[i] === b[i]) i++;
  return Math.sign(i < shared ? a[i] - b[i] : a.length - b.length);
}
