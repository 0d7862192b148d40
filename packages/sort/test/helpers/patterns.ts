import { seededRandom } from '@sortkit/internal/testing';

/** The input patterns. Each function returns the key at index `i` of an input of length `n`. */
const shapes = {
  random: (i, n, random) => random(1e9) - 5e8,
  sorted: (i) => i,
  reversed: (i) => -i,
  'reversed with ties': (i) => -(i >> 2),
  equal: () => 7,
  'few distinct': (i, n, random) => random(4),
  'mostly one value': (i, n, random) => (random(20) ? 5 : random(10)),
  'nearly sorted': (i, n, random) => (random(30) ? i : random(n)),
  'sorted with a random tail': (i, n, random) => (i < 0.8 * n ? i : random(n)),
  'sorted with outliers that tie': (i, n, random) => (random(12) ? i : random(n)) >> 3,
  'sorted with near outliers': (i, n, random) => (i + (random(10) ? 0 : random(21) - 10)) >> 1,
  'clusters within clusters': (i, n, random) => 1 + random(3) * 2 ** -random(50) + random(2) * 1e9,
  'organ pipe': (i, n) => Math.min(i, n - i),
  sawtooth: (i) => i % 37,
  timestamps: (i, n, random) => 1.7e12 + random(3_600_000),
  'many magnitudes': (i, n, random) => (random(3) - 1) * 2 ** (random(2098) - 1074),
  'tiny steps': (i, n, random) => random(500) * Number.MIN_VALUE,
  extremes: (i, n, random) =>
    [0, -0, Infinity, -Infinity, 1.7e308, -1.7e308, random(99)][random(7)],
};

export const patterns = Object.keys(shapes);

export function keysOf(pattern: string, n: number) {
  const random = seededRandom(n);
  return Array.from({ length: n }, (_, i) => shapes[pattern](i, n, random));
}

export const objectsOf = (pattern: string, n: number) =>
  keysOf(pattern, n).map((key, id) => ({ key, id }));

/** Input lengths on both sides of each threshold in the sorts, and of each power of two. */
export const sizes = [
  1, 3, 8, 12, 16, 20, 32, 48, 64, 128, 256, 400, 512, 1024, 2048, 4096,
].flatMap((n) => [n - 1, n, n + 1]);

export const ascending = (a, b) => (a < b ? -1 : a > b ? 1 : 0);
export const byKey = (a, b) => ascending(a.key, b.key);

/** Returns the first index at which two lists differ, or -1. It is far faster than `toEqual`. */
export function firstDifference(a, b) {
  for (let i = 0; i < Math.max(a.length, b.length); i++) if (!Object.is(a[i], b[i])) return i;
  return -1;
}

/**
 * McIlroy's adversary for quicksort. The comparator decides the value of each item as late as it
 * can, so that every pivot turns out to be one of the smallest items.
 */
export function adversary(n: number) {
  const values = Array(n).fill(Infinity);
  let settled = 0;
  let candidate = 0;
  const compare = (a, b) => {
    compare.calls++;
    if (values[a] === Infinity && values[b] === Infinity)
      values[a === candidate ? a : b] = settled++;
    if (values[a] === Infinity) candidate = a;
    else if (values[b] === Infinity) candidate = b;
    return ascending(values[a], values[b]);
  };
  compare.calls = 0;
  // Fix a few values in advance. Otherwise the search for runs would find the whole input sorted.
  for (let i = 0; i + 2 < n; i += 16)
    [values[i + 1], values[i], values[i + 2]] = [settled++, settled++, settled++];
  return { items: [...values.keys()], values, compare };
}
