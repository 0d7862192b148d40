import type { Comparator } from '@sortkit/compare';
import {
  checkFunction,
  collectionOf,
  contentsBy,
  formatCollection,
  type Inspect,
  type InspectOptions,
} from '@sortkit/internal';
import { checkRemoval } from './bound-checks.js';
import type { Node, Place } from './core/node.js';
import { AFTER_TIES, BEFORE_TIES } from './core/order-search.js';
import { remove, removeRanks } from './core/remove.js';
import { search } from './core/search.js';
import { reverse, type Span } from './core/span.js';
import { readBetween, Walk } from './core/walk.js';
import { newCursor } from './cursor.js';
import { SPAN, VIEW } from './hidden-names.js';
import { EntryIterator, KeyIterator, ValueIterator } from './iterators.js';
import { type RangeBounds, readLocate, readRange, type ShortBounds } from './ranges.js';
import type { TreeCursor } from './tree-cursor.js';

/**
 * What all four tree collections and their views share. An `Item` is a `[key, value]` pair in a
 * map and the key in a set.
 *
 * Iteration survives change: it goes on after the last entry it gave, skips what was deleted and
 * visits what was added ahead. A step is O(1), and the first one after a change costs a search.
 *
 * The costs of searches and changes are amortised: a rare write rebuilds a search aid, in O(n).
 */
export abstract class TreeCollection<K, V, Item, View> implements Iterable<Item> {
  readonly #span: Span<K, V>;
  /** @internal */
  declare '[[contents]]': object;

  /** @internal */
  constructor(span: Span<K, V>) {
    this.#span = span;
    this['[[contents]]'] = contentsOf(this);
  }

