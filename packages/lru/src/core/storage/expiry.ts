/**
 * Each node has eight children. They fill one CPU cache line, and the inner nodes are few enough to
 * stay cached.
 */
const enum Arity {
  Bits = 3,
  Width = 8,
}

/**
 * Returns `now + ttl`. A TTL so small that rounding would lose it still lasts until the clock
 * moves.
 */
export function deadlineAfter(now: number, ttl: number): number {
  return now + Math.max(ttl, Math.abs(now) * Number.EPSILON);
}

/**
 * Stores the deadline of each slot, and finds the earliest one.
 *
 * The deadlines are the leaves of an 8-ary tournament tree in a flat array. An inner node is a
 * lower bound: it is never later than any of its children, but it may be earlier than all of them.
 * Postponing or removing a deadline therefore writes only the leaf, and `findExpired` corrects the
 * outdated nodes that it meets. The tree stays valid if the clock goes back.
 */
export class Expiry {
  /** How many slots have a finite deadline. */
  count = 0;
  /** Node 0 is the root; the parent of any other is `node >> Arity.Bits`. */
  private readonly tree: Float64Array;
  private readonly firstLeaf: number;

  constructor(capacity: number) {
    this.firstLeaf = (capacity / (Arity.Width - 1) + 1) | 0;
    this.tree = new Float64Array(this.firstLeaf * Arity.Width).fill(Infinity);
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
    while (tree[(node >>= Arity.Bits)] > deadline);
  }

  /**
   * Returns the slot that expired first, or 0 if none has expired. Takes amortised O(log n) time.
   */
  findExpired(now: number): number {
    const tree = this.tree;
    let node = 0;
    // Every node from the root to `node` holds the same time.
    while (tree[0] <= now) {
      if (node >= this.firstLeaf) return node - this.firstLeaf;
      let earliest = node * Arity.Width || 1;
      for (let child = earliest + 1; child % Arity.Width; child++) {
        if (tree[child] < tree[earliest]) earliest = child;
      }
      if (tree[earliest] === tree[node]) {
        node = earliest;
      } else {
        tree[node] = tree[earliest];
        node >>= Arity.Bits;
      }
    }
    return 0;
  }
}

/**
 * Returns a copy with room for `capacity` slots. Its slot `i` is slot `order[i]` of the original.
 */
export function relocatedExpiry(old: Expiry, capacity: number, order: Int32Array): Expiry {
  const copy = new Expiry(capacity);
  for (let slot = 1; slot < order.length; slot++) copy.set(slot, old.expiresAt(order[slot]));
  return copy;
}
