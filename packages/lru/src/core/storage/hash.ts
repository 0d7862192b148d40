// Seeded 30-bit hash functions for integers and strings.

/**
 * `Hash.None` marks a key that is not hashed here and goes in a `Map`. Real hashes are never
 * negative.
 */
export const enum Hash {
  None = -1,
}

/**
 * Hashing a string takes time for each character, and most keys differ near their end. So the hash
 * covers only the length and a window of the last few characters. If many keys share a suffix and
 * collide, the window moves to just before that suffix. If that does not help either, strings go in
 * a `Map`.
 */
export const enum StringHash {
  /** How many characters are hashed. */
  WindowLength = 8,
  /** A collision adds this much to the collision score, and each added key subtracts 1. */
  CollisionCost = 16,
  /** A collision score this high is a pattern in the keys, not bad luck. */
  MaxCollisionScore = 512,
  /** How many times the window may move. */
  MaxRehashes = 3,
}

/**
 * Hashes the low and high 32 bits of an integer. It mixes every bit, so no pattern of keys is slow.
 */
export function hashInteger(seed: number, low: number, high: number): number {
  let hash = Math.imul(seed ^ high, 0x9e3779b1);
  hash = Math.imul(hash ^ (hash >>> 15) ^ low ^ (low >>> 16), 0x85ebca6b);
  return Math.imul(hash ^ (hash >>> 13), 0xc2b2ae35) >>> 2;
}

/** Hashes the window that ends `suffix` characters before the end of `key`. */
export function hashString(seed: number, key: string, suffix: number): number {
  const { length } = key;
  const start = Math.max(length - suffix - StringHash.WindowLength, 0);
  const end = Math.min(start + StringHash.WindowLength, length);
  let hash = seed ^ (length << 16);
  for (let i = start; i < end; i++) {
    hash = Math.imul(hash ^ key.charCodeAt(i), 0x9e3779b1);
    hash ^= hash >>> 15;
  }
  return hash >>> 2;
}
