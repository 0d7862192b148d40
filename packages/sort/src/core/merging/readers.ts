// Opens and closes the sources of an async merge. A stream's own iterator queues `return()` behind
// a pending `next()`, so a stream that sends no data would stay open. Node streams and web streams
// are therefore closed through their own methods.

/** A source of `mergeSortedAsync`: anything that a `for await` loop can read. */
export type AnySource<T> = AsyncIterable<T> | Iterable<T | PromiseLike<T>>;

/** The members by which a web stream (`getReader`) or a Node stream is recognised and closed. */
interface Stream {
  getReader?(): WebReader;
  readableFlowing?: unknown;
  destroy?(): void;
}

interface WebReader {
  read(): Promise<IteratorResult<unknown>>;
  cancel(): Promise<void>;
  releaseLock(): void;
}

/** A source that has been opened. */
export interface Reader {
  readonly source: Stream;
  readonly iterator: AsyncIterator<unknown> | Iterator<unknown>;
  readonly isSync: boolean;
  /** Whether a call of `next()` is pending. A call of `return()` may have to wait for it. */
  isPending: boolean;
}

export function readerOf<T>(given: AnySource<T>): Reader {
  const source = given as AsyncIterable<T> & Iterable<T> & Stream;
  const isSync = source[Symbol.asyncIterator] == null;
  const iterator = isSync
    ? source[Symbol.iterator]()
    : Object(source)[Symbol.toStringTag] === 'ReadableStream'
      ? iterateWeb(source.getReader!())
      : source[Symbol.asyncIterator]();
  return { source, iterator, isSync, isPending: false };
}

/** Iterates over a web stream, and releases its lock however the iteration ends. */
function iterateWeb(reader: WebReader): AsyncIterator<unknown> {
  return {
    async next() {
      let step;
      try {
        return (step = await reader.read());
      } finally {
        if (!step || step.done) reader.releaseLock();
      }
    },
    async return() {
      const cancelled = reader.cancel();
      reader.releaseLock();
      return { done: true, value: await cancelled };
    },
  };
}

/**
 * Closes all the sources concurrently, without waiting for those that have a pending `next()`. As
 * in `for await`, an error from closing is thrown only if the merge has not already failed.
 */
export async function closeAll(readers: (Reader | undefined)[], hasFailed: boolean): Promise<void> {
  const closings = readers.map((reader) => {
    if (!reader) return undefined;
    const { source, iterator, isPending } = reader;
    const closing = (async () => {
      if (isPending && source.readableFlowing !== undefined) source.destroy?.();
      await iterator.return?.();
    })();
    return isPending ? void closing.catch(() => {}) : closing;
  });
  for (const outcome of await Promise.allSettled(closings))
    if (outcome.status === 'rejected' && !hasFailed) throw outcome.reason;
}
