import type { Comparable, Comparator } from '@sortkit/compare';

/** A mutable array or a typed array. */
export interface Sortable<T> {
  readonly length: number;
  [index: number]: T;
  reverse(): unknown;
}

/** A part of an array. Both ends are integers from 0 to its length, else it is a `RangeError`. */
export interface IndexRange {
  /** The first index; 0 by default. */
  from?: number | undefined;
  /** The index after the last; the length by default. */
  to?: number | undefined;
}

/** An item that needs no comparator. */
export type Natural = Comparable | undefined;

/** Orders items of type `T`. It never sees `undefined`. */
export type ItemComparator<T> = Comparator<Exclude<T, undefined>>;

/** Negative if an item comes before the target of a search. It never sees `undefined`. */
export type TargetComparator<T, Target> = (
  item: Exclude<T, undefined>,
  target: Exclude<Target, undefined>,
) => number;

/** The type of the items of a synchronous source. */
export type ItemOf<Source> = [Source] extends [Iterable<infer T>] ? T : unknown;

/** The type of the items that a `for await` loop reads from a source. */
export type AwaitedItemOf<Source> = [Source] extends [AsyncIterable<infer T> | Iterable<infer U>]
  ? Source extends AsyncIterable<unknown>
    ? T
    : Awaited<U>
  : unknown;

/** `T` if TypeScript has inferred it, and otherwise `Fallback`. */
export type InferredOr<T, Fallback> = [T] extends [never]
  ? Fallback
  : unknown extends T
    ? Fallback
    : T;

/**
 * A function type that no comparator matches. An overload that takes it only tells TypeScript the
 * parameter types of an inline comparator, and the call goes on to match a later overload.
 */
export type ComparatorContext<T> = (a: Exclude<T, undefined>, b: Exclude<T, undefined>) => never;
