import type { OrderKey } from '@sortkit/internal';
import type { Sortable } from '../types.js';
import { addChunk, knownKey, type KnownKeys } from './known-keys.js';
import { reverse } from './moves.js';

/** Keys that go one way so far. */
interface Run<T> {
  key: OrderKey<T>;
  from: number;
  first: unknown;
  last: unknown;
  /** Whether the keys go against their order. */
  falls: boolean;
  /** Whether they fall, but not at every step. */
  hasTies: boolean;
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
  let chunk = read && addChunk(known, to - from);
  const first: unknown = read ? (chunk![0] = read(a[from])) : a[from];
  const run = { key, from, first, last: first, falls: false, hasTies: false };
  const follow = typeof first === 'string' ? followStrings : followNumbers;
  let end = from;
  if (typeof first === 'string' || (typeof first === 'number' && first === first)) {
    let limit = chunk ? from + chunk.length : to;
    end = follow(run, a, from + 1, limit, chunk, from);
    while (end === limit && end < to) {
      chunk = addChunk(known, to - end);
      limit += chunk.length;
      end = follow(run, a, end, limit, chunk, end);
    }
  }
  if (end < to) {
    if (read) known.count = end - from + 1;
    return false;
  }
  if (run.hasTies) reverseTies(a, from, to, (at) => (read ? knownKey(known, at - from) : a[at]));
  if (run.falls) reverse(a, from, to);
  return true;
}

/** Returns where the run breaks, or else `to`. Keys that it reads go in the chunk from `start`. */
function followStrings<T>(
  run: Run<T>,
  a: T[],
  from: number,
  to: number,
  chunk: unknown[] | undefined,
  start: number,
): number {
  const { read, direction } = run.key;
  let last = run.last as string;
  let { falls } = run;
  for (let i = from; i < to; i++) {
    const key = chunk === undefined ? a[i] : (chunk[i - start] = read!(a[i]));
    if (typeof key !== 'string') return i;
    const fallsHere = direction > 0 ? key < last : last < key;
    if (fallsHere !== falls && !(falls = fallsOn(run, last, key, i))) return i;
    last = key;
  }
  run.last = last;
  return to;
}

/** The same. A comparison that has seen both strings and numbers is far slower. */
function followNumbers<T>(
  run: Run<T>,
  a: T[],
  from: number,
  to: number,
  chunk: unknown[] | undefined,
  start: number,
): number {
  const { read, direction } = run.key;
  let last = run.last as number;
  let { falls } = run;
  for (let i = from; i < to; i++) {
    const key = chunk === undefined ? a[i] : (chunk[i - start] = read!(a[i]));
    if (typeof key !== 'number' || key !== key) return i;
    const fallsHere = direction > 0 ? key < last : last < key;
    if (fallsHere !== falls && !(falls = fallsOn(run, last, key, i))) return i;
    last = key;
  }
  run.last = last;
  return to;
}

/** Whether a step that does not go the run's way is a tie in a fall, or a fall after only ties. */
function fallsOn<T>(run: Run<T>, last: unknown, key: unknown, index: number): boolean {
  if (last !== (run.falls ? key : run.first)) return false;
  run.hasTies = run.falls || index > run.from + 1;
  return (run.falls = true);
}

/** Turns each group of ties round, so that turning the whole range restores their order. */
function reverseTies<T>(a: T[], from: number, to: number, keyAt: (at: number) => unknown): void {
  for (let end = from + 1; from < to; from = end++) {
    const key = keyAt(from);
    while (end < to && keyAt(end) === key) end++;
    reverse(a, from, end);
  }
}
