/**
 * The most items in an array-based queue. V8 aborts the process if a much longer array has to grow.
 */
export const MAX_SIZE = 89_000_000;

/**
 * The most items in an indexed queue. It is V8's limit for a `Map`, which indexes most kinds of
 * item.
 */
export const MAX_INDEXED_SIZE = 16_777_216;
