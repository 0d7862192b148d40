import type { Order } from '../order.js';
import { Tournament } from './tournament.js';

export type AnySource<T> = AsyncIterable<T> | Iterable<T | PromiseLike<T>>;

interface Reader {
  readonly iterator: AsyncIterator<unknown> | Iterator<unknown>;
  readonly isSync: boolean;
  /** Whether its `next()` has yet to answer, which its `return()` may wait for. */
  isPending: boolean;
}

/** As `merge`, for sources of which any may be async. */
export function mergeAsync<T>(
  sources: AnySource<T>[],
  order: Order<T>,
): AsyncGenerator<T, undefined> {
  const tournament = new Tournament<T, Reader>(sources.length, order);
  const { open, heads } = tournament;
  let isLeft = false;
  let stopWaiting: (() => void) | undefined;

  async function advance(source: number, reader: Reader): Promise<void> {
    open[source] = reader;
    let step: IteratorResult<unknown> | undefined;
    try {
      reader.isPending = !reader.isSync;
      const next = reader.iterator.next();
      step = reader.isSync ? (next as IteratorResult<unknown>) : await next;
    } finally {
      reader.isPending = false;
      // A source whose own `next` fails is finished, and must not be closed.
      if (!step || step.done) open[source] = undefined;
    }
    heads[source] = (reader.isSync && !step.done ? await step.value : step.value) as T;
  }

  /** Not by `Promise.race`, which would pile up on a promise that lasts as long as the merge. */
  const unlessLeft = (work: Promise<unknown>): Promise<unknown> =>
    new Promise((resolve, reject) => {
      stopWaiting = resolve as () => void;
      work.then(resolve, reject);
    });

  async function* items(): AsyncGenerator<T, undefined> {
    let hasFailed = false;
    try {
      await unlessLeft(Promise.all(sources.map(async (source, i) => advance(i, readerOf(source)))));
      if (isLeft) return;
      for (let source = tournament.start(); open[source]; source = tournament.replay(source)) {
        yield heads[source];
        if (!isLeft) await unlessLeft(advance(source, open[source]!));
        if (isLeft) return;
      }
    } catch (error) {
      hasFailed = true;
      throw error;
    } finally {
      heads.length = 0;
      await closeAll(open.splice(0), hasFailed);
    }
  }

  // A generator's own `return` would queue behind a `next` that waits for a silent source.
  const merged = items();
  const leave = merged.return;
  merged.return = (value) => {
    isLeft = true;
    stopWaiting?.();
    return leave.call(merged, value);
  };
  return merged;
}

function readerOf<T>(source: AnySource<T>): Reader {
  const isSync = (source as AsyncIterable<T>)[Symbol.asyncIterator] == null;
  const iterator = isSync
    ? (source as Iterable<T>)[Symbol.iterator]()
    : (source as AsyncIterable<T>)[Symbol.asyncIterator]();
  return { iterator, isSync, isPending: false };
}

/** Closes all at once. As in `for await`, an earlier error outranks theirs. */
async function closeAll(readers: (Reader | undefined)[], hasFailed: boolean): Promise<void> {
  const closings = readers.map((reader) => {
    const isPending = reader?.isPending;
    const closing = (async () => reader?.iterator.return?.())();
    return isPending ? void closing.catch(() => {}) : closing;
  });
  for (const outcome of await Promise.allSettled(closings))
    if (outcome.status === 'rejected' && !hasFailed) throw outcome.reason;
}
