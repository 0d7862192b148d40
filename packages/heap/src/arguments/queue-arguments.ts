import { naturalOrder, type Comparator } from '@sortkit/compare';
import {
  readOrderArguments,
  refuse,
  type OrderArguments,
  type OrderedSource,
} from '@sortkit/internal';
import { TRAITS, type Traits } from '../base/traits.js';

/** Options of `PriorityQueue` and `IndexedPriorityQueue`. */
export interface QueueOptions<T> {
  /** The order: the least comes out first. The default is `naturalOrder`. */
  compare?: Comparator<T> | undefined;
  /** Whether ties come out in the order they went in. The default is `false`. */
  stable?: boolean | undefined;
}

/** A comparator, alone or among options. */
export type Ordering<T, Options> =
  Comparator<T> | (Options & { compare: Comparator<T>; [Symbol.iterator]?: never });

/** The collections whose order a queue of items takes over when it copies them. */
export type ItemSource<T> = OrderedSource<
  T,
  T,
  `${'' | 'MinMax' | 'Async'}PriorityQueue` | `Tree${'' | 'Multi'}Set${'' | 'View'}`
>;

const ITEM_SOURCES = /^(MinMax|Async)?PriorityQueue$|^Tree(Multi)?Set/;

/** Reads `(items?, order?)` or `(order)`. The order is natural unless it is given or inherited. */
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

/** The `stable` option, which a copy takes from its source if it is not given. */
export function readStable(where: string, source: unknown, given: unknown): boolean {
  // A queue of an earlier release shows `isStable` itself.
  const queue = source as (Traits & { [TRAITS]?: Traits }) | undefined;
  const stable = given ?? (queue?.[TRAITS] ?? queue)?.isStable === true;
  if (typeof stable !== 'boolean') refuse(where, 'stable', 'a boolean', stable);
  return stable;
}

/** Accepts a whole number from `least` up, or `Infinity`. */
export function checkCount(where: string, name: string, count: number, least: number): void {
  if (typeof count !== 'number') refuse(where, name, 'a number', count);
  if (count < least || Math.floor(count) !== count) {
    refuse(where, name, `an integer of ${least} or more`, count, RangeError);
  }
}

/** Refuses to let a queue grow to `size`, if that is past `limit`. */
export function checkSize(where: string, size: number, limit: number): void {
  if (size > limit)
    throw new RangeError(`${where}: the limit is ${limit} items; remove some first`);
}

export function checkItem(where: string, item: unknown): void {
  if (item === undefined)
    throw new TypeError(`${where}: undefined means "empty"; queue another value`);
}

/** Checks one of the pairs that a constructor was given. */
export function checkEntry(where: string, entry: unknown): void {
  if (!Array.isArray(entry)) refuse(where, 'each entry', 'an [item, priority] pair', entry);
}
