// The errors that the code in core/ throws. Their wording is kept out of the mechanism.
import { describe } from '@sortkit/internal';

export function timeoutError(loadTimeout: number): Error {
  return Object.assign(new Error(`LruCache: the load ran past loadTimeout, ${loadTimeout} ms`), {
    name: 'TimeoutError',
  });
}

export function cascadeError(): Error {
  return new RangeError('LruCache: onRemove evicts without end; do not set a key on every call');
}

export function batchResultError(result: unknown, keyCount: number): Error {
  const got = Array.isArray(result) ? `an array of length ${result.length}` : describe(result);
  return new TypeError(
    `batchLoader: loadMany must return a Map, or an array of length ${keyCount} with a value for each key, got ${got}`,
  );
}
