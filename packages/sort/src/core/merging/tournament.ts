import type { Order } from '../shared/order.js';
import { compareItems } from '../shared/search.js';

/** Finds the least of the sources' next items, in O(log k) after one of them has moved on. */
export class Tournament<T, Source> {
  /** The iterator of each source that has not ended, and its next item. */
  readonly open: (Source | undefined)[] = [];
  readonly heads: T[] = [];
  /** Node i holds the winner of nodes 2i and 2i + 1, and the leaves start at `count`. */
  private readonly winners: number[];

  constructor(
    private readonly count: number,
    private readonly order: Order<T>,
  ) {
    this.winners = Array.from({ length: 2 * count }, (_, node) => node - count);
  }

  /** The source with the least item, once each has its first. It has ended only if all have. */
  start(): number {
    for (let node = this.count - 1; node > 0; node--) this.play(node);
    return this.winners[1];
  }

  /** The same, after that source has moved on. */
  replay(source: number): number {
    for (let node = (this.count + source) >>> 1; node > 0; node >>>= 1) this.play(node);
    return this.winners[1];
  }

  /** Of ties, the earlier source wins. */
  private play(node: number): void {
    const { winners, open, heads } = this;
    const early = Math.min(winners[2 * node], winners[2 * node + 1]);
    const late = Math.max(winners[2 * node], winners[2 * node + 1]);
    const lateWins =
      !open[early] || (open[late] && compareItems(heads[late], heads[early], this.order) < 0);
    winners[node] = lateWins ? late : early;
  }
}
