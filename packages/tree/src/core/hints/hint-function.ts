import type { HintFunction } from '../nodes/tree.js';

/** Seven characters of seven bits each fit in a float. */
const LENGTH = 7;
const TOP = 127;

/** An array's second element gives fewer, as each costs time whether or not the first ones tie. */
const SECOND_LENGTH = 4;

/** Scales the hint of a second element, of up to twelve digits, to a fraction. */
const FRACTION = 2 ** -40;

/** The part of a key that `skip` applies to, if it is a string. */
export function textOf<K>(read: HintFunction<K>['read'], key: K): unknown {
  const value = read === undefined ? key : read(key);
  return Array.isArray(value) ? value[typeof value[0] === 'number' ? 1 : 0] : value;
}

/** A float that should rise with the order, or `NaN` if there is no telling. */
export function hintOfValue<K>({ read, sign, skip, fold }: HintFunction<K>, key: K): number {
  let part = read === undefined ? key : read(key);
  if (Array.isArray(part))
    part = fold && Number.isInteger(part[0]) ? pairHint(part, skip) : part[0];
  if (typeof part === 'number') return sign * part;
  if (typeof part === 'string') return sign * textHint(part, skip, LENGTH);
  if (part instanceof Date) return sign * part.getTime();
  return typeof part === 'bigint' ? sign * Number(part) : NaN;
}

/** A whole number in first place leaves its fraction free for the second element. */
function pairHint(pair: unknown[], skip: number): number {
  const second = typeof pair[1] === 'string' ? textHint(pair[1], skip, SECOND_LENGTH) : pair[1];
  return (pair[0] as number) + (Number.isFinite(second) ? FRACTION * (second as number) : 0);
}

function textHint(text: string, skip: number, length: number): number {
  let hint = 0;
  let code = 0;
  for (let i = skip; i < skip + length; i++) {
    // Characters beyond ASCII all count as TOP, so those after one must not tip the order.
    if (code < TOP) code = i < text.length ? Math.min(text.charCodeAt(i), TOP) : 0;
    hint = hint * (TOP + 1) + code;
  }
  return hint;
}

/** How many characters two strings share at their start. */
export function sharedLength(a: unknown, b: unknown): number {
  let length = 0;
  if (typeof a === 'string' && typeof b === 'string') {
    while (length < a.length && a[length] === b[length]) length++;
  }
  return length;
}
