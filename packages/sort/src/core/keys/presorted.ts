import type { OrderKey } from '@sortkit/internal';
import type { Sortable } from '../../types.js';
import { addChunk, knownKey, type KnownKeys } from './key-cache.js';
import { reverse } from '../shared/arrays.js';

/** A search for the end of a run. */
interface Scan<T> {
  items: T[];
  key: OrderKey<T>;
  /** Whether the keys go against their order. */
  falls: boolean;
  /** Takes the keys of the items in `[start, limit)`, unless those are their own keys. */
  chunk: unknown[] | undefined;
  start: number;
  limit: number;
}

/**
 * Sorts a range whose keys are numbers or strings that never fall or never rise, at one comparison
 * each, and says whether it did. If not, nothing has moved, and the keys it read are in `known`.
 */
export function sortIfRun<T>(
  a: Sortable<T>,
  from: number,
  to: number,
  key: OrderKey<T>,
  known: KnownKeys,
): boolean {
  const { read, direction } = key;
  if (direction === 0 || from === to || !Array.isArray(a)) return false;
  const keyAt = (at: number): unknown => (read ? knownKey(known, at - from) : a[at]);
  const chunk = read && addChunk(known, to - from);
  const first: unknown = read ? (chunk![0] = read(a[from])) : a[from];
  const limit = chunk ? from + chunk.length : to;
  const scan: Scan<T> = { items: a, key, falls: false, chunk, start: from, limit };
  const isText = typeof first === 'string';
  const giveUp = (at: number): false => {
    if (read) known.count = at - from + 1;
    return false;
  };
  if (!isText && !isNumber(first)) return giveUp(from);

  let hasTies = false;
  for (let end = from + 1; end < to;) {
    if (end === scan.limit) {
      scan.chunk = addChunk(known, to - end);
      scan.start = end;
      scan.limit = end + scan.chunk.length;
    }
    const last = keyAt(end - 1);
    end = isText
      ? scanStrings(scan, end - 1, last as string)
      : scanNumbers(scan, end - 1, last as number);
    if (end === scan.limit) continue;
    // The run goes on past a tie in a fall, and past a fall after nothing but ties.
    const next = keyAt(end);
    if (keyAt(end - 1) !== (scan.falls ? next : first)) return giveUp(end);
    if (isText ? typeof next !== 'string' : !isNumber(next)) return giveUp(end);
    hasTies = end > from + 1;
    scan.falls = true;
    end++;
  }
  if (hasTies) reverseTies(a, from, to, keyAt);
  if (scan.falls) reverse(a, from, to);
  return true;
}

function isNumber(key: unknown): key is number {
  return typeof key === 'number' && key === key;
}

/** The first place after `at`, whose key is `last`, that does not go the run's way; or the limit. */
function scanStrings<T>(scan: Scan<T>, at: number, last: string): number {
  const { items, falls, chunk, start, limit } = scan;
  const { read, direction } = scan.key;
  for (let i = at + 1; i < limit; i++) {
    const key = chunk === undefined ? items[i] : (chunk[i - start] = read!(items[i]));
    if (typeof key !== 'string' || (direction > 0 ? key < last : last < key) !== falls) return i;
    last = key;
  }
  return limit;
}

/** The same. One loop for both takes nearly twice as long in a program that sorts both. */
function scanNumbers<T>(scan: Scan<T>, at: number, last: number): number {
  const { items, falls, chunk, start, limit } = scan;
  const { read, direction } = scan.key;
  for (let i = at + 1; i < limit; i++) {
    const key = chunk === undefined ? items[i] : (chunk[i - start] = read!(items[i]));
    if (!isNumber(key) || (direction > 0 ? key < last : last < key) !== falls) return i;
    last = key;
  }
  return limit;
}

/** Turns each group of ties round, so that turning the whole range restores their order. */
function reverseTies<T>(a: T[], from: number, to: number, keyAt: (at: number) => unknown): void {
  for (let end = from + 1; from < to; from = end++) {
    const key = keyAt(from);
    while (end < to && keyAt(end) === key) end++;
    reverse(a, from, end);
  }
}
