/**
 * Removes a generator's `return`, so that it can be resumed after a `break`, as the iterator of an
 * array or a `Map` can.
 */
export function resumable<T extends object>(generator: T): T {
  return Object.assign(generator, { return: undefined });
}
