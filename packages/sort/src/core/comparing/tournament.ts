import type { Order } from '../order.js';
import { compareItems } from '../search.js';

/** Merges sorted sources, lazily and stably. However it ends, it closes those still open. */
export function* tournament<T>(sources: Iterable<T>[], order: Order<T>): Generator<T, undefined> {
  const count = sources.length;
  const open: (Iterator<T> | undefined)[] = [];
  const heads: T[] = [];
  const advance = (source: number, iterator: Iterator<T>): void => {
    // A source whose own `next` throws is finished, and must not be closed.
    open[source] = undefined;
    const step = iterator.next();
    heads[source] = step.value;
    if (!step.done) open[source] = iterator;
  };
  // Node i holds the winner of nodes 2i and 2i + 1, and the leaves start at `count`.
  const winners = new Array<number>(2 * count);
  const play = (node: number): void => {
    const early = Math.min(winners[2 * node], winners[2 * node + 1]);
    const late = Math.max(winners[2 * node], winners[2 * node + 1]);
    const lateWins =
      !open[early] || (open[late] && compareItems(heads[late], heads[early], order) < 0);
    winners[node] = lateWins ? late : early;
  };

  let hasFailed = false;
  try {
    sources.forEach((source, i) => {
      winners[count + i] = i;
      advance(i, source[Symbol.iterator]());
    });
    for (let node = count - 1; node > 0; node--) play(node);
    for (let source = winners[1]; open[source]; source = winners[1]) {
      yield heads[source];
      advance(source, open[source]!);
      for (let node = (count + source) >>> 1; node > 0; node >>>= 1) play(node);
    }
  } catch (error) {
    hasFailed = true;
    throw error;
  } finally {
    closeAll(open, hasFailed);
  }
}

/** Closes every source even if one throws. As in `for…of`, an earlier error outranks theirs. */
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
