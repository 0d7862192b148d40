// A 4-ary min-heap of numbers, stored in a `Float64Array`. The children of index i are at 4i + 1 to
// 4i + 4, and no key is smaller than its parent. It has half as many levels as a binary heap, and
// it compares keys with `<`, so no key may be `NaN`.
//
// Three `Infinity` values follow the last key, so that a node with any children can read all four
// without a bounds check:
//
//     keys: [1 | 4 2 7 5 | 6 ∞ ∞ ∞]
//            │   └──┬──┘   └──┬──┘
//          root  children   children of 4
//
// Each sift starts from a `hole`, an index whose old key may be overwritten, and returns the index
// at which the new key ends up. The optional `words` array holds a value for each key and is moved
// along with the keys. The caller stores the new key's word at the returned index.

export function siftUpFloat(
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

export function siftDownFloat(
  keys: Float64Array,
  hole: number,
  key: number,
  size: number,
  words?: Int32Array,
): number {
  for (let first = 4 * hole + 1; first < size; first = 4 * hole + 1) {
    const smallest =
      first + smallestOfFour(keys[first], keys[first + 1], keys[first + 2], keys[first + 3]);
    if (!(keys[smallest] < key)) break;
    keys[hole] = keys[smallest];
    if (words !== undefined) words[hole] = words[smallest];
    hole = smallest;
  }
  keys[hole] = key;
  return hole;
}

/**
 * Returns the position, 0 to 3, of the smallest argument. The earliest wins a tie, so the
 * `Infinity` padding never wins against a real key. Six independent comparisons without branches
 * are faster than three comparisons in two dependent rounds.
 */
export function smallestOfFour(a: number, b: number, c: number, d: number): number {
  const inSecondPair = (+(c < a) & +(c < b)) | (+(d < a) & +(d < b));
  const first = +(b < a);
  return 2 * inSecondPair + (first ^ ((first ^ +(d < c)) & inSecondPair));
}
