// A 4-ary heap of floats other than `NaN`, with no callback. Three `Infinity` follow the last, so
// that every node has four children. Each function returns the index at which its key ends up, and
// moves any `words` as it moves the keys.

export function riseFloat(
  keys: Float64Array,
  hole: number,
  key: number,
  words?: Int32Array,
): number {
  for (let parent = (hole - 1) >> 2; hole > 0 && key < keys[parent]; parent = (hole - 1) >> 2) {
    keys[hole] = keys[parent];
    if (words !== undefined) words[hole] = words[parent];
    hole = parent;
  }
  keys[hole] = key;
  return hole;
}

export function sinkFloat(
  keys: Float64Array,
  hole: number,
  key: number,
  size: number,
  words?: Int32Array,
): number {
  for (let first = 4 * hole + 1; first < size; first = 4 * hole + 1) {
    const least =
      first + leastOfFour(keys[first], keys[first + 1], keys[first + 2], keys[first + 3]);
    if (!(keys[least] < key)) break;
    keys[hole] = keys[least];
    if (words !== undefined) words[hole] = words[least];
    hole = least;
  }
  keys[hole] = key;
  return hole;
}

/**
 * The position, 0 to 3, of the least number. Ties go to the earliest, so padding with `Infinity`
 * never beats a real one. Six comparisons side by side are quicker than three in two rounds.
 */
export function leastOfFour(a: number, b: number, c: number, d: number): number {
  const inSecondPair = (+(c < a) & +(c < b)) | (+(d < a) & +(d < b));
  const first = +(b < a);
  return 2 * inSecondPair + (first ^ ((first ^ +(d < c)) & inSecondPair));
}
