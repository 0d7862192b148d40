/**
 * The ends of a range, in the tree's order. A bound that is `undefined` is no bound. Only `prefix` is
 * copied: the others may drift with the keys, and must not change otherwise while the view is in use.
 */
export interface RangeBounds<K> {
  /** Only keys after this one. Not together with `gte`. */
  gt?: K | undefined;
  /** Only keys from this one on. */
  gte?: K | undefined;
  /** Only keys before this one. Not together with `lte`. */
  lt?: K | undefined;
  /** Only keys up to this one. */
  lte?: K | undefined;
  /** Only the strings, arrays or `Uint8Array`s that start so. It needs `naturalOrder` or `reverseOrder`. */
  prefix?: KeyPrefix<K> | undefined;
}

/** What a key can start with: a string, bytes, or the first elements of an array or a tuple. */
export type KeyPrefix<K> = K extends string
  ? string
  : K extends Uint8Array
    ? Uint8Array
    : K extends readonly unknown[]
      ? Readonly<K> | (K extends readonly [...infer Start, unknown] ? KeyPrefix<Start> : never)
      : never;

/** Bounds of which some are only the first elements of a tuple. Such a one sorts before all that start so. */
export type ShortBounds<K> = K extends readonly unknown[]
  ? { [Name in keyof RangeBounds<K>]?: KeyPrefix<K> | undefined }
  : never;
