import { isOtherKind } from '../comparator-checks.js';
import type { Node } from './node.js';
import { rankOf, seek } from './search.js';
import type { Span } from './span.js';
import type { Tree } from './tree.js';

const NOT_STARTED = -1;
const FINISHED = -2;

/** Walks a span. It steps along the runs, and finds its place again by key after a change. */
export class Cursor<K, V> {
  /** The current entry's key; `undefined` at the end. */
  key = undefined as K;
  /** The current entry's place. It and `remaining` hold while the tree is at `version`. */
  node: Node<K, V> | null = null;
  index = 0;
  private stamp = 0;
  /** Entries to give after the current one. */
  private remaining = 0;
  private version = NOT_STARTED;
  private readonly direction: number;
  private readonly tree: Tree<K, V>;

  constructor(private readonly span: Span<K, V>) {
    this.tree = span.tree;
    this.direction = span.backward ? -1 : 1;
  }

  /** Stands at the gap with the given rank, to give `count` entries unless the tree changes. */
  moveTo(gap: number, count: number): void {
    const { tree, direction } = this;
    this.remaining = count;
    this.version = tree.version;
    if (count <= 0) return;
    this.node = tree.select(direction < 0 ? gap - 1 : gap);
    this.index = tree.index - direction;
  }

  /** Moves to the next entry. Once it has returned false it always does. */
  step(): boolean {
    if (this.version !== this.tree.version && this.version !== FINISHED) this.resume();
    if (this.remaining <= 0) {
      this.version = FINISHED;
      this.node = null;
      this.key = undefined as K;
      return false;
    }
    let node = this.node!;
    let index = this.index + this.direction;
    if (index === node.size) {
      node = this.node = node.next!;
      index = 0;
    } else if (index < 0) {
      node = this.node = node.previous!;
      index = node.size - 1;
    }
    this.remaining--;
    this.index = index;
    this.key = node.keyAt(index);
    if (node.stamps !== null) this.stamp = node.stamps[index];
    return true;
  }

  /** Visits the remaining entries. Without ties it walks each run in local variables, for speed. */
  forEach<C>(visit: (value: V, key: K, collection: C) => void, collection: C): void {
    const { tree, direction } = this;
    if (direction > 0 && tree.size > 0 && this.span.isExact()) this.startUnranked();
    while (this.step()) {
      const { hints, sign, keys, values, stamps, size } = this.node!;
      const { version } = this;
      let { index } = this;
      const more = stamps ? 0 : Math.min(this.remaining, direction < 0 ? index : size - 1 - index);
      const stop = direction < 0 ? index - more : index + more;
      // The same loop for the two kinds of array in columns.ts. One for both takes twice as long.
      if (keys === null) {
        for (; ; index += direction) {
          const key = (sign * hints![index]) as K;
          visit(values === null ? (key as unknown as V) : values[index], key, collection);
          if (index !== stop && tree.version === version) continue;
          this.key = key;
          break;
        }
      } else {
        for (; ; index += direction) {
          const key = keys[index];
          visit(values === null ? (key as unknown as V) : values[index], key, collection);
          if (index !== stop && tree.version === version) continue;
          this.key = key;
          break;
        }
      }
      this.index = index;
      this.remaining -= more;
    }
  }

  /** The current entry's value. In a set that is its key. */
  value(): V {
    const { values } = this.node!;
    return values === null ? (this.key as unknown as V) : values[this.index];
  }

  /** Counts an exact span's entries along the runs. Ranks would take a short scan a fifth longer. */
  private startUnranked(): void {
    const { tree } = this;
    const { lower, upper } = this.span;
    const last = seek(tree, upper!.key, upper!.afterTies);
    let count = tree.index;
    this.node = seek(tree, lower!.key, lower!.afterTies);
    for (let run = this.node; run !== last; run = run!.next) count += run!.size;
    this.index = tree.index - 1;
    this.remaining = count - tree.index;
    this.version = tree.version;
  }

  /** Stands at the span's beginning, or after a change just past the last entry given. */
  private resume(): void {
    const { span, tree, key, stamp } = this;
    const { backward } = span;
    const size = span.measure();
    let gap = backward ? span.end : span.start;
    if (size > 0 && this.version !== NOT_STARTED) {
      try {
        gap =
          tree.layout.rankAmongTies?.(tree, key, backward ? stamp : stamp + 1) ??
          rankOf(tree, key, !backward);
      } catch (error) {
        // If the tree was emptied and refilled with another kind of key, every entry is new.
        if (tree.emptyAt <= this.version || !isOtherKind(tree, error)) throw error;
      }
    }
    this.moveTo(gap, backward ? gap - span.start : span.end - gap);
  }
}

/** A span's items between two whole-number indexes, which count as in an array's `slice`. */
export function itemsBetween<K, V, Item>(span: Span<K, V>, from: number, to: number): Item[] {
  const size = span.measure();
  from = from < 0 ? Math.max(from + size, 0) : from;
  to = to < 0 ? to + size : Math.min(to, size);
  const items: Item[] = [];
  const cursor = new Cursor(span);
  cursor.moveTo(span.backward ? span.end - from : span.start + from, to - from);
  while (cursor.step()) items.push(cursor.node!.itemAt(cursor.index));
  return items;
}
