import { adjacentNode, type Node } from '../nodes/node.js';
import type { Tree } from '../nodes/tree.js';
import { checkUnchanged, checkedCompare } from '../search/compare.js';

/**
 * A merge join of two trees. It iterates over the m keys of the smaller tree, and finds each one
 * among the n keys of the larger tree.
 *
 * In the larger tree it jumps ahead n/m entries at a time until it has passed the key, and then
 * does a binary search within the last jump. That takes O(m log(n/m + 1)) comparisons and O(m log
 * n) time.
 */
export class MergeJoin<K, V> {
  readonly isLeftSmall: boolean;
  readonly small: Tree<K, V>;
  readonly large: Tree<K, V>;
  /** The current entry of the smaller tree. */
  key = undefined as K;
  value = undefined as V;
  /**
   * How many keys of the larger tree are before the current key, and whether the next one is equal
   * to it.
   */
  rank = 0;
  tied = false;
  /**
   * The node of the larger tree that was read last, and the rank of its first entry. If `tied` is
   * true, it holds the equal key.
   */
  node: Node<K, V> | null;
  start = 0;
  private readonly stride: number;
  /** The position of the next entry of the smaller tree, and the version at which it is valid. */
  private smallNode: Node<K, V> | null;
  private smallIndex = 0;
  private smallRank = 0;
  private readonly smallVersion: number;

  constructor(left: Tree<K, V>, right: Tree<K, V>) {
    this.isLeftSmall = left.size < right.size;
    this.large = this.isLeftSmall ? right : left;
    this.small = this.isLeftSmall ? left : right;
    this.smallNode = this.small.first;
    this.smallVersion = this.small.version;
    this.node = this.large.first;
    this.stride = Math.floor(this.large.size / this.small.size);
  }

  /** Moves to the next key of the smaller tree. Returns `false` at the end. */
  step(): boolean {
    const { small, large } = this;
    checkUnchanged(small, this.smallVersion);
    if (this.smallRank === small.size) return false;
    let node = this.smallNode!;
    if (this.smallIndex === node.size) {
      node = this.smallNode = adjacentNode(node, 1) ?? small.select(this.smallRank).node;
      this.smallIndex = 0;
    }
    this.key = node.keyAt(this.smallIndex);
    this.value = node.valueAt(this.smallIndex++);
    this.smallRank++;

    let low = this.rank + +this.tied;
    this.tied = false;
    for (let probe; low < large.size; low = probe + 1) {
      probe = Math.min(low + this.stride, large.size) - 1;
      if (this.search(probe, probe + 1) > probe) continue;
      low = this.tied ? probe : this.search(low, probe);
      break;
    }
    this.rank = low;
    checkUnchanged(small, this.smallVersion);
    return true;
  }

  /**
   * Returns the first rank in `[low, high)` whose key is not before the current key, or `high` if
   * there is none. It compares only keys within those ranks.
   */
  private search(low: number, high: number): number {
    const { large, key } = this;
    let node = this.node!;
    let before = this.start - node.leftCount;
    if (low < this.start || high > this.start + node.size) [node, before] = [large.root!, 0];
    while (low < high) {
      const start = before + node.leftCount;
      const end = start + node.size;
      if (high <= start) node = node.left!;
      else if (low >= end) [node, before] = [node.right!, end];
      else {
        const probe = low < start ? start : high > end ? end - 1 : (low + high) >>> 1;
        const stored = node.keyAt(probe - start);
        const result = checkedCompare(large, key, stored);
        this.node = node;
        this.start = start;
        if (result > 0) low = probe + 1;
        else if (result < 0) high = probe;
        else {
          this.tied = true;
          return probe;
        }
      }
    }
    return low;
  }
}
