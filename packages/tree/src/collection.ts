import type { Comparator } from '@sortkit/compare';
import {
  checkFunction,
  contentsBy,
  formatCollection,
  type Inspect,
  type InspectOptions,
} from '@sortkit/internal';
import { checkRemoval } from './bound-checks.js';
import { copySpan } from './core/copy.js';
import { Cursor, itemsBetween } from './core/cursor.js';
import type { Node } from './core/node.js';
import { remove, removeRanks } from './core/remove.js';
import { seek } from './core/search.js';
import { Span } from './core/span.js';
import { EntryIterator, KeyIterator, ValueIterator } from './iterators.js';
import { type RangeBounds, readRange } from './options.js';

/**
 * What all four tree collections and their views share. An `Item` is a `[key, value]` pair in a
 * map and the key in a set.
 *
 * Iteration survives change: it goes on after the last entry it gave, skips what was deleted and
 * visits what was added ahead. A step is O(1), and the first one after a change costs a search.
 *
 * The costs of searches and changes are amortised: a rare call rebuilds a search aid, in O(n).
 */
export abstract class TreeCollection<K, V, Item, View> implements Iterable<Item> {
  /** @internal */
  declare span: Span<K, V>;
  /** @internal */
  declare '[[contents]]': object;

  /** @internal */
  constructor(span: Span<K, V>, isView: boolean = true) {
    // Hiding the span would cost a view more than a short scan does.
    if (isView) {
      this.span = span;
    } else {
      // Not a private field, so that a `Proxy` of the collection works.
      Object.defineProperty(this, 'span', { value: span, writable: true });
      this['[[contents]]'] = contentsOf(this);
      span.tree.handle.collection = this;
    }
  }

  /** @internal */
  protected abstract view(span: Span<K, V>): View;

  /** The name of the class. */
  abstract get [Symbol.toStringTag](): string;

  /** The comparator of the tree. A reversed view has the same one. */
  get compare(): Comparator<K> {
    return this.span.tree.compare;
  }

  /** The number of entries, ties included. O(1), or O(log n) in a range. */
  get size(): number {
    return this.span.measure();
  }

  /** Whether there are no entries. O(1), or O(log n) in a range. */
  isEmpty(): boolean {
    return this.span.measure() === 0;
  }

  /** Whether a key ties with `key`. Under natural order, one of another kind never does. O(log n). */
  has(key: K): boolean {
    return this.span.find(key) !== null;
  }

  /**
   * Removes every entry, in O(1). A range removes its k entries from the tree, in O(k log n) at most.
   *
   * @throws RangeError if a bound is `NaN` or an invalid date, unless the range is empty or the tree
   * holds that key. So do the pops and {@link deleteAt}.
   */
  clear(): void {
    const { span } = this;
    if (span.measure() === 0) return;
    checkRemoval('clear', span);
    if (span.measure() > 0) removeRanks(span.tree, span.start, span.end);
  }

  /** The item that iteration gives first, or `undefined` if empty. O(1), or O(log n) in a range. */
  first(): Item | undefined {
    return this.selected(this.span.select(0));
  }

  /** The item that iteration gives last, or `undefined` if empty. O(1), or O(log n) in a range. */
  last(): Item | undefined {
    return this.selected(this.span.select(-1));
  }

  /** Removes and returns the first item, or `undefined` if empty. O(log n). */
  popFirst(): Item | undefined {
    return this.pop(0, 'popFirst');
  }

  /** Removes and returns the last item, or `undefined` if empty. O(log n). */
  popLast(): Item | undefined {
    return this.pop(-1, 'popLast');
  }

  /**
   * The item with the greatest key at or before `key`, or `undefined`; of ties, the newest. Goes by
   * the tree's order even in a reversed view. O(log n).
   */
  floor(key: K): Item | undefined {
    return this.beside(key, true, -1);
  }

  /**
   * The item with the least key at or after `key`, or `undefined`; of ties, the oldest. Goes by the
   * tree's order even in a reversed view. O(log n).
   */
  ceiling(key: K): Item | undefined {
    return this.beside(key, false, 0);
  }

  /** As {@link floor}, but strictly before `key`. O(log n). */
  lower(key: K): Item | undefined {
    return this.beside(key, false, -1);
  }

  /** As {@link ceiling}, but strictly after `key`. O(log n). */
  higher(key: K): Item | undefined {
    return this.beside(key, true, 0);
  }

  /**
   * The item at `index` in iteration order, or `undefined` if there is none. As in an array's `at`,
   * a negative index counts from the end and a fraction is cut off. O(log n).
   */
  at(index: number): Item | undefined {
    return this.selected(this.span.select(Math.trunc(index) || 0));
  }

