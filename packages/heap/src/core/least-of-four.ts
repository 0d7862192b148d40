/**
 * The position, 0 to 3, of the least number. Ties go to the earliest, so padding with `Infinity`
 * never beats a real one. Six comparisons side by side are quicker than three in two rounds.
 */
export function leastOfFour(a: number, b: number, c: number, d: number): number {
  const inSecondPair = (+(c < a) & +(c < b)) | (+(d < a) & +(d < b));
  const first = +(b < a);
  return 2 * inSecondPair + (first ^ ((first ^ +(d < c)) & inSecondPair));
}

/** Nodes from this index on tend to be out of the cache. */
export const COLD = 1 << 14;

/**
 * Reads the grandchildren of the node whose children start at `first`, so that they are on their
 * way while a child is picked. No key is `NaN`, so the answer is false; it must be used all the
 * same, or the compiler drops the reads.
 */
export function fetchAhead(keys: Float64Array, size: number, first: number): boolean {
  const at = 4 * first + 1;
  return (
    at + 15 < size &&
    (Number.isNaN(keys[at]) || Number.isNaN(keys[at + 8]) || Number.isNaN(keys[at + 15]))
  );
}
