import type { Comparator } from '@sortkit/compare';
import type { KeyContext, NeedsComparator, OrderedSource } from '@sortkit/internal';
import { shareNodes, TreeCollection } from './collection/tree-collection.js';
import { copyRange } from './core/write/copy.js';
import { add, replaceKey } from './core/write/add.js';
import { removeFound } from './core/write/remove.js';
import { emptyLike, type Tree } from './core/nodes/tree.js';
import { TreeRange } from './core/read/range.js';
import { type KeptKeys, merge } from './core/write/merge.js';
import { RANGE } from './collection/internal-keys.js';
import { KeyIterator } from './collection/iterators.js';
import { readArguments } from './arguments/constructor.js';
import type { SetTag, TreeOptions, TreeOrder } from './tree-options.js';
import { readSetLike, type SetRecord } from './arguments/set-like.js';
import type { SetLike } from './set-like.js';
import { betweenTrees, everyTieIs } from './collection/set-methods.js';

const LAYOUT = { name: 'TreeSet', hasValues: false, keepsTies: false };

/**
 * The members that read or remove, which a {@link TreeSet} shares with its views. As in a `Set`, the
 * set methods call no member of the receiver that a subclass could override.
 */
export abstract class TreeSetBase<T> extends TreeCollection<T, T, T, TreeSetView<T>> {
  /** The stored item that ties with `item`, or `undefined`. O(log n). */
  get(item: T): T | undefined {
    const range = this[RANGE];
    const node = range.find(item);
    return node === null ? undefined : node.keyAt(range.tree.foundIndex - 1);
  }

  /** Removes the item that ties with `item`, and returns whether there was one. O(log n). */
  delete(item: T): boolean {
    const range = this[RANGE];
    return removeFound(range.tree, range.find(item));
  }

  /**
   * A new set, in the tree's order, of the items in either set. Of two that tie it has this set's.
   *
   * Between two whole `TreeSet`s of one order, with sizes m ≤ n either way round, each set method takes
   * O(m log(n/m + 1)) comparisons and O(m log n) time; O(n) more to keep the items of a larger `other`
   * with another `nodeSize`. Otherwise this one takes O(log n) for each item of `other`, and O(n) more
   * for a range.
   */
  union<U>(other: SetLike<U>): TreeSet<T | U> {
    const record = readSetLike<T>('union', other);
    let result = merged(this[RANGE], other, record, [true, true, true]);
    if (!result) {
      const items = record.keys();
      result = copyOf(this[RANGE]);
      for (const item of items) result.add(item);
    }
    return result as TreeSet<T | U>;
  }

  /** A new set, in the tree's order, of this set's items that are in `other`. Between trees it costs as {@link union}; otherwise a lookup for each item of the smaller set. */
  intersection<U>(other: SetLike<U>): TreeSet<T & U> {
    const record = readSetLike<T>('intersection', other);
    const range = this[RANGE];
    let result = merged(range, other, record, [false, true, false]);
    if (!result) {
      result = setOf(emptyLike(range.tree));
      if (range.measure() <= record.size) {
        for (const item of new KeyIterator(range)) if (record.has(item)) result.add(item);
      } else {
        for (const item of record.keys()) {
          const node = range.find(item);
          if (node !== null) result.add(node.keyAt(range.tree.foundIndex - 1));
        }
      }
    }
    return result as unknown as TreeSet<T & U>;
  }

  /** A new set, in the tree's order, of the items that are not in `other`. Costs as {@link intersection}, and O(n) more for a range. */
  difference<U>(other: SetLike<U>): TreeSet<T> {
    const record = readSetLike<T>('difference', other);
    let result = merged(this[RANGE], other, record, [true, false, false]);
    if (!result) {
      result = copyOf(this[RANGE]);
      if (result.size <= record.size) {
        for (const item of result.toArray()) if (record.has(item)) result.delete(item);
      } else {
        for (const item of record.keys()) result.delete(item);
      }
    }
    return result;
  }

  /** A new set, in the tree's order, of the items in just one of the sets. Costs as {@link union}. */
  symmetricDifference<U>(other: SetLike<U>): TreeSet<T | U> {
    const record = readSetLike<T>('symmetricDifference', other);
    let result = merged(this[RANGE], other, record, [true, false, true]);
    if (!result) {
      const items = record.keys();
      result = copyOf(this[RANGE]);
      for (const item of items) {
        if (this[RANGE].find(item)) result.delete(item);
        else result.add(item);
      }
    }
    return result as TreeSet<T | U>;
  }

