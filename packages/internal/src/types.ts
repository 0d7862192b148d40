/** Negative if `a` comes before `b`, positive if after, and 0 if they tie. */
export type Comparator<T> = (a: T, b: T) => number;

/** The Temporal types that have a `compare`. They are known by tag, so no library of types is needed. */
type TemporalName =
  | 'Duration'
  | 'Instant'
  | 'PlainDate'
  | 'PlainDateTime'
  | 'PlainTime'
  | 'PlainYearMonth'
  | 'ZonedDateTime';

/** The values that have a natural order. See `naturalOrder`. */
export type Comparable =
  | number
  | bigint
  | string
  | boolean
  | Date
  | Uint8Array
  | { readonly [Symbol.toStringTag]: `Temporal.${TemporalName}` }
  | readonly Comparable[]
  | { compareTo(other: never): number };

/**
 * One key to order by: a function that reads it from an item, or that function with options.
 * A key is missing when it is `null`, `undefined`, `NaN` or an invalid date.
 */
export type SortKey<T> =
  | ((item: T) => Comparable | null | undefined)
  | ({
      /** Greatest first. Missing keys stay where `nulls` puts them. */
      descending?: boolean | undefined;
      /** Where missing keys go. The default is `'last'`. */
      nulls?: 'first' | 'last' | undefined;
    } & (
      | { key: (item: T) => Comparable | null | undefined; compare?: undefined }
      | {
          key: (item: T) => unknown;
          /** Orders the keys, and never sees a missing one. Annotate its parameters. */
          compare: Comparator<never>;
        }
    ));
