import { compareResult } from '@sortkit/internal';
import { holdKey, type HeldKey } from './pivot-key.js';
import type { Order } from '../shared/order.js';
import { runSort } from '../comparison/adaptive-sort.js';
import { sortRange } from '../stable/sort-range.js';
import { stableSelect } from './stable-select.js';

/** The fewest candidates gathered between two cuts, so that a small `k` does not cut per item. */
const MIN_BATCH = 16;

/** A cut may keep this part of `k` too many, as an exact one takes many more passes. */
const LEEWAY = 1 / 4;

/** The head of a stable sort. It gathers candidates, and now and then cuts them back to about `k`. */
export function best<T>(items: Iterable<T>, k: number, order: Order<T>): T[] {
  const kept: T[] = [];
  if (k === 0) return kept;
  const capacity = k + Math.max(k, MIN_BATCH);
  let undefineds = 0;
  // Once k items are known, only what beats the worst of them is a candidate.
  let worst: T | undefined;
  let held: HeldKey<T> | undefined;
  let fullAt = -1;
  const keep = (item: T, index: number): void => {
    if (item === undefined) undefineds++;
    else if (kept.push(item) === capacity) {
      // If every item since the last cut was a candidate, the input runs against the order.
      worst = cut(kept, k, index === fullAt, order);
      fullAt = index + capacity - kept.length;
      held = holdKey(worst, order);
    }
  };
  // An array is indexed, as V8 does not always spare `for…of` an object for each step.
  if (Array.isArray(items)) {
    for (let i = 0; i < items.length; i++) {
      if (held) i = nextByKey(items, i, held);
      else if (worst !== undefined) i = nextCandidate(items, i, worst, order);
      if (i < items.length) keep(items[i], i);
    }
  } else {
    let i = 0;
    for (const item of items) {
      const isCandidate =
        item === undefined ||
        worst === undefined ||
        (held ? beatsKey(item, held) : beats(item, worst, order));
      if (isCandidate) keep(item, i);
      i++;
    }
  }
  sortRange(kept, 0, kept.length, order);
  while (kept.length < k && undefineds-- > 0) kept.push(undefined as T);
  return kept.slice(0, k);
}

/** Cuts the candidates back to about `k`, and returns the worst that stays. */
function cut<T>(kept: T[], k: number, isRun: boolean, order: Order<T>): T {
  const most = k + Math.floor(k * LEEWAY);
  if (isRun) runSort(kept, 0, kept.length, order);
  kept.length = isRun ? k : stableSelect(kept, k, most, order);
  return kept[kept.length - 1];
}

function beats<T>(item: T, worst: T, { where, compare }: Order<T>): boolean {
  return compareResult(where, compare(item, worst)) < 0;
}

function beatsKey<T>(item: T, { read, compareRead }: HeldKey<T>): boolean {
  return compareRead(item, read(item)) < 0;
}

function nextCandidate<T>(items: T[], from: number, worst: T, order: Order<T>): number {
  for (; from < items.length; from++) {
    const item = items[from];
    if (item === undefined || beats(item, worst, order)) break;
  }
  return from;
}

/** As {@link nextCandidate}, but a key that is a number beyond the bound's costs no further call. */
function nextByKey<T>(items: T[], from: number, held: HeldKey<T>): number {
  const { read, direction, bound, compareRead } = held;
  for (; from < items.length; from++) {
    const item = items[from];
    if (item === undefined) break;
    const key = read(item);
    if (typeof key === 'number' && direction * key > bound) continue;
    if (compareRead(item, key) < 0) break;
  }
  return from;
}
