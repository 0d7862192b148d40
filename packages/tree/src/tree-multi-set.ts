import type { Comparator } from '@sortkit/compare';
import type { KeyContext, NeedsComparator, OrderedSource } from '@sortkit/internal';
import { copyInto, TreeCollection } from './collection.js';
import { put } from './core/insert.js';
import { remove, removeRanks } from './core/remove.js';
import type { Span } from './core/span.js';
import { findTies, rankAmongTies, removeIdentical } from './core/ties.js';
import { type SetTag, readArguments, type TreeOptions, type TreeOrder } from './options.js';

const LAYOUT = { name: 'TreeMultiSet', hasValues: false, rankAmongTies };

/** The members that read or remove, which a {@link TreeMultiSet} shares with its views. */
export abstract class TreeMultiSetBase<T> extends TreeCollection<T, T, T, TreeMultiSetView<T>> {
  /** How many items tie with `item`. O(log n). */
  count(item: T): number {
    const [start, end] = findTies(this.span, item);
    return end - start;
  }

  /** Removes the k items that tie with `item`, and returns k. O((k + 1) log n) at most. */
  deleteAll(item: T): number {
    const [start, end] = findTies(this.span, item);
    removeRanks(this.span.tree, start, end);
    return end - start;
  }

  /**
   * Removes `item` itself if it is there, else the oldest item that ties with it. Returns whether
   * it removed one. O(log n + k) among k ties.
   */
  delete(item: T): boolean {
    const { tree } = this.span;
    const [start, end] = findTies(this.span, item);
    if (start >= end) return false;
    if (!removeIdentical(tree, start, end, 'keys', item))
      remove(tree, tree.select(start), tree.index);
    return true;
  }

  /** An independent `TreeMultiSet` of these items, with the tree's order and node size. O(n). */
  clone(): TreeMultiSet<T> {
    return copyInto(new TreeMultiSet<T>(this.span.tree.compare), this.span);
  }

  /** @internal */
  protected view(span: Span<T, T>): TreeMultiSetView<T> {
    return new MultiSetView(span);
  }
}

/** A live part or direction of a {@link TreeMultiSet}, from `range` or `reversed`. It cannot add. */
export interface TreeMultiSetView<T> extends TreeMultiSetBase<T> {
  /** The name of the view's kind. */
  readonly [Symbol.toStringTag]: 'TreeMultiSetView';
}

class MultiSetView<T> extends TreeMultiSetBase<T> {
  get [Symbol.toStringTag](): 'TreeMultiSetView' {
    return 'TreeMultiSetView';
  }
}

/**
 * A sorted collection that keeps ties, in the order they were added. Items must not change while
 * they are in it.
 *
 * @example
 * const window = new TreeMultiSet([7, 2, 7]);
 * window.at(window.size >> 1); // 7, the median
 */
export class TreeMultiSet<T> extends TreeMultiSetBase<T> {
  /** A set of `items` in the given order. Ties keep their order. O(n) if they are sorted, else O(n log n). */
  constructor(items: Iterable<T> | null | undefined, order: TreeOrder<T>);
  /** A set of `items` in natural order. Ties keep their order. O(n) if they are sorted, else O(n log n). */
  constructor(
    items?: Iterable<T> | null | KeyContext<T>,
    order?: Comparator<T> | TreeOptions<T>,
    ..._: NeedsComparator<T>
  );
  /** A copy of a tree set or of its view, in the order of that tree. O(n), or O(n log n) from a reversed view. */
  constructor(source: OrderedSource<T, T, SetTag> | KeyContext<T>, options?: TreeOptions<T>);
  /** An empty set in the order of `compare`. */
  constructor(compare: Comparator<T>);
  /** An empty set, by default in natural order. */
  constructor(order: Comparator<T> | TreeOptions<T> | undefined, ..._: NeedsComparator<T>);
  /** An empty set in the given order. */
  constructor(order: TreeOrder<T>);
  constructor(...args: unknown[]) {
    const [span, items] = readArguments<T, T, T>(LAYOUT, args);
    super(span, false);
    for (const item of items) this.add(item);
  }

  /** The name of the class. */
  get [Symbol.toStringTag](): 'TreeMultiSet' {
    return 'TreeMultiSet';
  }

  /**
   * Adds `item` after those that tie with it. Under natural order `-0` is stored as `0`. O(log n).
   *
   * @throws TypeError if the order refuses the item. Nothing has changed then.
   */
  add(item: T): this {
    put(this.span.tree, item, item);
    return this;
  }
}
