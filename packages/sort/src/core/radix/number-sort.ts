import type { Sortable } from '../../types.js';
import { radixSort } from './radix-sort.js';
import { borrowScratch, KEPT_LENGTH, returnScratch } from './scratch.js';

/** Up to this length the engine sorts a typed array of integers in as little as half our time. */
const FEW_INTEGERS = 100;

/** The built-in getter of a typed array's tag. `Reflect.get` would add a quarter to a short sort. */
let kindOf: (() => string) | undefined;

/** Leaves all of such an array to the engine, and says whether it did. No floats: it puts -0 before 0. */
export function sortIfFewIntegers(
  a: Sortable<unknown>,
  from: number,
  to: number,
  direction: number,
): boolean {
  if (Array.isArray(a) || a.length > FEW_INTEGERS || to - from < a.length) return false;
  // Not a subclass's own members: its `sort` may be the caller, and its tag may hide floats.
  const builtin = Int32Array.prototype;
  kindOf ??= Object.getOwnPropertyDescriptor(
    Object.getPrototypeOf(builtin),
    Symbol.toStringTag,
  )!.get!;
  if (kindOf.call(a)[0] === 'F') return false;
  builtin.sort.call(a);
  if (direction < 0) builtin.reverse.call(a);
  return true;
}

/**
 * Sorts a range if it holds only numbers, and says whether it did. `direction` is 1 for natural
 * order and -1 for its reverse. Numbers are their own keys, so no index moves with them.
 */
export function sortIfNumbers(
  a: Sortable<unknown>,
  from: number,
  to: number,
  direction: number,
): boolean {
  // The other sorts leave sorted input unwritten, which a frozen array needs.
  if (typeof a[from] !== 'number' || (Array.isArray(a) && Object.isFrozen(a))) return false;
  const length = to - from;
  const scratch = length <= KEPT_LENGTH ? borrowScratch(length) : undefined;
  const keys = scratch?.keys ?? floatsFor(a, from, length);
  const count = Array.isArray(a)
    ? readPlain(a, from, to, direction, keys)
    : readTyped(a as Float64Array, from, to, direction, keys);
  if (count >= 0) {
    radixSort(keys, undefined, scratch?.spareKeys ?? new Float64Array(count), 0, count);
    if (direction < 0) for (let i = 0; i < count; i++) keys[i] = -keys[i];
    if (count < length) {
      if (direction > 0) keys.fill(NaN, count, length);
      else keys.copyWithin(length - count, 0, count).fill(NaN, 0, length - count);
    }
    if (Array.isArray(a)) for (let i = from; i < to; i++) a[i] = keys[i - from];
    else (a as Float64Array).set(keys.subarray(0, length), from);
  }
  if (scratch) returnScratch(scratch);
  return count >= 0;
}

/** A `Float64Array` is sorted where it is. Not by `subarray`, which calls a subclass's constructor. */
function floatsFor(a: Sortable<unknown>, from: number, length: number): Float64Array {
  return a instanceof Float64Array
    ? new Float64Array(a.buffer, a.byteOffset + 8 * from, length)
    : new Float64Array(length);
}

/** Fills in the keys but for `NaN`, and returns their count, or -1 if an item is no number. */
function readPlain(
  a: unknown[],
  from: number,
  to: number,
  direction: number,
  keys: Float64Array,
): number {
  let count = 0;
  for (let i = from; i < to; i++) {
    const item = a[i];
    if (typeof item !== 'number') return -1;
    if (item === item) keys[count++] = direction * item;
  }
  return count;
}

/** The same. It copies first, which keeps the many kinds of typed array out of the main loop. */
function readTyped(
  a: Float64Array,
  from: number,
  to: number,
  direction: number,
  keys: Float64Array,
): number {
  if (to - from === a.length) keys.set(a);
  else for (let i = from; i < to; i++) keys[i - from] = a[i];
  let count = 0;
  for (let i = 0; i < to - from; i++) {
    const key = keys[i];
    if (key === key) keys[count++] = direction * key;
  }
  return count;
}
