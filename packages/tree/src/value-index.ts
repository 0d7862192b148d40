import { order } from './core/search/compare.js';
import { insert } from './core/write/insert.js';
import type { Place } from './core/nodes/node.js';
import { remove, removeRanks } from './core/write/remove.js';
import { readyGap, search } from './core/hints/index.js';
import { Span } from './core/walk/span.js';
import { scan } from './core/walk/ties.js';
import { emptyLike, type Tree } from './core/nodes/tree.js';
import { readBetween } from './core/walk/walk.js';
import { checkedGap } from './writes.js';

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
    return gapAfter(
      tree,
      scan(tree, 0, tree.size, (node) => node.stamps!, stamp),
    );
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

  clear(): void {
    this.lock();
    removeRanks(this.tree, 0, this.tree.size);
    this.rows.clear();
    this.isWriting = false;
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
      const place = rank > 0 ? gapAfter(tree, rank - 1) : tree.root && tree.select(0);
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

function gapAfter<K, V>(tree: Tree<K, V>, rank: number): Place<K, V> {
  const place = tree.select(rank);
  return { ...place, index: place.index + 1 };
}

/** Whether the neighbours of the entry before a gap are in order with each other. */
function areSidesInOrder<K, V>(tree: Tree<K, V>, place: Place<K, V>, rank: number): boolean {
  if (rank < 2 || rank === tree.size) return true;
  const a = place.index > 1 ? { node: place.node, index: place.index - 2 } : tree.select(rank - 2);
  const b = place.index < place.node.size ? place : tree.select(rank);
  const result = order(tree, a.node.keyAt(a.index), b.node.keyAt(b.index));
  return (result || a.node.stamps![a.index] - b.node.stamps![b.index]) < 0;
}
