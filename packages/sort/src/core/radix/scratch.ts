/** Room for this many items stays between calls, 280 kB in all: fresh memory costs more than a sort. */
export const KEPT_LENGTH = 1 << 14;

/** A float, two indexes and a tie. */
const BYTES_PER_ITEM = 8 + 4 + 4 + 1;

/** Working memory. It holds only numbers, so it keeps no item alive, and it arrives uncleared. */
export interface Scratch {
  /** A float for each item. */
  keys: Float64Array;
  /** The item at each place of the order so far. */
  indexes: Int32Array;
  spare: Int32Array;
  /** The memory of `indexes` and `spare`, for a sort that moves the keys themselves. */
  spareKeys: Float64Array;
  /** 1 at each place whose item ties with the one before. */
  ties: Uint8Array;
}

let idle: Scratch | undefined;

/** The borrower alone has it, so a key that sorts in turn gets other memory. */
export function borrowScratch(length: number): Scratch {
  if (length > KEPT_LENGTH) return createScratch(length);
  const scratch = idle;
  idle = undefined;
  if (scratch && scratch.keys.length >= length) return scratch;
  return createScratch(Math.min(2 * length, KEPT_LENGTH));
}

/** A borrower that throws need not call this: the next one allocates. */
export function returnScratch(scratch: Scratch): void {
  if (scratch.keys.length <= KEPT_LENGTH) idle = scratch;
}

function createScratch(length: number): Scratch {
  const memory = new ArrayBuffer(BYTES_PER_ITEM * length);
  return {
    keys: new Float64Array(memory, 0, length),
    indexes: new Int32Array(memory, 8 * length, length),
    spare: new Int32Array(memory, 12 * length, length),
    spareKeys: new Float64Array(memory, 8 * length, length),
    ties: new Uint8Array(memory, 16 * length, length),
  };
}
