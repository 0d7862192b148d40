/**
 * Scratch memory for up to this many items, 344 kB in all, is kept between calls. Allocating it
 * takes longer than a short sort.
 */
export const CACHED_LENGTH = 1 << 14;

/** One key, one index, two spare integers and one tie flag. */
const BYTES_PER_ITEM = 8 + 4 + 8 + 1;

/**
 * The working memory of a radix sort. It holds only numbers, so it keeps no item alive. It is not
 * cleared between uses.
 */
export interface Scratch {
  /** The key of each item, by item index. */
  keys: Float64Array;
  /** The item indexes, in the order that has been found so far. */
  indexes: Int32Array;
  /** A buffer for sorting `indexes`, which is twice as long. */
  spare: Int32Array;
  /**
   * The same memory as `indexes` and `spare`, as a buffer for a sort that moves the keys
   * themselves.
   */
  spareKeys: Float64Array;
  /** For each position of `indexes`, 1 if its item is equal so far to the one before it. */
  ties: Uint8Array;
}

let idle: Scratch | undefined;

/**
 * Returns scratch memory for `length` items, which the caller has to itself until it returns it. If
 * a key function or a comparator starts another sort, that sort gets different memory.
 */
export function borrowScratch(length: number): Scratch {
  if (length > CACHED_LENGTH) return createScratch(length);
  const scratch = idle;
  idle = undefined;
  if (scratch && scratch.keys.length >= length) return scratch;
  return createScratch(Math.min(2 * length, CACHED_LENGTH));
}

/**
 * Keeps the memory for the next sort. If an error skips this call, the next sort allocates anew.
 */
export function returnScratch(scratch: Scratch): void {
  if (scratch.keys.length <= CACHED_LENGTH) idle = scratch;
}

function createScratch(length: number): Scratch {
  const memory = new ArrayBuffer(BYTES_PER_ITEM * length);
  return {
    keys: new Float64Array(memory, 0, length),
    indexes: new Int32Array(memory, 8 * length, length),
    spare: new Int32Array(memory, 12 * length, 2 * length),
    spareKeys: new Float64Array(memory, 8 * length, length),
    ties: new Uint8Array(memory, 20 * length, length),
  };
}
