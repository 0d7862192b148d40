import { checkRemoval } from '../arguments/invalid-keys.js';
import { checkedCompare } from '../core/search/compare.js';
import { ownBlock } from '../core/nodes/copy-on-write.js';
import { removeAt } from '../core/write/remove.js';
import type { TreeRange } from '../core/read/range.js';
import { scan } from '../core/read/ties.js';
import { RangeIterator } from '../core/read/range-iterator.js';
import type { TreeCursor, TreeMapCursor } from '../tree-cursor.js';

/** How many entries to either side a cursor scans for an entry whose key may have been modified. */
const NEARBY = 64;

/**
 * The implementation of `TreeCursor`. If the cursor's entry has been removed, the iterator's `node`
 * is `null`, and its `rank` is where the entry used to be.
 */
export class Cursor<K, V> implements TreeCursor<K, V> {
  protected readonly iterator: RangeIterator<K, V>;
  /**
   * -1 if the cursor is before the first entry, 1 if it is after the last entry, and 0 otherwise.
   */
  private side = 0;

  constructor(range: TreeRange<K, V>) {
    this.iterator = new RangeIterator(range);
  }

  get valid(): boolean {
    const { iterator } = this;
    if (iterator.version !== iterator.tree.version && this.side === 0) relocate(iterator, false);
    if (iterator.node === null) return false;
    // Read the key again, because `TreeSet.replace` may have stored another one.
    iterator.move(0);
    return true;
  }

  get key(): K | undefined {
    return this.valid ? this.iterator.key : undefined;
  }

  get value(): V | undefined {
    return this.valid ? this.iterator.node!.valueAt(this.iterator.index) : undefined;
  }

  get index(): number {
    const { valid, iterator, side } = this;
    const { range, rank } = iterator;
    const size = range.measure();
    if (side !== 0) return side < 0 ? -1 : size;
    return range.backward ? range.end - rank - +valid : rank - range.start;
  }

  next(): boolean {
    return this.shift(1);
  }

  previous(): boolean {
    return this.shift(-1);
  }

  seek(key: K): boolean {
    return this.moveTo(this.iterator.range.countBefore(key));
  }

  moveTo(index: number): boolean {
    const { range } = this.iterator;
    const size = range.measure();
    index = Math.trunc(index) || 0;
    const count = index < 0 ? index + size : index;
    return this.goToRank(
      range.backward ? range.end - 1 - count : range.start + count,
      index < 0 ? -1 : 1,
    );
  }

  delete(): boolean {
    const { iterator } = this;
    const { range, tree } = iterator;
    if (this.side !== 0) return false;
    if (iterator.version !== tree.version || iterator.node === null) relocate(iterator, true);
    if (iterator.node === null) return false;
    range.measure();
    checkRemoval('delete', range);
    removeAt(tree, tree.select(iterator.rank));
    if (isWithin(range, iterator.rank)) {
      // Adjust the range directly, because measuring it again would call the comparator. That is
      // needed only if a modified key made the last measurement wrong.
      range.end--;
      range.measuredAt = tree.version;
    }
    range.measure();
    this.goToRank(iterator.rank - +range.backward, 1);
    return true;
  }

  clone(): this {
    const { range, key, sequence, node, index, rank, version } = this.iterator;
    const copy = new (this.constructor as new (range: TreeRange<K, V>) => this)(range);
    const { iterator } = copy;
    copy.side = this.side;
    // `Object.assign` would take ten times as long.
    iterator.key = key;
    iterator.sequence = sequence;
    iterator.node = node;
    iterator.index = index;
    iterator.rank = rank;
    iterator.version = version;
    return copy;
  }

  [Symbol.for('nodejs.util.inspect.custom')](): string {
    return '[TreeCursor]';
  }

  /** Moves one entry forward if `side` is 1, or one entry back if it is -1. */
  private shift(side: number): boolean {
    if (this.side !== 0) return this.side !== side && this.moveTo(side > 0 ? 0 : -1);
    const { valid, iterator } = this;
    const { range } = iterator;
    const change = side * iterator.direction;
    const rank = iterator.rank + (valid || change < 0 ? change : 0);
    range.measure();
    if (!valid || !isWithin(range, rank)) return this.goToRank(rank, side);
    iterator.move(change);
    return true;
  }