  /**
   * A `Proxy` of the collection lacks its private field, and goes round by the contents.
   * @internal
   */
  get '[[span]]'(): Span<K, V> {
    return (#span in (this as object) ? this : collectionOf<this>(this['[[contents]]'])).#span;
  }

  /** @internal */
  protected abstract '[[view]]'(span: Span<K, V>): View;

  /** The name of the class. */
  abstract get [Symbol.toStringTag](): string;

  /** The comparator of the tree. A reversed view has the same one. */
  get compare(): Comparator<K> {
    return this[SPAN].tree.given;
  }

  /** The number of entries, ties included. O(1), or O(log n) in a range. */
  get size(): number {
    return this[SPAN].measure();
  }

  /** Whether there are no entries. O(1), or O(log n) in a range. */
  isEmpty(): boolean {
    return this[SPAN].measure() === 0;
  }

  /** Whether a key ties with `key`. Under natural order, one of another kind never does. O(log n). */
  has(key: K): boolean {
    return this[SPAN].find(key) !== null;
  }

  /**
   * Removes every entry, in O(1). A range removes its k entries from the tree, in O(k log n) at most.
   *
   * @throws RangeError if `NaN` or an invalid date decides where a bound falls, unless the range is
   * empty or the tree holds that key. So do the pops and {@link deleteAt}. `lte: [5, NaN]` ends where
   * the fives do, and passes. A hand-written comparator's keys cannot be seen, so only the bound
   * itself is checked.
   */
  clear(): void {
    const span = this[SPAN];
    if (span.measure() === 0) return;
    checkRemoval('clear', span);
    if (span.measure() > 0) removeRanks(span.tree, span.start, span.end);
  }

  /** The item that iteration gives first, or `undefined` if empty. O(1), or O(log n) in a range. */
  first(): Item | undefined {
    return itemOf(this[SPAN].select(0));
  }

  /** The item that iteration gives last, or `undefined` if empty. O(1), or O(log n) in a range. */
  last(): Item | undefined {
    return itemOf(this[SPAN].select(-1));
  }

  /** Removes and returns the first item, or `undefined` if empty. O(log n). */
  popFirst(): Item | undefined {
    return pop(this[SPAN], 0, 'popFirst');
  }

  /** Removes and returns the last item, or `undefined` if empty. O(log n). */
  popLast(): Item | undefined {
    return pop(this[SPAN], -1, 'popLast');
  }

  /**
   * The item with the greatest key at or before `key`, or `undefined`; of ties, the newest. Goes by
   * the tree's order even in a reversed view. O(log n).
   */
  floor(key: K): Item | undefined {
    return beside(this[SPAN], key, AFTER_TIES, -1);
  }

  /**
   * The item with the least key at or after `key`, or `undefined`; of ties, the oldest. Goes by the
   * tree's order even in a reversed view. O(log n).
   */
  ceiling(key: K): Item | undefined {
    return beside(this[SPAN], key, BEFORE_TIES, 0);
  }

  /** As {@link floor}, but strictly before `key`. O(log n). */
  lower(key: K): Item | undefined {
    return beside(this[SPAN], key, BEFORE_TIES, -1);
  }

  /** As {@link ceiling}, but strictly after `key`. O(log n). */
  higher(key: K): Item | undefined {
    return beside(this[SPAN], key, AFTER_TIES, 0);
  }

  /**
   * The item at `index` in iteration order, or `undefined` if there is none. As in an array's `at`,
   * a negative index counts from the end and a fraction is cut off. O(log n).
   */
  at(index: number): Item | undefined {
    return itemOf(this[SPAN].select(Math.trunc(index) || 0));
  }

  /**
   * The items from `start` up to `end` in iteration order, as a new array. The arguments are those
   * of an array's `slice`. O(log n + k) for k items.
   *
   * @example
   * scores.reversed().slice(20, 30); // the third page of ten, from the top
   */
  slice(start: number = 0, end: number = Infinity): Item[] {
    return readBetween(
      this[SPAN],
      Math.trunc(start) || 0,
      Math.trunc(end) || 0,
      itemAt<K, V, Item>,
    );
  }

  /** Removes and returns the item that {@link at} gives, or `undefined` if there is none. O(log n). */
  deleteAt(index: number): Item | undefined {
    return pop(this[SPAN], Math.trunc(index) || 0, 'deleteAt');
  }

  /**
   * How many entries have a key less than `key`, which need not be present. A reversed view counts
   * the greater ones, so that `at(rank(key))` always finds a key that is there. O(log n).
   */
  rank(key: K): number {
    return this[SPAN].countBefore(key);
  }

  /**
   * A live view of the entries within `bounds`. Bounds go by the tree's order, and the view keeps
   * this collection's direction. A lower bound above the upper gives an empty view. O(log n).
   *
   * @example
   * prices.range({ gte: 10, lt: 20 }).size;
   * words.range({ prefix: 'sort' }).toArray();
   * @throws TypeError for keys in place of `bounds`, `gt` with `gte`, `lt` with `lte`, a bound that
   * the order refuses, or a `prefix` in an order that is not natural.
   */
  range(bounds?: RangeBounds<K> | ShortBounds<K>): View {
    // eslint-disable-next-line prefer-rest-params -- The signature must not offer a second argument.
    return this[VIEW](readRange(this[SPAN], bounds, arguments[1]));
  }

  /**
   * A live view of the keys for which `locate` gives 0. For keys before those, in the tree's order,
   * it must give a number below 0, and for keys after them one above. It is asked again only after
   * the tree has changed. O(log n).
   *
   * @example
   * users.rangeBy((user) => user.id - 7).first(); // the record with that id
   * @throws TypeError if `locate` gives no number, or `NaN`.
   */
  rangeBy(locate: (key: K) => number): View {
    return this[VIEW](readLocate(this[SPAN], locate));
  }

  /** A live view of the same entries in the opposite direction. O(1). */
  reversed(): View {
    return this[VIEW](reverse(this[SPAN]));
  }

  /** A cursor at the first entry, or beyond the last if there is none. O(1), or O(log n) in a range. */
  cursor(): TreeCursor<K, V> {
    const cursor = newCursor(this[SPAN]);
    cursor.moveTo(0);
    return cursor;
  }

  /** Calls `callback` for each entry in order. A set passes its item as both value and key. O(n). */
  forEach(callback: (value: V, key: K, collection: this) => void, thisArg?: unknown): void {
    checkFunction('forEach', 'callback', callback);
    const visit = thisArg === undefined ? callback : callback.bind(thisArg);
    new Walk(this[SPAN]).forEach(visit, this);
  }

  /** Iterates the key of each entry, in order. O(1) a step. */
  keys(): IteratorObject<K, undefined> {
    return new KeyIterator(this[SPAN]);
  }

  /** Iterates the values in the order of their keys; in a set, the items. O(1) a step. */
  values(): IteratorObject<V, undefined> {
    return new ValueIterator(this[SPAN]);
  }

  /** Iterates `[key, value]` in order; in a set, `[item, item]`. O(1) a step. */
  entries(): IteratorObject<[K, V], undefined> {
    return new EntryIterator(this[SPAN]);
  }

  /** Iterates the items in order. O(1) a step. */
  [Symbol.iterator](): IteratorObject<Item, undefined> {
    const items = this[SPAN].tree.layout.hasValues ? this.entries() : this.keys();
    return items as IteratorObject<Item, undefined>;
  }

  /** The items in order, as a new array. O(n). */
  toArray(): Item[] {
    const items: Item[] = [];
    for (const item of this) items.push(item);
    return items;
  }

  /** As {@link toArray}. The constructor takes the result back, given the same order. O(n). */
  toJSON(): Item[] {
    return this.toArray();
  }

  /** @internal */
  [Symbol.for('nodejs.util.inspect.custom')](
    depth?: number | null,
    options?: InspectOptions,
    inspect?: Inspect,
  ): string {
    return formatCollection(this, /Map/.test(this[Symbol.toStringTag]), depth, options, inspect);
  }
}

const contentsOf = /* @__PURE__ */ contentsBy(<K, V>({ [SPAN]: span }: { [SPAN]: Span<K, V> }) =>
  readBetween(span, 0, Infinity, itemAt),
);

function itemAt<K, V, Item>(node: Node<K, V>, index: number): Item {
  return node.itemAt(index);
}

function itemOf<K, V, Item>(place: Place<K, V> | null): Item | undefined {
  return place === null ? undefined : place.node.itemAt<Item>(place.index);
}

function pop<K, V, Item>(span: Span<K, V>, index: number, where: string): Item | undefined {
  if (span.isWhole !== true && span.measure() > 0) checkRemoval(where, span);
  const place = span.select(index);
  const item = itemOf<K, V, Item>(place);
  if (place !== null) remove(span.tree, place, place.index, 1);
  return item;
}

/** The item before (`side` -1) or after (`side` 0) the gap on one side of the ties of `key`. */
function beside<K, V, Item>(
  span: Span<K, V>,
  key: K,
  stamp: number,
  side: number,
): Item | undefined {
  const { tree } = span;
  if (tree.size === 0) return undefined;
  span.measure();
  const place = search(tree, key, stamp);
  const { node } = place;
  const index = place.index + side;
  if (span.isWhole === true && index >= 0 && index < node.size) return node.itemAt(index);
  const rank = Math.min(Math.max(tree.rankAt(place), span.start), span.end) + side;
  return rank < span.start || rank >= span.end ? undefined : itemOf(tree.select(rank));
}

/**
 * Gives a new collection the nodes of `source`, if that is a whole tree of its kind and order, which
 * iterates as any other does. Says whether it did.
 * @internal
 */
export function adopt<K, V>({ tree }: Span<K, V>, source: unknown): boolean {
  const { prototype } = TreeCollection;
  if (!(source instanceof TreeCollection)) return false;
  const { isWhole, backward, tree: other } = source[SPAN] as Span<K, V>;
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
