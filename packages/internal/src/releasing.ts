/**
 * Stands in for a generator, and lets go of it at its end. V8 keeps a finished generator's own
 * variables, so this one has none.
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
