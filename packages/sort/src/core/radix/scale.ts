/**
 * A logarithmic scale helps only if the largest key is over 2^8 times the smallest. In the units of
 * `magnitude`, each doubling is 2^20.
 */
const WIDE_SPAN = 8 << 20;

/** Keys count as skewed if their mean is in the lowest 1/16 of their range. */
const SKEW_SHARE = 16;

/**
 * From this recursion depth on, keys of very different sizes always get a logarithmic scale, skewed
 * or not. This bounds the depth.
 */
const LOG_SCALE_DEPTH = 2;

/**
 * A linear mapping from keys to digits: `(key - min) * factor * factor`, rounded down. A larger key
 * never has a smaller digit.
 */
export interface Scale {
  /** The number of bits in half a digit. */
  bits: number;
  min: number;
  /**
   * It is applied twice because its square would overflow when the keys are very close together.
   */
  factor: number;
  /** Whether only equal keys share a digit. */
  isExact: boolean;
  /** Whether most keys would share a few digits, so that a logarithmic scale is better. */
  isLog: boolean;
}

const float = /* @__PURE__ */ new DataView(/* @__PURE__ */ new ArrayBuffer(8));

/** Returns a cheap substitute for a logarithm: the high 32 bits of a float, with its sign. */
export function magnitude(key: number): number {
  float.setFloat64(0, key, true);
  const word = float.getInt32(4, true);
  return word < 0 ? -(word & 0x7fffffff) | 0 : word;
}

/** Returns the key at a position of the range being sorted, through `indexes` if they are given. */
export function keyAt(keys: Float64Array, indexes: Int32Array | undefined, place: number): number {
  return keys[indexes === undefined ? place : indexes[place]];
}

/** Chooses a scale for keys that are not all equal. Half a digit may have up to `maxBits` bits. */
export function findScale(
  keys: Float64Array,
  indexes: Int32Array | undefined,
  from: number,
  to: number,
  maxBits: number,
  depth: number,
): Scale {
  let min = keyAt(keys, indexes, from);
  let max = min;
  let sum = 0;
  let fractions = 0;
  for (let i = from; i < to; i++) {
    const key = keyAt(keys, indexes, i);
    if (key < min) min = key;
    if (key > max) max = key;
    sum += key;
    fractions += key - Math.floor(key);
  }
  const span = max - min;
  // Integers that are close together map to digits one to one, and may need fewer bits.
  const isExact = fractions === 0 && span < 1 << (2 * maxBits);
  const bits = isExact ? (33 - Math.clz32(span)) >> 1 : maxBits;
  const isSkewed = depth >= LOG_SCALE_DEPTH || SKEW_SHARE * (sum / (to - from) - min) < span;
  return {
    bits,
    min,
    factor: isExact ? 1 : Math.sqrt((1 << (2 * bits)) - 0.5) / Math.sqrt(span),
    isExact,
    isLog:
      span === Infinity || (!isExact && isSkewed && magnitude(max) - magnitude(min) > WIDE_SPAN),
  };
}
