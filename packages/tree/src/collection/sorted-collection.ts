import type { Comparator } from '@sortkit/compare';
import {
  collectionOf,
  contentsBy,
  formatCollection,
  type Inspect,
  type InspectOptions,
} from '@sortkit/internal';
import type { Node, Position } from '../core/nodes/node.js';
import { reverse, type TreeRange } from '../core/read/range.js';
import { readBetween } from '../core/read/range-iterator.js';
import { RANGE, VIEW } from './internal-keys.js';
import { readLocate, readRange } from '../arguments/range.js';
import type { RangeBounds, ShortBounds } from '../range-bounds.js';

/**
 * The members that the four trees, `ValueSortedMap` and their views share. `K` is the type that is
 * compared, which in a `ValueSortedMap` is the type of the values.
 */
export abstract class SortedCollection<K, V, Item, View> implements Iterable<Item> {
  readonly #range: TreeRange<K, V>;
  /** @internal */
  declare '[[contents]]': object;

  /** @internal */
  constructor(range: TreeRange<K, V>) {
    this.#range = range;
    this['[[contents]]'] = contentsOf(this);
  }

  /**
   * The range that this collection shows. A `Proxy` of the collection has no private fields, so it
   * reaches the real collection through `[[contents]]`.
   * @internal
   */
  get '[[range]]'(): TreeRange<K, V> {
    return (#range in (this as object) ? this : collectionOf<this>(this['[[contents]]'])).#range;
  }

  /** @internal */
  protected abstract '[[view]]'(range: TreeRange<K, V>): View;

  /** The name of the class, which `Object.prototype.toString` reports. */
  abstract get [Symbol.toStringTag](): string;

  /**
   * The comparator that orders the collection. It is `naturalOrder` by default. A reversed view has
   * the same comparator as its source.
   */
  get compare(): Comparator<K> {
    return this[RANGE].tree.userCompare;
  }

  /**
   * The number of entries, including any duplicates. Reading it takes O(1) time,
   * or O(log n) in a range view.
   */
  get size(): number {
    return this[RANGE].measure();
  }

  /**
   * Checks whether the collection has no entries.
   *
   * Takes O(1) time, or O(log n) in a range view.
   *
   * @returns `true` if `size` is 0.
   *
   * @example
   * The example uses a `TreeSet`. The other sorted collections work in the same way.
   * ```ts
   * const sizes = new TreeSet([10, 20]);
   * console.log(sizes.isEmpty(), sizes.range({ gt: 20 }).isEmpty()); // → false true
   * ```
   */
  isEmpty(): boolean {
    return this[RANGE].measure() === 0;
  }

  /**
   * Returns the first entry in iteration order. That is the smallest entry, or the largest entry in
   * a reversed view.
   *
   * Takes O(1) time, or O(log n) in a range view.
   *
   * @returns The entry, or `undefined` if the collection is empty. A map returns a `[key, value]`
   * pair, and a set returns the item.
   *
   * @example
   * ```ts
   * console.log(new TreeMap<number, string>().set(2, 'b').set(1, 'a').first()); // → [ 1, 'a' ]
   * console.log(new TreeSet([20, 10]).first()); // → 10
   * ```
   */
  first(): Item | undefined {
    return itemOf(this[RANGE], this[RANGE].select(0));
  }

  /**
   * Returns the last entry in iteration order. That is the largest entry, or the smallest entry in
   * a reversed view.
   *
   * Takes O(1) time, or O(log n) in a range view.
   *
   * @returns The entry, or `undefined` if the collection is empty. A map returns a `[key, value]`
   * pair, and a set returns the item.
   *
   * @example
   * ```ts
   * console.log(new TreeMap<number, string>().set(2, 'b').set(1, 'a').last()); // → [ 2, 'b' ]
   * console.log(new TreeSet([20, 10]).last()); // → 20
   * ```
   */
  last(): Item | undefined {
    return itemOf(this[RANGE], this[RANGE].select(-1));
  }

  /**
   * Returns the entry at `index` in iteration order. Use it for order statistics, such as the
   * median or the k-th smallest entry.
   *
   * Takes O(log n) time.
   *
   * @param index - A zero-based index. As in `Array.prototype.at`, a negative index counts back
   * from the end, and a fraction is truncated.
   * @returns The entry, or `undefined` if `index` is out of range. A map returns a `[key, value]`
   * pair, and a set returns the item.
   *
   * @example
   * The example uses a `TreeSet`. The other sorted collections work in the same way.
   * ```ts
   * const sizes = new TreeSet([30, 10, 20]);
   * console.log(sizes.at(1), sizes.at(-1), sizes.at(3)); // → 20 30 undefined
   * ```
   */
  at(index: number): Item | undefined {
    return itemOf(this[RANGE], this[RANGE].select(Math.trunc(index) || 0));
  }

  /**
   * Copies the entries between two indexes into an array, as `Array.prototype.slice` does. The
   * indexes follow iteration order.
   *
   * Takes O(log n + k) time for k entries.
   *
   * @param start - The index of the first entry. The default is 0. A negative index counts back
   * from the end.
   * @param end - The index after the last entry. The default is `size`. A negative index counts
   * back from the end.
   * @returns A new array of a map's `[key, value]` pairs or a set's items.
   *
   * @example
   * The example uses a `TreeSet`. The other sorted collections work in the same way.
   * ```ts
   * const scores = new TreeSet([10, 20, 30, 40, 50]);
   * console.log(scores.slice(1, 3)); // → [ 20, 30 ]
   * console.log(scores.reversed().slice(0, 2)); // → [ 50, 40 ]
   * ```
   */
  slice(start: number = 0, end: number = Infinity): Item[] {
    return itemsBetween(this[RANGE], Math.trunc(start) || 0, Math.trunc(end) || 0);
  }

  /**
   * Returns a live view of the entries within `bounds`. The view copies nothing, and reflects later
   * changes to this collection. You can read and delete through the view, but you cannot add
   * through it. In a `ValueSortedMap`, the bounds are values rather than keys.
   *
   * The bounds follow the order of the comparator, even in a reversed view. The new view keeps the
   * direction of this collection. If the lower bound is above the upper bound, the view is empty.
   *
   * Take care with a bound that is computed, or that comes from user input:
   *
   * - A bound that is `undefined` is the same as no bound. `range({ lt: undefined })` has every
   *   entry, and calling `clear()` on it deletes them all.
   * - In natural order, `NaN` is larger than every number, and an invalid date is later than every
   *   date. `range({ lt: NaN })` therefore has every entry too. You can read that view, but its
   *   `clear`, `popFirst`, `popLast` and `deleteAt` throw a `RangeError` and delete nothing.
   *
   * A bound only needs the parts of a key that decide its position, such as the first elements of a
   * tuple. If a bound is an object, do not modify it while you use the view.
   *
   * Takes O(log n) time.
   *
   * @param bounds - Any of `gt` or `gte`, `lt` or `lte`, and `prefix`. See {@link RangeBounds}.
   * @returns The view.
   * @throws `TypeError` if you pass keys instead of a bounds object, both `gt` and `gte`, or both
   * `lt` and `lte`.
   * @throws `TypeError` if a bound cannot be compared with the keys, or if you pass `prefix` and
   * the comparator is not `naturalOrder` or `reverseOrder`.
   *
   * @example
   * The example uses a `TreeSet`. The other sorted collections work in the same way.
   * ```ts
   * const prices = new TreeSet([5, 10, 20]);
   * const middle = prices.range({ gte: 10, lt: 20 });
   * prices.add(15);
   * console.log(middle.toArray()); // → [ 10, 15 ]
   *
   * const words = new TreeSet(['sort', 'sorted', 'tree']);
   * console.log(words.range({ prefix: 'sort' }).size); // → 2
   * ```
   *
   * @example
   * A missing bound selects everything, so test for `undefined` before you delete:
   * ```ts
   * const times = new TreeSet([100, 200, 300]);
   * const { cutoff }: { cutoff?: number } = {};
   * console.log(times.range({ lt: cutoff }).size); // → 3
   *
   * if (cutoff !== undefined) times.range({ lt: cutoff }).clear();
   * console.log(times.size); // → 3
   * ```
   */
  range(bounds?: RangeBounds<K> | ShortBounds<K>): View {
    // eslint-disable-next-line prefer-rest-params -- The signature must not offer a second argument.
    return this[VIEW](readRange(this[RANGE], bounds, arguments[1]));
  }

  /**
   * Returns a live view of the keys for which `locate` returns 0. Use it to search by a part of a
   * key, such as the field by which objects are ordered. In a `ValueSortedMap`, `locate` receives
   * values rather than keys.
   *
   * The view remembers where the range is, and calls `locate` again only after the collection has
   * changed.
   *
   * Takes O(log n) time.
   *
   * @param locate - Returns a negative number for a key before the range, 0 for a key within the
   * range, and a positive number for a key after the range. "Before" and "after" follow the order
   * of the comparator, even in a reversed view.
   * @returns The view.
   * @throws `TypeError` if `locate` returns `NaN` or something that is not a number.
   *
   * @example
   * The example uses a `TreeSet`. The other sorted collections work in the same way.
   * ```ts
   * const users = new TreeSet([{ id: 7, role: 'admin' }], (a, b) => a.id - b.id);
   * console.log(users.rangeBy((user) => user.id - 7).first()); // → { id: 7, role: 'admin' }
   * ```
   */
  rangeBy(locate: (key: K) => number): View {
    return this[VIEW](readLocate(this[RANGE], locate));
  }

  /**
   * Returns a live view of the same entries in the opposite direction.
   *
   * Members that work by position follow the new direction. These are iteration, cursors, `first`,
   * `last`, `popFirst`, `popLast`, `at`, `deleteAt`, `slice` and `rank`. Members that work by
   * comparison still follow the comparator. These are range bounds, `floor`, `ceiling`, `lower`,
   * `higher`, `clone` and the set methods.
   *
   * Takes O(1) time.
   *
   * @returns The view.
   *
   * @example
   * The example uses a `TreeSet`. The other sorted collections work in the same way.
   * ```ts
   * const descending = new TreeSet([10, 20, 30]).reversed();
   * console.log(descending.toArray()); // → [ 30, 20, 10 ]
   * console.log(descending.first(), descending.floor(25)); // → 30 20
   * ```
   */
  reversed(): View {
    return this[VIEW](reverse(this[RANGE]));
  }

  /** Iterates over a map's `[key, value]` pairs or a set's items, in order. */
  abstract [Symbol.iterator](): IteratorObject<Item, undefined>;

  /** Copies a map's `[key, value]` pairs or a set's items into a new array, in order. */
  abstract toArray(): Item[];

  /**
   * Returns the entries for `JSON.stringify`. The constructor accepts the parsed array, in this
   * release and in every later release. The comparator and the options are not stored, so pass them
   * again.
   *
   * The limits of JSON apply: a date is written as a string, and `Infinity` as `null`.
   *
   * Takes O(n) time.
   *
   * @returns A new array of a map's `[key, value]` pairs or a set's items, in iteration order.
   *
   * @example
   * The example uses a `TreeMap`. The other sorted collections work in the same way.
   * ```ts
   * const stored = JSON.stringify(new TreeMap<string, number>().set('b', 2).set('a', 1));
   * console.log(stored); // → [["a",1],["b",2]]
   * console.log(new TreeMap(JSON.parse(stored) as [string, number][]).get('b')); // → 2
   * ```
   */
  toJSON(): Item[] {
    return this.toArray();
  }

  /** @internal */
  [Symbol.for('nodejs.util.inspect.custom')](
    depth?: number | null,
    options?: InspectOptions,
    inspect?: Inspect,
  ): string {
    return formatCollection(this, hasPairs(this), depth, options, inspect);
  }
}

/** Whether a collection prints as a map. Its tag cannot tell, because a subclass may change that. */
function hasPairs<K, V>(collection: { [RANGE]: TreeRange<K, V> }): boolean {
  try {
    return collection[RANGE].tree.layout.hasValues;
  } catch {
    // Printing must not throw, even for an object that only inherits from the class.
    return false;
  }
}

const contentsOf = /* @__PURE__ */ contentsBy(
  <K, V>({ [RANGE]: range }: { [RANGE]: TreeRange<K, V> }) => itemsBetween(range, 0, Infinity),
);

/** @internal */
export function itemsBetween<K, V, Item>(range: TreeRange<K, V>, from: number, to: number): Item[] {
  return readBetween<K, V, Item>(range, from, to, range.tree.layout.isByValue ? swappedAt : itemAt);
}

/** @internal */
export function itemOf<K, V, Item>(
  { tree }: TreeRange<K, V>,
  at: Position<K, V> | null,
): Item | undefined {
  if (at === null) return undefined;
  return tree.layout.isByValue ? swappedAt(at.node, at.index) : at.node.itemAt<Item>(at.index);
}

function itemAt<K, V, Item>(node: Node<K, V>, index: number): Item {
  return node.itemAt(index);
}

function swappedAt<K, V, Item>(node: Node<K, V>, index: number): Item {
  return [node.values![index], node.keyAt(index)] as Item;
}
