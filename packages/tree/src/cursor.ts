import { checkRemoval } from './bound-checks.js';
import { remove } from './core/remove.js';
import type { Span } from './core/span.js';
import { scan } from './core/ties.js';
import { Walk } from './core/walk.js';
import type { TreeCursor } from './tree-cursor.js';

/** While its entry is gone, the walk has no node, and the rank of the gap that was left. */
export class Cursor<K, V> implements TreeCursor<K, V> {
  private readonly walk: Walk<K, V>;
  /** -1 before the first entry, 1 beyond the last, and else 0. */
  private side = 0;

  constructor(span: Span<K, V>) {
    this.walk = new Walk(span);
  }

  get valid(): boolean {
    const { walk } = this;
    if (walk.version !== walk.tree.version && this.side === 0) relocate(walk);
    return walk.node !== null;
  }

  get key(): K | undefined {
    return this.valid ? this.walk.node!.keyAt(this.walk.index) : undefined;
  }

  get value(): V | undefined {
    return this.valid ? this.walk.node!.valueAt(this.walk.index) : undefined;
  }

  get index(): number {
    const { valid, walk, side } = this;
    const { span, rank } = walk;
    const size = span.measure();
    if (side !== 0) return side < 0 ? -1 : size;
    return span.backward ? span.end - rank - +valid : rank - span.start;
  }

  next(): boolean {
    return this.shift(1);
  }

  previous(): boolean {
    return this.shift(-1);
  }

  seek(key: K): boolean {
    return this.moveTo(this.walk.span.countBefore(key));
  }

  moveTo(index: number): boolean {
    const { span } = this.walk;
    const size = span.measure();
    index = Math.trunc(index) || 0;
    const count = index < 0 ? index + size : index;
    return this.land(span.backward ? span.end - 1 - count : span.start + count, index < 0 ? -1 : 1);
  }

  delete(): boolean {
    const { walk } = this;
    const { span, tree } = walk;
    if (!(this.valid || findChanged(walk))) return false;
    span.measure();
    checkRemoval('delete', span);
    remove(tree, tree.select(walk.rank), walk.index, 1);
    // Measuring again would take comparisons.
    span.end = Math.max(span.start, span.end - 1);
    span.measuredAt = tree.version;
    this.land(walk.rank - +span.backward, 1);
    return true;
  }

  clone(): TreeCursor<K, V> {
    const { span, key, stamp, node, index, rank, version } = this.walk;
    const copy = new Cursor(span);
    const { walk } = copy;
    copy.side = this.side;
    // `Object.assign` takes ten times as long.
    walk.key = key;
    walk.stamp = stamp;
    walk.node = node;
    walk.index = index;
    walk.rank = rank;
    walk.version = version;
    return copy;
  }

  [Symbol.for('nodejs.util.inspect.custom')](): string {
    return '[TreeCursor]';
  }

  private shift(side: number): boolean {
    if (this.side !== 0) return this.side !== side && this.moveTo(side > 0 ? 0 : -1);
    const { valid, walk } = this;
    const { span } = walk;
    const change = side * walk.direction;
    const rank = walk.rank + (valid || change < 0 ? change : 0);
    span.measure();
    if (!valid || rank < span.start || rank >= span.end) return this.land(rank, side);
    walk.move(change);
    return true;
  }

  /** Goes to a rank of the measured span, or else beyond its end on `side`. */
  private land(rank: number, side: number): boolean {
    const { walk } = this;
    this.side = rank >= walk.span.start && rank < walk.span.end ? 0 : side;
    if (this.side !== 0) return walk.finish();
    walk.goTo(rank);
    return true;
  }
}

/** Finds the walk's entry after a change. Mostly it is still in its run, and takes no comparison. */
function relocate<K, V>(walk: Walk<K, V>): void {
  const { span, tree, node, key, stamp } = walk;
  span.measure();
  if (node?.owner === tree.owner && node.size > 0) {
    const index = node.stamps ? node.stamps.indexOf(stamp) : node.keyColumn().indexOf(key);
    const isThere = index >= 0 && index < node.size && Object.is(node.keyAt(index), key);
    const rank = isThere ? tree.startOf(node) + index : -1;
    // The same key may have been changed, and added again outside the view.
    if (rank >= span.start && rank < span.end) {
      walk.index = index;
      walk.rank = rank;
      walk.version = tree.version;
      return;
    }
  }
  const rank = walk.gapAt(stamp);
  const tie = walk.gapAt(stamp + 1) > rank && tree.select(rank);
  // A key that has changed may tie with another entry's.
  if (tie && tie.node.keyAt(tie.index) !== key && findChanged(walk)) return;
  if (tie) return walk.goTo(rank);
  walk.node = null;
  walk.rank = rank;
  walk.version = tree.version;
}

/** Scans for the walk's entry, which no search finds if its key has changed. */
function findChanged<K, V>(walk: Walk<K, V>): boolean {
  const { span, tree, key, stamp } = walk;
  if (Object(key) !== key || span.measure() === 0) return false;
  const rank = scan(
    tree,
    span.start,
    span.end,
    ({ stamps, keys }) => stamps ?? keys ?? [],
    tree.layout.keepsTies ? stamp : key,
  );
  if (rank >= 0) walk.goTo(rank);
  return rank >= 0;
}
