import type { HeldKey } from './held-key.js';
import { borrowScratch, returnScratch } from '../keyed/scratch.js';

/** Keys that are spread at all evenly need one or two guesses at a limit. */
const GUESSES = 4;

/**
 * Cuts `items` back to from `least` to `most` of its first, still in input order, and returns the
 * last of those in sorted order. It counts keys below a guessed limit, so it compares no items,
 * which saves about a seventh of the time for 100 of 10,000.
 * Gives `undefined`, and cuts nothing, unless the first keys are numbers that settle all this.
 */
export function cutByNumber<T>(
  items: T[],
  least: number,
  most: number,
  { read, direction }: HeldKey<T>,
): T | undefined {
  const { length } = items;
  const scratch = borrowScratch(length);
  const { keys } = scratch;
  for (let i = 0; i < length; i++) {
    const key = read(items[i]);
    keys[i] = typeof key === 'number' ? direction * key : NaN;
  }
  const last = lastUpTo(keys, length, findLimit(keys, length, least, most));
  const worst = last < 0 ? undefined : items[last];
  if (last >= 0) {
    const limit = keys[last];
    let count = 0;
    for (let i = 0; i < length; i++) {
      items[count] = items[i];
      count += +(keys[i] <= limit);
    }
    items.length = count;
  }
  returnScratch(scratch);
  return worst;
}

/** A number that from `least` to `most` keys do not exceed, or `NaN`. */
function findLimit(keys: Float64Array, length: number, least: number, most: number): number {
  let low = Infinity;
  let high = -Infinity;
  for (let i = 0; i < length; i++) {
    const key = keys[i];
    if (key !== key) return NaN;
    if (key < low) low = key;
    if (key > high) high = key;
  }
  for (let guess = 0, toLow = 0, toHigh = length; guess < GUESSES; guess++) {
    const limit = low + ((high - low) * ((least + most) / 2 - toLow)) / (toHigh - toLow);
    let count = 0;
    for (let i = 0; i < length; i++) count += +(keys[i] <= limit);
    if (count < least) [low, toLow] = [limit, count];
    else if (count > most) [high, toHigh] = [limit, count];
    else return limit;
  }
  return NaN;
}

/** The index of the greatest key up to `limit`, or -1 if there is none or it has a tie. */
function lastUpTo(keys: Float64Array, length: number, limit: number): number {
  let last = -1;
  let greatest = -Infinity;
  for (let i = 0; i < length; i++) {
    const key = keys[i];
    if (key >= greatest && key <= limit) {
      last = key === greatest ? -1 : i;
      greatest = key;
    }
  }
  return last;
}
