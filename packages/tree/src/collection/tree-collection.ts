import { checkFunction } from '@sortkit/internal';
import { checkRemoval } from '../arguments/invalid-keys.js';
import { search } from '../core/search/search.js';
import { AFTER_TIES, BEFORE_TIES } from '../core/search/by-comparator.js';
import type { TreeRange } from '../core/read/range.js';
import { RangeIterator } from '../core/read/range-iterator.js';
import { removeAt, removeRanks } from '../core/write/remove.js';
import { moveToFirst, Cursor } from './cursor.js';
import { RANGE } from './internal-keys.js';
import { EntryIterator, KeyIterator, ValueIterator } from './iterators.js';
import { itemOf, SortedCollection } from './sorted-collection.js';
import type { TreeCursor } from '../tree-cursor.js';

/**
 * What all four tree collections and their views share. An `Item` is a `[key, value]` pair in a
 * map and the key in a set.
 *
 * Iteration survives change: it goes on after the last entry it gave, skips what was deleted and
 * visits what was added ahead. A step is O(1), and the first one after a change costs a search.
 *
 * The costs of searches and changes are amortised: a rare write rebuilds a search aid, in O(n).
 */
export abstract class TreeCollection<K, V, Item, View> extends SortedCollection<K, V, Item, View> {
  /** Whether a key ties with `key`. Under natural order, one of another kind never does. O(log n). */
  has(key: K): boolean {
    return this[RANGE].find(key) !== null;
  }

  /**
   * Removes every entry, in O(1). A range removes its k entries from the tree, in O(k log n) at most.
   *
   * @throws RangeError if `NaN` or an invalid date decides where a bound falls, unless the range is
   * empty or the tree holds that key. So do the pops and {@link deleteAt}. `lte: [5, NaN]` ends where
   * the fives do, and passes. Under a hand-written comparator, the bound's own elements or properties
   * are checked by calling the comparator with copies of the bound. A `NaN` is allowed there if the
   * comparator ignores it or orders it itself.
   */
  clear(): void {
    const range = this[RANGE];
    if (range.measure() === 0) return;
    checkRemoval('clear', range);
    if (range.measure() > 0) removeRanks(range.tree, range.start, range.end);
  }

  /** Removes and returns the first item, or `undefined` if empty. O(log n). */
  popFirst(): Item | undefined {
    return pop(this[RANGE], 0, 'popFirst');
  }

  /** Removes and returns the last item, or `undefined` if empty. O(log n). */
  popLast(): Item | undefined {
    return pop(this[RANGE], -1, 'popLast');
  }

  /**
   * The item with the greatest key at or before `key`, or `undefined`; of ties, the newest. Goes by
   * the tree's order even in a reversed view. O(log n).
   */
  floor(key: K): Item | undefined {
    return nearestItem(this[RANGE], key, AFTER_TIES, -1);
  }

  /**
   * The item with the least key at or after `key`, or `undefined`; of ties, the oldest. Goes by the
   * tree's order even in a reversed view. O(log n).
   */
  ceiling(key: K): Item | undefined {
    return nearestItem(this[RANGE], key, BEFORE_TIES, 0);
  }

  /** As {@link floor}, but strictly before `key`. O(log n). */
  lower(key: K): Item | undefined {
    return nearestItem(this[RANGE], key, BEFORE_TIES, -1);
  }

  /** As {@link ceiling}, but strictly after `key`. O(log n). */
  higher(key: K): Item | undefined {
    return nearestItem(this[RANGE], key, AFTER_TIES, 0);
  }

  /** Removes and returns the item that {@link at} gives, or `undefined` if there is none. O(log n). */
  deleteAt(index: number): Item | undefined {
    return pop(this[RANGE], Math.trunc(index) || 0, 'deleteAt');
  }

  /**
   * How many entries have a key less than `key`, which need not be present. A reversed view counts
   * the greater ones, so that `at(rank(key))` always finds a key that is there. O(log n).
   */
  rank(key: K): number {
    return this[RANGE].countBefore(key);
  }

  /** A cursor at the first entry, or beyond the last if there is none. O(1), or O(log n) in a range. */
  cursor(): TreeCursor<K, V> {
    return moveToFirst(new Cursor(this[RANGE]));
  }

  /** Calls `callback` for each entry in order. A set passes its item as both value and key. O(n). */
  forEach(callback: (value: V, key: K, collection: this) => void, thisArg?: unknown): void {
    checkFunction('forEach', 'callback', callback);
    const visit = thisArg === undefined ? callback : callback.bind(thisArg);
    new RangeIterator(this[RANGE]).forEach(visit, this);
  }

  /** Iterates the key of each entry, in order. O(1) a step. */
  keys(): IteratorObject<K, undefined> {
    return new KeyIterator(this[RANGE]);
  }

  /** Iterates the values in the order of their keys; in a set, the items. O(1) a step. */
  values(): IteratorObject<V, undefined> {
    return new ValueIterator(this[RANGE]);
  }

  /** Iterates `[key, value]` in order; in a set, `[item, item]`. O(1) a step. */
  entries(): IteratorObject<[K, V], undefined> {
    return new EntryIterator(this[RANGE]);
  }

  /** Iterates the items in order. O(1) a step. */
  [Symbol.iterator](): IteratorObject<Item, undefined> {
    const items = this[RANGE].tree.layout.hasValues ? this.entries() : this.keys();
    return items as IteratorObject<Item, undefined>;
  }

  /** The items in order, as a new array. O(n). */
  toArray(): Item[] {
    const items: Item[] = [];
    for (const item of this) items.push(item);
    return items;
  }
}

function pop<K, V, Item>(range: TreeRange<K, V>, index: number, where: string): Item | undefined {
  if (range.isWhole !== true && range.measure() > 0) checkRemoval(where, range);
  const position = range.select(index);
  const item = itemOf<K, V, Item>(range, position);
  if (position !== null) removeAt(range.tree, position);
  return item;
}

/**
 * Finds the insertion point of `key`, before or after its ties. Returns the item before that point
 * if `side` is -1, and the item after it if `side` is 0.
 */
function nearestItem<K, V, Item>(
  range: TreeRange<K, V>,
  key: K,
  sequence: number,
  side: number,
): Item | undefined {
  const { tree } = range;
  if (tree.size === 0) return undefined;
  range.measure();
  const node = search(tree, key, sequence);
  const index = tree.foundIndex + side;
  if (range.isWhole === true && index >= 0 && index < node.size) return node.itemAt(index);
  const rank = Math.min(Math.max(tree.foundRank(node), range.start), range.end) + side;
  return rank < range.start || rank >= range.end ? undefined : itemOf(range, tree.select(rank));
}

/**
 * Makes a new collection share the nodes of `source`, and returns whether that was possible.
 * `source` must be a whole tree with the same class, comparator and node size, which does not
 * override iteration.
 * @internal
 */
export function shareNodes<K, V>({ tree }: TreeRange<K, V>, source: unknown): boolean {
  const { prototype } = TreeCollection;
  if (!(source instanceof TreeCollection)) return false;
  const { isWhole, backward, tree: other } = source[RANGE] as TreeRange<K, V>;
  const isAlike =
    isWhole &&
    !backward &&
    other.layout === tree.layout &&
    other.compare === tree.compare &&
    other.nodeSize === tree.nodeSize &&
    ([Symbol.iterator, 'keys', 'entries'] as const).every(
      (name) => source[name] === prototype[name],
    );
  if (isAlike) other.shareWith(tree);
  return isAlike;
}
