import { checkFunction, refuse } from '@sortkit/internal';
import type { SetLike } from '../set-like.js';

/** @internal */
export interface SetRecord<T> {
  size: number;
  /** The original `has` and `keys` methods, which show whether they are those of a tree. */
  methods: unknown[];
  has(item: unknown): boolean;
  keys(): Iterable<T>;
}

/**
 * Checks a set-like and reads each of its members once, in the order that ECMAScript specifies.
 * @internal
 */
export function readSetLike<T>(method: string, other: SetLike<unknown>): SetRecord<T> {
  const where = `TreeSet.${method}`;
  if (Object(other) !== other) refuse(where, 'other', 'a set, a map or a set-like', other);
  const givenSize = other.size;
  const size = Math.trunc(givenSize);
  if (size !== size) refuse(where, 'other.size', 'a number, as in a Set', givenSize);
  if (size < 0) refuse(where, 'other.size', 'at least 0', givenSize, RangeError);
  const { has } = other;
  checkFunction(where, 'other.has', has);
  const { keys } = other;
  checkFunction(where, 'other.keys', keys);
  return {
    size,
    methods: [has, keys],
    has: (item) => has.call(other, item),
    keys: () => open(where, keys.call(other) as Iterator<T>),
  };
}

/** Wraps an iterator so that `for...of` can use it, and can close it when the loop exits early. */
function open<T>(where: string, iterator: Iterator<T>): Iterable<T> {
  if (Object(iterator) !== iterator) refuse(where, 'other.keys()', 'an iterator', iterator);
  const { next } = iterator;
  checkFunction(where, 'other.keys().next', next);
  return {
    [Symbol.iterator]: () => ({
      next: () => next.call(iterator),
      return: () => {
        const close = iterator.return;
        return close == null ? { value: undefined, done: true } : close.call(iterator);
      },
    }),
  };
}
