import type { Node } from '../nodes/node.js';
import type { Tree } from '../nodes/tree.js';
import { checkUnchanged, order } from '../search/compare.js';
import { Span } from './range.js';
import { Walk } from './range-iterator.js';

/**
 * Walks the smaller of two trees, and finds each of its m keys among the n of the larger. It strides
 * on by n/m entries until it has passed the key, and then searches that stride. So it makes
 * O(m log(n/m + 1)) comparisons, in O(m log n) time.
 */
export class Match<K, V> {
  readonly isLeftSmall: boolean;
  readonly large: Tree<K, V>;
  /** It stands at the smaller tree's entry. */
  readonly walk: Walk<K, V>;
  /** How many entries of the larger come before that, and whether the next one ties with it. */
  rank = 0;
  tied = false;
  /** The larger tree's run that was read last, and the rank at which it starts. A tie is in it. */
  node: Node<K, V> | null;
  start = 0;
  private readonly stride: number;

  constructor(left: Tree<K, V>, right: Tree<K, V>) {
    this.isLeftSmall = left.size < right.size;
    this.large = this.isLeftSmall ? right : left;
    this.walk = new Walk(new Span(this.isLeftSmall ? left : right));
    this.node = this.large.first;
    this.stride = Math.floor(this.large.size / this.walk.tree.size);
  }

  step(): boolean {
    const { walk, large } = this;
    if (!walk.step()) return false;
    let low = this.rank + +this.tied;
    this.tied = false;
    for (let probe; low < large.size; low = probe + 1) {
      probe = Math.min(low + this.stride, large.size) - 1;
      if (this.search(probe, probe + 1) > probe) continue;
      low = this.tied ? probe : this.search(low, probe);
      break;
    }
    this.rank = low;
    checkUnchanged(walk.tree, walk.version);
    return true;
  }

  /** The first rank in `[low, high)` that is not before the key, or `high`. It compares only those. */
  private search(low: number, high: number): number {
    const { large } = this;
    const { key } = this.walk;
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
        const result = order(large, key, stored);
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
