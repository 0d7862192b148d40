/** Keys that span fewer magnitudes than this, 8 doublings, gain nothing from a log scale. */
const WIDE_SPAN = 8 << 20;

/** Keys lean low if their mean is in the first of this many parts of their range. */
const LEAN = 16;

/** From this depth on, keys of many magnitudes always get a log scale, which bounds the depth. */
const CAUTIOUS_DEPTH = 2;

/** Maps keys onto whole numbers that never fall as the keys rise, evenly by value or by magnitude. */
export interface Scale {
  /** The width of half a digit. */
  bits: number;
  isLog: boolean;
  least: number;
  /** Applied twice, since its square would overflow for keys that are very close. */
  factor: number;
}

const float = /* @__PURE__ */ new DataView(/* @__PURE__ */ new ArrayBuffer(8));

/** A float's high word, with its sign: it rises with the value, like a logarithm. */
function magnitude(key: number): number {
  float.setFloat64(0, key, true);
  const word = float.getInt32(4, true);
  return word < 0 ? -(word & 0x7fffffff) | 0 : word;
}

/** With `indexes`, those move and each stands for its key. Without, the keys themselves move. */
export function keyAt(keys: Float64Array, indexes: Int32Array | undefined, place: number): number {
  return keys[indexes === undefined ? place : indexes[place]];
}

/** A scale onto digits of twice `bits` bits, for a stretch of keys that are not all equal. */
export function findScale(
  keys: Float64Array,
  indexes: Int32Array | undefined,
  from: number,
  to: number,
  bits: number,
  depth: number,
): Scale {
  let min = keyAt(keys, indexes, from);
  let max = min;
  let sum = 0;
  for (let i = from; i < to; i++) {
    const key = keyAt(keys, indexes, i);
    if (key < min) min = key;
    if (key > max) max = key;
    sum += key;
  }
  const span = max - min;
  const logSpan = magnitude(max) - magnitude(min);
  const isSkewed = depth >= CAUTIOUS_DEPTH || LEAN * (sum / (to - from) - min) < span;
  const isLog = span === Infinity || (isSkewed && logSpan > WIDE_SPAN);
  return {
    bits,
    isLog,
    least: isLog ? magnitude(min) : min,
    factor: Math.sqrt((1 << (2 * bits)) - 0.5) / Math.sqrt(isLog ? logSpan : span),
  };
}

export function digitOf(key: number, isLog: boolean, least: number, factor: number): number {
  return (((isLog ? magnitude(key) : key) - least) * factor * factor) | 0;
}
