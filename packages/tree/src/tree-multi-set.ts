import type { Comparator } from '@sortkit/compare';
import {
  type KeyContext,
  type NeedsComparator,
  type OrderedSource,
  releasing,
} from '@sortkit/internal';
import { shareNodes, TreeCollection } from './collection/tree-collection.js';
import { copyRange } from './core/write/copy.js';
import { add } from './core/write/add.js';
import { removeRanks } from './core/write/remove.js';
import type { TreeRange } from './core/read/range.js';
import { findTies, findValue, groupsOf } from './core/read/ties.js';
import { RANGE } from './collection/internal-keys.js';
import { readArguments } from './arguments/constructor.js';
import type { SetTag, TreeOptions, TreeOrder } from './tree-options.js';

const LAYOUT = { name: 'TreeMultiSet', hasValues: false, keepsTies: true };

/** The members that read or remove, which a {@link TreeMultiSet} shares with its views. */
export abstract class TreeMultiSetBase<T> extends TreeCollection<T, T, T, TreeMultiSetView<T>> {
  /** How many items tie with `item`. O(log n). */
  count(item: T): number {
    const [start, end] = findTies(this[RANGE], item);
    return end - start;
  }

  /** Removes the k items that tie with `item`, and returns k. O((k + 1) log n) at most. */
  deleteAll(item: T): number {
    const [start, end] = findTies(this[RANGE], item);
    removeRanks(this[RANGE].tree, start, end);
    return end - start;
  }

  /**
   * Removes `item` itself if it is there, else the oldest item that ties with it. Returns whether
   * it removed one. O(log n + k) among k ties.
   */
  delete(item: T): boolean {
    const { tree } = this[RANGE];
    const [start, end] = findTies(this[RANGE], item);
    if (start >= end) return false;
    const rank = Math.max(findValue(tree, item, item, start, end), start);
    removeRanks(tree, rank, rank + 1);
    return true;
  }

  /**
   * Iterates `[key, items]` for each distinct key, in the direction of the view. The key is that of the
   * oldest tie, and the items are a new array, oldest first. O(log n + k) for a group of k.
   */
  groups(): IteratorObject<[T, T[]], undefined> {
    return releasing(groupsOf(this[RANGE]));
  }

  /** An independent `TreeMultiSet` of these items, with the tree's order and node size. O(1), and O(log n) more at the next write to either; O(k) for a range. */
  clone(): TreeMultiSet<T> {
    return new TreeMultiSet<T>(copyRange(this[RANGE]) as never);
  }

  /** @internal */
  protected '[[view]]'(range: TreeRange<T, T>): TreeMultiSetView<T> {
    return new MultiSetView(range);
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
  /** A copy of a tree set or of its view, in the order of that tree. O(1) for a whole tree of this class and node size, loaded in the same module format, O(n log n) from a reversed view, and else O(n). */
  constructor(source: OrderedSource<T, T, SetTag> | KeyContext<T>, options?: TreeOptions<T>);
  /** An empty set in the order of `compare`. */
  constructor(compare: Comparator<T>);
  /** An empty set, by default in natural order. */
  constructor(order: Comparator<T> | TreeOptions<T> | undefined, ..._: NeedsComparator<T>);
  /** An empty set in the given order. */
  constructor(order: TreeOrder<T>);
  constructor(first?: unknown, second?: unknown, ..._: unknown[]) {
    const { range, items } = readArguments<T, T, T>(LAYOUT, first, second);
    super(range);
    if (items === undefined || (hasDefaultAdd(this) && shareNodes(range, items))) return;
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
    add(this[RANGE].tree, item, item);
    return this;
  }
}

/** Whether `add` is not overridden. A subclass that overrides it must be called for each item. */
function hasDefaultAdd<T>(tree: TreeMultiSet<T>): boolean {
  return tree.add === TreeMultiSet.prototype.add;
}
