// An entry is identified by its slot: a number from 1 upwards that indexes parallel arrays. Slot 0
// means "no entry".

/** The largest `max`. Above it, V8's `Map` can throw when keys are repeatedly added and deleted. */
export const ENTRY_LIMIT = 8_388_608;

/**
 * The four 32-bit cells of each slot, in one `Int32Array` that the recency list and the key index
 * share. A lookup then finds the list's links in the CPU cache line that it has just read. This is
 * a `const enum` because the build inlines those.
 */
export const enum Cell {
  /** The neighbouring slots in the recency list. */
  Older,
  Newer,
  /** A string key's hash, or the low 32 bits of an integer key. */
  KeyBits,
  /** The next slot in the same bucket of the hash table. */
  Chain,
  /** Not a cell, but the distance from one slot to the next. */
  Stride,
}

/**
 * Copies an array with one number per slot into a new one with room for `capacity` slots. Slot `i`
 * of the copy is slot `order[i]` of the original.
 */
export function relocated(column: Float64Array, capacity: number, order: Int32Array): Float64Array {
  const copy = new Float64Array(capacity + 1);
  for (let slot = 1; slot < order.length; slot++) copy[slot] = column[order[slot]];
  return copy;
}

/** Turns the key -0 into 0, as a `Map` does, before a callback sees it. */
export function normalizeKey<K>(key: K): K {
  return key === 0 ? (0 as K) : key;
}
