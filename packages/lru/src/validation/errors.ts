// The errors that the code in core/ throws. Their wording is kept out of the mechanism.

export function timeoutError(loadTimeout: number): Error {
  return Object.assign(
    new Error(`LruCache.fetch: the load ran past loadTimeout, ${loadTimeout} ms`),
    { name: 'TimeoutError' },
  );
}

export function cascadeError(): Error {
  return new RangeError('LruCache: onRemove evicts without end; do not set a key on every call');
}
