import { checkedCompare } from '../core/search/compare.js';
import { insert } from '../core/write/insert.js';
import type { Position } from '../core/nodes/node.js';
import { removeAt, removeRanks } from '../core/write/remove.js';
import { search, searchRank } from '../core/search/search.js';
import { TreeRange } from '../core/read/range.js';
import { scan, valuesBetween } from '../core/read/ties.js';
import { emptyLike, type Tree } from '../core/nodes/tree.js';
import { readBetween, RangeIterator } from '../core/read/range-iterator.js';
import { findInsertionPoint } from '../core/write/add.js';

interface Row<V> {
  value: V;
  /** Numbers the keys in the order in which they were first set. It orders equal values. */
  readonly sequence: number;
}

/**
 * The state behind a `ValueSortedMap` and its views. `rows` finds the value of a key. `tree` keeps
 * the order: its keys are the map's values, and its values are the map's keys.
 */
export class ValueIndex<K, V> {
  readonly rows = new Map<K, Row<V>>();
  private sequences = 0;
  private isWriting = false;

  constructor(readonly tree: Tree<V, K>) {}

  /**
   * Returns the position of a row's entry. If the value is an object that was modified, the search
   * may miss it, and the whole tree is scanned.
   */
  positionOf({ value, sequence }: Row<V>): Position<V, K> {
    const { tree } = this;
    try {
      const node = search(tree, value, sequence + 1);
      const index = tree.foundIndex - 1;
      if (index >= 0 && node.sequences![index] === sequence)
        return { node, index, start: tree.foundRank(node) - 1 - index };
    } catch (error) {
      // It must be possible to remove a modified object even if the comparator now throws for it.
      if (!this.isWriting || Object(value) !== value) throw error;
    }
    return tree.select(scan(tree, 0, tree.size, (node) => node.sequences!, sequence));
  }

  rankOf(row: Row<V>): number {
    const { start, index } = this.positionOf(row);
    return start + index;
  }

  set(key: K, value: V): void {
    const { tree, rows } = this;
    // Turn -0 into 0, as the `Map` does for its keys and the tree does under natural order.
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

  /** Removes a key. A caller that knows the position of its entry passes that. */
  delete(key: K, position?: Position<V, K>): boolean {
    const row = this.rows.get(key);
    if (row === undefined) return false;
    this.lock();
    try {
      this.removeEntry(row, position);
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

  /** Fills `rows` for a tree that was copied from the tree of `source`. */
  copyRowsFrom(source: ValueIndex<K, V>): void {
    this.sequences = source.sequences;
    for (const iterator = new RangeIterator(new TreeRange(this.tree)); iterator.step();)
      this.rows.set(iterator.node!.valueAt(iterator.index), {
        value: iterator.key,
        sequence: iterator.sequence,
      });
  }

  /**
   * Starts a write. The rows and the tree disagree until it ends, so the comparator must not start
   * another.
   */
  private lock(): void {
    if (this.isWriting)
      throw new TypeError('ValueSortedMap: the comparator changed the map; it must only compare');
    this.isWriting = true;
  }

  private add(key: K, value: V): void {
    const { tree, rows } = this;
    const sequence = this.sequences++;
    addWithSequence(tree, value, key, sequence);
    try {
      rows.set(key, { value, sequence });
    } catch (cause) {
      const rank = scan(tree, 0, tree.size, (node) => node.sequences!, sequence);
      removeRanks(tree, rank, rank + 1);
      const fault = `the engine's Map is full at ${rows.size} keys; store fewer keys`;
      throw new RangeError(`ValueSortedMap.set: ${fault}`, { cause });
    }
  }

  /**
   * Gives a key a new value. The old entry is removed first, because it would mislead the search if
   * it holds the same object, modified. If the comparator throws, the old entry is put back.
   */
  private move(row: Row<V>, key: K, value: V): void {
    const { tree } = this;
    const rank = this.removeEntry(row);
    try {
      addWithSequence(tree, value, key, row.sequence);
      row.value = value;
    } catch (error) {
      tree.keyHint = NaN;
      insert(tree, searchRank(tree, rank), row.value, key, row.sequence);
      throw error;
    }
  }

  /** Removes a row's entry from the tree, and returns the rank that it had. */
  private removeEntry(row: Row<V>, position: Position<V, K> = this.positionOf(row)): number {
    const { tree } = this;
    // If a modified object misled an earlier insertion, that entry was put next to it. So if the
    // two neighbours are out of order when the object is removed, the tree needs sorting again.
    if (Object(row.value) === row.value && !areNeighboursInOrder(tree, position)) {
      this.sortAgain();
      position = this.positionOf(row);
    }
    removeAt(tree, position);
    return position.start + position.index;
  }

  private sortAgain(): void {
    const { tree } = this;
    const sorted = emptyLike(tree);
    const entries = readBetween(
      new TreeRange(tree),
      0,
      Infinity,
      (node, i) => [node.keyAt(i), node.values![i], node.sequences![i]] as const,
    );
    for (const entry of entries) addWithSequence(sorted, ...entry);
    sorted.version += tree.version;
    tree.markNodesShared();
    sorted.shareWith(tree);
  }
}

/** Adds an entry with the given sequence number, which decides its position among equal keys. */
function addWithSequence<K, V>(tree: Tree<K, V>, key: K, value: V, sequence: number): void {
  insert(tree, findInsertionPoint(tree, key, sequence), key, value, sequence);
}

/** Whether the two neighbours of an entry are in order with each other. */
function areNeighboursInOrder<K, V>(
  tree: Tree<K, V>,
  { node, index, start }: Position<K, V>,
): boolean {
  const rank = start + index;
  if (rank === 0 || rank === tree.size - 1) return true;
  const a = index > 0 ? { node, index: index - 1 } : tree.select(rank - 1);
  const b = index + 1 < node.size ? { node, index: index + 1 } : tree.select(rank + 1);
  const result = checkedCompare(tree, a.node.keyAt(a.index), b.node.keyAt(b.index));
  return (result || a.node.sequences![a.index] - b.node.sequences![b.index]) < 0;
}