  /**
   * Moves to `rank` if the measured range holds it, and otherwise beyond the end that `side` names.
   */
  private goToRank(rank: number, side: number): boolean {
    const { iterator } = this;
    this.side = isWithin(iterator.range, rank) ? 0 : side;
    if (this.side !== 0) return iterator.finish();
    iterator.goTo(rank);
    return true;
  }
}

export class MapCursor<K, V> extends Cursor<K, V> implements TreeMapCursor<K, V> {
  setValue(value: V): boolean {
    const { valid, iterator } = this;
    if (!valid) return false;
    ownBlock(iterator.tree, iterator.node!, iterator.rank - iterator.index).values![
      iterator.index
    ] = value;
    // The index of values among ties may now be wrong.
    iterator.tree.sequenceOf = null;
    return true;
  }
}

/** Moves a new cursor to the first entry, and returns it. */
export function moveToFirst<C extends TreeCursor<unknown, unknown>>(cursor: C): C {
  cursor.moveTo(0);
  return cursor;
}

function isWithin<K, V>({ start, end }: TreeRange<K, V>, rank: number): boolean {
  return rank >= start && rank < end;
}

/**
 * Finds the iterator's entry again after the tree has changed. It prefers the identical key, and
 * otherwise takes an equal one. A search cannot find a key that was modified, so it also scans the
 * nearby entries, or the whole range if the entry is to be deleted.
 */
function relocate<K, V>(iterator: RangeIterator<K, V>, isDeleting: boolean): void {
  const { range, tree, key, sequence } = iterator;
  if (iterator.node !== null && tree.hasSameRanks(iterator.version))
    return iterator.goTo(iterator.rank);
  range.measure();
  const isEntry = (rank: number): boolean =>
    isWithin(range, rank) || (isDeleting && rank >= 0 && hasChangedInPlace(iterator, rank));
  let rank = rankInBlock(iterator);
  if (isEntry(rank)) return iterator.goTo(rank);

  const boundary = iterator.findRank(sequence);
  const hasTie = iterator.findRank(sequence + 1) > boundary;
  if (Object(key) === key && !(hasTie && tree.keyAtRank(boundary) === key)) {
    const reach = isDeleting ? Infinity : NEARBY;
    rank = scan(
      tree,
      Math.max(iterator.rank - reach, range.start - 1, 0),
      Math.min(iterator.rank + reach, range.end + 1, tree.size),
      ({ sequences, keys }) => sequences ?? keys ?? [],
      tree.layout.keepsTies ? sequence : key,
    );
    if (isEntry(rank)) return iterator.goTo(rank);
  }
  if (hasTie) return iterator.goTo(boundary);
  iterator.node = null;
  iterator.rank = boundary;
  iterator.version = tree.version;
}

/**
 * Returns the rank of the iterator's entry if it is still in the same block, or -1. That is the
 * usual case, and it needs no comparison.
 */
function rankInBlock<K, V>({ tree, node, key, sequence }: RangeIterator<K, V>): number {
  if (node?.owner !== tree.owner || node.size === 0) return -1;
  const index = node.sequences ? node.sequences.indexOf(sequence) : node.keyColumn().indexOf(key);
  const isThere = index >= 0 && index < node.size && Object.is(node.keyAt(index), key);
  return isThere ? tree.startOf(node) + index : -1;
}

/**
 * Whether the iterator's key, which was found outside its range, was modified in place rather than
 * deleted and added again. A modified key can make the measured range wrong by one entry at most.
 */
function hasChangedInPlace<K, V>(iterator: RangeIterator<K, V>, rank: number): boolean {
  const { range, tree, key, version } = iterator;
  if (rank < range.start - 1 || rank > range.end) return false;
  const hasNotMoved = iterator.node !== null && Math.min(tree.addedAt, tree.removedAt) <= version;
  const isOutOfOrder = (side: number): boolean => {
    if (rank + side < 0 || rank + side === tree.size) return false;
    return side * checkedCompare(tree, key, tree.keyAtRank(rank + side)) >= 0;
  };
  return hasNotMoved || tree.layout.keepsTies || isOutOfOrder(-1) || isOutOfOrder(1);
}
