// An entry is known by its slot, a number from 1 that indexes flat arrays. Slot 0 means "none".

/** Above this many entries, V8's `Map` fails under churn. */
export const ENTRY_LIMIT = 8_388_608;

/**
 * The four words of a slot in the `Int32Array` that the recency list and the key index share, so
 * that a hit finds its links in the cache line it has just read. An enum, as the build inlines it.
 */
export const enum Cell {
  Older,
  Newer,
  Word,
  Chain,
  Count,
}

/** A copy of one number per slot, with room for `capacity`. Its slot `i` is the old `order[i]`. */
export function relocated(column: Float64Array, capacity: number, order: Int32Array): Float64Array {
  const copy = new Float64Array(capacity + 1);
  for (let slot = 1; slot < order.length; slot++) copy[slot] = column[order[slot]];
  return copy;
}

/** A key as callbacks get it. As in a `Map`, -0 is 0. */
export function asKey<K>(key: K): K {
  return key === 0 ? (0 as K) : key;
}
