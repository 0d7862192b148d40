import { countUpTo, startOfEqual } from './hint-search.js';
import type { Node } from './node.js';
import { isOtherKind } from './order.js';
import { rankOf, seekWith } from './search.js';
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
  /** The last index to give from this run. It and `remaining` hold while the tree is at `version`. */
  private stop = 0;
  /** Entries to give from later runs. */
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
    if (this.index !== this.stop && this.version === tree.version) this.index += this.direction;
    else if (!this.enterRun()) return false;
    const node = this.node!;
    this.key = node.keyAt(this.index);
    if (node.stamps !== null) this.stamp = node.stamps[this.index];
    return true;
  }

  /** Visits the remaining entries. Without ties it walks each run in local variables, for speed. */
  forEach<C>(visit: (value: V, key: K, collection: C) => void, collection: C): void {
    const { tree, direction } = this;
    if (direction === 1 && this.span.isExact()) this.startUnranked();
    while (this.step()) {
      const { hints, sign, keys, values, stamps } = this.node!;
      const { stop, version } = this;
      let { index } = this;
      if (stamps !== null) {
        visit(this.value(), this.key, collection);
      } else if (keys === null) {
        // The same loop twice, for the two kinds of array in columns.ts.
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
    }
  }

  /** The current entry's value. In a set that is its key. */
  value(): V {
    const { values } = this.node!;
    return values === null ? (this.key as unknown as V) : values[this.index];
  }

  /**
   * Stands before the first entry of an exact span, and counts its entries along the runs. Ranking
   * the two ends instead would take a short scan an eighth longer.
   */
  private startUnranked(): void {
    const { tree } = this;
    if (tree.root === null) return;
    const { lower, upper } = this.span;
    const end = upper!.key as number;
    const node = seekWith(tree, lower!.key, lower!.key as number, lower!.afterTies);
    const { index } = tree;
    let count = -index;
    let run = node;
    for (let { next } = run; next !== null; run = next, next = run.next) {
      if (!(upper!.afterTies ? next.lowHint <= end : next.lowHint < end)) break;
      count += run.size;
    }
    const upTo = countUpTo(run.hints!, run.size, end);
    count = Math.max(0, count + (upper!.afterTies ? upTo : startOfEqual(run.hints!, upTo, end)));
    const here = Math.min(count, node.size - index);
    this.node = node;
    this.index = index - 1;
    this.stop = index - 1 + here;
    this.remaining = count - here;
    this.version = tree.version;
  }

  /** Moves to the next run, or after a change to the entry that follows the last one given. */
  private enterRun(): boolean {
    const { span, tree } = this;
    const { backward } = span;
    let node, index;
    if (this.version === tree.version) {
      if (this.remaining === 0) return this.finish();
      node = backward ? this.node!.previous! : this.node!.next!;
      index = backward ? node.size - 1 : 0;
    } else {
      if (this.version === FINISHED || span.measure() === 0) return this.finish();
      const gap = this.findGap() ?? (backward ? span.end : span.start);
      this.remaining = backward ? gap - span.start : span.end - gap;
      if (this.remaining <= 0) return this.finish();
      node = tree.select(backward ? gap - 1 : gap);
      index = tree.index;
      this.version = tree.version;
    }
    const count = Math.min(this.remaining, backward ? index + 1 : node.size - index);
    this.node = node;
    this.index = index;
    this.stop = backward ? index - count + 1 : index + count - 1;
    this.remaining -= count;
    return true;
  }

  private finish(): false {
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
