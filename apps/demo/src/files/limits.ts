/** The largest inputs that are accepted. Each fits the memory that Node gives a program. */
export const limits = {
  lineLength: 1_000_000,
  // Enough for the road network of the whole United States.
  nodes: 25_000_000,
  arcs: 64_000_000,
  cells: 4096 * 4096,
  cases: 1_000_000,
  // The most that an LruCache holds.
  keys: 8_388_608,
  // V8 hashes a much longer string by its length alone, which would make counting quadratic.
  keyLength: 10_000,
  keyCharacters: 400_000_000,
  // A gzip file may exceed one of these but not both, so that a small file cannot take hours.
  // The first leaves room for the largest maze, which may pack a thousandfold.
  unpackedBytes: 50_000_000,
  unpackedRatio: 100,
};
