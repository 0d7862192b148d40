import { checkResult } from '../../checks/iterator-result.js';
import type { Order } from '../shared/order.js';
import { type AnySource, closeAll, type Reader, readerOf } from './readers.js';
import { Tournament } from './tournament.js';

/** Like `merge`, but any of the sources may be async. */
export function mergeAsync<T>(
  sources: AnySource<T>[],
  order: Order<T>,
): AsyncGenerator<T, undefined> {
  const tournament = new Tournament<T, Reader>(sources.length, order);
  const { open, heads } = tournament;
  // Whether the consumer has called `return()` or `throw()`.
  let isStopped = false;
  let stopWaiting: (() => void) | undefined;

  async function advance(source: number, reader: Reader): Promise<void> {
    open[source] = reader;
    let step: IteratorResult<unknown> | undefined;
    try {
      reader.isPending = !reader.isSync;
      const next = reader.iterator.next();
      step = checkResult(
        order.where,
        reader.isSync ? (next as IteratorResult<unknown>) : await next,
      );
    } finally {
      reader.isPending = false;
      // As in `for await`, a source whose `next()` fails counts as finished, and must not be
      // closed.
      if (!step || step.done) open[source] = undefined;
    }
    heads[source] = (reader.isSync && !step.done ? await step.value : step.value) as T;
  }

  /**
   * Waits for `work`, or until the consumer stops the merge. With `Promise.race`, each call would
   * leave a handler on a promise that lives as long as the merge, which leaks memory.
   */
  const unlessStopped = (work: Promise<unknown>): Promise<unknown> =>
    new Promise((resolve, reject) => {
      stopWaiting = resolve as () => void;
      work.then(resolve, reject);
    });

  async function* items(): AsyncGenerator<T, undefined> {
    let hasFailed = false;
    try {
      await unlessStopped(
        Promise.all(sources.map(async (source, i) => advance(i, readerOf(source)))),
      );
      if (isStopped) return;
      for (let source = tournament.start(); open[source]; source = tournament.replay(source)) {
        yield heads[source];
        if (!isStopped) await unlessStopped(advance(source, open[source]!));
        if (isStopped) return;
      }
    } catch (error) {
      hasFailed = true;
      throw error;
    } finally {
      heads.length = 0;
      await closeAll(open.splice(0), hasFailed);
    }
  }

  // A generator queues `return()` and `throw()` behind a pending `next()`, which may be waiting for
  // a source that never responds. So wrap both methods to interrupt that wait first.
  const merged = items();
  for (const name of ['return', 'throw'] as const) {
    const stop = merged[name];
    merged[name] = (value) => {
      isStopped = true;
      stopWaiting?.();
      return stop.call(merged, value);
    };
  }
  return merged;
}
