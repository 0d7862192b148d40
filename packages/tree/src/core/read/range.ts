import type { Comparator } from '@sortkit/compare';
import { checkedCompare } from '../search/compare.js';
import type { Node, Position } from '../nodes/node.js';
import { AFTER_TIES, BEFORE_TIES, searchByComparator } from '../search/by-comparator.js';
import { find, rankOf } from '../search/search.js';
import type { Tree } from '../nodes/tree.js';

/** One end of a range. It lies before or after the keys that are equal to `key`. */
export interface Bound<K> {
  readonly key: K;
  /** `BEFORE_TIES` or `AFTER_TIES`. */
  readonly sequence: number;
}

/** Selects consecutive keys, for `rangeBy` and `prefix`. */
export interface Locator<K> {
  /**
   * Ignores its first argument. Returns 0 if the second is a selected key, a positive number if the
   * selection comes after that key, and a negative number if it comes before.
   */
  readonly compare: Comparator<K>;
  /** The locator of the view that this view was made from. Both apply. */
  readonly outer: Locator<K> | null;
}

/**
 * The part of a tree that a collection or a view shows: the entries within some bounds, in one
 * direction. A collection has a range without bounds. The ranks of the bounds are cached, and
 * searched for again after entries were added or removed.
 */
export class TreeRange<K, V> {
  /**
   * The range holds the ranks in `[start, end)`. They are valid only after a call to {@link
   * measure}.
   */
  start = 0;
  end = 0;
  /** The tree's version when `start` and `end` were last computed. */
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
      let end = upper ? rankOf(tree, upper.key, upper.sequence) : tree.size;
      let start = lower ? rankOf(tree, lower.key, lower.sequence) : 0;
      for (let { locator } = this; locator && start < end; locator = locator.outer) {
        start = Math.max(
          start,
          tree.foundRank(searchByComparator(tree, locator as K, BEFORE_TIES, locator.compare)),
        );
        end = Math.min(
          end,
          tree.foundRank(searchByComparator(tree, locator as K, AFTER_TIES, locator.compare)),
        );
      }
      this.start = start;
      this.end = Math.max(start, end);
      this.measuredAt = tree.version;
    }
    return this.end - this.start;
  }

  /** Like the function `find`, but only for entries within the bounds. */
  find(key: K): Node<K, V> | null {
    if (this.isWhole === true) return find(this.tree, key);
    this.measure();
    const node = find(this.tree, key);
    const rank = node ? this.tree.foundRank(node) : 0;
    return rank > this.start && rank <= this.end ? node : null;
  }

  /**
   * Like `tree.select`, but counts in the range's direction. A negative index counts from its end.
   */
  select(index: number): Position<K, V> | null {
    const size = this.measure();
    if (index < 0) index += size;
    if (index < 0 || index >= size) return null;
    return this.tree.select(this.backward ? this.end - 1 - index : this.start + index);
  }

  /** Returns the rank at which `key` would be inserted, clamped to `[start, end]`. */
  clampedRank(key: K, sequence: number): number {
    this.measure();
    return Math.min(Math.max(rankOf(this.tree, key, sequence), this.start), this.end);
  }

  /** Returns the number of entries before `key`, in the range's direction. */
  countBefore(key: K): number {
    const rank = this.clampedRank(key, this.backward ? AFTER_TIES : BEFORE_TIES);
    return this.backward ? this.end - rank : rank - this.start;
  }
}

export function reverse<K, V>({
  tree,
  backward,
  lower,
  upper,
  locator,
}: TreeRange<K, V>): TreeRange<K, V> {
  return new TreeRange(tree, !backward, lower, upper, locator);
}

/**
 * Returns the part of a range that is also within the given bounds. `compare` is that of a {@link
 * Locator}.
 */
export function narrow<K, V>(
  range: TreeRange<K, V>,
  lower: Bound<K> | null,
  upper: Bound<K> | null,
  compare?: Comparator<K>,
): TreeRange<K, V> {
  const { tree, locator: outer } = range;
  const part = new TreeRange(
    tree,
    range.backward,
    tighter(tree, range.lower, lower, 1),
    tighter(tree, range.upper, upper, -1),
    compare ? { compare, outer } : outer,
  );
  // Measure now, so that a bound that cannot be compared with the keys throws here and not later.
  part.measure();
  return part;
}

/** Returns the later of two bounds if `sign` is 1, and the earlier if it is -1. */
function tighter<K, V>(
  tree: Tree<K, V>,
  old: Bound<K> | null,
  added: Bound<K> | null,
  sign: number,
): Bound<K> | null {
  if (!old || !added) return old ?? added;
  const result = checkedCompare(tree, added.key, old.key) || added.sequence - old.sequence;
  return result * sign > 0 ? added : old;
}
