import { compareResult, timeOf } from '@sortkit/internal';
import { cannotCompare, tooDeep } from './errors.js';

/** Far deeper than any real key, and far shallower than the call stack. */
const MAX_DEPTH = 500;

interface Ordered {
  compareTo(other: unknown): number;
}

interface TemporalValue {
  constructor: { compare(a: unknown, b: unknown): number };
  years?: number;
  months?: number;
  weeks?: number;
}

/** Natural order. Small, so that it is inlined; `depth` counts the arrays around the two values. */
export function compareValues(a: unknown, b: unknown, depth: number): number {
  if (typeof a === 'number' && typeof b === 'number') return compareNumbers(a, b);
  if (typeof a === 'string' && typeof b === 'string') return a < b ? -1 : a === b ? 0 : 1;
  return compareOthers(a, b, depth);
}

function compareNumbers(a: number, b: number): number {
  // Arithmetic, so that inlining this leaves a branch-free loop branch-free.
  return +(a > b) - +(a < b) || +(a !== a) - +(b !== b);
}

/** The common kinds go direct, which is several times faster than naming their kind first. */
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

function kindOf(value: unknown): string | undefined {
  const type = typeof value;
  if (type === 'bigint') return 'number';
  if (type === 'number' || type === 'string' || type === 'boolean') return type;
  if (typeof (value as Ordered | undefined)?.compareTo === 'function') return 'object';
  if (Array.isArray(value)) return 'array';
  // Tags also know values from another realm, and those of a polyfill.
  const tag = (value as { [Symbol.toStringTag]?: string } | undefined)?.[Symbol.toStringTag];
  if (tag === 'Uint8Array') return tag;
  if (tag?.startsWith?.('Temporal.')) {
    const { constructor, years, months, weeks } = value as TemporalValue;
    // How long those are depends on the date that they start from.
    return 'compare' in constructor && !(years || months || weeks) ? tag : undefined;
  }
  return timeOf(value) === undefined ? undefined : 'date';
}

function compareByKind(a: unknown, b: unknown, depth: number): number {
  const kind = kindOf(a);
  const other = kindOf(b);
  if (!kind || kind !== other) throw cannotCompare(a, b, kind, other);
  if (kind === 'object') return compareResult('compareTo', (a as Ordered).compareTo(b));
  if (kind === 'array') return compareArrays(a as unknown[], b as unknown[], depth);
  if (kind === 'Uint8Array') return compareBytes(a as Uint8Array, b as Uint8Array);
  if (kind === 'date') return compareNumbers(timeOf(a)!, timeOf(b)!);
  if (typeof a === 'object') return (a as unknown as TemporalValue).constructor.compare(a, b);
  // Booleans, or a bigint and a number. Not by `compareNumbers`, which is fast for seeing no others.
  return +(a! > b!) - +(a! < b!) || +(a !== a) - +(b !== b);
}

function compareArrays(a: unknown[], b: unknown[], depth: number): number {
  if (depth === MAX_DEPTH) throw tooDeep();
  // As in `chain`, a NaN from `compareTo` moves on, and is the answer if nothing else decides.
  let tie = 0;
  for (let i = 0; i < a.length && i < b.length; i++) {
    const order = compareValues(a[i], b[i], depth + 1);
    if (order) return order;
    tie += order;
  }
  return Math.sign(a.length - b.length) || tie;
}

function compareBytes(a: Uint8Array, b: Uint8Array): number {
  const shared = Math.min(a.length, b.length);
  let i = 0;
  while (i < shared && a[i] === b[i]) i++;
  return Math.sign(i < shared ? a[i] - b[i] : a.length - b.length);
}
