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
 * One key for `comparing` or `sortBy`. Write a function, such as `(p) => p.price`, or an object with
 * options, such as `{ key: (p) => p.price, descending: true }`.
 *
 * The object has two forms. Without `compare`, the keys must have a natural order. With `compare`,
 * they may be of any type.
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
          /** In the form without `compare`, returns an item's key, such as a number, a string or a date. */
          key: (item: T) => Comparable | null | undefined;
          /** In the form without `compare`, this option is absent or `undefined`. */
          compare?: undefined;
        }
      | {
          /** In the form with `compare`, returns a key of any type that `compare` accepts. */
          key: (item: T) => unknown;
          /**
           * Compares two keys. It is never called with a missing key. TypeScript cannot infer the
           * types of its parameters, so annotate them.
           */
          compare: Comparator<never>;
        }
    ));
