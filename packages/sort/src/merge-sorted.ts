import { checkIterable } from '@sortkit/internal';
import { readOrder } from './checks/arguments.js';
import { merge } from './core/merging/merge.js';
import type { ComparatorContext, InferredOr, ItemComparator, ItemOf, Natural } from './types.js';

/**
 * Merges sorted sources into one sorted sequence. The next overload has the full description.
 *
 * No call matches this signature. TypeScript cannot always infer the item type of an array of
 * arrays, and this signature supplies that type for the parameters of an inline comparator.
 *
 * @param iterables - The sorted sources.
 * @param compare - The comparator that the sources are sorted by.
 * @returns An iterator over the merged items. It can be read only once.
 */
export function mergeSorted<T, Source>(
  iterables: Iterable<Source> & Iterable<Iterable<T>>,
  compare: ComparatorContext<InferredOr<T, ItemOf<Source>>>,
): IteratorObject<T, undefined>;
/**
 * Merges any number of sorted iterables into one sorted sequence (a k-way merge). The merge is
 * stable: of items that compare equal, those from an earlier source come first.
 *
 * Takes O(log k) time for each item and O(k) memory, for k sources. The merge is lazy. It opens the
 * sources at the first `next()`, and holds one item from each, so a source may be infinite. For
 * streams and other async sources, use {@link mergeSortedAsync}.
 *
 * If the loop ends early, or if a source or `compare` throws, every source that is still open is
 * closed with its `return()`. A merge that has not started has opened no source, so calling
 * `return()` before the first `next()` closes none. In that case, close any source that already
 * holds a resource yourself, as the second example shows.
 *
 * `undefined` items come last, and are not passed to `compare`.
 *
 * @param iterables - The sources. Each must already be sorted, which is not checked. The list
 *   itself is read during the call, so it must be finite.
 * @param compare - The comparator that every source is sorted by.
 * @returns An iterator over the merged items. It can be read only once.
 * @throws `TypeError` at once, if `iterables` or a source is not iterable, or if `compare` is not a
 *   function.
 * @throws `TypeError` during the iteration, if a source's `next()` returns something that is not an
 *   object, or if `compare` returns a boolean, a promise or another value that is not a number.
 *
 * @example
 * ```ts
 * const web = [{ time: 1 }, { time: 4 }];
 * const database = [{ time: 2 }];
 *
 * for (const entry of mergeSorted([web, database], (a, b) => a.time - b.time)) {
 *   console.log(entry.time);
 * }
 * // → 1
 * // → 2
 * // → 4
 * ```
 *
 * @example
 * ```ts
 * function* rows() {
 *   try {
 *     yield* [0, 1, 2];
 *   } finally {
 *     console.log('closed');
 *   }
 * }
 * const source = rows();
 * source.next(); // Skip a header. The source is now open.
 *
 * const merged = mergeSorted([source], (a, b) => a - b);
 * merged.return?.(); // The merge has not started, so this closes nothing.
 * source.return(); // → closed
 * ```
 */
export function mergeSorted<T>(
  iterables: Iterable<Iterable<T>>,
  compare: ItemComparator<T>,
): IteratorObject<T, undefined>;
/**
 * Lazily merges sorted iterables into one sorted sequence, in natural order by default. Of equal
 * items, those from an earlier source come first.
 *
 * Takes O(log k) time for each item, for k sources. The overload that requires a comparator
 * describes the details.
 *
 * For an array of arrays, name the item type, as in `mergeSorted<number>(lists)`. Otherwise
 * TypeScript may type the items as the union of all types that have a natural order.
 *
 * @param iterables - The sources. Each must already be sorted, which is not checked. The list
 *   itself is read during the call, so it must be finite.
 * @param compare - The comparator. The default is {@link naturalOrder}.
 * @returns An iterator over the merged items. It can be read only once.
 * @throws `TypeError` at once, if `iterables` or a source is not iterable, or if `compare` is not a
 *   function.
 * @throws `TypeError` during the iteration, if two items have no natural order.
 *
 * @example
 * ```ts
 * console.log([...mergeSorted<number>([[1, 4], new Set([2, 3])])]); // → [ 1, 2, 3, 4 ]
 * ```
 */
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
