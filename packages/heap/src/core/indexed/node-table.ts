/**
 * An item in an indexed heap. `key` is its priority, `sequence` is its insertion order, and `index`
 * is its position in the heap.
 */
export interface Node<T, P> {
  item: T;
  key: P;
  sequence: number;
  index: number;
  /** The next node in the same bucket of the hash table. */
  next: Node<T, P> | undefined;
}

const MIN_BUCKETS = 64;

/** The table stops growing here, because V8 would store a longer array as a slow dictionary. */
const MAX_BUCKETS = 16_777_216;

/**
 * Maps items to their nodes, comparing items as `Map` compares keys.
 *
 * 32-bit integers go in a hash table with separate chaining, linked through the nodes themselves.
 * This is faster than a `Map`, which rehashes repeatedly when keys are often added and deleted. All
 * other items go in a `Map`.
 */
export class NodeTable<T, P> {
  // The `Map` and the buckets are each created when they are first needed.
  private others: Map<T, Node<T, P>> | undefined = undefined;
  private buckets = undefined as unknown as (Node<T, P> | undefined)[];
  /** The number of nodes in `buckets`. */
  private chained = 0;
  /**
   * The hash seed. It is random once the table has grown, so an attacker cannot choose colliding
   * items.
   */
  private seed = 0;

  get(item: T): Node<T, P> | undefined {
    if (!isInteger(item)) return this.others?.get(item);
    let node = this.chained > 0 ? this.buckets[this.bucketOf(item)] : undefined;
    while (node !== undefined && node.item !== item) node = node.next;
    return node;
  }

  /** Adds a node. Its item must not be in the table already. */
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
