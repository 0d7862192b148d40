/** Negative if `a` comes before `b`, positive if after, and 0 if they tie. */
export type Comparator<T> = (a: T, b: T) => number;

/** The values that have a natural order. See {@link naturalOrder}. */
export type Comparable =
  | number
  | bigint
  | string
  | boolean
  | Date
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
      descending?: boolean;
      /** Where missing keys go. The default is `'last'`. */
      nulls?: 'first' | 'last';
    } & (
      | { key: (item: T) => Comparable | null | undefined; compare?: undefined }
      | {
          key: (item: T) => unknown;
          /** Orders the keys, and never sees a missing one. Annotate its parameters. */
          compare: Comparator<never>;
        }
    ));
