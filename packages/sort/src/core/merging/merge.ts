import { checkResult } from '../../checks/iterator-result.js';
import type { Order } from '../shared/order.js';
import { Tournament } from './tournament.js';

/**
 * Merges sorted sources lazily and stably. However it ends, it closes the sources that are open.
 */
export function* merge<T>(sources: Iterable<T>[], order: Order<T>): Generator<T, undefined> {
  const tournament = new Tournament<T, Iterator<T>>(sources.length, order);
  const { open, heads } = tournament;
  const advance = (source: number, iterator: Iterator<T>): void => {
    // As in `for…of`, a source whose `next()` fails counts as finished, and must not be closed.
    open[source] = undefined;
    const step = checkResult(order.where, iterator.next());
    heads[source] = step.value;
    if (!step.done) open[source] = iterator;
  };

  let hasFailed = false;
  try {
    sources.forEach((source, i) => advance(i, source[Symbol.iterator]()));
    for (let source = tournament.start(); open[source]; source = tournament.replay(source)) {
      yield heads[source];
      advance(source, open[source]!);
    }
  } catch (error) {
    hasFailed = true;
    throw error;
  } finally {
    closeAll(open, hasFailed);
  }
}

/**
 * Closes every source, even if one throws. As in `for…of`, an error from closing is thrown only if
 * the merge has not already failed.
 */
function closeAll(open: (Iterator<unknown> | undefined)[], hasFailed: boolean): void {
  const errors: unknown[] = [];
  for (const iterator of open) {
    try {
      iterator?.return?.();
    } catch (error) {
      errors.push(error);
    }
  }
  if (errors.length > 0 && !hasFailed) throw errors[0];
}
