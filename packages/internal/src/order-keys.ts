import type { Comparator } from './types.js';

/** One step of an order. Items are in the order of the first step that does not tie them. */
export interface OrderKey<T> {
  /** Gives an item's key. Without it, the item is its own key. */
  readonly read: ((item: T) => unknown) | undefined;
  /**
   * The whole truth about two keys, with the direction and any missing ones. It may be a user's
   * comparator, so its result needs checking.
   */
  readonly compare: Comparator<unknown>;
  /** For two keys that are not missing: 1 if `compare` is natural order, -1 its reverse, 0 unknown. */
  readonly direction: number;
  /**
   * Whether `compare` sets missing keys apart at one end: where the user said, there by default,
   * or not at all. With a `read`, they all tie, and reach no comparator of the user's.
   */
  readonly missing: 'stated' | 'default' | 'none';
  /** The order to which `compare` hands the keys that are there, perhaps turned round. */
  readonly inner?: Comparator<never> | undefined;
}

interface Description<T> {
  readonly version: number;
  /** The comparator described. A proxy or a wrapper that shows the same property is another order. */
  readonly of: Comparator<T>;
  readonly keys: readonly OrderKey<T>[];
}

/** From the registry, so that it is the same in ESM and CommonJS, and in every package's copy. */
const DESCRIPTION = /* @__PURE__ */ Symbol.for('sortkit.order');

/** Raise this with any change to the meaning of an `OrderKey`: packages of two releases may meet. */
const VERSION = 1;

/** Notes on a new comparator which keys it orders by. */
export function withKeys<T, C extends Comparator<T>>(compare: C, keys: readonly OrderKey<T>[]): C {
  const value: Description<T> = { version: VERSION, of: compare, keys };
  return Object.defineProperty(compare, DESCRIPTION, { value });
}

/** The keys that a comparator of `@sortkit/compare` orders by; `undefined` for any other. */
export function keysOf<T>(compare: Comparator<T>): readonly OrderKey<T>[] | undefined {
  const description = (compare as { [DESCRIPTION]?: Description<T> })[DESCRIPTION];
  return description?.version === VERSION && description.of === compare
    ? description.keys
    : undefined;
}

/** 1 for `naturalOrder` and -1 for `reverseOrder`, from any copy of their package; else 0. */
export function naturalDirection<T>(compare: Comparator<T>): number {
  const key = keysOf(compare)?.[0];
  return key?.compare === compare && key.missing === 'none' ? key.direction : 0;
}

export function isNaturalOrder<T>(compare: Comparator<T>): boolean {
  return naturalDirection(compare) === 1;
}

/** An order of the items themselves, as one step. */
export function itemKey<T>(
  compare: Comparator<T>,
  direction: number = 0,
  missing: OrderKey<T>['missing'] = 'none',
): OrderKey<T> {
  return { read: undefined, compare: compare as Comparator<unknown>, direction, missing };
}
