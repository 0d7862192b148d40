import { checkResult } from '../../checks/iterator-result.js';
import type { Order } from '../shared/order.js';
import { type AnySource, closeAll, type Reader, readerOf } from './readers.js';
import { Tournament } from './tournament.js';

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
      step = checkResult(
        order.where,
        reader.isSync ? (next as IteratorResult<unknown>) : await next,
      );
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

  // A generator's own two would queue behind a `next` that waits for a silent source.
  const merged = items();
  for (const name of ['return', 'throw'] as const) {
    const leave = merged[name];
    merged[name] = (value) => {
      isLeft = true;
      stopWaiting?.();
      return leave.call(merged, value);
    };
  }
  return merged;
}
