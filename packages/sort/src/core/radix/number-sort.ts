import type { Sortable } from '../../types.js';
import { radixSort } from './radix-sort.js';
import { borrowScratch, CACHED_LENGTH, returnScratch } from './scratch.js';

/** Up to this length, the built-in sort of a typed array of integers is up to twice as fast. */
const MAX_BUILTIN_LENGTH = 100;

/**
 * The built-in getter of a typed array's `Symbol.toStringTag`. It is cached because `Reflect.get`
 * would add a quarter to the time of a short sort.
 */
let kindOf: (() => string) | undefined;

/**
 * Sorts the whole of a short typed array of integers with the built-in sort, and returns whether it
 * did. Floats are excluded, because the built-in sort puts -0 before 0, which is not stable.
 */
export function sortIfShortIntegerArray(
  a: Sortable<unknown>,
  from: number,
  to: number,
  direction: number,
): boolean {
  if (Array.isArray(a) || a.length > MAX_BUILTIN_LENGTH || to - from < a.length) return false;
  // Use the built-in members. A subclass's `sort` may be what called this function, and its tag may
  // hide that it holds floats.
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
 * Sorts a range if it holds only numbers, and returns whether it did. `direction` is 1 for natural
 * order and -1 for its reverse. The numbers are their own keys, so no indexes are needed.
 */
export function sortIfNumbers(
  a: Sortable<unknown>,
  from: number,
  to: number,
  direction: number,
): boolean {
  // This sort always writes to the array. Leave a frozen array to the other sorts, which do not
  // write if it is already in order.
  if (typeof a[from] !== 'number' || (Array.isArray(a) && Object.isFrozen(a))) return false;
  const length = to - from;
  const scratch = length <= CACHED_LENGTH ? borrowScratch(length) : undefined;
  const keys = scratch?.keys ?? floatsFor(a, from, length);
  const count = Array.isArray(a)
    ? readPlain(a, from, to, direction, keys)
    : readTyped(a as Float64Array, from, to, direction, keys);
  if (count >= 0) {
    radixSort(keys, undefined, scratch?.spareKeys ?? new Float64Array(count), 0, count);
    if (direction < 0) for (let i = 0; i < count; i++) keys[i] = -keys[i];
    // The items that were skipped are `NaN`, which is last in natural order.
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

/**
 * Returns an array for the keys. For a `Float64Array` it is a view of the same memory. The view is
 * not made by `subarray`, which would call a subclass's constructor.
 */
function floatsFor(a: Sortable<unknown>, from: number, length: number): Float64Array {
  return a instanceof Float64Array
    ? new Float64Array(a.buffer, a.byteOffset + 8 * from, length)
    : new Float64Array(length);
}

/**
 * Copies the numbers other than `NaN` to `keys`. Returns their count, or -1 if an item is not a
 * number.
 */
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

/**
 * Like `readPlain`, for a typed array. It copies the items first, so that the main loop sees only
 * one kind of typed array.
 */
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