  /**
   * The items from `start` up to `end` in iteration order, as a new array. The arguments are those
   * of an array's `slice`. O(log n + k) for k items.
   *
   * @example
   * scores.reversed().slice(20, 30); // the third page of ten, from the top
   */
  slice(start: number = 0, end: number = Infinity): Item[] {
    return itemsBetween(this.span, Math.trunc(start) || 0, Math.trunc(end) || 0);
  }

  /** Removes and returns the item that {@link at} gives, or `undefined` if there is none. O(log n). */
  deleteAt(index: number): Item | undefined {
    return this.pop(Math.trunc(index) || 0, 'deleteAt');
  }

  /**
   * How many entries have a key less than `key`, which need not be present. A reversed view counts
   * the greater ones, so that `at(rank(key))` always finds a key that is there. O(log n).
   */
  rank(key: K): number {
    const { span } = this;
    const rank = span.clampedRank(key, span.backward);
    return span.backward ? span.end - rank : rank - span.start;
  }

  /**
   * A live view of the entries within `bounds`. Bounds go by the tree's order, and the view keeps
   * this collection's direction. A lower bound above the upper gives an empty view. O(log n).
   *
   * @example
   * prices.range({ gte: 10, lt: 20 }).size;
   * @throws TypeError for keys in place of `bounds`, `gt` with `gte`, `lt` with `lte`, or a bound
   * that the order refuses.
   */
  range(bounds?: RangeBounds<K>): View {
    // eslint-disable-next-line prefer-rest-params -- The signature must not offer a second argument.
    return this.view(readRange(this.span, bounds, arguments[1]));
  }

  /** A live view of the same entries in the opposite direction. O(1). */
  reversed(): View {
    const { tree, lower, upper, backward } = this.span;
    return this.view(new Span(tree, lower, upper, !backward));
  }

  /** Calls `callback` for each entry in order. A set passes its item as both value and key. O(n). */
  forEach(callback: (value: V, key: K, collection: this) => void, thisArg?: unknown): void {
    checkFunction('forEach', 'callback', callback);
    const visit = thisArg === undefined ? callback : callback.bind(thisArg);
    new Cursor(this.span).forEach(visit, this);
  }

  /** Iterates the key of each entry, in order. O(1) a step. */
  keys(): IteratorObject<K, undefined> {
    return new KeyIterator(this.span);
  }

  /** Iterates the values in the order of their keys; in a set, the items. O(1) a step. */
  values(): IteratorObject<V, undefined> {
    return new ValueIterator(this.span);
  }

  /** Iterates `[key, value]` in order; in a set, `[item, item]`. O(1) a step. */
  entries(): IteratorObject<[K, V], undefined> {
    return new EntryIterator(this.span);
  }

  /** Iterates the items in order. O(1) a step. */
  [Symbol.iterator](): IteratorObject<Item, undefined> {
    const items = this.span.tree.layout.hasValues ? this.entries() : this.keys();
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

  private selected(node: Node<K, V> | null): Item | undefined {
    return node === null ? undefined : node.itemAt<Item>(this.span.tree.index);
  }

  private pop(index: number, where: string): Item | undefined {
    const { span } = this;
    if ((span.lower ?? span.upper) && span.measure() > 0) checkRemoval(where, span);
    const node = span.select(index);
    const item = this.selected(node);
    if (node !== null) remove(span.tree, node, span.tree.index);
    return item;
  }

  /** The item before (`side` -1) or after (`side` 0) the gap on one side of the ties of `key`. */
  private beside(key: K, afterTies: boolean, side: number): Item | undefined {
    const { span } = this;
    const { tree } = span;
    if (span.lower !== null || span.upper !== null) {
      const rank = span.clampedRank(key, afterTies) + side;
      return this.selected(rank >= span.start && rank < span.end ? tree.select(rank) : null);
    }
    // Without bounds there is no need for ranks.
    const node = seek(tree, key, afterTies);
    const index = tree.index + side;
    if (node === null || index < 0) return undefined;
    if (index < node.size) return node.itemAt(index);
    return node.next === null ? undefined : node.next.itemAt(0);
  }
}

/**
 * Gives a new collection a copy of a span's entries.
 * @internal
 */
export function copyInto<K, V, C extends { span: Span<K, V> }>(empty: C, source: Span<K, V>): C {
  const tree = copySpan(source);
  tree.handle.collection = empty;
  empty.span = new Span(tree);
  return empty;
}

const contentsOf = /* @__PURE__ */ contentsBy(<K, V>({ span }: { span: Span<K, V> }) =>
  itemsBetween(span, 0, Infinity),
);
