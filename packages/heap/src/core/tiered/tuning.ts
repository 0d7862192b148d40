/** In a smaller queue the tiers cost more than they save. */
export const TIERS_FROM = 2048;

/** Once there are tiers, a front that grows past this is split, before its sifts get long. */
export const FRONT_MAX = 256;

/** A bucket that comes to the front is split down to this; below it, sifting is the cheaper. */
export const FRONT_REFILL = 64;

/** No split takes more entries. Even if it must sort them, a call stays under 60,000 comparisons. */
export const SPLIT_MAX = 4096;
