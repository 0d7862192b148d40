// Hashes of 30 bits, for integers and strings.

/** Stands for the hash of a key that belongs in a `Map`. Real hashes are never negative. */
export const enum Hash {
  None = -1,
}

/**
 * Reading a string costs time for each character, and keys mostly differ near their end, so only
 * the length and a tail are read. Where many keys share an ending, the tail is read before that.
 * If that does not help either, strings are left to a `Map`.
 */
export const enum Tail {
  Length = 8,
  /** A clash outweighs this many keys that had none. */
  ClashCost = 16,
  /** Clashes of this much unpaid cost are a pattern, not bad luck. */
  Patience = 512,
  /** How many endings are tried. */
  Tries = 3,
}

/** Mixes every bit, so that no pattern of keys is slower than another. */
export function hashInteger(seed: number, low: number, high: number): number {
  let hash = Math.imul(seed ^ high, 0x9e3779b1);
  hash = Math.imul(hash ^ (hash >>> 15) ^ low ^ (low >>> 16), 0x85ebca6b);
  return Math.imul(hash ^ (hash >>> 13), 0xc2b2ae35) >>> 2;
}

export function hashString(seed: number, key: string, ending: number): number {
  const { length } = key;
  const start = Math.max(length - ending - Tail.Length, 0);
  const end = Math.min(start + Tail.Length, length);
  let hash = seed ^ (length << 16);
  for (let i = start; i < end; i++) {
    hash = Math.imul(hash ^ key.charCodeAt(i), 0x9e3779b1);
    hash ^= hash >>> 15;
  }
  return hash >>> 2;
}
