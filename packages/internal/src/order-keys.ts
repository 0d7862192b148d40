import type { Comparator } from './types.js';

/**
 * One key of a comparator made by `@sortkit/compare`. Two items are ordered by the first key on
 * which they differ. Other installed versions read these properties, so their names must not change.
 */
export interface OrderKey<T> {
  /** Returns an item's key. If this is `undefined`, the item is its own key. */
  readonly read: ((item: T) => unknown) | undefined;
  /**
   * Compares two keys, taking the direction and missing keys into account. It may be a user's
   * comparator, so its result must be validated.
   */
  readonly compare: Comparator<unknown>;
  /** How `compare` orders keys that are not missing: 1 for natural order, -1 for its reverse, 0 if unknown. */
  readonly direction: number;
  /**
   * How `compare` treats missing keys. With `'stated'` it puts them at the end that the user chose,
   * with `'default'` at the default end, and with `'none'` it does not treat them specially. If there
   * is a `read` function, all missing keys compare equal and never reach a user's comparator.
   */
  readonly missing: 'stated' | 'default' | 'none';
  /** The comparator that `compare` calls for keys that are not missing, possibly with the arguments swapped. */
  readonly inner?: Comparator<never> | undefined;
}

interface Description<T> {
  readonly version: number;
  /** The comparator that this describes. A proxy or a wrapper may expose the same description but order differently. */
  readonly of: Comparator<T>;
  readonly keys: readonly OrderKey<T>[];
}

/** A registered symbol, so that it is the same in ESM and CommonJS, and in every package's copy. */
const DESCRIPTION = /* @__PURE__ */ Symbol.for('sortkit.order');

/** Increment this when the meaning of `OrderKey` changes, because a program may mix two releases. */
const VERSION = 1;

/** Attaches a description of its keys to a new comparator, and returns the comparator. */
export function withKeys<T, C extends Comparator<T>>(compare: C, keys: readonly OrderKey<T>[]): C {
  const value: Description<T> = { version: VERSION, of: compare, keys };
  return Object.defineProperty(compare, DESCRIPTION, { value });
}

/** Returns the keys of a comparator made by `@sortkit/compare`, or `undefined` for any other comparator. */
export function keysOf<T>(compare: Comparator<T>): readonly OrderKey<T>[] | undefined {
  const description = (compare as { [DESCRIPTION]?: Description<T> })[DESCRIPTION];
  return description?.version === VERSION && description.of === compare
    ? description.keys
    : undefined;
}

/** Returns 1 for `naturalOrder` and -1 for `reverseOrder`, from any copy of their package, and otherwise 0. */
export function naturalDirection<T>(compare: Comparator<T>): number {
  const key = keysOf(compare)?.[0];
  return key?.compare === compare && key.missing === 'none' ? key.direction : 0;
}

export function isNaturalOrder<T>(compare: Comparator<T>): boolean {
  return naturalDirection(compare) === 1;
}

/** Returns an `OrderKey` that compares the items themselves. */
export function itemKey<T>(
  compare: Comparator<T>,
  direction: number = 0,
  missing: OrderKey<T>['missing'] = 'none',
): OrderKey<T> {
  return { read: undefined, compare: compare as Comparator<unknown>, direction, missing };
}
