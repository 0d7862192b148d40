/** A queue is a single binary heap up to this size. Below it, tiers cost more than they save. */
export const TIERS_FROM = 2048;

/**
 * In a queue that has buckets, the front is split when it exceeds this size, to keep sifts short.
 */
export const FRONT_MAX = 256;

/**
 * A bucket that becomes the front is partitioned down to this size. Below it, sifting is cheaper.
 */
export const FRONT_REFILL = 64;

/**
 * The largest tier that is ever split. It keeps a push or a pop under 60,000 comparisons, even if
 * the split has to sort the entries.
 */
export const SPLIT_MAX = 4096;
