import { checkIterable, isSource, refuse } from '@sortkit/internal';
import { readOrder } from './checks/arguments.js';
import { mergeAsync } from './core/merging/merge-async.js';
import type { AnySource } from './core/merging/readers.js';
import type {
  AwaitedItemOf,
  ComparatorContext,
  InferredOr,
  ItemComparator,
  Natural,
} from './types.js';

/** Gives an inline comparator its parameter types. The call then matches the next overload. */
export function mergeSortedAsync<T, Source>(
  sources: Iterable<Source> & Iterable<AnySource<T>>,
  compare: ComparatorContext<InferredOr<T, AwaitedItemOf<Source>>>,
): AsyncGenerator<T, undefined>;
/**
 * `mergeSorted` for sources of which any may be async: lazy, stable, and one item ahead in each. The
 * first items are asked for together. A synchronous source's items are awaited, as by `for await`.
 * O(log k) comparisons per item for k sources.
 *
 * Leaving early, or the failure of a source or the comparator, closes every other source. One that has
 * yet to answer a `next()` is told to close, but not awaited; a Node or a web stream closes even then.
 * No source is opened, or closed, before the first item is asked for.
 *
 * @example
 * ```ts
 * for await (const line of mergeSortedAsync([webLog, dbLog], byTime)) console.log(line);
 * ```
 */
export function mergeSortedAsync<T>(
  sources: Iterable<AnySource<T>>,
  compare: ItemComparator<T>,
): AsyncGenerator<T, undefined>;
/** Lazily merges sorted sources, by default in natural order. */
export function mergeSortedAsync<T extends Natural>(
  sources: Iterable<AnySource<T>>,
  compare?: ItemComparator<T>,
): AsyncGenerator<T, undefined>;
export function mergeSortedAsync<T>(
  sources: Iterable<AnySource<T>>,
  compare?: unknown,
): AsyncGenerator<T, undefined> {
  const where = 'mergeSortedAsync';
  checkIterable(where, 'sources', sources);
  const list = [...sources];
  for (const source of list)
    if (!isSource(source)) refuse(where, 'each source', 'iterable or async iterable', source);
  return mergeAsync(list, readOrder<T>(where, compare));
}
