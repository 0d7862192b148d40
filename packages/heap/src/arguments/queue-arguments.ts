import { naturalOrder, type Comparator } from '@sortkit/compare';
import {
  checkIterable,
  isSource,
  readOrderArguments,
  refuse,
  type OrderArguments,
  type OrderedSource,
} from '@sortkit/internal';
import { TRAITS, type Traits } from '../base/traits.js';

/** A comparator, or an options object that contains one. */
export type Ordering<T, Options> =
  Comparator<T> | (Options & { compare: Comparator<T>; [Symbol.iterator]?: never });

/** A queue or tree set whose comparator is inherited by a queue that copies it. */
export type ItemSource<T> = OrderedSource<
  T,
  T,
  `${'' | 'MinMax' | 'Async'}PriorityQueue` | `Tree${'' | 'Multi'}Set${'' | 'View'}`
>;

const ITEM_SOURCES = /^(MinMax|Async)?PriorityQueue$|^Tree(Multi)?Set/;

/**
 * Parses the constructor arguments `(items?, order?)` or `(order)`. The comparator is natural
 * order, unless one is passed or inherited from `items`.
 */
export function readQueueArguments<Item, Key, Options extends object>(
  where: string,
  first: unknown,
  second: unknown,
  known: string[],
  inheritsFrom: RegExp = ITEM_SOURCES,
): OrderArguments<Item, Key, Options> {
  return readOrderArguments(
    where,
    first,
    second,
    known,
    inheritsFrom,
    naturalOrder as Comparator<Key>,
  );
}

/** Parses the constructor arguments `(entries?, options?)` or `(options)`. */
export function readEntryArguments<Entry, Options>(
  where: string,
  first: unknown,
  second: unknown,
): { entries: Iterable<Entry> | undefined; options: Options | undefined } {
  const hasEntries = second !== undefined || first == null || isSource(first);
  const entries = (hasEntries ? (first ?? undefined) : undefined) as Iterable<Entry> | undefined;
  if (entries !== undefined) checkIterable(where, 'entries', entries);
  return { entries, options: (hasEntries ? second : first) as Options | undefined };
}

/** Returns the `stable` option. If it is not given, a copy inherits the setting of its source. */
export function readStable(where: string, source: unknown, given: unknown): boolean {
  // Queues from releases before 0.4.0 have `isStable` as a property of their own.
  const queue = source as (Traits & { [TRAITS]?: Traits }) | undefined;
  const stable = given ?? (queue?.[TRAITS] ?? queue)?.isStable === true;
  if (typeof stable !== 'boolean') refuse(where, 'stable', 'a boolean', stable);
  return stable;
}

/** Throws unless `count` is an integer of at least `min`, or `Infinity`. */
export function checkCount(where: string, name: string, count: number, min: number): void {
  if (typeof count !== 'number') refuse(where, name, 'a number', count);
  if (count < min || Math.floor(count) !== count) {
    refuse(where, name, `an integer of ${min} or more`, count, RangeError);
  }
}

/** Throws if growing a queue to `size` would exceed `limit`. */
export function checkSize(where: string, size: number, limit: number): void {
  if (size > limit)
    throw new RangeError(`${where}: the limit is ${limit} items; remove some first`);
}

export function checkItem(where: string, item: unknown): void {
  if (item === undefined)
    throw new TypeError(`${where}: undefined means "empty"; queue another value`);
}

/** Throws unless an entry passed to a constructor is an array. */
export function checkEntry(where: string, entry: unknown): void {
  if (!Array.isArray(entry)) refuse(where, 'each entry', 'an [item, priority] pair', entry);
}
