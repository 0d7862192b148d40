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

/** What the trees, `ValueSortedMap` and their views share. They are in the order of their `K`s. */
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

  /** The name of the class. */
  abstract get [Symbol.toStringTag](): string;

  /** The comparator in use. A reversed view has the same one. */
  get compare(): Comparator<K> {
    return this[RANGE].tree.userCompare;
  }

  /** The number of entries, ties included. O(1), or O(log n) in a range. */
  get size(): number {
    return this[RANGE].measure();
  }

  /** Whether there are no entries. O(1), or O(log n) in a range. */
  isEmpty(): boolean {
    return this[RANGE].measure() === 0;
  }

  /** The item that iteration gives first, or `undefined` if empty. O(1), or O(log n) in a range. */
  first(): Item | undefined {
    return itemOf(this[RANGE], this[RANGE].select(0));
  }

  /** The item that iteration gives last, or `undefined` if empty. O(1), or O(log n) in a range. */
  last(): Item | undefined {
    return itemOf(this[RANGE], this[RANGE].select(-1));
  }

  /**
   * The item at `index` in iteration order, or `undefined` if there is none. As in an array's `at`,
   * a negative index counts from the end and a fraction is cut off. O(log n).
   */
  at(index: number): Item | undefined {
    return itemOf(this[RANGE], this[RANGE].select(Math.trunc(index) || 0));
  }

  /**
   * The items from `start` up to `end` in iteration order, as a new array. The arguments are those
   * of an array's `slice`. O(log n + k) for k items.
   *
   * @example
   * scores.reversed().slice(20, 30); // the third page of ten, from the top
   */
  slice(start: number = 0, end: number = Infinity): Item[] {
    return itemsBetween(this[RANGE], Math.trunc(start) || 0, Math.trunc(end) || 0);
  }

  /**
   * A live view of the entries within `bounds`. Bounds go by the tree's order, and the view keeps
   * this collection's direction. In a `ValueSortedMap` they are values. A lower bound above the upper gives an empty view. O(log n).
   *
   * @example
   * prices.range({ gte: 10, lt: 20 }).size;
   * words.range({ prefix: 'sort' }).toArray();
   * @throws TypeError for keys in place of `bounds`, `gt` with `gte`, `lt` with `lte`, a bound that
   * the order refuses, or a `prefix` in an order that is not natural.
   */
  range(bounds?: RangeBounds<K> | ShortBounds<K>): View {
    // eslint-disable-next-line prefer-rest-params -- The signature must not offer a second argument.
    return this[VIEW](readRange(this[RANGE], bounds, arguments[1]));
  }

  /**
   * A live view of the keys for which `locate` gives 0. For keys before those, in the tree's order,
   * it must give a number below 0, and for keys after them one above. It is asked again only after
   * the tree has changed. In a `ValueSortedMap` it gets the values. O(log n).
   *
   * @example
   * users.rangeBy((user) => user.id - 7).first(); // the record with that id
   * @throws TypeError if `locate` gives no number, or `NaN`.
   */
  rangeBy(locate: (key: K) => number): View {
    return this[VIEW](readLocate(this[RANGE], locate));
  }

  /** A live view of the same entries in the opposite direction. O(1). */
  reversed(): View {
    return this[VIEW](reverse(this[RANGE]));
  }

  /** Iterates the items in order. O(1) a step. */
  abstract [Symbol.iterator](): IteratorObject<Item, undefined>;

  /** The items in order, as a new array. O(n). */
  abstract toArray(): Item[];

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
