// The thresholds of the optimisations that help only large trees. Some model tests replace this file
// with smaller values, so that they cover those paths too.

/** In a smaller tree, searching with the comparator is faster than computing hints. */
export const MIN_SIZE_FOR_HINTS = 200;

/** A hint by distance costs a comparison, so it pays only in a larger tree than other hints do. */
export const MIN_SIZE_FOR_DISTANCES = 400;

/** If more keys than this share each hint on average, too many searches by hint miss. */
export const MAX_KEYS_PER_HINT = 8;

/** The number of keys that are sampled to choose a hint function. */
export const SAMPLES = 8;

/** In a smaller tree, descending from the root is as fast as reading the lookup table. */
export const MIN_SIZE_FOR_TABLE = 500;

/**
 * From this size, a tree gives up some speed to save memory: it keeps its blocks fuller and its
 * lookup table smaller. In a smaller tree, the saving would be under a megabyte.
 */
export const LARGE_TREE = 150_000;

/** With fewer ties, scanning them for a value is as fast as using an index. */
export const MANY_TIES = 1000;

/** Indexing the values of some ties takes as long as this many scans of them. */
export const SCANS_PER_INDEX = 100;
