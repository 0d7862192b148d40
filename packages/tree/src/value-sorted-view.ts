import { checkFunction, collectionOf, releasing } from '@sortkit/internal';
import { emptyLike } from './core/nodes/tree.js';
import { Span } from './core/walk/span.js';
import { Walk } from './core/walk/walk.js';
import { ROWS, SPAN } from './hidden-names.js';
import { itemsBetween, SortedCollection } from './sorted-collection.js';
import type { ValueIndex } from './value-index.js';

/**
 * The members that read, which a {@link ValueSortedMap} shares with its views.
 *
 * A loop visits the keys that were there at its start, in the order that they had then. It skips
 * those that have gone and gives the present value of the others, so it may set any value.
 */
export abstract class ValueSortedMapBase<K, V>
  extends SortedCollection<V, K, [K, V], ValueSortedMapView<K, V>>
  implements ReadonlyMap<K, V>
{
  readonly #index: ValueIndex<K, V>;

  /** @internal */
  constructor(span: Span<V, K>, index: ValueIndex<K, V>) {
    super(span);
    this.#index = index;
  }

  /** @internal */
  get '[[rows]]'(): ValueIndex<K, V> {
    return (#index in (this as object) ? this : collectionOf<this>(this['[[contents]]'])).#index;
  }

  /** @internal */
  protected '[[view]]'(span: Span<V, K>): ValueSortedMapView<K, V> {
    return new SortedView(span, this[ROWS]);
  }

  /** The value of `key`, or `undefined`. O(1), or O(log n) in a range. */
  get(key: K): V | undefined {
    const isShown = this[SPAN].isWhole || rankIn(this, key) !== undefined;
    return isShown ? this[ROWS].rows.get(key)?.value : undefined;
  }

  /** Whether `key` is there. O(1), or O(log n) in a range. */
  has(key: K): boolean {
    return this[SPAN].isWhole ? this[ROWS].rows.has(key) : rankIn(this, key) !== undefined;
  }

  /** How many entries come before that of `key`, or `undefined` if it is absent. O(log n). */
  rank(key: K): number | undefined {
    return rankIn(this, key);
  }

  /** Calls `callback` for each entry in order. O(n). */
  forEach(callback: (value: V, key: K, map: this) => void, thisArg?: unknown): void {
    checkFunction('forEach', 'callback', callback);
    for (const [key, value] of iterate(this, pair)) callback.call(thisArg, value, key, this);
  }

  /** Iterates the keys in the order of their values. O(1) a step. */
  keys(): IteratorObject<K, undefined> {
    return iterate(this, (key) => key);
  }

  /** Iterates the values in order. O(1) a step. */
  values(): IteratorObject<V, undefined> {
    return iterate(this, (_, value) => value);
  }

  /** Iterates `[key, value]` in order. O(1) a step. */
  entries(): IteratorObject<[K, V], undefined> {
    return iterate(this, pair);
  }

  /** As {@link entries}. */
  [Symbol.iterator](): IteratorObject<[K, V], undefined> {
    return this.entries();
  }

  /** The entries in order, as a new array. O(n). */
  toArray(): [K, V][] {
    return itemsBetween(this[SPAN], 0, Infinity);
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

function pair<K, V>(key: K, value: V): [K, V] {
  return [key, value];
}

function rankIn<K, V>(
  { [ROWS]: index, [SPAN]: span }: ValueSortedMapBase<K, V>,
  key: K,
): number | undefined {
  const row = index.rows.get(key);
  if (row === undefined || span.measure() === 0) return undefined;
  const rank = span.tree.rankAt(index.placeOf(row)) - 1;
  if (rank < span.start || rank >= span.end) return undefined;
  return span.backward ? span.end - 1 - rank : rank - span.start;
}

/** Walks a clone of the tree. In the tree itself, an entry that is set to a later value would come again. */
function iterate<K, V, T>(
  { [ROWS]: index, [SPAN]: span }: ValueSortedMapBase<K, V>,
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
