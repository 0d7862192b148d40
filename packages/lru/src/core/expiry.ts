import { relocated } from './slots.js';

/** A ttl too short to show in the sum still lasts until the clock moves. */
export function deadlineAfter(now: number, ttl: number): number {
  return now + Math.max(ttl, Math.abs(now) * Number.EPSILON);
}

/**
 * The deadline of each slot, and the search for the earliest.
 *
 * Deadlines are the leaves of a binary tree in which no node is later than its children. A node
 * may be too early, so putting a deadline off or dropping it is a single write, and the search
 * corrects the nodes that mislead it. Nothing here needs the clock to go forwards.
 */
export class Expiry {
  /** How many slots have a finite deadline. */
  count = 0;
  /** The own ttl of each slot that has a deadline, kept only if hits restart it. */
  lifetimes: Float64Array | undefined;
  /** Node 1 is the root; the children of node `n` are `2n` and `2n + 1`. */
  #tree: Float64Array;
  #firstLeaf: number;

  constructor(capacity: number, sliding: boolean) {
    this.#firstLeaf = capacity + 1;
    this.#tree = new Float64Array(this.#firstLeaf * 2).fill(Infinity);
    if (sliding) this.lifetimes = new Float64Array(capacity + 1);
  }

  deadline(slot: number): number {
    return this.#tree[this.#firstLeaf + slot];
  }

  start(slot: number, ttl: number, deadline: number): void {
    if (this.lifetimes) this.lifetimes[slot] = ttl;
    this.#set(slot, deadline);
  }

  hit(slot: number, now: number): void {
    // An unlimited entry may be older than this object, and then has no lifetime noted.
    if (this.lifetimes && this.deadline(slot) < Infinity) {
      this.#set(slot, deadlineAfter(now, this.lifetimes[slot]));
    }
  }

  remove(slot: number): void {
    this.#set(slot, Infinity);
  }

  /** The slot that expired first, or 0 if none has. Amortised O(log n). */
  firstExpired(now: number): number {
    const tree = this.#tree;
    let node = 1;
    // Every node from the root to `node` holds the same time.
    while (tree[1] <= now) {
      if (node >= this.#firstLeaf) return node - this.#firstLeaf;
      const child = tree[node * 2] <= tree[node * 2 + 1] ? node * 2 : node * 2 + 1;
      if (tree[child] === tree[node]) {
        node = child;
      } else {
        tree[node] = tree[child];
        node = node >> 1 || 1;
      }
    }
    return 0;
  }

  /** Numbers the slots as `relocated` does. */
  relocate(capacity: number, order?: Int32Array): void {
    const old = this.#tree.subarray(this.#firstLeaf);
    this.#firstLeaf = capacity + 1;
    this.#tree = new Float64Array(this.#firstLeaf * 2).fill(Infinity);
    this.lifetimes &&= relocated(this.lifetimes, capacity, order);
    this.count = 0;
    for (let slot = 1; slot < (order ?? old).length; slot++) {
      this.#set(slot, old[order ? order[slot] : slot]);
    }
  }

  #set(slot: number, deadline: number): void {
    const tree = this.#tree;
    let node = this.#firstLeaf + slot;
    if (tree[node] < Infinity) this.count--;
    if (deadline < Infinity) this.count++;
    do tree[node] = deadline;
    while ((node >>= 1) && tree[node] > deadline);
  }
}
