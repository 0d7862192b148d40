import { order } from '../core/search/compare.js';
import { insert } from '../core/write/insert.js';
import type { Place } from '../core/nodes/node.js';
import { remove, removeRanks } from '../core/write/remove.js';
import { readyGap, search } from '../core/hints/index.js';
import { Span } from '../core/read/range.js';
import { scan, valuesBetween } from '../core/read/ties.js';
import { emptyLike, gapAt, type Tree } from '../core/nodes/tree.js';
import { readBetween, Walk } from '../core/read/range-iterator.js';
import { checkedGap } from '../core/write/add.js';

interface Row<V> {
  value: V;
  /** Counts the keys in the order that they were first set. */
  readonly stamp: number;
}

/** The state behind a `ValueSortedMap` and its views. The tree's keys are the values, and the other way round. */
export class ValueIndex<K, V> {
  readonly rows = new Map<K, Row<V>>();
  private stamps = 0;
  private isWriting = false;

  constructor(readonly tree: Tree<V, K>) {}

  /** The gap after a row's entry. A search misses a record that was changed, and then it scans. */
  placeOf({ value, stamp }: Row<V>): Place<V, K> {
    const { tree } = this;
    try {
      const place = search(tree, value, stamp + 1);
      if (place.index > 0 && place.node.stamps![place.index - 1] === stamp) return place;
    } catch (error) {
      // A record that the order now refuses must still be able to leave.
      if (!this.isWriting || Object(value) !== value) throw error;
    }
    return gapAt(tree, scan(tree, 0, tree.size, (node) => node.stamps!, stamp) + 1)!;
  }

  set(key: K, value: V): void {
    const { tree, rows } = this;
    // Both are stored as the `Map` and the tree would.
    if (key === 0) key = 0 as K;
    if (value === 0 && tree.natural) value = 0 as V;
    const row = rows.get(key);
    this.lock();
    try {
      if (row === undefined) {
        this.add(key, value);
      } else {
        this.move(row, key, value);
      }
    } finally {
      this.isWriting = false;
    }
  }

  /** Removes a key, whose entry is before `place` if the caller knows that. */
  delete(key: K, place?: Place<V, K>): boolean {
    const row = this.rows.get(key);
    if (row === undefined) return false;
    this.lock();
    try {
      this.takeOut(row, place);
      return this.rows.delete(key);
    } finally {
      this.isWriting = false;
    }
  }

  /** Removes the entries with ranks in `[start, end)`. */
  deleteRanks(start: number, end: number): void {
    const { tree, rows } = this;
    this.lock();
    if (end - start === tree.size) rows.clear();
    else for (const key of valuesBetween(tree, start, end)) rows.delete(key);
    removeRanks(tree, start, end);
    this.isWriting = false;
  }

  /** Makes the rows of a tree that was copied from that of `source`. */
  takeOver(source: ValueIndex<K, V>): void {
    this.stamps = source.stamps;
    for (const walk = new Walk(new Span(this.tree)); walk.step();)
      this.rows.set(walk.node!.valueAt(walk.index), { value: walk.key, stamp: walk.stamp });
  }

  /** During a write, the rows and the tree may disagree. */
  private lock(): void {
    if (this.isWriting)
      throw new TypeError('ValueSortedMap: the comparator changed the map; let it only compare');
    this.isWriting = true;
  }

  private add(key: K, value: V): void {
    const { tree, rows } = this;
    const stamp = this.stamps++;
    addStamped(tree, value, key, stamp);
    try {
      rows.set(key, { value, stamp });
    } catch (cause) {
      const rank = scan(tree, 0, tree.size, (node) => node.stamps!, stamp);
      removeRanks(tree, rank, rank + 1);
      const fault = `the engine's Map is full at ${rows.size} keys; keep fewer`;
      throw new RangeError(`ValueSortedMap.set: ${fault}`, { cause });
    }
  }

  /** The old entry goes first: if it is the same record, changed, it would mislead the search. */
  private move(row: Row<V>, key: K, value: V): void {
    const { tree } = this;
    const rank = this.takeOut(row);
    try {
      addStamped(tree, value, key, row.stamp);
      row.value = value;
    } catch (error) {
      const place = gapAt(tree, rank);
      readyGap(tree, place, row.value, NaN);
      insert(tree, place, row.value, key, row.stamp);
      throw error;
    }
  }

  /** Removes a row's entry from the tree, and returns the rank that it had. */
  private takeOut(row: Row<V>, place: Place<V, K> = this.placeOf(row)): number {
    const { tree } = this;
    let rank = tree.rankAt(place);
    // A search that a changed record misled has ended beside it. So its leaving shows the damage.
    if (Object(row.value) === row.value && !areSidesInOrder(tree, place, rank)) {
      this.sortAgain();
      place = this.placeOf(row);
      rank = tree.rankAt(place);
    }
    remove(tree, place, place.index - 1, 1);
    return rank - 1;
  }

  private sortAgain(): void {
    const { tree } = this;
    const sorted = emptyLike(tree);
    const entries = readBetween(
      new Span(tree),
      0,
      Infinity,
      (node, i) => [node.keyAt(i), node.values![i], node.stamps![i]] as const,
    );
    for (const entry of entries) addStamped(sorted, ...entry);
    sorted.version += tree.version;
    tree.disown();
    sorted.shareWith(tree);
  }
}

/** Adds an entry among its ties, by its stamp. */
function addStamped<K, V>(tree: Tree<K, V>, key: K, value: V, stamp: number): void {
  insert(tree, checkedGap(tree, key, stamp), key, value, stamp);
}

/** Whether the neighbours of the entry before a gap are in order with each other. */
function areSidesInOrder<K, V>(tree: Tree<K, V>, place: Place<K, V>, rank: number): boolean {
  if (rank < 2 || rank === tree.size) return true;
  const a = place.index > 1 ? { node: place.node, index: place.index - 2 } : tree.select(rank - 2);
  const b = place.index < place.node.size ? place : tree.select(rank);
  const result = order(tree, a.node.keyAt(a.index), b.node.keyAt(b.index));
  return (result || a.node.stamps![a.index] - b.node.stamps![b.index]) < 0;
}
