/** Below this length, the scratch arrays cost more than they save. */
export const RADIX_MIN = 48;

/** Buckets up to this size are left to the closing insertion pass. */
const SMALL_BUCKET = 20;

/** Up to this length a range gets a bucket for each key, and its scatter stays in the cache. */
const ONE_PASS = 1 << 15;

/** The buckets for a longer range: 11 bits, few enough that each keeps its cache line. */
const WIDE_PASS = 1 << 11;

/** Stably sorts `keys`, which hold no `NaN`, and moves `indexes` along with them. */
export function radixSort(keys: Float64Array, indexes?: Uint32Array): void {
  let sorted = 1;
  while (sorted < keys.length && keys[sorted - 1] <= keys[sorted]) sorted++;
  if (sorted >= keys.length) return;
  new Buckets(keys, indexes).split(0, keys.length, 0, false);

  for (let i = 1; i < keys.length; i++) {
    const key = keys[i];
    if (keys[i - 1] <= key) continue;
    const index = indexes ? indexes[i] : 0;
    let gap = i;
    do {
      keys[gap] = keys[gap - 1];
      if (indexes) indexes[gap] = indexes[gap - 1];
    } while (--gap > 0 && keys[gap - 1] > key);
    keys[gap] = key;
    if (indexes) indexes[gap] = index;
  }
}

/**
 * A most-significant-digit radix sort whose digit is a key's position between the least and the
 * greatest of its range. So shared leading bits, as in timestamps, cost nothing.
 */
class Buckets {
  readonly #keys: Float64Array;
  readonly #indexes: Uint32Array | undefined;
  readonly #spareKeys: Float64Array;
  readonly #spareIndexes: Uint32Array;
  readonly #digits: Uint16Array;
  readonly #endsByDepth: Uint32Array[] = [];
  #bits: DataView | undefined;

  constructor(keys: Float64Array, indexes: Uint32Array | undefined) {
    this.#keys = keys;
    this.#indexes = indexes;
    // One allocation for all: on short input, allocating is most of the work.
    const n = keys.length;
    const words = indexes ? n : 0;
    const buckets = Math.min(n, ONE_PASS);
    const memory = new ArrayBuffer(n * 10 + (words + buckets) * 4);
    this.#spareKeys = new Float64Array(memory, 0, n);
    this.#spareIndexes = new Uint32Array(memory, n * 8, words);
    this.#endsByDepth.push(new Uint32Array(memory, n * 8 + words * 4, buckets));
    this.#digits = new Uint16Array(memory, n * 8 + (words + buckets) * 4, n);
  }

  /** Splits a range until each bucket is small or all ties. */
  split(from: number, to: number, depth: number, isSkewed: boolean): void {
    const count = to - from <= ONE_PASS ? to - from : WIDE_PASS;
    if (!this.#findDigits(from, to, count, isSkewed)) return;
    let ends = this.#endsByDepth[depth];
    if (!ends || ends.length < count) ends = this.#endsByDepth[depth] = new Uint32Array(count);
    if (this.#scatter(from, to, ends, count) <= SMALL_BUCKET) return;

    for (let bucket = 0, start = from; bucket < count; start = ends[bucket++]) {
      const size = ends[bucket] - start;
      if (size > SMALL_BUCKET) this.split(start, start + size, depth + 1, size * 2 > to - from);
    }
  }

  /** Gives each key a digit below `count`, unless all tie. */
  #findDigits(from: number, to: number, count: number, isSkewed: boolean): boolean {
    const keys = this.#keys;
    const digits = this.#digits;
    let min = keys[from];
    let max = min;
    for (let i = from + 1; i < to; i++) {
      if (keys[i] < min) min = keys[i];
      if (keys[i] > max) max = keys[i];
    }
    if (min === max) return false;

    const span = max - min;
    const top = count - 0.5;
    // Keys spread over many magnitudes crowd into one bucket. A log scale bounds the depth.
    if ((isSkewed || span === Infinity) && this.#magnitude(min) < this.#magnitude(max)) {
      const least = this.#magnitude(min);
      const scale = top / (this.#magnitude(max) - least);
      for (let i = from; i < to; i++) digits[i] = (this.#magnitude(keys[i]) - least) * scale;
    } else {
      for (let i = from; i < to; i++) digits[i] = ((keys[i] - min) / span) * top;
    }
    return true;
  }

  /** A float's high word, with its sign: it rises with the value, like a logarithm. */
  #magnitude(key: number): number {
    const bits = (this.#bits ??= new DataView(new ArrayBuffer(8)));
    bits.setFloat64(0, Math.abs(key));
    return key < 0 ? -bits.getInt32(0) : bits.getInt32(0);
  }

  /** A counting sort by digit. Leaves each bucket's end in `ends`; returns the greatest size. */
  #scatter(from: number, to: number, ends: Uint32Array, count: number): number {
    const keys = this.#keys;
    const indexes = this.#indexes;
    const spareKeys = this.#spareKeys;
    const spareIndexes = this.#spareIndexes;
    const digits = this.#digits;
    ends.fill(0, 0, count);
    for (let i = from; i < to; i++) {
      ends[digits[i]]++;
      spareKeys[i] = keys[i];
      if (indexes) spareIndexes[i] = indexes[i];
    }
    let greatest = 0;
    for (let bucket = 0, start = from; bucket < count; bucket++) {
      const size = ends[bucket];
      if (size > greatest) greatest = size;
      ends[bucket] = start;
      start += size;
    }
    for (let i = from; i < to; i++) {
      const place = ends[digits[i]]++;
      keys[place] = spareKeys[i];
      if (indexes) indexes[place] = spareIndexes[i];
    }
    return greatest;
  }
}
