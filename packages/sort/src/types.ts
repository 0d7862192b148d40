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
