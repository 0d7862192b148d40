import type { Node } from './node.js';
import { isOtherKind } from './order.js';
import { rankOf } from './search.js';
import type { Span } from './span.js';
import type { Tree } from './tree.js';

const NOT_STARTED = -1;
const FINISHED = -2;

/** Walks a span. It steps along the runs, and finds its place again by key after a change. */
export class Cursor<K, V> {
  /** The current entry's key; `undefined` at the end. */
  key = undefined as K;
  private node: Node<K, V> | null = null;
  private index = 0;
  private stamp = 0;
  /** Entries yet to give, while the tree is at `version`. */
  private remaining = 0;
  private version = NOT_STARTED;
  private direction = 1;
  private readonly tree: Tree<K, V>;

  constructor(private readonly span: Span<K, V>) {
    this.tree = span.tree;
    if (span.backward) this.direction = -1;
  }

  /** Moves to the next entry. Once it has returned false it always does. */
  step(): boolean {
    const { tree } = this;
    let node = this.node!;
    let index = this.index + this.direction;
    if (this.version !== tree.version || this.remaining === 0) {
      if (!this.resume()) return false;
      node = this.node!;
      index = tree.index;
    } else if (index === node.size) {
      node = this.node = node.next!;
      index = 0;
    } else if (index < 0) {
      node = this.node = node.previous!;
      index = node.size - 1;
    }
    this.remaining--;
    this.index = index;
    this.key = tree.keyAt(node, index);
    if (node.stamps !== null) this.stamp = node.stamps[index];
    return true;
  }

  /** Visits the remaining entries. Faster than stepping, as it walks each run in local variables. */
  forEach<C>(visit: (value: V, key: K, collection: C) => void, collection: C): void {
    const { tree, direction } = this;
    while (this.step()) {
      const { version } = tree;
      const node = this.node!;
      const { values, stamps } = node;
      let { index, key } = this;
      const steps = Math.min(this.remaining, direction > 0 ? node.size - 1 - index : index);
      const end = index + steps * direction;
      for (;;) {
        visit(values === null ? (key as unknown as V) : values[index], key, collection);
        if (index === end || tree.version !== version) break;
        index += direction;
        key = tree.keyAt(node, index);
        if (stamps !== null) this.stamp = stamps[index];
      }
      this.remaining -= steps;
      this.index = index;
      this.key = key;
    }
  }

  /** The current entry's value. In a set that is its key. */
  value(): V {
    const { values } = this.node!;
    return values === null ? (this.key as unknown as V) : values[this.index];
  }

  /** Selects the entry that follows the last one given, if there is one. */
  private resume(): boolean {
    const { span, tree, version } = this;
    if (version !== tree.version && version !== FINISHED && span.measure() > 0) {
      const { backward, start, end } = span;
      const gap = this.findGap() ?? (backward ? end : start);
      this.remaining = backward ? gap - start : end - gap;
      if (this.remaining > 0) {
        this.node = tree.select(backward ? gap - 1 : gap);
        this.version = tree.version;
        return true;
      }
    }
    this.version = FINISHED;
    this.node = null;
    this.key = undefined as K;
    return false;
  }

  /** The rank of the gap just past the last entry given; `undefined` to start at the beginning. */
  private findGap(): number | undefined {
    if (this.version === NOT_STARTED) return undefined;
    const { span, tree, key } = this;
    try {
      if (!tree.layout.keepsTies) return rankOf(tree, key, !span.backward);
      return rankAmongTies(tree, key, span.backward ? this.stamp : this.stamp + 1);
    } catch (error) {
      // The tree was emptied and refilled with another kind of key, so every entry is new.
      if (tree.emptyAt > this.version && isOtherKind(tree, error)) return undefined;
      throw error;
    }
  }
}

/** The rank of the gap before the oldest tie of `key` whose stamp is at least `stamp`. */
function rankAmongTies<K, V>(tree: Tree<K, V>, key: K, stamp: number): number {
  let low = rankOf(tree, key, false);
  for (let high = rankOf(tree, key, true); low < high;) {
    const middle = (low + high) >>> 1;
    if (tree.select(middle).stamps![tree.index] < stamp) low = middle + 1;
    else high = middle;
  }
  return low;
}
