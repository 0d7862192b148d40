import type { OrderKey } from '@sortkit/internal';
import type { Sortable } from '../../types.js';
import { addChunk, cachedKey, type KeyCache } from './key-cache.js';
import { reverse } from '../shared/arrays.js';

/** The state of a scan for the end of a run of ordered keys. */
interface Scan<T> {
  items: T[];
  key: OrderKey<T>;
  /** Whether the run is in the reverse of the wanted order. */
  reversed: boolean;
  /**
   * Receives the keys of the items in `[start, limit)`. It is `undefined` if the items are their
   * own keys.
   */
  chunk: unknown[] | undefined;
  start: number;
  limit: number;
}

/**
 * Sorts a range whose keys are numbers or strings that are already in order or in reverse order,
 * with one comparison for each item. Returns whether it did. If it did not, no item has moved, and
 * the keys that it read are in `cache`.
 */
export function sortIfPresorted<T>(
  a: Sortable<T>,
  from: number,
  to: number,
  key: OrderKey<T>,
  cache: KeyCache,
): boolean {
  const { read, direction } = key;
  if (direction === 0 || !Array.isArray(a)) return false;
  const keyAt = (at: number): unknown => (read ? cachedKey(cache, at - from) : a[at]);
  const chunk = read && addChunk(cache, to - from);
  const first: unknown = read ? (chunk![0] = read(a[from])) : a[from];
  const limit = chunk ? from + chunk.length : to;
  const scan: Scan<T> = { items: a, key, reversed: false, chunk, start: from, limit };
  const isText = typeof first === 'string';
  const giveUp = (at: number): false => {
    if (read) cache.count = at - from + 1;
    return false;
  };
  if (!isText && !isNumber(first)) return giveUp(from);

  let hasTies = false;
  for (let end = from + 1; end < to;) {
    if (end === scan.limit) {
      // The current chunk of the cache is full.
      scan.chunk = addChunk(cache, to - end);
      scan.start = end;
      scan.limit = end + scan.chunk.length;
    }
    const last = keyAt(end - 1);
    end = isText
      ? scanStrings(scan, end - 1, last as string)
      : scanNumbers(scan, end - 1, last as number);
    if (end === scan.limit) continue;
    // The scan stopped at `next`, but in two cases the run continues as a reversed one.
    const next = keyAt(end);
    const continues = scan.reversed
      ? keyAt(end - 1) === next // Equal keys inside a reversed run.
      : keyAt(end - 1) === first; // All keys so far were equal, and now they descend.
    if (!continues) return giveUp(end);
    if (isText ? typeof next !== 'string' : !isNumber(next)) return giveUp(end);
    // In both cases there were equal keys, unless the run descends from its very first key.
    hasTies = end > from + 1;
    scan.reversed = true;
    end++;
  }
  if (hasTies) reverseTies(a, from, to, keyAt);
  if (scan.reversed) reverse(a, from, to);
  return true;
}

function isNumber(key: unknown): key is number {
  return typeof key === 'number' && key === key;
}

/**
 * Returns the first index after `at` whose key does not continue the run, or `scan.limit` if there
 * is none. `last` is the key at `at`.
 */
function scanStrings<T>(scan: Scan<T>, at: number, last: string): number {
  const { items, reversed, chunk, start, limit } = scan;
  const { read, direction } = scan.key;
  for (let i = at + 1; i < limit; i++) {
    const key = chunk === undefined ? items[i] : (chunk[i - start] = read!(items[i]));
    if (typeof key !== 'string' || (direction > 0 ? key < last : last < key) !== reversed) return i;
    last = key;
  }
  return limit;
}

/**
 * Like `scanStrings`, for numbers. A single loop for both types takes nearly twice as long in a
 * program that sorts both.
 */
function scanNumbers<T>(scan: Scan<T>, at: number, last: number): number {
  const { items, reversed, chunk, start, limit } = scan;
  const { read, direction } = scan.key;
  for (let i = at + 1; i < limit; i++) {
    const key = chunk === undefined ? items[i] : (chunk[i - start] = read!(items[i]));
    if (!isNumber(key) || (direction > 0 ? key < last : last < key) !== reversed) return i;
    last = key;
  }
  return limit;
}

/** Reverses each group of equal keys, so that reversing the whole range restores their order. */
function reverseTies<T>(a: T[], from: number, to: number, keyAt: (at: number) => unknown): void {
  for (let end = from + 1; from < to; from = end++) {
    const key = keyAt(from);
    while (end < to && keyAt(end) === key) end++;
    reverse(a, from, end);
  }
}
