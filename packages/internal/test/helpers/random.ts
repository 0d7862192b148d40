/** A repeatable source of whole numbers: each call gives one in `[0, below)`. */
export function seededRandom(seed: number) {
  let state = seed;
  return (below: number) => {
    state = (state + 0x9e3779b9) | 0;
    let bits = Math.imul(state ^ (state >>> 16), 0x85ebca6b);
    bits = Math.imul(bits ^ (bits >>> 13), 0xc2b2ae35);
    return Math.floor((((bits ^ (bits >>> 16)) >>> 0) / 2 ** 32) * below);
  };
}

/** The numbers from 0 to `count - 1` in a repeatable random order. */
export function shuffled(count: number, seed = 1) {
  const random = seededRandom(seed);
  const items = Array.from({ length: count }, (_, i) => i);
  for (let i = count - 1; i > 0; i--) {
    const j = random(i + 1);
    [items[i], items[j]] = [items[j], items[i]];
  }
  return items;
}
