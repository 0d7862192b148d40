import { checkIterable } from '@sortkit/internal';
import { readOrder } from './checks/arguments.js';
import { merge } from './core/merging/merge.js';
import type { ComparatorContext, InferredOr, ItemComparator, ItemOf, Natural } from './types.js';

/** Gives an inline comparator its parameter types. The call then matches the next overload. */
export function mergeSorted<T, Source>(
  iterables: Iterable<Source> & Iterable<Iterable<T>>,
  compare: ComparatorContext<InferredOr<T, ItemOf<Source>>>,
): IteratorObject<T, undefined>;
/**
 * Merges iterables that are each sorted by `compare` into one sorted sequence. Of ties, those from
 * an earlier source come first. It is lazy: the sources are opened on the first `next()` and read
 * one item ahead, so they may be endless. Leaving early, or an error, closes those still open.
 * O(log k) per item for k sources.
 *
 * @example
 * ```ts
 * [...mergeSorted([[1, 4], new Set([2, 3])])]; // [1, 2, 3, 4]
 * ```
 */
export function mergeSorted<T>(
  iterables: Iterable<Iterable<T>>,
  compare: ItemComparator<T>,
): IteratorObject<T, undefined>;
/** Lazily merges sorted iterables, by default in natural order. */
export function mergeSorted<T extends Natural>(
  iterables: Iterable<Iterable<T>>,
  compare?: ItemComparator<T>,
): IteratorObject<T, undefined>;
export function mergeSorted<T>(
  iterables: Iterable<Iterable<T>>,
  compare?: unknown,
): IteratorObject<T, undefined> {
  const where = 'mergeSorted';
  checkIterable(where, 'iterables', iterables);
  const sources = [...iterables];
  for (const source of sources) checkIterable(where, 'each source', source);
  return merge(sources, readOrder<T>(where, compare));
}
