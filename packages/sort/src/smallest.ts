import { naturalOrder, reversed, type Comparable, type Comparator } from '@sortkit/compare';
import { checkIterable, compareResult, isMissing } from '@sortkit/internal';
import { checkCount, readCompare } from './arguments.js';
import { runSort } from './core/run-sort.js';
import type { ItemComparator, Natural, Order } from './types.js';

/** The fewest candidates gathered between two sorts, so that a small `k` does not sort per item. */
const MIN_BATCH = 16;

/**
 * The least `k` items as a new array, least first, with ties in input order. A `k` above the
 * count gives all; `undefined` comes last. Reads any iterable once, in O(n log k) time at worst,
 * about O(n) on random input, and O(k) memory.
 */
export function smallest<T>(items: Iterable<T>, k: number, compare: ItemComparator<T>): T[];
/** The least `k` items, by default in natural order, where `NaN` comes last. */
export function smallest<T extends Natural>(
  items: Iterable<T>,
  k: number,
  compare?: ItemComparator<T>,
): T[];
export function smallest<T>(items: Iterable<T>, k: number, compare?: unknown): T[] {
  return best(items, k, { where: 'smallest', compare: readCompare('smallest', compare) });
}

/** As {@link smallest}, but the greatest `k`, greatest first. Ties are still in input order. */
export function largest<T>(items: Iterable<T>, k: number, compare: ItemComparator<T>): T[];
/** The greatest `k` items. Without a comparator, `NaN` and invalid dates come last here too. */
export function largest<T extends Natural>(
  items: Iterable<T>,
  k: number,
  compare?: ItemComparator<T>,
): T[];
export function largest<T>(items: Iterable<T>, k: number, compare?: unknown): T[] {
  const ascending = readCompare<T>('largest', compare);
  return best(items, k, {
    where: 'largest',
    compare: compare ? reversed(ascending) : (greatestFirst as Comparator<T>),
  });
}

function greatestFirst(a: Comparable, b: Comparable): number {
  const result = naturalOrder(a, b);
  return isMissing(a) || isMissing(b) ? result : -result;
}

function isCandidate<T>(item: T, worst: T | undefined, { where, compare }: Order<T>): boolean {
  return (
    item === undefined || worst === undefined || compareResult(where, compare(item, worst)) < 0
  );
}

function nextCandidate<T>(items: T[], from: number, worst: T | undefined, order: Order<T>): number {
  while (from < items.length && !isCandidate(items[from], worst, order)) from++;
  return from;
}

function best<T>(items: Iterable<T>, k: number, order: Order<T>): T[] {
  const { where } = order;
  checkIterable(where, 'items', items);
  checkCount(where, k);
  const kept: T[] = [];
  if (k === 0) return kept;
  const capacity = k + Math.max(k, MIN_BATCH);
  let undefineds = 0;
  // Once k items are known, only what beats the worst of them is a candidate.
  let worst: T | undefined;
  const keep = (item: T): void => {
    if (item === undefined) undefineds++;
    else if (kept.push(item) === capacity) {
      runSort(kept, 0, capacity, order);
      kept.length = k;
      worst = kept[k - 1];
    }
  };
  // An array is indexed, as V8 does not always spare `for…of` an object for each step.
  if (Array.isArray(items)) {
    for (let i = nextCandidate(items, 0, worst, order); i < items.length;) {
      keep(items[i]);
      i = nextCandidate(items, i + 1, worst, order);
    }
  } else {
    for (const item of items) if (isCandidate(item, worst, order)) keep(item);
  }
  runSort(kept, 0, kept.length, order);
  while (kept.length < k && undefineds-- > 0) kept.push(undefined as T);
  return kept.slice(0, k);
}
