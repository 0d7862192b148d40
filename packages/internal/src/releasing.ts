/**
 * Wraps a generator, and drops the reference to it when iteration ends. V8 keeps the local variables
 * of a finished generator alive, which would retain the collection. The wrapper has no local variables.
 */
export function releasing<T>(generator: Iterator<T>): Generator<T, undefined> {
  let step: IteratorResult<T>;
  const advance = (): boolean => !(step = generator.next()).done;
  return (function* (): Generator<T, undefined> {
    try {
      while (advance()) yield step!.value as T;
    } finally {
      generator = step = undefined as never;
    }
  })();
}
