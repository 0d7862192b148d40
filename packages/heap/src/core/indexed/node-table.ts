/** An item with its priority as the key, its arrival, and its place in the heap. */
export interface Node<T, P> {
  item: T;
  key: P;
  ticket: number;
  index: number;
  /** The next node in its bucket of the table. */
  next: Node<T, P> | undefined;
}

const MIN_BUCKETS = 64;

/** The next step would be an array so long that V8 makes a slow table of it. */
const MAX_BUCKETS = 16_777_216;

/**
 * Finds an item's node, telling items apart as `Map` keys are. Integers are chained through their
 * nodes, as a `Map` rebuilds itself over and over while items come and go. The rest go in a `Map`.
 */
export class NodeTable<T, P> {
  // Each of the two is made for its first item.
  private others: Map<T, Node<T, P>> | undefined = undefined;
  private buckets = undefined as unknown as (Node<T, P> | undefined)[];
  private chained = 0;
  /** Random once the table has grown, so that nobody can prepare many items that collide. */
  private seed = 0;

  get(item: T): Node<T, P> | undefined {
    if (!isInteger(item)) return this.others?.get(item);
    let node = this.chained > 0 ? this.buckets[this.bucketOf(item)] : undefined;
    while (node !== undefined && node.item !== item) node = node.next;
    return node;
  }

  /** The item must be absent. */
  add(node: Node<T, P>): void {
    if (!isInteger(node.item)) return void (this.others ??= new Map()).set(node.item, node);
    const count = (this.buckets ??= newBuckets(MIN_BUCKETS)).length;
    if (++this.chained * 2 > count && count < MAX_BUCKETS) this.rehash(4 * count);
    this.link(node);
  }

  delete(node: Node<T, P>): void {
    if (!isInteger(node.item)) return void this.others!.delete(node.item);
    const buckets = this.buckets;
    const bucket = this.bucketOf(node.item);
    let before = buckets[bucket]!;
    if (before === node) {
      buckets[bucket] = node.next;
    } else {
      while (before.next !== node) before = before.next!;
      before.next = node.next;
    }
    if (--this.chained * 64 < buckets.length - MIN_BUCKETS) this.rehash(buckets.length / 4);
  }

  private bucketOf(item: number): number {
    const hash = Math.imul(item ^ this.seed, 0x9e3779b1);
    return Math.imul(hash ^ (hash >>> 15), 0x85ebca6b) >>> (Math.clz32(this.buckets.length) + 1);
  }

  private link(node: Node<T, P>): void {
    const bucket = this.bucketOf(node.item as number);
    node.next = this.buckets[bucket];
    this.buckets[bucket] = node;
  }

  private rehash(count: number): void {
    const old = this.buckets;
    this.buckets = newBuckets(count);
    this.seed = (Math.random() * 2 ** 30) | 0;
    for (let node of old) {
      while (node !== undefined) {
        const { next } = node;
        this.link(node);
        node = next;
      }
    }
  }
}

function newBuckets<T, P>(count: number): (Node<T, P> | undefined)[] {
  return new Array(count);
}

function isInteger(item: unknown): item is number {
  return typeof item === 'number' && (item | 0) === item;
}
