import { compareResult } from '@sortkit/internal';
import type { Order } from '../types.js';
import { compareKeyWithHeld, compareWithHeld, holdKey, type HeldKey } from './held-key.js';
import { sortRange } from './sort-range.js';
import { stableSelect } from './stable-quicksort.js';

/** The fewest candidates gathered between two cuts, so that a small `k` does not cut per item. */
const MIN_BATCH = 16;

function nextCandidate<T>(
  items: T[],
  from: number,
  worst: T,
  { where, compare }: Order<T>,
): number {
  for (; from < items.length; from++) {
    const item = items[from];
    if (item === undefined || compareResult(where, compare(item, worst)) < 0) break;
  }
  return from;
}

/** The hot loop: it passes over items whose key is a number beyond the bound's. */
function nextByKey<T>(items: T[], from: number, held: HeldKey<T>): number {
  const { read, value, direction } = held;
  const bound = typeof value === 'number' ? direction * value : NaN;
  for (; from < items.length; from++) {
    const item = items[from];
    if (item === undefined) break;
    const key = read(item);
    if (typeof key === 'number' && direction * key > bound) continue;
    if (compareKeyWithHeld(item, key, held) < 0) break;
  }
  return from;
}

/** The head of a stable sort. It gathers candidates, and now and then cuts them back to `k`. */
export function best<T>(items: Iterable<T>, k: number, order: Order<T>): T[] {
  const kept: T[] = [];
  if (k === 0) return kept;
  const capacity = k + Math.max(k, MIN_BATCH);
  let undefineds = 0;
  // Once k items are known, only what beats the worst of them is a candidate.
  let worst: T | undefined;
  let held: HeldKey<T> | undefined;
  const keep = (item: T): void => {
    if (item === undefined) undefineds++;
    else if (kept.push(item) === capacity) {
      stableSelect(kept, k - 1, order);
      kept.length = k;
      worst = kept[k - 1];
      held = holdKey(worst, order);
    }
  };
  // An array is indexed, as V8 does not always spare `for…of` an object for each step.
  if (Array.isArray(items)) {
    for (let i = 0; i < items.length; i++) {
      if (held) i = nextByKey(items, i, held);
      else if (worst !== undefined) i = nextCandidate(items, i, worst, order);
      if (i < items.length) keep(items[i]);
    }
  } else {
    const { where, compare } = order;
    for (const item of items) {
      if (item === undefined || worst === undefined) keep(item);
      else if (
        (held ? compareWithHeld(item, held) : compareResult(where, compare(item, worst))) < 0
      )
        keep(item);
    }
  }
  sortRange(kept, 0, kept.length, order);
  while (kept.length < k && undefineds-- > 0) kept.push(undefined as T);
  return kept.slice(0, k);
}
