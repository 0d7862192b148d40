import { describe, isAsyncIterable } from './describe.js';

/**
 * Throws "`where`: `name` must be `expected`, got `value`".
 * The error is a `TypeError`. Pass `RangeError` when the type is right and only the value is wrong.
 */
export function refuse(
  where: string,
  name: string,
  expected: string,
  value: unknown,
  Kind: new (message: string) => Error = TypeError,
): never {
  throw new Kind(`${where}: ${name} must be ${expected}, got ${describe(value)}`);
}

export function checkFunction(where: string, name: string, value: unknown): void {
  if (typeof value !== 'function') refuse(where, name, 'a function', value);
}

export function isIterable(value: unknown): value is Iterable<unknown> {
  return typeof (value as Iterable<unknown> | undefined)?.[Symbol.iterator] === 'function';
}

/**
 * Whether an argument is meant as a source of items. Async iterables count, although no constructor
 * accepts them, so that they cause an error instead of being mistaken for an empty options object.
 */
export function isSource(value: unknown): boolean {
  return isIterable(value) || isAsyncIterable(value);
}

export function checkIterable(where: string, name: string, value: unknown): void {
  if (!isIterable(value))
    refuse(where, name, isAsyncIterable(value) ? 'awaited into an array' : 'iterable', value);
}
