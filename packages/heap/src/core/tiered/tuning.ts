/**
 * A push splits a single binary heap into tiers once the heap has this many entries. In a smaller
 * heap, tiers cost more than they save. A queue that shrinks keeps its tiers until its last bucket
 * is used.
 */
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
