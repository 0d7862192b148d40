import { checkRemoval } from '../arguments/invalid-keys.js';
import { order } from '../core/search/compare.js';
import { ownRun } from '../core/nodes/copy-on-write.js';
import { remove } from '../core/write/remove.js';
import type { Span } from '../core/read/range.js';
import { scan } from '../core/read/ties.js';
import { Walk } from '../core/read/range-iterator.js';
import type { TreeCursor, TreeMapCursor } from '../tree-cursor.js';

/** How many places to either side a cursor looks for an entry whose key may have changed. */
const NEARBY = 64;

/** While its entry is gone, the walk has no node, and the rank of the gap that was left. */
export class Cursor<K, V> implements TreeCursor<K, V> {
  protected readonly walk: Walk<K, V>;
  /** -1 before the first entry, 1 beyond the last, and else 0. */
  private side = 0;

  constructor(span: Span<K, V>) {
    this.walk = new Walk(span);
  }

  get valid(): boolean {
    const { walk } = this;
    if (walk.version !== walk.tree.version && this.side === 0) relocate(walk, false);
    if (walk.node === null) return false;
    // `replace` may have put another key there.
    walk.move(0);
    return true;
  }

  get key(): K | undefined {
    return this.valid ? this.walk.key : undefined;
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
    if (this.side !== 0) return false;
    if (walk.version !== tree.version || walk.node === null) relocate(walk, true);
    if (walk.node === null) return false;
    span.measure();
    checkRemoval('delete', span);
    remove(tree, tree.select(walk.rank), walk.index, 1);
    if (isWithin(span, walk.rank)) {
      // Measuring again would take comparisons. Only a changed key, which misled the last measure, needs them.
      span.end--;
      span.measuredAt = tree.version;
    }
    span.measure();
    this.land(walk.rank - +span.backward, 1);
    return true;
  }

  clone(): this {
    const { span, key, stamp, node, index, rank, version } = this.walk;
    const copy = new (this.constructor as new (span: Span<K, V>) => this)(span);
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
    if (!valid || !isWithin(span, rank)) return this.land(rank, side);
    walk.move(change);
    return true;
  }

  /** Goes to a rank of the measured span, or else beyond its end on `side`. */
  private land(rank: number, side: number): boolean {
    const { walk } = this;
    this.side = isWithin(walk.span, rank) ? 0 : side;
    if (this.side !== 0) return walk.finish();
    walk.goTo(rank);
    return true;
  }
}

export class MapCursor<K, V> extends Cursor<K, V> implements TreeMapCursor<K, V> {
  setValue(value: V): boolean {
    const { valid, walk } = this;
    if (!valid) return false;
    ownRun(walk.tree, walk.tree.select(walk.rank)).values![walk.index] = value;
    // The index of values among ties would now be false.
    walk.tree.stampOf = null;
    return true;
  }
}

/** Puts a new cursor at the first entry. */
export function atFirst<C extends TreeCursor<unknown, unknown>>(cursor: C): C {
  cursor.moveTo(0);
  return cursor;
}

function isWithin<K, V>({ start, end }: Span<K, V>, rank: number): boolean {
  return rank >= start && rank < end;
}

/**
 * Finds the walk's entry after a change: the very one if it can, and else one that ties. No search
 * finds a key that has changed, so for a deletion it may scan the whole span.
 */
function relocate<K, V>(walk: Walk<K, V>, isDeleting: boolean): void {
  const { span, tree, key, stamp } = walk;
  if (walk.node !== null && tree.hasSameRanks(walk.version)) return walk.goTo(walk.rank);
  span.measure();
  const isEntry = (rank: number): boolean =>
    isWithin(span, rank) || (isDeleting && rank >= 0 && hasChangedInPlace(walk, rank));
  let rank = rankInRun(walk);
  if (isEntry(rank)) return walk.goTo(rank);

  const gap = walk.gapAt(stamp);
  const tie = walk.gapAt(stamp + 1) > gap && tree.select(gap);
  if (Object(key) === key && !(tie && tie.node.keyAt(tie.index) === key)) {
    const reach = isDeleting ? Infinity : NEARBY;
    rank = scan(
      tree,
      Math.max(walk.rank - reach, span.start - 1, 0),
      Math.min(walk.rank + reach, span.end + 1, tree.size),
      ({ stamps, keys }) => stamps ?? keys ?? [],
      tree.layout.keepsTies ? stamp : key,
    );
    if (isEntry(rank)) return walk.goTo(rank);
  }
  if (tie) return walk.goTo(gap);
  walk.node = null;
  walk.rank = gap;
  walk.version = tree.version;
}

/** Mostly the entry is still in its run, and takes no comparison to find. Else this gives -1. */
function rankInRun<K, V>({ tree, node, key, stamp }: Walk<K, V>): number {
  if (node?.owner !== tree.owner || node.size === 0) return -1;
  const index = node.stamps ? node.stamps.indexOf(stamp) : node.keyColumn().indexOf(key);
  const isThere = index >= 0 && index < node.size && Object.is(node.keyAt(index), key);
  return isThere ? tree.startOf(node) + index : -1;
}

/**
 * Whether the walk's key, found outside its span, was changed where it stands rather than deleted
 * and added again. A changed key misleads the measure of the span only so far as to be just outside.
 */
function hasChangedInPlace<K, V>(walk: Walk<K, V>, rank: number): boolean {
  const { span, tree, key, version } = walk;
  if (rank < span.start - 1 || rank > span.end) return false;
  const hasNotMoved = walk.node !== null && Math.min(tree.addedAt, tree.removedAt) <= version;
  const isOutOfOrder = (side: number): boolean => {
    if (rank + side < 0 || rank + side === tree.size) return false;
    const { node, index } = tree.select(rank + side);
    return side * order(tree, key, node.keyAt(index)) >= 0;
  };
  return hasNotMoved || tree.layout.keepsTies || isOutOfOrder(-1) || isOutOfOrder(1);
}
