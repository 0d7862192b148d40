import { sortIndexesBy } from '../comparison/sort-indexes.js';
import type { Order } from '../shared/order.js';
import { radixSort } from './radix-sort.js';
import type { Scratch } from './scratch.js';
import { RADIX_MIN, suitsRadix } from './string-sample.js';

/** Strings that still tie after this many windows are left to the comparator sort. */
const MAX_DEPTH = 12;

/** A round that leaves this share of its strings tied has met prefixes within prefixes. */
const STUCK_SHARE = 3 / 4;

/** Such strings are split among this many of themselves, at five comparisons each. */
const SPLITTERS = 31;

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

  /** Sorts by the keys, and visits each group that those tie. */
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

  /** A window at a time would peel off few strings, and the engine compares long prefixes quickly. */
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
      // The strings between two others share what those do.
      const known = sharedLength(
        splitters[count - 1] ?? '',
        splitters[count] ?? '',
        offset,
        Infinity,
      );
      sortPart(start, end, known, depth + 1);
    });
  }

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
    let code = ASCII;
    if (!pack(strings, scratch, from, to, offset, code, direction))
      pack(strings, scratch, from, to, offset, (code = ANY), direction);
    offset += code.width;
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
