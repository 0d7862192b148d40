import type { Order } from '../shared/order.js';
import { compareItems } from '../shared/search.js';

/**
 * A tournament tree (winner tree), which finds the source whose next item is the smallest.
 *
 * Each leaf is a source, and each inner node holds the winner of its two children: the source with
 * the smaller next item. When the winner moves on to its next item, only the nodes above its leaf
 * are compared again, which takes O(log k) comparisons for k sources.
 *
 * ```text
 *              B
 *          B       D
 *        A   B   C   D     sources
 *        5   2   9   4     their next items
 * ```
 */
export class Tournament<T, Source> {
  /** The iterator of each source, or `undefined` if the source has ended. */
  readonly open: (Source | undefined)[] = [];
  /** The next item of each source. */
  readonly heads: T[] = [];
  /** Node i holds the winner of nodes 2i and 2i + 1, and the leaves start at `count`. */
  private readonly winners: number[];

  constructor(
    private readonly count: number,
    private readonly order: Order<T>,
  ) {
    this.winners = Array.from({ length: 2 * count }, (_, node) => node - count);
  }

  /**
   * Builds the tree from the first items, and returns the winner. The winner is a source that has
   * ended only if all of them have.
   */
  start(): number {
    for (let node = this.count - 1; node > 0; node--) this.play(node);
    return this.winners[1];
  }

  /** Returns the new winner after `source` has moved on to its next item. */
  replay(source: number): number {
    for (let node = (this.count + source) >>> 1; node > 0; node >>>= 1) this.play(node);
    return this.winners[1];
  }

  /** Sets the winner of a node. If the items are equal, the earlier source wins, for stability. */
  private play(node: number): void {
    const { winners, open, heads } = this;
    const early = Math.min(winners[2 * node], winners[2 * node + 1]);
    const late = Math.max(winners[2 * node], winners[2 * node + 1]);
    const lateWins =
      !open[early] || (open[late] && compareItems(heads[late], heads[early], this.order) < 0);
    winners[node] = lateWins ? late : early;
  }
}
