/** Keys that span fewer magnitudes than this, 8 doublings, gain nothing from a log scale. */
const WIDE_SPAN = 8 << 20;

/** Keys lean low if their mean is in the first of this many parts of their range. */
const LEAN = 16;

/** From this depth on, keys of many magnitudes always get a log scale, which bounds the depth. */
const CAUTIOUS_DEPTH = 2;

/** Maps keys evenly onto digits: whole numbers that never fall as the keys rise. */
export interface Scale {
  /** The width of half a digit. */
  bits: number;
  least: number;
  /** Applied twice, since its square would overflow for keys that are very close. */
  factor: number;
  /** Whether only equal keys share a digit. */
  isExact: boolean;
  /** Whether the keys would crowd so few digits that their magnitudes are better sorted first. */
  wantsLog: boolean;
}

const float = /* @__PURE__ */ new DataView(/* @__PURE__ */ new ArrayBuffer(8));

/** A float's high word, with its sign: it rises with the value, like a logarithm. */
export function magnitude(key: number): number {
  float.setFloat64(0, key, true);
  const word = float.getInt32(4, true);
  return word < 0 ? -(word & 0x7fffffff) | 0 : word;
}

/** With `indexes`, those move and each stands for its key. Without, the keys themselves move. */
export function keyAt(keys: Float64Array, indexes: Int32Array | undefined, place: number): number {
  return keys[indexes === undefined ? place : indexes[place]];
}

/** A scale for a stretch of keys that are not all equal. Half a digit may have up to `room` bits. */
export function findScale(
  keys: Float64Array,
  indexes: Int32Array | undefined,
  from: number,
  to: number,
  room: number,
  depth: number,
): Scale {
  let least = keyAt(keys, indexes, from);
  let most = least;
  let sum = 0;
  let fractions = 0;
  for (let i = from; i < to; i++) {
    const key = keyAt(keys, indexes, i);
    if (key < least) least = key;
    if (key > most) most = key;
    sum += key;
    fractions += key - Math.floor(key);
  }
  const span = most - least;
  // Whole numbers that are close together are their own digits, of only the bits that they need.
  const isExact = fractions === 0 && span < 1 << (2 * room);
  const bits = isExact ? (33 - Math.clz32(span)) >> 1 : room;
  const isSkewed = depth >= CAUTIOUS_DEPTH || LEAN * (sum / (to - from) - least) < span;
  return {
    bits,
    least,
    factor: isExact ? 1 : Math.sqrt((1 << (2 * bits)) - 0.5) / Math.sqrt(span),
    isExact,
    wantsLog:
      span === Infinity || (!isExact && isSkewed && magnitude(most) - magnitude(least) > WIDE_SPAN),
  };
}
