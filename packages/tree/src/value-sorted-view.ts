import type { Comparator } from '@sortkit/compare';
import {
  checkFunction,
  collectionOf,
  contentsBy,
  formatCollection,
  type Inspect,
  type InspectOptions,
  releasing,
} from '@sortkit/internal';
import type { Node, Place } from './core/node.js';
import { reverse, Span } from './core/span.js';
import { emptyLike } from './core/tree.js';
import { readBetween, Walk } from './core/walk.js';
import { ROWS } from './hidden-names.js';
import { type RangeBounds, readRange, type ShortBounds } from './ranges.js';
import type { ValueIndex } from './value-index.js';

/** @internal */
export interface Sight<K, V> {
  readonly index: ValueIndex<K, V>;
  readonly span: Span<V, K>;
}

/**
 * The members that read, which a {@link ValueSortedMap} shares with its views.
 *
 * A loop visits the keys that were there at its start, in the order that they had then. It skips
 * those that have gone and gives the present value of the others, so it may set any value.
 */
export abstract class ValueSortedMapBase<K, V> implements ReadonlyMap<K, V> {
  readonly #sight: Sight<K, V>;
  /** @internal */
  declare '[[contents]]': object;

  /** @internal */
  constructor(sight: Sight<K, V>) {
    this.#sight = sight;
    this['[[contents]]'] = contentsOf(this);
  }

