import { checkFunction, checkIterable, isSource } from './checks.js';
import { checkOptions, methodOf } from './options.js';
import type { Comparable, Comparator } from './types.js';

/**
 * As a constructor's rest parameter: nothing if `T` has a natural order, else an argument that no
 * call supplies. A plain conditional type would also refuse a generic `T extends number`, whereas
 * an index resolves by its constraint. The second half refuses unions that are only partly ordered.
 * The `never` case is `new Collection([])`.
 *
 * List the overloads that take items first: the first one tried fixes the type of `list.map(…)`.
 */
export type NeedsComparator<T> = {
  natural: [];
  unordered: [thisTypeHasNoNaturalOrderSoPassAComparator: never];
}[((T extends Comparable ? 'natural' : 'unordered') | ([T] extends [never] ? 'natural' : never)) &
  ([T] extends [Comparable] ? 'natural' | 'unordered' : 'unordered')];

/**
 * No value has this type. In an overload that is tried before `constructor(compare)`, it tells
 * `comparing((job) => …)` what `job` is, which the first overload tried would fix as `unknown`.
 */
export type KeyContext<T> = Comparator<T> & { length: never };

/** A collection that hands its order on to a copy. `Tag` is its `Symbol.toStringTag`. */
export interface OrderedSource<Item, Key, Tag extends string> extends Iterable<Item> {
  readonly compare: (a: Key, b: Key) => number;
  readonly [Symbol.toStringTag]: Tag;
}

/** A constructor's arguments. Items and options that were not given are `undefined`. */
export interface OrderArguments<Item, Key, Options> {
  items: Iterable<Item> | undefined;
  compare: Comparator<Key>;
  options: Partial<Options> | undefined;
}

/**
 * Reads a constructor's `(items?, order?)` or `(order)`. Without a comparator of its own, the
 * result has that of `items` if their `Symbol.toStringTag` matches `inheritsFrom`, else `natural`.
 * Tags work across packages and module formats, which `instanceof` does not.
 */
export function readOrderArguments<Item, Key, Options extends object = object>(
  where: string,
  first: unknown,
  second: unknown,
  known: readonly string[],
  inheritsFrom: RegExp,
  natural: Comparator<Key>,
): OrderArguments<Item, Key, Options> {
  const orderFirst =
    second === undefined &&
    (typeof first === 'function' ||
      (typeof first === 'object' && first !== null && !isSource(first)));
  const items = (orderFirst ? undefined : (first ?? undefined)) as
    OrderedSource<Item, Key, string> | undefined;
  const order = orderFirst ? first : second;
  if (items !== undefined) checkIterable(where, 'items', items);
  let options: (Partial<Options> & { compare?: Comparator<Key> }) | undefined;
  let compare = order as Comparator<Key> | undefined;
  if (order !== undefined && typeof order !== 'function') {
    checkOptions(where, order, known);
    compare = methodOf((options = order as NonNullable<typeof options>), 'compare');
    if (compare !== undefined) checkFunction(where, 'compare', compare);
  }
  const tag = items?.[Symbol.toStringTag];
  compare ??= (tag !== undefined && inheritsFrom.test(tag) && items!.compare) || natural;
  return { items, compare, options };
}
