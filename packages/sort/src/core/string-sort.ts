import { naturalOrder } from '@sortkit/compare';
import { RADIX_MIN, radixSort } from './radix-sort.js';
import { sortIndexesBy } from './indexes.js';

/** Strings that still tie after this many windows are left to the comparator sort. */
const MAX_DEPTH = 12;

/** How many characters fit a float exactly, as digits in which 0 is the end of the string. */
const ASCII = { base: 129, width: 7 };
const ANY = { base: 65_537, width: 3 };

export function isString(value: unknown): value is string {
  return typeof value === 'string';
}

/**
 * Stably sorts `indexes` into `strings` by code unit; `sign` is -1 for descending. Past what all
 * have in common, a window of characters becomes a number for the radix sort. Ties go round again.
 * `keys` is scratch space, one for each string.
 */
export function sortStrings(
  strings: string[],
  indexes: Uint32Array,
  sign: number,
  keys: Float64Array,
): void {
  const order = {
    where: 'naturalOrder',
    compare: (i: number, j: number): number => sign * naturalOrder(strings[i], strings[j]),
  };

  function sortPart(from: number, to: number, offset: number, depth: number): void {
    if (to - from < RADIX_MIN || depth === MAX_DEPTH)
      return sortIndexesBy(indexes, from, to, order);
    const part = indexes.subarray(from, to);
    offset = commonLength(strings, part, offset);
    let code = ASCII;
    if (!pack(strings, part, offset, code, sign, keys))
      pack(strings, part, offset, (code = ANY), sign, keys);
    radixSort(keys, part);
    for (let start = from, end = from + 1; start < to; start = end++) {
      const key = keys[indexes[start]];
      while (end < to && keys[indexes[end]] === key) end++;
      const goesOn = end - start > 1 && strings[indexes[start]].length >= offset + code.width;
      if (goesOn) sortPart(start, end, offset + code.width, depth + 1);
    }
  }
  sortPart(0, indexes.length, 0, 0);
}

/** The length of the prefix that all share, which is known to be at least `from`. */
function commonLength(strings: string[], indexes: Uint32Array, from: number): number {
  const first = strings[indexes[0]];
  let length = first.length;
  for (let i = 1; i < indexes.length && length > from; i++) {
    const text = strings[indexes[i]];
    const end = Math.min(length, text.length);
    for (length = from; length < end && text.charCodeAt(length) === first.charCodeAt(length);)
      length++;
  }
  return length;
}

/** Fills in the keys, unless a character is too great for the base. */
function pack(
  strings: string[],
  indexes: Uint32Array,
  offset: number,
  { base, width }: typeof ASCII,
  sign: number,
  keys: Float64Array,
): boolean {
  for (let i = 0; i < indexes.length; i++) {
    const text = strings[indexes[i]];
    let key = 0;
    for (let at = offset; at < offset + width; at++) {
      const digit = at < text.length ? text.charCodeAt(at) + 1 : 0;
      if (digit >= base) return false;
      key = key * base + digit;
    }
    keys[indexes[i]] = sign * key;
  }
  return true;
}
