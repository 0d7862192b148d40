import { adjacentNode, type Node } from '../nodes/node.js';
import { isKindMismatch } from '../search/compare.js';
import type { TreeRange } from './range.js';
import type { Tree } from '../nodes/tree.js';

// Values of `RangeIterator.version` that never match the version of a tree.
const NOT_STARTED = -1;
const FINISHED = -2;

/**
 * The position of an iterator or a cursor within a range.
 *
 * While the tree is unchanged, a step moves to the next index in the block, or to the next node.
 * After a change, the iterator finds its position again by searching for the last key that it
 * visited.
 */
export class RangeIterator<K, V> {
  /** The key and sequence number of the current entry. The key is `undefined` at the end. */
  key = undefined as K;
  sequence = 0;
  /** The position of the current entry. It is valid while the tree's version is `version`. */
  node: Node<K, V> | null = null;
  index = 0;
  rank = 0;
  version = NOT_STARTED;
  /** The rank of the last entry to visit. */
  stop = 0;
  readonly direction: number;
  readonly tree: Tree<K, V>;

  constructor(readonly range: TreeRange<K, V>) {
    this.tree = range.tree;
    this.direction = range.backward ? -1 : 1;
  }

  /** Moves to the entry at `rank`, which must exist. */
  goTo(rank: number): void {
    const { node, index } = this.tree.select(rank);
    this.node = node;
    this.index = index;
    this.rank = rank;
    this.version = this.tree.version;
    this.move(0);
  }

  /**
   * Moves by 1 or -1 to an entry that must exist, or rereads the current entry for 0. The tree must
   * not have changed.
   */
  move(change: number): void {
    let node = this.node!;
    let index = this.index + change;
    this.rank += change;
    if (index === node.size || index < 0) {
      node = this.node = adjacentNode(node, change) ?? this.tree.select(this.rank).node;
      index = change < 0 ? node.size - 1 : 0;
    }
    this.index = index;
    this.key = node.keyAt(index);
    if (node.sequences !== null) this.sequence = node.sequences[index];
  }

  /**
   * Moves to the next entry, and returns whether there is one. After returning `false`, it always
   * does.
   */
  step(): boolean {
    if (this.version !== this.tree.version) return this.version !== FINISHED && this.resume();
    if (this.rank === this.stop) return this.finish();
    this.move(this.direction);
    return true;
  }

  /**
   * Searches for the current key with the given sequence number, and returns the rank of its
   * insertion point. If there is no current key, returns the rank at which the iteration starts.
   */
  findRank(sequence: number): number {
    const { range, tree } = this;
    if (range.measure() > 0 && this.version !== NOT_STARTED) {
      try {
        return range.clampedRank(this.key, sequence);
      } catch (error) {
        // If the tree was emptied and refilled with another kind of key, every entry is new.
        if (tree.emptyAt <= this.version || !isKindMismatch(tree, error)) throw error;
      }
    }
    return range.backward ? range.end : range.start;
  }

  /**
   * Moves to the first entry of the range, or after a change to the entry that follows the last one
   * visited.
   */
  private resume(): boolean {
    const { range, sequence } = this;
    const { backward } = range;
    // The caller may have modified the last key, so search for it only if entries were added or
    // removed.
    const boundary = this.tree.hasSameRanks(this.version)
      ? this.rank + +!backward
      : this.findRank(backward ? sequence : sequence + 1);
    if (boundary === (backward ? range.start : range.end)) return this.finish();
    this.stop = backward ? range.start : range.end - 1;
    this.goTo(backward ? boundary - 1 : boundary);
    return true;
  }

  finish(): false {
    this.version = FINISHED;
    this.node = null;
    this.key = undefined as K;
    return false;
  }
}

/**
 * Calls `read` for a range's entries between two integer indexes, and returns the results. The
 * indexes work as in an array's `slice`.
 */
export function readBetween<K, V, T>(
  range: TreeRange<K, V>,
  from: number,
  to: number,
  read: (node: Node<K, V>, index: number) => T,
): T[] {
  const size = range.measure();
  from = from < 0 ? Math.max(from + size, 0) : from;
  to = to < 0 ? to + size : Math.min(to, size);
  if (from >= to) return [];
  const items: T[] = new Array(to - from);
  const step = range.backward ? -1 : 1;
  const first = range.backward ? range.end - 1 - from : range.start + from;
  let { node, index } = range.tree.select(first);
  for (let i = 0; i < items.length; i++, index += step) {
    if (index < 0 || index === node.size) {
      node = adjacentNode(node, step) ?? range.tree.select(first + i * step).node;
      index = step < 0 ? node.size - 1 : 0;
    }
    items[i] = read(node, index);
  }
  return items;
}

/**
 * Calls `visit` for each entry of a range. In a tree with unique keys, it goes through each block
 * in a tight loop, which is faster than calling `step` for every entry.
 */
export function forEachEntry<K, V, C>(
  range: TreeRange<K, V>,
  visit: (value: V, key: K, collection: C) => void,
  collection: C,
): void {
  const iterator = new RangeIterator(range);
  const { tree, direction } = iterator;
  while (iterator.step()) {
    const { keys, values, sequences, size } = iterator.node!;
    const column = iterator.node!.keyColumn();
    const { version } = iterator;
    let { index } = iterator;
    const stop = sequences
      ? index
      : Math.min(Math.max(index + iterator.stop - iterator.rank, 0), size - 1);
    // The two loops are identical, so that each one sees a single kind of array (see
    // nodes/columns.ts). One loop for both kinds takes twice as long.
    if (keys === null) {
      for (; ; index += direction) {
        const key = column[index];
        visit(values === null ? (key as unknown as V) : values[index], key, collection);
        if (index !== stop && tree.version === version) continue;
        iterator.key = key;
        break;
      }
    } else {
      for (; ; index += direction) {
        const key = column[index];
        visit(values === null ? (key as unknown as V) : values[index], key, collection);
        if (index !== stop && tree.version === version) continue;
        iterator.key = key;
        break;
      }
    }
    iterator.rank += index - iterator.index;
    iterator.index = index;
  }
}
