// What stands in a published program for its own collection library. See also persistent-tree.ts.
import type { RedBlackNode } from '@sortkit/tree';
import { subtract } from '../inputs.js';
import { kit } from '../kit.js';

/** For tinyqueue in geokdbush, whose items are ordered by `dist`. */
export const numericQueue = (): unknown =>
  class {
    private readonly queue = new kit.NumericPriorityQueue<{ dist: number }>();
    push(item: { dist: number }): void {
      this.queue.push(item, item.dist);
    }
    pop(): unknown {
      return this.queue.pop();
    }
  };

/** For lru-cache in glob. */
export const weightedCache = (): unknown => ({
  LRUCache: class extends kit.LruCache<string, unknown> {
    constructor(options: { max?: number; maxSize?: number; sizeCalculation?: () => number }) {
      super(options.max ?? { maxWeight: options.maxSize, weigh: options.sizeCalculation });
    }
  },
});

type Node = RedBlackNode<number, undefined> | undefined;

/** For splaytree in polygon-clipping, which tells a missing node by `null`. */
export const plainTree = (): unknown =>
  class extends kit.RedBlackMap<number, undefined> {
    constructor(compare = subtract) {
      super(compare);
    }
    add(key: number): Node {
      return this.addNode(key, undefined);
    }
    insert(key: number): void {
      this.addNode(key, undefined);
    }
    find(key: number): Node | null {
      return this.findNode(key) ?? null;
    }
    remove(key: number): void {
      this.delete(key);
    }
    pop(node = this.firstNode): Node | null {
      return this.deleteNode(node!) ? node : null;
    }
    prev(node: Node): Node | null {
      return node!.previous ?? null;
    }
    next(node: Node): Node | null {
      return node!.next ?? null;
    }
  };

type Ranked = { key: number; rank: number } | null;
const ranked = (key: number | undefined, rank: number): Ranked =>
  key === undefined ? null : { key, rank };

/** The same on a `TreeSet`. The program changes no tree between getting a node and its neighbours. */
export const fullTree = (): unknown =>
  class {
    private readonly set;
    constructor(compare?: typeof subtract) {
      this.set = new kit.TreeSet<number>(compare!);
    }
    get size(): number {
      return this.set.size;
    }
    add(key: number): Ranked {
      return ranked(key, this.set.add(key).rank(key));
    }
    insert(key: number): void {
      this.set.add(key);
    }
    find(key: number, rank = this.set.rank(key)): Ranked {
      return this.set.at(rank) === key || this.set.has(key) ? ranked(key, rank) : null;
    }
    remove(key: number): void {
      this.set.delete(key);
    }
    pop(): Ranked {
      return ranked(this.set.popFirst(), 0);
    }
    prev(node: Ranked): Ranked {
      return node!.rank > 0 ? ranked(this.set.at(node!.rank - 1), node!.rank - 1) : null;
    }
    next(node: Ranked): Ranked {
      return ranked(this.set.at(node!.rank + 1), node!.rank + 1);
    }
  };
