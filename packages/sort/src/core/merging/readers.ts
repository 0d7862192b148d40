// Opening and closing the sources of an async merge. A stream's own iterator queues `return()` behind a
// pending `next()`, so a silent stream would stay open: both kinds of stream are closed directly.

export type AnySource<T> = AsyncIterable<T> | Iterable<T | PromiseLike<T>>;

/** What tells the two kinds of stream. */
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

export interface Reader {
  readonly source: Stream;
  readonly iterator: AsyncIterator<unknown> | Iterator<unknown>;
  readonly isSync: boolean;
  /** Whether its `next()` has yet to answer, which its `return()` may wait for. */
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

/** However it ends, it leaves the stream unlocked. */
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

/** Closes all at once. As in `for await`, an earlier error outranks theirs. */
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