  /**
   * A `Proxy` of the map lacks its private field, and goes round by the contents.
   * @internal
   */
  get '[[rows]]'(): Sight<K, V> {
    return (#sight in (this as object) ? this : collectionOf<this>(this['[[contents]]'])).#sight;
  }

  /** The name of the class. */
  abstract get [Symbol.toStringTag](): string;

  /** The comparator of the values. A reversed view has the same one. */
  get compare(): Comparator<V> {
    return this[ROWS].span.tree.given;
  }

  /** The number of entries. O(1), or O(log n) in a range. */
  get size(): number {
    return this[ROWS].span.measure();
  }

  /** Whether there are no entries. O(1), or O(log n) in a range. */
  isEmpty(): boolean {
    return this[ROWS].span.measure() === 0;
  }

  /** The value of `key`, or `undefined`. O(1), or O(log n) in a range. */
  get(key: K): V | undefined {
    const sight = this[ROWS];
    return sight.span.isWhole || rankIn(sight, key) !== undefined
      ? sight.index.rows.get(key)?.value
      : undefined;
  }

  /** Whether `key` is there. O(1), or O(log n) in a range. */
  has(key: K): boolean {
    const sight = this[ROWS];
    return sight.span.isWhole ? sight.index.rows.has(key) : rankIn(sight, key) !== undefined;
  }

  /** How many entries come before that of `key`, or `undefined` if it is absent. O(log n). */
  rank(key: K): number | undefined {
    return rankIn(this[ROWS], key);
  }

  /** The entry at `index`, which is read as by an array's `at`, or `undefined`. O(log n). */
  at(index: number): [K, V] | undefined {
    return entryOf(this[ROWS].span.select(Math.trunc(index) || 0));
  }

  /** The entry that iteration gives first, or `undefined` if empty. O(1), or O(log n) in a range. */
  first(): [K, V] | undefined {
    return entryOf(this[ROWS].span.select(0));
  }

  /** The entry that iteration gives last, or `undefined` if empty. O(1), or O(log n) in a range. */
  last(): [K, V] | undefined {
    return entryOf(this[ROWS].span.select(-1));
  }

  /** The entries from `start` up to `end`, as by an array's `slice`. O(log n + k) for k entries. */
  slice(start: number = 0, end: number = Infinity): [K, V][] {
    return readBetween(this[ROWS].span, Math.trunc(start) || 0, Math.trunc(end) || 0, entryAt);
  }

  /**
   * A live view of the entries whose values are within `bounds`, which are those of a tree's `range`. O(log n).
   *
   * @example
   * scores.range({ gte: 100 }).size;
   */
  range(bounds?: RangeBounds<V> | ShortBounds<V>): ValueSortedMapView<K, V> {
    const { index, span } = this[ROWS];
    // eslint-disable-next-line prefer-rest-params -- The signature must not offer a second argument.
    return new SortedView({ index, span: readRange(span, bounds, arguments[1]) });
  }

  /** A live view of the same entries in the opposite direction, ties included. O(1). */
  reversed(): ValueSortedMapView<K, V> {
    const { index, span } = this[ROWS];
    return new SortedView({ index, span: reverse(span) });
  }

  /** Calls `callback` for each entry in order. O(n). */
  forEach(callback: (value: V, key: K, map: this) => void, thisArg?: unknown): void {
    checkFunction('forEach', 'callback', callback);
    for (const [key, value] of iterate(this[ROWS], pair)) callback.call(thisArg, value, key, this);
  }

  /** Iterates the keys in the order of their values. O(1) a step. */
  keys(): IteratorObject<K, undefined> {
    return iterate(this[ROWS], (key) => key);
  }

  /** Iterates the values in order. O(1) a step. */
  values(): IteratorObject<V, undefined> {
    return iterate(this[ROWS], (_, value) => value);
  }

  /** Iterates `[key, value]` in order. O(1) a step. */
  entries(): IteratorObject<[K, V], undefined> {
    return iterate(this[ROWS], pair);
  }

  /** As {@link entries}. */
  [Symbol.iterator](): IteratorObject<[K, V], undefined> {
    return this.entries();
  }

  /** The entries in order, as a new array. O(n). */
  toArray(): [K, V][] {
    return readBetween(this[ROWS].span, 0, Infinity, entryAt);
  }

  /** As {@link toArray}. The constructor takes the result back, given the same order. O(n). */
  toJSON(): [K, V][] {
    return this.toArray();
  }

  /** @internal */
  [Symbol.for('nodejs.util.inspect.custom')](
    depth?: number | null,
    options?: InspectOptions,
    inspect?: Inspect,
  ): string {
    return formatCollection(this, true, depth, options, inspect);
  }
}

/** A live part or direction of a {@link ValueSortedMap}, from `range` or `reversed`. It only reads. */
export interface ValueSortedMapView<K, V> extends ValueSortedMapBase<K, V> {
  /** The name of the view's kind. */
  readonly [Symbol.toStringTag]: 'ValueSortedMapView';
}

class SortedView<K, V> extends ValueSortedMapBase<K, V> {
  get [Symbol.toStringTag](): 'ValueSortedMapView' {
    return 'ValueSortedMapView';
  }
}

const contentsOf = /* @__PURE__ */ contentsBy(<K, V>({ [ROWS]: sight }: { [ROWS]: Sight<K, V> }) =>
  readBetween(sight.span, 0, Infinity, entryAt),
);

function pair<K, V>(key: K, value: V): [K, V] {
  return [key, value];
}

function entryAt<K, V>(node: Node<V, K>, index: number): [K, V] {
  return [node.values![index], node.keyAt(index)];
}

function entryOf<K, V>(place: Place<V, K> | null): [K, V] | undefined {
  return place === null ? undefined : entryAt(place.node, place.index);
}

function rankIn<K, V>({ index, span }: Sight<K, V>, key: K): number | undefined {
  const row = index.rows.get(key);
  if (row === undefined || span.measure() === 0) return undefined;
  const rank = span.tree.rankAt(index.placeOf(row)) - 1;
  if (rank < span.start || rank >= span.end) return undefined;
  return span.backward ? span.end - 1 - rank : rank - span.start;
}

/** Walks a clone of the tree. In the tree itself, an entry that is set to a later value would come again. */
function iterate<K, V, T>(
  { index, span }: Sight<K, V>,
  give: (key: K, value: V) => T,
): IteratorObject<T, undefined> {
  const { tree, backward } = span;
  const count = span.measure();
  const walk = new Walk(new Span(tree.shareWith(emptyLike(tree)), backward));
  if (count > 0) walk.goTo(backward ? span.end - 1 : span.start);
  return releasing(steps(index, walk, count, give));
}

function* steps<K, V, T>(
  { rows, tree }: ValueIndex<K, V>,
  walk: Walk<V, K>,
  count: number,
  give: (key: K, value: V) => T,
): Generator<T, undefined> {
  for (let i = 0; i < count; i++) {
    if (i > 0) walk.move(walk.direction);
    const key = walk.node!.values![walk.index];
    if (tree.version === walk.version) yield give(key, walk.key);
    else if (rows.get(key)?.stamp === walk.stamp) yield give(key, rows.get(key)!.value);
  }
}
