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

/**
 * Merges sorted sources into one sorted sequence. The next overload has the full description.
 *
 * No call matches this signature. TypeScript cannot always infer the item type of an array of
 * arrays, and this signature supplies that type for the parameters of an inline comparator.
 *
 * @param sources - The sorted sources.
 * @param compare - The comparator that the sources are sorted by.
 * @returns An async generator of the merged items. It can be read only once.
 */
export function mergeSortedAsync<T, Source>(
  sources: Iterable<Source> & Iterable<AnySource<T>>,
  compare: ComparatorContext<InferredOr<T, AwaitedItemOf<Source>>>,
): AsyncGenerator<T, undefined>;
/**
 * Merges sorted async iterables, such as streams or paged APIs, into one sorted sequence for `for
 * await`. The merge is stable: of items that compare equal, those from an earlier source come
 * first.
 *
 * Takes O(log k) comparisons for each item and O(k) memory, for k sources. The first `next()`
 * requests the first item of every source concurrently. After that, the merge holds one item from
 * each source, and reads a source only to replace the item that it has yielded. It cannot yield
 * while it waits for a source, so one slow source delays the whole merge.
 *
 * A source may also be synchronous. Its items are awaited, as in a `for await` loop. `undefined`
 * items come last, and are not passed to `compare`.
 *
 * If the loop ends early, or if a source or `compare` fails, every source that is still open is
 * closed. A source that has a pending `next()` is told to close, but the merge does not wait for
 * it. A Node stream or a web stream is closed even if it never sends more data.
 *
 * A merge that has not started has opened no source, so calling `return()` before the first
 * `next()` closes none. In that case, close any stream that you have already opened yourself, as
 * the second example shows.
 *
 * @param sources - The sources, each an async iterable or an iterable. Each must already be sorted,
 *   which is not checked. The list itself must be a finite, synchronous iterable.
 * @param compare - The comparator that every source is sorted by. It must be synchronous.
 * @returns An async generator of the merged items. It can be read only once.
 * @throws `TypeError` at once, if `sources` is not iterable, if a source is neither iterable nor
 *   async iterable, or if `compare` is not a function.
 * @throws `TypeError` during the iteration, if a source's `next()` returns something that is not an
 *   object, or if `compare` returns a boolean, a promise or another value that is not a number.
 *
 * @example
 * ```ts
 * async function* readLog(name: string, times: number[]) {
 *   for (const time of times) yield { name, time };
 * }
 * const logs = [readLog('web', [1, 4]), readLog('database', [2])];
 *
 * for await (const entry of mergeSortedAsync(logs, (a, b) => a.time - b.time)) {
 *   console.log(entry.time, entry.name);
 * }
 * // → 1 web
 * // → 2 database
 * // → 4 web
 * ```
 *
 * @example
 * ```ts
 * import { Readable } from 'node:stream';
 *
 * const stream = Readable.from([1, 2]);
 * const merged = mergeSortedAsync<number>([stream], (a, b) => a - b);
 *
 * await merged.return(undefined); // The merge has not started, so this closes nothing.
 * console.log(stream.destroyed); // → false
 * stream.destroy();
 * ```
 */
export function mergeSortedAsync<T>(
  sources: Iterable<AnySource<T>>,
  compare: ItemComparator<T>,
): AsyncGenerator<T, undefined>;
/**
 * Lazily merges sorted async or synchronous iterables into one sorted sequence for `for await`, in
 * natural order by default. Of equal items, those from an earlier source come first.
 *
 * Takes O(log k) comparisons for each item, for k sources. The overload that requires a comparator
 * describes the details.
 *
 * For an array of arrays, name the item type, as in `mergeSortedAsync<number>(lists)`. Otherwise
 * TypeScript may type the items as the union of all types that have a natural order.
 *
 * @param sources - The sources, each an async iterable or an iterable. Each must already be sorted,
 *   which is not checked. The list itself must be a finite, synchronous iterable.
 * @param compare - The comparator. The default is {@link naturalOrder}.
 * @returns An async generator of the merged items. It can be read only once.
 * @throws `TypeError` at once, if `sources` is not iterable, if a source is neither iterable nor
 *   async iterable, or if `compare` is not a function.
 * @throws `TypeError` during the iteration, if two items have no natural order.
 *
 * @example
 * ```ts
 * async function* odd() {
 *   yield* [1, 3];
 * }
 * const merged: number[] = [];
 * for await (const n of mergeSortedAsync<number>([odd(), [2, 4]])) merged.push(n);
 * console.log(merged); // → [ 1, 2, 3, 4 ]
 * ```
 */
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
