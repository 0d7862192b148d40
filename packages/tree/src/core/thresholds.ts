// The sizes at which a tree starts what serves only a large one. The model tests also run with less.

/** A smaller tree is quicker by its comparator than by guesses. */
export const HINTS_FROM = 200;

/** A smaller tree is descended as quickly as the guide is read. */
export const GUIDE_FROM = 500;

/** A tree of this many entries outgrows the CPU's cache, so that saving memory saves time too. */
export const LARGE = 30_000;

/** Fewer ties are scanned for a value as quickly as an index of them is read. */
export const MANY_TIES = 1000;

/** Indexing the values of some ties takes as long as this many scans of them. */
export const SCANS_PER_INDEX = 100;
