import type { Comparable, Comparator } from '@sortkit/compare';

/**
 * An array that can be rearranged in place: a mutable `Array` or a typed array. A `readonly` array
 * does not match this type. Other array-like objects may match it, but the functions throw a
 * `TypeError` for them.
 */
export interface Sortable<T> {
  /** The number of items. */
  readonly length: number;
  /** The item at an index. */
  [index: number]: T;
  /**
   * Reverses the array in place, in O(n) time. The type requires this method only to exclude
   * `readonly` arrays, which lack it.
   *
   * @returns Any value. The functions of this package do not use it.
   *
   * @example
   * ```ts
   * const numbers: Sortable<number> = [1, 2, 3];
   * numbers.reverse();
   * console.log(numbers); // → [ 3, 2, 1 ]
   * ```
   */
  reverse(): unknown;
}

/**
 * The part of an array that a function works on, from index `from` up to but not including `to`.
 * Items outside the range are not moved or compared.
 *
 * Pass a range as the last argument. If the items have a natural order, you can pass it in place of
 * the comparator. Indexes that a function takes or returns are always indexes of the whole array.
 *
 * Both ends must be integers, with `0 <= from <= to <= array.length`. Otherwise the function throws
 * a `RangeError`. Unlike in `slice`, negative indexes are not allowed. An unknown property throws a
 * `TypeError`.
 *
 * @example
 * ```ts
 * console.log(stableSort([4, 3, 2, 1], { from: 1, to: 3 })); // → [ 4, 2, 3, 1 ]
 * console.log(lowerBound([9, 1, 2, 3], 2, { from: 1 })); // → 2
 * ```
 */
export interface IndexRange {
  /** The index of the first item in the range. The default is 0. */
  from?: number | undefined;
  /** The index after the last item in the range. The default is the length of the array. */
  to?: number | undefined;
}

/**
 * An item that can be sorted without a comparator: one that has a natural order, or `undefined`.
 */
export type Natural = Comparable | undefined;

/** A comparator for items of type `T`. It is never called with `undefined`. */
export type ItemComparator<T> = Comparator<Exclude<T, undefined>>;

/**
 * Compares an item with the target of a search, and returns a negative number if the item comes
 * first. It is never called with `undefined`.
 */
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
