/** V8 ends the process when an array much longer than this has to grow. */
export const MAX_SIZE = 89_000_000;

/** As many as a `Map` holds in V8, which is where most kinds of item are indexed. */
export const MAX_INDEXED_SIZE = 16_777_216;
