import { sortIndexesBy } from '../comparison/adaptive-sort.js';
import type { Order } from '../shared/order.js';
import { radixSort } from './radix-sort.js';
import type { Scratch } from './scratch.js';
import { RADIX_MIN, suitsRadix } from './string-sample.js';

/** Strings that are still equal after this many rounds go to the comparison sort. */
const MAX_DEPTH = 12;

/**
 * If a round leaves this share of its strings in one group, their prefixes are probably nested, as
 * in file paths, and further rounds would make little progress.
 */
const STUCK_SHARE = 3 / 4;

/** Such a group is divided by this many sample strings, which takes five comparisons a string. */
const SPLITTERS = 31;

/**
 * A longer common prefix is found faster by comparing whole strings than character by character.
 */
const SHORT_PREFIX = 8;

/**
 * Compares strings in natural order. It tests for equality first, so equal strings are scanned
 * once.
 */
export function compareStrings(a: string, b: string, direction: number): number {
  return a === b ? 0 : a < b ? -direction : direction;
}

/**
 * Returns a function that stably sorts a range of `scratch.indexes` by `strings[index]`, in the
 * order of UTF-16 code units. `direction` is 1 for ascending and -1 for descending.
 *
 * It is a most-significant-digit radix sort. Each round skips the prefix that all the strings
 * share, packs the next few characters into a number, and sorts by that number. Each group of
 * strings with the same number goes on to another round.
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
    compare: (i, j) => compareStrings(strings[i], strings[j], direction),
  };

  /** Sorts a range by `keys`, and calls `visit` for each group of two or more equal keys. */
  function sortGroups(
    from: number,
    to: number,
    visit: (start: number, end: number, key: number) => void,
  ): void {
    radixSort(keys, indexes, spare, from, to);
    for (let start = from, end = from + 1; start < to; start = end++) {
      const key = keys[indexes[start]];
      while (end < to && keys[indexes[end]] === key) end++;
      if (end - start > 1) visit(start, end, direction * key);
    }
  }

  /**
   * Divides a range into buckets between sample strings, as a sample sort does. With nested
   * prefixes, a normal round separates few strings, whereas the engine compares long prefixes
   * quickly.
   */
  function split(from: number, to: number, offset: number, depth: number): void {
    const step = (to - from) / SPLITTERS;
    const splitters = Array.from({ length: SPLITTERS }, (_, i) =>
      textAt(from + Math.floor(i * step)),
    ).sort();
    for (let i = from; i < to; i++) {
      const text = textAt(i);
      let count = 0;
      for (let half = (SPLITTERS + 1) >> 1; half > 0; half >>= 1)
        if (splitters[count + half - 1] <= text) count += half;
      keys[indexes[i]] = direction * count;
    }
    sortGroups(from, to, (start, end, count) => {
      // All strings between two splitters share the common prefix of those splitters.
      const known = sharedLength(
        splitters[count - 1] ?? '',
        splitters[count] ?? '',
        offset,
        Infinity,
      );
      sortPart(start, end, known, depth + 1);
    });
  }

  /** Sorts a range whose strings share their first `offset` characters. */
  function sortPart(
    from: number,
    to: number,
    offset: number = 0,
    depth: number = 0,
    isStuck?: boolean,
  ): void {
    if (areEqual(strings, indexes, from, to)) return;
    const isForRadix =
      depth === 0 ? suitsRadix(textAt, from, to) : to - from >= RADIX_MIN && depth < MAX_DEPTH;
    if (!isForRadix) return sortIndexesBy(indexes, from, to, order);
    if (isStuck) return split(from, to, offset, depth);

    offset = commonLength(strings, indexes, from, to, offset);
    // A float has room for seven ASCII characters, or for three characters of any kind.
    offset +=
      pack(strings, scratch, from, to, offset, 129, 7, direction) ||
      pack(strings, scratch, from, to, offset, 65_537, 3, direction);
    sortGroups(from, to, (start, end) => {
      if (textAt(start).length >= offset)
        sortPart(start, end, offset, depth + 1, end - start > STUCK_SHARE * (to - from));
    });
  }

  return sortPart;
}

function areEqual(strings: string[], indexes: Int32Array, from: number, to: number): boolean {
  for (let i = from + 1; i < to; i++)
    if (strings[indexes[i]] !== strings[indexes[from]]) return false;
  return true;
}

/** Returns the length of the prefix that all the strings share, which is at least `known`. */
function commonLength(
  strings: string[],
  indexes: Int32Array,
  from: number,
  to: number,
  known: number,
): number {
  let smallest = strings[indexes[from]];
  let length = sharedLength(smallest, strings[indexes[to - 1]], known, smallest.length);
  if (length - known <= SHORT_PREFIX) {
    for (let i = from + 1; i < to && length > known; i++) {
      length = sharedLength(smallest, strings[indexes[i]], known, length);
    }
    return length;
  }
  // The common prefix of the smallest and the largest string is common to all of them.
  let largest = smallest;
  for (let i = from + 1; i < to; i++) {
    const text = strings[indexes[i]];
    if (text < smallest) smallest = text;
    else if (text > largest) largest = text;
  }
  return sharedLength(smallest, largest, known, length);
}

/** Returns the length of the common prefix of two strings, from `known` up to at most `max`. */
function sharedLength(a: string, b: string, known: number, max: number): number {
  const end = Math.min(max, a.length, b.length);
  while (known < end && a.charCodeAt(known) === b.charCodeAt(known)) known++;
  return known;
}

/**
 * Packs `width` characters from `offset` on into `keys`, as digits in base `base`. The digit 0 marks
 * the end of the string. Returns `width`, or 0 if a character is too large for the base.
 */
function pack(
  strings: string[],
  { keys, indexes }: Scratch,
  from: number,
  to: number,
  offset: number,
  base: number,
  width: number,
  direction: number,
): number {
  for (let i = from; i < to; i++) {
    const text = strings[indexes[i]];
    let key = 0;
    for (let at = offset; at < offset + width; at++) {
      const digit = at < text.length ? text.charCodeAt(at) + 1 : 0;
      if (digit >= base) return 0;
      key = key * base + digit;
    }
    keys[indexes[i]] = direction * key;
  }
  return width;
}
