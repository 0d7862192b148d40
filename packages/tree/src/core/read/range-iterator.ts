import { beside, type Node } from '../nodes/node.js';
import { isOtherKind } from '../search/compare.js';
import type { Span } from './range.js';
import type { Tree } from '../nodes/tree.js';

const NOT_STARTED = -1;
const FINISHED = -2;

/** Walks a span. It steps along the runs, and finds its place again by key after a change. */
export class Walk<K, V> {
  /** The current entry's key and stamp. The key is `undefined` at the end. */
  key = undefined as K;
  stamp = 0;
  /** Its place, which holds while the tree is at `version`. */
  node: Node<K, V> | null = null;
  index = 0;
  rank = 0;
  version = NOT_STARTED;
  /** The rank of the last entry to give. */
  stop = 0;
  readonly direction: number;
  readonly tree: Tree<K, V>;

  constructor(readonly span: Span<K, V>) {
    this.tree = span.tree;
    this.direction = span.backward ? -1 : 1;
  }

  /** Stands at the entry with `rank`, which must exist. */
  goTo(rank: number): void {
    const { node, index } = this.tree.select(rank);
    this.node = node;
    this.index = index;
    this.rank = rank;
    this.version = this.tree.version;
    this.move(0);
  }

  /** Moves by 1 or -1 to an entry that must exist, in a tree that has not changed. */
  move(change: number): void {
    let node = this.node!;
    let index = this.index + change;
    this.rank += change;
    if (index === node.size || index < 0) {
      node = this.node = beside(node, change) ?? this.tree.select(this.rank).node;
      index = change < 0 ? node.size - 1 : 0;
    }
    this.index = index;
    this.key = node.keyAt(index);
    if (node.stamps !== null) this.stamp = node.stamps[index];
  }

  /** Moves to the next entry. Once it has returned false it always does. */
  step(): boolean {
    if (this.version !== this.tree.version) return this.version !== FINISHED && this.resume();
    if (this.rank === this.stop) return this.finish();
    this.move(this.direction);
    return true;
  }

  /** Visits the remaining entries. Without ties it walks each run in local variables, for speed. */
  forEach<C>(visit: (value: V, key: K, collection: C) => void, collection: C): void {
    const { tree, direction } = this;
    while (this.step()) {
      const { keys, values, stamps, size } = this.node!;
      const column = this.node!.keyColumn();
      const { version } = this;
      let { index } = this;
      const stop = stamps ? index : Math.min(Math.max(index + this.stop - this.rank, 0), size - 1);
      // The same loop for the two kinds of array in columns.ts. One for both takes twice as long.
      if (keys === null) {
        for (; ; index += direction) {
          const key = column[index];
          visit(values === null ? (key as unknown as V) : values[index], key, collection);
          if (index !== stop && tree.version === version) continue;
          this.key = key;
          break;
        }
      } else {
        for (; ; index += direction) {
          const key = column[index];
          visit(values === null ? (key as unknown as V) : values[index], key, collection);
          if (index !== stop && tree.version === version) continue;
          this.key = key;
          break;
        }
      }
      this.rank += index - this.index;
      this.index = index;
    }
  }

  /** Searches the span for the gap among the ties of the current key; without one, its beginning. */
  gapAt(stamp: number): number {
    const { span, tree } = this;
    if (span.measure() > 0 && this.version !== NOT_STARTED) {
      try {
        return span.clampedRank(this.key, stamp);
      } catch (error) {
        // If the tree was emptied and refilled with another kind of key, every entry is new.
        if (tree.emptyAt <= this.version || !isOtherKind(tree, error)) throw error;
      }
    }
    return span.backward ? span.end : span.start;
  }

  /** Goes to the span's first entry, or after a change to the one that follows the last given. */
  private resume(): boolean {
    const { span, stamp } = this;
    const { backward } = span;
    // The last key given may have changed, so it is asked for only if entries came or went.
    const gap = this.tree.hasSameRanks(this.version)
      ? this.rank + +!backward
      : this.gapAt(backward ? stamp : stamp + 1);
    if (gap === (backward ? span.start : span.end)) return this.finish();
    this.stop = backward ? span.start : span.end - 1;
    this.goTo(backward ? gap - 1 : gap);
    return true;
  }

  finish(): false {
    this.version = FINISHED;
    this.node = null;
    this.key = undefined as K;
    return false;
  }
}

/** What `read` makes of a span's entries between two whole indexes, as in an array's `slice`. */
export function readBetween<K, V, T>(
  span: Span<K, V>,
  from: number,
  to: number,
  read: (node: Node<K, V>, index: number) => T,
): T[] {
  const size = span.measure();
  from = from < 0 ? Math.max(from + size, 0) : from;
  to = to < 0 ? to + size : Math.min(to, size);
  if (from >= to) return [];
  const items: T[] = new Array(to - from);
  const step = span.backward ? -1 : 1;
  const first = span.backward ? span.end - 1 - from : span.start + from;
  let { node, index } = span.tree.select(first);
  for (let i = 0; i < items.length; i++, index += step) {
    if (index < 0 || index === node.size) {
      node = beside(node, step) ?? span.tree.select(first + i * step).node;
      index = step < 0 ? node.size - 1 : 0;
    }
    items[i] = read(node, index);
  }
  return items;
}
