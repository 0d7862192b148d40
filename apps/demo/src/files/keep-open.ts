/** A view of `source` for a reader that may stop early, which leaves the rest still to be read. */
export function keepOpen<T>(source: AsyncIterator<T>): AsyncIterable<T> {
  return { [Symbol.asyncIterator]: () => ({ next: () => source.next() }) };
}
