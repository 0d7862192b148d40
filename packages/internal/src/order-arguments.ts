import { checkFunction, checkIterable, isSource } from './checks.js';
import { checkOptions, methodOf } from './options.js';
import type { Comparable, Comparator } from './types.js';

/**
 * Makes a call without a comparator a compile error unless `T` has a natural order.
 *
 * It is the type of a rest parameter. It resolves to no parameters if `T` has a natural order, and
 * otherwise to a parameter that no call can supply. It is an indexed type because TypeScript
 * resolves an index by a type parameter's constraint, whereas a plain conditional type would reject
 * a generic `T extends number`. The second half of the index rejects unions in which only some
 * members have a natural order. The `never` case allows `new Collection([])`.
 *
 * Declare the overloads that take items first, because TypeScript infers the type of an argument
 * such as `list.map(…)` from the first overload that it tries.
 */
export type NeedsComparator<T> = {
  natural: [];
  unordered: [thisTypeHasNoNaturalOrderSoPassAComparator: never];
}[((T extends Comparable ? 'natural' : 'unordered') | ([T] extends [never] ? 'natural' : never)) &
  ([T] extends [Comparable] ? 'natural' | 'unordered' : 'unordered')];

/**
 * Helps type inference only: no value has this type.
 *
 * TypeScript infers `job` in `comparing((job) => …)` from the first overload that it tries. Without
 * this type in the overloads before `constructor(compare)`, `job` would be `unknown`.
 */
export type KeyContext<T> = Comparator<T> & { length: never };

/** A collection whose comparator is inherited by a copy. `Tag` is its `Symbol.toStringTag`. */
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
 * Parses a constructor's arguments, which are either `(items?, order?)` or `(order)`.
 *
 * If no comparator was passed, the result uses the comparator of `items` when its
 * `Symbol.toStringTag` matches `inheritsFrom`, and `natural` otherwise. Unlike `instanceof`, tags
 * work across packages and module formats.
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
  compare ??=
    (typeof items === 'object' && hasTag(items, inheritsFrom) && items.compare) || natural;
  return { items, compare, options };
}

/** Whether an object's tag matches, or the tag of a base class that a subclass has overridden. */
export function hasTag(object: object, pattern: RegExp, level: object | null = object): boolean {
  const tag: string | undefined = level && Reflect.get(level, Symbol.toStringTag, object);
  return !!tag && (pattern.test(tag) || hasTag(object, pattern, Object.getPrototypeOf(level)));
}
