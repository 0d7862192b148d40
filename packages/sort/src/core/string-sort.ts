import { sortIndexesBy } from './indexes.js';
import type { Order } from './order.js';
import { radixSort } from './radix-sort.js';
import type { Scratch } from './scratch.js';
import { RADIX_MIN, suitsRadix } from './string-sample.js';

/** Strings that still tie after this many windows are left to the comparator sort. */
const MAX_DEPTH = 12;

/** A longer shared prefix is quicker to find by the engine's comparisons than by character. */
const SHORT_PREFIX = 8;

/** How many characters fit a float exactly, as digits in which 0 is the end of the string. */
const ASCII = { base: 129, width: 7 };
const ANY = { base: 65_537, width: 3 };

/** Natural order that tests for a tie first, so that equal strings are scanned only once. */
export function compareRepeats(a: string, b: string, direction: number): number {
  return a === b ? 0 : a < b ? -direction : direction;
}

/**
 * Gives a function that stably sorts a stretch of the scratch indexes into `strings` by code unit;
 * `direction` is -1 for descending. Past what all have in common, a window of characters becomes a
 * number for the radix sort. Ties go round again.
 */
export function stringSorter(
  strings: string[],
  direction: number,
  where: string,
  scratch: Scratch,
): (from: number, to: number) => void {
  const { keys, indexes, spare } = scratch;
  const textAt = (place: number): string => strings[indexes[place]];
  const order: Order<number> = {
    where,
    compare: (i, j) => compareRepeats(strings[i], strings[j], direction),
  };

  return function sortPart(from: number, to: number, offset: number = 0, depth: number = 0): void {
    if (areEqual(strings, indexes, from, to)) return;
    const isForRadix =
      depth === 0 ? suitsRadix(textAt, from, to) : to - from >= RADIX_MIN && depth < MAX_DEPTH;
    if (!isForRadix) return sortIndexesBy(indexes, from, to, order);

    offset = commonLength(strings, indexes, from, to, offset);
    let code = ASCII;
    if (!pack(strings, scratch, from, to, offset, code, direction))
      pack(strings, scratch, from, to, offset, (code = ANY), direction);
    radixSort(keys, indexes, spare, from, to);
    for (let start = from, end = from + 1; start < to; start = end++) {
      const key = keys[indexes[start]];
      while (end < to && keys[indexes[end]] === key) end++;
      const goesOn = end - start > 1 && textAt(start).length >= offset + code.width;
      if (goesOn) sortPart(start, end, offset + code.width, depth + 1);
    }
  };
}

function areEqual(strings: string[], indexes: Int32Array, from: number, to: number): boolean {
  for (let i = from + 1; i < to; i++)
    if (strings[indexes[i]] !== strings[indexes[from]]) return false;
  return true;
}

/** The length of the prefix that all share, which is known to be at least `known`. */
function commonLength(
  strings: string[],
  indexes: Int32Array,
  from: number,
  to: number,
  known: number,
): number {
  let least = strings[indexes[from]];
  let length = sharedLength(least, strings[indexes[to - 1]], known, least.length);
  if (length - known <= SHORT_PREFIX) {
    for (let i = from + 1; i < to && length > known; i++) {
      length = sharedLength(least, strings[indexes[i]], known, length);
    }
    return length;
  }
  // What the least and the greatest share, all between them share.
  let greatest = least;
  for (let i = from + 1; i < to; i++) {
    const text = strings[indexes[i]];
    if (text < least) least = text;
    else if (text > greatest) greatest = text;
  }
  return sharedLength(least, greatest, known, length);
}

function sharedLength(a: string, b: string, known: number, most: number): number {
  const end = Math.min(most, a.length, b.length);
  while (known < end && a.charCodeAt(known) === b.charCodeAt(known)) known++;
  return known;
}

/** Fills in the keys, unless a character is too great for the base. */
function pack(
  strings: string[],
  { keys, indexes }: Scratch,
  from: number,
  to: number,
  offset: number,
  { base, width }: typeof ASCII,
  direction: number,
): boolean {
  for (let i = from; i < to; i++) {
    const text = strings[indexes[i]];
    let key = 0;
    for (let at = offset; at < offset + width; at++) {
      const digit = at < text.length ? text.charCodeAt(at) + 1 : 0;
      if (digit >= base) return false;
      key = key * base + digit;
    }
    keys[indexes[i]] = direction * key;
  }
  return true;
}