  /** Whether `other` has every item of this set; true if this one is empty. Costs as {@link intersection}, at most. */
  isSubsetOf(other: SetLike<unknown>): boolean {
    const record = readSetLike<T>('isSubsetOf', other);
    if (this[RANGE].measure() > record.size) return false;
    const answer = betweenTrees(this[RANGE], other, record, everyTieIs(true));
    if (answer !== undefined) return answer;
    for (const item of new KeyIterator(this[RANGE])) if (!record.has(item)) return false;
    return true;
  }

  /** Whether this set has every item of `other`; true if that one is empty. Costs as {@link intersection}, at most. */
  isSupersetOf(other: SetLike<unknown>): boolean {
    const record = readSetLike<T>('isSupersetOf', other);
    if (this[RANGE].measure() < record.size) return false;
    const answer = betweenTrees(this[RANGE], other, record, everyTieIs(true));
    if (answer !== undefined) return answer;
    for (const item of record.keys()) if (!this[RANGE].find(item)) return false;
    return true;
  }

  /** Whether the sets share no item; true if either is empty. Costs as {@link intersection}, at most. */
  isDisjointFrom(other: SetLike<unknown>): boolean {
    const record = readSetLike<T>('isDisjointFrom', other);
    const answer = betweenTrees(this[RANGE], other, record, everyTieIs(false));
    if (answer !== undefined) return answer;
    if (this[RANGE].measure() <= record.size) {
      for (const item of new KeyIterator(this[RANGE])) if (record.has(item)) return false;
    } else {
      for (const item of record.keys()) if (this[RANGE].find(item)) return false;
    }
    return true;
  }

  /** An independent `TreeSet` of these items, with the tree's order and node size. O(1), and O(log n) more at the next write to either; O(k) for a range. */
  clone(): TreeSet<T> {
    return copyOf(this[RANGE]);
  }

  /** @internal */
  protected '[[view]]'(range: TreeRange<T, T>): TreeSetView<T> {
    return new SetView(range);
  }
}

function merged<T>(
  range: TreeRange<T, T>,
  other: unknown,
  record: SetRecord<T>,
  keptKeys: KeptKeys,
): TreeSet<T> | undefined {
  return betweenTrees(range, other, record, (left, right) => setOf(merge(left, right, keptKeys)));
}

function setOf<T>(tree: Tree<T, T>): TreeSet<T> {
  return new TreeSet<T>(new TreeRange(tree) as never);
}

function copyOf<T>(range: TreeRange<T, T>): TreeSet<T> {
  return new TreeSet<T>(copyRange(range) as never);
}

/** A live part or direction of a {@link TreeSet}, from `range` or `reversed`. It cannot add. */
export interface TreeSetView<T> extends TreeSetBase<T> {
  /** The name of the view's kind. */
  readonly [Symbol.toStringTag]: 'TreeSetView';
}

class SetView<T> extends TreeSetBase<T> {
  get [Symbol.toStringTag](): 'TreeSetView' {
    return 'TreeSetView';
  }
}

/**
 * A `Set` that keeps its items in order. Items are the same when they tie, and must not change
 * while they are in the set. The set methods ask either side's `has`, so both sides should agree
 * on what is equal.
 *
 * @example
 * const sizes = new TreeSet([40, 10, 20]);
 * sizes.ceiling(15); // 20
 */
export class TreeSet<T> extends TreeSetBase<T> {
  /** A set of `items` in the given order. Of ties, the first stays. O(n) if they are sorted, else O(n log n). */
  constructor(items: Iterable<T> | null | undefined, order: TreeOrder<T>);
  /** A set of `items` in natural order. Of ties, the first stays. O(n) if they are sorted, else O(n log n). */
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
  get [Symbol.toStringTag](): 'TreeSet' {
    return 'TreeSet';
  }

  /**
   * Adds `item`, unless one that ties is there. Under natural order `-0` is stored as `0`. O(log n).
   *
   * @throws TypeError if the order refuses the item. Nothing has changed then.
   */
  add(item: T): this {
    add(this[RANGE].tree, item, item);
    return this;
  }

  /**
   * Stores `item` in any case, and returns the item that tied with it, or `undefined`. O(log n).
   *
   * @throws TypeError if the order refuses the item. Nothing has changed then.
   */
  replace(item: T): T | undefined {
    return replaceKey(this[RANGE].tree, item);
  }
}

/** Whether `add` is not overridden. A subclass that overrides it must be called for each item. */
function hasDefaultAdd<T>(tree: TreeSet<T>): boolean {
  return tree.add === TreeSet.prototype.add;
}
