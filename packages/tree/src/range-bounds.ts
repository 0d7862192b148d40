/**
 * The bounds of a range view, which you pass to `range`. They follow the order of the tree: under
 * `reverseOrder`, `{ gte: 5 }` selects 5 and the smaller numbers.
 *
 * A bound that is `undefined` is the same as no bound. Check a value that may be missing before you
 * delete through a range, because `range({ gte: undefined }).clear()` deletes every entry.
 *
 * A view keeps a reference to its bounds, and copies only `prefix`. If a bound is an object, do not
 * modify it while you use the view. The exception is a change that you make to the bound and to all
 * the keys alike, so that their order stays the same, as on a sweep line.
 *
 * @typeParam K - The type of the keys.
 *
 * @example
 * ```ts
 * const prices = new TreeSet([5, 10, 15, 20]);
 * console.log(prices.range({ gte: 10, lt: 20 }).toArray()); // → [ 10, 15 ]
 * console.log(prices.range({ gte: undefined }).size); // → 4
 * ```
 */
export interface RangeBounds<K> {
  /** Selects the keys that are greater than this key. It cannot be combined with `gte`. */
  gt?: K | undefined;
  /** Selects the keys that are greater than or equal to this key. */
  gte?: K | undefined;
  /** Selects the keys that are less than this key. It cannot be combined with `lte`. */
  lt?: K | undefined;
  /** Selects the keys that are less than or equal to this key. */
  lte?: K | undefined;
  /**
   * Selects the strings, arrays or `Uint8Array`s that start with this prefix. It can be combined
   * with the other bounds. The tree's comparator must be `naturalOrder` or `reverseOrder`. With any
   * other comparator, use `rangeBy`.
   */
  prefix?: KeyPrefix<K> | undefined;
}

/**
 * The type of a prefix of the key type `K`: a string, a `Uint8Array`, or the first elements of an
 * array or a tuple.
 *
 * @typeParam K - The type of the keys.
 *
 * @example
 * ```ts
 * type Slot = [room: string, hour: number];
 * const slots = new TreeSet<Slot>().add(['hall', 9]).add(['loft', 8]);
 * const prefix: KeyPrefix<Slot> = ['hall'];
 * console.log(slots.range({ prefix }).toArray()); // → [ [ 'hall', 9 ] ]
 * ```
 */
export type KeyPrefix<K> = K extends string
  ? string
  : K extends Uint8Array
    ? Uint8Array
    : K extends readonly unknown[]
      ? Readonly<K> | (K extends readonly [...infer Start, unknown] ? KeyPrefix<Start> : never)
      : never;

/**
 * Range bounds for tuple keys, in which a bound may have only the first elements of a tuple. In
 * natural order, such a bound comes before every key that starts with those elements.
 *
 * @typeParam K - The type of the keys.
 *
 * @example
 * ```ts
 * const days = new TreeSet<[month: number, day: number]>().add([1, 31]).add([2, 1]).add([3, 1]);
 * console.log(days.range({ gte: [2], lt: [3] }).toArray()); // → [ [ 2, 1 ] ]
 * ```
 */
export type ShortBounds<K> = K extends readonly unknown[]
  ? { [Name in keyof RangeBounds<K>]?: KeyPrefix<K> | undefined }
  : never;
