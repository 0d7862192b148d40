/** Below this length, the scratch arrays cost more than they save. */
export const RADIX_MIN = 48;

/** Buckets up to this size are finished by insertion. */
const SMALL_BUCKET = 20;

/** Up to this length a range gets a bucket for each key, and its scatter stays in the cache. */
const ONE_PASS = 1 << 15;

/** The buckets for a longer range: 11 bits, few enough that each keeps its cache line. */
const WIDE_PASS = 1 << 11;

/** With `indexes`, those move and each stands for its key. Without, the keys themselves move. */
interface Job {
  keys: Float64Array;
  indexes: Uint32Array | undefined;
  spareKeys: Float64Array;
  spareIndexes: Uint32Array;
  /** Where each bucket ends, for each depth of splitting. */
  ends: Uint32Array[];
}

/** Maps the keys of a range onto `count` buckets, evenly by value or by magnitude. */
interface Scale {
  count: number;
  least: number;
  span: number;
  bits: DataView | undefined;
}

/**
 * Stably sorts `keys`, or instead `indexes` into them. No key may be `NaN`.
 *
 * It is a most-significant-digit radix sort whose digit is a key's position between the least and
 * the greatest of its range. So shared leading bits, as in timestamps, cost nothing.
 */
export function radixSort(keys: Float64Array, indexes?: Uint32Array): void {
  const n = (indexes ?? keys).length;
  let sorted = 1;
  while (sorted < n && keyAt(keys, indexes, sorted - 1) <= keyAt(keys, indexes, sorted)) sorted++;
  if (sorted >= n) return;

  // One allocation for all: on short input, allocating is most of the work.
  const spareBytes = n * (indexes ? 4 : 8);
  const memory = new ArrayBuffer(spareBytes + 4 * bucketsFor(n));
  const job = {
    keys,
    indexes,
    spareKeys: new Float64Array(memory, 0, indexes ? 0 : n),
    spareIndexes: new Uint32Array(memory, 0, indexes ? n : 0),
    ends: [new Uint32Array(memory, spareBytes)],
  };
  sortRange(job, 0, n, 0, false);
}

function keyAt(keys: Float64Array, indexes: Uint32Array | undefined, i: number): number {
  return keys[indexes === undefined ? i : indexes[i]];
}

function bucketsFor(length: number): number {
  return length <= ONE_PASS ? length : WIDE_PASS;
}

function sortRange(job: Job, from: number, to: number, depth: number, isSkewed: boolean): void {
  const scale = findScale(job, from, to, isSkewed);
  if (!scale) return;
  if (!(job.ends[depth]?.length >= scale.count)) job.ends[depth] = new Uint32Array(scale.count);
  const ends = job.ends[depth];
  let unsorted = from;
  if (scatter(job, from, to, scale, ends) > SMALL_BUCKET) {
    for (let bucket = 0, start = from; bucket < scale.count; start = ends[bucket++]) {
      const size = ends[bucket] - start;
      if (size <= SMALL_BUCKET) continue;
      insertAll(job, unsorted, start);
      unsorted = start + size;
      sortRange(job, start, unsorted, depth + 1, size * 2 > to - from);
    }
  }
  insertAll(job, unsorted, to);
}

/** Gives `undefined` if all keys tie. */
function findScale(job: Job, from: number, to: number, isSkewed: boolean): Scale | undefined {
  const { keys, indexes } = job;
  let min = Infinity;
  let max = -Infinity;
  let sum = 0;
  for (let i = from; i < to; i++) {
    const key = keyAt(keys, indexes, i);
    if (key < min) min = key;
    if (key > max) max = key;
    sum += key;
  }
  if (min === max) return undefined;

  const count = bucketsFor(to - from);
  // Keys spread over many magnitudes crowd into one bucket. A log scale bounds the depth.
  const leansLow = 16 * (sum / (to - from) - min) < max - min;
  if (isSkewed || leansLow || max - min === Infinity) {
    const bits = new DataView(new ArrayBuffer(8));
    const least = magnitude(min, bits);
    const span = magnitude(max, bits) - least;
    if (span > 0) return { count, least, span, bits };
  }
  return { count, least: min, span: max - min, bits: undefined };
}

/** A float's high word, with its sign: it rises with the value, like a logarithm. */
function magnitude(key: number, bits: DataView): number {
  bits.setFloat64(0, Math.abs(key));
  return Math.sign(key) * bits.getInt32(0);
}

function digitOf(key: number, { count, least, span, bits }: Scale): number {
  return ((((bits === undefined ? key : magnitude(key, bits)) - least) / span) * (count - 0.5)) | 0;
}

/** A counting sort by digit. Leaves each bucket's end in `ends`, and returns the greatest size. */
function scatter(job: Job, from: number, to: number, scale: Scale, ends: Uint32Array): number {
  const { keys, indexes, spareKeys, spareIndexes } = job;
  ends.fill(0, 0, scale.count);
  for (let i = from; i < to; i++) {
    ends[digitOf(keyAt(keys, indexes, i), scale)]++;
    if (indexes === undefined) spareKeys[i - from] = keys[i];
    else spareIndexes[i - from] = indexes[i];
  }
  let greatest = 0;
  for (let bucket = 0, start = from; bucket < scale.count; bucket++) {
    const size = ends[bucket];
    if (size > greatest) greatest = size;
    ends[bucket] = start;
    start += size;
  }
  for (let i = 0; i < to - from; i++) {
    if (indexes === undefined) keys[ends[digitOf(spareKeys[i], scale)]++] = spareKeys[i];
    else indexes[ends[digitOf(keys[spareIndexes[i]], scale)]++] = spareIndexes[i];
  }
  return greatest;
}

/** Finishes a stretch of small buckets in one insertion pass. */
function insertAll({ keys, indexes }: Job, from: number, to: number): void {
  for (let i = from + 1; i < to; i++) {
    const key = keyAt(keys, indexes, i);
    let gap = i;
    if (indexes === undefined) {
      for (; gap > from && keys[gap - 1] > key; gap--) keys[gap] = keys[gap - 1];
      keys[gap] = key;
    } else {
      const index = indexes[i];
      for (; gap > from && keys[indexes[gap - 1]] > key; gap--) indexes[gap] = indexes[gap - 1];
      indexes[gap] = index;
    }
  }
}
