import { describe } from './describe.js';

/**
 * Throws "`where`: `name` must be `expected`, got `value`".
 * Pass `RangeError` when the type is right and only the value is wrong.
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

export function checkIterable(where: string, name: string, value: unknown): void {
  if (!isIterable(value)) refuse(where, name, 'iterable', value);
}

/** Accepts `undefined`, or an object that has no names but the `known` ones. */
export function checkOptions(where: string, options: unknown, known: readonly string[]): void {
  if (options === undefined) return;
  if (typeof options !== 'object' || !options || isIterable(options))
    refuseOptions(where, options, known);
  let isEmpty = true;
  for (const name in options) {
    if (!known.includes(name)) {
      throw new TypeError(`${where}: unknown option "${name}"; use ${known.join(', ')}`);
    }
    isEmpty = false;
  }
  // A promise, a collator or the like has no names of its own, and would pass for `{}`.
  if (isEmpty && Symbol.toStringTag in options && !known.some((name) => name in options)) {
    refuseOptions(where, options, known);
  }
}

function refuseOptions(where: string, options: unknown, known: readonly string[]): never {
  refuse(where, 'options', `{ ${known.join(', ')} }`, options);
}
