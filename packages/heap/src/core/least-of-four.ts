/**
 * The position, 0 to 3, of the least number. Ties go to the earliest, so padding with `Infinity`
 * never beats a real one. Six comparisons side by side are quicker than three in two rounds.
 */
export function leastOfFour(a: number, b: number, c: number, d: number): number {
  const inSecondPair = (+(c < a) & +(c < b)) | (+(d < a) & +(d < b));
  const first = +(b < a);
  return 2 * inSecondPair + (first ^ ((first ^ +(d < c)) & inSecondPair));
}
