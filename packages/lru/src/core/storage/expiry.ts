/** Children to a node. Eight fill a cache line, and leave so few parents that those stay cached. */
const enum Fan {
  Bits = 3,
  Width = 8,
}

/** A ttl too short to show in the sum still lasts until the clock moves. */
export function deadlineAfter(now: number, ttl: number): number {
  return now + Math.max(ttl, Math.abs(now) * Number.EPSILON);
}

/**
 * The deadline of each slot, and the search for the earliest.
 *
 * Deadlines are the leaves of a tree in which no node is later than its children. A node
 * may be too early, so putting a deadline off or dropping it is a single write, and the search
 * corrects the nodes that mislead it. Nothing here needs the clock to go forwards.
 */
export class Expiry {
  /** How many slots have a finite deadline. */
  count = 0;
  /** Node 0 is the root; the parent of any other is `node >> Fan.Bits`. */
  private readonly tree: Float64Array;
  private readonly firstLeaf: number;

  constructor(capacity: number) {
    this.firstLeaf = (capacity / (Fan.Width - 1) + 1) | 0;
    this.tree = new Float64Array(this.firstLeaf * Fan.Width).fill(Infinity);
  }

  expiresAt(slot: number): number {
    return this.tree[this.firstLeaf + slot];
  }

  set(slot: number, deadline: number): void {
    const tree = this.tree;
    let node = this.firstLeaf + slot;
    if (tree[node] < Infinity) this.count--;
    if (deadline < Infinity) this.count++;
    do tree[node] = deadline;
    while (tree[(node >>= Fan.Bits)] > deadline);
  }

  /** The slot that expired first, or 0 if none has. Amortised O(log n). */
  findExpired(now: number): number {
    const tree = this.tree;
    let node = 0;
    // Every node from the root to `node` holds the same time.
    while (tree[0] <= now) {
      if (node >= this.firstLeaf) return node - this.firstLeaf;
      let earliest = node * Fan.Width || 1;
      for (let child = earliest + 1; child % Fan.Width; child++) {
        if (tree[child] < tree[earliest]) earliest = child;
      }
      if (tree[earliest] === tree[node]) {
        node = earliest;
      } else {
        tree[node] = tree[earliest];
        node >>= Fan.Bits;
      }
    }
    return 0;
  }
}

/** A copy with room for `capacity` slots. Its slot `i` is the old `order[i]`. */
export function relocatedExpiry(old: Expiry, capacity: number, order: Int32Array): Expiry {
  const copy = new Expiry(capacity);
  for (let slot = 1; slot < order.length; slot++) copy.set(slot, old.expiresAt(order[slot]));
  return copy;
}
