import type { HintFunction } from '../nodes/tree.js';

/**
 * The number of characters in the hint of a string. Seven characters of seven bits each fit in a
 * float.
 */
const LENGTH = 7;
const MAX_CODE = 127;

/**
 * A tuple's second element contributes fewer characters, because each one costs time even if the
 * first elements differ.
 */
const SECOND_LENGTH = 4;

/** Scales the hint of a second element, which may have up to twelve digits, to a fraction. */
const FRACTION = 2 ** -40;

/** Returns the part of a key that `skip` applies to. The result matters only if it is a string. */
export function textOf<K>(read: HintFunction<K>['read'], key: K): unknown {
  const value = read === undefined ? key : read(key);
  return Array.isArray(value) ? value[typeof value[0] === 'number' ? 1 : 0] : value;
}

/**
 * Computes a hint from the value of a key: a number, a bigint, a date's time, the first characters
 * of a string, or the first elements of a tuple. Returns `NaN` for any other key.
 */
export function hintOfValue<K>({ read, sign, skip, fold }: HintFunction<K>, key: K): number {
  let part = read === undefined ? key : read(key);
  if (Array.isArray(part))
    part = fold && Number.isInteger(part[0]) ? pairHint(part, skip) : part[0];
  if (typeof part === 'number') return sign * part;
  if (typeof part === 'string') return sign * textHint(part, skip, LENGTH);
  if (part instanceof Date) return sign * part.getTime();
  return typeof part === 'bigint' ? sign * Number(part) : NaN;
}

/**
 * Returns the hint of a tuple that starts with an integer. The second element supplies the
 * fraction.
 */
function pairHint(pair: unknown[], skip: number): number {
  const second = typeof pair[1] === 'string' ? textHint(pair[1], skip, SECOND_LENGTH) : pair[1];
  return (pair[0] as number) + (Number.isFinite(second) ? FRACTION * (second as number) : 0);
}

function textHint(text: string, skip: number, length: number): number {
  let hint = 0;
  let code = 0;
  for (let i = skip; i < skip + length; i++) {
    // All characters beyond ASCII count as MAX_CODE, so the characters after one must not affect
    // the hint.
    if (code < MAX_CODE) code = i < text.length ? Math.min(text.charCodeAt(i), MAX_CODE) : 0;
    hint = hint * (MAX_CODE + 1) + code;
  }
  return hint;
}

/** Returns the length of the common prefix of two strings, or 0 if either is not a string. */
export function sharedLength(a: unknown, b: unknown): number {
  let length = 0;
  if (typeof a === 'string' && typeof b === 'string') {
    while (length < a.length && a[length] === b[length]) length++;
  }
  return length;
}
