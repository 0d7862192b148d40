/**
 * A function that defines an order, like the argument of `Array.prototype.sort`.
 *
 * @param a - The first value.
 * @param b - The second value.
 * @returns A negative number if `a` comes before `b`, a positive number if `a` comes after `b`, and
 * 0 if they are equal in this order.
 */
export type Comparator<T> = (a: T, b: T) => number;

/**
 * The Temporal types that have a static `compare` function. They are identified by their tag, so
 * that users do not need Temporal's type declarations.
 */
type TemporalName =
  | 'Duration'
  | 'Instant'
  | 'PlainDate'
  | 'PlainDateTime'
  | 'PlainTime'
  | 'PlainYearMonth'
  | 'ZonedDateTime';

/**
 * The values that can be ordered without a comparator: numbers, bigints, strings, booleans, dates,
 * byte arrays, Temporal values, objects with a `compareTo` method, and arrays of these. The function
 * `naturalOrder` in `@sortkit/compare` defines the order.
 */
export type Comparable =
  | number
  | bigint
  | string
  | boolean
  | Date
  | Uint8Array
  | { readonly [Symbol.toStringTag]: `Temporal.${TemporalName}` }
  | readonly Comparable[]
  | {
      /**
       * Compares this object with another of the same kind.
       *
       * @param other - The object to compare with.
       * @returns A negative number if this object comes first, a positive number if `other` comes
       * first, and 0 if they are equal.
       */
      compareTo(other: never): number;
    };

/**
 * One key to sort by. It is either a function that returns an item's key, or an object that holds
 * such a function together with options.
 *
 * A key is missing when it is `null`, `undefined`, `NaN` or an invalid date.
 */
export type SortKey<T> =
  | ((item: T) => Comparable | null | undefined)
  | ({
      /** Puts the largest keys first. This does not affect missing keys, which `nulls` places. */
      descending?: boolean | undefined;
      /** Where missing keys go. The default is `'last'`. */
      nulls?: 'first' | 'last' | undefined;
    } & (
      | {
          /** Returns an item's key. */
          key: (item: T) => Comparable | null | undefined;
          /** Without a comparator, keys are in natural order. */
          compare?: undefined;
        }
      | {
          /** Returns an item's key, which may be of any type that `compare` accepts. */
          key: (item: T) => unknown;
          /**
           * Compares two keys. It is never called with a missing key. TypeScript cannot infer the
           * types of its parameters, so annotate them.
           */
          compare: Comparator<never>;
        }
    ));
