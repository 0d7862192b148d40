import { checkKey, order } from '../comparator-checks.js';
import { countBefore, type Node } from './node.js';
import { find, rankOf } from './search.js';
import type { Handle, Tree } from './tree.js';

/** One end of a span: the gap before the ties of `key`, or after them. */
export interface Bound<K> {
  readonly key: K;
  readonly afterTies: boolean;
}

/** What a collection shows of a tree: the entries between two optional bounds, in a direction. */
export class Span<K, V> {
  /** The span holds the ranks in `[start, end)`, as of the last {@link measure}. */
  start = 0;
  end = 0;
  private measuredAt = -1;
  private readonly handle: Handle<K, V>;

  constructor(
    tree: Tree<K, V>,
    readonly lower: Bound<K> | null = null,
    readonly upper: Bound<K> | null = null,
    readonly backward = false,
  ) {
    this.handle = tree.handle;
  }

  get tree(): Tree<K, V> {
    return this.handle.tree;
  }

  /** Brings `start` and `end` up to date, and returns the number of entries. */
  measure(): number {
    const { tree, lower, upper } = this;
    if (this.measuredAt !== tree.version) {
      const end = upper ? rankOf(tree, upper.key, upper.afterTies) : tree.size;
      this.start = lower ? rankOf(tree, lower.key, lower.afterTies) : 0;
      this.end = Math.max(this.start, end);
      this.measuredAt = tree.version;
    }
    return this.end - this.start;
  }

  /** Whether the bounds are two rising numbers among numbers, so that no search for them can fail. */
  isExact(): boolean {
    const from = this.lower?.key;
    const to = this.upper?.key;
    return this.tree.exact && typeof from === 'number' && typeof to === 'number' && from < to;
  }

  /** As `find`, for entries within the bounds. */
  find(key: K): Node<K, V> | null {
    const { tree } = this;
    if (this.lower === null && this.upper === null) return find(tree, key);
    this.measure();
    const node = find(tree, key);
    const rank = node ? countBefore(node) + tree.index - 1 : -1;
    return rank >= this.start && rank < this.end ? node : null;
  }

  /** As `tree.select`, counting in the span's direction, or from its far end if negative. */
  select(index: number): Node<K, V> | null {
    const size = this.measure();
    if (index < 0) index += size;
    if (index < 0 || index >= size) return null;
    return this.tree.select(this.backward ? this.end - 1 - index : this.start + index);
  }

  /** The rank of the gap beside `key`, moved into `[start, end]`. */
  clampedRank(key: K, afterTies: boolean): number {
    this.measure();
    return Math.min(Math.max(rankOf(this.tree, key, afterTies), this.start), this.end);
  }

  /** The part of this span that is also within the given bounds. */
  narrow(lower: Bound<K> | null, upper: Bound<K> | null): Span<K, V> {
    const { tree } = this;
    const span = new Span(
      tree,
      tighter(tree, this.lower, lower, 1),
      tighter(tree, this.upper, upper, -1),
      this.backward,
    );
    // A bound that does not fit the keys fails here, not at some later use.
    if (!span.isExact()) span.measure();
    return span;
  }
}

/** The later of two bounds if `sign` is 1, the earlier if it is -1. */
function tighter<K, V>(
  tree: Tree<K, V>,
  old: Bound<K> | null,
  added: Bound<K> | null,
  sign: number,
): Bound<K> | null {
  if (added && tree.size === 0) checkKey(tree, added.key);
  if (!old || !added) return old ?? added;
  const result = order(tree, added.key, old.key) || +added.afterTies - +old.afterTies;
  return result * sign > 0 ? added : old;
}
