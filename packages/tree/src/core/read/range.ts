import type { Comparator } from '@sortkit/compare';
import { order } from '../search/compare.js';
import type { Place } from '../nodes/node.js';
import { AFTER_TIES, BEFORE_TIES, searchByOrder } from '../search/by-comparator.js';
import { find, rankOf } from '../search/find.js';
import type { Tree } from '../nodes/tree.js';

/** One end of a span: the gap before the ties of `key`, or after them. */
export interface Bound<K> {
  readonly key: K;
  readonly stamp: number;
}

/** Marks some keys in a row: `compare` sets them against its second argument, and ignores its first. */
export interface Locator<K> {
  readonly compare: Comparator<K>;
  /** One that the span is also within. */
  readonly outer: Locator<K> | null;
}

/** What a collection shows of a tree: the entries within some bounds, in a direction. */
export class Span<K, V> {
  /** The span holds the ranks in `[start, end)`, as of the last {@link measure}. */
  start = 0;
  end = 0;
  measuredAt = -1;
  readonly isWhole: boolean;

  constructor(
    readonly tree: Tree<K, V>,
    readonly backward = false,
    readonly lower: Bound<K> | null = null,
    readonly upper: Bound<K> | null = null,
    readonly locator: Locator<K> | null = null,
  ) {
    this.isWhole = lower === null && upper === null && locator === null;
  }

  /** Brings `start` and `end` up to date, and returns the number of entries. */
  measure(): number {
    const { tree, lower, upper } = this;
    if (this.isWhole === true) return (this.end = tree.size);
    if (!tree.hasSameRanks(this.measuredAt)) {
      let end = upper ? rankOf(tree, upper.key, upper.stamp) : tree.size;
      let start = lower ? rankOf(tree, lower.key, lower.stamp) : 0;
      for (let { locator } = this; locator && start < end; locator = locator.outer) {
        start = Math.max(
          start,
          tree.rankAt(searchByOrder(tree, locator as K, BEFORE_TIES, locator.compare)),
        );
        end = Math.min(
          end,
          tree.rankAt(searchByOrder(tree, locator as K, AFTER_TIES, locator.compare)),
        );
      }
      this.start = start;
      this.end = Math.max(start, end);
      this.measuredAt = tree.version;
    }
    return this.end - this.start;
  }

  /** As `find`, for entries within the bounds. */
  find(key: K): Place<K, V> | null {
    if (this.isWhole === true) return find(this.tree, key);
    this.measure();
    const place = find(this.tree, key);
    const rank = place ? this.tree.rankAt(place) : 0;
    return rank > this.start && rank <= this.end ? place : null;
  }

  /** As `tree.select`, counting in the span's direction, or from its far end if negative. */
  select(index: number): Place<K, V> | null {
    const size = this.measure();
    if (index < 0) index += size;
    if (index < 0 || index >= size) return null;
    return this.tree.select(this.backward ? this.end - 1 - index : this.start + index);
  }

  /** The rank of the gap beside `key`, moved into `[start, end]`. */
  clampedRank(key: K, stamp: number): number {
    this.measure();
    return Math.min(Math.max(rankOf(this.tree, key, stamp), this.start), this.end);
  }

  /** How many entries come before `key`, in the span's direction. */
  countBefore(key: K): number {
    const rank = this.clampedRank(key, this.backward ? AFTER_TIES : BEFORE_TIES);
    return this.backward ? this.end - rank : rank - this.start;
  }
}

export function reverse<K, V>({ tree, backward, lower, upper, locator }: Span<K, V>): Span<K, V> {
  return new Span(tree, !backward, lower, upper, locator);
}

/** The part of a span that is also within the given bounds, and among the keys that `compare` marks. */
export function narrow<K, V>(
  span: Span<K, V>,
  lower: Bound<K> | null,
  upper: Bound<K> | null,
  compare?: Comparator<K>,
): Span<K, V> {
  const { tree, locator: outer } = span;
  const part = new Span(
    tree,
    span.backward,
    tighter(tree, span.lower, lower, 1),
    tighter(tree, span.upper, upper, -1),
    compare ? { compare, outer } : outer,
  );
  // A bound that does not fit the keys fails here, not at some later use.
  part.measure();
  return part;
}

/** The later of two bounds if `sign` is 1, the earlier if it is -1. */
function tighter<K, V>(
  tree: Tree<K, V>,
  old: Bound<K> | null,
  added: Bound<K> | null,
  sign: number,
): Bound<K> | null {
  if (!old || !added) return old ?? added;
  const result = order(tree, added.key, old.key) || added.stamp - old.stamp;
  return result * sign > 0 ? added : old;
}
